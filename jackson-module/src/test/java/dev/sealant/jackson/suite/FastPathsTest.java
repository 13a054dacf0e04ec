package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.atOnce;
import static dev.sealant.jackson.suite.Cases.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** When the fast paths are taken, and what they must not change. */
class FastPathsTest {
  private static final String SCANNED = "GeneratedScanLoop";
  private static final String FROM_TOKENS = "GeneratedObjectLoop";
  private static final String AFTER_LATE_TAG = "GeneratedLateLoop";
  private static final String WRITTEN = "GeneratedFieldLoop";
  private static final String GENERAL = "general";

  /** Who called a probe's constructor or accessor, each time, unless its number is 0. */
  private static final List<String> CALLERS = new CopyOnWriteArrayList<>();

  private static final Set<Integer> REGISTERED = new HashSet<>();

  sealed interface Probed {
    record Probe(int n) implements Probed {
      public Probe {
        noteCaller(n);
      }

      @Override
      public int n() {
        noteCaller(n);
        return n;
      }
    }
  }

  sealed interface Entry {
    /** A second call for one object would make it refuse its own id. */
    record Unique(int id, Optional<java.util.Date> at) implements Entry {
      public Unique {
        if (!REGISTERED.add(id)) {
          throw new IllegalArgumentException("The id " + id + " is taken.");
        }
      }
    }
  }

  sealed interface Node {
    record Link(Optional<Node> next, Optional<String> text) implements Node {}
  }

  private static final TypeReference<List<Entry>> ENTRIES = new TypeReference<>() {};
  private static final String PROBE = json("{'type':'Probe','n':1}");

  private static void noteCaller(int n) {
    if (n == 0) {
      return;
    }
    CALLERS.add(
        StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
            .walk(frames -> frames.map(StackWalker.StackFrame::getClassName).toList())
            .stream()
            .filter(name -> name.matches("dev\\.sealant\\.internal\\..*\\.Generated.*"))
            .map(name -> name.replaceAll(".*\\.(Generated\\w+).*", "$1"))
            .findFirst()
            .orElse(GENERAL));
  }

  private static String lastCaller() {
    return CALLERS.get(CALLERS.size() - 1);
  }

  private static ObjectMapper fast() {
    return Cases.mapper(atOnce(SealantModule.builder()), builder -> {});
  }

  private static ObjectMapper fast(JsonFactory factory) {
    return JsonMapper.builder(factory).addModule(atOnce(SealantModule.builder()).build()).build();
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @BeforeEach
  void forget() {
    CALLERS.clear();
    REGISTERED.clear();
  }

  @Test
  void eachWayInHasItsFastPath() throws Exception {
    ObjectMapper mapper = fast();
    JsonValidator<Probed> probes = Sealant.validator(mapper, Probed.class);

    probes.parse(PROBE);
    probes.parse(PROBE.getBytes(UTF_8));
    probes.parse(stream(PROBE));
    probes.parse(json(" { 'n' : 1 ,\r\n\t'type':'Probe' } "));
    assertThat(probes.checkLines(stream(PROBE + "\r\n" + PROBE))).hasSize(2);
    assertThat(CALLERS).hasSize(6).containsOnly(SCANNED);

    Probed value = mapper.readValue(PROBE, Probed.class);
    assertThat(lastCaller()).isEqualTo(FROM_TOKENS);
    mapper.readValue(json("{'n':1,'type':'Probe'}"), Probed.class);
    assertThat(lastCaller()).isEqualTo(AFTER_LATE_TAG);
    assertThat(mapper.writeValueAsString(value)).isEqualTo(PROBE);
    assertThat(lastCaller()).isEqualTo(WRITTEN);
  }

  @Test
  void aTypeGetsThemOnlyOnceItIsHotAndTheSettingTurnsThemOff() throws Exception {
    for (boolean on : List.of(true, false)) {
      ObjectMapper mapper = Cases.mapper(SealantModule.builder().fastPaths(on), builder -> {});
      JsonValidator<Probed> probes = Sealant.validator(mapper, Probed.class);
      CALLERS.clear();
      for (int i = 0; i <= 3000; i++) {
        String probe = i == 100 || i == 3000 ? PROBE : PROBE.replace('1', '0');
        probes.parse(probe + " ".repeat(200));
        mapper.writeValueAsString(mapper.readValue(probe, Probed.class));
      }

      assertThat(CALLERS.subList(0, 3)).containsOnly(GENERAL);
      assertThat(CALLERS.subList(3, CALLERS.size()))
          .isEqualTo(
              on ? List.of(SCANNED, FROM_TOKENS, WRITTEN) : List.of(GENERAL, GENERAL, GENERAL));
    }
  }

  @Test
  void aParserWithSpecialSettingsReadsForItself() {
    for (JsonFactory special :
        List.of(
            JsonFactory.builder().enable(JsonReadFeature.ALLOW_JAVA_COMMENTS).build(),
            JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build())) {
      Sealant.validator(fast(special), Probed.class).parse(PROBE);

      assertThat(lastCaller()).isEqualTo(FROM_TOKENS);
    }
  }

  @Test
  void theScannerObeysTheParsersLimits() {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(3)
            .maxNameLength(300)
            .maxNumberLength(40)
            .maxStringLength(1000)
            .build();
    JsonValidator<Object> anything =
        Sealant.validator(
            fast(JsonFactory.builder().streamReadConstraints(limits).build()), Object.class);
    Map<String, String> withinAndPast =
        Map.of(
            "[[[]]]",
            "[[[[]]]]",
            "{'" + "k".repeat(290) + "':1}",
            "{'" + "k".repeat(310) + "':1}",
            "1".repeat(40),
            "1".repeat(41),
            "'" + "s".repeat(990) + "'",
            "'" + "s".repeat(1010) + "'");

    withinAndPast.forEach(
        (within, past) -> {
          assertThat(anything.check(json(within).getBytes(UTF_8)).issues()).isEmpty();
          assertThat(anything.check(json(past).getBytes(UTF_8)).issues())
              .extracting(Issue::code)
              .containsExactly(Issue.Code.LIMIT);
        });
  }

  @Test
  void aConstructorRunsOnceThoughTheDocumentIsReadAgain() {
    JsonValidator<List<Entry>> entries = Sealant.validator(fast(), ENTRIES);
    String two = "[{'type':'Unique','id':%d},{'id':%d,'type':'Unique'},";

    assertThat(
            entries
                .check(json(two.formatted(1, 2) + "{'type':'Unique','id':'é'}]").getBytes(UTF_8))
                .issues())
        .extracting(Issue::pointer)
        .containsExactly("/2/id");
    assertThat(entries.check(json(two.formatted(3, 4) + "{'type':'Unique','id':3}]")).issues())
        .extracting(Issue::pointer, Issue::code)
        .containsExactly(org.assertj.core.api.Assertions.tuple("/2", Issue.Code.REJECTED));
    // Only the mapper reads a date, so this valid document is read again as well.
    assertThat(entries.parse(json(two.formatted(5, 6) + "{'type':'Unique','id':7,'at':0}]")))
        .extracting(entry -> ((Entry.Unique) entry).id())
        .containsExactly(5, 6, 7);
  }

  @Test
  void aStreamFailsWhereItWouldHaveFailed() {
    JsonValidator<Probed> probes = Sealant.validator(fast(), Probed.class);
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("unplugged");
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            return read();
          }
        };

