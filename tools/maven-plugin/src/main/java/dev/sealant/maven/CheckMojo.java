package dev.sealant.maven;

import dev.sealant.maven.internal.bridge.BuildProblem;
import dev.sealant.maven.internal.bridge.Comparison;
import dev.sealant.maven.internal.bridge.Exporter;
import dev.sealant.maven.internal.bridge.Request;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Fails the build if an exported file is stale, or if the model breaks with its baseline. It writes
 * nothing, and reports every problem at once.
 *
 * <pre>
 * mvn compile sealant:check
 * </pre>
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends SealantMojo {
  private static final String CURE = " Run: mvn compile sealant:export";

  /**
   * Which breaks count: <code>backward</code> (new readers refuse old data), <code>forward</code>
   * (old readers refuse new data) or <code>both</code>.
   */
  @Parameter(property = "sealant.direction", defaultValue = "backward")
  String direction = "backward";

  /** Whether a change that can be proved neither safe nor breaking is only a warning. */
  @Parameter(property = "sealant.allowUndecided", defaultValue = "false")
  boolean allowUndecided;

  /** Whether old data that is accepted but read differently fails the build, and not only warns. */
  @Parameter(property = "sealant.failOnWarnings", defaultValue = "false")
  boolean failOnWarnings;

  /** Folders of schemas that a baseline refers to, by their <code>$id</code> or their path. */
  @Parameter List<File> schemas = new ArrayList<>();

  @Override
  void run(Exporter exporter) throws IOException {
    if (!List.of("backward", "forward", "both").contains(direction)) {
      throw new BuildProblem(
          "\"" + direction + "\" is not a <direction>. Expected one of: backward, forward, both.");
    }
    List<String> problems = new ArrayList<>();
    for (Export export : exports) {
      if (export.file != null) {
        checkFile(export, export.file, exporter, problems);
      }
      if (export.baseline != null) {
        checkBaseline(export.request(), export.baseline, exporter, problems);
      }
    }
    if (!problems.isEmpty()) {
      String count = problems.size() == 1 ? "1 problem:" : problems.size() + " problems:";
      throw new BuildProblem(count + "\n" + String.join("\n", problems));
    }
  }

  private void checkFile(Export export, File file, Exporter exporter, List<String> problems)
      throws IOException {
    String expected = render(export, exporter);
    String found = textOf(file).orElse(null);
    if (found == null) {
      problems.add(file + " is missing." + CURE);
    } else if (found.equals(expected)) {
      getLog().info("Up to date: " + file);
    } else {
      problems.add(file + " is stale from line " + firstDifference(found, expected) + "." + CURE);
      Request request = export.request();
      if (export.baseline == null && request.isInputSchema()) {
        problems.addAll(breaksSinceExport(request, file, exporter));
      }
    }
  }

  /** With no baseline, the stale file is the last word on what clients were told. */
  private List<String> breaksSinceExport(Request request, File file, Exporter exporter) {
    try {
      return breaks(request, file, exporter);
    } catch (BuildProblem e) {
      getLog().warn(e.getMessage());
      return List.of();
    }
  }

  private void checkBaseline(
      Request request, File baseline, Exporter exporter, List<String> problems) {
    if (!baseline.exists()) {
      problems.add("The baseline " + baseline + " is missing. Copy a released JSON Schema there.");
    } else {
      problems.addAll(breaks(request, baseline, exporter));
    }
  }

  private List<String> breaks(Request request, File old, Exporter exporter) {
    String type = request.types().get(0);
    List<String> problems = new ArrayList<>();
    for (String way :
        direction.equals("both") ? List.of("backward", "forward") : List.of(direction)) {
      Comparison comparison =
          exporter.compare(old.toPath(), schemas.stream().map(File::toPath).toList(), type, way);
      String report = "\n" + comparison.report().indent(2).stripTrailing();
      if (comparison.breaking()) {
        problems.add("%s has a breaking change against %s:%s".formatted(type, old, report));
      } else if (comparison.readsDifferently() && failOnWarnings) {
        problems.add("%s reads the data of %s differently:%s".formatted(type, old, report));
      } else if (comparison.readsDifferently() && !comparison.undecided()) {
        getLog().warn("%s reads the data of %s differently:%s".formatted(type, old, report));
      } else if (!comparison.undecided()) {
        getLog().info("%s is %s compatible with %s".formatted(type, way, old));
      } else if (allowUndecided) {
        getLog().warn("%s may not be compatible with %s:%s".formatted(type, old, report));
      } else {
        problems.add(
            "%s may not be compatible with %s (<allowUndecided> lets this pass):%s"
                .formatted(type, old, report));
      }
    }
    return problems;
  }

  private static long firstDifference(String found, String expected) {
    int index = Arrays.mismatch(found.toCharArray(), expected.toCharArray());
    return found.chars().limit(index).filter(character -> character == '\n').count() + 1;
  }
}
