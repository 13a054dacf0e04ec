package dev.sealant.maven.internal.bridge;

import java.util.Arrays;
import java.util.List;

/** What an export can be written as. */
public enum Format {
  JSON_SCHEMA("json-schema"),
  DRAFT_7("draft-07"),
  STRUCTURED_OUTPUT("structured-output"),
  OPENAPI_31("openapi"),
  OPENAPI_30("openapi-3.0"),
  TYPESCRIPT("typescript");

  private final String word;

  Format(String word) {
    this.word = word;
  }

  /** The format that a POM calls by this word. */
  public static Format named(String word) {
    List<String> words = Arrays.stream(values()).map(format -> format.word).toList();
    if (!words.contains(word)) {
      throw new BuildProblem(
          "\"%s\" is not a format for <as>. Expected one of: %s."
              .formatted(word, String.join(", ", words)));
    }
    return values()[words.indexOf(word)];
  }

  public boolean isOpenApi() {
    return this == OPENAPI_31 || this == OPENAPI_30;
  }

  public boolean holdsSeveralTypes() {
    return isOpenApi() || this == TYPESCRIPT;
  }
}
