package dev.sealant.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Path INTERNAL =
      Manual.ROOT.resolve("core/src/main/java/dev/sealant/internal");

  @Test
  void eachPackageOfCoreImportsOnlyThoseAboveItInTheTable() throws IOException {
    String page = Manual.read("docs/architecture.md");
    List<String> order =
        found("(?m)^\\| `(\\w+)` \\|", page.substring(page.indexOf("## Inside core")));

    try (Stream<Path> files = Files.walk(INTERNAL)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String own = INTERNAL.relativize(file).getName(0).toString();
        assertThat(order).contains(own);
        assertThat(
                found(
                    "import (?:static )?dev\\.sealant\\.internal\\.(\\w+)", Files.readString(file)))
            .as("%s", file)
            .isSubsetOf(order.subList(0, order.indexOf(own) + 1));
      }
    }
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map((MatchResult match) -> match.group(1))
        .toList();
  }
}
