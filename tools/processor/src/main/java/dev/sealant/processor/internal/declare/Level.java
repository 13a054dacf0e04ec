package dev.sealant.processor.internal.declare;

import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.layout.DeclaredUnion;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.naming.DeclaredTags;
import dev.sealant.internal.naming.TagNames;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * The variants that one tag tells apart, with groups opened; or the constants of an enum.
 *
 * @param members in the order of their declaration
 */
public record Level(TypeElement type, Tagging tagging, List<Member> members) {
  private static final Set<String> RETAGGING =
      Set.of("JsonTypeInfo", "JsonTypeName", "JsonSubTypes", "JsonDeserialize");

  /**
   * A variant or a constant.
   *
   * @param tags none for an unknown variant; in an untagged union they only name it
   */
  public record Member(Element element, List<Literal> tags) {
    public String name() {
      return element.getSimpleName().toString();
    }
  }

  public static Level ofEnum(TypeElement type) {
    Tagged tagged = type.getAnnotation(Tagged.class);
    Naming naming = tagged == null ? Naming.AS_DECLARED : tagged.naming();
    List<Member> members =
        Hierarchy.constants(type).stream().map(constant -> member(constant, naming)).toList();
    return new Level(type, Tagging.DEFAULT, members);
  }

  public static Level ofUnion(TypeElement type) {
    Tagged tagged = type.getAnnotation(Tagged.class);
    Naming naming = tagged == null ? Naming.AS_DECLARED : tagged.naming();
    Tagging tagging =
        tagged == null
            ? Tagging.DEFAULT
            : new Tagging(tagged.layout(), tagged.key(), tagged.content(), false);
    boolean untagged = !LayoutRule.of(tagging).tagged();
    Set<TypeElement> variants = new LinkedHashSet<>();
    collect(type, variants, new HashSet<>());
    return new Level(
        type,
        tagging,
        variants.stream()
            .map(
                variant ->
                    isUnknown(variant)
                        ? new Member(variant, List.of())
                        : untagged
                            ? new Member(
                                variant, List.of(new Literal(variant.getSimpleName().toString())))
                            : member(variant, naming))
            .toList());
  }

  /** This level as core's checks take it, with the tags of the members that pass a test. */
  DeclaredUnion<Element> declared(Predicate<Member> hasTags) {
    TypeElement whenMissing = Annotations.whenMissing(type);
    return new DeclaredUnion<>(
        named(type),
        tagging,
        members.stream()
            .map(
                member ->
                    new DeclaredUnion.Member<>(
                        named(member.element()),
                        hasTags.test(member) ? member.tags() : List.of(),
                        DeclaredTags.prefix(member.element().getAnnotation(Tag.class)),
                        isUnknown(member.element())))
            .toList(),
        whenMissing == null ? null : named(whenMissing));
  }

  private static DeclaredUnion.Type<Element> named(Element element) {
    return new DeclaredUnion.Type<>(
        element, element.getSimpleName().toString(), element.toString());
  }

  /**
   * Whether a union's tags are all in sight: Jackson's own annotations can give it others, and a
   * sealed class that is not abstract is a variant and a group at once.
   */
  public static boolean isInSight(TypeElement union) {
    return Hierarchy.family(union).stream()
        .allMatch(
            type ->
                Hierarchy.isSealed(type) == Hierarchy.isUnion(type)
                    && Collections.disjoint(Annotations.ofMapper(type), RETAGGING));
  }

  /** Whether a variant is a union with a tag of its own. */
  public static boolean isNested(Element variant) {
    return variant instanceof TypeElement type
        && Hierarchy.isUnion(type)
        && type.getAnnotation(Tagged.class) != null;
  }

  public static boolean isUnknown(Element member) {
    return member.getAnnotation(Unknown.class) != null;
  }

  private static void collect(TypeElement group, Set<TypeElement> variants, Set<TypeElement> seen) {
    for (TypeElement subtype :
        seen.add(group) ? Hierarchy.permitted(group) : List.<TypeElement>of()) {
      if (Hierarchy.isUnion(subtype) && !isNested(subtype)) {
        collect(subtype, variants, seen);
      } else {
        variants.add(subtype);
      }
    }
  }

  private static Member member(Element element, Naming naming) {
    String name = element.getSimpleName().toString();
    List<Literal> byName =
        List.of(
            new Literal(
                element instanceof TypeElement
                    ? TagNames.of(name, naming)
                    : TagNames.ofConstant(name, naming)));
    return new Member(element, DeclaredTags.of(element.getAnnotation(Tag.class), byName));
  }
}
