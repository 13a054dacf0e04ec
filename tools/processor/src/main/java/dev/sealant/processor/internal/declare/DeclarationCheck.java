package dev.sealant.processor.internal.declare;

import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.internal.layout.DeclaredUnion;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.naming.DeclaredTags;
import dev.sealant.internal.report.DeclarationMessages;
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
    } else if (tagged
        && type.getKind() == ElementKind.ENUM
        && !DeclaredTags.onlyNames(type.getAnnotation(Tagged.class))) {
      error(type, DeclarationMessages.taggedEnum(type.getSimpleName().toString()));
    } else if (tagged && !Hierarchy.isSealed(type) && type.getKind() != ElementKind.ENUM) {
      error(
          type,
          "@Tagged is for sealed interfaces and classes, and %s is not one."
              .formatted(type.getSimpleName()));
    } else if (type.getKind() == ElementKind.ENUM) {
      report(
          Level.ofEnum(type).declared(member -> Annotations.ofMapper(member.element()).isEmpty()));
    } else if (Hierarchy.isUnion(type)
        && (tagged || !Hierarchy.isVariant(type))
        && Hierarchy.family(type).stream().anyMatch(Annotations::hasAnyOfSealant)
        && Level.isInSight(type)) {
      checkUnion(Level.ofUnion(type));
    }
  }

  private void checkUnion(Level level) {
    LayoutRule layout = LayoutRule.of(level.tagging());
    for (Level.Member member : level.members()) {
      if (layout.keyed() && layout.sharesValue()) {
        new InternalKeyCheck(level, member, this::error).check((TypeElement) member.element());
      }
      if (member.element().getModifiers().contains(Modifier.NON_SEALED)) {
        error(
            member.element(),
            DeclarationMessages.nonSealed(member.name(), level.type().getSimpleName().toString()));
      }
    }
    report(level.declared(member -> layout.tagged()));
  }

  private void report(DeclaredUnion<Element> union) {
    union.problems().forEach(problem -> error(problem.subject(), problem.atSubject()));
  }

  private void error(Element element, String message) {
    if (!Annotations.suppressed(element)) {
      messager.printMessage(Diagnostic.Kind.ERROR, message, element);
    }
  }
}
