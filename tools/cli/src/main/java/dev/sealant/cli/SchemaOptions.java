package dev.sealant.cli;

import dev.sealant.schema.SchemaValidator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say how a schema file is loaded. */
final class SchemaOptions {
  @Option(
      names = "--schemas",
      paramLabel = "DIR",
      description =
          "Makes a folder's schemas known by their $$id and their path. May be repeated."
              + " Nothing is ever fetched.")
  private List<String> folders = new ArrayList<>();

  @Option(names = "--ignore-formats", description = "Take a schema's \"format\" as a note only.")
  private boolean ignoreFormats;

  /** Unless there are none, {@code ownFolders} stand in for those of the options. */
  SchemaValidator.Builder builder(List<String> ownFolders) {
    SchemaValidator.Builder builder = SchemaValidator.builder().assertFormats(!ignoreFormats);
    for (String name : ownFolders.isEmpty() ? folders : ownFolders) {
      Path folder = FileNames.path(name);
      if (!Files.isDirectory(folder)) {
        throw new Failure("--schemas names " + name + ", and there is no such folder.");
      }
      builder.schemas(folder);
    }
    return builder;
  }

  /** Where no model is a schema, these options would be dropped without a word. */
  void requireNone() {
    if (!folders.isEmpty() || ignoreFormats) {
      throw new Failure("--schemas and --ignore-formats are for schema files, not Java models.");
    }
  }
}
