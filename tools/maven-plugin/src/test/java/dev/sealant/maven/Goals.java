package dev.sealant.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.plugin.logging.SystemStreamLog;

/** Sets goals up as Maven would, with the tests' classes as the project. */
final class Goals {
  static final String SHOP = Shop.class.getName();
  static final String JOB = SHOP + ".Job";

  /** A log that keeps its warnings and drops the rest. */
  static final class Warnings extends SystemStreamLog {
    final List<String> lines = new ArrayList<>();

    @Override
    public void info(CharSequence line) {}

    @Override
    public void warn(CharSequence line) {
      lines.add(line.toString());
    }
  }

  private Goals() {}

  static <M extends SealantMojo> M configured(M mojo, Export... exports) {
    mojo.exports = List.of(exports);
    mojo.classes = new File("target/test-classes");
    mojo.pluginVersion = "1";
    mojo.pluginArtifacts = classPath(path -> true);
    mojo.setLog(new Warnings());
    return mojo;
  }

  static Export export(String type, String as, Path file) {
    Export export = new Export();
    export.type = type;
    export.as = as;
    export.file = file == null ? null : file.toFile();
    return export;
  }

  /** The entries of the tests' class path that match, as artifacts. */
  static List<Artifact> classPath(Predicate<String> wanted) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(path -> wanted.test(path.replace('\\', '/')))
        .map(path -> artifact("test", path, "1", new File(path)))
        .toList();
  }

  static Artifact artifact(String group, String name, String version, File file) {
    Artifact artifact = new DefaultArtifact(group, name, version, "compile", "jar", "", null);
    artifact.setFile(file);
    return artifact;
  }
}
