package dev.sealant.maven.internal.bridge;

import java.nio.file.Path;
import java.util.List;

/** Exports and compares with the application's classes. A fault is a {@link BuildProblem}. */
public interface Exporter {
  Rendering render(Request request);

  /**
   * Compares a type with an earlier input schema.
   *
   * @param folders hold the schemas that it may refer to
   * @param direction {@code backward} or {@code forward}
   */
  Comparison compare(Path schema, List<Path> folders, String type, String direction);
}
