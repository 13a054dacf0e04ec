package dev.sealant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeySetTest {
  enum Currency {
    USD,
    EUR,
    @Tag(value = "GBP", aliases = "UKP")
    POUND
  }

  enum Clash {
    A,
    @Tag("A")
    B
  }

  private final KeySet<Currency> currencies = KeySet.of(Currency.class);

  @Test
  void anEnumsKeysAreItsTagsOrElseItsNames() {
    assertThat(currencies.keys()).containsExactly("USD", "EUR", "GBP");
    assertThat(currencies.values()).containsExactly(Currency.values());
    assertThat(currencies.parse("UKP")).isEqualTo(Currency.POUND);
    assertThat(currencies.keyOf(Currency.POUND)).isEqualTo("GBP");
    assertThat(currencies.contains("POUND")).isFalse();
  }

  @Test
  void nothingIsTrimmedFoldedOrReadByOrdinal() {
    assertThat(Stream.of("usd", " USD", "0", "").map(currencies::tryParse))
        .allMatch(Optional::isEmpty);
    assertThat(currencies.tryParse("USD")).contains(Currency.USD);
  }

  @Test
  void aWrongKeyListsTheKeysAndSuggestsTheNearest() {
    Issue issue = currencies.check("usd").issues().get(0);
    assertThat(issue.code()).isEqualTo(Issue.Code.UNKNOWN_VALUE);
    assertThat(issue.expected()).containsExactly("USD", "EUR", "GBP");
    assertThat(issue.suggestion()).contains("USD");
    assertThat(issue.line()).isEqualTo(-1);
    assertThat(currencies.check("yen").issues().get(0).suggestion()).isEmpty();
    assertThatThrownBy(() -> currencies.parse("usd"))
        .isInstanceOfSatisfying(
            Panic.class, panic -> assertThat(panic.issues()).containsExactly(issue))
        .hasMessageContaining("\"usd\" is not a known Currency. Did you mean \"USD\"?");
  }

  @Test
  void aMapsKeysAreTakenAsTheyAreNow() {
    Map<String, Integer> ports = new LinkedHashMap<>(Map.of("http", 80));
    KeySet<String> names = KeySet.keysOf(ports);
    KeySet<Integer> numbers = KeySet.entriesOf(ports);
    ports.put("ssh", 22);
    assertThat(names.keys()).containsExactly("http");
    assertThat(numbers.parse("http")).isEqualTo(80);
    assertThatThrownBy(() -> numbers.keyOf(22)).hasMessage("\"22\" has no key in this key set.");
  }

  @Test
  void aKeyTwiceIsAPanic() {
    assertThatThrownBy(() -> KeySet.of("a", "b", "a"))
        .hasMessage("The key \"a\" is in this key set twice.");
    assertThatThrownBy(() -> KeySet.numbered("a", "a"))
        .hasMessage("The key \"a\" is in this key set twice.");
    assertThatThrownBy(() -> KeySet.of(Clash.class))
        .hasMessage("The key \"A\" is in this key set twice.");
  }

  @Test
  void keysAreNumberedInTurn() {
    assertThat(KeySet.numbered("low", "mid", "high").values()).containsExactly(0, 1, 2);
    assertThat(KeySet.numbered(-1, List.of("down", "still")).keyOf(0)).isEqualTo("still");
    assertThat(KeySet.numbered(Integer.MAX_VALUE, List.of("a")).parse("a"))
        .isEqualTo(Integer.MAX_VALUE);
    assertThatThrownBy(() -> KeySet.numbered(Integer.MAX_VALUE, List.of("a", "b")))
        .hasMessage("2 numbers from 2147483647 go past the greatest int.");
  }

  @Test
  void keysNumberedByHandAreInTheOrderOfTheirNumbers() {
    assertThat(KeySet.numbered(Map.of("gone", 410, "ok", 200, "moved", 301)).keys())
        .containsExactly("ok", "moved", "gone");
    assertThatThrownBy(() -> KeySet.numbered(Map.of("a", 1, "b", 1)))
        .hasMessage("The keys \"a\" and \"b\" have the same number, 1.");
  }

  @Test
  void aDescriptionBelongsToOneKeyOfANewSet() {
    KeySet<Currency> described = currencies.describe("UKP", "Sterling").named("Money");
    assertThat(described.descriptionOf("GBP")).contains("Sterling");
    assertThat(described.descriptionOf("USD")).isEmpty();
    assertThat(currencies.descriptionOf("GBP")).isEmpty();
    assertThatThrownBy(() -> currencies.describe("EUE", "Euro"))
        .hasMessage(
            "\"EUE\" is not a key of this key set. Did you mean \"EUR\"? Expected one of: \"USD\", \"EUR\", \"GBP\".");
  }

  @Test
  void survivesSerialization() throws Exception {
    KeySet<Currency> described = currencies.describe("USD", "Dollar");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(described);
    }
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(described)
        .isNotEqualTo(currencies);
  }
}
