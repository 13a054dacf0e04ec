package dev.sealant.generator.internal.plan;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that is to be generated, with its final names.
 *
 * @param files the top-level types
 * @param sharedSchemas the schemas that checks refer to
 * @param sharedSchemasClass the name of the class that holds those
 */
public record Plan(
    List<Declaration> files, List<SharedSchema> sharedSchemas, String sharedSchemasClass) {
  /** Every type, nested ones too. */
  public Stream<Declaration> declarations() {
    return files.stream().flatMap(Declaration::withNested);
  }

  /** The checks on a type and on its components. */
  public static Stream<Check> checksOf(Declaration declaration) {
    return Stream.concat(
        declaration.checks.stream(), declaration.uses().flatMap(use -> use.checks().stream()));
  }
}
