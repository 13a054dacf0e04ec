package dev.sealant.conformance.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.tools.ToolProvider;

/** Models of thousands of records, compiled once into the build's folder. */
public final class BigModels {
  public static final int RECORDS = 2_000;
  public static final int CHAIN = 700;

  /** A variant that only Jackson can bind, on top of a deep model. */
  private static final String FALLBACK =
      """
      sealed interface Fallback {
        @com.fasterxml.jackson.annotation.JsonIdentityInfo(
            generator = com.fasterxml.jackson.annotation.ObjectIdGenerators.IntSequenceGenerator.class)
        final class Known implements Fallback { public String name; public Small inner; }
      }
      """;

  private static final ClassLoader LOADER = compile();

  private BigModels() {}

  /** The unions Large, Small, Chain and Fallback, or the record Plain0. */
  public static Class<?> type(String name) throws ClassNotFoundException {
    return LOADER.loadClass(name);
  }

  private static ClassLoader compile() {
    try {
      Path folder = Files.createDirectories(Path.of("target", "big-models"));
      Path source = folder.resolve("Models.java");
      Files.writeString(
          source,
          "import java.util.*;\n"
              + web("Large", RECORDS)
              + web("Small", RECORDS / 10)
              + plain("Plain", RECORDS)
              + chain("Chain", CHAIN)
              + FALLBACK);
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(
                      null,
                      null,
                      null,
                      "-proc:none",
                      "-cp",
                      System.getProperty("java.class.path"),
                      source.toString()))
          .isZero();
      return new URLClassLoader(
          new URL[] {folder.toUri().toURL()}, BigModels.class.getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One cycle through all the records, links across it, and one way back to the union. */
  private static String web(String name, int count) {
    StringBuilder text = new StringBuilder(root(name));
    for (int i = 0; i < count; i++) {
      text.append(
          "record %1$s%2$d(int n, Optional<%1$s%3$s> next, List<%1$s%4$d> others) {}\n"
              .formatted(name, i, i + 1 == count ? "" : i + 1, (7 * i + 3) % count));
    }
    return text.toString();
  }

  /** One cycle of records that the module owns only as the root of a validator. */
  private static String plain(String name, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(
          "record %1$s%2$d(int n, List<%1$s%3$d> next) {}\n".formatted(name, i, (i + 1) % count));
    }
    return text.toString();
  }

  /** Records that each require the next, and that the module would not own by themselves. */
  private static String chain(String name, int count) {
    StringBuilder text = new StringBuilder(root(name));
    for (int i = 0; i < count; i++) {
      text.append(
          "record %1$s%2$d(%3$s next) {}\n"
              .formatted(name, i, i + 1 == count ? "int" : name + (i + 1)));
    }
    return text.toString();
  }

  private static String root(String name) {
    return "sealed interface %1$s { record Root(%1$s0 first) implements %1$s {} record End() implements %1$s {} }\n"
        .formatted(name);
  }

  /** Runs on a new thread, which has the default stack, and returns the bytes allocated. */
  public static long work(Callable<?> task) throws Exception {
    long before = allocated();
    FutureTask<?> run = new FutureTask<>(task);
    new Thread(run).start();
    run.get();
    return allocated() - before;
  }

  /** By all threads, since a deep model is derived on one of its own. */
  private static long allocated() throws JMException {
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(
                new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME), "TotalThreadAllocatedBytes");
  }
}
