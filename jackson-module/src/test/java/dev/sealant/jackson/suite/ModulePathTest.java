package dev.sealant.jackson.suite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Issue;
import dev.sealant.jackson.SealantModule;
import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fast paths, with Sealant, Jackson and the model each in a named module. */
class ModulePathTest {
  private static final String MODULE =
      """
      module app {
        requires dev.sealant.jackson;
        exports app;
        opens app.model to com.fasterxml.jackson.databind;
      }""";

  private static final String MODEL =
      """
      package app.model;

      public sealed interface Job {
        java.util.List<String> LOOPS = new java.util.ArrayList<>();

        static void noteLoop(int dpi) {
          if (dpi > 0) {
            StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES).forEach(frame -> {
              if (frame.getClassName().matches(".*Generated(Scan|Object|Field)Loop.*")) {
                LOOPS.add(frame.getClassName().replaceAll(".*Generated(.*)Loop.*", "$1"));
              }
            });
          }
        }
      }

      record Scan(int dpi) implements Job {
        Scan { Job.noteLoop(dpi); }

        public int dpi() { Job.noteLoop(dpi); return dpi; }
      }""";

  private static final String MAIN =
      """
      package app;

      import app.model.Job;
      import dev.sealant.jackson.*;

      public class Main {
        public static Object run() throws Exception {
          var mapper = com.fasterxml.jackson.databind.json.JsonMapper.builder().addModule(new SealantModule()).build();
          var jobs = Sealant.validator(mapper, Job.class);
          for (int i = 0; i <= 3000; i++) {
            String json = "{\\"type\\":\\"Scan\\",\\"dpi\\":" + i / 3000 + "}";
            jobs.parse(json + " ".repeat(200));
            mapper.writeValueAsString(mapper.readValue(json, Job.class));
          }
          return Job.LOOPS;
        }
      }""";

  @TempDir Path folder;

  @Test
  void aModelThatIsOpenOnlyToJacksonGetsItsGeneratedLoops() throws Exception {
    List<Path> modules = new ArrayList<>();
    for (Class<?> type :
        List.of(
            Issue.class,
            SealantModule.class,
            NullMarked.class,
            ObjectMapper.class,
            JsonParser.class,
            JsonValue.class)) {
      modules.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    // Only Jackson 2 needs this one.
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.contains("jackson-module-parameter-names"))
        .forEach(entry -> modules.add(Path.of(entry)));
    Path classes = folder.resolve("classes");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "--module-path",
                modules.stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator)),
                "-d",
                classes.toString(),
                Files.writeString(folder.resolve("module-info.java"), MODULE).toString(),
                Files.writeString(folder.resolve("Job.java"), MODEL).toString(),
                Files.writeString(folder.resolve("Main.java"), MAIN).toString());
    assertThat(status).isZero();
    modules.add(classes);
    Configuration resolved =
        ModuleLayer.boot()
            .configuration()
            .resolve(
                ModuleFinder.of(modules.toArray(Path[]::new)), ModuleFinder.of(), Set.of("app"));

    Class<?> main =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(resolved, ClassLoader.getPlatformClassLoader())
            .findLoader("app")
            .loadClass("app.Main");

    assertThat(main.getMethod("run").invoke(null)).isEqualTo(List.of("Scan", "Object", "Field"));
  }
}
