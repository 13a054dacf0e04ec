package dev.sealant.maven;

import dev.sealant.maven.internal.bridge.BuildProblem;
import dev.sealant.maven.internal.bridge.Exporter;
import dev.sealant.maven.internal.bridge.Rendering;
import dev.sealant.maven.internal.isolation.Application;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What both goals share: their configuration, and the loading of the application. */
abstract class SealantMojo extends AbstractMojo {
  /** The files to export or check. */
  @Parameter List<Export> exports = List.of();

  /**
   * The application's mapper: <code>com.example.Json#mapper</code> names a method without
   * parameters or a field, and a class name alone a <code>Supplier</code> or a subclass of the
   * mapper. The default is a plain mapper with Sealant's module, of the project's Jackson.
   */
  @Parameter(property = "sealant.mapper")
  @Nullable String mapper;

  /** The JSON of classes that the mapper binds itself. */
  @Parameter List<CustomType> customTypes = List.of();

  /** Whether to do nothing. */
  @Parameter(property = "sealant.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project.packaging}", readonly = true)
  String packaging = "jar";

  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
  File classes = new File("target/classes");

  @Parameter(defaultValue = "${project.artifacts}", readonly = true)
  Set<Artifact> dependencies = Set.of();

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
  List<Artifact> pluginArtifacts = List.of();

  @Parameter(defaultValue = "${plugin.version}", readonly = true)
  String pluginVersion = "";

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    // A parent's configuration is for its modules: it has no classes of its own.
    if (skip || packaging.equals("pom")) {
      getLog().info("Skipped.");
      return;
    }
    try {
      checkExports();
      checkVersions();
      List<File> project = new ArrayList<>(List.of(classes));
      project.addAll(files(dependencies));
      try (Application application = new Application(project, files(pluginArtifacts))) {
        run(
            application.exporter(
                mapper, customTypes.stream().map(CustomType::description).toList()));
      }
    } catch (BuildProblem e) {
      throw new MojoFailureException(e.getMessage(), e.getCause());
    } catch (IOException e) {
      throw new MojoExecutionException("A file could not be read or written: " + e, e);
    }
  }

  abstract void run(Exporter exporter) throws IOException;

  /** The text that an export's file should have. */
  final String render(Export export, Exporter exporter) {
    Rendering rendering = exporter.render(export.request());
    rendering.warnings().forEach(warning -> getLog().warn(export.file + ": " + warning));
    return rendering.text();
  }

  /** A file's text if it exists. Line ends don't count, since a checkout may change them. */
  static Optional<String> textOf(File file) throws IOException {
    if (!file.exists()) {
      return Optional.empty();
    }
    String text = new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8);
    return Optional.of(text.replace("\r\n", "\n"));
  }

  private void checkExports() {
    if (exports.isEmpty()) {
      throw new BuildProblem(
          "There are no <exports>. To run a goal from the command line, put them in the plugin's"
              + " <configuration> and not in an <execution>.");
    }
    Set<Path> written = new HashSet<>();
    for (Export export : exports) {
      export.request();
      if (export.file != null && !written.add(place(export.file))) {
        throw new BuildProblem("Two exports have the <file> " + export.file + ".");
      }
    }
    for (Export export : exports) {
      if (export.baseline != null && written.contains(place(export.baseline))) {
        throw new BuildProblem(
            "The <baseline> "
                + export.baseline
                + " is also a <file>, so every export would hide a break. Keep a copy of the"
                + " released schema as the baseline.");
      }
    }
  }

  /** The exporters read core's internals, which only the same version can do. */
  private void checkVersions() {
    for (Artifact artifact : dependencies) {
      boolean core =
          artifact.getGroupId().equals("dev.sealant")
              && artifact.getArtifactId().equals("sealant-core");
      if (core && !artifact.getBaseVersion().equals(pluginVersion)) {
        throw new BuildProblem(
            "The project has Sealant %s and the plugin is %s. Give them the same version."
                .formatted(artifact.getBaseVersion(), pluginVersion));
      }
    }
  }

  private static Path place(File file) {
    return file.toPath().toAbsolutePath().normalize();
  }

  private static List<File> files(Collection<Artifact> artifacts) {
    return artifacts.stream()
        .filter(artifact -> !Artifact.SCOPE_TEST.equals(artifact.getScope()))
        .map(Artifact::getFile)
        .filter(Objects::nonNull)
        .toList();
  }
}
