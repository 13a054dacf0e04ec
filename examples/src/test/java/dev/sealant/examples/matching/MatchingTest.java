package dev.sealant.examples.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Naming;
import dev.sealant.Tagged;
import dev.sealant.match.Match;
import dev.sealant.match.Variants;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of the manual's page on matching. */
class MatchingTest {
  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface Auth {}

  record Anonymous() implements Auth {}

  record SignedIn(String user) implements Auth {}

  record Locked(int minutes) implements Auth {}

  enum Status {
    OK,
    NOT_FOUND,
    SERVER_ERROR
  }

  sealed interface Result<O, E> {}

  record Ok<O, E>(O value) implements Result<O, E> {}

  record Err<O, E>(E error) implements Result<O, E> {}

  @Test
  void matchesASealedType() {
    Function<Auth, String> greeting =
        Match.on(Auth.class, String.class)
            .when(SignedIn.class, in -> "Hello, " + in.user())
            .when(Locked.class, locked -> locked.minutes() > 60, locked -> "Call us")
            .when(Locked.class, locked -> "Wait " + locked.minutes() + " minutes")
            .when(Anonymous.class, "Please sign in")
            .exhaustive();

    assertThat(
            Stream.<Auth>of(new SignedIn("guest"), new Locked(90), new Locked(5), new Anonymous())
                .map(greeting))
        .containsExactly("Hello, guest", "Call us", "Wait 5 minutes", "Please sign in");
  }

  @Test
  void namesEveryFault() {
    assertThatThrownBy(
            () ->
                Match.on(Auth.class, String.class)
                    .when(Locked.class, "a")
                    .when(Locked.class, "b")
                    .exhaustive())
        .hasMessage(
            """
            2 faults in the match on Auth:
              There is already a case for Locked.
              There is no case for Anonymous, SignedIn.""");
  }

  @Test
  void matchesHttpStatuses() {
    Function<Status, Integer> code =
        Match.on(Status.class, Integer.class)
            .withResults(Map.of(Status.OK, 200, Status.NOT_FOUND, 404, Status.SERVER_ERROR, 500))
            .exhaustive();

    Function<Integer, String> reason =
        Match.on(Integer.class, String.class)
            .when(200, "OK")
            .when(404, "Not Found")
            .when(status -> status >= 500, "Server Error")
            .otherwise(status -> "Status " + status);

    assertThat(Stream.of(Status.values()).map(code).map(reason))
        .containsExactly("OK", "Not Found", "Server Error");
    assertThat(reason.apply(418)).isEqualTo("Status 418");
  }

  @Test
  void gradesOneScore() {
    int score = 84;
    String grade =
        Match.value(score, String.class)
            .when(n -> n >= 90, "A")
            .when(n -> n >= 80, "B")
            .when(n -> n >= 70, "C")
            .otherwise("F");

    assertThat(grade).isEqualTo("B");
  }

  @Test
  void matchesAGenericType() {
    Function<Result<Integer, String>, Integer> orZero =
        Match.<Result<Integer, String>, Integer>on(Result.class)
            .whenGeneric(Ok.class, (Ok<Integer, String> ok) -> ok.value())
            .whenGeneric(Err.class, (Err<Integer, String> err) -> 0)
            .exhaustive();

    assertThat(orZero.apply(new Ok<>(7))).isEqualTo(7);
    assertThat(orZero.apply(new Err<>("no"))).isZero();
  }

  @Test
  void narrowsAnAuthState() {
    Auth auth = new SignedIn("guest");
    assertThat(Variants.tagOf(auth)).isEqualTo("signed_in");
    assertThat(Variants.tagsOf(Auth.class)).containsExactly("anonymous", "signed_in", "locked");
    assertThat(Variants.tryAs(auth, "signed_in")).contains(auth);
    assertThat(Variants.as(auth, SignedIn.class).user()).isEqualTo("guest");
    assertThatThrownBy(() -> Variants.as(auth, "locked"))
        .hasMessage("Expected \"locked\", found \"signed_in\".");

    List<Auth> sessions = List.of(auth, new Locked(5), new Anonymous());
    List<Locked> locked = sessions.stream().flatMap(Variants.only(Locked.class)).toList();
    assertThat(locked).containsExactly(new Locked(5));
  }
}
