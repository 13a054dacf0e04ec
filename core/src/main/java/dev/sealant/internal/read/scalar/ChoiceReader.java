package dev.sealant.internal.read.scalar;

import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads an enum's key or a variant's tag, straight from the parser's characters. */
public final class ChoiceReader extends Reader {
  private final ChoiceForm form;
  private final LiteralMatcher literals;
  private final Object[] values;

  public ChoiceReader(ChoiceForm form) {
    this.form = form;
    this.literals = LiteralMatcher.of(form);
    this.values = new Object[form.options().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = form.options().get(i).value();
    }
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    int index = literals.match(in);
    if (index != LiteralMatcher.NONE) {
      return values[index];
    }
    ChoiceForm.Rest rest = form.rest();
    return rest != null && literals.ofSameKind(in) != null
        ? rest.value()
        : refuse(form, in, reading);
  }

  /** The value of the string at a source; null if it is no key. */
  public @Nullable Object known(Source source) throws IOException {
    int index = literals.groupOf(source.match(literals.strings));
    return index == LiteralMatcher.NONE ? null : values[index];
  }

  static Object refuse(ChoiceForm form, Cursor in, Reading reading) throws IOException {
    return reading.refuse(
        in, (words, found) -> words.unknownValue(found, form.label(), form.options()));
  }
}
