package dev.sealant.schema.internal.load;

import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Pointers;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place in a schema file, with the JSON that stands there.
 *
 * @param base what its references are relative to: the nearest {@code $id} around it
 */
record SchemaLocation(
    SchemaFile file, String pointer, @Nullable Object json, URI base, SchemaDialect dialect) {
  private static final Pattern NOT_IN_A_URI = Pattern.compile("[ \"<>\\\\^`{|}]");

  /** The place of a value inside this one, where {@code step} is its pointer from here. */
  SchemaLocation child(String step, @Nullable Object child) {
    SchemaLocation inner = new SchemaLocation(file, pointer + step, child, base, dialect);
    if (child instanceof Map<?, ?> map
        && map.get("$schema") instanceof String draft
        && (inner.pointer.isEmpty() || map.containsKey("$id") || map.containsKey("id"))) {
      try {
        inner = new SchemaLocation(file, inner.pointer, child, base, file.dialectNamed(draft));
      } catch (IllegalArgumentException e) {
        throw inner.fault(String.valueOf(e.getMessage()));
      }
    }
    String id = inner.id();
    return id == null
        ? inner
        : new SchemaLocation(file, inner.pointer, child, inner.resolve(id), inner.dialect);
  }

  /** Its {@code $id}, which the older drafts also spell {@code id}. */
  @Nullable String id() {
    boolean old = dialect.draft() <= 7;
    if (!(json instanceof Map<?, ?> map) || (old && map.containsKey("$ref"))) {
      return null;
    }
    boolean bare = old && !map.containsKey("$id") && !dialect.ignored().contains("id");
    return map.get(bare ? "id" : "$id") instanceof String id ? id : null;
  }

  /** What a JSON pointer leads to from here, or null. */
  @Nullable SchemaLocation descend(String path) {
    SchemaLocation place = this;
    for (String key : Pointers.steps(path)) {
      if (place.json instanceof Map<?, ?> map && map.containsKey(key)) {
        place = place.child(Pointers.step(key), map.get(key));
      } else if (place.json instanceof List<?> list
          && key.matches("0|[1-9]\\d{0,8}")
          && Integer.parseInt(key) < list.size()) {
        place = place.child("/" + key, list.get(Integer.parseInt(key)));
      } else {
        return null;
      }
    }
    return place;
  }

  /** The absolute address that a reference names, without its fragment. */
  URI resolve(String reference) {
    URI address = address(reference);
    URI from = "".equals(base.getPath()) ? base.resolve("/") : base;
    return address.toString().isEmpty() ? base : from.resolve(address).normalize();
  }

  /** A reference as it is written, without its fragment. */
  URI address(String reference) {
    try {
      return new URI(
          NOT_IN_A_URI
              .matcher(reference.split("#", 2)[0])
              .replaceAll(each -> "%" + Integer.toHexString(each.group().charAt(0))));
    } catch (URISyntaxException e) {
      throw fault(Echo.quoted(reference, 200) + " is not a URI.");
    }
  }

  /** The decoded text after a reference's {@code #}. */
  String fragment(String reference) {
    String fragment = reference.contains("#") ? reference.split("#", 2)[1] : "";
    try {
      return URLDecoder.decode(fragment.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw fault(Echo.quoted(reference, 200) + " has a broken % escape.");
    }
  }

  String label() {
    return file.label() + "#" + pointer;
  }

  IllegalArgumentException fault(String problem) {
    return fault(label(), problem);
  }

  static IllegalArgumentException fault(String place, String problem) {
    return new IllegalArgumentException(
        "The schema is faulty at " + Echo.escaped(place, 200) + ": " + problem);
  }
}
