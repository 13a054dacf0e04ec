package dev.sealant.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The three standard streams. Output is UTF-8, with {@code \n}, wherever it runs. */
final class Terminal {
  /** Standard output can't be written to any more. */
  static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Closed(IOException cause) {
      super("can't write the output: " + cause.getMessage() + ".", cause);
    }

    /** Whether the reader has merely seen enough, as {@code head} does. */
    boolean isBrokenPipe() {
      return String.valueOf(getMessage()).contains("Broken pipe");
    }
  }

  enum Style {
    BOLD("1"),
    FAINT("2"),
    BAD("1;31"),
    GOOD("32"),
    UNSURE("1;33");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  /** Which of the output streams a person is watching. */
  record Screen(boolean out, boolean err, boolean colour) {
    static final Screen NONE = new Screen(false, false, false);
  }

  private static final String CLEAR_LINE = "\r\u001b[K";

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final Screen screen;
  private boolean showsProgress;
  private boolean inputTaken;

  Terminal(InputStream in, OutputStream out, OutputStream err, Screen screen) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    this.err =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8)));
    this.screen = screen;
  }

  static Terminal ofProcess() {
    String told = System.getProperty("sealant.terminals");
    String terminals = told != null ? told : hasConsole() ? "out,err" : "";
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    boolean colour = capable && Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        new Screen(terminals.contains("out"), capable && terminals.contains("err"), colour));
  }

  /** From Java 22 there can be a console without a terminal, and a method that says so. */
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return Objects.nonNull(console)
          && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  InputStream takeInput() {
    if (inputTaken) {
      throw new Failure("standard input (-) can be read only once.");
    }
    inputTaken = true;
    return in;
  }

  boolean isWatched() {
    return screen.out();
  }

  boolean hasColour() {
    return screen.out() && screen.colour();
  }

  /** Anyone's text, made safe to print and then styled. */
  String styled(Style style, String text) {
    String safe = Visible.text(text);
    return hasColour() ? "\u001b[" + style.code + "m" + safe + "\u001b[0m" : safe;
  }

  /** Writes text that is already safe. */
  void print(String text) {
    clearProgress();
    try {
      out.write(text);
    } catch (IOException e) {
      throw new Closed(e);
    }
  }

  void println(String text) {
    print(text);
    print("\n");
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new Closed(e);
    }
  }

  /** Writes anyone's text to standard error, after the results so far. */
  void note(String line) {
    flush();
    toError(line);
  }

  void error(List<String> lines) {
    try {
      out.flush();
    } catch (IOException e) {
      // The status is a failure already, and the first cause is the one to tell.
    }
    for (int i = 0; i < lines.size(); i++) {
      toError((i == 0 ? "sealant: " : "") + lines.get(i));
    }
  }

  private void toError(String line) {
    clearProgress();
    err.append(Visible.text(line)).append('\n').flush();
  }

  /** Shows a line that the next output replaces, if someone is watching. */
  void progress(String line) {
    if (screen.err()) {
      flush();
      err.append(CLEAR_LINE).append(Visible.text(line)).flush();
      showsProgress = true;
    }
  }

  private void clearProgress() {
    if (showsProgress) {
      err.append(CLEAR_LINE).flush();
      showsProgress = false;
    }
  }
}
