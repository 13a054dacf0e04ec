package dev.sealant.internal.read;

import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.Kind;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Suggestions;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code {"type": "Move", ...}}, internal or adjacent, with the tag in any position. */
final class KeyedUnionReader extends UnionReader {
  private final String key;
  private final Keys exactKey;
  private final Keys anyKey;
  private final int whenMissing;

  KeyedUnionReader(UnionForm form, Readers compiler) {
    super(form, compiler);
    boolean ignoreCase = false;
    for (Form leaf : Forms.alternatives(form)) {
      ignoreCase |= leaf instanceof ObjectForm object && object.ignoreCase();
    }
    this.key = form.tagging().key();
    this.exactKey = new Keys(List.of(key), false);
    this.anyKey = ignoreCase ? new Keys(List.of(key), true) : exactKey;
    this.whenMissing =
        form.whenMissing() == null ? Literals.NONE : form.variants().indexOf(form.whenMissing());
  }

  @Override
  void link() {
    super.link();
    for (int i = 0; i < objects.length; i++) {
      ObjectReader object = objects[i];
      objects[i] = object != null && object.startsWith(key) ? object : null;
    }
  }

  @Override
  @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_OBJECT) {
      return reading.wrongType(in, Kind.OBJECT);
    } else if (!in.isLive()) {
      return lookAhead(in, reading, in.mark());
    }
    long start = in.position();
    if (in.nextKey(exactKey, 0) != 0) {
      return lookAhead(in, reading, in.markObject(start, null));
    }
    in.next();
    int variant = tags.match(in);
    ObjectReader object = variant == Literals.NONE ? null : objects[variant];
    return object != null
        ? object.resume(in, reading, start)
        : lookAhead(in, reading, in.markObject(start, key));
  }

  private @Nullable Object lookAhead(Cursor in, Reading reading, int mark) throws IOException {
    Reader variant;
    if (in.seek(mark, anyKey)) {
      variant = select(in);
      if (variant == null) {
        // The pointer has the key as it was sent, which may be in another case.
        int tag = in.mark();
        in.moveTo(tag - 1);
        String sent = in.text();
        in.moveTo(tag);
        refuseTag(Pointers.step(sent), in, reading);
        return abandon(in, reading, mark);
      }
    } else if (whenMissing != Literals.NONE) {
      variant = variants[whenMissing];
    } else {
      List<String> keys = in.keysOf(mark);
      reading.fail(
          Pointers.step(key),
          in.position(),
          words -> words.missingTag(key, Suggestions.misspelling(key, keys), options()));
      return abandon(in, reading, mark);
    }
    in.moveTo(mark);
    return variant.read(in, reading);
  }
}
