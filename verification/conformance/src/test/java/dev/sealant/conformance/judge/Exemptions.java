package dev.sealant.conformance.judge;

import dev.sealant.Issue;
import dev.sealant.internal.report.Pointers;
import dev.sealant.schema.internal.json.Json;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The differences between reader and validator that docs/schemas.md lists. A difference is excused
 * only where its cause is found in the document, at the place of each of the reader's issues.
 *
 * @param judge the validator's name
 * @param schema the text of the schema that it ran
 * @param foldsCase whether the mapper takes keys in any case
 */
public record Exemptions(String judge, String schema, boolean foldsCase) {
  /** The checks that the models make in their constructors. */
  private static final Pattern CONSTRUCTOR_CHECK =
      Pattern.compile("Cell \\d+ has (no id|the id of an earlier cell).*");

  private static final Pattern LOWER_CASE_TIME = Pattern.compile("\\d\\dt\\d\\d:[\\d:.]+z?");

  /** The zoo's {@code @Stringified} components. */
  private static final Pattern STRINGIFIED = Pattern.compile("(/step|/more)(/.*)?");

  /** Why the validator's verdict may be the opposite of the reader's, which found these issues. */
  public Optional<String> explain(String document, List<Issue> issues) {
    if (judge.matches("(ajv|zod).*") && roundingTurnsTheVerdict(document, issues.isEmpty())) {
      return Optional.of("number beyond a double");
    }
    if (judge.startsWith("everit")
        && issues.isEmpty()
        && Departures.forEverit(Judges.everit(schema))
            .test(
                LOWER_CASE_TIME
                    .matcher(document)
                    .replaceAll(time -> time.group().toUpperCase(Locale.ROOT)))) {
      return Optional.of("a time in lower case");
    }
    Object root = Json.parse(document);
    Set<String> causes = new TreeSet<>();
    for (Issue issue : issues) {
      Optional<String> cause = cause(issue, root);
      if (cause.isEmpty()) {
        return cause;
      }
      causes.add(cause.get());
    }
    return causes.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", causes));
  }

  /** Whether Zod's only issues, at these paths, are numbers that JavaScript reads as infinite. */
  public static boolean areAllInfinite(String document, List<String> paths) {
    Object root = Json.parse(document);
    return !paths.isEmpty()
        && paths.stream()
            .allMatch(
                path ->
                    at(root, path) instanceof BigDecimal number
                        && Double.isInfinite(number.doubleValue()));
  }

  /** Whether an exact validator sides with the reader, and with ajv once numbers are doubles. */
  private boolean roundingTurnsTheVerdict(String document, boolean readerAccepts) {
    return Judges.sealant(schema).test(document) == readerAccepts
        && Judges.sealant(Departures.withDoubles(schema)).test(Departures.withDoubles(document))
            != readerAccepts;
  }

  private Optional<String> cause(Issue issue, Object root) {
    String pointer = issue.pointer();
    String above = pointer.substring(0, Math.max(0, pointer.lastIndexOf('/')));
    Object value = at(root, pointer);
    Object parent = at(root, above);
    boolean repeated = issue.code() == Issue.Code.DUPLICATE_FIELD;
    if (issue.code() == Issue.Code.REJECTED
        && CONSTRUCTOR_CHECK.matcher(issue.message()).matches()) {
      return Optional.of("check in a constructor");
    } else if (!judge.equals("zod")
        && "Inside".equals(at(root, "/type"))
        && STRINGIFIED.matcher(pointer).matches()
        && at(root, STRINGIFIED.matcher(pointer).replaceFirst("$1")) instanceof String) {
      return Optional.of("JSON inside a string");
    } else if (repeated
        && foldsCase
        && (hasKeyInTwoCases(parent, above, pointer) || hasAliasInAnotherCase(root, parent))) {
      return Optional.of("one key in two cases");
    } else if (repeated
        && above.equalsIgnoreCase("/codes")
        && hasTwoUnknownCodes(parent, pointer)) {
      return Optional.of("two map keys for the unknown constant");
    } else if (repeated && judge.startsWith("networknt") && hasOtherSpelling(parent, value)) {
      return Optional.of("1.0 beside 1 in a set");
    } else if (judge.matches("(ajv|networknt|zod).*")
        && issue.message().startsWith("expected a URI")
        && isMalformedUri(value)) {
      return Optional.of("format not asserted");
    }
    return Optional.empty();
  }

  private static boolean hasKeyInTwoCases(Object parent, String above, String pointer) {
    return parent instanceof Map<?, ?> members
        && members.keySet().stream()
                .filter(key -> pointer.equalsIgnoreCase(above + Pointers.step((String) key)))
                .count()
            > 1;
  }

  /** Whether the schema too refuses the document, once one of this object's keys is respelled. */
  private boolean hasAliasInAnotherCase(Object root, Object parent) {
    Map<String, Object> members = Json.asObject(parent);
    boolean refused = false;
    for (String key : members == null ? List.<String>of() : List.copyOf(members.keySet())) {
      String lower = key.toLowerCase(Locale.ROOT);
      if (!members.containsKey(lower)) {
        members.put(lower, members.remove(key));
        refused |= !Judges.sealant(schema).test(Json.compact(root));
        members.put(key, members.remove(lower));
      }
    }
    return refused;
  }

  /** The zoo's one map whose keys are an enum with an unknown constant has one known key, 7. */
  private static boolean hasTwoUnknownCodes(Object parent, String pointer) {
    return parent instanceof Map<?, ?> members
        && !pointer.endsWith("/7")
        && members.keySet().stream().filter(key -> !key.equals("7")).count() > 1;
  }

  private static boolean hasOtherSpelling(Object parent, Object value) {
    return parent instanceof List<?> elements
        && value instanceof BigDecimal number
        && elements.stream()
            .anyMatch(
                each ->
                    each instanceof BigDecimal other
                        && other.compareTo(number) == 0
                        && other.scale() != number.scale());
  }

  private static boolean isMalformedUri(Object value) {
    try {
      return value instanceof String text && !new URI(text).toString().equals(text);
    } catch (URISyntaxException e) {
      return true;
    }
  }

  private static Object at(Object root, String pointer) {
    Object value = root;
    for (String step : pointer.isEmpty() ? new String[0] : pointer.substring(1).split("/", -1)) {
      if (value instanceof List<?> elements
          && step.matches("\\d+")
          && Integer.parseInt(step) < elements.size()) {
        value = elements.get(Integer.parseInt(step));
      } else if (value instanceof Map<?, ?> members) {
        value = members.get(step.replace("~1", "/").replace("~0", "~"));
      } else {
        return null;
      }
    }
    return value;
  }
}
