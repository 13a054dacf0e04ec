package dev.sealant.internal.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeysTest {
  /** Every length up to five words, each key the start of the next. */
  private static final List<String> PREFIXES =
      IntStream.rangeClosed(0, 20)
          .mapToObj(n -> "a\0é\uffff😀bcdefghijklmno".substring(0, n))
          .toList();

  /** Looks a key up both ways: as a string, and in the middle of a buffer. */
  private static int find(Keys keys, String key) {
    int index = keys.find(("<<" + key + ">>").toCharArray(), 2, key.length());
    assertThat(keys.find(key)).isEqualTo(index);
    return index;
  }

  @Test
  void keysOfEveryLengthAreFound() {
    Keys keys = new Keys(PREFIXES, false);

    for (String key : PREFIXES) {
      assertThat(find(keys, key)).isEqualTo(key.length());
    }
  }

  @Test
  void oneOtherCharacterAnywhereIsNoMatch() {
    Keys keys = new Keys(PREFIXES, false);

    for (String key : PREFIXES) {
      for (int at = 0; at < key.length(); at++) {
        char[] changed = key.toCharArray();
        changed[at] = (char) (changed[at] ^ 0x100);
        assertThat(find(keys, new String(changed))).isEqualTo(Keys.UNKNOWN);
      }
    }
  }

  @Test
  void runsOfOneCharacterDifferByLength() {
    Keys keys = new Keys(List.of("a", "aaa", "aaaaa", "aaaaaaaaa"), false);

    assertThat(IntStream.rangeClosed(0, 10).map(n -> find(keys, "a".repeat(n))))
        .containsExactly(-1, 0, -1, 1, -1, 2, -1, -1, -1, 3, -1);
  }

  @Test
  void theFirstOfARepeatedKeyCounts() {
    assertThat(find(new Keys(List.of("x", "card", "card"), false), "card")).isEqualTo(1);
  }

  @Test
  void onlyAsciiLettersLoseTheirCase() {
    Keys keys = new Keys(List.of("Bank_Transfer", "é"), true);

    assertThat(find(keys, "bANK_tRANSFER")).isZero();
    assertThat(find(keys, "É")).isEqualTo(Keys.UNKNOWN);
  }
}
