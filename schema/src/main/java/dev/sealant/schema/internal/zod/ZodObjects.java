package dev.sealant.schema.internal.zod;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.typescript.DocComments;
import dev.sealant.schema.internal.typescript.TsSyntax;
import dev.sealant.schema.internal.typescript.TsType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The schemas of objects, tuples and maps. */
final class ZodObjects {
  private final ZodWalk walk;
  private final boolean output;

  ZodObjects(ZodWalk walk, boolean output) {
    this.walk = walk;
    this.output = output;
  }

  /** Output stays open, so that a client survives a new field. */
  ZodSchema object(ObjectForm form) {
    return object(form, form.closed() && !output ? "z.strictObject" : "z.object");
  }

  /** An object whose other keys are kept, where Zod would drop them. */
  ZodSchema keepingOtherKeys(ObjectForm form) {
    return object(form, "z.looseObject");
  }

  private ZodSchema object(ObjectForm form, String function) {
    List<String> entries = new ArrayList<>();
    List<String> members = new ArrayList<>();
    List<List<String>> spellings = new ArrayList<>();
    for (Field field : form.fields()) {
      ZodSchema schema = field(field);
      entries.add(DocComments.of(field.doc()) + TsSyntax.entry(field.name(), schema.code()) + ",");
      boolean optional = !field.required() && !(field.absent() instanceof Absent.Json);
      members.add(
          TsSyntax.key(field.name()) + (optional ? "?: " : ": ") + schema.type().text() + ";");
      spellings.add(field.keys());
    }
    for (ObjectForm.Ignored ignored : output ? List.<ObjectForm.Ignored>of() : form.ignored()) {
      entries.add(TsSyntax.entry(ignored.name(), "z.unknown().optional()") + ",");
      spellings.add(List.of(ignored.name()));
    }
    ObjectForm.Extras extras = form.extras();
    String code = (extras == null ? function : "z.object") + "(" + TsSyntax.block(entries) + ")";
    if (extras != null) {
      code += extras(extras.map(), spellings.stream().map(keys -> keys.get(0)).toList());
    }
    if (extras != null || function.equals("z.looseObject")) {
      members.add("[key: string]: unknown;");
    }
    TsType type = TsType.of(TsSyntax.block(members));
    // Zod would find an absent "toString" on the object's prototype.
    boolean plain =
        !form.ignoreCase()
            && spellings.stream()
                .allMatch(keys -> keys.size() == 1 && !TsSyntax.INHERITED.contains(keys.get(0)));
    return plain
        ? new ZodSchema(code, type, true)
        : ZodSchema.of(renaming(spellings, form.ignoreCase(), code), type);
  }

  private String renaming(List<List<String>> spellings, boolean anyCase, String schema) {
    String all = TsSyntax.bracketed(spellings.stream().map(TsSyntax::strings).toList());
    return "%s(%s, %s, %s)".formatted(walk.use(ZodHelper.KEYS), all, anyCase, schema);
  }

  private String extras(MapForm map, List<String> known) {
    String calls = ".catchall(" + walk.of(map.value()).code() + ")";
    if (map.key().equals(TextForm.PLAIN)) {
      return calls;
    }
    String allowed =
        "(%s as string[]).includes(key) || %s"
            .formatted(TsSyntax.strings(known), key(map.key()).accepts("key"));
    return calls
        + ZodKeywords.refine("Object.keys(value).every((key) => " + allowed + ")", "Invalid key");
  }

  private ZodSchema field(Field field) {
    ZodSchema schema = walk.of(field.form());
    if (field.absent() instanceof Absent.Json given) {
      // Unlike default(), this parses the value, which fills in the defaults inside it too.
      return schema.checked(".prefault(" + Json.compact(given.json()) + ")");
    }
    return field.required()
        ? schema
        : ZodSchema.of(schema.code() + ".optional()", schema.type().or(TsType.of("undefined")));
  }

  ZodSchema tuple(TupleForm form) {
    List<ZodSchema> positions = new ArrayList<>();
    List<String> types = new ArrayList<>();
    for (Field field : form.fields()) {
      ZodSchema schema = walk.of(field.form());
      boolean required = positions.size() < form.required();
      positions.add(required ? schema : schema.checked(".optional()"));
      types.add(required ? schema.type().text() : "(" + schema.type().text() + " | undefined)?");
    }
    if (!form.closed()) {
      types.add("...unknown[]");
    }
    return ZodSchema.of(
        "z.tuple(" + ZodSchema.array(positions) + (form.closed() ? ")" : ", z.unknown())"),
        TsSyntax.bracketed(types));
  }

  ZodSchema map(MapForm form) {
    ZodSchema value = walk.of(form.value());
    Form bare = Forms.bare(form.key());
    String checks =
        (bare instanceof OpenForm open ? open.choice() : bare) instanceof ChoiceForm choice
            ? oneSpellingEach(choice)
            : "";
    if (bare instanceof ChoiceForm choice
        && choice.rest() == null
        && !choice.ignoreCase()
        && Forms.kinds(choice).equals(Set.of(Kind.STRING))) {
      ZodSchema key = walk.of(form.key());
      return ZodSchema.of(
          "z.partialRecord(" + key.code() + ", " + value.code() + ")" + checks,
          "{ [$key in " + key.type().text() + "]?: " + value.type().text() + " }");
    }
    return ZodSchema.of(
        "z.record(" + key(form.key()).code() + ", " + value.code() + ")" + checks,
        "{ [key: string]: " + value.type().text() + " }");
  }

  /** A map's key, as a string. */
  private ZodSchema key(Form form) {
    ZodSchema text = ZodSchema.of("z.string()", "string");
    if (Forms.bare(form) instanceof ForeignForm) {
      return text;
    } else if (!Forms.kinds(form).equals(Set.of(Kind.STRING))) {
      return text.checked(ZodKeywords.refine(walk.speltKey(form).accepts("value"), "Invalid key"));
    }
    ZodSchema key = walk.of(form);
    return key.type().equals(text.type())
        ? key
        : text.checked(ZodKeywords.refine(key.accepts("value"), "Invalid key"));
  }

  /** A constant's key and its alias are one key to the reader. */
  private static String oneSpellingEach(ChoiceForm choice) {
    StringBuilder calls = new StringBuilder();
    for (Option option : choice.options()) {
      List<String> texts = option.keys().stream().map(Literal::text).distinct().toList();
      if (texts.size() > 1) {
        String given =
            "Object.keys(value).filter((key) => " + TsSyntax.strings(texts) + ".includes(key))";
        calls.append(ZodKeywords.refine(given + ".length <= 1", "Repeated key"));
      }
    }
    return calls.toString();
  }
}
