package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Generated code, compiled in memory. Any warning fails the test. */
final class Compilation extends ClassLoader {
  static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new SealantModule());

  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** It keeps the class path's jars open, which is most of the cost of a small compilation. */
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, null);

  private static final List<String> OPTIONS =
      List.of("-Xlint:all,-path,-options", "-proc:none", "-Xdoclint:all,-missing", "-g:none");

  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

  Compilation(GeneratedCode... packages) {
    this(List.of(packages));
  }

  Compilation(List<GeneratedCode> packages) {
    super(Compilation.class.getClassLoader());
    List<JavaFileObject> sources = new ArrayList<>();
    for (GeneratedCode code : packages) {
      code.sources().forEach((name, text) -> sources.add(source(sources.size(), name, text)));
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JAVAC.getTask(null, inMemory(), diagnostics, OPTIONS, null, sources).call();
    assertThat(diagnostics.getDiagnostics().stream().limit(5).map(Object::toString)).isEmpty();
  }

  Class<?> type(String binaryName) {
    try {
      return loadClass(binaryName);
    } catch (ClassNotFoundException e) {
      throw new AssertionError("No such type was generated: " + binaryName, e);
    }
  }

  JsonValidator<?> validator(String binaryName) {
    return Sealant.validator(MAPPER, type(binaryName));
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!classes.containsKey(name)) {
      throw new ClassNotFoundException(name);
    }
    byte[] bytes = classes.get(name).toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  private static JavaFileObject source(int index, String name, String text) {
    URI uri = URI.create("memory:/" + index + "/" + name + ".java");
    return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  private JavaFileManager inMemory() {
    return new ForwardingJavaFileManager<JavaFileManager>(FILES) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        assertThat(name.length() - name.lastIndexOf('.') + "class".length()).isLessThan(255);
        return new SimpleJavaFileObject(URI.create("memory:/" + name), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }
}
