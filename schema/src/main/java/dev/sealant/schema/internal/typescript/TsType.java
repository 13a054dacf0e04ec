package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.schema.internal.json.Json;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A type as source text. The members of a union stay apart, so that it can grow and be nested. */
public record TsType(List<String> members) {
  public static final TsType NEVER = new TsType(List.of());
  public static final TsType UNKNOWN = of("unknown");
  public static final TsType NULL = of("null");

  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{<][^()\\[\\]{}<>]*[)\\]}>]");

  public static TsType of(String text) {
    return new TsType(List.of(text));
  }

  public static TsType union(Collection<TsType> types) {
    Set<String> members = new LinkedHashSet<>();
    types.forEach(type -> members.addAll(type.members));
    return members.contains("unknown") ? UNKNOWN : new TsType(List.copyOf(members));
  }

  public static TsType literals(Collection<Literal> literals) {
    return new TsType(literals.stream().map(TsSyntax::literal).distinct().toList());
  }

  /** The strings that start with this text. */
  public static TsType startingWith(String prefix) {
    String start = prefix.matches("[\\w.:/ -]*") ? prefix : "${" + Json.quoted(prefix) + "}";
    return of("`" + start + "${string}`");
  }

  /** An object without an optional part of an envelope. */
  public static TsType absent(EnvelopeForm.Part part) {
    return of(
        TsSyntax.block(
            part.ownKeys().stream()
                .map(
                    key ->
                        TsSyntax.key(key) + (key.equals(part.nullKey()) ? "?: null;" : "?: never;"))
                .toList()));
  }

  public TsType or(TsType other) {
    return union(List.of(this, other));
  }

  public TsType array() {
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

  public String text() {
    return members.isEmpty() ? "never" : String.join(" | ", members);
  }

  /** What follows a {@code =} in a declaration: a long union has a line for each member. */
  public String declared() {
    String text = text();
    if (members.size() < 2 || (text.length() <= TsSyntax.SHORT_LINE && !text.contains("\n"))) {
      return " " + text;
    }
    return "\n" + TsSyntax.indent("| " + String.join("\n| ", members));
  }
}
