package dev.sealant.maven.internal.isolation;

import dev.sealant.maven.internal.bridge.BuildProblem;
import dev.sealant.maven.internal.bridge.Description;
import dev.sealant.maven.internal.bridge.Exporter;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The project's classes and dependencies, then the plugin's for whatever those lack, in one class
 * loader. So the exporters see the application's own Jackson, and nothing of Maven's. While it is
 * open, that loader is the thread's context class loader.
 */
public final class Application implements Closeable {
  // By name, since the goals' own class loader must not link it.
  private static final String EXPORTER =
      "dev.sealant.maven.internal.application.ApplicationExporter";

  private final URLClassLoader project;
  private final URLClassLoader loader;
  private final @Nullable ClassLoader previous = Thread.currentThread().getContextClassLoader();

  public Application(List<File> projectFiles, List<File> pluginFiles) throws IOException {
    List<File> all = Stream.concat(projectFiles.stream(), pluginFiles.stream()).toList();
    this.project = new URLClassLoader(urls(projectFiles), null);
    this.loader = new Loader(urls(all), project);
    Thread.currentThread().setContextClassLoader(loader);
  }

  /** An exporter with the mapper that this names, or else a plain one. */
  public Exporter exporter(@Nullable String mapper, List<Description> descriptions) {
    Predicate<String> projectHas =
        name -> project.findResource(name.replace('.', '/') + ".class") != null;
    try {
      return loader
          .loadClass(EXPORTER)
          .asSubclass(Exporter.class)
          .getConstructor(String.class, List.class, Predicate.class)
          .newInstance(mapper, descriptions, projectHas);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof BuildProblem problem) {
        throw problem;
      }
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new BuildProblem("The mapper could not be made: " + cause, cause);
    }
  }

  @Override
  public void close() throws IOException {
    Thread.currentThread().setContextClassLoader(previous);
    try (project) {
      loader.close();
    }
  }

  private static URL[] urls(List<File> files) throws IOException {
    URL[] urls = new URL[files.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = files.get(i).toURI().toURL();
    }
    return urls;
  }

  private static final class Loader extends URLClassLoader {
    private final URLClassLoader project;

    Loader(URL[] urls, URLClassLoader project) {
      super(urls, ClassLoader.getPlatformClassLoader());
      this.project = project;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return name.startsWith(Exporter.class.getPackageName() + ".")
          ? Exporter.class.getClassLoader().loadClass(name)
          : super.findClass(name);
    }

    /** A mapper that finds its modules must find only those that it will have at run time. */
    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
      return name.startsWith("META-INF/services/")
          ? project.findResources(name)
          : super.findResources(name);
    }
  }
}
