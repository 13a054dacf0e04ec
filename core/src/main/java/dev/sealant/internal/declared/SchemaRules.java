package dev.sealant.internal.declared;

import dev.sealant.Panic;
import dev.sealant.Satisfies;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.rule.SchemaEngine;
import dev.sealant.internal.rule.SchemaRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts forms under the schemas of their {@link Satisfies}. */
public final class SchemaRules {
  private final Mapping mapping;
  private final Map<Satisfies, Map<String, Object>> parsed = new HashMap<>();
  private final Map<Satisfies, SchemaRule> rules = new HashMap<>();
  private @Nullable SchemaEngine engine;

  public SchemaRules(Mapping mapping) {
    this.mapping = mapping;
  }

  public Form apply(Form form, @Nullable Satisfies satisfies) {
    if (satisfies == null) {
      return form;
    }
    try {
      Form inner = form;
      Set<Kind> kinds = kinds(keywords(satisfies).get("type"));
      if (kinds != null && form instanceof AnyForm any) {
        // A union picks its variant by kind, so free-form JSON should know which it takes.
        kinds.retainAll(any.kinds());
        inner = AnyForm.of(kinds, any.carrier());
        if (keywords(satisfies).size() == 1) {
          return inner;
        }
      }
      return new RuledForm(inner, List.of(rules.computeIfAbsent(satisfies, this::rule)));
    } catch (IllegalArgumentException e) {
      throw new Panic("its @Satisfies is not valid: " + e.getMessage());
    }
  }

  /** The kinds that a {@code type} names; null if it names anything else, such as integers. */
  private static @Nullable Set<Kind> kinds(@Nullable Object type) {
    if (type == null) {
      return null;
    }
    List<?> names = type instanceof List<?> list ? list : List.of(type);
    Set<Kind> kinds = EnumSet.allOf(Kind.class);
    kinds.removeIf(kind -> !names.contains(kind.name().toLowerCase(Locale.ROOT)));
    return kinds.size() == names.size() ? kinds : null;
  }

  private SchemaRule rule(Satisfies satisfies) {
    Map<String, SchemaRule.Referenced> referenced = new TreeMap<>();
    Deque<Class<?>> pending = new ArrayDeque<>(List.of(satisfies.refs()));
    while (!pending.isEmpty()) {
      Class<?> carrier = pending.remove();
      String name = carrier.getSimpleName();
      Satisfies own = carrier.getAnnotation(Satisfies.class);
      if (own == null) {
        throw new IllegalArgumentException(name + " is among its refs, but has no @Satisfies.");
      }
      SchemaRule.Referenced earlier =
          referenced.putIfAbsent(name, new SchemaRule.Referenced(carrier, keywords(own)));
      if (earlier == null) {
        pending.addAll(List.of(own.refs()));
      } else if (earlier.carrier() != carrier) {
        throw new IllegalArgumentException("it refers to two classes called " + name + ".");
      }
    }
    return new SchemaRule(keywords(satisfies), referenced, engine());
  }

  private Map<String, Object> keywords(Satisfies satisfies) {
    return parsed.computeIfAbsent(satisfies, this::parse);
  }

  private Map<String, Object> parse(Satisfies satisfies) {
    String text = satisfies.value().length == 0 ? "{}" : String.join("", satisfies.value());
    if (!(mapping.parse(text) instanceof Map<?, ?> json)) {
      throw new IllegalArgumentException("a schema is a JSON object.");
    }
    Map<String, Object> keywords = new LinkedHashMap<>();
    json.forEach((keyword, value) -> keywords.put(keyword.toString(), value));
    addShorthand(keywords, "format", satisfies.format());
    addShorthand(keywords, "pattern", satisfies.pattern());
    return keywords;
  }

  private static void addShorthand(Map<String, Object> keywords, String keyword, String value) {
    if (!value.isEmpty() && keywords.put(keyword, value) != null) {
      throw new IllegalArgumentException("it gives the " + keyword + " twice.");
    }
  }

  private SchemaEngine engine() {
    if (engine == null) {
      engine =
          ServiceLoader.load(SchemaEngine.class, SchemaEngine.class.getClassLoader())
              .findFirst()
              .orElseThrow(
                  () ->
                      new Panic(
                          "its @Satisfies cannot be checked. Add the dependency dev.sealant:sealant-schema."));
    }
    return engine;
  }
}
