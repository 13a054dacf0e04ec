package dev.sealant.clients;

import static dev.sealant.clients.Exports.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.sealant.Default;
import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names and descriptions stay text, whatever characters they hold. */
// Awkward names are the subject.
@SuppressWarnings({"JavaLangClash", "AvoidCommonTypeNames", "UnicodeInCode"})
class AwkwardTextTypeScriptTest {
  @TempDir Path folder;

  private static final String TEXT =
      "*/ throw 1; /*\u2028throw 2;\u2029`${3}` \\ \"\r\n@ts-expect-error\n@deprecated *";

  @JsonClassDescription(TEXT)
  @Tagged(key = "__proto__", whenMissing = Odd.Record.class)
  sealed interface Odd {
    @Tag("\"\\\n\u2028${x}`*/")
    record Array(
        @JsonProperty("a-b\"\u2029") @JsonPropertyDescription(TEXT) String quoted,
        @JsonProperty("toString") Optional<String> text,
        @JsonProperty("class") @Default("\"*/\"") String keyword,
        @JsonProperty("0") int digit)
        implements Odd {}

    @JsonClassDescription("@ts-expect-error")
    record Object() implements Odd {}

    record Record() implements Odd {}

    record TypeError() implements Odd {}

    record match() implements Odd {}

    record toString() implements Odd {}

    record isRecord() implements Odd {}

    record function() implements Odd {}

    record value() implements Odd {}

    record Größe() implements Odd {}

    record R(Keys keys, Wrap wrap, Cell<T> cell, Row row, JSON json) implements Odd {}
  }

  enum Keys {
    @JsonPropertyDescription(TEXT)
    @Tag("__proto__")
    PROTO,
    @Tag("\ud800")
    HALF
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Wrap {
    @Tag("__proto__")
    record Promise(@JsonValue int n) implements Wrap {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Row {
    record Cells(int tag, int in, @JsonProperty("1 st") int first) implements Row {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface JSON {
    record RegExp(@JsonValue LocalDate date) implements JSON {}

    record UnknownTag(@JsonValue String text) implements JSON {}
  }

  record T(int n) {}

  @SuppressWarnings("TypeNameShadowing")
  record Cell<T>(T item, AwkwardTextTypeScriptTest.T fixed) {}

  @Test
  void theModuleCompilesAndItsValuesAreRead() throws Exception {
    String source = Exports.typeScript(Odd.class).toSource();
    List<String> lines =
        new TsProject(folder)
            .with("model.ts", source)
            .withScript("awkward.ts")
            .run("awkward.ts")
            .lines()
            .toList();

    assertThat(source).doesNotContain("\u2028", "\u2029", "\r", " @deprecated");
    assertThat(lines)
        .map(Sealant.validator(MAPPER, Odd.class)::parse)
        .containsExactly(
            new Odd.Array("q", Optional.empty(), "*/", 0),
            new Odd.Object(),
            new Odd.match(),
            new Odd.toString(),
            new Odd.Größe(),
            new Odd.R(
                Keys.PROTO,
                new Wrap.Promise(1),
                new Cell<>(new T(1), new T(2)),
                new Row.Cells(1, 2, 3),
                new JSON.UnknownTag("x")));
  }
}
