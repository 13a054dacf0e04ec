package dev.sealant.generator.internal.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.sealant.Layout;
import dev.sealant.generator.internal.naming.Identifiers;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.Documentation;
import dev.sealant.generator.internal.plan.EnumDeclaration;
import dev.sealant.generator.internal.plan.Plan;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.SharedSchema;
import dev.sealant.generator.internal.plan.UnionDeclaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes each top-level type of a plan as the text of a Java file. */
public final class SourceWriter {
  private static final ClassName SHAPE =
      ClassName.get("com.fasterxml.jackson.annotation", "JsonFormat", "Shape");

  private final Plan plan;
  private final Set<String> fileNames;
  private final SourceSettings settings;
  private final TypeNames types;

  /** Top-level types hide those of {@code java.lang}, which then need their package's name. */
  private final String[] hiddenJavaLang;

  private SourceWriter(Plan plan, SourceSettings settings) {
    this.plan = plan;
    this.fileNames = plan.files().stream().map(file -> file.name).collect(Collectors.toSet());
    this.settings = settings;
    this.types = new TypeNames(settings, plan.sharedSchemasClass());
    this.hiddenJavaLang =
        plan.files().stream()
            .filter(file -> file.nameIsFixed)
            .map(file -> file.name)
            .toArray(String[]::new);
  }

  /** The source of each file, by the name of its type. */
  public static SortedMap<String, String> write(Plan plan, SourceSettings settings) {
    SourceWriter writer = new SourceWriter(plan, settings);
    SortedMap<String, String> sources = new TreeMap<>();
    plan.files().forEach(file -> sources.put(file.name, writer.file(writer.type(file, 0))));
    if (!plan.sharedSchemas().isEmpty()) {
      sources.put(plan.sharedSchemasClass(), writer.file(writer.sharedSchemas()));
    }
    return sources;
  }

  private String file(TypeSpec.Builder type) {
    JavaFile.Builder file =
        JavaFile.builder(settings.packageName(), type.alwaysQualify(hiddenJavaLang).build())
            .skipJavaLangImports(true);
    // Beside a definition of the same name, a constant would be spelt with its package, and a
    // component called "dev" or "com" would hide that.
    for (ClassName constants : List.of(ClassName.get(Layout.class), SHAPE)) {
      if (fileNames.contains(constants.topLevelClassName().simpleName())) {
        file.addStaticImport(constants, "*");
      }
    }
    return settings.header() + "\n" + LineLayout.apply(file.build().toString());
  }

  private TypeSpec.Builder type(Declaration type, int depth) {
    TypeSpec.Builder spec;
    Map<String, Documentation> components = new LinkedHashMap<>();
    if (type instanceof RecordDeclaration record) {
      spec = record(record, depth);
      RecordSpecs.named(record).forEach((name, each) -> components.put(name, each.documentation()));
    } else if (type instanceof UnionDeclaration union) {
      spec = union(union);
    } else {
      spec = enumeration((EnumDeclaration) type, depth);
    }
    spec.addModifiers(Modifier.PUBLIC)
        .addJavadoc(Javadocs.of(type.documentation, components, depth));
    if (type.owner instanceof UnionDeclaration) {
      spec.addModifiers(Modifier.STATIC);
    }
    if (!type.tags.isEmpty()) {
      spec.addAnnotation(AnnotationSpecs.tag(type.tags));
    }
    if (!type.checks.isEmpty()) {
      spec.addAnnotation(types.satisfies(type.checks, false));
    }
    type.supertypes.forEach(union -> spec.addSuperinterface(types.of(union)));
    type.nested.forEach(nested -> spec.addType(type(nested, depth + 1).build()));
    return spec;
  }

  private TypeSpec.Builder record(RecordDeclaration record, int depth) {
    TypeSpec.Builder spec =
        TypeSpec.recordBuilder(record.name)
            .recordConstructor(RecordSpecs.header(record, types, depth));
    boolean unknown = record.style == RecordDeclaration.Style.UNKNOWN;
    spec.addAnnotation(AnnotationSpecs.sealant(unknown ? "Unknown" : "Exact"));
    if (record.style == RecordDeclaration.Style.POSITIONAL) {

      spec.addAnnotation(
          AnnotationSpecs.jackson("JsonFormat", CodeBlock.of("shape = $T.ARRAY", SHAPE)));
    } else if (record.style == RecordDeclaration.Style.OBJECT
        && record.components.size() >= settings.builderWidth()) {
      BuilderSpecs.addTo(spec, record, types);
    }
    return spec;
  }

  private TypeSpec.Builder union(UnionDeclaration union) {
    TypeSpec.Builder spec = TypeSpec.interfaceBuilder(union.name).addModifiers(Modifier.SEALED);
    // The order decides between untagged variants that both fit, and only "permits" fixes it.
    if (union.layout == Layout.UNTAGGED
        || union.members.stream().anyMatch(member -> member.topLevel() != union.topLevel())) {
      union.members.forEach(member -> spec.addPermittedSubclass(types.of(member)));
    }
    if (union.group) {
      return spec;
    }
    List<CodeBlock> arguments = new ArrayList<>();
    if (union.layout != Layout.INTERNAL) {
      arguments.add(CodeBlock.of("layout = $T." + union.layout, Layout.class));
    }
    if (union.layout == Layout.INTERNAL || union.layout == Layout.ADJACENT) {
      arguments.add(AnnotationSpecs.string("key = ", union.tagKey));
    }
    if (union.layout == Layout.ADJACENT) {
      arguments.add(AnnotationSpecs.string("content = ", union.contentKey));
    }
    if (union.whenMissing != null) {
      arguments.add(CodeBlock.of("whenMissing = $T.class", types.of(union.whenMissing)));
    }
    return spec.addAnnotation(AnnotationSpecs.sealant("Exact"))
        .addAnnotation(AnnotationSpecs.sealant("Tagged", arguments.toArray(CodeBlock[]::new)));
  }

  private TypeSpec.Builder enumeration(EnumDeclaration type, int depth) {
    TypeSpec.Builder spec = TypeSpec.enumBuilder(type.name);
    List<String> texts = type.constants.keySet().stream().map(Object::toString).toList();
    Map<String, String> names = Identifiers.distinct(texts, Identifiers::constantName);
    Set<String> taken = new HashSet<>(names.values());
    Set<String> used = new HashSet<>();
    type.constants.forEach(
        (key, documentation) -> {
          // The number 1 and the string "1" have the same text.
          String name = Objects.requireNonNull(names.get(key.toString()));
          spec.addEnumConstant(
              used.add(name) ? name : Identifiers.numbered(name, taken::add),
              TypeSpec.anonymousClassBuilder("")
                  .addJavadoc(Javadocs.of(documentation, Map.of(), depth + 1))
                  .addAnnotation(AnnotationSpecs.tag(List.of(key)))
                  .build());
        });
    return spec;
  }

  private TypeSpec.Builder sharedSchemas() {
    ClassName holder = ClassName.get(settings.packageName(), plan.sharedSchemasClass());
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(holder)
            .addJavadoc("The parts of the schema that the checks in this package refer to.\n")
            .addModifiers(Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    for (SharedSchema shared : plan.sharedSchemas()) {
      spec.addType(
          TypeSpec.interfaceBuilder(shared.name)
              .addAnnotation(AnnotationSpecs.satisfies(List.of(shared.keywords), holder, false))
              .build());
    }
    return spec;
  }
}
