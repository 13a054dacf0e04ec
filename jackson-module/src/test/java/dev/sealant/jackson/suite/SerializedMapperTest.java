package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Issue;
import dev.sealant.KeySet;
import dev.sealant.ModuleBuilder;
import dev.sealant.OneOf;
import dev.sealant.Tag;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A mapper is shipped with its module, as Flink and Spark ship a job. */
class SerializedMapperTest {
  enum Speed {
    @Tag("slow")
    SLOW,
    @Tag("fast")
    FAST
  }

  sealed interface Parcel {
    record Box(Map<Speed, Integer> prices, Optional<LocalDate> due, List<Parcel> inside)
        implements Parcel {}

    record Letter(@OneOf("regions") String region, Speed speed) implements Parcel {}
  }

  private static final String BOX =
      """
      {"type":"Box","prices":{"fast":9},"due":"2030-01-02",\
      "inside":[{"type":"Letter","region":"eu","speed":"slow"}]}""";
  private static final String BAD_LETTER =
      """
      {"type":"Letter","region":"mars","speed":"slow"}""";

  private static ObjectMapper mapper(ModuleBuilder<SealantModule> module) {
    return JsonMapper.builder().addModule(module.build()).build();
  }

  private static ObjectMapper usedMapper() throws Exception {
    ObjectMapper mapper =
        mapper(SealantModule.builder().keySet("regions", KeySet.of("eu", "us")).hideValues(true));
    assertThat(mapper.writeValueAsString(mapper.readValue(BOX, Parcel.class))).isEqualTo(BOX);
    assertThat(Sealant.validator(mapper, Parcel.class).accepts(BOX)).isTrue();
    return mapper;
  }

  private static <T> T shipped(T value, Class<T> type) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return type.cast(in.readObject());
    }
  }

  @Test
  void usedMapperReadsAndWritesAsBefore() throws Exception {
    ObjectMapper original = usedMapper();
    ObjectMapper copy = shipped(original, ObjectMapper.class);

    Parcel parcel = copy.readValue(BOX, Parcel.class);

    assertThat(parcel).isEqualTo(original.readValue(BOX, Parcel.class));
    assertThat(copy.writeValueAsString(List.of(parcel))).isEqualTo("[" + BOX + "]");
  }

  @Test
  void settingsAndKeySetsTravelWithIt() throws Exception {
    ObjectMapper copy = shipped(usedMapper(), ObjectMapper.class);

    List<Issue> issues = Sealant.validator(copy, Parcel.class).check(BAD_LETTER).issues();

    assertThat(issues).extracting(Issue::code).containsExactly(UNKNOWN_VALUE);
    assertThat(issues.get(0).message()).contains("eu, us").doesNotContain("mars");
  }

  @Test
  void serializableSupplierOfKeysTravelsToo() throws Exception {
    Supplier<KeySet<String>> regions =
        (Supplier<KeySet<String>> & Serializable) () -> KeySet.of("mars");
    ObjectMapper copy =
        shipped(mapper(SealantModule.builder().keySet("regions", regions)), ObjectMapper.class);

    assertThat(copy.readValue(BAD_LETTER, Parcel.class))
        .isEqualTo(new Parcel.Letter("mars", Speed.SLOW));
    assertThatThrownBy(() -> copy.readValue(BOX, Parcel.class))
        .isInstanceOf(InvalidJsonException.class);
  }

  @Test
  void exceptionKeepsItsIssuesOnTheWayBack() throws Exception {
    ObjectMapper mapper = usedMapper();
    InvalidJsonException thrown =
        catchThrowableOfType(
            InvalidJsonException.class, () -> mapper.readValue(BAD_LETTER, Parcel.class));

    InvalidJsonException copy = shipped(thrown, InvalidJsonException.class);

    assertThat(copy.issues()).isEqualTo(thrown.issues());
    assertThat(copy).hasMessage(thrown.getMessage());
  }
}
