package dev.sealant.cli;

import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.cli.Terminal.Style;
import dev.sealant.internal.report.Listing;
import dev.sealant.schema.internal.json.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Prints the outcomes of {@code validate}. */
sealed interface Report {
  /** Finds the offending lines. It is asked only where they are shown. */
  @FunctionalInterface
  interface Source {
    Map<Issue, Excerpt> excerpts(List<Issue> issues) throws IOException;
  }

  void document(String file, Checked<?> checked, Source source) throws IOException;

  /** After a file that is one document. */
  void fileEnded(String file, Checked<?> checked);

  void count(String text, boolean allValid);

  /** For a person: each issue with its line and a marker. */
  record Text(Terminal terminal) implements Report {
    @Override
    public void document(String file, Checked<?> checked, Source source) throws IOException {
      Map<Issue, Excerpt> excerpts =
          checked.isValid() ? Map.of() : source.excerpts(checked.issues());
      for (Issue issue : checked.issues()) {
        String place = issue.line() < 1 ? file : file + ":" + issue.line() + ":" + issue.column();
        terminal.println(
            terminal.styled(Style.BOLD, place + ":") + " " + Visible.text(issue.message()));
        String what = terminal.styled(Style.FAINT, issue.code() + " at " + Listing.pointer(issue));
        Excerpt excerpt = excerpts.get(issue);
        if (excerpt == null) {
          terminal.println("       " + what);
        } else {
          terminal.println(terminal.styled(Style.FAINT, excerpt.margin()) + excerpt.text());
          terminal.println(
              terminal.styled(Style.FAINT, excerpt.indent())
                  + terminal.styled(Style.BAD, excerpt.marker())
                  + " "
                  + what);
        }
        terminal.println("");
      }
    }

    @Override
    public void fileEnded(String file, Checked<?> checked) {
      String verdict = checked.isValid() ? "valid" : Tally.count(checked.issues().size(), "issue");
      count(file + ": " + verdict, checked.isValid());
    }

    @Override
    public void count(String text, boolean allValid) {
      terminal.println(terminal.styled(allValid ? Style.GOOD : Style.BAD, text));
    }
  }

  /** For a program: one line of JSON for each document, and nothing else. */
  record JsonLines(Terminal terminal, Model model, boolean counts) implements Report {
    @Override
    public void document(String file, Checked<?> checked, Source source) {
      List<Map<String, Object>> issues = checked.issues().stream().map(Listing::members).toList();
      String line =
          Json.compact(Json.object("file", file, "valid", checked.isValid(), "issues", issues));
      if (checked instanceof Checked.Valid<?> valid) {
        line = line.substring(0, line.length() - 1) + ",\"value\":" + written(file, valid) + "}";
      }
      terminal.println(Visible.text(line));
    }

    private String written(String file, Checked.Valid<?> valid) {
      try {
        return model.write(valid.value());
      } catch (IOException e) {
        throw new Failure("a valid value of " + file + " can't be written back: " + e.getMessage());
      }
    }

    @Override
    public void fileEnded(String file, Checked<?> checked) {}

    @Override
    public void count(String text, boolean allValid) {
      if (counts) {
        terminal.note(text);
      }
    }
  }
}
