package dev.sealant.internal.read.union;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.ObjectReader;
import dev.sealant.internal.read.scalar.LiteralMatcher;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Recorder;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code {"Move": {...}}} and {@code "Stop"}: the tag is the only key, or stands alone. */
public final class ExternalUnionReader extends UnionReader {
  private final boolean[] bare;
  private final Set<Kind> kinds;

  public ExternalUnionReader(UnionForm form, Function<Form, Reader> compiler) {
    super(form, compiler);
    this.bare = new boolean[variants.length];
    for (int i = 0; i < bare.length; i++) {
      bare[i] = Forms.kinds(form.variants().get(i).form()).contains(Kind.STRING);
    }
    this.kinds = form.all().isEmpty() ? Set.of(Kind.OBJECT) : Forms.kinds(form);
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() == Token.START_OBJECT) {
      return wrapper(in, reading);
    } else if (in.token() != Token.STRING) {
      return reading.refuse(in, (words, found) -> words.wrongType(kinds, found));
    }
    int index = tags.match(in);
    if (index != LiteralMatcher.NONE && !bare[index]) {
      return reading.refuse(in, (words, found) -> words.wrongWrapper(found.text(), true));
    }
    Reader variant = select(in);
    if (variant == null) {
      refuseTag("", in, reading);
      return FAILED;
    }
    return variant.read(in, reading);
  }

  private @Nullable Object wrapper(Cursor in, Reading reading) throws IOException {
    long start = in.position();
    int mark = in.mark();
    if (in.peek() == Token.END_OBJECT) {
      return reading.fail(start, words -> words.missingTag(options()));
    }
    String key = in.text();
    int index = tags.groupOf(tags.strings.find(key));
    ObjectReader object = index == LiteralMatcher.NONE ? null : objects[index];
    if (object == null) {
      return unusual(key, index, in, reading, mark);
    }
    int faults = reading.faults.count();
    in.next();
    Object value = object.members.readOnlyField(in, reading, start);
    reading.faults.under(faults, key);
    if (reading.stopped || in.next() == Token.END_OBJECT) {
      return value;
    }
    // With two keys, which of them is the tag must not depend on their order.
    reading.faults.dropFrom(faults);
    secondKey(key, in.text(), start, in.position(), reading);
    if (!reading.stopped) {
      in.skipRest();
    }
    return FAILED;
  }

  private static void secondKey(
      String first, String second, long start, long position, Reading reading) {
    if (first.equals(second)) {
      reading.fail(Pointers.step(second), position, words -> words.duplicateKey(second));
    } else {
      reading.fail(start, Messages::severalWrapperKeys);
    }
  }

  /** A wrapper whose first key is unknown, or the tag of a variant that is not a plain wrapper. */
  private @Nullable Object unusual(String key, int index, Cursor in, Reading reading, int mark)
      throws IOException {
    Cursor tag = Recorder.of(key, in.position()).cursor();
    in.moveTo(mark);
    long start = in.position();
    Reader variant = index != LiteralMatcher.NONE && bare[index] ? null : select(tag);
    if (variant != null) {
      in.endOf(mark);
    }
    in.next();
    in.next();
    in.skip();
    if (in.next() != Token.END_OBJECT) {
      secondKey(key, in.text(), start, in.position(), reading);
      if (!reading.stopped) {
        in.skipRest();
      }
      return FAILED;
    } else if (variant != null) {
      in.moveTo(mark);
      return variant.read(in, reading);
    } else if (index != LiteralMatcher.NONE) {
      return reading.fail(start, words -> words.wrongWrapper(key, false));
    }
    refuseTag(Pointers.step(key), tag, reading);
    return FAILED;
  }
}
