package dev.sealant.internal.declared;

import dev.sealant.internal.annotation.DeclaredConstraint;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.rule.Base64SizeRule;
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.internal.rule.DigitsRule;
import dev.sealant.internal.rule.EmailRule;
import dev.sealant.internal.rule.NotBlankRule;
import dev.sealant.internal.rule.NumericTextRule;
import dev.sealant.internal.rule.PatternRule;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.rule.SizeRule;
import dev.sealant.internal.rule.TimeRule;
import dev.sealant.internal.rule.TruthRule;
import dev.sealant.internal.scalar.Scalars;
import dev.sealant.internal.scalar.TextFormats;
import java.math.BigDecimal;
import java.time.chrono.ChronoLocalDate;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The table of Jakarta's built-in constraints: the types that each applies to, and its rules. */
final class BuiltInConstraints {
  private BuiltInConstraints() {}

  /**
   * The rules for a value that is not null; null if the constraint does not apply to the type.
   *
   * @throws IllegalArgumentException if an attribute makes no sense
   */
  static @Nullable List<Rule> rules(DeclaredConstraint constraint, Class<?> type) {
    String name = constraint.name();
    boolean text = CharSequence.class.isAssignableFrom(type);
    return switch (name) {
      case "Size" -> size(integer(constraint, "min"), integer(constraint, "max"), type);
      case "NotEmpty" -> size(1, Integer.MAX_VALUE, type);
      case "NotBlank" -> onlyIf(text, new NotBlankRule());
      case "Pattern" -> onlyIf(text, pattern(constraint));
      case "Email" ->
          constraint.text("regexp").equals(".*")
              ? onlyIf(text, new EmailRule())
              : onlyIf(text, new EmailRule(), pattern(constraint));
      case "Min", "DecimalMin", "Max", "DecimalMax" ->
          numeric(
              new BoundRule(
                  new BigDecimal(constraint.text("value")),
                  name.endsWith("Min"),
                  !Boolean.FALSE.equals(constraint.get("inclusive"))),
              type);
      case "Positive", "PositiveOrZero", "Negative", "NegativeOrZero" ->
          numeric(
              new BoundRule(BigDecimal.ZERO, name.startsWith("Positive"), name.endsWith("OrZero")),
              type);
      case "Digits" ->
          numeric(
              new DigitsRule(integer(constraint, "integer"), integer(constraint, "fraction")),
              type);
      case "AssertTrue", "AssertFalse" ->
          onlyIf(
              type == boolean.class || type == Boolean.class, new TruthRule(name.endsWith("True")));
      case "Past", "PastOrPresent", "Future", "FutureOrPresent" ->
          onlyIf(isTime(type), new TimeRule(name.startsWith("Past"), name.endsWith("OrPresent")));
      default -> List.of();
    };
  }

  private static @Nullable List<Rule> onlyIf(boolean applies, Rule... rules) {
    return applies ? List.of(rules) : null;
  }

  private static @Nullable List<Rule> size(int min, int max, Class<?> type) {
    SizeRule size = new SizeRule(min, max);
    return onlyIf(
        CharSequence.class.isAssignableFrom(type)
            || type.isArray()
            || Collection.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type),
        type == byte[].class ? new Base64SizeRule(size) : size);
  }

  private static @Nullable List<Rule> numeric(Rule rule, Class<?> type) {
    return CharSequence.class.isAssignableFrom(type)
        ? List.of(new NumericTextRule(rule))
        : onlyIf(
            Number.class.isAssignableFrom(type) || Scalars.of(type) instanceof NumberForm, rule);
  }

  private static boolean isTime(Class<?> type) {
    return TextFormats.isTime(type)
        || ChronoLocalDate.class.isAssignableFrom(type)
        || Date.class.isAssignableFrom(type)
        || Calendar.class.isAssignableFrom(type);
  }

  private static int integer(DeclaredConstraint constraint, String attribute) {
    return Integer.parseInt(constraint.text(attribute));
  }

  private static Rule pattern(DeclaredConstraint constraint) {
    int flags = 0;
    for (Object flag : (Object[]) Objects.requireNonNull(constraint.get("flags"))) {
      flags |=
          switch (flag.toString()) {
            case "UNIX_LINES" -> Pattern.UNIX_LINES;
            case "CASE_INSENSITIVE" -> Pattern.CASE_INSENSITIVE;
            case "COMMENTS" -> Pattern.COMMENTS;
            case "MULTILINE" -> Pattern.MULTILINE;
            case "DOTALL" -> Pattern.DOTALL;
            case "UNICODE_CASE" -> Pattern.UNICODE_CASE;
            default -> Pattern.CANON_EQ;
          };
    }
    return new PatternRule(Pattern.compile(constraint.text("regexp"), flags));
  }
}
