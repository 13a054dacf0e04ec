package dev.sealant.maven;

import dev.sealant.generator.GeneratedCode;
import dev.sealant.generator.Generator;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Generates Java types from a JSON Schema or an OpenAPI document, and adds them to the build. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends AbstractMojo {
  /** The schema, in JSON or YAML. */
  @Parameter(required = true)
  File schema = new File("");

  /** The package of the types. */
  @Parameter(required = true)
  String packageName = "";

  /** The source root to write to. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/sealant")
  File outputDirectory = new File("");

  /** The name of the root's type. */
  @Parameter @Nullable String rootName;

  /** A folder of schemas that references may name, by their <code>$id</code> or their path. */
  @Parameter @Nullable File schemas;

  /** Whose <code>JsonNode</code> holds free-form values: 2 or 3. */
  @Parameter(defaultValue = "2")
  int jackson = 2;

  /** The definitions to generate, with what they reach. The default is all. */
  @Parameter List<String> only = List.of();

  /** Java names for definitions, each as <code>DEFINITION=NAME</code>. */
  @Parameter List<String> renames = List.of();

  /** Existing classes for definitions, each as <code>DEFINITION=CLASS</code>. */
  @Parameter List<String> uses = List.of();

  /** Whether unions and enums keep what a later version of the schema adds. */
  @Parameter boolean tolerant;

  /** The least number of components for which a record gets a builder. By default none does. */
  @Parameter @Nullable Integer builders;

  /** Whether an integer without bounds is a <code>BigInteger</code>. */
  @Parameter boolean bigIntegers;

  /** Whether <code>format</code> chooses types and is checked. */
  @Parameter(defaultValue = "true")
  boolean assertFormats = true;

  /** Whether a schema with <code>properties</code> but no <code>type</code> is an object. */
  @Parameter boolean inferTypes;

  /** Whether to write nothing, and fail if a file is stale: for sources that are checked in. */
  @Parameter(property = "sealant.generate.check")
  boolean check;

  /** Whether to do nothing. The sources are needed to compile, so sealant.skip leaves this be. */
  @Parameter(property = "sealant.generate.skip")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  @Nullable MavenProject project;

  @Override
  public void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    Path root = outputDirectory.toPath();
    try {
      GeneratedCode code = generator().generate();
      List<Path> changed = check ? code.outdatedIn(root) : code.writeTo(root);
      if (changed.isEmpty()) {
        getLog().info("Up to date: " + root);
      } else if (check) {
        throw new MojoFailureException("These generated files are stale: " + changed);
      } else {
        code.summary().lines().forEach(getLog()::info);
      }
    } catch (IllegalArgumentException | UncheckedIOException | IOException e) {
      throw new MojoFailureException(schema + ": " + e.getMessage(), e);
    }
    Objects.requireNonNull(project).addCompileSourceRoot(outputDirectory.getAbsolutePath());
  }

  private Generator generator() {
    Generator generator =
        Generator.of(schema.toPath(), packageName)
            .jackson(jackson)
            .only(only.toArray(String[]::new))
            .tolerant(tolerant)
            .bigIntegers(bigIntegers)
            .assertFormats(assertFormats)
            .inferTypes(inferTypes);
    generator = rootName == null ? generator : generator.rootName(rootName);
    generator = schemas == null ? generator : generator.schemas(schemas.toPath());
    generator = builders == null ? generator : generator.builders(builders);
    for (String each : renames) {
      Map.Entry<String, String> rename = pair(each);
      generator = generator.rename(rename.getKey(), rename.getValue());
    }
    for (String each : uses) {
      Map.Entry<String, String> use = pair(each);
      generator = generator.useType(use.getKey(), use.getValue());
    }
    return generator;
  }

  /** A definition's name need not be one that an XML element can have, so it is text. */
  private static Map.Entry<String, String> pair(String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 0) {
      throw new IllegalArgumentException("\"" + text + "\" is not of the form DEFINITION=NAME.");
    }
    return Map.entry(text.substring(0, sign).strip(), text.substring(sign + 1).strip());
  }
}
