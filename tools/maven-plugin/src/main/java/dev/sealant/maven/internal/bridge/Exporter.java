package dev.sealant.maven.internal.bridge;

/** Exports and compares with the application's classes. A fault is a {@link BuildProblem}. */
public interface Exporter {
  Rendering render(Request request);

  /**
   * Compares a type with an earlier input schema.
   *
   * @param origin where that schema is from, for messages
   * @param direction {@code backward} or {@code forward}
   */
  Comparison compare(String origin, String schema, String type, String direction);
}
