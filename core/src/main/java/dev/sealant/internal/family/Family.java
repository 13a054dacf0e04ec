package dev.sealant.internal.family;

import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.annotation.SealedTypes;
import dev.sealant.internal.annotation.TypeInfo;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.LayoutRule;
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
  private static final String ONLY_JACKSONS_MODE =
      "its @JsonTypeInfo has class names for tags, or another mode that only Jackson has";

  private final Declarations declarations;
  private final VariantTags variantTags;
  private final Set<String> problems = new LinkedHashSet<>();
  private final Level root;
  private final boolean open;
  private @Nullable String obstacle;

  private Family(Class<?> top, Declarations declarations) {
    this.declarations = declarations;
    this.variantTags = new VariantTags(declarations);
    this.open = false;
    Annotations annotations = declarations.own(top);
    if (annotations.get(Tagged.class) == null) {
      JacksonFacts all = declarations.inherited(top).jackson();
      if (annotations.jackson().hasTypeInfo()) {
        leftToJackson(all.typeInfo() == null, ONLY_JACKSONS_MODE);
      } else {
        leftToJackson(
            all.namesOwnBinding(true, top) || all.namesOwnBinding(false, top) || all.hasBuilder(),
            "it names a (de)serializer of its own");
        leftToJackson(all.turnsTypeInfoOff(), "its @JsonTypeInfo turns tags off");
        leftToJackson(
            Modifier.isAbstract(top.getModifiers())
                && declarations.declares(top, JacksonAnnotation.CREATOR),
            "its own creator chooses the variant");
        leftToJackson(
            declarations.configuration.typesByDefault(top),
            "the mapper's default typing applies to it");
      }
      // A supertype that is not sealed would have Jackson take the tag before the variant sees it.
      leftToJackson(
          Declarations.parents(top).stream()
              .anyMatch(parent -> declarations.inherited(parent).jackson().hasTypeInfo()),
          "a supertype that is not sealed has @JsonTypeInfo");
    }
    this.root = level(top, null);
  }

  private Family(Declarations declarations, Class<?> base) {
    this.declarations = declarations;
    this.variantTags = new VariantTags(declarations);
    this.open = true;
    TypeInfo info = declarations.inherited(base).jackson().typeInfo();
    Level empty = variantTags.levelOf(base);
    List<Level.Member> members = new ArrayList<>();
    leftToJackson(info == null, ONLY_JACKSONS_MODE);
    declarations
        .configuration
        .subtypes(base)
        .forEach(
            (type, names) -> {
              if (info != null
                  && base.isAssignableFrom(type)
                  && (!Modifier.isAbstract(type.getModifiers())
                      || declarations.inherited(type).jackson().hasBuilder())) {
                List<Literal> tags =
                    (names.isEmpty() ? List.of(info.defaultName(type)) : names)
                        .stream().map(Literal::new).toList();
                checkTypeInfo(type, empty);
                checkTaggable(type, empty);
                members.add(
                    new Level.Member(
                        type,
                        LayoutRule.of(info.tagging()).tagged() ? tags : List.of(),
                        null,
                        false,
                        null));
              } else {
                leftToJackson(
                    base.isAssignableFrom(type)
                        && declarations.own(type).jackson().namesOwnBinding(true, type),
                    "an abstract subtype has a deserializer of its own");
              }
            });
    Class<?> byDefault = info == null ? null : info.defaultImpl();
    if (byDefault != null
        && base.isAssignableFrom(byDefault)
        && members.stream().noneMatch(member -> member.type() == byDefault)) {
      leftToJackson(true, "its defaultImpl is not among its subtypes");
    }
    boolean hasDefault = members.stream().anyMatch(member -> member.type() == byDefault);
    this.root =
        new Level(base, empty.tagging(), members, hasDefault ? empty.whenMissing() : null, info);
    problems.addAll(root.problems(null));
    leftToJackson(members.isEmpty(), "the mapper knows no subtypes of it");
    leftToJackson(!problems.isEmpty(), "its subtypes' names are not distinct");
  }

  /**
   * A type with {@code @JsonTypeInfo} that need not be sealed, and the subtypes that the mapper
   * knows.
   */
  public static Family open(Class<?> base, Declarations declarations) {
    return new Family(declarations, base);
  }

  public boolean isOpen() {
    return open;
  }

  /** Why only Jackson can read this union; null if the engine can. */
  public @Nullable String obstacle() {
    return obstacle;
  }

  private void leftToJackson(boolean condition, String reason) {
    obstacle = obstacle == null && condition ? reason : obstacle;
  }

  /** The family of a class where no mapper has a say; null if it is in no union. */
  public static @Nullable Family of(Class<?> type) {
    Declarations declarations = new Declarations(new ReflectionMapping());
    Class<?> top =
        topOf(
            type.isAnonymousClass() && type.getSuperclass().isEnum() ? type.getSuperclass() : type,
            declarations);
    Family family = top == null ? null : under(top, declarations);
    return family == null || family.obstacle != null ? null : family;
  }

  /** The outermost sealed type of a class, by its first supertypes; null if it is in no union. */
  public static @Nullable Class<?> topOf(Class<?> type, Declarations declarations) {
    List<Class<?>> unions = declarations.unionsOf(type);
    // A parent that turns tags off is no part of a union that has its own.
    boolean apart =
        declarations.own(type).get(Tagged.class) != null
            && SealedTypes.is(type)
            && declarations.inherited(type).jackson().turnsTypeInfoOff()
            && unions.stream()
                .allMatch(parent -> declarations.own(parent).get(Tagged.class) == null);
    return !unions.isEmpty() && !apart
        ? topOf(unions.get(0), declarations)
        : declarations.isUnion(type) ? type : null;
  }

  public static Family under(Class<?> top, Declarations declarations) {
    return new Family(top, declarations);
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
    LayoutRule layout = empty.layout();
    collect(type, empty, !layout.sharesValue() ? null : layout.keyed() ? empty : outer, members);
    Level level =
        new Level(
            type,
            empty.tagging(),
            List.copyOf(members.values()),
            empty.whenMissing(),
            empty.jacksons());
    if (level.jacksons() != null && level.jacksons().defaultImpl() != null) {
      leftToJackson(
          !members.containsKey(level.jacksons().defaultImpl()),
          "its defaultImpl is not one of its variants");
    }
    problems.addAll(level.problems(outer));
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
      leftToJackson(differs, "a variant has a @JsonTypeInfo of its own");
    }
  }

  /** Jackson puts such a variant in an array with its tag, where there is no object to hold it. */
  private boolean isNoObject(Class<?> type) {
    return type.isEnum()
        || Iterable.class.isAssignableFrom(type)
        || declarations.inherited(type).jackson().shape() == FormatSpec.Shape.ARRAY
        || declarations.inherits(type, JacksonAnnotation.VALUE);
  }

  private void checkTaggable(Class<?> type, Level level) {
    if (level.jacksons() != null) {
      leftToJackson(
          level.tagging().keyed() && isNoObject(type), "a variant is not an object in JSON");
      leftToJackson(
          declarations.inherits(type, JacksonAnnotation.TYPE_ID), "a variant has @JsonTypeId");
    }
  }

  private void checkLeaf(Class<?> type, Level level) {
    checkTaggable(type, level);
    if (declarations.own(type).get(Unknown.class) != null
        && declarations.own(type).get(Tag.class) != null) {
      problems.add(
          type.getSimpleName()
              + " has a @Tag, but as the @Unknown variant it stands for all other tags.");
    }
    if (!Modifier.isFinal(type.getModifiers()) && !type.isEnum()) {
      leftToJackson(level.jacksons() != null, "a variant is neither final nor sealed");
      problems.add(
          DeclarationMessages.nonSealed(type.getSimpleName(), level.type().getSimpleName())
              + " Or exclude the union on the module's builder.");
    }
    if (declarations.own(type).get(Tagged.class) != null && !type.isEnum()) {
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
