package dev.sealant.internal.read.scalar;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.constraint.Rules;
import dev.sealant.internal.rule.Bounds;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.List;

/** Reads a string as it is, under any constraints. */
public final class StringReader extends Reader {
  private final Rules rules;
  private final boolean onlySize;
  private final int min;
  private final int max;

  public StringReader(List<Rule> list) {
    this.rules = new Rules(list);
    Bounds bounds = new Bounds(list);
    this.onlySize = bounds.onlySizes();
    this.min = bounds.minSize();
    this.max = bounds.maxSize();
  }

  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.STRING) {
      return reading.wrongType(in, Kind.STRING);
    }
    String text = in.text();
    if (onlySize
        && text.length() <= max
        && (min == 0 || text.codePointCount(0, text.length()) >= min)) {
      return text;
    }
    return rules.hold(text, text, in.position(), reading) ? text : FAILED;
  }
}
