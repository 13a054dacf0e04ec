package dev.sealant.internal.read;

import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import java.util.List;

/** Reads a {@code float}, a {@code BigInteger} or a {@code BigDecimal}, whose scale is kept. */
final class NumberReader extends Reader {
  private final Numbers numbers;

  NumberReader(NumberForm form, List<Rule> rules) {
    this.numbers = new Numbers(form, rules);
  }

  @Override
  Object read(Cursor in, Reading reading) throws IOException {
    return numbers.read(in, reading);
  }
}
