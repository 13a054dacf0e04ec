package dev.sealant.internal.read.scalar;

import dev.sealant.Open;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import java.util.Set;

/** Reads an enum's key into an {@link Open}, and keeps a key that the enum doesn't have. */
public final class OpenReader extends Reader {
  private final ChoiceForm form;
  private final Set<Kind> unknownKinds;
  private final LiteralMatcher literals;
  private final Object[] known;

  public OpenReader(OpenForm open) {
    this.form = open.choice();
    this.unknownKinds = open.unknownKinds();
    this.literals = LiteralMatcher.of(form);
    this.known = form.options().stream().map(option -> open(option.value())).toArray();
  }

  @SuppressWarnings("unchecked") // The options of an open form are an enum's constants.
  public static <E extends Enum<E>> Object open(Object constant) {
    return Open.of((E) constant);
  }

  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    int index = literals.match(in);
    if (index != LiteralMatcher.NONE) {
      return known[index];
    }
    Object raw = unknownKinds.contains(in.token().kind()) ? literals.ofSameKind(in) : null;
    if (raw instanceof String text) {
      return Open.unknown(text);
    }
    return raw instanceof Long number
        ? Open.unknown(number)
        : ChoiceReader.refuse(form, in, reading);
  }
}
