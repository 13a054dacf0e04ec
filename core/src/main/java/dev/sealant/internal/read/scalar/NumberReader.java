package dev.sealant.internal.read.scalar;

import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import java.util.List;

/** Reads a {@code float}, a {@code BigInteger} or a {@code BigDecimal}, whose scale is kept. */
public final class NumberReader extends Reader {
  private final ExactNumbers numbers;

  public NumberReader(NumberForm form, List<Rule> rules) {
    this.numbers = new ExactNumbers(form, rules);
  }

  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    return numbers.read(in, reading);
  }
}
