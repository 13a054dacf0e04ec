package dev.sealant.internal.read.fast;

import dev.sealant.internal.bytecode.MethodBody;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.scalar.LiteralMatcher;
import dev.sealant.internal.scan.Utf8Table;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fast values of strings, numbers, booleans and choices. Each falls back on its reader. */
final class ScalarValues {
  private ScalarValues() {}

  /** A string of this many code points. */
  record Sized(int min, int max, Reader general) implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      int start = in.index();
      String text = in.string();
      return text != null && fits(text) ? text : in.readFrom(start, general);
    }

    @Override
    public Object nextValue(Source in) throws IOException {
      return accept(in.nextText());
    }

    @Override
    public void emitNextValue(MethodBody code, Variable source) {
      code.push(this, Sized.class)
          .load(source)
          .call(Source.class, "nextText")
          .call(Sized.class, "accept");
    }

    Object accept(@Nullable String text) {
      return text != null && fits(text) ? text : MISSED;
    }

    @Override
    public boolean isScalar() {
      return true;
    }

    private boolean fits(String text) {
      int length = text.length();
      return length <= max && (min == 0 || text.codePointCount(0, length) >= min);
    }
  }

  /** An integer from low to high. Low is above {@link Source#NO_LONG}. */
  record Whole(long low, long high, Reader.Unboxed general) implements UnboxedValue {
    @Override
    public long scanBits(Scanning in) throws IOException {
      int start = in.index();
      long value = in.integer();
      return value >= low && value <= high ? value : in.readBitsFrom(start, general);
    }

    @Override
    public long nextBits(Source in) throws IOException {
      return accept(in.nextLong());
    }

    @Override
    public void emitNextBits(MethodBody code, Variable source) {
      code.push(this, Whole.class)
          .load(source)
          .call(Source.class, "nextLong")
          .call(Whole.class, "accept");
    }

    long accept(long value) {
      return value >= low && value <= high ? value : Source.NO_LONG;
    }
  }

  /** A double strictly between low and high. */
  record Real(double low, double high, Reader.Unboxed general) implements UnboxedValue {
    @Override
    public long scanBits(Scanning in) throws IOException {
      int start = in.index();
      long bits = bitsOf(in.number());
      return bits != Source.NO_LONG ? bits : in.readBitsFrom(start, general);
    }

    @Override
    public long nextBits(Source in) throws IOException {
      in.nextValue();
      return accept(in);
    }

    @Override
    public void emitNextBits(MethodBody code, Variable source) {
      code.load(source).call(Source.class, "nextValue");
      code.push(this, Real.class).load(source).call(Real.class, "accept");
    }

    long accept(Source in) throws IOException {
      return in.token() == Token.DECIMAL ? bitsOf(in.doubleValue()) : Source.NO_LONG;
    }

    /** Minus zero has the bits of "no long", so the general reader decides on its sign. */
    private long bitsOf(double value) {
      return value > low && value < high ? Double.doubleToRawLongBits(value) : Source.NO_LONG;
    }
  }

  record Truth(Reader general) implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      if (in.takeTrue()) {
        return true;
      } else if (in.takeFalse()) {
        return false;
      }
      return in.read(general);
    }

    @Override
    public Object nextValue(Source in) throws IOException {
      in.nextValue();
      return accept(in.token());
    }

    @Override
    public void emitNextValue(MethodBody code, Variable source) {
      code.load(source).call(Source.class, "nextValue");
      code.load(source).call(Source.class, "token").call(Truth.class, "accept");
    }

    static Object accept(Token token) {
      return token == Token.TRUE || token == Token.FALSE ? (Object) (token == Token.TRUE) : MISSED;
    }

    @Override
    public boolean isScalar() {
      return true;
    }
  }

  /** One of some strings, each of which stands for the value at its index. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Listed(Keys strings, Utf8Table table, Object[] values, Reader general)
      implements FastValue {
    static Listed of(ChoiceForm form, Function<Object, Object> wrap, Reader general) {
      LiteralMatcher literals = LiteralMatcher.of(form);
      Object[] values = new Object[literals.strings.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = wrap.apply(form.options().get(literals.groupOf(i)).value());
      }
      return new Listed(literals.strings, Utf8Table.of(literals.strings), values, general);
    }

    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      int index = in.match(table);
      return index != Keys.UNKNOWN ? values[index] : in.read(general);
    }

    @Override
    public Object nextValue(Source in) throws IOException {
      return accept(in.nextMatch(strings));
    }

    @Override
    public void emitNextValue(MethodBody code, Variable source) {
      code.push(this, Listed.class).load(source).push(strings, Keys.class);
      code.call(Source.class, "nextMatch").call(Listed.class, "accept");
    }

    Object accept(int index) {
      return index != Keys.UNKNOWN ? values[index] : MISSED;
    }

    @Override
    public boolean isScalar() {
      return true;
    }

    @Override
    public Object literalOf(@Nullable Object value) {
      return strings.get(Arrays.asList(values).indexOf(value));
    }
  }
}
