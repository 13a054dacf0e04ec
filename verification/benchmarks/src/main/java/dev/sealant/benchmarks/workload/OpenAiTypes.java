package dev.sealant.benchmarks.workload;

import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.generator.Generator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * The stream events of OpenAI's Responses API, as types that are generated from its own document.
 * That document is no part of the project, so they are made at first use, and kept in {@code
 * target}.
 */
final class OpenAiTypes {
  private static final String ROOT = "ResponseStreamEvent";

  private OpenAiTypes() {}

  /** Returns an array of every example of an event. */
  static String examples() {
    try (Stream<Path> files = Files.list(Corpus.folder().resolve("openai/examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("Response[A-Z]\\w+Event\\.json"))
          .sorted()
          .map(name -> Corpus.read("openai/examples/" + name))
          .collect(Collectors.joining(",", "[", "]"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the type of that array, for this major version of Jackson. */
  static Type listOfEvents(int jackson) throws IOException {
    return new ListOf(load(jackson));
  }

  private static Class<?> load(int jackson) throws IOException {
    Path folder = Corpus.checkout().resolve("verification/benchmarks/target/openai-" + jackson);
    if (!Files.exists(folder.resolve("openai/" + ROOT + ".class"))) {
      List<String> arguments = new ArrayList<>(List.of("-proc:none", "-parameters", "-nowarn"));
      Generator.of(Corpus.folder().resolve("openai/openapi.json"), "openai")
          .only(ROOT)
          .jackson(jackson)
          .generate()
          .writeTo(folder);
      try (Stream<Path> files = Files.list(folder.resolve("openai"))) {
        files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
      }
      if (ToolProvider.getSystemJavaCompiler()
              .run(null, null, null, arguments.toArray(String[]::new))
          != 0) {
        throw new IllegalStateException("The generated types do not compile.");
      }
    }
    try {
      URL[] path = {folder.toUri().toURL()};
      return new URLClassLoader(path, OpenAiTypes.class.getClassLoader())
          .loadClass("openai." + ROOT);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private record ListOf(Class<?> element) implements java.lang.reflect.ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return new Type[] {element};
    }

    @Override
    public Type getRawType() {
      return List.class;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return null;
    }
  }
}
