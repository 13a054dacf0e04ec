package dev.sealant;

import static dev.sealant.Panic.panic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PanicTest {
  private static int port(Map<String, Integer> settings) {
    return settings.containsKey("port") ? settings.get("port") : panic("no port is set");
  }

  @Test
  void standsAsAnExpressionOfAnyType() {
    assertThat(port(Map.of("port", 80))).isEqualTo(80);
    assertThatThrownBy(() -> port(Map.of()))
        .hasMessage("no port is set")
        .isInstanceOfSatisfying(Panic.class, panic -> assertThat(panic.issues()).isEmpty());
  }

  @Test
  void withoutWordsItSaysThatUnreachableCodeWasReached() {
    assertThatThrownBy(Panic::panic)
        .isInstanceOf(Panic.class)
        .hasMessage("Unreachable code was reached.");
  }

  @Test
  void throwsAThrowableAsItIs() {
    IOException checked = new IOException("disk");
    Error error = new AssertionError("bug");
    assertThatThrownBy(() -> panic(checked)).isSameAs(checked);
    assertThatThrownBy(() -> panic(error)).isSameAs(error);
  }

  @Test
  void listsItsIssues() {
    List<Issue> issues = KeySet.of("red").check("rde").issues();
    Panic panic = new Panic("Colour", issues);
    assertThat(panic.issues()).isEqualTo(issues);
    assertThat(panic).hasMessage("1 issue in Colour:\n  (root): " + issues.get(0).message());
  }
}
