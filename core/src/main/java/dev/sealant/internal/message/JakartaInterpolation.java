package dev.sealant.internal.message;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Fills in a constraint's message as a Jakarta validator does: {@code {a.bundle.key}}, {@code
 * {attribute}} and backslash escapes. Of the expression language it knows {@code ${validatedValue}}
 * and choices such as {@code ${min > 1 ? 's' : ''}}. Nothing is evaluated as code.
 */
record JakartaInterpolation(DeclaredMessage declared, Text value, Wording wording) {
  private static final BundleTemplates APPLICATION = new BundleTemplates("ValidationMessages");
  private static final BundleTemplates PROVIDER =
      new BundleTemplates("org.hibernate.validator.ValidationMessages");

  /** A key's template may name other keys, or by mistake itself. */
  private static final int MOST_NESTING = 8;

  private static final Pattern TERM = Pattern.compile("\\\\([{}$\\\\])|(\\$?)\\{([^{}]*)}");
  private static final Pattern CHOICE =
      Pattern.compile(
          " *(\\w+) *(?:(==|!=|<=|>=|<|>) *(true|false|-?\\d+))? *\\? *'([^']*)' *: *'([^']*)' *");

  /** The message, or null if it has a placeholder that cannot be filled in. */
  @Nullable String message() {
    return fill(declared.template(), 0);
  }

  private @Nullable String fill(String template, int nesting) {
    StringBuilder text = new StringBuilder();
    Matcher term = TERM.matcher(template);
    while (term.find()) {
      String words =
          term.group(1) != null ? term.group(1) : resolve(term.group(2), term.group(3), nesting);
      if (words == null) {
        return null;
      }
      term.appendReplacement(text, Matcher.quoteReplacement(words));
    }
    return term.appendTail(text).toString();
  }

  /** Parameters come before expressions, so {@code ${max}} is a dollar sign and a number. */
  private @Nullable String resolve(String dollar, String name, int nesting) {
    String template = nesting < MOST_NESTING ? template(name) : null;
    String words = template != null ? fill(template, nesting + 1) : declared.attributes().get(name);
    return words != null ? dollar + words : dollar.isEmpty() ? null : expression(name);
  }

  private @Nullable String template(String key) {
    String template = wording.usersTemplate(key);
    if (template == null) {
      template = APPLICATION.template(key, wording.locale());
    }
    // Sealant's own English says what was found too, so only a translation takes its place.
    if (template == null
        && (!declared.isDefault() || PROVIDER.isTranslatedInto(wording.locale()))) {
      template = PROVIDER.template(key, wording.locale());
    }
    return template;
  }

  private @Nullable String expression(String expression) {
    if (expression.strip().equals("validatedValue")) {
      return value.render(wording);
    }
    Matcher choice = CHOICE.matcher(expression);
    String attribute = choice.matches() ? declared.attributes().get(choice.group(1)) : null;
    if (attribute == null) {
      return null;
    }
    try {
      return choice.group(holds(attribute, choice.group(2), choice.group(3)) ? 4 : 5);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static boolean holds(String left, @Nullable String operator, String right) {
    if (operator == null) {
      return left.equals("true");
    } else if (operator.equals("==") || operator.equals("!=")) {
      return left.equals(right) == operator.equals("==");
    }
    int order = new BigDecimal(left).compareTo(new BigDecimal(right));
    return order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<");
  }
}
