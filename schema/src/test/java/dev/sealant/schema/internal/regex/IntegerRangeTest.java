package dev.sealant.schema.internal.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntegerRangeTest {
  @Test
  void matchesExactlyTheIntegersOfAnyRange() {
    Random random = new Random(1);
    List<Integer> edges = List.of(-1000, -999, -100, -10, -9, -1, 0, 1, 9, 10, 99, 100, 101, 1000);
    Supplier<BigInteger> limit =
        () ->
            random.nextInt(8) == 0
                ? null
                : BigInteger.valueOf(
                    random.nextBoolean()
                        ? edges.get(random.nextInt(edges.size()))
                        : random.nextInt(2400) - 1200);
    for (int i = 0; i < 200; i++) {
      BigInteger min = limit.get();
      BigInteger max = limit.get();
      Predicate<String> pattern =
          Pattern.compile(IntegerRange.pattern(min, max)).asMatchPredicate();
      assertThat(pattern).rejects("", "-", "-0", "00", "012", "+1", "1.0");
      assertThat(IntStream.rangeClosed(-1300, 1300).filter(n -> pattern.test("" + n)).toArray())
          .as("%s to %s", min, max)
          .isEqualTo(
              IntStream.rangeClosed(
                      min == null ? -1300 : min.intValue(), max == null ? 1300 : max.intValue())
                  .toArray());
    }
  }
}
