package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.service.Currency;
import org.junit.jupiter.api.Test;
import org.springframework.core.convert.ConversionService;

class ParameterTest {
  private final Server server = Server.standard();

  @Test
  void enumsAreReadByTheirWireKeys() {
    assertThat(server.get("/limit?currency=gbp").body())
        .isEqualTo("{\"currency\":\"gbp\",\"amount\":80000}");
    assertThat(server.get("/levels/2").body()).isEqualTo("HIGH");
    assertThat(server.get("/currencies?of=eur,gbp").body()).isEqualTo("[EURO, POUND] DOLLAR");
    assertThat(server.get("/filter?currency=eur&level=1").body())
        .isEqualTo("Filter[currency=EURO, level=LOW]");
    assertThat(server.get("/open?currency=eur").body()).isEqualTo("EURO");
    assertThat(server.get("/open?currency=chf").body()).isEqualTo("unknown(chf)");
  }

  @Test
  void badQueryEnumGetsTheSameSuggestionAsInABody() {
    String message =
        "unknown_value: \"EUR\" is not a known Currency. Did you mean \"eur\"? Expected one of: eur, gbp, usd.";

    assertThat(server.get("/limit?currency=EUR").errors()).containsExactly("currency " + message);
    assertThat(
            server
                .post(
                    "/payments",
                    """
        [{"type":"card","last4":"4242","amount":1,"currency":"EUR"}]""")
                .errors())
        .containsExactly("/0/currency " + message);
  }

  @Test
  void nameOfAJavaConstantIsTakenUnlessItIsAnothersKey() {
    assertThat(server.get("/limit?currency=POUND").body())
        .isEqualTo(server.get("/limit?currency=gbp").body());
    assertThat(server.get("/currencies?of=eur&of=POUND").body()).isEqualTo("[EURO, POUND] DOLLAR");
    assertThat(server.get("/levels/LOW").body()).isEqualTo("LOW");
    assertThat(server.get("/open?currency=EURO").body()).isEqualTo("EURO");
    assertThat(server.get("/side").body()).as("a default by name").isEqualTo("PORT");
    assertThat(server.get("/side?is=STARBOARD").body()).isEqualTo("PORT");
    assertThat(server.get("/limit?currency=euro").errors())
        .singleElement()
        .asString()
        .startsWith("currency unknown_value");
  }

  @Test
  void optionalEnumHasTheMappersNames() {
    assertThat(server.get("/colour?is=B").body()).isEqualTo("Optional[BLUE]");
    assertThat(server.get("/colour?is=").body()).isEqualTo("Optional.empty");
    assertThat(server.get("/colour?is=GREEN").errors())
        .singleElement()
        .asString()
        .endsWith("R, B.");
  }

  @Test
  void unknownNumberInAPathListsTheKeys() {
    assertThat(server.get("/levels/3").errors())
        .singleElement()
        .asString()
        .startsWith("level unknown_value")
        .endsWith("1, 2.");
  }

  @Test
  void commandObjectGetsAnErrorForEachParameter() {
    assertThat(server.get("/filter?currency=eru&level=7").errors())
        .map(error -> error.substring(0, error.indexOf(':')))
        .containsExactly("currency unknown_value", "level unknown_value");
  }

  @Test
  void ownConverterAndFrameworkEnumAreLeftAlone() {
    assertThat(server.get("/other?size=s&status=NOT_FOUND&count=1").body())
        .isEqualTo("SMALL 404 1");
  }

  @Test
  void enumsAreFormattedByTheirWireKeys() {
    ConversionService conversions =
        server.context.getBean(
            Server.MVC ? "mvcConversionService" : "webFluxConversionService",
            ConversionService.class);

    assertThat(conversions.convert(Currency.POUND, String.class)).isEqualTo("gbp");
    assertThat(conversions.convert(Application.Level.HIGH, String.class)).isEqualTo("2");
  }
}
