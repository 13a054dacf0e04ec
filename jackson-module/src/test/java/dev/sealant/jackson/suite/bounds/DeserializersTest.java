package dev.sealant.jackson.suite.bounds;

import static dev.sealant.jackson.suite.bounds.Work.check;
import static dev.sealant.jackson.suite.bounds.Work.issues;
import static dev.sealant.jackson.suite.bounds.Work.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.DataFormats;
import dev.sealant.jackson.version.Jacksons;
import dev.sealant.jackson.version.ScriptedDeserializer;
import dev.sealant.jackson.version.ScriptedDeserializer.Script;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a custom deserializer sees of the input, and what becomes of what it throws. */
class DeserializersTest {
  /** What a deserializer has made. */
  record Made(Object what) {}

  sealed interface Parcel {
    record Box(List<Made> items, Made last) implements Parcel {}
  }

  private static final String EARLY = "{'type':'Box',\n'items':[0,#],'last':#}";
  private static final String LATE = "{\n'items':[0,#],'last':#,'type':'Box'}";

  private static SimpleModule making(Script<Object> script) {
    return new SimpleModule()
        .addDeserializer(
            Made.class,
            new ScriptedDeserializer<>(
                (parser, context) -> new Made(script.read(parser, context))));
  }

  private static ObjectMapper mapper(Script<Object> script) {
    return Jacksons.builder()
        .addModule(making(script))
        .addModule(SealantModule.builder().hideValues(true).build())
        .build();
  }

  /** All that a parser tells of each token of a value. Each number is asked one question. */
  private static Script<Object> everything(int question) {
    return (parser, context) -> {
      List<Object> seen = new ArrayList<>();
      for (int open = 0; ; parser.nextToken()) {
        JsonToken token = parser.currentToken();
        seen.add(
            Arrays.asList(
                token,
                parser.currentName(),
                parser.getText(),
                parser.getParsingContext().pathAsPointer().toString(),
                parser.getParsingContext().getNestingDepth(),
                parser.currentTokenLocation().getLineNr(),
                parser.currentTokenLocation().getColumnNr(),
                answer(questions(parser).get(question))));
        open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (open == 0) {
          return seen;
        }
      }
    };
  }

  private static List<Callable<Object>> questions(JsonParser parser) {
    return List.of(
        parser::getNumberValue,
        parser::getNumberValueExact,
        parser::getIntValue,
        parser::getLongValue,
        parser::getFloatValue,
        parser::getDoubleValue,
        parser::getDecimalValue,
        // Of a decimal, the oldest supported parsers give the value of an earlier one.
        () -> parser.hasToken(JsonToken.VALUE_NUMBER_INT) ? parser.getBigIntegerValue() : null,
        parser::getValueAsString,
        parser::getValueAsLong,
        () -> parser.currentToken().isNumeric() ? parser.getNumberType() : null);
  }

