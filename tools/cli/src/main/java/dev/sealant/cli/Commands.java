package dev.sealant.cli;

import dev.sealant.Panic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns every way in which it can end into a status. */
@Command(
    name = "sealant",
    description = "Checks JSON against Java models, exports their schemas and compares versions.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    synopsisSubcommandLabel = "COMMAND",
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Valid, up to date or compatible.",
      "1:Not valid, stale or not compatible.",
      "2:A wrong call, a faulty model, or a file that can't be read or written."
    })
final class Commands {
  static final int YES = 0;
  static final int NO = 1;
  static final int FAILED = 2;

  private Commands() {}

  static int run(Terminal terminal, String... args) {
    try {
      int status = dispatch(terminal, args);
      terminal.flush();
      return status;
    } catch (ParameterException e) {
      terminal.error(usage(e));
    } catch (Terminal.Closed e) {
      terminal.error(e.isBrokenPipe() ? List.of() : List.of(String.valueOf(e.getMessage())));
    } catch (Failure e) {
      terminal.error(e.lines());
    } catch (Panic e) {
      terminal.error(String.valueOf(e.getMessage()).lines().toList());
    } catch (OutOfMemoryError e) {
      terminal.error(
          List.of(
              "out of memory. Check JSON Lines with --lines, or give Java more memory"
                  + " (SEALANT_JAVA_OPTS=-Xmx4g)."));
    } catch (Exception | Error e) {
      // A model is code, and may throw anything. Left alone, Java would exit with 1, for "invalid".
      terminal.error(Failure.describe(e).lines().toList());
    }
    return FAILED;
  }

  private static int dispatch(Terminal terminal, String[] args) throws Exception {
    CommandLine line =
        new CommandLine(new Commands())
            .addSubcommand(new ValidateCommand(terminal))
            .addSubcommand(new SchemaCommand(terminal))
            .addSubcommand(new DiffCommand(terminal))
            .addSubcommand(new ExplainCommand(terminal))
            .addSubcommand(new GenerateCommand(terminal))
            .setCaseInsensitiveEnumValuesAllowed(true)
            // A file's name may start with "@".
            .setExpandAtFiles(false);
    List<CommandLine> called = line.parseArgs(args).asCommandLineList();
    for (CommandLine each : called) {
      if (each.isUsageHelpRequested()) {
        terminal.print(each.getUsageMessage(terminal.hasColour() ? Ansi.ON : Ansi.OFF));
        return YES;
      } else if (each.isVersionHelpRequested()) {
        String version = Main.class.getPackage().getImplementationVersion();
        terminal.println("sealant " + Objects.requireNonNullElse(version, "(not packaged)"));
        return YES;
      }
    }
    if (called.get(called.size() - 1).getCommand() instanceof Callable<?> command) {
      return (Integer) command.call();
    }
    throw new ParameterException(
        line, "Name a command: validate, schema, diff, explain or generate.");
  }

  private static List<String> usage(ParameterException wrong) {
    List<String> lines = new ArrayList<>(List.of(String.valueOf(wrong.getMessage())));
    if (wrong instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      lines.add("Did you mean " + unmatched.getSuggestions().get(0) + "?");
    }
    lines.add("See " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return lines;
  }
}