    assertThatThrownBy(() -> probes.check(new SequenceInputStream(stream(PROBE), broken)))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("unplugged");
    assertThat(probes.check(new SequenceInputStream(stream("{]    "), broken)).issues())
        .extracting(Issue::code)
        .containsExactly(Issue.Code.MALFORMED_JSON);
    assertThat(probes.check(stream(" ".repeat(100_000) + PROBE)).isValid()).isTrue();
  }

  @Test
  void textWithALoneSurrogateKeepsIt() {
    String lone = "a" + (char) 0xD800;

    assertThat(Sealant.validator(fast(), String.class).parse('"' + lone + '"')).isEqualTo(lone);
  }

  @Test
  void depthAndHeldInputHaveTheSameLimits() throws Exception {
    ObjectMapper mapper = fast();
    JsonValidator<Node> nodes = Sealant.validator(mapper, Node.class);
    IntFunction<String> first =
        n -> json("{'type':'Link','next':".repeat(n - 1) + "{'type':'Link'}" + "}".repeat(n - 1));
    IntFunction<String> last =
        n -> json("{'next':".repeat(n - 1) + "{'type':'Link'}" + ",'type':'Link'}".repeat(n - 1));
    for (IntFunction<String> chain : List.of(first, last)) {
      assertThat(nodes.check(chain.apply(500)).issues()).isEmpty();
      assertThat(mapper.readValue(chain.apply(500), Node.class)).isInstanceOf(Node.Link.class);
      assertThat(nodes.check(chain.apply(501)).issues())
          .extracting(Issue::code)
          .containsExactly(Issue.Code.LIMIT);
    }

    ObjectMapper small =
        Cases.mapper(atOnce(SealantModule.builder().maxBufferedBytes(2000)), builder -> {});
    String held = json("{'next':{'type':'Link','text':'" + "x".repeat(3000) + "'},'type':'Link'}");
    assertThat(Sealant.validator(small, Node.class).check(held).issues())
        .extracting(Issue::code)
        .containsExactly(Issue.Code.LIMIT);
    for (int budget : List.of(2000, 2 << 20)) {
      ObjectMapper tight =
          Cases.mapper(atOnce(SealantModule.builder().maxBufferedBytes(budget)), builder -> {});
      String early = json("{'text':'" + "x".repeat(budget) + "','type':'Link'}");
      assertThatThrownBy(() -> tight.readValue(early, Node.class))
          .isInstanceOfSatisfying(
              InvalidJsonException.class,
              e ->
                  assertThat(e.issues()).extracting(Issue::code).containsExactly(Issue.Code.LIMIT));
    }
  }
}
