package dev.sealant.schema.internal.zod;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.regex.RegexLiterals;
import dev.sealant.schema.internal.typescript.TsSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The schemas of unions. A tagged one reports the issues of the tag's variant, and of no other. */
final class ZodUnions {
  private final ZodWalk walk;

  ZodUnions(ZodWalk walk) {
    this.walk = walk;
  }

  ZodSchema union(UnionForm form) {
    List<ZodSchema> variants = form.all().stream().map(each -> walk.of(each.form())).toList();
    if (variants.size() <= 1) {
      return ZodSchema.union(variants);
    }
    return switch (LayoutRule.of(form.tagging()).place()) {
      case UNDER_KEY -> keyed(form, variants);
      case AS_KEY -> byTag("null", form, variants);
      case FIRST_ELEMENT -> byTag("0", form, variants);
      case OUTSIDE, NOWHERE -> untagged(form, variants);
    };
  }

  private ZodSchema keyed(UnionForm form, List<ZodSchema> variants) {
    String key = form.tagging().key();
    if (form.unknown() == null
        && form.whenMissing() == null
        && !form.ignoreCase()
        && form.variants().stream().allMatch(variant -> variant.prefix() == null)
        && variants.stream().allMatch(ZodSchema::discriminable)) {
      return new ZodSchema(
          "z.discriminatedUnion(" + Json.quoted(key) + ", " + ZodSchema.array(variants) + ")",
          ZodSchema.anyOf(variants),
          true);
    }
    List<String> aliases = Forms.aliasesOfTag(form, key);
    boolean anyCase = Forms.keysIgnoreCase(form);
    if (aliases.isEmpty()) {
      return byTag(matcher(new Literal(key), anyCase), form, variants);
    }
    String keys =
        Stream.concat(Stream.of(key), aliases.stream())
            .map(each -> RegexLiterals.of(each, anyCase))
            .collect(Collectors.joining("|", "^(?:", ")$"));
    return byTag(ZodKeywords.regex(keys), form, variants);
  }

  private ZodSchema byTag(String place, UnionForm form, List<ZodSchema> variants) {
    return ZodSchema.of(
        walk.use(ZodHelper.VARIANTS) + "(" + place + ", " + cases(form) + ")",
        ZodSchema.anyOf(variants));
  }

  /** An array with each variant's tags and its schema, in the order in which they are tried. */
  String cases(UnionForm form) {
    List<String> cases = new ArrayList<>();
    for (Variant variant : form.inOrderOfChoice()) {
      List<String> tags = new ArrayList<>();
      variant.tags().forEach(tag -> tags.add(matcher(tag, form.ignoreCase())));
      if (variant.prefix() != null) {
        tags.add(ZodKeywords.regex("^" + RegexLiterals.of(variant.prefix(), form.ignoreCase())));
      } else if (variant.equals(form.whenMissing())) {
        tags.add("undefined");
      }
      cases.add("[" + TsSyntax.bracketed(tags) + ", " + walk.of(variant.form()).code() + "]");
    }
    return TsSyntax.bracketed(cases);
  }

  private static String matcher(Literal literal, boolean anyCase) {
    return anyCase && literal.kind() == Kind.STRING
        ? ZodKeywords.regex("^" + RegexLiterals.caseless(literal.text()) + "$")
        : TsSyntax.literal(literal);
  }

  /** Zod takes the first option that fits, and would drop the keys that a later one knows. */
  private ZodSchema untagged(UnionForm form, List<ZodSchema> variants) {
    if (objects(form).count() < 2
        || (!walk.isOutput() && objects(form).allMatch(ObjectForm::closed))) {
      return ZodSchema.union(variants);
    }
    List<String> cases = new ArrayList<>();
    for (Variant variant : form.all()) {
      List<String> keys = Forms.keys(variant.form());
      cases.add("[" + TsSyntax.strings(keys) + ", " + variants.get(cases.size()).code() + "]");
    }
    return ZodSchema.of(
        walk.use(ZodHelper.CLOSEST) + "(" + TsSyntax.bracketed(cases) + ")",
        ZodSchema.anyOf(variants));
  }

  private static Stream<ObjectForm> objects(Form form) {
    return Forms.alternatives(form).stream()
        .map(leaf -> leaf instanceof EnvelopeForm envelope ? envelope.own() : leaf)
        .filter(ObjectForm.class::isInstance)
        .map(ObjectForm.class::cast);
  }
}
