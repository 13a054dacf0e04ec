package dev.sealant.generator;

import dev.sealant.generator.internal.files.PackageFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/**
 * The source files of one package, as a {@link Generator} made them.
 *
 * <pre>{@code
 * GeneratedCode code = Generator.of(schema, "com.example.api").generate();
 * if (!code.outdatedIn(sourceRoot).isEmpty()) {
 *   code.writeTo(sourceRoot);
 * }
 * }</pre>
 */
public final class GeneratedCode {
  private final String packageName;
  private final String header;
  private final SortedMap<String, String> sources;
  private final Summary summary;

  GeneratedCode(
      String packageName, String header, SortedMap<String, String> sources, Summary summary) {
    this.packageName = packageName;
    this.header = header;
    this.sources = Collections.unmodifiableSortedMap(sources);
    this.summary = summary;
  }

  /** Returns the text of each file, by the simple name of its type. */
  public SortedMap<String, String> sources() {
    return sources;
  }

  /**
   * Returns a line for each place where the schema says what no type can, and a check stands in.
   */
  public List<String> checks() {
    return summary.checks();
  }

  /** Returns a line for each value that the schema leaves free, and that is a {@code JsonNode}. */
  public List<String> freeFormValues() {
    return summary.freeFormValues();
  }

  /** Returns a report for people: the number of types, then both of those lists. */
  public String summary() {
    return summary.text();
  }

  /**
   * Brings the package's folder under a source root up to date, and returns the files that it wrote
   * or deleted. It deletes only what it generated earlier from the same schema.
   *
   * @throws java.nio.file.FileAlreadyExistsException if a file that it did not write is in the way.
   *     Then nothing is changed.
   */
  public List<Path> writeTo(Path sourceRoot) throws IOException {
    return folder(sourceRoot).update();
  }

  /** Returns the files that {@link #writeTo} would write or delete, and fails where it would. */
  public List<Path> outdatedIn(Path sourceRoot) throws IOException {
    return folder(sourceRoot).outdated();
  }

  private PackageFolder folder(Path sourceRoot) {
    return new PackageFolder(sourceRoot.resolve(packageName.replace('.', '/')), header, sources);
  }
}
