package dev.sealant.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles a model's source in memory, with the files around it that it refers to. */
final class SourceCompiler {
  private static final List<String> OPTIONS = List.of("-parameters", "-proc:none", "-Xlint:none");

  private final Input file;
  private final JavaFileObject source;
  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();

  private SourceCompiler(Input file, String text) {
    this.file = file;
    this.source = MemoryFiles.source(text);
  }

  static Classes compile(Input file, String text, List<Path> classPath, ClassLoader parent) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new Failure(
          "a .java model needs a JDK, and this Java has no compiler."
              + " Give a class name with --classpath, or a schema file.");
    }
    try (StandardJavaFileManager disk =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<Path> all = new ArrayList<>();
      for (String own : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        // An empty entry is the working folder, whose name the compiler may not be able to spell.
        if (!own.isEmpty()) {
          all.add(FileNames.path(own));
        }
      }
      all.addAll(classPath);
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, all);
      return new SourceCompiler(file, text).run(compiler, disk, parent);
    } catch (IOException e) {
      throw Failure.cannot("compile", file.name(), e);
    }
  }

  private Classes run(JavaCompiler compiler, StandardJavaFileManager disk, ClassLoader parent)
      throws IOException {
    MemoryFiles files = new MemoryFiles(disk);
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                Writer.nullWriter(), files, diagnostics, OPTIONS, null, List.of(source));
    CompilationUnitTree unit = task.parse().iterator().next();
    failOnErrors();
    String packageName = Objects.toString(unit.getPackageName(), "");
    String first =
        unit.getTypeDecls().stream()
            .filter(ClassTree.class::isInstance)
            .map(type -> ((ClassTree) type).getSimpleName().toString())
            .findFirst()
            .orElseThrow(() -> new Failure(file.name() + " declares no type."));
    sourceRoot(packageName).ifPresent(files::searchIn);
    task.generate();
    failOnErrors();
    return files.load(packageName.isEmpty() ? first : packageName + "." + first, parent);
  }

  /** The folder that holds the package's folders, if the file stands where its package says. */
  private Optional<Path> sourceRoot(String packageName) throws IOException {
    Path folder = file.isRegular() ? file.path().toRealPath().getParent() : null;
    String[] names = packageName.isEmpty() ? new String[0] : packageName.split("\\.", -1);
    for (int i = names.length - 1; i >= 0 && folder != null; i--) {
      folder = String.valueOf(folder.getFileName()).equals(names[i]) ? folder.getParent() : null;
    }
    return Optional.ofNullable(folder);
  }

  private void failOnErrors() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> each : diagnostics.getDiagnostics()) {
      if (each.getKind() == Diagnostic.Kind.ERROR) {
        describe(each, lines);
      }
    }
    if (!lines.isEmpty()) {
      throw Failure.of(file.name() + " does not compile:", lines);
    }
  }

  private void describe(Diagnostic<? extends JavaFileObject> error, List<String> lines)
      throws IOException {
    List<String> message = error.getMessage(Locale.ROOT).lines().toList();
    JavaFileObject in = error.getSource();
    if (in == null || error.getPosition() == Diagnostic.NOPOS) {
      lines.addAll(message);
      return;
    }
    // The compiler's own column counts a tab as up to eight.
    String text = in.getCharContent(true).toString();
    int at = (int) Math.min(error.getPosition(), text.length());
    int start = Math.max(text.lastIndexOf('\n', at - 1), text.lastIndexOf('\r', at - 1)) + 1;
    int line = (int) error.getLineNumber();
    String name = in.equals(source) ? file.name() : in.getName();
    lines.add(name + ":" + line + ":" + (at - start + 1) + ": " + message.get(0));
    lines.addAll(message.subList(1, message.size()));
    Excerpt excerpt = Excerpt.of(line, text.substring(start, at), text.substring(at));
    lines.add(excerpt.margin() + excerpt.text());
    lines.add(excerpt.indent() + excerpt.marker());
  }
}
