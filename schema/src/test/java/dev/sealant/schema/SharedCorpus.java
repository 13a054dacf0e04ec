package dev.sealant.schema;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds other people's schemas and documents, which are kept outside the project. */
public final class SharedCorpus {
  private SharedCorpus() {}

  /** The folder of one set. The test is skipped where there is no corpus. */
  public static Path set(String name) {
    Path beside = Path.of(System.getProperty("sealant.root", ".."), "../shared/corpus");
    Path corpus = Path.of(System.getProperty("sealant.corpus", beside.toString())).normalize();
    assumeTrue(
        Files.isDirectory(corpus),
        "There is no corpus at " + corpus + "; name its folder with -Dsealant.corpus.");
    return corpus.resolve(name);
  }

  /** What is directly in a folder, in order; nothing if there is no such folder. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
