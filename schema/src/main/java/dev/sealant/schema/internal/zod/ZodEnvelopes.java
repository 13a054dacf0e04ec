package dev.sealant.schema.internal.zod;

import dev.sealant.internal.layout.FlatVariant;
import dev.sealant.internal.layout.Flattening;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.typescript.TsSyntax;
import dev.sealant.schema.internal.typescript.TsType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The schemas of envelopes. As in the reader, each owner parses its own keys. */
final class ZodEnvelopes {
  private final ZodWalk walk;

  ZodEnvelopes(ZodWalk walk) {
    this.walk = walk;
  }

  ZodSchema envelope(EnvelopeForm form) {
    ZodSchema own = walk.object(form.own());
    List<String> parts = new ArrayList<>();
    StringBuilder type = new StringBuilder(own.type().text());
    for (EnvelopeForm.Part part : form.parts()) {
      boolean opens =
          form.skipsUnknownKeys()
              && !walk.isOutput()
              && !Flattening.isTaggedByKey(part.union())
              && FlatVariant.allOf(part.union()).stream()
                  .anyMatch(variant -> variant.object().closed());
      ZodSchema union =
          walk.of(opens ? FlatVariant.replace(part.union(), ObjectForm::opened) : part.union());
      parts.add(part(part, union, form));
      type.append(" & (").append(union.type().text());
      if (part.absent() != null) {
        type.append(" | ").append(TsType.absent(part).text());
      }
      type.append(")");
    }
    String code =
        "%s<%s>(%s, %s, %s, %s)"
            .formatted(
                walk.use(ZodHelper.ENVELOPE),
                type,
                own.code(),
                TsSyntax.strings(form.ownKeys()),
                form.own().ignoreCase(),
                TsSyntax.bracketed(parts));
    return ZodSchema.of(code, type.toString());
  }

  private String part(EnvelopeForm.Part part, ZodSchema union, EnvelopeForm form) {
    List<String> entries = new ArrayList<>();
    entries.add("schema: " + union.code() + ",");
    entries.add("keys: " + TsSyntax.strings(part.ownKeys()) + ",");
    if (!part.sharedTags().isEmpty()) {
      entries.add("tags: " + TsSyntax.strings(part.sharedTags()) + ",");
    }
    if (part.absent() != null) {
      entries.add("optional: true,");
      if (part.nullKey() != null) {
        entries.add("nullKey: " + Json.quoted(part.nullKey()) + ",");
      }
    }
    if (form.own().extras() == null) {
      variantsWhere(part, FlatVariant::keepsStrays)
          .ifPresent(tags -> entries.add("keeps: " + tags + ","));
      if (form.own().closed() && !walk.isOutput()) {
        variantsWhere(part, variant -> !variant.object().closed())
            .ifPresent(tags -> entries.add("allows: " + tags + ","));
      }
    }
    return TsSyntax.block(entries);
  }

  /** A schema for the tags of the variants that pass a test, if any does. */
  private Optional<String> variantsWhere(EnvelopeForm.Part part, Predicate<FlatVariant> test) {
    List<ZodSchema> tags =
        FlatVariant.allOf(part.union()).stream()
            .filter(test)
            .map(variant -> walk.object(variant.tags()))
            .toList();
    return tags.isEmpty() ? Optional.empty() : Optional.of(ZodSchema.union(tags).code());
  }
}
