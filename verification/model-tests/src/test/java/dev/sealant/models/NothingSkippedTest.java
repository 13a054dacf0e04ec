package dev.sealant.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.Panic;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The sixth law: a breach is never valid, for any kind of class, with any of Jackson's annotations
 * on the property or on its sibling. {@code -Dsealant.combinations=5000} runs all of them.
 */
class NothingSkippedTest {
  @TempDir static Path folder;

  private static final List<GeneratedClass> CLASSES = new ArrayList<>();
  private static URLClassLoader loader;

  @BeforeAll
  static void compile() throws IOException {
    List<GeneratedClass> all = new ArrayList<>();
    for (GeneratedClass.Kind kind : GeneratedClass.Kind.values()) {
      for (GeneratedClass.Feature feature : GeneratedClass.Feature.values()) {
        for (GeneratedClass.Rule rule : GeneratedClass.Rule.values()) {
          for (int place = 0; place < 4; place++) {
            boolean onSibling = place % 2 == 0;
            // The converter gives what JSON holds, which is no Part, Long or Optional.
            boolean fits =
                feature != GeneratedClass.Feature.CONVERTER
                    || !rule.type.matches(".*(Part|Long).*");
            if (feature.fits(kind, onSibling) && (onSibling || fits)) {
              all.add(
                  new GeneratedClass("C" + all.size(), kind, feature, onSibling, rule, place >= 2));
            }
          }
        }
      }
    }
    Collections.shuffle(all, new Random(Long.getLong("sealant.seed", 6)));
    CLASSES.addAll(
        all.subList(0, Math.min(all.size(), Integer.getInteger("sealant.combinations", 400))));
    Path source = folder.resolve("Generated.java");
    Files.writeString(
        source,
        CLASSES.stream()
            .map(GeneratedClass::source)
            .collect(Collectors.joining("\n", GeneratedClass.PREAMBLE, "\n}")));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-parameters",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, NothingSkippedTest.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  @ParameterizedTest
  @EnumSource
  void aBreachIsNeverValid(Jackson jackson) throws ClassNotFoundException {
    List<String> failures = new ArrayList<>();
    int readable = 0;
    for (boolean strict : List.of(false, true)) {
      Jackson.Mapper mapper =
          jackson.mapper(module -> module.strict(strict).keySet("regions", KeySet.of("eu", "us")));
      for (GeneratedClass each : CLASSES) {
        JsonValidator<Object> validator =
            mapper.validator(
                loader.loadClass("Generated$" + each.name() + (each.variant() ? "Union" : "")));
        try {
          List<Issue> good = validator.check(each.json(each.rule().good)).issues();
          List<Issue> bad = validator.check(each.json(each.rule().bad)).issues();
          if (!good.isEmpty()
              || bad.size() != 1
              || !bad.get(0).pointer().equals(each.rule().pointer)) {
            failures.add(each + " " + good + " " + bad);
          }
          readable++;
        } catch (Panic e) {
          // A few combinations are no model to Jackson either, such as merging into a parameter.
          String untagged = each.json(each.rule().good).replaceFirst("\"type\":\"\\w+\",", "");
          if (jackson
              .stock()
              .read(loader.loadClass("Generated$" + each.name()), untagged)
              .isPresent()) {
            failures.add(each + " " + e.getMessage());
          }
        }
      }
    }
    assertThat(failures).isEmpty();
    assertThat(readable).isGreaterThan(CLASSES.size() * 2 * 9 / 10);
  }
}
