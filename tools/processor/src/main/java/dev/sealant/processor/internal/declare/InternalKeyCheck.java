package dev.sealant.processor.internal.declare;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.DeclaredUnion;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.match.MatchMessages;
import dev.sealant.internal.report.DeclarationMessages;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Checks that a variant of an internally tagged union has a place for the tag's key. */
final class InternalKeyCheck {
  private static final Set<String> ARRAYS =
      Set.of("java.util.List", "java.util.Set", "java.util.Collection");

  private final String union;
  private final String key;
  private final List<Literal> tags;
  private final BiConsumer<Element, String> errors;

  InternalKeyCheck(Level level, Level.Member member, BiConsumer<Element, String> errors) {
    this.union = level.type().getSimpleName().toString();
    this.key = level.tagging().key();
    this.tags = member.tags();
    this.errors = errors;
  }

  void check(TypeElement variant) {
    if (Level.isNested(variant)) {
      checkNested(Level.ofUnion(variant));
    } else if (Level.isUnknown(variant) || !Annotations.ofMapper(variant).isEmpty()) {
      // An unknown variant's components are not keys, and Jackson's annotations can rename any.
      return;
    } else if (variant.getKind() == ElementKind.ENUM) {
      noPlace(variant);
    } else if (variant.getKind() == ElementKind.RECORD) {
      checkRecord(variant);
    }
  }

  private void checkNested(Level inner) {
    Optional<DeclaredUnion.Problem<Element>> problem =
        inner.declared(member -> true).problemWithin(union, key);
    if (problem.isPresent()) {
      errors.accept(inner.type(), problem.get().atSubject());
    } else if (LayoutRule.of(inner.tagging()).sharesValue()) {
      inner.members().forEach(member -> check((TypeElement) member.element()));
    }
  }

  private void checkRecord(TypeElement variant) {
    for (RecordComponentElement component : variant.getRecordComponents()) {
      // Annotations and the line are on the field: Java 17 keeps neither for the component.
      Element field =
          ElementFilter.fieldsIn(variant.getEnclosedElements()).stream()
              .filter(each -> each.getSimpleName().equals(component.getSimpleName()))
              .<Element>map(each -> each)
              .findFirst()
              .orElse(component);
      Set<String> annotations = new HashSet<>(Annotations.ofMapper(field));
      Optional.ofNullable(component.getAccessor())
          .ifPresent(accessor -> annotations.addAll(Annotations.ofMapper(accessor)));
      Kind kind = kindOf(component.asType());
      if (annotations.contains("JsonValue") && kind != null && kind != Kind.OBJECT) {
        noPlace(variant);
      } else if (annotations.isEmpty()
          && kind != null
          && component.getSimpleName().contentEquals(key)) {
        tags.stream()
            .filter(tag -> tag.kind() != kind)
            .findFirst()
            .ifPresent(
                tag ->
                    errors.accept(
                        field,
                        "The component %s of %s has the key of the tag, but cannot hold the tag %s. Rename it, or give %s another key."
                            .formatted(
                                key,
                                variant.getSimpleName(),
                                MatchMessages.literal(tag.value()),
                                union)));
      }
    }
  }

  private void noPlace(TypeElement variant) {
    errors.accept(
        variant, DeclarationMessages.noPlaceForKey(variant.getSimpleName().toString(), key, union));
  }

  /** The JSON kind of a type, or null where the mapper has a say. */
  private static @Nullable Kind kindOf(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return switch (type.getKind()) {
        case BOOLEAN -> Kind.BOOLEAN;
        case CHAR -> Kind.STRING;
        default -> Kind.NUMBER;
      };
    }
    TypeElement element = Hierarchy.elementOf(type);
    String name = element == null ? "" : element.getQualifiedName().toString();
    return switch (name) {
      case "java.lang.String" -> Kind.STRING;
      case "java.lang.Boolean" -> Kind.BOOLEAN;
      case "java.lang.Integer", "java.lang.Long", "java.lang.Double", "java.math.BigDecimal" ->
          Kind.NUMBER;
      case "java.util.Map" -> Kind.OBJECT;
      default -> ARRAYS.contains(name) || type.getKind() == TypeKind.ARRAY ? Kind.ARRAY : null;
    };
  }
}
