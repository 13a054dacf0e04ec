package dev.sealant.internal.read.constraint;

import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.rule.Bounds;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.rule.SizeRule;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the constraints on an array, a map, or a value that another reader makes of a scalar. */
public final class RuledReader extends Reader {
  private final Reader inner;

  /** The rules of a list or map that need only its size. */
  private final Rules sizes;

  private final Rules others;

  /** The token that starts the list or map, whose size counts even if its members have faults. */
  private final @Nullable Token container;

  private final int minSize;
  private final int maxSize;
  private final boolean foreign;

  public RuledReader(RuledForm form, Reader inner) {
    this.inner = inner;
    this.container =
        form.inner() instanceof ListForm
            ? Token.START_ARRAY
            : form.inner() instanceof MapForm ? Token.START_OBJECT : null;
    List<Rule> sizeRules = new ArrayList<>();
    List<Rule> otherRules = new ArrayList<>();
    for (Rule rule : form.rules()) {
      (container != null && Bounds.of(rule).onlySizes() ? sizeRules : otherRules).add(rule);
    }
    this.sizes = new Rules(sizeRules);
    this.others = new Rules(otherRules);
    Bounds bounds = new Bounds(sizeRules);
    this.minSize = bounds.minSize();
    this.maxSize = bounds.maxSize();
    this.foreign = form.inner() instanceof ForeignForm;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    long start = in.position();
    Token first = in.token();
    int faults = reading.faults.count();
    Object value = inner.read(in, reading);
    if (first == container
        && !reading.stopped
        && (reading.lastSize < minSize || reading.lastSize > maxSize)) {
      int own = reading.faults.count();
      sizes.hold(new SizeRule.Counted(first.kind(), reading.lastSize), null, start, reading);
      if (value != FAILED && value != null) {
        others.hold(value, null, start, reading);
      }
      reading.faults.moveBack(own, faults);
      return FAILED;
    } else if (value == FAILED || value == null || others.isEmpty()) {
      return value;
    }
    String text =
        !foreign && first == Token.STRING
            ? in.text()
            : !foreign && value instanceof byte[] bytes
                ? Base64.getEncoder().encodeToString(bytes)
                : value instanceof CharSequence chars ? chars.toString() : null;
    return others.hold(value, text, start, reading) ? value : FAILED;
  }
}
