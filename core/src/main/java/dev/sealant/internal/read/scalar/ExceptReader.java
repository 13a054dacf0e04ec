package dev.sealant.internal.read.scalar;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads any literal but the excluded ones. */
public final class ExceptReader extends Reader {
  private final ExceptForm form;
  private final Set<Kind> kinds;
  private final LiteralMatcher excluded;

  public ExceptReader(ExceptForm form) {
    this.form = form;
    this.kinds = form.kinds();
    this.excluded = new LiteralMatcher(List.of(form.excluded()), form.ignoreCase());
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() == Token.NULL && kinds.contains(Kind.NULL)) {
      return null;
    }
    Object value = kinds.contains(in.token().kind()) ? LiteralMatcher.valueAt(in) : null;
    if (value == null) {
      return reading.refuse(in, (words, found) -> words.wrongType(kinds, found));
    }
    return excluded.match(in) == LiteralMatcher.NONE
            && (!(value instanceof String text) || form.allowsPrefixOf(text))
        ? value
        : reading.refuse(in, (words, found) -> words.tagNotAllowed(found, List.of()));
  }
}
