package dev.sealant.internal.read.union;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.EarlyMembers;
import dev.sealant.internal.read.object.ObjectReader;
import dev.sealant.internal.read.scalar.LiteralMatcher;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Suggestions;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.HeldObjects;
import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.KeyOrder;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code {"type": "Move", ...}}, internal or adjacent, with the tag in any position. */
public final class KeyedUnionReader extends UnionReader {
  private final String key;

  /** The tag's key, then those of all variants. */
  private final KeyOrder order;

  private final Key tagKey;

  /** Whether {@link #order} has the tag first. It is kept here to save the usual read a look. */
  private boolean expectsTag = true;

  private final int whenMissing;

  /** Made at the first late tag. Threads may race to make it: it is immutable. */
  private @Nullable EarlyMembers early;

  public KeyedUnionReader(UnionForm form, Function<Form, Reader> compiler) {
    super(form, compiler);
    this.key = form.tagging().key();
    Set<String> keys = new LinkedHashSet<>(List.of(key));
    boolean ignoreCase = false;
    for (Form leaf : Forms.alternatives(form)) {
      if (leaf instanceof ObjectForm object) {
        ignoreCase |= object.ignoreCase();
        for (Field field : object.fields()) {
          keys.add(field.name());
        }
      }
    }
    this.order = new KeyOrder(new Keys(new ArrayList<>(keys), ignoreCase));
    this.tagKey = order.keys.key(0);
    this.whenMissing =
        form.whenMissing() == null
            ? LiteralMatcher.NONE
            : form.variants().indexOf(form.whenMissing());
  }

  @Override
  public void link() {
    super.link();
    for (int i = 0; i < objects.length; i++) {
      ObjectReader object = objects[i];
      objects[i] = object != null && object.startsWith(key) ? object : null;
    }
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_OBJECT) {
      return reading.wrongType(in, Kind.OBJECT);
    }
    Source source = in.sourceIfLive();
    if (source == null) {
      return lookAhead(in, reading, in.mark(), reading.top);
    }
    long start = source.position();
    if (!expectsTag) {
      return lateTag(source, in, reading, start, order.next(source, KeyOrder.START));
    } else if (!source.nextKeyIs(tagKey)) {
      return lateTag(source, in, reading, start, order.missed(source, KeyOrder.START));
    }
    int variant = tagged(source, in);
    ObjectReader object = variant == LiteralMatcher.NONE ? null : objects[variant];
    return object != null
        ? object.resume(in, reading, start, object.reserve(reading), 0)
        : lookAhead(in, reading, in.markObject(start, key, start), reading.top);
  }

  /**
   * Moves from the tag's key to the tag, and returns its variant or {@link LiteralMatcher#NONE}.
   */
  private int tagged(Source source, Cursor in) throws IOException {
    int tag = source.nextMatch(tags.strings);
    if (tag != Keys.UNKNOWN) {
      in.passedString();
      return tags.groupOf(tag);
    }
    in.catchUp();
    return tags.match(in);
  }

  /** Reads ahead for as long as that needs no variant, and only then starts to hold tokens. */
  private @Nullable Object lateTag(
      Source source, Cursor in, Reading reading, long start, int firstKey) throws IOException {
    if (expectsTag != order.startsWith(0)) {
      expectsTag = !expectsTag;
    }
    EarlyMembers members = early();
    int first = reading.top;
    if (!members.readAhead(firstKey, source, in, reading, start)) {
      return lookAhead(in, reading, 0, first);
    }
    int variant = tagged(source, in);
    if (variant == LiteralMatcher.NONE || objects[variant] == null) {
      return lookAhead(in, reading, in.markObject(start, key, start), first);
    }
    Object value = members.resume(variant, in, reading, start, first);
    reading.top = first;
    return value;
  }

  private EarlyMembers early() {
    EarlyMembers members = early;
    if (members == null) {
      members = new EarlyMembers(order.keys, objects, unknown != null);
      early = members;
    }
    return members;
  }

  /**
   * Reads the object at a mark. Any members that were read ahead are in the slots from first on.
   */
  private @Nullable Object lookAhead(Cursor in, Reading reading, int mark, int first)
      throws IOException {
    int faults = reading.faults.count();
    Reader variant = find(in, reading, mark, first);
    Object value = FAILED;
    if (variant == null) {
      skipUntagged(in, reading, mark, faults);
    } else {
      in.moveTo(mark);
      value =
          reading.top == first
              ? variant.read(in, reading)
              : early()
                  .resume(
                      Arrays.asList(variants).indexOf(variant), in, reading, in.position(), first);
    }
    reading.top = first;
    return value;
  }

  /** The variant of the object at a mark; null once it has been reported that there is none. */
  private @Nullable Reader find(Cursor in, Reading reading, int mark, int first)
      throws IOException {
    if (HeldObjects.seek(in, mark, order, 1)) {
      Reader variant = select(in);
      if (variant == null) {
        // The pointer has the key as it was sent, which may be in another case.
        int tag = in.mark();
        in.moveTo(tag - 1);
        String sent = in.text();
        in.moveTo(tag);
        refuseTag(Pointers.step(sent), in, reading);
      }
      return variant;
    } else if (whenMissing != LiteralMatcher.NONE) {
      return variants[whenMissing];
    }
    List<String> keys = HeldObjects.keys(in, mark);
    for (int member = first; member < reading.top; member += EarlyMembers.SLOTS) {
      keys.add(early().key(reading, member));
    }
    reading.fail(
        Pointers.step(key),
        in.position(),
        words -> words.missingTag(key, Suggestions.misspelling(key, keys), options()));
    return null;
  }

  /**
   * Skips an object that has no variant. If it has two tags, that is its fault, in either order.
   */
  private void skipUntagged(Cursor in, Reading reading, int mark, int firstFault)
      throws IOException {
    in.moveTo(mark);
    int seen = 0;
    while (!reading.stopped && in.next() == Token.KEY) {
      String sent = in.text();
      if (order.keys.find(sent) == 0 && ++seen == 2) {
        reading.faults.dropFrom(firstFault);
        reading.fail(Pointers.step(sent), in.position(), words -> words.duplicateKey(sent));
      }
      in.next();
      in.skip();
    }
  }
}
