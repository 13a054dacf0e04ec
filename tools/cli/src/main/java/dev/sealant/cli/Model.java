package dev.sealant.cli;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.sealant.Checked;
import dev.sealant.Explanation;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.schema.SchemaValidator;
import dev.sealant.schema.internal.load.SchemaLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a MODEL argument stands for. */
sealed interface Model {
  /** Checks one document. The value is what {@link #write} takes. */
  Checked<?> check(InputStream json) throws IOException;

  /** Checks each line that isn't blank, and reads no further than the line that it reports. */
  void checkLines(LineFeed lines, Consumer<Checked<?>> outcomes) throws IOException;

  /** The value of a valid document, as compact JSON. */
  String write(Object value) throws IOException;

  Side version();

  /** A Java type, as a mapper sees it. */
  record Java(JsonValidator<?> validator, Writer writer, Supplier<Explanation> explanation)
      implements Model {
    /** Writes a value as JSON on one line. */
    interface Writer {
      String write(Object value) throws IOException;
    }

    public Java {
      // A faulty declaration shows now, even if there is no document to read.
      validator.shape();
    }

    static Java of(ObjectMapper mapper, JavaType root) {
      JsonValidator<?> validator = Sealant.validator(mapper, root);
      ObjectWriter writer = mapper.writerFor(root).without(SerializationFeature.INDENT_OUTPUT);
      return new Java(validator, writer::writeValueAsString, () -> Sealant.explain(mapper, root));
    }

    @Override
    public Checked<?> check(InputStream json) {
      return validator.check(json);
    }

    @Override
    public void checkLines(LineFeed lines, Consumer<Checked<?>> outcomes) {
      validator.checkLines(lines).forEachOrdered(outcomes);
    }

    @Override
    public String write(Object value) throws IOException {
      return writer.write(value);
    }

    @Override
    public Side version() {
      return Side.of(validator);
    }
  }

  /** A schema file. A document's value is its own text. */
  final class Schema implements Model {
    private final Input file;
    private final String text;
    private @Nullable SchemaValidator validator;

    Schema(Input file, String text) {
      this.file = file;
      this.text = text;
    }

    /** From a path, so that it may refer to the files beside it. */
    void load(SchemaValidator.Builder builder, @Nullable String type) {
      if (type != null) {
        builder.type(type);
      }
      validator =
          understood(() -> file.isRegular() ? builder.build(file.path()) : builder.build(text));
    }

    boolean isOpenApi() {
      SchemaLoader loader = new SchemaLoader();
      return understood(() -> file.isRegular() ? loader.open(file.path()) : loader.open(text))
          .isOpenApi();
    }

    private SchemaValidator validator() {
      return Objects.requireNonNull(validator, "The schema was not loaded.");
    }

    @Override
    public Checked<?> check(InputStream json) throws IOException {
      return check(json.readAllBytes());
    }

    private Checked<byte[]> check(byte[] json) {
      List<Issue> issues = validator().issues(json);
      return issues.isEmpty() ? new Checked.Valid<>(json) : new Checked.Invalid<>(issues);
    }

    @Override
    public void checkLines(LineFeed lines, Consumer<Checked<?>> outcomes) throws IOException {
      lines.checkEach(this::check, outcomes);
    }

    @Override
    public String write(Object value) throws IOException {
      return Mappers.compact((byte[]) value);
    }

    @Override
    public Side version() {
      return understood(() -> Side.of(validator()));
    }

    private <T> T understood(Supplier<T> reading) {
      try {
        return reading.get();
      } catch (IllegalArgumentException | UncheckedIOException e) {
        throw new Failure(file.name() + ": " + e.getMessage());
      }
    }
  }
}
