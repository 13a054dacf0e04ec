package dev.sealant.jackson3;

import static dev.sealant.Issue.Code.LIMIT;
import static dev.sealant.Issue.Code.UNKNOWN_FIELD;
import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.sealant.Issue;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

/** The shared suite sets Jackson 3 to Jackson 2's defaults. These cases leave it at its own. */
class DefaultsTest {
  enum Size {
    SMALL,
    LARGE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  sealed interface Order {
    record Coffee(Size size, int count) implements Order {}

    record Later(Instant at, Optional<Order> order) implements Order {}

    final class Tea implements Order {
      final String leaf;
      final int cups;

      Tea(String leaf, int cups) {
        this.leaf = leaf;
        this.cups = cups;
      }
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  sealed interface Pet {
    @JsonTypeName("cat")
    record Cat(int lives) implements Pet {}

    record Dog() implements Pet {}
  }

  private final ObjectMapper mapper = JsonMapper.builder().addModule(new SealantModule()).build();

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  private static Issue onlyIssue(ObjectMapper mapper, String json) {
    var issues = Sealant.validator(mapper, Order.class).check(json(json)).issues();
    assertThat(issues).hasSize(1);
    return issues.get(0);
  }

  @Test
  void unknownKeysAreSkippedUntilTheMapperRefusesThem() {
    String json = "{'type':'Coffee','size':'small','count':1,'milk':true}";
    ObjectMapper strict =
        JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .addModule(new SealantModule())
            .build();

    assertThat(mapper.readValue(json(json), Order.class))
        .isEqualTo(new Order.Coffee(Size.SMALL, 1));
    assertThat(onlyIssue(strict, json).code()).isEqualTo(UNKNOWN_FIELD);
  }

  @Test
  void enumsGoByToString() {
    Issue issue = onlyIssue(mapper, "{'type':'Coffee','size':'SMALL','count':1}");

    assertThat(issue.code()).isEqualTo(UNKNOWN_VALUE);
    assertThat(issue.suggestion()).contains("small");
    assertThat(Sealant.keySet(mapper, Size.class).keys()).containsExactly("small", "large");
  }

  @Test
  void theTagComesFirstAndComponentsKeepTheirOrder() {
    assertThat(mapper.writeValueAsString(new Order.Coffee(Size.LARGE, 2)))
        .isEqualTo(json("{'type':'Coffee','size':'large','count':2}"));
  }

  @Test
  void timesAndOptionalsFollowOurRulesThoughJacksonHasItsOwn() {
    assertThat(mapper.writeValueAsString(new Order.Later(Instant.EPOCH, Optional.empty())))
        .isEqualTo(json("{'type':'Later','at':'1970-01-01T00:00:00Z'}"));
    assertThat(onlyIssue(mapper, "{'type':'Later','at':0}").code()).isEqualTo(WRONG_TYPE);
  }

  @Test
  void classVariantIsBoundWithOrWithoutDetectedParameterNames() {
    String json = json("{'type':'Tea','leaf':'green','cups':2}");
    ObjectMapper older =
        JsonMapper.builderWithJackson2Defaults().addModule(new SealantModule()).build();

    assertThat(mapper.writeValueAsString(mapper.readValue(json, Order.class))).isEqualTo(json);
    assertThat(older.writeValueAsString(older.readValue(json, Order.class))).isEqualTo(json);
  }

  @Test
  void subtypesThatJacksonDetectsKeepTheirWireForm() {
    ObjectMapper stock = new JsonMapper();
    for (Pet pet : new Pet[] {new Pet.Cat(9), new Pet.Dog()}) {
      String json = stock.writeValueAsString(pet);

      assertThat(mapper.writeValueAsString(pet)).isEqualTo(json);
      assertThat(mapper.readValue(json, Pet.class)).isEqualTo(pet);
    }
  }

  @Test
  void rebuiltMapperKeepsTheModuleAndFollowsItsNewSettings() {
    String json = "{'type':'Coffee','size':'small','count':1,'milk':true}";
    assertThat(mapper.readValue(json(json), Order.class)).isNotNull();

    ObjectMapper strict =
        mapper.rebuild().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).build();

    assertThat(onlyIssue(strict, json).pointer()).isEqualTo("/milk");
    assertThat(Sealant.validator(mapper, Order.class).accepts(json(json))).isTrue();
  }

  @Test
  void depthPastFiveHundredNeedsTheParserLimitRaisedToo() {
    String json =
        json(
            "{'type':'Coffee','size':'small','count':1,'deep':"
                + "[".repeat(500)
                + "]".repeat(500)
                + "}");
    SealantModule deeper = SealantModule.builder().maxDepth(600).build();
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(600).build())
            .build();
    ObjectMapper limited = JsonMapper.builder().addModule(deeper).build();

    assertThatThrownBy(() -> limited.readValue(json, Order.class))
        .isInstanceOfSatisfying(
            InvalidJsonException.class,
            e -> assertThat(e.issues()).extracting(Issue::code).containsExactly(LIMIT));
    assertThat(JsonMapper.builder(factory).addModule(deeper).build().readValue(json, Order.class))
        .isEqualTo(new Order.Coffee(Size.SMALL, 1));
  }
}
