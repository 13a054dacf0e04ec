package dev.sealant.internal.layout;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.report.DeclarationMessages;
import dev.sealant.internal.report.Echo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one level of a union declares, and the faults that show in that alone. Core fills it in by
 * reflection and the processor from source, so the two find the same faults.
 *
 * @param <T> what stands for a type: a class, or an element of the compiler
 * @param whenMissing the variant for a missing tag
 */
public record DeclaredUnion<T>(
    Type<T> type, Tagging tagging, List<Member<T>> members, @Nullable Type<T> whenMissing) {
  /** A type, with its simple and its qualified name. */
  public record Type<T>(T handle, String name, String qualifiedName) {}

  /**
   * A variant, or an enum's constant.
   *
   * @param prefix what the tags of its family start with
   */
  public record Member<T>(
      Type<T> type, List<Literal> tags, @Nullable String prefix, boolean unknown) {}

  /**
   * One fault, in two wordings.
   *
   * @param atSubject for a compiler, which shows the subject's line
   * @param alone for a panic, which has to name the union
   */
  public record Problem<T>(T subject, String atSubject, String alone) {
    Problem(T subject, String message) {
      this(subject, message, message);
    }
  }

  public List<Problem<T>> problems() {
    List<Problem<T>> problems = new ArrayList<>();
    LayoutRule layout = LayoutRule.of(tagging);
    checkTags(layout, problems);
    if (Set.copyOf(layout.keys()).size() < layout.keys().size()) {
      problems.add(
          new Problem<>(
              type.handle(),
              "The tag and the content of %s have the same key, %s."
                  .formatted(type.name(), Echo.quoted(tagging.key()))));
    }
    if (whenMissing != null) {
      checkWhenMissing(whenMissing, layout, problems);
    }
    return problems;
  }

  private void checkTags(LayoutRule layout, List<Problem<T>> problems) {
    Map<Literal, Member<T>> owners = new HashMap<>();
    Map<Literal, Member<T>> families = new HashMap<>();
    Member<T> unknown = null;
    for (Member<T> member : members) {
      T subject = member.type().handle();
      for (Literal tag : member.tags()) {
        claim(owners, tag, member, problems);
      }
      member.tags().stream()
          .filter(tag -> tag.kind() != Kind.STRING && layout.whyOnlyStrings() != null)
          .findFirst()
          .map(
              tag ->
                  "The tag %s of %s must be a string, because %s."
                      .formatted(tag.text(), member.type().name(), layout.whyOnlyStrings()))
          .ifPresent(message -> problems.add(new Problem<>(subject, message)));
      if (member.prefix() != null) {
        claim(families, new Literal(member.prefix() + "*"), member, problems);
        if (!layout.keepsTags() || !member.tags().isEmpty()) {
          problems.add(
              new Problem<>(
                  subject,
                  member.type().name()
                      + " takes a family of tags. That needs the internal, adjacent or detached"
                      + " layout, and a @Tag with nothing but the prefix."));
        }
      }
      if (member.unknown() && unknown != null) {
        problems.add(
            new Problem<>(
                subject,
                "%s and %s are both @Unknown, but %s can have only one."
                    .formatted(nameOf(unknown, member), nameOf(member, unknown), type.name())));
      }
      unknown = member.unknown() ? member : unknown;
    }
  }

  private void claim(
      Map<Literal, Member<T>> owners, Literal tag, Member<T> member, List<Problem<T>> problems) {
    Member<T> earlier = owners.putIfAbsent(tag, member);
    if (earlier != null) {
      String shown = tag.kind() == Kind.STRING ? Echo.quoted(tag.text()) : tag.text();
      problems.add(
          new Problem<>(
              member.type().handle(),
              "%s and %s have the same tag, %s."
                  .formatted(nameOf(earlier, member), nameOf(member, earlier), shown)));
    }
  }

  /** A member's simple name, or its qualified one where the other has the same. */
  private String nameOf(Member<T> member, Member<T> other) {
    Type<T> own = member.type();
    return own.name().equals(other.type().name()) ? own.qualifiedName() : own.name();
  }

  private void checkWhenMissing(Type<T> chosen, LayoutRule layout, List<Problem<T>> problems) {
    boolean isVariant =
        members.stream().anyMatch(each -> each.type().equals(chosen) && !each.tags().isEmpty());
    if (!layout.keyed() || !isVariant) {
      problems.add(
          new Problem<>(
              type.handle(),
              layout.keyed()
                  ? "whenMissing names %s, which is not a tagged variant of %s."
                      .formatted(chosen.name(), type.name())
                  : "whenMissing is for the internal and adjacent layouts, where a tag has a key to be absent.",
              "%s cannot read %s when the tag is missing: that needs one of its tagged variants, in the internal or adjacent layout."
                  .formatted(type.name(), chosen.name())));
    }
  }

  /** What is wrong with this level where an outer union's tag is a key of the same object. */
  public Optional<Problem<T>> problemWithin(String outer, String key) {
    LayoutRule layout = LayoutRule.of(tagging);
    String name = type.name();
    if (layout.keys().contains(key)) {
      return Optional.of(
          new Problem<>(
              type.handle(),
              "%s and %s both use the key %s. Give one of them another."
                  .formatted(outer, name, Echo.quoted(key)),
              "%1$s and %2$s are two levels with one key, %3$s. Give %2$s another key, or drop its @Tagged."
                  .formatted(outer, name, Echo.quoted(key))));
    }
    return layout.takesOuterKey()
        ? Optional.empty()
        : Optional.of(
            new Problem<>(
                type.handle(),
                DeclarationMessages.noPlaceForKey(name, key, outer),
                "%s and %s don't go together: the layout %s has no place for the key %s."
                    .formatted(outer, name, tagging.layout(), Echo.quoted(key))));
  }
}
