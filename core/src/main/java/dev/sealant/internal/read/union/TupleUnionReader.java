package dev.sealant.internal.read.union;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code ["Move", 1, 2]}: the tag is the first element. */
public final class TupleUnionReader extends UnionReader {
  public TupleUnionReader(UnionForm form, Function<Form, Reader> compiler) {
    super(form, compiler);
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_ARRAY) {
      return reading.wrongType(in, Kind.ARRAY);
    }
    long start = in.position();
    int mark = in.mark();
    if (in.peek() == Token.END_ARRAY) {
      return reading.fail("/0", start, words -> words.missingTag(options()));
    }
    Reader variant = select(in);
    if (variant == null) {
      refuseTag("/0", in, reading);
      if (!reading.stopped) {
        // With no variant, nothing more can be said about the value.
        in.moveTo(mark);
        in.skip();
      }
      return FAILED;
    }
    in.moveTo(mark);
    return variant.read(in, reading);
  }
}
