package dev.sealant.cli;

import java.time.ZoneOffset;
import java.util.Locale;
import java.util.TimeZone;

/**
 * Starts the command line. It exits with 0 for valid or compatible, 1 for not, and 2 for a wrong
 * call, a faulty model or an I/O failure.
 *
 * <pre>{@code
 * java -jar sealant.jar validate Payment.java payment.json
 * }</pre>
 */
public final class Main {
  private Main() {}

  /** Runs one command, and ends the process with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
    Terminal terminal = Terminal.ofProcess();
    // What a model's own code prints must not get into the results.
    System.setOut(System.err);
    System.exit(Commands.run(terminal, FileNames.restore(args)));
  }
}
