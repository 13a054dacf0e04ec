package dev.sealant.cli;

import dev.sealant.Checked;
import dev.sealant.Issue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sealant validate}: checks documents against a model. */
@Command(
    name = "validate",
    description = "Checks JSON files against a model, and shows every issue.")
final class ValidateCommand implements Callable<Integer> {
  private static final long PROGRESS_NANOS = 100_000_000;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description =
          "A .java file, a class name with --classpath, or a JSON Schema or OpenAPI file.")
  private String modelName = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A JSON file, or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Mixin private ModelOptions options = new ModelOptions();

  @Mixin private SchemaOptions schemas = new SchemaOptions();

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "With json, one line for each document: its issues, or its value written back.")
  private Format format = Format.TEXT;

  @Option(
      names = "--lines",
      description = "Each line is a document (JSON Lines), checked as it comes.")
  private boolean lines;

  private final Terminal terminal;
  private final Tally total = new Tally();
  private long lastProgress = System.nanoTime() - PROGRESS_NANOS;

  ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Model model = options.load(new Input(modelName, terminal));
    if (model instanceof Model.Schema schema) {
      options.requireNone();
      schema.load(schemas.builder(List.of()), options.type());
    } else {
      schemas.requireNone();
    }
    Report report =
        format == Format.TEXT
            ? new Report.Text(terminal)
            : new Report.JsonLines(terminal, model, lines);
    int failed = 0;
    for (String name : files) {
      try {
        check(new Input(name, terminal), model, report);
      } catch (Failure e) {
        terminal.error(e.lines());
        failed++;
      }
    }
    if (files.size() > 1) {
      String unchecked = failed == 0 ? "" : "; " + Tally.count(failed, "file") + " failed";
      report.count(
          total.describe(lines ? "line" : "file") + unchecked, total.allValid() && failed == 0);
    }
    return failed > 0 ? Commands.FAILED : total.allValid() ? Commands.YES : Commands.NO;
  }

  private void check(Input file, Model model, Report report) {
    try (InputStream in = file.open()) {
      if (lines) {
        checkLines(file, in, model, report);
      } else {
        checkWhole(file, in, model, report);
      }
    } catch (IOException e) {
      throw Failure.cannot("read", file.name(), e);
    } catch (UncheckedIOException e) {
      throw Failure.cannot("read", file.name(), Objects.requireNonNull(e.getCause()));
    }
  }

  private void checkWhole(Input file, InputStream in, Model model, Report report)
      throws IOException {
    Recording recording = file.isRegular() ? null : new Recording(in);
    Checked<?> checked = model.check(recording == null ? in : recording);
    report.document(
        file.name(),
        checked,
        recording == null ? issues -> reread(file, issues) : recording::excerpts);
    report.fileEnded(file.name(), checked);
    total.add(checked);
  }

  private static Map<Issue, Excerpt> reread(Input file, List<Issue> issues) throws IOException {
    try (InputStream again = file.open()) {
      return Excerpts.of(issues, again, 1, true);
    }
  }

  private void checkLines(Input file, InputStream in, Model model, Report report)
      throws IOException {
    // Results are flushed before each wait for input, so that a live log can be followed.
    LineFeed feed = new LineFeed(in, terminal::flush);
    long size = file.isRegular() ? Files.size(file.path()) : 0;
    Tally tally = new Tally();
    model.checkLines(
        feed,
        checked -> {
          try {
            report.document(file.name(), checked, feed::excerpts);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          tally.add(checked);
          total.add(checked);
          showProgress(tally, feed.offset(), size);
        });
    report.count(file.name() + ": " + tally.describe("line"), tally.allValid());
    if (tally.looksLikeOneDocument()) {
      terminal.note(
          "If " + file.name() + " is one document over several lines, leave out --lines.");
    }
  }

  private void showProgress(Tally tally, long done, long size) {
    long now = System.nanoTime();
    if (now - lastProgress >= PROGRESS_NANOS) {
      lastProgress = now;
      terminal.progress((size > 0 ? 100 * done / size + "%, " : "") + tally.describe("line"));
    }
  }
}
