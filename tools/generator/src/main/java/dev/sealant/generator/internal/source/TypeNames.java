package dev.sealant.generator.internal.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.sealant.generator.internal.plan.Check;
import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The planned types as JavaPoet names them, with their annotations. */
final class TypeNames {
  static final AnnotationSpec NULLABLE = AnnotationSpec.builder(Nullable.class).build();

  private final SourceSettings settings;
  private final ClassName sharedSchemas;

  TypeNames(SourceSettings settings, String sharedSchemasClass) {
    this.settings = settings;
    this.sharedSchemas = ClassName.get(settings.packageName(), sharedSchemasClass);
  }

  ClassName of(Declaration type) {
    return type.owner == null
        ? ClassName.get(settings.packageName(), type.name)
        : of(type.owner).nestedClass(type.name);
  }

  AnnotationSpec satisfies(List<Check> checks, boolean inline) {
    return AnnotationSpecs.satisfies(
        checks.stream().map(Check::keywords).toList(), sharedSchemas, inline);
  }

  /**
   * A component's type. An optional key is an {@code Optional}, and one that may also be null is an
   * {@code Optional} of an {@code Optional}.
   *
   * @param constrained whether to give the constraints and checks too
   */
  TypeName of(Component component, boolean constrained) {
    ValueType type = component.type();
    if (component.required()) {
      return of(type, constrained, true);
    }
    TypeName present = optional(of(type.withNullable(false), constrained, false));
    return type.nullable() ? optional(present) : present;
  }

  private static TypeName optional(TypeName content) {
    return ParameterizedTypeName.get(ClassName.get(Optional.class), content);
  }

  private TypeName of(ValueType use, boolean constrained, boolean mayBePrimitive) {
    TypeName type = bare(use.type(), constrained);
    if (mayBePrimitive && !use.nullable() && type.isBoxedPrimitive()) {
      type = type.unbox();
    }
    List<AnnotationSpec> annotations = new ArrayList<>();
    if (use.nullable()) {
      annotations.add(NULLABLE);
    }
    if (constrained) {
      use.constraints().forEach(each -> annotations.add(AnnotationSpecs.constraint(each)));
      if (!use.checks().isEmpty()) {
        annotations.add(satisfies(use.checks(), true));
      }
    }
    return annotations.isEmpty() ? type : type.annotated(annotations);
  }

  private TypeName bare(JavaType type, boolean constrained) {
    if (type instanceof JavaType.Existing existing) {
      return ClassName.bestGuess(existing.canonicalName());
    } else if (type instanceof JavaType.Declared declared) {
      return of(declared.declaration());
    } else if (type instanceof JavaType.OpenEnum open) {
      return ParameterizedTypeName.get(ClassName.get("dev.sealant", "Open"), of(open.known()));
    } else if (type instanceof JavaType.ListOf list) {
      return ParameterizedTypeName.get(
          ClassName.get(list.unique() ? Set.class : List.class),
          of(list.element(), constrained, false));
    } else if (type instanceof JavaType.MapOf map) {
      return ParameterizedTypeName.get(
          ClassName.get(Map.class),
          of(map.key(), constrained, false),
          of(map.value(), constrained, false));
    }
    String jackson = settings.jacksonVersion() == 2 ? "com.fasterxml.jackson" : "tools.jackson";
    return ClassName.get(jackson + ".databind", "JsonNode");
  }
}
