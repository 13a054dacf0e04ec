package dev.sealant.cli;

import com.fasterxml.jackson.databind.JavaType;
import dev.sealant.KeySet;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a MODEL argument, and the reading itself. */
final class ModelOptions {
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?!.*\\.(?:java|json|ya?ml)$)[\\p{javaJavaIdentifierPart}.]+");

  @Option(
      names = "--type",
      paramLabel = "NAME",
      description =
          "The type of a document: a simple name, or a generic one such as 'List<Payment>'."
              + " Default: the model's first type. In a schema file, the name of one of its schemas.")
  private @Nullable String type;

  @Option(
      names = {"--classpath", "-cp"},
      paramLabel = "PATH",
      description = "Jars and folders that hold the model's class, or what its source refers to.")
  private @Nullable String classPath;

  @Option(
      names = "--mapper",
      paramLabel = "CLASS#MEMBER",
      description =
          "The application's own mapper, of Jackson 2 or 3: a field or a method without"
              + " parameters, as in com.example.Json#mapper.")
  private @Nullable String mapper;

  @Option(names = "--ignore-unknown", description = "Skip keys that the model doesn't have.")
  private boolean ignoreUnknown;

  @Option(
      names = "--key-set",
      paramLabel = "NAME=KEYS",
      description =
          "Binds @OneOf(\"NAME\") to keys: NAME=a,b,c, or NAME=@FILE with one key a line."
              + " May be repeated.")
  private List<String> keySets = new ArrayList<>();

  Model load(Input model) {
    return load(model, null);
  }

  /** {@code ownClassPath} stands in for the one of the options. */
  Model load(Input model, @Nullable String ownClassPath) {
    String name = model.name();
    List<Path> entries = entries(ownClassPath != null ? ownClassPath : classPath);
    if (CLASS_NAME.matcher(name).matches() && !Files.isRegularFile(model.path())) {
      return bind(Classes.named(name, loader(entries), !entries.isEmpty()), true, model.terminal());
    }
    String text = model.text();
    boolean isSchema =
        name.matches("(?is).*\\.(?:json|ya?ml)")
            || (!name.endsWith(".java") && text.stripLeading().startsWith("{"));
    return isSchema
        ? new Model.Schema(model, text)
        : bind(
            SourceCompiler.compile(model, text, entries, loader(entries)),
            !entries.isEmpty(),
            model.terminal());
  }

  /** Where every model is a schema, these options would be dropped without a word. */
  void requireNone() {
    if (classPath != null || mapper != null || ignoreUnknown || !keySets.isEmpty()) {
      throw new Failure(
          "--classpath, --mapper, --ignore-unknown and --key-set are for Java models."
              + " A schema file says all of that itself.");
    }
  }

  @Nullable String type() {
    return type;
  }

  private Model bind(Classes classes, boolean compiled, Terminal terminal) {
    JavaType root = TypeNames.parse(type != null ? type : classes.first().getName(), classes);
    if (mapper == null) {
      return Model.Java.of(Mappers.of(root, keySets(terminal), ignoreUnknown, compiled), root);
    } else if (ignoreUnknown || !keySets.isEmpty()) {
      throw new Failure(
          "--ignore-unknown and --key-set set up the plain mapper. With --mapper, set yours up.");
    }
    return OwnMapper.bind(mapper, root, classes);
  }

  private Map<String, KeySet<String>> keySets(Terminal terminal) {
    Map<String, KeySet<String>> bound = new LinkedHashMap<>();
    for (String binding : keySets) {
      String[] parts = binding.split("=", 2);
      if (parts.length < 2 || parts[0].isEmpty()) {
        throw new Failure("--key-set takes NAME=a,b,c or NAME=@FILE, not " + binding + ".");
      }
      Stream<String> keys =
          parts[1].startsWith("@")
              ? new Input(parts[1].substring(1), terminal).text().lines()
              : Arrays.stream(parts[1].split(",", -1));
      List<String> distinct =
          keys.map(String::strip).filter(key -> !key.isEmpty()).distinct().toList();
      if (bound.put(parts[0], KeySet.of(distinct)) != null) {
        throw new Failure("--key-set binds " + parts[0] + " twice.");
      }
    }
    return bound;
  }

  private static List<Path> entries(@Nullable String classPath) {
    List<Path> entries = new ArrayList<>();
    for (String entry : Objects.toString(classPath, "").split(File.pathSeparator, -1)) {
      if (entry.endsWith("*")) {
        try (Stream<Path> files =
            Files.list(FileNames.path(entry.substring(0, entry.length() - 1)))) {
          files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(entries::add);
        } catch (IOException e) {
          throw Failure.cannot("read", entry, e);
        }
      } else if (!Files.exists(FileNames.path(entry))) {
        throw new Failure("--classpath names " + entry + ", and there is no such file.");
      } else if (!entry.isEmpty()) {
        entries.add(FileNames.path(entry));
      }
    }
    return entries;
  }

  private static ClassLoader loader(List<Path> entries) {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      try {
        urls.add(entry.toUri().toURL());
      } catch (MalformedURLException e) {
        throw Failure.cannot("read", entry.toString(), e);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ModelOptions.class.getClassLoader());
  }
}
