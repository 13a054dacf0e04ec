package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.names.DefinitionNames;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How names and literals are spelt so that they stay text, whatever characters they hold. */
public final class TsSyntax {
  /** The longest list that stays on one line. */
  static final int SHORT_LINE = 72;

  private static final Set<String> KEYWORDS =
      words(
          """
          abstract any arguments as asserts async await bigint boolean break case catch class const
          continue debugger declare default delete do else enum eval export extends false finally
          for function if implements import in infer instanceof interface intrinsic is keyof let
          module namespace never new null number object of package private protected public readonly
          return satisfies static string super switch symbol this throw true try type typeof
          undefined unique unknown var void while with yield""");

  /** What generated code needs for itself, beside the prelude's names that start with a dollar. */
  private static final Set<String> IN_USE =
      words(
          """
          Object NonNullable globalThis exports require value fields items cases UnknownTag
          UnknownNumberTag UnknownWrapper""");

  /** The keys that every object seems to have. */
  public static final Set<String> INHERITED =
      words(
          """
          constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString
          valueOf""");

  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_$][\\w$]*");

  private TsSyntax() {}

  /** The names that no type may have. */
  public static Set<String> reserved() {
    Set<String> reserved = new HashSet<>(KEYWORDS);
    reserved.addAll(IN_USE);
    return reserved;
  }

  /** An identifier like this text that is no keyword and was not taken, and now is. */
  static String claim(String wanted, Set<String> taken) {
    return claim(wanted, taken, Set.of());
  }

  /** The same, for a name that must also differ from those of an outer scope. */
  static String claim(String wanted, Set<String> taken, Set<String> outer) {
    String name = DefinitionNames.identifier(wanted);
    while (KEYWORDS.contains(name) || outer.contains(name) || !taken.add(name)) {
      name += "_";
    }
    return name;
  }

  static String capitalised(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  public static String literal(Literal literal) {
    return literal.kind() == Kind.STRING ? Json.quoted(literal.text()) : literal.text();
  }

  /** A key in a type. */
  public static String key(String name) {
    return IDENTIFIER.matcher(name).matches() ? name : Json.quoted(name);
  }

  /** A key and its value in an object literal, where a plain {@code __proto__} is no key. */
  public static String entry(String name, String value) {
    return (name.equals("__proto__") ? "[\"__proto__\"]" : key(name)) + ": " + value;
  }

  static String access(String owner, String name) {
    return IDENTIFIER.matcher(name).matches()
        ? owner + "." + name
        : owner + "[" + Json.quoted(name) + "]";
  }

  /** Type parameters or arguments in angle brackets; nothing where there are none. */
  static String angled(Collection<String> items) {
    return items.isEmpty() ? "" : "<" + String.join(", ", items) + ">";
  }

  /** An array literal or a tuple type. */
  public static String bracketed(List<String> items) {
    String line = String.join(", ", items);
    return line.length() <= SHORT_LINE && !line.contains("\n")
        ? "[" + line + "]"
        : "[\n" + indent(String.join(",\n", items)) + ",\n]";
  }

  public static String strings(Collection<String> texts) {
    return bracketed(texts.stream().map(Json::quoted).toList());
  }

  /** These lines between braces. */
  public static String block(List<String> lines) {
    return lines.isEmpty() ? "{}" : "{\n" + indent(String.join("\n", lines)) + "\n}";
  }

  static String indent(String text) {
    return text.lines()
        .map(line -> line.isEmpty() ? line : "  " + line)
        .collect(Collectors.joining("\n"));
  }

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }
}
