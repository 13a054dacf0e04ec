package dev.sealant.springtests.hotel;

import static dev.sealant.springtests.hotel.Hotels.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.springtests.Server;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The hotel's service with Sealant fully on: with its own advice, and without one. */
class EveryFaultTest {
  private static Hotels hotels;
  private static Server advised;
  private static Server plain;

  @BeforeAll
  static void start() {
    hotels = new Hotels();
    advised = Hotels.advised();
    plain = hotels.start(false);
  }

  @AfterAll
  static void stop() {

    plain.close();
    hotels.close();
  }

  static List<Server> servers() {
    return List.of(advised, plain);
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("servers")
  void bodyWithEightFaultsListsEightInTheRequestsLanguage(Server server) {
    assertThat(server.post("/bookings", Hotels.EIGHT_FAULTS, "de").errors())
        .containsExactlyInAnyOrder(
            "/guest_name constraint: darf nicht leer sein",
            "/email constraint: ist keine E-Mail-Adresse",
            "/guests constraint: muss größer-gleich 1 sein",
            "/tier unknown_value: \"GLOD\" ist unbekannt.",
            "/card_number constraint: ist keine Kartennummer",
            "/stay constraint: muss nach dem Beginn enden",
            "/stay/room_code constraint: ist keines unserer Zimmer",
            "/extras/0/days constraint: muss größer als 0 sein");
    assertThat(server.post("/bookings", Hotels.EIGHT_FAULTS, "en").errors())
        .hasSize(8)
        .contains(
            "/guest_name constraint: must not be blank",
            "/stay/room_code constraint: is no room of ours");
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("servers")
  void violationsAloneAreListedTheSameWay(Server server) {
    String readable =
        Hotels.EIGHT_FAULTS.replace("GLOD", "GOLD").replace("\"days\":0", "\"days\":1");

    assertThat(server.post("/bookings", readable, "de").errors())
        .hasSize(6)
        .isSubsetOf(server.post("/bookings", Hotels.EIGHT_FAULTS, "de").errors());
  }

  @Test
  void ownAdviceKeepsItsWordsAndSealantsAreTranslated() {
    assertThat(advised.post("/bookings", Hotels.EIGHT_FAULTS, "de").at("detail"))
        .asString()
        .startsWith("Failed to read");
    assertThat(plain.post("/bookings", Hotels.EIGHT_FAULTS, "de").at("detail"))
        .isEqualTo("8 Fehler in der Anfrage.");
  }

  @Test
  void springsOwnValidatorsAndParameterConstraintsAreListedToo() {
    assertThat(plain.post("/stays", json("{'room_code':'A13'}")).errors())
        .containsExactly("/room_code constraint: is closed");
    assertThat(plain.post("/groups?min-size=0", json("[{},{'room_code':'Z'}]")).errors())
        .containsExactly(
            "min-size constraint: must be greater than or equal to 1",
            "/1/room_code constraint: is no room of ours");
    assertThat(plain.post("/groups?min-size=1", json("[{'to':1.5},{'room_code':'Z'}]")).errors())
        .map(error -> error.substring(0, error.indexOf(' ')))
        .containsExactly("/0/to", "/1/room_code");
  }

  @Test
  void errorHasItsRuleAndArguments() {
    assertThat(plain.post("/extras", json("[{'kind':'parking','number_plate':'B'}]")).body())
        .contains("\"rule\":\"size.min\",\"arguments\":{\"min\":2");
  }

  @Test
  void jacksonsOwnFaultsAreAllListedToo() {
    assertThat(
            plain
                .post(
                    "/bookings",
                    json(
                        "{'guest_name':[],'guests':'many','stay':{'from':'soon','room_code':'Z'},'extras':[{'kind':'spa'},{'kind':'parking'}],'tier':7}"))
                .errors())
        .map(error -> error.substring(0, error.indexOf(':')))
        .containsExactly(
            "/guest_name wrong_type",
            "/guests wrong_type",
            "/stay/from wrong_type",
            "/extras/0/kind unknown_tag",
            "/extras/1/number_plate missing_field",
            "/tier unknown_value",
            "/stay/room_code constraint");
  }

  @Test
  void onlyTheGroupsThatAreAskedForAreChecked() {
    String parking = json("{'kind':'parking','number_plate':%s}");

    assertThat(plain.post("/drafts", parking.formatted("\"B\"")).status()).isEqualTo(200);
    assertThat(plain.post("/drafts", parking.formatted("\"far too long\"")).errors())
        .containsExactly("/number_plate constraint: size must be between 0 and 8");
    assertThat(plain.post("/drafts", parking.formatted("5")).errors())
        .singleElement()
        .asString()
        .startsWith("/number_plate wrong_type");
    assertThat(plain.post("/extras", "[" + parking.formatted("\"far too long\"") + "]").status())
        .isEqualTo(200);
    assertThat(plain.post("/extras", "[" + parking.formatted("\"B\"") + "]").status())
        .as("the default group is back")
        .isEqualTo(400);
  }

  @Test
  void largeBodyIsReadAgainOnlyAFewTimesAndSaysSo() {
    String stays = json("[" + "{'from':1.5},".repeat(15_000) + "{}]");

    assertThat(plain.post("/groups?min-size=1", stays).errors())
        .hasSizeBetween(10, 20)
        .last()
        .asString()
        .contains("limit: the input is too large to look for more issues");
  }

  @Test
  void bodyTooLargeToKeepStillGetsItsFirstIssues() {
    String padded =
        Hotels.EIGHT_FAULTS.replace("nobody", "n".repeat(Server.MVC ? 1 << 20 : 1 << 17));

    assertThat(plain.post("/bookings", padded).errors())
        .anyMatch(error -> error.startsWith("/tier unknown_value"));
  }
}
