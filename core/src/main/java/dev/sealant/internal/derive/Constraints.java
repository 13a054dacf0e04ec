package dev.sealant.internal.derive;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Attributes;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.scalar.Scalars;
import dev.sealant.internal.scalar.TextFormats;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises Jakarta Validation's built-in constraints by name, for the default group. */
final class Constraints {
  private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~\\u0080-\\ud7ff\\ue000-\\uffff-]";
  private static final String LETTER = "A-Za-z0-9\\u0080-\\ud7ff\\ue000-\\uffff";
  private static final String LABEL =
      "[" + LETTER + "](?:[" + LETTER + "-]{0,61}[" + LETTER + "])?";

  /** The empty string is valid, as it is to Jakarta Validation: {@code @NotBlank} refuses it. */
  private static final String EMAIL =
      "(?:"
          + ATOM
          + "{1,64}(?:\\."
          + ATOM
          + "{1,64}){0,31}@"
          + LABEL
          + "(?:\\."
          + LABEL
          + "){0,126})?";

  private Constraints() {}

  static boolean requiresNull(TypeUse type) {
    return on(type).stream().anyMatch(mark -> name(mark).equals("Null"));
  }

  /** The form under the constraints on its type. */
  static Form apply(Form form, TypeUse type) {
    List<Rule> rules = new ArrayList<>();
    for (Attributes mark : on(type)) {
      List<Rule> more = rules(mark, type.raw());
      if (!more.isEmpty() && (!applies(more.get(0), type.raw()) || form instanceof AnyForm)) {
        throw new Panic("@" + name(mark) + " does not apply to " + type.name() + ".");
      }
      rules.addAll(more);
    }
    if (form instanceof TextForm && type.raw() == byte[].class) {
      rules.replaceAll(rule -> ofBase64((Rule.Size) rule));
    }
    return rules.isEmpty() ? form : new RuledForm(form, List.copyOf(rules));
  }

  private static List<Attributes> on(TypeUse type) {
    List<Attributes> marks = new ArrayList<>();
    for (Annotation annotation : type.annotations()) {
      if (ConstraintAnnotations.isConstraint(annotation)) {
        Attributes mark = new Attributes(annotation);
        for (Object each :
            name(mark).equals("List") ? mark.list("value") : List.<Object>of(annotation)) {
          if (ConstraintAnnotations.inDefaultGroup((Annotation) each)) {
            marks.add(new Attributes((Annotation) each));
          }
        }
      }
    }
    return marks;
  }

  private static String name(Attributes mark) {
    return mark.annotation().annotationType().getSimpleName();
  }

  private static List<Rule> rules(Attributes mark, Class<?> type) {
    // A message with a placeholder needs a validator's bundles and its expression language.
    String message = mark.text("message").contains("{") ? null : mark.text("message");
    try {
      return switch (name(mark)) {
        case "Size" -> List.of(new Rule.Size(integer(mark, "min"), integer(mark, "max"), message));
        case "NotEmpty" -> List.of(new Rule.Size(1, Integer.MAX_VALUE, message));
        case "NotBlank" -> List.of(new Rule.NotBlank(message));
        case "Min", "DecimalMin", "Max", "DecimalMax" ->
            List.of(
                new Rule.Bound(
                    new BigDecimal(mark.text("value")),
                    name(mark).endsWith("Min"),
                    !mark.text("inclusive").equals("false"),
                    message));
        case "Positive", "PositiveOrZero", "Negative", "NegativeOrZero" ->
            List.of(
                new Rule.Bound(
                    BigDecimal.ZERO,
                    name(mark).startsWith("Positive"),
                    name(mark).endsWith("OrZero"),
                    message));
        case "Digits" ->
            List.of(new Rule.Digits(integer(mark, "integer"), integer(mark, "fraction"), message));
        case "Pattern" -> List.of(new Rule.Regex(pattern(mark), null, null, message));
        case "Email" -> email(mark, message);
        case "AssertTrue", "AssertFalse" ->
            List.of(new Rule.Truth(name(mark).endsWith("True"), message));
        case "Past", "PastOrPresent", "Future", "FutureOrPresent" ->
            List.of(
                new Rule.Time(
                    name(mark).startsWith("Past"), name(mark).endsWith("OrPresent"), message));
        default -> List.of();
      };
    } catch (IllegalArgumentException e) {
      throw new Panic(
          "its @"
              + name(mark)
              + " on "
              + type.getSimpleName()
              + " is not valid: "
              + e.getMessage());
    }
  }

  private static List<Rule> email(Attributes mark, @Nullable String message) {
    Rule address = new Rule.Regex(Pattern.compile(EMAIL), "an email address", null, message);
    return mark.text("regexp").equals(".*")
        ? List.of(address)
        : List.of(address, new Rule.Regex(pattern(mark), null, null, message));
  }

  private static int integer(Attributes mark, String attribute) {
    return Integer.parseInt(mark.text(attribute));
  }

  private static Pattern pattern(Attributes mark) {
    int flags = 0;
    for (String flag : mark.texts("flags")) {
      flags |=
          switch (flag) {
            case "UNIX_LINES" -> Pattern.UNIX_LINES;
            case "CASE_INSENSITIVE" -> Pattern.CASE_INSENSITIVE;
            case "COMMENTS" -> Pattern.COMMENTS;
            case "MULTILINE" -> Pattern.MULTILINE;
            case "DOTALL" -> Pattern.DOTALL;
            case "UNICODE_CASE" -> Pattern.UNICODE_CASE;
            default -> Pattern.CANON_EQ;
          };
    }
    return Pattern.compile(mark.text("regexp"), flags);
  }

  /** A count of bytes, as the count of Base64 characters that a schema can check. */
  private static Rule ofBase64(Rule.Size size) {
    long most = (size.max() * 4L + 2) / 3;
    String count =
        "{" + (size.min() * 4L + 2) / 3 + "," + (most >= Integer.MAX_VALUE ? "" : most) + "}";
    String bytes =
        size.max() == Integer.MAX_VALUE
            ? "at least " + size.min()
            : size.min() + " to " + size.max();
    return new Rule.Regex(
        Pattern.compile("[^=]" + count + "=*"),
        "Base64 text of " + bytes + " bytes",
        null,
        size.message());
  }

  private static boolean applies(Rule rule, Class<?> type) {
    boolean text = CharSequence.class.isAssignableFrom(type);
    if (rule instanceof Rule.Size) {
      return text
          || type.isArray()
          || Collection.class.isAssignableFrom(type)
          || Map.class.isAssignableFrom(type);
    } else if (rule instanceof Rule.Bound || rule instanceof Rule.Digits) {
      return Scalars.of(type) instanceof NumberForm;
    } else if (rule instanceof Rule.Truth) {
      return Scalars.of(type) instanceof BooleanForm;
    } else if (rule instanceof Rule.Time) {
      return TextFormats.isTime(type)
          || Date.class.isAssignableFrom(type)
          || Calendar.class.isAssignableFrom(type);
    }
    return text;
  }
}
