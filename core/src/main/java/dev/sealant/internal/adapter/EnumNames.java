package dev.sealant.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a mapper names the constants of one enum.
 *
 * @param strategy the naming strategy, which is given a constant's Java name
 */
public record EnumNames(
    @Nullable UnaryOperator<String> strategy, boolean byToString, boolean lowerCase) {

  /** A constant's name and then its aliases, given what its annotations say. */
  public List<String> of(Enum<?> constant, @Nullable String explicit, String @Nullable [] aliases) {
    List<String> names = new ArrayList<>();
    String name = explicit != null ? explicit : implicit(constant);
    if (lowerCase && explicit == null) {
      // Jackson lowers a name only when it writes, so both spellings are read.
      names.add(name.toLowerCase(Locale.ROOT));
    }
    names.add(name);
    if (aliases != null) {
      names.addAll(List.of(aliases));
    }
    return names;
  }

  private String implicit(Enum<?> constant) {
    String plain = byToString ? constant.toString() : constant.name();
    return strategy != null ? strategy.apply(constant.name()) : plain;
  }
}
