package dev.sealant.internal.engine;

import dev.sealant.Checked;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Features.Feature;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Inspection;
import dev.sealant.internal.adapter.Review;
import dev.sealant.internal.read.RootReader;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/**
 * Holds a value's tokens, and reads them. If there are faults, it reads them twice more: to tell
 * which are not about constraints, and to build what can be built.
 */
record InspectingReader(TypeReader type, RootReader reader, Features features)
    implements RootReader.Reviewer {
  @Override
  public Checked<Object> read(Cursor in, Host host, Review review) throws IOException {
    return review.conclude(() -> inspect(in, host, review));
  }

  private Inspection inspect(Cursor in, Host host, Review review) throws IOException {
    int mark = in.mark();
    int end = in.endOf(mark);
    Checked<Object> checked = reader.read(in, host);
    if (checked instanceof Checked.Valid<Object> valid) {
      return new Inspection(valid.value(), List.of(), List.of(), Set.of());
    }
    try {
      Features unconstrained = features.with(Feature.SKIP_CONSTRAINTS, true);
      in.moveTo(mark);
      Checked<Object> whole = type.with(review.mapping(unconstrained), host).read(in, host);
      Checked<Object> part = whole;
      if (!whole.isValid()) {
        Features partial =
            unconstrained
                .with(Feature.PARTIAL, true)
                .with(Feature.REFUSE_UNKNOWN_KEYS, false)
                .with(Feature.REFUSE_IGNORED_KEYS, false);
        in.moveTo(mark);
        part = type.with(review.mapping(partial), host).read(in, host);
      }
      return new Inspection(
          part.toOptional().orElse(null), checked.issues(), whole.issues(), Set.of());
    } catch (Panic ambiguous) {
      // Only constraints or unknown keys tell the variants of an untagged union apart.
      return new Inspection(null, checked.issues(), checked.issues(), Set.of());
    } finally {
      in.moveTo(end);
    }
  }
}
