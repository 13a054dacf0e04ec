package dev.sealant.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The compiler's view of files: what it writes stays in memory, and is loaded from there. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
  private @Nullable Path root;

  MemoryFiles(StandardJavaFileManager disk) {
    super(disk);
  }

  /** Source text that may declare any public types, whatever its file is called. */
  static JavaFileObject source(String text) {
    return new SimpleJavaFileObject(
        URI.create("memory:///Model.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }

  /** Lets the compiler find other sources under this folder. */
  void searchIn(Path folder) {
    root = folder;
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  /** The compiler's own listing stumbles over a neighbour whose name the locale can't spell. */
  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    Path folder = root == null ? null : root.resolve(packageName.replace('.', '/'));
    if (folder == null || !Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Neighbour::isSource)
          .<JavaFileObject>map(file -> new Neighbour(file, packageName))
          .toList();
    }
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Neighbour neighbour
        ? neighbour.className
        : super.inferBinaryName(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    classes.put(className, bytes);
    return new SimpleJavaFileObject(URI.create("memory:///" + classes.size() + ".class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return bytes;
      }
    };
  }

  Classes load(String first, ClassLoader parent) {
    Loader loader = new Loader(classes, parent);
    List<Class<?>> declared =
        Stream.concat(Stream.of(first), classes.keySet().stream())
            .filter(name -> !name.endsWith("package-info"))
            .distinct()
            .<Class<?>>map(loader::compiled)
            .toList();
    return new Classes(declared, loader);
  }

  /** A source file that the model may refer to. It is read only if it does. */
  private static final class Neighbour extends SimpleJavaFileObject {
    private final Path file;
    private final String className;

    Neighbour(Path file, String packageName) {
      super(file.toUri(), Kind.SOURCE);
      this.file = file;
      String simpleName = String.valueOf(file.getFileName()).replace(".java", "");
      this.className = packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    }

    static boolean isSource(Path file) {
      return String.valueOf(file.getFileName()).matches("\\p{javaJavaIdentifierPart}+\\.java");
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
      return Input.decode(Files.readAllBytes(file));
    }
  }

  /** Prefers the compiled classes: the class path may hold another version of the same model. */
  private static final class Loader extends ClassLoader {
    private final Map<String, ByteArrayOutputStream> classes;

    Loader(Map<String, ByteArrayOutputStream> classes, ClassLoader parent) {
      super(parent);
      this.classes = classes;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return classes.containsKey(name) ? compiled(name) : super.loadClass(name, resolve);
    }

    synchronized Class<?> compiled(String name) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = Objects.requireNonNull(classes.get(name)).toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
