package dev.sealant.generator.internal.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Adds a builder to a record: {@code Tool.builder().name("grep").build()}. */
final class BuilderSpecs {
  private BuilderSpecs() {}

  static void addTo(TypeSpec.Builder spec, RecordDeclaration record, TypeNames types) {
    ClassName built = types.of(record);
    // A definition may itself be called Builder, and a nested type cannot share its owner's name.
    boolean taken =
        record.topLevel().name.equals("Builder")
            || record.uses().anyMatch(use -> isCalledBuilder(use.declaration()));
    ClassName self = built.nestedClass(taken ? "Builder_" : "Builder");
    TypeSpec.Builder builder =
        TypeSpec.classBuilder(self)
            .addJavadoc("Collects the components. Those that are optional start out absent.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    MethodSpec.Builder copy =
        MethodSpec.methodBuilder("toBuilder")
            .addJavadoc("Returns a builder that starts with this value's components.\n")
            .addModifiers(Modifier.PUBLIC)
            .returns(self)
            .addStatement("$T copy = new $T()", self, self);
    List<CodeBlock> arguments = new ArrayList<>();
    Map<String, Component> components = RecordSpecs.named(record);
    components.forEach(
        (name, component) -> {
          builder.addField(field(name, component, types));
          builder.addMethod(setter(name, component, self, types));
          copy.addStatement("copy.$1N = this.$1N", name);
          arguments.add(
              mustBeSet(component)
                  ? CodeBlock.of("$1T.requireNonNull($2N, $2S)", Objects.class, name)
                  : CodeBlock.of("$N", name));
        });
    builder.addMethod(
        MethodSpec.methodBuilder("build")
            .addJavadoc("Returns the value. It fails if a required component was not set.\n")
            .addModifiers(Modifier.PUBLIC)
            .returns(built)
            .addStatement("return new $T(\n$L)", built, CodeBlock.join(arguments, ",\n"))
            .build());
    spec.addMethod(
            MethodSpec.methodBuilder(components.containsKey("builder") ? "builder_" : "builder")
                .addJavadoc("Returns an empty builder.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(self)
                .addStatement("return new $T()", self)
                .build())
        .addMethod(copy.addStatement("return copy").build())
        .addType(builder.build());
  }

  private static boolean isCalledBuilder(@Nullable Declaration type) {
    return type != null && type.topLevel().name.equals("Builder");
  }

  private static boolean mustBeSet(Component component) {
    return component.required()
        && !component.type().nullable()
        && component.role() != Component.Role.EXTRAS;
  }

  private static FieldSpec field(String name, Component component, TypeNames types) {
    Component held =
        mustBeSet(component) ? component.withType(component.type().withNullable(true)) : component;
    FieldSpec.Builder field = FieldSpec.builder(types.of(held, false), name, Modifier.PRIVATE);
    if (!component.required()) {
      field.initializer("$T.empty()", Optional.class);
    } else if (component.role() == Component.Role.EXTRAS) {
      field.initializer("$T.of()", Map.class);
    }
    return field.build();
  }

  /** The setter of an optional key takes the plain value, and null where the key may be null. */
  private static MethodSpec setter(
      String name, Component component, ClassName builder, TypeNames types) {
    CodeBlock value = CodeBlock.of("$N", name);
    if (!component.required()) {
      if (component.type().nullable()) {
        value = CodeBlock.of("$T.ofNullable($L)", Optional.class, value);
      }
      value = CodeBlock.of("$T.of($L)", Optional.class, value);
    }
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC)
        .returns(builder)
        .addParameter(types.of(Component.value(component.type()), false), name)
        .addStatement("this.$N = $L", name, value)
        .addStatement("return this")
        .build();
  }
}
