package dev.sealant.maven;

import dev.sealant.maven.internal.bridge.Exporter;
import dev.sealant.schema.internal.format.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Writes JSON Schema, OpenAPI and TypeScript files from the project's compiled model.
 *
 * <pre>
 * mvn compile sealant:export
 * </pre>
 */
@Mojo(
    name = "export",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class ExportMojo extends SealantMojo {
  @Override
  void run(Exporter exporter) throws IOException {
    // All is rendered first, so that a faulty model leaves no mix of old and new files.
    Map<File, String> texts = new LinkedHashMap<>();
    for (Export export : exports) {
      if (export.file != null) {
        texts.put(export.file, render(export, exporter));
      }
    }
    for (Map.Entry<File, String> entry : texts.entrySet()) {
      write(entry.getKey(), entry.getValue());
    }
  }

  private void write(File file, String text) throws IOException {
    if (textOf(file).equals(Optional.of(text))) {
      getLog().info("Up to date: " + file);
      return;
    }
    Path path = file.toPath().toAbsolutePath();
    Files.createDirectories(path.getParent());
    AtomicFiles.write(path, text);
    getLog().info("Wrote " + file);
  }
}
