package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.DUPLICATE_FIELD;
import static dev.sealant.jackson.suite.Cases.check;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A record with more components than one word has bits to mark them with. */
class WideRecordTest {
  sealed interface Row {}

  record Wide(
      int c0,
      String c1,
      long c2,
      double c3,
      int c4,
      String c5,
      long c6,
      double c7,
      int c8,
      String c9,
      long c10,
      double c11,
      int c12,
      String c13,
      long c14,
      double c15,
      int c16,
      String c17,
      long c18,
      double c19,
      int c20,
      String c21,
      long c22,
      double c23,
      int c24,
      String c25,
      long c26,
      double c27,
      int c28,
      String c29,
      long c30,
      double c31,
      int c32,
      String c33,
      long c34,
      double c35,
      int c36,
      String c37,
      long c38,
      double c39,
      int c40,
      String c41,
      long c42,
      double c43,
      int c44,
      String c45,
      long c46,
      double c47,
      int c48,
      String c49,
      long c50,
      double c51,
      int c52,
      String c53,
      long c54,
      double c55,
      int c56,
      String c57,
      long c58,
      double c59,
      int c60,
      String c61,
      long c62,
      double c63,
      int c64,
      String c65,
      long c66,
      double c67,
      int c68,
      String c69)
      implements Row {}

  private static String wide(String last) {
    return IntStream.range(0, 69)
        .mapToObj(i -> "'c" + i + "':" + List.of(i, "'" + i + "'", i, i + ".5").get(i % 4) + ",")
        .collect(Collectors.joining("", "{'type':'Wide',", last + "}"));
  }

  @Test
  void everyComponentKeepsItsPlace() {
    assertThat(check(Row.class, wide("'c69':'z'"))).isWrittenAs(wide("'c69':'z'"));
  }

  @Test
  void lateComponentsAreTrackedLikeEarlyOnes() {
    assertThat(check(Row.class, wide("'c69':'z','c69':'z'"))).hasOnlyIssue("/c69", DUPLICATE_FIELD);
    assertThat(
            check(Row.class, wide("'c69':'z'").replace("'c64':64,", "").replace("'c1':'1',", "")))
        .hasIssues("/c1 missing_field", "/c64 missing_field");
  }
}
