package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial in a shell, and expects what the page shows. */
class TutorialTest {
  @TempDir Path folder;

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("```" + language + "\\n(.*?)```", Pattern.DOTALL)
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void eachCommandPrintsWhatThePageShows() throws Exception {
    String page = Files.readString(Run.ROOT.resolve("docs/tutorial.md"));
    Run.write(folder, "Delivery.java", blocks(page, "java").get(0));
    assertThat(blocks(page, "console")).hasSize(4);
    for (String block : blocks(page, "console")) {
      String commands =
          block
              .lines()
              .filter(line -> line.startsWith("$ "))
              .map(line -> line.substring(2))
              .collect(Collectors.joining("\n"));
      String shown =
          block.lines().filter(line -> !line.startsWith("$ ")).collect(Collectors.joining("\n"));
      assertThat(Run.shell(folder, "exec 2>&1\n" + commands).out().strip())
          .isEqualTo(shown.strip());
    }
  }
}
