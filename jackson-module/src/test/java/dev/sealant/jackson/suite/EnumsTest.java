package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.sealant.KeySet;
import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.Tag;
import dev.sealant.Unknown;
import dev.sealant.jackson.Sealant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Enums, their keys, and what stands for a key that this version doesn't have. */
class EnumsTest {
  enum Currency {
    USD,
    EUR,
    GBP
  }

  enum Level {
    @Tag(number = 1)
    LOW,
    @Tag(number = 2)
    HIGH
  }

  enum Zone {
    @Tag("10")
    NORTH,
    @Tag(value = "20", aliases = "south")
    SOUTH
  }

  enum Status {
    ACTIVE,
    @Unknown
    OTHER
  }

  enum Sign {
    PLUS {
      @Override
      int apply(int n) {
        return n;
      }
    };

    abstract int apply(int n);
  }

  enum Colour {
    @JsonProperty("red")
    @JsonAlias("crimson")
    RED
  }

  record Site(Open<Zone> zone) {}

  record Gauge(Open<Level> level, Map<Open<Level>, Integer> counts) {}

  @Test
  void plainEnumGoesByItsExactName() {
    roundTrip(Currency.class, "'USD'", Currency.USD);
    assertThat(check(Currency.class, "'usd'"))
        .hasOnlyIssue("", UNKNOWN_VALUE)
        .suggesting("USD")
        .expecting("USD", "EUR", "GBP");
    assertThat(check(Currency.class, "0")).hasOnlyIssue("", UNKNOWN_VALUE);
    roundTrip(Sign.class, "'PLUS'", Sign.PLUS);
    assertThat(Sign.PLUS.apply(1)).isEqualTo(1);
  }

  @Test
  void integerKeyIsNoString() {
    roundTrip(Level.class, "2", Level.HIGH);
    assertThat(check(Level.class, "'2'")).hasOnlyIssue("", UNKNOWN_VALUE);
    assertThat(check(Level.class, "'HIGH'")).hasOnlyIssue("", UNKNOWN_VALUE);
    roundTrip(new TypeReference<Map<Level, Level>>() {}, "{'1':2}", Map.of(Level.LOW, Level.HIGH));
  }

  @Test
  void aliasIsReadAndTheKeyIsWritten() throws Exception {
    assertThat(check(Zone.class, "'south'")).hasValue(Zone.SOUTH).isWrittenAs("'20'");
    assertThat(write(Map.of(Zone.NORTH, EnumSet.of(Zone.SOUTH)))).isEqualTo("{'10':['20']}");
    assertThat(write(new EnumMap<>(Map.of(Zone.NORTH, 1)))).isEqualTo("{'10':1}");
  }

  @Test
  void unknownConstantTakesOtherKeysOfItsKind() {
    assertThat(check(Status.class, "'PAUSED'")).hasValue(Status.OTHER).isWrittenAs("'OTHER'");
    assertThat(check(Status.class, "{}")).hasOnlyIssue("", WRONG_TYPE);
  }

  @Test
  void openKeepsAnUnknownKey() {
    roundTrip(Site.class, "{'zone':'30'}", new Site(Open.unknown("30")));
    roundTrip(Site.class, "{'zone':'10'}", new Site(Open.of(Zone.NORTH)));
    assertThat(check(Site.class, "{'zone':30}")).hasOnlyIssue("/zone", UNKNOWN_VALUE);
    Open<Zone> zone =
        Sealant.validator(Cases.DEFAULT.mapper(), Site.class).parse("{\"zone\":\"30\"}").zone();
    assertThat(zone.known()).isEmpty();
    assertThat(zone.raw()).isEqualTo("30");
  }

  @Test
  void openWorksWithIntegersAsAKeyAndAtTheRoot() throws Exception {
    roundTrip(
        Gauge.class,
        "{'level':7,'counts':{'2':1}}",
        new Gauge(Open.unknown(7), Map.of(Open.of(Level.HIGH), 1)));
    roundTrip(new TypeReference<Open<Colour>>() {}, "'red'", Open.of(Colour.RED));
    assertThat(write(List.of(Open.of(Colour.RED), Open.unknown(7), Open.unknown("x"))))
        .isEqualTo("['red',7,'x']");
  }

  @Test
  void keySetOfAMapperHasItsNames() {
    KeySet<Colour> colours = Sealant.keySet(Cases.DEFAULT.mapper(), Colour.class);
    assertThat(colours.keys()).containsExactly("red");
    assertThat(colours.parse("crimson")).isEqualTo(Colour.RED);
    assertThat(KeySet.of(Colour.class).keys()).containsExactly("RED");
  }

  @Test
  void keySetLooksUpBothWays() {
    KeySet<Currency> currencies = KeySet.of(Currency.class);
    assertThat(currencies.parse("USD")).isEqualTo(Currency.USD);
    assertThat(currencies.keyOf(Currency.EUR)).isEqualTo("EUR");
    assertThat(currencies.tryParse("usd")).isEmpty();
    assertThat(currencies.check("usd").issues().get(0).suggestion()).contains("USD");
    assertThatThrownBy(() -> currencies.parse("usd"))
        .isInstanceOf(Panic.class)
        .hasMessageContaining(
            "\"usd\" is not a known Currency. Did you mean \"USD\"? Expected one of: USD, EUR, GBP.");
  }

  @Test
  void keySetComesFromAListOrAMap() {
    assertThat(KeySet.of("b", "a").keys()).containsExactly("b", "a");
    assertThat(KeySet.keysOf(Map.of("http", 80)).parse("http")).isEqualTo("http");
    assertThat(KeySet.entriesOf(Map.of("http", 80)).parse("http")).isEqualTo(80);
    assertThatThrownBy(() -> KeySet.of("a", "a")).isInstanceOf(Panic.class);
  }
}
