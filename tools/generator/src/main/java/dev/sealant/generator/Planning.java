package dev.sealant.generator;

import dev.sealant.generator.internal.mapping.MappingOptions;
import dev.sealant.generator.internal.mapping.SchemaWords;
import dev.sealant.generator.internal.mapping.SharedConstants;
import dev.sealant.generator.internal.mapping.TypePlanner;
import dev.sealant.generator.internal.mapping.WideRecords;
import dev.sealant.generator.internal.naming.Identifiers;
import dev.sealant.generator.internal.naming.TypeNamer;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.Plan;
import dev.sealant.generator.internal.tagging.UnionTagging;
import dev.sealant.schema.internal.load.SchemaFile;
import dev.sealant.schema.internal.load.SchemaLoader;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the steps from a schema file to a plan: load, choose types, find tags, split, name. */
final class Planning {
  private final Request request;
  private final SchemaFile file;
  private final @Nullable String rootName;

  Planning(Request request) {
    this.request = request;
    SchemaLoader loader = new SchemaLoader().assertFormats(request.assertsFormats);
    request.schemaFolders.forEach(loader::folder);
    this.file = loader.open(request.schema);
    if (file.isOpenApi() || (request.rootName == null && !request.only.isEmpty())) {
      this.rootName = null;
    } else {
      this.rootName = Objects.requireNonNullElseGet(request.rootName, this::defaultRootName);
    }
  }

  private String defaultRootName() {
    String fileName = String.valueOf(request.schema.getFileName());
    String stem = fileName.replaceFirst("(?<=.)(\\.schema)?\\.\\w+$", "");
    String id = file.root().text("$id");
    if (stem.equals("schema") && id != null) {
      stem =
          id.replaceFirst("(\\.schema)?(\\.json|\\.ya?ml)?#?$", "").replaceFirst(".*[/:](?=.)", "");
    }
    return Identifiers.typeName(
        Objects.requireNonNullElse(SchemaWords.shortTitle(file.root()), stem));
  }

  /** Tells this run's files from those of another schema in the same package. */
  String origin() {
    return request.schema.getFileName() + (rootName == null ? "" : ", as " + rootName);
  }

  Plan plan() {
    requireDistinctNames();
    Map<Subschema, String> existing = bySchema(request.existingTypes);
    TypePlanner planner =
        new TypePlanner(
            new MappingOptions(
                bySchema(request.names),
                existing,
                request.tolerant,
                request.bigIntegers,
                request.infersTypes));
    List<Subschema> definitions =
        (request.only.isEmpty() ? file.definitionNames() : request.only)
            .stream().map(this::definition).filter(each -> !existing.containsKey(each)).toList();
    List<Declaration> roots = new ArrayList<>();
    // A file of definitions has a root that says nothing, and nobody wants its type unasked.
    if (rootName != null
        && (request.rootName != null
            || definitions.isEmpty()
            || !planner.acceptsAnything(file.root()))) {
      roots.add(planner.root(file.root(), rootName));
    }
    definitions.forEach(planner::definition);
    if (roots.isEmpty() && definitions.isEmpty()) {
      throw new IllegalArgumentException(
          "There is nothing to generate: the document has no schemas under components.");
    }
    List<Declaration> types = planner.finish();
    // Only now is it settled which type stands for each.
    definitions.forEach(definition -> roots.add(planner.definition(definition)));
    UnionTagging.apply(types, request.tolerant);
    SharedConstants.share(types);
    WideRecords.split(types);
    Plan plan = TypeNamer.plan(roots);
    requireNamesUsed(plan);
    return plan;
  }

  private void requireNamesUsed(Plan plan) {
    request.names.forEach(
        (definition, name) -> {
          if (plan.files().stream().noneMatch(type -> type.name.equals(name))) {
            throw new IllegalArgumentException(
                "No type is named %s, since %s gets no file of its own here."
                    .formatted(name, definition));
          }
        });
  }

  private void requireDistinctNames() {
    Set<String> seen = new HashSet<>();
    for (String name :
        Stream.concat(Stream.ofNullable(request.rootName), request.names.values().stream())
            .toList()) {
      if (!seen.add(name.toLowerCase(Locale.ROOT))) {
        throw new IllegalArgumentException("Two types cannot both be named " + name + ".");
      }
    }
  }

  private Map<Subschema, String> bySchema(Map<String, String> byName) {
    Map<Subschema, String> bySchema = new HashMap<>();
    byName.forEach((name, value) -> bySchema.put(definition(name), value));
    return bySchema;
  }

  private Subschema definition(String name) {
    return file.definitionOrReference(name);
  }
}
