package dev.sealant.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A wrong call, a faulty model or an I/O failure: what ends a command with status 2. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] lines;

  /** Line breaks within a line, as in a file's name, are shown escaped. */
  Failure(String... lines) {
    super(String.join("\n", lines));
    this.lines = lines.clone();
  }

  static Failure of(String heading, List<String> details) {
    return new Failure(Stream.concat(Stream.of(heading), details.stream()).toArray(String[]::new));
  }

  static Failure cannot(String verb, String file, IOException cause) {
    String why = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      why = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission denied";
    } else if (cause instanceof FileSystemException system) {
      why = Objects.requireNonNullElse(system.getReason(), "a file is in the way");
    }
    return new Failure("can't " + verb + " " + file + ": " + why + ".");
  }

  /** What an exception that nobody expected says, with its first cause. */
  static String describe(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown.toString() : thrown + "\ncaused by " + cause;
  }

  List<String> lines() {
    return List.of(lines);
  }
}
