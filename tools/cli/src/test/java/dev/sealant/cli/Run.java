package dev.sealant.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command line, and all that it printed. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("sealant.root"));

  /** A model without a package, whose types aren't public. */
  static final String JOB =
      """
      import dev.sealant.*;
      sealed interface Job {
        @Tag("print") record Print(int pages, java.util.Optional<String> note) implements Job {}
        @Tag("scan") record Scan(int dpi) implements Job {}
      }
      """;

  /**
   * Runs in this process. Arguments name files in a folder as {@code ~/name}, and so does the
   * output.
   */
  static Run in(Path folder, InputStream input, Terminal.Screen screen, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] full =
        Stream.of(args).map(arg -> arg.replace("~/", folder + "/")).toArray(String[]::new);
    int status = Commands.run(new Terminal(input, out, err, screen), full);
    return new Run(
        status,
        out.toString(StandardCharsets.UTF_8).replace(folder + "/", ""),
        err.toString(StandardCharsets.UTF_8).replace(folder + "/", ""));
  }

  static Run in(Path folder, String... args) {
    return in(folder, InputStream.nullInputStream(), Terminal.Screen.NONE, args);
  }

  /** Runs a shell script, in which {@code sealant} starts the main class in a new Java. */
  static Run shell(Path folder, String script) throws IOException, InterruptedException {
    String function =
        "sealant() { \"$JAVA\" -XX:TieredStopAtLevel=1 $OPTIONS dev.sealant.cli.Main \"$@\"; }\n";
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", function + script)
            .directory(folder.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("ROOT", ROOT.toString());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  static Path write(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
