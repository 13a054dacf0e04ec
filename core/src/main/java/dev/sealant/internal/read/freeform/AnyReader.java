package dev.sealant.internal.read.freeform;

import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Trees;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.base.UntaggedMemo;
import dev.sealant.internal.read.scalar.ExactNumbers;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads free-form JSON into the mapper's tree or into maps and lists, losing no key or digit. */
public final class AnyReader extends Reader {
  private static final int TOKENS_WORTH_KEEPING = 32;

  private final AnyForm form;
  private final boolean takesAll;
  private final FreeNumbers numbers;
  private final boolean dropsNulls;
  private final boolean makesArrays;

  /** With {@code verbatim}, each number will be written back with the very same text. */
  public AnyReader(AnyForm form, Features features, boolean verbatim) {
    this.form = form;
    this.takesAll = form.kinds().containsAll(Kind.all());
    boolean tree = form.carrier() == AnyForm.Carrier.TREE;
    this.numbers = new FreeNumbers(features, verbatim, tree);
    this.dropsNulls = tree && !verbatim && features.has(Features.Feature.TREES_DROP_NULLS);
    this.makesArrays = !tree && features.has(Features.Feature.JAVA_ARRAYS);
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (!takes(in.token().kind())) {
      return reading.refuse(
          in,
          (words, found) ->
              form.kinds().isEmpty()
                  ? words.keyNotAllowed()
                  : words.wrongType(form.kinds(), found));
    }
    if (form.carrier() == AnyForm.Carrier.NONE) {
      in.skip();
      return true;
    }
    return value(
        in,
        reading,
        form.carrier() == AnyForm.Carrier.TREE ? reading.trees() : PlainTrees.INSTANCE);
  }

  public boolean takes(Kind kind) {
    return takesAll || form.kinds().contains(kind);
  }

  /** Reads a value of any kind, as it would be read within this one. */
  public @Nullable Object value(Cursor in, Reading reading, Trees trees) throws IOException {
    return switch (in.token()) {
      case START_OBJECT, START_ARRAY -> container(in, reading, trees);
      case STRING -> trees.scalar(in.text());
      case INTEGER, DECIMAL -> {
        Number number = numbers.read(in);
        yield number == null ? ExactNumbers.refuseVast(in, reading) : trees.scalar(number);
      }
      case TRUE, FALSE -> trees.scalar(in.token() == Token.TRUE);
      case EMBEDDED -> trees.scalar(in.embedded());
      default -> trees.scalar(null);
    };
  }

  /** A variant with free-form content may be tried at each level of an untagged union. */
  private @Nullable Object container(Cursor in, Reading reading, Trees trees) throws IOException {
    UntaggedMemo memo = reading.quiet ? reading.memoFor(in) : null;
    int mark = memo == null ? 0 : in.mark();
    boolean worthKeeping = memo != null && in.endOf(mark) - mark >= TOKENS_WORTH_KEEPING;
    Object value = memo != null && worthKeeping ? memo.recall(this, mark) : UntaggedMemo.UNTRIED;
    if (value != UntaggedMemo.UNTRIED) {
      return value == FAILED ? reading.stop() : value;
    }
    value =
        in.token() == Token.START_OBJECT ? object(in, reading, trees) : array(in, reading, trees);
    if (memo != null && worthKeeping) {
      memo.remember(this, mark, value);
    }
    return value;
  }

  private Object object(Cursor in, Reading reading, Trees trees) throws IOException {
    Object object = trees.object();
    int faults = reading.faults.count();
    boolean failed = false;
    for (String key = in.nextKey(); key != null; key = in.nextKey()) {
      long position = in.position();
      in.nextValue();
      if (dropsNulls && in.token() == Token.NULL) {
        continue;
      }
      Object value = value(in, reading, trees);
      if (!trees.put(object, key, value == FAILED ? trees.scalar(null) : value)
          && !reading.stopped) {
        value = reading.repeatedKey(key, position, faults);
      }
      if (value == FAILED) {
        failed = true;
        faults = reading.faults.under(faults, key);
        if (reading.stopped) {
          break;
        }
      }
    }
    return failed ? FAILED : object;
  }

  private Object array(Cursor in, Reading reading, Trees trees) throws IOException {
    Object array = trees.array();
    int faults = reading.faults.count();
    boolean failed = false;
    for (int index = 0; in.next() != Token.END_ARRAY; index++) {
      Object value = value(in, reading, trees);
      if (value != FAILED) {
        trees.add(array, value);
        continue;
      }
      failed = true;
      faults = reading.faults.under(faults, index);
      if (reading.stopped) {
        break;
      }
    }
    return failed ? FAILED : makesArrays ? ((List<?>) array).toArray() : array;
  }
}
