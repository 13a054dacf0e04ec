package dev.sealant.schema.internal.validate;

import dev.sealant.internal.report.Echo;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a {@code $ref} names: in the same file, or in one beside it. It fetches nothing. */
final class SchemaFiles {
  private static final URI NO_FILE = URI.create("schema:/");
  private static final Pattern OLD_DRAFT = Pattern.compile(".*json-schema\\.org/draft-0[467]/.*");

  /**
   * A schema as it was parsed, and where it stands.
   *
   * @param base what its references are relative to
   * @param old whether it is of a draft that ignores what stands beside a {@code $ref}
   */
  record Place(@Nullable Object json, String location, URI base, @Nullable Path file, boolean old) {
    Place child(String step, @Nullable Object child) {
      String id = id(child);
      URI inner = id == null || id.startsWith("#") ? base : resolve(withoutFragment(id));
      return new Place(child, location + step, inner, file, old);
    }

    private @Nullable String id(@Nullable Object schema) {
      return schema instanceof Map<?, ?> map
              && !(old && map.containsKey("$ref"))
              && map.get(old && !map.containsKey("$id") ? "id" : "$id") instanceof String id
          ? id
          : null;
    }

    private URI resolve(String reference) {
      return reference.isEmpty() ? base : base.resolve(uri(reference)).normalize();
    }

    IllegalArgumentException fault(String problem) {
      return new IllegalArgumentException(
          "The schema is faulty at " + Echo.escaped(location, 200) + ": " + problem);
    }

    private URI uri(String reference) {
      try {
        return new URI(reference.replace(" ", "%20"));
      } catch (URISyntaxException e) {
        throw fault(Echo.quoted(reference, 200) + " is not a URI.");
      }
    }
  }

  private final Map<String, Place> byUri = new HashMap<>();
  private final Map<Path, Place> byFile = new HashMap<>();

  Place add(String text, @Nullable Path file, String label) {
    Object json = Json.parse(text);
    String draft = json instanceof Map<?, ?> map ? String.valueOf(map.get("$schema")) : "";
    URI origin = file == null ? NO_FILE : file.toUri();
    Place root =
        new Place(null, label + "#", origin, file, OLD_DRAFT.matcher(draft).matches())
            .child("", json);
    if (draft.contains("/draft-03/")) {
      throw root.fault("draft-03 is not supported. Use draft-04 or a later one.");
    } else if (json instanceof Map<?, ?> map && map.get("openapi") instanceof String) {
      throw root.fault("this is an OpenAPI document, and not a JSON Schema.");
    }
    if (file != null) {
      byFile.put(file, root);
    }
    index(root);
    return root;
  }

  Place add(Path file, String label) {
    Path absolute = file.toAbsolutePath().normalize();
    try {
      return add(Files.readString(absolute), absolute, label);
    } catch (IOException e) {
      throw new UncheckedIOException("The schema " + file + " cannot be read: " + e, e);
    }
  }

  private void index(Place place) {
    byUri.putIfAbsent(place.base() + "#", place);
    Map<String, Object> schema = Json.asObject(place.json());
    if (schema == null) {
      return;
    }
    String id = place.id(schema);
    if (id != null && id.startsWith("#")) {
      byUri.putIfAbsent(place.base() + id, place);
    }
    for (String keyword : List.of("$anchor", "$dynamicAnchor")) {
      if (schema.get(keyword) instanceof String anchor) {
        byUri.putIfAbsent(place.base() + "#" + anchor, place);
      }
    }
    Subschemas.withChildren(
        schema,
        (step, child) -> {
          index(place.child(step, child));
          return child;
        });
  }

  Place find(Place from, String reference) {
    String address = withoutFragment(reference);
    String fragment = reference.substring(Math.min(reference.length(), address.length() + 1));
    Place place = byUri.get(from.resolve(address) + "#");
    if (place == null) {
      place = neighbour(from, address);
    }
    if (fragment.startsWith("/")) {
      place = descend(place, decoded(fragment, from));
    } else if (!fragment.isEmpty()) {
      place = byUri.get(place.base() + "#" + fragment);
    }
    if (place == null) {
      throw from.fault("the $ref " + Echo.quoted(reference, 200) + " points at nothing.");
    }
    return place;
  }

  private Place neighbour(Place from, String address) {
    URI uri = from.uri(address);
    Path file = from.file();
    String subject = "the $ref " + Echo.quoted(address, 200);
    if (uri.isAbsolute() || address.startsWith("/")) {
      throw from.fault(
          subject
              + " is remote, and nothing is ever fetched. Copy that schema into $defs, or into a"
              + " file with a relative path.");
    } else if (file == null) {
      throw from.fault(subject + " names another file. Load the schema by its Path.");
    }
    Path other = file.resolveSibling(uri.getPath()).normalize();
    Place known = byFile.get(other);
    if (known == null && !Files.isRegularFile(other)) {
      throw from.fault(subject + " names no file beside the schema, and nothing is ever fetched.");
    }
    try {
      return known != null ? known : add(other, address);
    } catch (IllegalArgumentException e) {
      throw from.fault(subject + " cannot be used. " + e.getMessage());
    }
  }

  private static @Nullable Place descend(Place root, String pointer) {
    Place place = root;
    for (String step : pointer.substring(1).split("/", -1)) {
      String key = step.replace("~1", "/").replace("~0", "~");
      Object json = place.json();
      if (json instanceof Map<?, ?> map && map.containsKey(key)) {
        place = place.child("/" + step, map.get(key));
      } else if (json instanceof List<?> list
          && key.matches("\\d{1,9}")
          && Integer.parseInt(key) < list.size()) {
        place = place.child("/" + step, list.get(Integer.parseInt(key)));
      } else {
        return null;
      }
    }
    return place;
  }

  private static String decoded(String fragment, Place from) {
    try {
      return URLDecoder.decode(fragment.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw from.fault(Echo.quoted(fragment, 200) + " is not a URI fragment.");
    }
  }

  private static String withoutFragment(String reference) {
    return reference.split("#", 2)[0];
  }
}
