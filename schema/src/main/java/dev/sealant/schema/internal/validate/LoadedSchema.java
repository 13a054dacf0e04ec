package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A schema that is ready to check documents. It is immutable. */
public final class LoadedSchema {
  private static final int MOST_ISSUES = 100;

  private final Subschema root;
  private final Everit everit;

  private LoadedSchema(Function<SchemaFiles, SchemaFiles.Place> source) {
    SchemaFiles files = new SchemaFiles();
    List<Subschema> all = Linker.link(files, source.apply(files));
    this.root = all.get(0);
    this.everit = new Everit(all);
  }

  public static LoadedSchema of(String json) {
    return new LoadedSchema(files -> files.add(json, null, ""));
  }

  public static LoadedSchema of(Path file) {
    return new LoadedSchema(files -> files.add(file, ""));
  }

  public List<Issue> check(String json) {
    String text = json.startsWith("\uFEFF") ? json.substring(1) : json;
    return check(factory -> factory.createParser(text));
  }

  public List<Issue> check(byte[] json) {
    return check(factory -> factory.createParser(json));
  }

  private List<Issue> check(DocumentParser.Input input) {
    List<Issue> issues = new ArrayList<>();
    try {
      Node document = DocumentParser.parse(input, issues);
      if (document != null) {
        issues.addAll(new Explainer(everit).explain(root, document));
      }
    } catch (StackOverflowError e) {
      // Everit recurses once a level, and Java's patterns once a repetition.
      issues.add(LimitMessages.stackExhausted().at("", Position.of(1, 1)));
    }
    issues.sort(Comparator.comparingInt(Issue::line).thenComparingInt(Issue::column));
    if (issues.size() > MOST_ISSUES) {
      Issue next = issues.get(MOST_ISSUES);
      issues.subList(MOST_ISSUES, issues.size()).clear();
      issues.add(
          LimitMessages.tooManyIssues(MOST_ISSUES).at("", Position.of(next.line(), next.column())));
    }
    return List.copyOf(issues);
  }
}
