package dev.sealant.cli;

import dev.sealant.internal.report.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a model.
 *
 * @param declared those that a simple name can stand for; the first is the default type
 */
record Classes(List<Class<?>> declared, ClassLoader loader) {
  private static final List<String> COMMON_PACKAGES =
      List.of(
          "java.lang",
          "java.util",
          "java.math",
          "java.time",
          "java.net",
          "dev.sealant",
          "com.fasterxml.jackson.databind");
  private static final List<Class<?>> PRIMITIVES =
      List.of(
          boolean.class,
          byte.class,
          short.class,
          char.class,
          int.class,
          long.class,
          float.class,
          double.class);

  /** A class on a class path, with the types in it and its variants. */
  static Classes named(String name, ClassLoader loader, boolean hasClassPath) {
    Class<?> first = load(name, loader);
    if (first == null) {
      throw new Failure(
          hasClassPath
              ? "there is no class " + name + " on the class path. Give its qualified name."
              : name + " is neither a file nor a class. A class name needs --classpath.");
    }
    Set<Class<?>> declared = new LinkedHashSet<>();
    collect(first, declared);
    return new Classes(List.copyOf(declared), loader);
  }

  /** The class of this qualified name. */
  static Class<?> required(String name, ClassLoader loader) {
    Class<?> found = load(name, loader);
    if (found == null) {
      throw new Failure("there is no class " + name + " on the class path.");
    }
    return found;
  }

  private static void collect(Class<?> type, Set<Class<?>> declared) {
    if (declared.add(type)) {
      Stream.of(type.getDeclaredClasses()).forEach(inner -> collect(inner, declared));
      if (type.isSealed()) {
        Stream.of(type.getPermittedSubclasses()).forEach(variant -> collect(variant, declared));
      }
    }
  }

  Class<?> first() {
    return declared.get(0);
  }

  /** The model's own types come first, and of those the one that is named in full. */
  Class<?> find(String name) {
    String inPackage = (first().getPackageName() + "." + name).replaceFirst("^\\.", "");
    List<Class<?>> matches = new ArrayList<>();
    for (Class<?> type : declared) {
      String canonical = String.valueOf(type.getCanonicalName());
      if (type.getName().equals(name) || canonical.equals(name) || canonical.equals(inPackage)) {
        return type;
      } else if (canonical.endsWith("." + name)) {
        matches.add(type);
      }
    }
    if (matches.size() > 1) {
      String choices =
          matches.stream()
              .map(Class::getCanonicalName)
              .sorted()
              .collect(Collectors.joining(" or "));
      throw new Failure("--type " + name + " could be " + choices + ". Name one of them.");
    }
    Stream<Class<?>> elsewhere =
        Stream.concat(
                Stream.of(inPackage, name), COMMON_PACKAGES.stream().map(it -> it + "." + name))
            .<Class<?>>mapMulti(
                (each, found) ->
                    Optional.<Class<?>>ofNullable(load(each, loader)).ifPresent(found));
    return Stream.of(
            matches.stream(),
            PRIMITIVES.stream().filter(it -> it.getName().equals(name)),
            elsewhere)
        .flatMap(Function.identity())
        .findFirst()
        .orElseThrow(() -> unknown(name));
  }

  private Failure unknown(String name) {
    List<String> names =
        declared.stream().map(Class::getSimpleName).filter(it -> !it.isEmpty()).distinct().toList();
    String nearest = Suggestions.nearest(name, names);
    return new Failure(
        "the model has no type "
            + name
            + (nearest == null ? "." : ". Did you mean " + nearest + "?")
            + " It declares: "
            + String.join(", ", names)
            + ".");
  }

  /** Takes a nested class by its name in source code, too. */
  private static @Nullable Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      int dot = name.lastIndexOf('.');
      return dot < 0 ? null : load(name.substring(0, dot) + "$" + name.substring(dot + 1), loader);
    }
  }
}
