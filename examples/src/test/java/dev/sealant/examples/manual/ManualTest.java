package dev.sealant.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to code that is compiled and run, and to files that exist. */
class ManualTest {
  private static final Pattern JAVA =
      Pattern.compile("(?:<!-- from: (\\S+) -->\\s*)?```java\\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#\\s]+)[^)]*\\)");

  static List<String> pages() throws IOException {
    return Manual.pages();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachJavaBlockIsAnExcerptOfASourceFile(String page) throws IOException {
    for (Matcher block = JAVA.matcher(Manual.read(page)); block.find(); ) {
      String code = block.group(2);
      assertThat(block.group(1))
          .as("the source of:%n%s", code)
          .isNotNull()
          .contains("/src/")
          .endsWith(".java");
      assertThat(dense(Manual.read(block.group(1))).contains(dense(code)))
          .as("%s has:%n%s", block.group(1), code)
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsToAFile(String page) throws IOException {
    String prose = Manual.read(page).replaceAll("(?s)```.*?```|`[^`\\n]*`", "");
    for (Matcher link = LINK.matcher(prose); link.find(); ) {
      assertThat(Manual.ROOT.resolve(page).resolveSibling(link.group(1))).exists();
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(Manual.read("README.md"))
        .contains(pages().stream().skip(1).map(page -> "(" + page + ")").toList());
  }

  private static String dense(String code) {
    return code.replaceAll("\\s+", "");
  }
}
