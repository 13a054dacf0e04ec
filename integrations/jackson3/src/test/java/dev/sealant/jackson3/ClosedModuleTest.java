package dev.sealant.jackson3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Checked;
import dev.sealant.Panic;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

class ClosedModuleTest {
  @TempDir Path folder;

  @Test
  void aModelThatItsModuleHidesIsADeclarationErrorAndNoIssue() throws Exception {
    assertThatThrownBy(() -> check(""))
        .isInstanceOf(Panic.class)
        .hasMessageContaining("Open its package, model,");
  }

  @Test
  void anExportedModelIsRead() throws Exception {
    assertThat(check("exports model;").isValid()).isTrue();
  }

  private Checked<?> check(String directives) throws Exception {
    Path module =
        Files.writeString(folder.resolve("module-info.java"), "module app { " + directives + " }");
    Path model =
        Files.writeString(
            folder.resolve("Job.java"),
            "package model; public sealed interface Job { record Scan(int dpi) implements Job {} }");
    Path classes = folder.resolve("classes");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-d",
                    classes.toString(),
                    module.toString(),
                    model.toString()))
        .isZero();
    Configuration resolved =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("app"));
    Class<?> job =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(resolved, getClass().getClassLoader())
            .findLoader("app")
            .loadClass("model.Job");
    return Sealant.validator(JsonMapper.builder().addModule(new SealantModule()).build(), job)
        .check("{\"type\":\"Scan\",\"dpi\":1}");
  }
}
