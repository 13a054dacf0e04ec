package dev.sealant.schema.internal.load;

import dev.sealant.internal.report.Echo;
import dev.sealant.schema.internal.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Opens schemas in JSON or YAML, and finds what their references name: in the same file, beside it,
 * or among the schemas that it was given. It fetches nothing. It is for one thread, and what it
 * loads is for any. A faulty schema gets an {@link IllegalArgumentException} that names the place.
 *
 * <pre>{@code
 * Subschema pet = new SchemaLoader().folder(shared).open(Path.of("api.yaml")).definition("Pet");
 * }</pre>
 */
public final class SchemaLoader {
  private static final URI NO_FILE = URI.create("schema:/");

  private final List<Path> folders = new ArrayList<>();

  /** The JSON of the given schemas and of the folders' files, by address. */
  private final Map<URI, @Nullable Object> given = new LinkedHashMap<>();

  private final Map<URI, SchemaFile> opened = new LinkedHashMap<>();
  private final Set<String> unreadable = new LinkedHashSet<>();
  private final SchemaLinker linker = new SchemaLinker(this);
  private SchemaDialect defaultDialect = SchemaDialect.UNSTATED;
  private boolean assertsFormats = true;

  /** Makes the JSON and YAML files in and below a folder known by their $id and their path. */
  public SchemaLoader folder(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    folders.add(root);
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        try {
          if (SchemaText.isYaml(file) || SchemaText.isJson(file)) {
            given.put(file.toUri(), SchemaText.read(file));
          }
        } catch (IllegalArgumentException | UncheckedIOException e) {
          // Not every file there need be a schema. It is named if a reference finds nothing.
          unreadable.add(label(file.toUri()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The folder " + folder + " cannot be read: " + e, e);
    }
    return this;
  }

  /** Makes a schema known by this address, and by its {@code $id}. */
  public SchemaLoader add(String uri, String json) {
    given.put(NO_FILE.resolve(uri.replaceFirst("#$", "")), Json.parse(json));
    return this;
  }

  /** Sets the {@code $schema} of the files that have none. */
  public SchemaLoader defaultDraft(String uri) {
    defaultDialect = SchemaDialect.named(uri, this::metaschema);
    if (defaultDialect.equals(SchemaDialect.UNSTATED)) {
      throw new IllegalArgumentException(Echo.quoted(uri, 200) + " is not the $schema of a draft.");
    }
    return this;
  }

  public SchemaLoader assertFormats(boolean asserted) {
    assertsFormats = asserted;
    return this;
  }

  /** Opens a file, which is YAML if its name ends so. */
  public SchemaFile open(Path file) {
    Path path = file.toAbsolutePath().normalize();
    return open(path.toUri(), () -> SchemaText.read(path), "");
  }

  public SchemaFile open(String json) {
    opened.put(NO_FILE, new SchemaFile(this, Json.parse(json), NO_FILE, null, ""));
    return Objects.requireNonNull(opened.get(NO_FILE));
  }

  private SchemaFile open(URI address, Supplier<@Nullable Object> json, String label) {
    return opened.computeIfAbsent(
        address, unused -> new SchemaFile(this, json.get(), address, path(address), label));
  }

  SchemaLinker linker() {
    return linker;
  }

  SchemaDialect defaultDialect() {
    return defaultDialect;
  }

  boolean assertsFormats() {
    return assertsFormats;
  }

  @Nullable Object metaschema(String uri) {
    String wanted = uri.replaceFirst("#$", "");
    for (Map.Entry<URI, @Nullable Object> each : given.entrySet()) {
      if (each.getKey().toString().equals(wanted)
          || (each.getValue() instanceof Map<?, ?> map && wanted.equals(map.get("$id")))) {
        return each.getValue();
      }
    }
    return null;
  }

  SchemaLocation find(SchemaLocation from, String reference) {
    SchemaLocation own = from.file().resources.get(from.resolve(reference));
    SchemaLocation resource = own != null ? own : elsewhere(from, reference);
    String fragment = from.fragment(reference);
    SchemaLocation place =
        fragment.isEmpty() || fragment.startsWith("/")
            ? resource.descend(fragment)
            : resource.file().anchors.getOrDefault(resource.base(), Map.of()).get(fragment);
    if (place == null) {
      throw from.fault("the $ref " + Echo.quoted(reference, 200) + " points at nothing.");
    }
    return place;
  }

  /** Looks by address, then beside the file, then by an $id as it is written, then by path. */
  private SchemaLocation elsewhere(SchemaLocation from, String reference) {
    URI written = from.address(reference);
    URI address = from.resolve(reference);
    String subject = "the $ref " + Echo.quoted(reference, 200);
    boolean relative = !written.isAbsolute() && !written.toString().startsWith("/");
    Path file = from.file().path;
    try {
      SchemaLocation beside =
          relative && file != null ? fileAt(file.resolveSibling(written.getPath())) : null;
      if (beside != null && beside.base().equals(address)) {
        return beside;
      }
      SchemaLocation found = theOnly(each -> each.resources.get(address));
      found = found != null ? found : beside;
      if (found == null) {
        found = theOnly(each -> written.toString().equals(each.top.id()) ? each.top : null);
      }
      for (Path folder : folders) {
        for (URI each : List.of(written, address)) {
          if (found == null && !each.isOpaque()) {
            Path inside = folder.resolve(each.getPath().replaceFirst("^/+", "")).normalize();
            found = inside.startsWith(folder) ? fileAt(inside) : null;
          }
        }
      }
      if (found != null) {
        return found;
      }
    } catch (IllegalArgumentException e) {
      throw from.fault(subject + " cannot be used. " + Echo.escaped("" + e.getMessage(), 600));
    }
    String problem =
        !relative
            ? " is remote, and nothing is ever fetched."
            : file == null && given.isEmpty()
                ? " names another file. Load the schema by its Path."
                : " names no file beside the schema, and nothing is ever fetched.";
    String skipped = Echo.escaped(String.join(", ", unreadable), 200);
    throw from.fault(
        subject
            + problem
            + " Put that schema in a folder, and give the folder as the schemas (--schemas)."
            + (skipped.isEmpty() ? "" : " These files could not be read: " + skipped + "."));
  }

  private @Nullable SchemaLocation fileAt(Path file) {
    Path path = file.normalize();
    return Files.isRegularFile(path)
        ? open(path.toUri(), () -> SchemaText.read(path), label(path.toUri())).top
        : null;
  }

  /** What one of the known files has. Two files that claim one name for different schemas clash. */
  private @Nullable SchemaLocation theOnly(Function<SchemaFile, @Nullable SchemaLocation> lookUp) {
    given.forEach(
        (address, json) -> {
          try {
            if (!opened.containsKey(address)) {
              open(address, () -> json, label(address));
            }
          } catch (IllegalArgumentException e) {
            unreadable.add(label(address));
          }
        });
    SchemaLocation found = null;
    for (SchemaFile file : opened.values()) {
      SchemaLocation place = lookUp.apply(file);
      if (place != null && found != null && !Objects.equals(place.json(), found.json())) {
        throw new IllegalArgumentException(
            "Both " + found.label() + " and " + place.label() + " have that $id.");
      }
      found = found == null ? place : found;
    }
    return found;
  }

  /** How messages name a file: by its path from its folder of schemas, or from the first file. */
  private String label(URI address) {
    Path file = path(address);
    if (file == null) {
      return address.toString();
    }
    Path start =
        Stream.concat(
                folders.stream().filter(file::startsWith),
                opened.values().stream()
                    .flatMap(each -> Stream.ofNullable(each.path))
                    .map(Path::getParent))
            .findFirst()
            .orElse(file.getParent());
    return Objects.requireNonNull(start).relativize(file).toString().replace('\\', '/');
  }

  private static @Nullable Path path(URI address) {
    return "file".equals(address.getScheme()) ? Path.of(address) : null;
  }
}
