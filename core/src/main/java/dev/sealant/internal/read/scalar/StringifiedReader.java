package dev.sealant.internal.read.scalar;

import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.message.Text;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.StringifiedForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.SyntaxMessages;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.EmbeddedJson;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads <code>"{\"x\": 1}"</code> and {@code "12"}: JSON inside a string. */
public final class StringifiedReader extends Reader {
  private final StringifiedForm form;
  private final Reader content;

  /** What a scalar's text matches; null for a document. */
  private final @Nullable Pattern scalar;

  public StringifiedReader(StringifiedForm form, Reader content) {
    this.form = form;
    this.content = content;
    this.scalar =
        form.mode() == StringifiedForm.Mode.DOCUMENT ? null : Pattern.compile(form.scalarPattern());
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.STRING) {
      return form.mode() == StringifiedForm.Mode.SCALAR_OR_UNQUOTED
          ? content.read(in, reading)
          : refuse(in, reading);
    }
    String text = in.text();
    if (scalar != null && !scalar.matcher(text).matches()) {
      return refuse(in, reading);
    } else if (form.takesNonFinite() && Character.isLetter(text.charAt(text.length() - 1))) {
      return ((NumberForm) form.content()).width() == NumberForm.Width.FLOAT
          ? (Object) Float.valueOf(text)
          : (Object) Double.valueOf(text);
    }
    EmbeddedJson json = new EmbeddedJson(in, reading.limits().depth());
    try {
      return content.read(json.parse(), reading);
    } catch (EmbeddedJson.Malformed e) {
      return reading.fail(in.position(), words -> SyntaxMessages.inString(e.offset, text.length()));
    } finally {
      json.release();
    }
  }

  private Object refuse(Cursor in, Reading reading) throws IOException {
    String expected =
        scalar == null
            ? "format.stringified"
            : Forms.bare(form.content()) instanceof NumberForm number
                ? number.integral() ? "format.quotedInteger" : "format.quotedNumber"
                : "format.quotedBoolean";
    return reading.refuse(
        in, (words, found) -> words.wrongFormat(Phrase.of(expected), found, Text.EMPTY));
  }
}
