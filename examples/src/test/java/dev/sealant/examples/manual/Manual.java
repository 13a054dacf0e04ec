package dev.sealant.examples.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The README and the pages under docs. */
final class Manual {
  static final Path ROOT = Path.of(System.getProperty("sealant.root"));

  private Manual() {}

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "SECURITY.md"),
              docs.map(page -> "docs/" + page.getFileName()).sorted())
          .toList();
    }
  }

  static String read(String path) throws IOException {
    return Files.readString(ROOT.resolve(path)).replace("\r\n", "\n");
  }
}
