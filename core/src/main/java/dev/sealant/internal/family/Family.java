package dev.sealant.internal.family;

import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.reflect.ReflectionMapping;
import dev.sealant.internal.report.DeclarationMessages;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sealed type and everything under it: its levels of tags, and what is wrong with them. */
public final class Family {
  private final Declarations declarations;
  private final VariantTags variantTags;
  private final Set<String> problems = new LinkedHashSet<>();
  private final Level root;
  private boolean jacksonOnly;

  private Family(Class<?> top, Declarations declarations) {
    this.declarations = declarations;
    this.variantTags = new VariantTags(declarations);
    Annotations annotations = declarations.own(top);
    if (annotations.get(Tagged.class) == null) {
      Annotations all = declarations.inherited(top);
      jacksonOnly =
          annotations.jackson().hasTypeInfo()
              ? all.jackson().typeInfo() == null
              : all.jackson().namesOwnBinding(true, top)
                  || all.jackson().namesOwnBinding(false, top)
                  || all.jackson().turnsTypeInfoOff()
                  || (Modifier.isAbstract(top.getModifiers())
                      && declarations.declares(top, JacksonAnnotation.CREATOR))
                  || declarations.configuration.typesByDefault(top);
      // A supertype that is not sealed would have Jackson take the tag before the variant sees it.
      jacksonOnly |=
          Declarations.parents(top).stream()
              .anyMatch(parent -> declarations.inherited(parent).jackson().hasTypeInfo());
    }
    this.root = level(top, null);
  }

  /** The family of a class where no mapper has a say; null if it is in no union. */
  public static @Nullable Family of(Class<?> type) {
    Declarations declarations = new Declarations(new ReflectionMapping());
    Class<?> top =
        topOf(
            type.isAnonymousClass() && type.getSuperclass().isEnum() ? type.getSuperclass() : type,
            declarations);
    return top == null ? null : under(top, declarations);
  }

  /** The outermost sealed type of a class, by its first supertypes; null if it is in no union. */
  public static @Nullable Class<?> topOf(Class<?> type, Declarations declarations) {
    List<Class<?>> unions = declarations.unionsOf(type);
    return !unions.isEmpty()
        ? topOf(unions.get(0), declarations)
        : declarations.isUnion(type) ? type : null;
  }

  /** Null if the union is declared in a way that only Jackson reads. */
  public static @Nullable Family under(Class<?> top, Declarations declarations) {
    Family family = new Family(top, declarations);
    return family.jacksonOnly ? null : family;
  }

  public Level root() {
    return root;
  }

  public Set<String> problems() {
    return problems;
  }

  /** The variants that a class falls under, outermost first. */
  public List<Level.Member> pathOf(Class<?> type) {
    List<Level.Member> path = new ArrayList<>();
    for (Level level = root; level != null; ) {
      Level.Member member =
          level.members().stream().filter(each -> each.covers(type)).findFirst().orElse(null);
      if (member == null) {
        break;
      }
      path.add(member);
      level = member.inner();
    }
    return path;
  }

  /** The tags that are written for a class, outermost first. */
  public List<Literal> tagsOf(Class<?> type) {
    return pathOf(type).stream().flatMap(member -> member.tags().stream().limit(1)).toList();
  }

  /** The variants that the next tag tells apart within a union or group; a variant's is itself. */
  public List<Level.Member> membersWithin(Class<?> type) {
    Level level = root;
    for (Level.Member member : pathOf(type)) {
      level = member.inner() == null ? level : member.inner();
    }
    return level.members().stream().filter(member -> type.isAssignableFrom(member.type())).toList();
  }

