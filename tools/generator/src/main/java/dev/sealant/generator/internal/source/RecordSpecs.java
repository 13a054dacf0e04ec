package dev.sealant.generator.internal.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.sealant.generator.internal.naming.Identifiers;
import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a record's header: its components, with the annotations that bind them to JSON. */
public final class RecordSpecs {
  private RecordSpecs() {}

  /** Each component under its Java name, in order. */
  public static Map<String, Component> named(RecordDeclaration record) {
    List<String> keys =
        record.components.stream()
            .filter(component -> component.role() == Component.Role.KEY)
            .map(Component::key)
            .toList();
    Map<String, String> keyNames = Identifiers.distinct(keys, Identifiers::componentName);
    Set<String> taken = new HashSet<>(keyNames.values());
    Map<String, Component> named = new LinkedHashMap<>();
    for (Component component : record.components) {
      named.put(
          component.role() == Component.Role.KEY
              ? keyNames.get(component.key())
              : Identifiers.numbered(Identifiers.componentName(component.key()), taken::add),
          component);
    }
    return named;
  }

  static MethodSpec header(RecordDeclaration record, TypeNames types, int depth) {
    MethodSpec.Builder header = MethodSpec.constructorBuilder();
    named(record)
        .forEach(
            (name, component) ->
                header.addParameter(
                    ParameterSpec.builder(types.of(component, true), name)
                        .addAnnotation(LineLayout.breakBefore(depth))
                        .addAnnotations(binding(name, component, record.style))
                        .build()));
    return header.build();
  }

  private static List<AnnotationSpec> binding(
      String name, Component component, RecordDeclaration.Style style) {
    return switch (component.role()) {
      case VALUE -> List.of(AnnotationSpecs.jackson("JsonValue"));
      case EXTRAS -> List.of(AnnotationSpecs.jackson("JsonAnySetter"));
      case PART -> List.of(AnnotationSpecs.jackson("JsonUnwrapped"));
      case POSITION ->
          style == RecordDeclaration.Style.UNKNOWN ? List.of() : property(name, name, component);
      case KEY -> property(name, component.key(), component);
    };
  }

  private static List<AnnotationSpec> property(String name, String key, Component component) {
    List<CodeBlock> arguments = new ArrayList<>();
    // Without this mark, a nullable component may also be absent.
    boolean required = component.required() && component.type().nullable();
    if (!name.equals(key)) {
      arguments.add(AnnotationSpecs.string(required ? "value = " : "", key));
    }
    if (required) {
      arguments.add(CodeBlock.of("required = true"));
    }
    return arguments.isEmpty()
        ? List.of()
        : List.of(AnnotationSpecs.jackson("JsonProperty", arguments.toArray(CodeBlock[]::new)));
  }
}
