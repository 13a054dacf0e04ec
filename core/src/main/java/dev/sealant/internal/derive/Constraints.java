package dev.sealant.internal.derive;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Attributes;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.rule.Base64SizeRule;
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.internal.rule.DigitsRule;
import dev.sealant.internal.rule.EmailRule;
import dev.sealant.internal.rule.NotBlankRule;
import dev.sealant.internal.rule.PatternRule;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.rule.SizeRule;
import dev.sealant.internal.rule.TimeRule;
import dev.sealant.internal.rule.TruthRule;
import dev.sealant.internal.scalar.Scalars;
import dev.sealant.internal.scalar.TextFormats;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Recognises Jakarta Validation's built-in constraints by name, for the default group. */
final class Constraints {
  private Constraints() {}

  static boolean requiresNull(TypeUse type) {
    return on(type).stream().anyMatch(mark -> name(mark).equals("Null"));
  }

  /** The form under the constraints on its type. */
  static Form apply(Form form, TypeUse type) {
    List<Rule> rules = new ArrayList<>();
    for (Attributes mark : on(type)) {
      List<Rule> more = rules(mark, type.raw());
      if (!more.isEmpty() && (!applies(name(mark), type.raw()) || form instanceof AnyForm)) {
        throw new Panic("@" + name(mark) + " does not apply to " + type.name() + ".");
      }
      more.forEach(rule -> rules.add(rule.saying(message(mark))));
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
    try {
      return switch (name(mark)) {
        case "Size" -> size(new SizeRule(integer(mark, "min"), integer(mark, "max")), type);
        case "NotEmpty" -> size(new SizeRule(1, Integer.MAX_VALUE), type);
        case "NotBlank" -> List.of(new NotBlankRule());
        case "Min", "DecimalMin", "Max", "DecimalMax" ->
            List.of(
                new BoundRule(
                    new BigDecimal(mark.text("value")),
                    name(mark).endsWith("Min"),
                    !mark.text("inclusive").equals("false")));
        case "Positive", "PositiveOrZero", "Negative", "NegativeOrZero" ->
            List.of(
                new BoundRule(
                    BigDecimal.ZERO,
                    name(mark).startsWith("Positive"),
                    name(mark).endsWith("OrZero")));
        case "Digits" ->
            List.of(new DigitsRule(integer(mark, "integer"), integer(mark, "fraction")));
        case "Pattern" -> List.of(new PatternRule(pattern(mark)));
        case "Email" -> email(mark);
        case "AssertTrue", "AssertFalse" -> List.of(new TruthRule(name(mark).endsWith("True")));
        case "Past", "PastOrPresent", "Future", "FutureOrPresent" ->
            List.of(new TimeRule(name(mark).startsWith("Past"), name(mark).endsWith("OrPresent")));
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

  private static DeclaredMessage message(Attributes mark) {
    Map<String, String> attributes = new HashMap<>();
    for (Method attribute : mark.annotation().annotationType().getDeclaredMethods()) {
      if (!attribute.getReturnType().isArray()) {
        attributes.put(attribute.getName(), mark.text(attribute.getName()));
      }
    }
    String template = mark.text("message");
    String standard = "{" + mark.annotation().annotationType().getName() + ".message}";
    return new DeclaredMessage(template, attributes, template.equals(standard));
  }

  private static List<Rule> size(SizeRule size, Class<?> type) {
    return List.of(type == byte[].class ? new Base64SizeRule(size) : size);
  }

  private static List<Rule> email(Attributes mark) {
    Rule address = new EmailRule();
    return mark.text("regexp").equals(".*")
        ? List.of(address)
        : List.of(address, new PatternRule(pattern(mark)));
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

  private static boolean applies(String name, Class<?> type) {
    boolean text = CharSequence.class.isAssignableFrom(type);
    if (name.equals("Size") || name.equals("NotEmpty")) {
      return text
          || type.isArray()
          || Collection.class.isAssignableFrom(type)
          || Map.class.isAssignableFrom(type);
    } else if (name.matches(".*(Min|Max|Digits|Positive|Negative).*")) {
      return Scalars.of(type) instanceof NumberForm;
    } else if (name.startsWith("Assert")) {
      return Scalars.of(type) instanceof BooleanForm;
    } else if (name.matches("(Past|Future).*")) {
      return TextFormats.isTime(type)
          || Date.class.isAssignableFrom(type)
          || Calendar.class.isAssignableFrom(type);
    }
    return text;
  }
}
