package dev.sealant.schema.internal.load;

import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lets OpenAPI's discriminator pick the variant, where the variants don't list tags of their own.
 * Each branch then requires the tags that the mapping gives it, or else its name.
 */
final class Discriminators {
  private Discriminators() {}

  static void apply(Subschema schema) {
    Keywords.InPlace own = schema.keywords().inPlace();
    Keywords.Discriminator discriminator = own.discriminator();
    if (discriminator == null || own.unions().isEmpty()) {
      return;
    }
    String key = discriminator.key();
    List<Subschema> branches = own.unions().get(0).branches();
    Set<Object> shared = branches.get(0).outline().tags().get(key);
    Map<Subschema, List<Object>> tags = new LinkedHashMap<>();
    for (Subschema branch : branches) {
      Subschema variant = branch.keywords().inPlace().ref();
      if (variant == null || !Objects.equals(shared, branch.outline().tags().get(key))) {
        return;
      }
      List<Object> mapped = new ArrayList<>(discriminator.mapping().keySet());
      mapped.removeIf(tag -> !variant.equals(discriminator.mapping().get(tag.toString())));
      tags.put(branch, mapped.isEmpty() ? List.of(variant.name()) : mapped);
    }
    if (shared == null || tags.values().stream().allMatch(shared::containsAll)) {
      tags.forEach((branch, listed) -> require(branch, key, listed));
    }
  }

  private static void require(Subschema branch, String key, List<Object> tags) {
    Subschema tag = new Subschema(branch.location(), key, false, Json.object("enum", tags));
    Keywords none = Keywords.NONE;
    tag.define(
        new Keywords(
            none.kinds(),
            new LinkedHashSet<>(tags),
            none.numbers(),
            none.strings(),
            none.arrays(),
            none.objects(),
            none.inPlace()));
    Keywords.ForObjects tagged =
        new Keywords.ForObjects(
            Keywords.Count.ANY,
            Map.of(key, tag),
            Map.of(),
            null,
            null,
            null,
            List.of(key),
            Map.of());
    if (branch.keywords().objects().equals(none.objects())) {
      branch.define(branch.keywords().with(tagged));
    }
  }
}
