package dev.sealant.maven.internal.bridge;

import org.jspecify.annotations.Nullable;

/** Something for the project to put right. Its message says what, and fails the build. */
public final class BuildProblem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BuildProblem(String message) {
    super(message);
  }

  public BuildProblem(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
