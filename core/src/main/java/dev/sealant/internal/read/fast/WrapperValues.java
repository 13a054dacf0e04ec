package dev.sealant.internal.read.fast;

import dev.sealant.internal.bytecode.MethodBody;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fast values that stand around one other value, or for a reader. */
final class WrapperValues {
  private WrapperValues() {}

  /** Any form that has no quicker way: the general reader takes it from the scanner's tokens. */
  record General(Reader reader) implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      return in.read(reader);
    }
  }

  record OrNull(FastValue present, @Nullable Object empty, boolean presentTakesNull)
      implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      return in.takeNull() ? empty : present.scan(in);
    }

    @Override
    public @Nullable Object nextValue(Source in) throws IOException {
      Object value = present.nextValue(in);
      // What is present may take null too, as an optional within an optional does.
      return (value == MISSED || presentTakesNull) && in.token() == Token.NULL ? empty : value;
    }

    @Override
    public void emitNextValue(MethodBody code, Variable source) {
      present.emitNextValue(code, source);
    }

    @Override
    public boolean isScalar() {
      return present.isScalar();
    }

    @Override
    public @Nullable Object literalOf(@Nullable Object value) {
      return Objects.equals(value, empty) ? null : present.literalOf(value);
    }
  }

  record InOptional(FastValue content) implements FastValue {
    @Override
    public Object scan(Scanning in) throws IOException {
      Object value = content.scan(in);
      return value == Reader.FAILED ? value : Optional.ofNullable(value);
    }

    @Override
    public Object nextValue(Source in) throws IOException {
      return accept(content.nextValue(in));
    }

    @Override
    public void emitNextValue(MethodBody code, Variable source) {
      content.emitNextValue(code, source);
      code.call(InOptional.class, "accept");
    }

    static Object accept(@Nullable Object value) {
      return value == MISSED ? value : Optional.ofNullable(value);
    }

    @Override
    public boolean isScalar() {
      return content.isScalar();
    }

    @Override
    public @Nullable Object literalOf(@Nullable Object value) {
      return content.literalOf(((Optional<?>) Objects.requireNonNull(value)).orElse(null));
    }
  }

  /**
   * A value that the mapper has a hand in. What its described form takes is final, but null and all
   * that the mapper might coerce are for the general reader.
   */
  record Lenient(FastValue described, boolean takesObjects, boolean takesArrays, Reader general)
      implements FastValue {
    static Lenient of(FastValue described, Set<Kind> kinds, Reader general) {
      return new Lenient(
          described, kinds.contains(Kind.OBJECT), kinds.contains(Kind.ARRAY), general);
    }

    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      int first = in.peek();
      if (first == 'n' || (first == '{' && !takesObjects) || (first == '[' && !takesArrays)) {
        return in.read(general);
      }
      Object value = described.scan(in);
      if (value == Reader.FAILED && first != '{' && first != '[') {
        throw in.doubt();
      }
      return value;
    }

    @Override
    public @Nullable Object nextValue(Source in) throws IOException {
      Object value = described.nextValue(in);
      return in.token() == Token.NULL ? MISSED : value;
    }

    @Override
    public void emitNextValue(MethodBody code, Variable source) {
      described.emitNextValue(code, source);
    }

    @Override
    public boolean isScalar() {
      return described.isScalar();
    }

    @Override
    public @Nullable Object literalOf(@Nullable Object value) {
      return described.literalOf(value);
    }
  }

  /** A value in a record or another wrapper. */
  record Built(FastValue inner, FastAssembler assembler) implements FastValue {
    private static final long[] NO_BITS = {0};

    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      Object value = inner.scan(in);
      return value == Reader.FAILED
          ? value
          : assembler.buildScanned(in, new Object[] {value}, NO_BITS);
    }
  }

  /** Closes a cycle: it stands for a value that was still being made when this was needed. */
  static final class Link implements FastValue {
    volatile @Nullable FastValue target;

    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      return Objects.requireNonNull(target).scan(in);
    }
  }
}
