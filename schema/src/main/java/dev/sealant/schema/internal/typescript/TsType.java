package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.json.Literal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A type as source text. The members of a union stay apart, so that it can grow and be nested. */
record TsType(List<String> members) {
  static final TsType NEVER = new TsType(List.of());
  static final TsType UNKNOWN = of("unknown");
  static final TsType NULL = of("null");

  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{<][^()\\[\\]{}<>]*[)\\]}>]");

  static TsType of(String text) {
    return new TsType(List.of(text));
  }

  static TsType union(Collection<TsType> types) {
    Set<String> members = new LinkedHashSet<>();
    types.forEach(type -> members.addAll(type.members));
    return members.contains("unknown") ? UNKNOWN : new TsType(List.copyOf(members));
  }

  static TsType literals(Collection<Literal> literals) {
    return new TsType(literals.stream().map(TsSyntax::literal).distinct().toList());
  }

  TsType or(TsType other) {
    return union(List.of(this, other));
  }

  TsType array() {
    String text = text();
    return of((hasOperator(text) ? "(" + text + ")" : text) + "[]");
  }

  /** Whether there is a space or an operator outside all strings and brackets. */
  private static boolean hasOperator(String text) {
    String outer = STRING.matcher(text).replaceAll("");
    while (BRACKETS.matcher(outer).find()) {
      outer = BRACKETS.matcher(outer).replaceAll("");
    }
    return !outer.matches("[\\w.$]*");
  }

  String text() {
    return members.isEmpty() ? "never" : String.join(" | ", members);
  }

  /** What follows a {@code =} in a declaration: a long union has a line for each member. */
  String declared() {
    String text = text();
    if (members.size() < 2 || (text.length() <= TsSyntax.SHORT_LINE && !text.contains("\n"))) {
      return " " + text;
    }
    return "\n" + TsSyntax.indent("| " + String.join("\n| ", members));
  }
}
