package dev.sealant.schema.internal.names;

import dev.sealant.internal.model.Definition;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * Gives definitions distinct names of ASCII letters, digits and underscores, which serve in a
 * {@code $ref}, in OpenAPI and as identifiers. {@code Result<Job,String>} is {@code
 * Result_Job_String}.
 *
 * <p>A name depends on the set of definitions and never on their order. Where names clash, even if
 * only in case, each takes as many enclosing classes and packages as tell it apart: {@code
 * ShopItem} and {@code StockItem}. Where that is not enough, it takes a checksum of its id.
 */
public final class DefinitionNames {
  private final Map<String, String> byId;

  private DefinitionNames(Map<String, String> byId) {
    this.byId = byId;
  }

  public static DefinitionNames of(Collection<Definition> definitions) {
    return of(definitions, Definition::name, Set.of());
  }

  /**
   * Names definitions.
   *
   * @param wanted the name that each would have if it were alone
   * @param reserved names that none may have
   */
  public static DefinitionNames of(
      Collection<Definition> definitions,
      Function<Definition, String> wanted,
      Set<String> reserved) {
    Map<String, List<String>> pending = new TreeMap<>();
    Set<String> ids = definitions.stream().map(Definition::id).collect(Collectors.toSet());
    for (Definition definition : definitions) {
      // A record that is read in both ways keeps its name for the strict one.
      String strict = definition.id().replace(Definition.LENIENT, "");
      String role = !strict.equals(definition.id()) && ids.contains(strict) ? "Lenient" : "";
      pending.putIfAbsent(definition.id(), candidates(definition, wanted.apply(definition) + role));
    }
    Map<String, String> byId = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (int round = 0; !pending.isEmpty(); round++) {
      Map<String, List<String>> claims = new TreeMap<>();
      for (Map.Entry<String, List<String>> entry : pending.entrySet()) {
        String name = candidate(entry.getKey(), entry.getValue(), round, pending.keySet());
        byId.put(entry.getKey(), name);
        if (!reserved.contains(name)) {
          claims
              .computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
              .add(entry.getKey());
        }
      }
      claims.forEach(
          (name, rivals) -> {
            if (rivals.size() == 1 && taken.add(name)) {
              pending.remove(rivals.get(0));
            }
          });
    }
    return new DefinitionNames(byId);
  }

  /** The name of a definition that has the id of one of those given. */
  public String nameOf(Definition definition) {
    return Objects.requireNonNull(byId.get(definition.id()), definition.id());
  }

  /** This text with nothing but ASCII letters, digits and underscores, and no digit first. */
  public static String identifier(String text) {
    String unaccented = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    StringBuilder name = new StringBuilder();
    for (int point : unaccented.replace("[]", "Array").codePoints().toArray()) {
      if (point > 127 && Character.isLetterOrDigit(point)) {
        name.append('U').append(Integer.toHexString(point));
      } else {
        name.append(point <= 127 && Character.isLetterOrDigit(point) ? (char) point : '_');
      }
    }
    String trimmed = name.toString().replaceAll("_+", "_").replaceAll("^_|_$", "");
    return trimmed.isEmpty() || Character.isDigit(trimmed.charAt(0)) ? "_" + trimmed : trimmed;
  }

  private static String candidate(String id, List<String> names, int round, Set<String> rivals) {
    if (round < names.size()) {
      return names.get(round);
    }
    CRC32 checksum = new CRC32();
    checksum.update(id.getBytes(StandardCharsets.UTF_8));
    String name = names.get(0) + "_" + Long.toHexString(checksum.getValue());
    // Even checksums can clash.
    return round == names.size() ? name : name + "_" + round + List.copyOf(rivals).indexOf(id);
  }

  /** The wanted name, then the same behind ever more of its class's qualified name. */
  private static List<String> candidates(Definition definition, String wanted) {
    List<String> names = new ArrayList<>(List.of(identifier(wanted)));
    Class<?> type = definition.type();
    String[] parts = type == null ? new String[0] : type.getName().split("[.$]+\\d*", -1);
    String name = wanted;
    for (int i = parts.length - 2; i >= 0; i--) {
      name = capitalised(parts[i]) + capitalised(name);
      names.add(identifier(name));
    }
    return names;
  }

  private static String capitalised(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
