package dev.sealant.schema.internal.load;

import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Keywords.InPlace;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * OpenAPI's inheritance: a parent with a discriminator, and children that include it by {@code
 * allOf}. Where the parent is used it means one of its children, and inside a child it means its
 * own keywords alone.
 */
final class Inheritance {
  private Inheritance() {}

  /** The definitions of its file that include a schema, directly or through each other. */
  static Collection<SchemaLocation> descendants(SchemaLocation parent) {
    List<SchemaLocation> found = new ArrayList<>();
    Set<String> seen = new HashSet<>(Set.of(parent.pointer()));
    for (int next = -1; next < found.size(); next++) {
      String reference = "#" + (next < 0 ? parent : found.get(next)).pointer();
      for (SchemaLocation each : parent.file().definitions.values()) {
        if (included(each.json()).contains(reference) && seen.add(each.pointer())) {
          found.add(each);
        }
      }
    }
    return found;
  }

  /** Whether a schema is below one with a discriminator, whose tags then hold for its children. */
  static boolean isChild(SchemaLocation place) {
    Map<Object, SchemaLocation> unseen = new HashMap<>();
    place.file().definitions.values().forEach(each -> unseen.put("#" + each.pointer(), each));
    if (unseen.remove("#" + place.pointer()) == null) {
      return false;
    }
    Deque<Object> pending = new ArrayDeque<>(included(place.json()));
    while (!pending.isEmpty()) {
      SchemaLocation above = unseen.remove(pending.remove());
      if (above != null && above.json() instanceof Map<?, ?> json) {
        if (json.containsKey("discriminator")) {
          return true;
        }
        pending.addAll(included(json));
      }
    }
    return false;
  }

  private static List<Object> included(@Nullable Object schema) {
    List<Object> references = new ArrayList<>();
    if (schema instanceof Map<?, ?> map && map.get("allOf") instanceof List<?> parts) {
      for (Object part : parts) {
        if (part instanceof Map<?, ?> own && own.get("$ref") instanceof String reference) {
          references.add(reference);
        }
      }
    }
    return references;
  }

  /** The union that a parent stands for. */
  static Alternatives union(SchemaLocation parent, Collection<Subschema> children) {
    List<Subschema> branches = new ArrayList<>();
    for (Subschema child : new LinkedHashSet<>(children)) {
      String place = parent.label() + "/anyOf/" + branches.size();
      Subschema branch =
          new Subschema(place, child.name(), false, Json.object("$ref", child.location()));
      branch.define(
          Keywords.NONE.with(
              new InPlace(child, List.of(), List.of(), null, null, null, null, null)));
      branches.add(branch);
    }
    return new Alternatives(branches, false);
  }

  /** Makes the references from a parent's children back to it mean its own keywords. */
  static void cutCycles(Subschema parent) {
    InPlace own = parent.keywords().inPlace();
    if (own.discriminator() == null || own.unions().isEmpty()) {
      return;
    }
    Subschema base =
        new Subschema(parent.location() + "/discriminator", parent.name(), false, parent.source());
    base.define(parent.keywords().with(own.with(own.ref(), List.of(), null)));
    Set<Subschema> seen = new HashSet<>(Set.of(parent));
    Deque<Subschema> pending = new ArrayDeque<>();
    own.unions().forEach(union -> pending.addAll(union.branches()));
    while (!pending.isEmpty()) {
      Subschema each = pending.remove();
      if (seen.add(each)) {
        InPlace parts = each.keywords().inPlace();
        pending.addAll(each.keywords().appliedInPlace());
        if (parts.ref() == parent) {
          each.define(
              each.keywords().with(parts.with(base, parts.unions(), parts.discriminator())));
        }
      }
    }
  }
}
