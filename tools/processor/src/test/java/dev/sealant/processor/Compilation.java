package dev.sealant.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * One run of the compiler, which finds the processor as a service.
 *
 * @param diagnostics each as "error 3: message"
 */
record Compilation(Path output, List<String> diagnostics) {
  /** On the first line, so that lines count as they do in a text block. */
  private static final String IMPORTS =
      "import dev.sealant.*; import dev.sealant.match.*; import dev.sealant.shape.*; import java.util.*; import java.util.function.*; ";

  private static final Pattern FIRST_TYPE =
      Pattern.compile("(?m)^(?!\\s*/?\\*|\\s*//).*?\\b(?:class|interface|enum|record) (\\w+)");

  static Compilation of(Path folder, String... sources) {
    return of(folder, List.of(), sources);
  }

  static Compilation of(Path folder, List<String> extraOptions, String... sources) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(collector, Locale.ROOT, StandardCharsets.UTF_8)) {
      Path output = Files.createTempDirectory(folder, "classes");
      String path = System.getProperty("java.class.path");
      List<String> options =
          new ArrayList<>(
              List.of(
                  "-Xlint:all,-processing,-path,-auxiliaryclass",
                  "-d",
                  output.toString(),
                  "-cp",
                  path,
                  "-processorpath",
                  path));
      options.addAll(extraOptions);
      compiler
          .getTask(
              null,
              files,
              collector,
              options,
              null,
              Arrays.stream(sources).map(Compilation::file).toList())
          .call();
      return new Compilation(
          output,
          collector.getDiagnostics().stream()
              .map(
                  each ->
                      "%s %s: %s"
                          .formatted(
                              each.getKind().name().toLowerCase(Locale.ROOT),
                              each.getLineNumber(),
                              each.getMessage(Locale.ROOT)))
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JavaFileObject file(String source) {
    String name = FIRST_TYPE.matcher(source).results().findFirst().orElseThrow().group(1);
    return new SimpleJavaFileObject(
        URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreErrors) {
        return source.startsWith("package ") ? source : IMPORTS + source;
      }
    };
  }

  /** Makes an instance of a compiled class, and runs it if it is runnable. */
  void run(String className) throws Throwable {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {output.toUri().toURL()}, getClass().getClassLoader())) {
      Constructor<?> constructor = loader.loadClass(className).getDeclaredConstructor();
      constructor.setAccessible(true);
      if (constructor.newInstance() instanceof Runnable runnable) {
        runnable.run();
      }
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
