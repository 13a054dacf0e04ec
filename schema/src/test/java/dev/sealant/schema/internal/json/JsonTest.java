package dev.sealant.schema.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  @Test
  void keepsOrderDigitsAndAwkwardCharacters() {
    String text =
        "{\"b\":[1.10,1E+400,null,true],\"a\":\"\\\"\\\\\\n\\u0000\\ud800\\u2028é\",\"c\":{}}";
    assertThat(Json.compact(Json.parse(text))).isEqualTo(text);
    assertThat(Json.parse(Json.pretty(Json.parse(text)))).isEqualTo(Json.parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "1 2", "{\"a\":1,\"a\":2}", "[1,]"})
  void refusesWhatIsNotOneValue(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.parse(text))
        .withMessageStartingWith("Malformed JSON at line 1");
  }
}
