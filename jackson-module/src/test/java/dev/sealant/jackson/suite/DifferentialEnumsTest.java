package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.with;
import static dev.sealant.jackson.suite.Differential.same;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.jackson.version.Jacksons;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** An enum has the names that the mapper gives it. */
class DifferentialEnumsTest {
  enum Plain {
    FIRST_ONE,
    SECOND;

    @Override
    public String toString() {
      return "the " + name();
    }
  }

  enum Renamed {
    @JsonProperty("a")
    @JsonAlias("alpha")
    FIRST,
    @JsonEnumDefaultValue
    OTHER
  }

  enum Valued {
    LOW(10),
    HIGH(20);
    @JsonValue final int code;

    Valued(int code) {
      this.code = code;
    }
  }

  enum Created {
    ON;

    @JsonCreator
    static Created of(String text) {
      return valueOf(text.strip().toUpperCase(Locale.ROOT));
    }
  }

  @JsonFormat(shape = JsonFormat.Shape.NUMBER)
  enum Indexed {
    ZERO,
    ONE
  }

  record Slot(
      DifferentialPropertiesTest.Owned o,
      @Nullable Plain plain,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Plain byIndex) {}

  @Test
  void namesAliasesAndValues() throws Exception {
    same(Plain.class, Plain.FIRST_ONE);
    Differential.PLAIN.agreeOn(Renamed.class, Renamed.FIRST).readAlike(Renamed.class, "'alpha'");
    same(Valued.class, Valued.HIGH);
    same(Indexed.class, Indexed.ONE);
    Differential.PLAIN.agreeOn(Created.class, Created.ON).readAlike(Created.class, "' on'");
    same(Slot.class, new Slot(DifferentialPropertiesTest.O, Plain.SECOND, Plain.SECOND));
  }

  @Test
  void mappersFeatures() throws Exception {
    Differential.of(Jacksons::enumsByToString)
        .agreeOn(Plain.class, Plain.SECOND)
        .agreeOn(Renamed.class, Renamed.FIRST);
    Differential.of(mapper -> mapper.enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS))
        .readAlike(Plain.class, "'second'");
    Differential.of(Jacksons::unknownEnumsAsDefault).readAlike(Renamed.class, "'new'");
    Differential.of(Jacksons::unknownEnumsAsNull)
        .readAlike(Slot.class, "{'o':{'type':'mark'},'plain':'new','byIndex':0}");
    assertThat(check(Renamed.class, "'new'")).hasOnlyIssue("", UNKNOWN_VALUE);
  }

  static final class Bean {
    public Plain plain = Plain.SECOND;
    public List<Plain> more = List.of();
  }

  @Test
  void unknownKeyInABeanIsNullIfTheMapperSaysSo() throws Exception {
    Differential both = Differential.of(Jacksons::unknownEnumsAsNull);
    String json = "{'plain':'new','more':['new']}";
    OutcomeAssert.assertSame(
        json,
        both.sealant().mapper().readValue(json(json), Bean.class),
        both.stockValue(Bean.class, json));
  }

  @Test
  void beanIsReadBackThoughItsMapperAsksForOrdinals() throws Exception {
    ObjectMapper mapper = with(Jacksons::enumsByIndex).mapper();
    assertThat(mapper.readValue(mapper.writeValueAsString(new Bean()), Bean.class).plain)
        .isEqualTo(Plain.SECOND);
  }

  @Test
  void beanKeepsTheMappersLeniencyWithItsLists() throws Exception {
    Differential both =
        Differential.of(
            mapper -> mapper.enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY));
    for (String json : List.of("{'more':'SECOND'}", "{'more':[null],'plain':null}")) {
      OutcomeAssert.assertSame(
          json,
          both.sealant().mapper().readValue(json(json), Bean.class),
          both.stockValue(Bean.class, json));
    }
  }
}