  private static Object answer(Callable<Object> question) {
    try {
      return question.call();
    } catch (Exception refusal) {
      return refusal.getClass();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void deserializerSeesWhatTheRealParserWouldShow(int question) throws Exception {
    ObjectMapper stock = Jacksons.builder().addModule(making(everything(question))).build();
    ObjectMapper mapper = mapper(everything(question));
    for (String value :
        List.of(
            "{'a':[1,{'b':null},[]],'c':{},'d':'12','e':true}",
            "7.038531e-26",
            "[-0,-0.0,1.50,1E+2,3000000000,12345678901234567890,1e400,16777217]")) {
      Parcel.Box expected =
          stock.readValue(json("{\n'items':[0,#],'last':#}".replace("#", value)), Parcel.Box.class);

      for (String document : List.of(EARLY, LATE)) {
        assertThat(mapper.readValue(json(document.replace("#", value)), Parcel.class))
            .isEqualTo(expected);
      }
    }
  }

  static final class Reading {
    public float f;
    public Object any;
    public String text;
  }

  sealed interface Sensor {
    record Sent(Reading bean, double d, float f) implements Sensor {}
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'type':'Sent',#}", "{#,'type':'Sent'}"})
  void numbersAreTheSameWhereverTheTagIs(String document) {
    String members = "'bean':{'f':7.038531e-26,'text':1.50},'d':-0,'f':-0";
    Sensor.Sent sent = (Sensor.Sent) check(Sensor.class, document.replace("#", members)).orPanic();

    assertThat(sent.bean().f).isEqualTo(7.038531e-26f);
    assertThat(sent.bean().text).isEqualTo("1.50");
    assertThat(List.of(sent.d(), sent.f())).containsExactly(-0.0, -0.0f);
  }

  @Test
  void otherFormatsKeepTheirOwnNumbersBeforeALateTag() throws Exception {
    Script<Object> any = (parser, context) -> context.readValue(parser, Object.class);
    ObjectMapper cbor = DataFormats.cbor(making(any));
    List<Object> numbers = List.of(0.1f, 0.1, new BigDecimal("0.10"), 5);
    Map<String, Object> late = new LinkedHashMap<>(Map.of("items", numbers, "last", 1));
    late.put("type", "Box");

    assertThat(((Parcel.Box) cbor.readValue(cbor.writeValueAsBytes(late), Parcel.class)).items())
        .extracting(Made::what)
        .isEqualTo(numbers);
    assertThat(
            DataFormats.yaml(making((parser, context) -> parser.getText()))
                .readValue("items: []\nlast: 1_000.50\ntype: Box", Parcel.class))
        .isEqualTo(
            DataFormats.yaml(making((parser, context) -> parser.getText()))
                .readValue("type: Box\nitems: []\nlast: 1_000.50", Parcel.class));
  }

  sealed interface Hook {
    record Web(URL url) implements Hook {}
  }

  @Test
  void badUrlIsAnIssueThatHidesItsValue() {
    JsonValidator<Hook> hooks =
        Sealant.validator(Work.mapper(SealantModule.builder().hideValues(true)), Hook.class);
    String lines = "{'type':'Web','url':'secret/hook'}\n{'type':'Web','url':'file:/hook'}";
    List<Checked<Hook>> outcomes = hooks.checkLines(stream(json(lines))).toList();

    assertThat(outcomes).extracting(Checked::isValid).containsExactly(false, true);
    assertThat(issues(outcomes.get(0))).containsExactly("/url wrong_type");
    assertThat(outcomes.toString()).doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {EARLY, LATE})
  void whateverADeserializerThrowsIsAnIssueWithNoValueInIt(String document) {
    List<Script<Object>> scripts =
        List.of(
            (parser, context) -> fail(new IOException("secret")),
            (parser, context) -> fail(new FileNotFoundException("secret")),
            (parser, context) -> fail(new UncheckedIOException(new IOException("secret"))),
            (parser, context) -> fail(new IllegalArgumentException("secret")),
            (parser, context) -> fail(new Exception("secret")),
            (parser, context) -> Work.MAPPER.readTree("{secret"),
            (parser, context) -> Work.MAPPER.readValue("\"secret\"", Hook.class),
            (parser, context) -> parser.getBooleanValue());
    String json = json(document.replace("#", "'secret'"));

    for (Script<Object> script : scripts) {
      ObjectMapper mapper = mapper(script);
      List<Issue> issues = Sealant.validator(mapper, Parcel.class).check(stream(json)).issues();
      assertThat(issues)
          .extracting(Issue::pointer)
          .containsExactly("/items/0", "/items/1", "/last");
      assertThat(issues.toString()).doesNotContain("secret");
      assertThatThrownBy(() -> mapper.readValue(stream(json), Parcel.class))
          .isInstanceOf(InvalidJsonException.class)
          .hasMessageNotContaining("secret");
    }
  }

  private static Object fail(Exception failure) throws Exception {
    throw failure;
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'type':'Box','items':[[1,", "{'type':'Box','items':[['a long str"})
  void streamsOwnFailureStaysOneThoughADeserializerSwallowsIt(String start) {
    IOException failure = new IOException("the disk is gone");
    ObjectMapper mapper =
        mapper((parser, context) -> answer(() -> context.readValue(parser, Object.class)));

    assertThatThrownBy(() -> mapper.readValue(failingOnce(start, failure), Parcel.class))
        .satisfies(
            thrown -> assertThat(Arrays.asList(thrown, thrown.getCause())).contains(failure));
    assertThatThrownBy(
            () -> Sealant.validator(mapper, Parcel.class).check(failingOnce(start, failure)))
        .isInstanceOf(UncheckedIOException.class)
        .hasCauseReference(failure);
  }

  @Test
  void malformedInputInsideADeserializerIsStillMalformed() {
    ObjectMapper mapper =
        mapper((parser, context) -> answer(() -> context.readValue(parser, Object.class)));

    assertThat(
            Sealant.validator(mapper, Parcel.class)
                .check(json(EARLY.replace("#", "[1,,2]")))
                .issues())
        .extracting(Issue::code)
        .containsExactly(Issue.Code.MALFORMED_JSON);
  }

  @ParameterizedTest
  @ValueSource(strings = {EARLY, LATE})
  void carelessDeserializerCannotReadPastItsValue(String document) {
    ObjectMapper mapper =
        mapper(
            (parser, context) -> {
              int tokens = 1;
              while (parser.nextToken() != null) {
                tokens++;
              }
              return tokens;
            });

    assertThat(Sealant.validator(mapper, Parcel.class).parse(json(document.replace("#", "[1]"))))
        .isEqualTo(new Parcel.Box(List.of(new Made(1), new Made(3)), new Made(3)));
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** After its failure it ends, so that a reader that went on would call the input cut off. */
  private static InputStream failingOnce(String start, IOException failure) {
    return new SequenceInputStream(
        stream(json(start)),
        new InputStream() {
          private boolean failed;

          @Override
          public int read() throws IOException {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            if (failed) {
              return -1;
            }
            failed = true;
            throw failure;
          }
        });
  }
}
