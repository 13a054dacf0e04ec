package dev.sealant.generator.internal.source;

import com.palantir.javapoet.CodeBlock;
import dev.sealant.generator.internal.plan.Documentation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The Javadoc of a type or a constant. A default is documented here, and nowhere applied. */
final class Javadocs {
  private Javadocs() {}

  /**
   * The comment's text, which is empty if there is nothing to say.
   *
   * @param components the documentation of a record's components, by their Java names
   * @param depth how many types it is nested in
   */
  static CodeBlock of(Documentation own, Map<String, Documentation> components, int depth) {
    int width = 96 - 2 * depth;
    List<String> blocks = new ArrayList<>();
    for (String paragraph : paragraphs(own)) {
      blocks.add(SourceText.wrapped((blocks.isEmpty() ? "" : "<p>") + paragraph, width, ""));
    }
    List<String> parameters = new ArrayList<>();
    components.forEach(
        (name, documentation) -> {
          String text = String.join("\n<p>", paragraphs(documentation));
          if (!text.isEmpty()) {
            parameters.add(SourceText.wrapped("@param " + name + " " + text, width, "    "));
          }
        });
    if (!parameters.isEmpty()) {
      blocks.add(String.join("\n", parameters));
    }
    return blocks.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L\n", String.join("\n\n", blocks));
  }

  private static List<String> paragraphs(Documentation documentation) {
    String description = Objects.requireNonNullElse(documentation.description(), "");
    List<String> paragraphs = new ArrayList<>(SourceText.paragraphs(description));
    List<String> notes = new ArrayList<>();
    if (documentation.defaultJson() != null) {
      notes.add("Default: " + SourceText.code(documentation.defaultJson()) + ".");
    }
    if (documentation.deprecated()) {
      notes.add("Deprecated.");
    }
    if (paragraphs.size() == 1 && paragraphs.get(0).endsWith(".")) {
      notes.add(0, paragraphs.remove(0));
    }
    if (!notes.isEmpty()) {
      paragraphs.add(String.join(" ", notes));
    }
    return paragraphs;
  }
}
