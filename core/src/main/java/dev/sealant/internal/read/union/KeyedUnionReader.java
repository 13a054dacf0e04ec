package dev.sealant.internal.read.union;

import dev.sealant.internal.adapter.WarmUp;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.ObjectReader;
import dev.sealant.internal.read.scalar.LiteralMatcher;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Suggestions;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.HeldObjects;
import dev.sealant.internal.token.KeyOrder;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code {"type": "Move", ...}}, internal or adjacent, with the tag in any position. */
public final class KeyedUnionReader extends UnionReader {
  private final String key;

  /** The tag's key, then those of all variants. */
  private final KeyOrder order;

  private final int whenMissing;

  /**
   * The other keys that a variant's component for the tag is read from, each with such variants.
   */
  private final Map<String, Set<Reader>> aliases = new LinkedHashMap<>();

  private @Nullable WarmUp<UnionLoop> warmUp;
  private @Nullable UnionLoop fast;

  public KeyedUnionReader(UnionForm form, Function<Form, Reader> compiler) {
    super(form, compiler);
    this.key = form.tagging().key();
    Set<String> keys = new LinkedHashSet<>(List.of(key));
    for (Form leaf : Forms.alternatives(form)) {
      if (leaf instanceof ObjectForm object) {
        for (Field field : object.fields()) {
          keys.add(field.name());
        }
      }
    }
    this.order = new KeyOrder(new Keys(new ArrayList<>(keys), Forms.keysIgnoreCase(form)));
    for (int i = 0; i < variants.length; i++) {
      for (String alias : Forms.aliasesOfTag(form.variants().get(i).form(), key)) {
        aliases.computeIfAbsent(alias, unused -> new HashSet<>()).add(variants[i]);
      }
    }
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
    if (!in.isLive()) {
      return lookAhead(in, reading, in.mark());
    }
    UnionLoop loop = fast;
    if (loop == null && warmUp != null && (loop = warmUp.use()) != null) {
      fast = loop;
    }
    if (loop != null) {
      return loop.read(in, reading);
    }
    // An object that starts with its tag is read without holding any of it.
    long start = in.position();
    if (in.nextKey(order, KeyOrder.START) != 0
        || (order.keys.ignoresCase() && !in.text().equals(key))) {
      return lookAhead(in, reading, in.markObject(start, null, start));
    }
    in.nextValue();
    int variant = tags.match(in);
    ObjectReader object = variant == LiteralMatcher.NONE ? null : objects[variant];
    return object != null
        ? object.readAfterTag(in, reading, start)
        : lookAhead(in, reading, in.markObject(start, key, start));
  }

  /** Reads objects that come straight from the parser with a faster loop, once there is one. */
  public void speedUp(WarmUp<UnionLoop> whenHot) {
    warmUp = whenHot;
  }

  /** The reader of the variant at an index, if it can take over after the tag. */
  public @Nullable ObjectReader objectOf(int variant) {
    return objects[variant];
  }

  /** Holds the object at a mark as far as its tag, then lets the variant read it from the start. */
  public @Nullable Object lookAhead(Cursor in, Reading reading, int mark) throws IOException {
    int faults = reading.faults.count();
    Reader variant = find(in, reading, mark);
    if (variant == null) {
      skipUntagged(in, reading, mark, faults);
      return FAILED;
    }
    in.moveTo(mark);
    return variant.read(in, reading);
  }

  /** The variant of the object at a mark; null once it has been reported that there is none. */
  private @Nullable Reader find(Cursor in, Reading reading, int mark) throws IOException {
    if (HeldObjects.seek(in, mark, order, 1)) {
      Reader variant = select(in);
      if (variant == null) {
        refuseHeldTag(in, reading);
      }
      return variant;
    }
    for (Map.Entry<String, Set<Reader>> alias : aliases.entrySet()) {
      if (HeldObjects.seek(in, mark, new Keys(List.of(alias.getKey()), order.keys.ignoresCase()))) {
        Reader variant = select(in);
        if (variant != null && alias.getValue().contains(variant)) {
          return variant;
        } else if (variant == null && whenMissing == LiteralMatcher.NONE) {
          refuseHeldTag(in, reading);
          return null;
        }
        in.moveTo(mark);
      }
    }
    if (whenMissing != LiteralMatcher.NONE) {
      return variants[whenMissing];
    }
    List<String> keys = HeldObjects.keys(in, mark);
    reading.fail(
        Pointers.step(key),
        in.position(),
        words -> words.missingTag(key, Suggestions.misspelling(key, keys), options()));
    return null;
  }

  /** The pointer has the key as it was sent, which may be in another case. */
  private void refuseHeldTag(Cursor in, Reading reading) throws IOException {
    int tag = in.mark();
    in.moveTo(tag - 1);
    String sent = in.text();
    in.moveTo(tag);
    refuseTag(Pointers.step(sent), in, reading);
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
