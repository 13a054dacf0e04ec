package dev.sealant.conformance.settings;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Lists Jackson's classes from its jars, so that what a new version adds is found too. */
public final class JarContents {
  private JarContents() {}

  /** The classes with a wanted name in the jar that holds the anchor. */
  public static List<Class<?>> classes(Class<?> anchor, Predicate<String> wanted) {
    try (JarFile jar =
        new JarFile(new File(anchor.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      List<Class<?>> classes = new ArrayList<>();
      for (String file : jar.stream().map(JarEntry::getName).sorted().toList()) {
        String name = file.replace(".class", "").replace('/', '.');
        if (file.endsWith(".class") && !file.contains("-") && wanted.test(name)) {
          classes.add(Class.forName(name, false, anchor.getClassLoader()));
        }
      }
      return classes;
    } catch (IOException | URISyntaxException | ClassNotFoundException e) {
      throw new LinkageError("Cannot list the jar of " + anchor, e);
    }
  }
}