  /** The outer level is the nearest one whose tag's key stands in the same object. */
  private Level level(Class<?> type, @Nullable Level outer) {
    Level empty = variantTags.levelOf(type);
    if (declarations.own(type).get(Tagged.class) != null
        && declarations.own(type).jackson().hasTypeInfo()) {
      problems.add(type.getSimpleName() + " has both @Tagged and @JsonTypeInfo. Keep one.");
    }
    Map<Class<?>, Level.Member> members = new LinkedHashMap<>();
    Layout layout = empty.tagging().layout();
    collect(
        type,
        empty,
        layout == Layout.INTERNAL ? empty : layout == Layout.UNTAGGED ? outer : null,
        members);
    Level level =
        new Level(
            type,
            empty.tagging(),
            List.copyOf(members.values()),
            empty.whenMissing(),
            empty.jacksons());
    if (level.jacksons() != null && level.jacksons().defaultImpl() != null) {
      jacksonOnly |= !members.containsKey(level.jacksons().defaultImpl());
    }
    LevelChecks.check(level, outer, problems);
    return level;
  }

  private void collect(
      Class<?> group, Level level, @Nullable Level outer, Map<Class<?>, Level.Member> members) {
    if (!Modifier.isAbstract(group.getModifiers())) {
      members.put(group, variantTags.member(group, level, null));
    }
    for (Class<?> type : group.getPermittedSubclasses()) {
      Annotations annotations = declarations.own(type);
      checkTypeInfo(type, level);
      if (!type.isSealed() || type.isEnum()) {
        checkLeaf(type, level);
        members.put(type, variantTags.member(type, level, null));
      } else if (annotations.get(Tagged.class) != null) {
        members.put(type, variantTags.member(type, level, level(type, outer)));
      } else {
        if (annotations.get(Tag.class) != null && Modifier.isAbstract(type.getModifiers())) {
          problems.add(DeclarationMessages.taggedGroup(type.getSimpleName()));
        }
        collect(type, level, outer, members);
      }
    }
  }

  /** Type information that differs from the level's is Jackson's to follow. */
  private void checkTypeInfo(Class<?> type, Level level) {
    Annotations annotations = declarations.inherited(type);
    boolean differs =
        annotations.jackson().has(JacksonAnnotation.TYPE_INFO)
            && (level.jacksons() == null
                ? annotations.jackson().hasTypeInfo()
                : !level.jacksons().equals(annotations.jackson().typeInfo()));
    if (differs && declarations.own(level.type()).get(Tagged.class) != null) {
      problems.add(
          type.getSimpleName()
              + " has @JsonTypeInfo, but is a variant of the @Tagged "
              + level.type().getSimpleName()
              + ".");
    } else {
      jacksonOnly |= differs;
    }
  }

  /** Jackson puts such a variant in an array with its tag, where there is no object to hold it. */
  private boolean isNoObject(Class<?> type) {
    return type.isEnum()
        || Iterable.class.isAssignableFrom(type)
        || declarations.inherited(type).jackson().shape() == FormatSpec.Shape.ARRAY
        || declarations.inherits(type, JacksonAnnotation.VALUE);
  }

  private void checkLeaf(Class<?> type, Level level) {
    jacksonOnly |= level.jacksons() != null && level.tagging().keyed() && isNoObject(type);
    jacksonOnly |=
        level.jacksons() != null && declarations.inherits(type, JacksonAnnotation.TYPE_ID);
    if (declarations.own(type).get(Unknown.class) != null
        && declarations.own(type).get(Tag.class) != null) {
      problems.add(
          type.getSimpleName()
              + " has a @Tag, but as the @Unknown variant it stands for all other tags.");
    }
    if (!Modifier.isFinal(type.getModifiers()) && !type.isEnum()) {
      jacksonOnly |= level.jacksons() != null;
      problems.add(
          DeclarationMessages.nonSealed(type.getSimpleName(), level.type().getSimpleName())
              + " Or exclude the union on the module's builder.");
    }
    if (declarations.own(type).get(Tagged.class) != null) {
      problems.add(
          type.getSimpleName()
              + " has @Tagged, but is not sealed. A variant's own tag is given by @Tag.");
    }
    Map<List<Object>, Class<?>> forms = variantTags.wireFormsOf(type);
    if (forms.size() > 1) {
      problems.add(
          type.getSimpleName()
              + " has different wire forms in "
              + forms.values().stream()
                  .map(Class::getSimpleName)
                  .collect(Collectors.joining(" and "))
              + ". A value is written in one way, so give them the same layout, key and tag.");
    }
  }
}
