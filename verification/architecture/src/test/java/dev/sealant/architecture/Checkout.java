package dev.sealant.architecture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The project's own files. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("sealant.root"));

  private Checkout() {}

  static String read(String path) throws IOException {
    return Files.readString(ROOT.resolve(path)).replace("\r\n", "\n");
  }
}
