package dev.sealant.internal.read.union;

import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Recorder;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a variant's body alone. The tag has come with the cursor, from outside the document. */
public final class DetachedUnionReader extends UnionReader {
  public DetachedUnionReader(UnionForm form, Function<Form, Reader> compiler) {
    super(form, compiler);
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    String tag = in.detachedTag();
    if (!form.needsDetachedTag() && tag == null) {
      return variants[0].read(in, reading);
    } else if (tag == null) {
      return reading.refuse(in, (words, found) -> words.missingDetachedTag(options()));
    }
    Cursor atTag = Recorder.of(tag, in.position()).cursor();
    Reader variant = select(atTag);
    if (variant == null) {
      refuseTag("", atTag, reading);
      if (!reading.stopped) {
        in.skip();
      }
      return FAILED;
    }
    // The tag is the root's. A variant that is a component of its body has none.
    in.setDetachedTag(null);
    reading.detachedTag = tag;
    Object value = variant.read(in, reading);
    in.setDetachedTag(tag);
    return value;
  }
}
