package dev.sealant.internal.model;

/** A string whose text is the JSON of another form. */
public record StringifiedForm(Form content, Mode mode) implements Form {
  private static final String INTEGER = "0|-?[1-9][0-9]*";
  private static final String DECIMAL = "-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?";

  /** What the string may hold. */
  public enum Mode {
    /** Any JSON text: <code>"{\"x\": 1}"</code>. */
    DOCUMENT,
    /** A number or a boolean, in its usual spelling and with no space around it: {@code "12"}. */
    SCALAR,
    /** The same, or that scalar without the quotes. */
    SCALAR_OR_UNQUOTED
  }

  /** What the whole text of a scalar matches, in syntax that Java and ECMAScript share. */
  public String scalarPattern() {
    if (!(Forms.bare(content) instanceof NumberForm number)) {
      return "true|false";
    }
    return number.integral() ? INTEGER : DECIMAL + (takesNonFinite() ? "|NaN|-?Infinity" : "");
  }

  /** In a string, a {@code float} or {@code double} with no constraint can be NaN or infinite. */
  public boolean takesNonFinite() {
    return mode != Mode.DOCUMENT
        && content instanceof NumberForm number
        && !number.integral()
        && number.max() != null;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.stringified(this);
  }
}
