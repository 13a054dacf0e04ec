package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.Echo;
import dev.sealant.schema.internal.json.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words for why a reader refuses a sample. */
final class Reasons {
  static final String NO_FIT = "No variant fits.";
  static final String NO_LONGER_SKIPPED =
      "Unknown keys are refused, which the other version skips. If both mappers skip them, compare with --ignore-unknown.";
  static final String TOO_HARD = "The versions are too large or too tangled to compare in full.";
  static final String NOT_DATA = "No sample was found that the other version is sure to accept.";
  static final String NOT_REFUSED = "No sample was found that is sure to be refused.";
  static final String TOO_MANY = "There are more differences than are listed.";

  private static final int ECHO = 80;

  private Reasons() {}

  static String wrongKind(Kind found, List<Kind> expected) {
    String name = name(found);
    String start = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    return expected.isEmpty()
        ? "No value is allowed here."
        : start
            + " is not accepted: expected "
            + expected.stream().map(Reasons::name).collect(Collectors.joining(" or "))
            + ".";
  }

  static String unknownTag(Object tag) {
    return "The tag " + show(tag) + " is not known.";
  }

  static String unknownValue(Object value) {
    return "The value " + show(value) + " is not accepted.";
  }

  static String unknownKey(Object key) {
    return key instanceof String
        ? "The key " + show(key) + " is not known."
        : "There may be no element at position " + key + ".";
  }

  static String readAsUnknown(Object value, boolean isTag) {
    return isTag
        ? "The tag " + show(value) + " is read as the unknown variant."
        : "The value " + show(value) + " is read as an unknown one.";
  }

  static String dropped(Object key) {
    return (key instanceof String ? "The key " : "The element at ")
        + show(key)
        + " is skipped, so its value is dropped.";
  }

  static String otherDefault(@Nullable Object before, @Nullable Object after) {
    return "Where it is absent, it is read as "
        + (after == null ? "empty" : show(after))
        + ", and was "
        + (before == null ? "empty" : show(before))
        + ".";
  }

  /** What a condition asks for. */
  static String of(Term condition, SearchBudget budget) {
    if (condition instanceof Term.Has has) {
      return "The key " + show(has.key()) + " is required.";
    } else if (condition instanceof Term.Among) {
      return "Only listed values are accepted.";
    } else if (condition instanceof Term.Bound bound) {
      String inclusive = bound.lower() ? "at least " : "at most ";
      String exclusive = bound.lower() ? "above " : "below ";
      String side = bound.inclusive() ? inclusive : exclusive;
      return "The number must be " + side + show(bound.limit()) + ".";
    } else if (condition instanceof Term.Multiple multiple) {
      return multiple.step().compareTo(BigDecimal.ONE) == 0
          ? "The number must be an integer."
          : "The number must be a multiple of " + show(multiple.step()) + ".";
    } else if (condition instanceof Term.Size size) {
      return size(size);
    } else if (condition instanceof Term.Matches matches) {
      return pattern(matches.pattern().source());
    } else if (condition instanceof Term.Format format) {
      return "The string must be in the format " + show(format.name()) + ".";
    } else if (condition instanceof Term.Opaque opaque) {
      return Echo.escaped(opaque.text(), ECHO) + ".";
    } else if (condition instanceof Term.Unique) {
      return "No element may be repeated.";
    }
    Set<String> keys = Terms.presenceKeys(condition, budget);
    if (keys == null) {
      return "A value like this is excluded.";
    }
    String list = keys.stream().map(Reasons::show).collect(Collectors.joining(", "));
    return keys.size() == 1
        ? "The key " + list + " is required or excluded here."
        : "Of the keys " + list + " there are too few or too many.";
  }

  private static String size(Term.Size size) {
    String unit =
        switch (size.kind()) {
          case STRING -> " character";
          case ARRAY -> " element";
          default -> " key";
        };
    String side = size.lower() ? "at least " : "at most ";
    return "It must have " + side + size.limit() + unit + (size.limit() == 1 ? "." : "s.");
  }

  private static String pattern(String source) {
    return "The string must match " + Echo.escaped(source, ECHO) + ".";
  }

  private static String name(Kind kind) {
    return switch (kind) {
      case OBJECT -> "an object";
      case ARRAY -> "an array";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case BOOLEAN -> "a boolean";
      case NULL -> "null";
    };
  }

  private static String show(Object value) {
    return value instanceof String text
        ? Echo.quoted(text, ECHO)
        : Echo.escaped(Json.compact(value), ECHO);
  }
}
