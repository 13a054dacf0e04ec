package dev.sealant.processor.internal.declare;

import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.Tagging;
import dev.sealant.internal.report.DeclarationMessages;
import dev.sealant.internal.report.Echo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Reports the faults of a union or an enum that no mapper setting can cure. A type with none of
 * Sealant's annotations in its family may never meet JSON, so it is left alone.
 */
public final class DeclarationCheck {
  private final Messager messager;

  public DeclarationCheck(Messager messager) {
    this.messager = messager;
  }

  public void check(TypeElement type) {
    boolean tagged = type.getAnnotation(Tagged.class) != null;
    if (Annotations.suppressed(type)) {
      return;
    }
    if (!tagged
        && Hierarchy.isUnion(type)
        && type.getAnnotation(Tag.class) != null
        && Hierarchy.isVariant(type)) {
      error(type, DeclarationMessages.taggedGroup(type.getSimpleName().toString()));
    } else if (tagged && !Hierarchy.isSealed(type)) {
      error(
          type,
          "@Tagged is for sealed interfaces and classes, and %s is not one."
              .formatted(type.getSimpleName()));
    } else if (type.getKind() == ElementKind.ENUM) {
      checkMembers(Level.ofEnum(type), member -> Annotations.ofMapper(member.element()).isEmpty());
    } else if (Hierarchy.isUnion(type)
        && (tagged || !Hierarchy.isVariant(type))
        && Hierarchy.family(type).stream().anyMatch(Annotations::hasAnyOfSealant)
        && Level.isInSight(type)) {
      checkUnion(Level.ofUnion(type));
    }
  }

  private void checkUnion(Level level) {
    Tagging tagging = level.tagging();
    checkMembers(level, member -> tagging.layout() != Layout.UNTAGGED);
    if (tagging.layout() == Layout.ADJACENT && tagging.key().equals(tagging.content())) {
      error(
          level.type(),
          "The tag and the content of %s have the same key, %s."
              .formatted(level.type().getSimpleName(), Echo.quoted(tagging.key())));
    }
    checkWhenMissing(level);
    for (Level.Member member : level.members()) {
      if (member.element().getModifiers().contains(Modifier.NON_SEALED)) {
        error(
            member.element(),
            DeclarationMessages.nonSealed(member.name(), level.type().getSimpleName().toString()));
      }
      if (tagging.layout() == Layout.INTERNAL) {
        new InternalKeyCheck(level, member, this::error).check((TypeElement) member.element());
      } else if (tagging.layout() == Layout.EXTERNAL) {
        member.tags().stream()
            .filter(tag -> tag.kind() != Kind.STRING)
            .findFirst()
            .ifPresent(
                tag ->
                    error(
                        member.element(),
                        "The tag %s of %s must be a string, because the external layout makes it a key."
                            .formatted(tag.text(), member.name())));
      }
    }
  }

  private void checkMembers(Level level, Predicate<Level.Member> hasTags) {
    Map<Literal, Level.Member> owners = new HashMap<>();
    Level.Member unknown = null;
    for (Level.Member member : level.members()) {
      for (Literal tag : hasTags.test(member) ? member.tags() : List.<Literal>of()) {
        Level.Member earlier = owners.putIfAbsent(tag, member);
        if (earlier != null) {
          error(
              member.element(),
              DeclarationMessages.sameTag(nameIn(level, earlier), nameIn(level, member), tag));
        }
      }
      if (Level.isUnknown(member.element())) {
        if (unknown != null) {
          error(
              member.element(),
              DeclarationMessages.twoUnknown(
                  unknown.name(), member.name(), level.type().getSimpleName().toString()));
        }
        unknown = member;
      }
    }
  }

  /** A member's simple name, or its full one where two members have the same. */
  private static String nameIn(Level level, Level.Member member) {
    boolean shared =
        level.members().stream().filter(each -> each.name().equals(member.name())).count() > 1;
    return shared ? member.element().toString() : member.name();
  }

  private void checkWhenMissing(Level level) {
    TypeElement chosen = Annotations.whenMissing(level.type());
    if (chosen == null) {
      return;
    }
    if (!level.tagging().keyed()) {
      error(
          level.type(),
          "whenMissing is for the internal and adjacent layouts, where a tag has a key to be absent.");
    } else if (level.members().stream()
        .noneMatch(member -> member.element().equals(chosen) && !member.tags().isEmpty())) {
      error(
          level.type(),
          "whenMissing names %s, which is not a tagged variant of %s."
              .formatted(chosen.getSimpleName(), level.type().getSimpleName()));
    }
  }

  private void error(Element element, String message) {
    if (!Annotations.suppressed(element)) {
      messager.printMessage(Diagnostic.Kind.ERROR, message, element);
    }
  }
}
