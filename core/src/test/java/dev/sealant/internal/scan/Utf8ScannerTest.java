package dev.sealant.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.internal.token.Source;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Utf8ScannerTest {
  private static final int CASES = Integer.getInteger("sealant.documents", 100) * 200;
  private static final ParserLimits LIMITS = new ParserLimits(10, 1000, 1000, 1 << 20);
  private static final Utf8Table CACHE = Utf8Table.cache();

  /** The text is followed by bytes that would change it if the scanner looked past its end. */
  private static Utf8Scanner over(byte[] text) {
    byte[] padded = new byte[text.length + 20];
    Arrays.fill(padded, (byte) '7');
    System.arraycopy(text, 0, padded, 3, text.length);
    return new Utf8Scanner(padded, 3, text.length, LIMITS, CACHE);
  }

  private static Utf8Scanner over(String text) {
    return over(text.getBytes(UTF_8));
  }

  @Test
  void aNumberGivesTheNearestDoubleEvenBesideATie() {
    Random random = new Random(1);
    for (int i = 0; i < CASES; i++) {
      double some = Math.scalb(1 + random.nextDouble(), random.nextInt(500) - 250);
      BigDecimal tie = new BigDecimal(some).add(new BigDecimal(Math.ulp(some) / 2));
      BigDecimal near = tie.round(new MathContext(1 + random.nextInt(21)));
      long whole = ((1L << 53) + random.nextInt(64)) << random.nextInt(10);
      for (String text :
          List.of(near.toString(), "-" + near.toPlainString(), some + "", whole + "")) {
        double actual = over(text).number();
        if (Double.compare(actual, Double.parseDouble(text)) != 0) {
          assertThat(actual).as(text).isEqualTo(Double.parseDouble(text));
        }
      }
    }
  }

  @Test
  void anIntegerOfAnyLengthIsTakenOrLeftWhole() {
    for (int length = 1; length <= 20; length++) {
      String digits = "98765432109876543210".substring(0, length);
      Utf8Scanner in = over("-" + digits);

      assertThat(in.integer()).isEqualTo(length <= 18 ? -Long.parseLong(digits) : Source.NO_LONG);
      assertThat(in.isFinished()).isEqualTo(length <= 18);
    }
  }

  @Test
  void aStringOfAnyScriptAndLengthIsDecoded() {
    Random random = new Random(1);
    int[] limits = {0x80, 0x100, 0x800, 0xD800, Character.MAX_CODE_POINT + 1};
    for (int i = 0; i < CASES / 10; i++) {
      StringBuilder text = new StringBuilder();
      StringBuilder json = new StringBuilder("\"");
      int limit = limits[random.nextInt(limits.length)];
      for (int length = random.nextInt(150); length > 0; length--) {
        int each = random.nextInt(8) == 0 ? random.nextInt(limit) : 'a' + random.nextInt(26);
        boolean escaped =
            each < ' '
                || each == '"'
                || each == '\\'
                || Character.getType(each) == Character.SURROGATE;
        text.appendCodePoint(each);
        json.append(escaped ? "\\u%04x".formatted(each) : Character.toString(each));
      }

      assertThat(over(json + "\"").string()).isEqualTo(text.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "01",
        "-",
        "1.",
        ".5",
        "1e",
        "1e+",
        "+1",
        "tru",
        "nul",
        "fals",
        "NaN",
        "\"a",
        "\"\\",
        "\"\\x\"",
        "\"\\u12g4\"",
        "\"\t\"",
        "[1,]",
        "[1 2]",
        "[1}",
        "{\"a\"}",
        "{\"a\":1,}",
        "{a:1}",
        "\f1",
        "[[[[[[[[[[[]]]]]]]]]]]"
      })
  void textThatIsNoJsonIsInDoubt(String text) {
    assertThatThrownBy(over(text)::skipValue).isInstanceOf(Doubt.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"80", "c080", "c1bf", "c3", "e09fbf", "eda080", "f08fbfbf", "f4908080", "ff"})
  void bytesThatAreNoCharacterAreInDoubt(String hex) {
    byte[] string = HexFormat.of().parseHex("22" + hex + "22");

    assertThatThrownBy(over(string)::string).isInstanceOf(Doubt.class);
    assertThatThrownBy(over(string)::skipValue).isInstanceOf(Doubt.class);
  }
}
