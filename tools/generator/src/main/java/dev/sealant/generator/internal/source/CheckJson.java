package dev.sealant.generator.internal.source;

import dev.sealant.generator.internal.plan.SharedSchema;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the schema of a check as JSON text. What fits on a line stays on one. */
final class CheckJson {
  private static final int WIDTH = 84;

  private CheckJson() {}

  static String of(@Nullable Object json) {
    return indented(json, "", 0);
  }

  static String oneLine(@Nullable Object json) {
    if (json instanceof Map<?, ?> object) {
      return object.entrySet().stream()
          .map(member -> oneLine(member.getKey()) + ": " + oneLine(member.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (json instanceof List<?> array) {
      return array.stream().map(CheckJson::oneLine).collect(Collectors.joining(", ", "[", "]"));
    }
    return Json.compact(json instanceof SharedSchema shared ? shared.name : json);
  }

  private static String indented(@Nullable Object json, String indent, int keyLength) {
    String line = oneLine(json);
    if (indent.length() + keyLength + line.length() <= WIDTH) {
      return line;
    }
    String inner = indent + "  ";
    List<String> lines = new ArrayList<>();
    if (json instanceof Map<?, ?> object) {
      object.forEach(
          (key, value) -> {
            String start = oneLine(key) + ": ";
            lines.add(inner + start + indented(value, inner, start.length()));
          });
    } else if (json instanceof List<?> array) {
      array.forEach(element -> lines.add(inner + indented(element, inner, 0)));
    }
    return lines.isEmpty()
        ? line
        : line.charAt(0)
            + "\n"
            + String.join(",\n", lines)
            + "\n"
            + indent
            + line.charAt(line.length() - 1);
  }
}
