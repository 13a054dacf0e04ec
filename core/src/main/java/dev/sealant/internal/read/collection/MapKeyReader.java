package dev.sealant.internal.read.collection;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.foreign.ForeignReader;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.token.Recorder;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a map's key, by the same readers as a value with the same text. */
public final class MapKeyReader {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,999}");

  private final Form form;
  private final Set<Kind> kinds;

  /**
   * Keys that spell a known integer or boolean, which an open enum must not take for unknown text.
   */
  private final Set<String> knownOthers = new HashSet<>();

  private final @Nullable Reader reader;

  private final boolean secret;

  public MapKeyReader(Form declared, Function<Form, Reader> compiler) {
    this.secret = Reporting.of(declared).secret();
    Form form = secret ? ((WrappedForm) declared).inner() : declared;
    this.form = form;
    boolean plain = form instanceof TextForm text && text.format() == null;
    this.reader = plain || form instanceof ForeignForm ? null : compiler.apply(form);
    this.kinds = reader == null ? Set.of() : Forms.kinds(form);
    Form bare = reader == null ? form : Forms.bare(form);
    if ((bare instanceof OpenForm open ? open.choice() : bare) instanceof ChoiceForm choice) {
      for (Literal literal : choice.literals()) {
        if (literal.kind() != Kind.STRING
            && !choice.literals().contains(new Literal(literal.text()))) {
          knownOthers.add(literal.text());
        }
      }
    }
  }

  boolean isPlain() {
    return form instanceof TextForm && reader == null;
  }

  public @Nullable Object read(String key, long position, Reading reading) throws IOException {
    int faults = reading.faults.count();
    Object value = parse(key, position, reading);
    if (secret) {
      reading.faults.hideValuesFrom(faults);
    }
    return value;
  }

  private @Nullable Object parse(String key, long position, Reading reading) throws IOException {
    if (reader == null) {
      return form instanceof ForeignForm foreign
          ? ForeignReader.key(foreign, key, position, reading)
          : key;
    }
    Object other = asNumberOrBoolean(key);
    if (other == null
        && !kinds.contains(Kind.STRING)
        && !(Forms.bare(form) instanceof ChoiceForm)) {
      return reading.fail(position, words -> words.wrongKey(key, kinds));
    }
    if (other != null && kinds.contains(Kind.STRING) && !knownOthers.contains(key)) {
      Object value = reading.attempt(reader, Recorder.of(key, position).cursor(), 0);
      if (value != Reader.FAILED) {
        return value;
      }
    }
    return reader.read(Recorder.of(other == null ? key : other, position).cursor(), reading);
  }

  private @Nullable Object asNumberOrBoolean(String key) {
    if (kinds.contains(Kind.NUMBER) && INTEGER.matcher(key).matches()) {
      return new BigInteger(key);
    }
    return (kinds.contains(Kind.BOOLEAN) && (key.equals("true") || key.equals("false")))
        ? Boolean.valueOf(key)
        : null;
  }
}
