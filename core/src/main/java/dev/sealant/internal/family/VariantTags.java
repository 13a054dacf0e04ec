package dev.sealant.internal.family;

import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.TypeInfo;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.naming.DeclaredTags;
import dev.sealant.internal.naming.TagNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds how a sealed type is tagged, and the tags of its variants. */
final class VariantTags {
  private final Declarations declarations;
  private final Map<Class<?>, Level> levels = new HashMap<>();
  private final Map<Class<?>, Map<Class<?>, List<String>>> listed = new HashMap<>();

  VariantTags(Declarations declarations) {
    this.declarations = declarations;
  }

  /** A level, without its members. */
  Level levelOf(Class<?> type) {
    return levels.computeIfAbsent(type, this::declared);
  }

  private Level declared(Class<?> type) {
    Tagged tagged = declarations.own(type).get(Tagged.class);
    if (tagged != null) {
      Tagging tagging = new Tagging(tagged.layout(), tagged.key(), tagged.content(), false);
      return new Level(
          type,
          tagging,
          List.of(),
          tagged.whenMissing() == void.class ? null : tagged.whenMissing(),
          null);
    }
    TypeInfo info = declarations.inherited(type).jackson().typeInfo();
    return info == null
        ? new Level(type, Tagging.DEFAULT, List.of(), null, null)
        : new Level(
            type,
            info.tagging(),
            List.of(),
            info.tagging().keyed() ? info.defaultImpl() : null,
            info);
  }

  Level.Member member(Class<?> type, Level level, @Nullable Level inner) {
    boolean unknown = declarations.own(type).get(Unknown.class) != null;
    boolean tagless = unknown || !level.layout().tagged();
    String prefix = DeclaredTags.prefix(declarations.own(type).get(Tag.class));
    return new Level.Member(type, tagless ? List.of() : tags(type, level), prefix, unknown, inner);
  }

  private List<Literal> tags(Class<?> type, Level level) {
    Set<String> names =
        new LinkedHashSet<>(declarations.configuration.registeredNames(level.type(), type));
    names.addAll(listedNames(type));
    names.add(declarations.own(type).jackson().typeName());
    names.remove("");
    if (names.isEmpty()) {
      Tagged tagged = declarations.own(level.type()).get(Tagged.class);
      names.add(
          level.jacksons() != null
              ? level.jacksons().defaultName(type)
              : tagged == null
                  ? type.getSimpleName()
                  : TagNames.of(type.getSimpleName(), tagged.naming()));
    }
    List<Literal> literals = new ArrayList<>();
    for (String name : names) {
      literals.add(new Literal(name));
    }
    return DeclaredTags.of(declarations.own(type).get(Tag.class), literals);
  }

  /** The names that {@code @JsonSubTypes} gives a class, on any sealed type above it. */
  private List<String> listedNames(Class<?> type) {
    List<String> names = new ArrayList<>();
    Deque<Class<?>> above = new ArrayDeque<>(declarations.unionsOf(type));
    while (!above.isEmpty()) {
      Class<?> union = above.remove();
      names.addAll(listed.computeIfAbsent(union, this::subTypes).getOrDefault(type, List.of()));
      above.addAll(declarations.unionsOf(union));
    }
    return names;
  }

  private Map<Class<?>, List<String>> subTypes(Class<?> union) {
    return declarations.own(union).jackson().subTypes();
  }

  /** Each way in which a class is tagged, with a union that tags it so. */
  Map<List<Object>, Class<?>> wireFormsOf(Class<?> type) {
    Map<List<Object>, Class<?>> forms = new LinkedHashMap<>();
    if (!hasOnePath(type)) {
      collectForms(type, type, List.of(), forms);
    }
    return forms;
  }

  private boolean hasOnePath(Class<?> type) {
    List<Class<?>> unions = declarations.unionsOf(type);
    return unions.isEmpty() || (unions.size() == 1 && hasOnePath(unions.get(0)));
  }

  private void collectForms(
      Class<?> variant, Class<?> from, List<Object> inner, Map<List<Object>, Class<?>> forms) {
    for (Class<?> union : declarations.unionsOf(from)) {
      boolean top = declarations.unionsOf(union).isEmpty();
      if (!top && declarations.own(union).get(Tagged.class) == null) {
        collectForms(variant, union, inner, forms);
        continue;
      }
      Level level = levelOf(union);
      List<Object> form = new ArrayList<>(inner);
      if (level.layout().tagged()) {
        Tagging tagging = level.tagging();
        form.add(
            List.of(
                tagging.layout(),
                tagging.keyed() ? level.layout().keys() : tagging.boxed(),
                member(variant, level, null).tags(),
                variant == level.whenMissing()));
      }
      if (top) {
        forms.putIfAbsent(form, union);
      } else {
        collectForms(union, union, form, forms);
      }
    }
  }
}
