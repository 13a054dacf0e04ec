package dev.sealant.schema.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Default;
import dev.sealant.Epoch;
import dev.sealant.Exact;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Open;
import dev.sealant.Satisfies;
import dev.sealant.Stringified;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.Compatibility;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.schema.SchemaValidator;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Schemas that a release has exported must open, and mean the same, in every later one. The files
 * under {@code golden} are never rewritten: a release whose export differs adds a folder.
 */
class GoldenSchemasTest {
  private static final Path GOLDEN =
      Path.of(System.getProperty("sealant.root"), "schema/src/test/resources/golden");

  sealed interface Internal {
    @Tag(value = "move", aliases = "go")
    record Move(int x, Optional<Internal> then) implements Internal {}

    @Tagged(key = "cause")
    sealed interface Halt extends Internal {
      @Tag(number = 1)
      record Done() implements Halt {}

      @Tag(number = 2)
      record Failed(String why) implements Halt {}
    }

    @Unknown
    record Other(String tag, JsonNode json) implements Internal {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT, whenMissing = Adjacent.Stop.class)
  sealed interface Adjacent {
    record Move(int x) implements Adjacent {}

    record Stop() implements Adjacent {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface External {
    record Move(int x) implements External {}

    record Stop() implements External {}

    @Unknown
    record Other(JsonNode json) implements External {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Tuple {
    record Move(int x, Optional<Integer> y) implements Tuple {}

    record Stop() implements Tuple {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Untagged {
    record Named(@JsonValue String name) implements Untagged {}

    record Room(int no) implements Untagged {}

    record Desk(int no, int seat) implements Untagged {}
  }

  enum Zone {
    NORTH,
    @Tag(value = "SOUTH", aliases = "S")
    SOUTH
  }

  record Scalars(
      @Positive long count,
      @Digits(integer = 3, fraction = 2) BigDecimal price,
      @JsonAlias("title") @NotBlank String name,
      @Pattern(regexp = "[a-z]+") String code,
      @Past LocalDate day,
      Duration pause,
      UUID id,
      Open<Zone> zone,
      @Default("[]") @Size(max = 2) Set<Double> marks,
      Map<Zone, Map<Short, Boolean>> flags) {}

  record Envelope(
      @Positive int id,
      @JsonUnwrapped Adjacent step,
      @JsonUnwrapped(prefix = "at_") Optional<Place> place) {}

  @Tagged(key = "kind")
  sealed interface Place {
    record Room(int no) implements Place {}

    record Hall() implements Place {}
  }

  sealed interface Families {
    @Tag("invoice.paid")
    record Paid(int cents) implements Families {}

    @Tag(prefix = "invoice.")
    record Invoice(String type, int number) implements Families {}

    @Unknown
    record Other(String type, @Size(min = 2) String id, JsonNode json) implements Families {}
  }

  @Tagged(naming = Naming.SNAKE_CASE)
  enum Status {
    REQUIRES_ACTION,
    DONE
  }

  record Formats(
      @Epoch(ChronoUnit.SECONDS) Instant created,
      @JsonFormat(shape = JsonFormat.Shape.STRING) long count,
      @Stringified Place inner,
      Status status) {}

  @Exact
  @Satisfies("{\"dependentRequired\": {\"card\": [\"month\"]}}")
  record Fixed(Optional<String> card, Optional<Integer> month, Optional<Optional<String>> note) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "pet")
  @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "dog"))
  interface Beans {}

  static final class Dog implements Beans {
    @NotBlank public String name;
    @Positive public int legs = 4;
  }

  /** Each model, and a valid document with one integer 7 in it. */
  static Stream<Arguments> models() {
    return Stream.of(
        Arguments.of(Internal.class, "{'type':'go','x':7,'then':{'type':'Halt','cause':1}}"),
        Arguments.of(Adjacent.class, "{'t':'Move','c':{'x':7}}"),
        Arguments.of(External.class, "{'Move':{'x':7}}"),
        Arguments.of(Tuple.class, "['Move',7]"),
        Arguments.of(Untagged.class, "{'no':1,'seat':7}"),
        Arguments.of(Envelope.class, "{'id':7,'t':'Move','c':{'x':1},'at_kind':'Room','at_no':2}"),
        Arguments.of(Families.class, "{'type':'invoice.sent','number':7}"),
        Arguments.of(
            Formats.class,
            "{'created':7,'count':'12','inner':'{\\'kind\\':\\'Hall\\'}','status':'done'}"),
        Arguments.of(Fixed.class, "{'card':'a','month':7,'note':null}"),
        Arguments.of(Beans.class, "{'pet':'dog','name':'Rex','legs':7}"),
        Arguments.of(
            Scalars.class,
            "{'count':7,'price':1.25,'title':'a','code':'b','day':'2001-02-03','pause':'PT1H',"
                + "'id':'00000000-0000-4000-8000-000000000000','zone':'EAST','flags':{'S':{'-1':true}}}"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSnapshotStillMeansItsModel(Class<?> model, String document) throws IOException {
    JsonValidator<?> reader =
        Sealant.validator(new ObjectMapper().registerModule(new SealantModule()), model);
    String valid = document.replace('\'', '"');
    assertThat(reader.check(valid).issues()).isEmpty();
    List<Path> snapshots = snapshots(model);
    assertThat(snapshots).hasSizeGreaterThanOrEqualTo(2);
    for (Path snapshot : snapshots) {
      assertThat(Compatibility.of(Side.ofSchema(Files.readString(snapshot)), Side.of(reader)))
          .as("%s", snapshot)
          .hasToString("New readers take all old data.\nOld readers take all new data.");
      SchemaValidator validator = SchemaValidator.of(snapshot);
      assertThat(validator.issues(valid)).as("%s", snapshot).isEmpty();
      assertThat(validator.issues(valid.replace("7", "0.5"))).as("%s", snapshot).isNotEmpty();
    }
  }

  private static List<Path> snapshots(Class<?> model) throws IOException {
    String prefix = model.getSimpleName().toLowerCase(Locale.ROOT) + ".";
    try (Stream<Path> files = Files.walk(GOLDEN)) {
      return files.filter(file -> file.getFileName().toString().startsWith(prefix)).toList();
    }
  }
}
