package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.layout.TagPlace;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.TupleForm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the function that makes a variant's JSON from its data alone, in any layout. */
final class VariantConstructors {
  /** The parts of an arrow function. */
  record Signature(String parameters, String body) {}

  private final LayoutRule layout;
  private final TypeWalk types;

  VariantConstructors(LayoutRule layout, TypeWalk types) {
    this.layout = layout;
    this.types = types;
  }

  /** The constructor of a known variant. With no tag to add, it only gives its argument a type. */
  Signature of(Form variant, String type) {
    Form whole = types.bare(variant);
    Form form = whole instanceof OpaqueVariantForm kept ? Forms.bare(kept.outline()) : whole;
    if (layout.tagIsInJson()) {
      Literal only = writtenTag(form);
      if (only != null) {
        return new Signature("", TsSyntax.literal(only));
      } else if (form instanceof ObjectForm object) {
        return ofObject(object, type, whole instanceof OpaqueVariantForm);
      } else if (form instanceof TupleForm tuple) {
        Literal tag = tuple.fields().isEmpty() ? null : writtenTag(tuple.fields().get(0).form());
        if (tag != null) {
          return ofTuple(tuple, TsSyntax.literal(tag));
        }
      }
    }
    return new Signature("value: " + type, "value");
  }

  /** The constructor of the unknown variant, which takes the whole JSON and refuses a known tag. */
  Signature ofUnknown(Form variant, String guard) {
    return new Signature(
        "value: " + types.withPlainTags().of(Forms.resolve(variant)).text(),
        types.scope().use(Prelude.AS_UNKNOWN) + "(value, " + guard + ")");
  }

  private Signature ofTuple(TupleForm tuple, String tag) {
    return tuple.fields().size() == 1
        ? new Signature("", "[" + tag + "]")
        : new Signature("...items: " + types.tuple(tuple, 1).text(), "[" + tag + ", ...items]");
  }

  private Signature ofObject(ObjectForm object, String type, boolean hasOtherKeys) {
    List<String> entries = new ArrayList<>();
    List<Literal> tagKeys = new ArrayList<>();
    List<Field> data = new ArrayList<>();
    for (Field field : object.fields()) {
      boolean wrapper = layout.place() == TagPlace.AS_KEY && object.fields().size() == 1;
      Literal tag = field.role() == Field.Role.TAG && !wrapper ? writtenTag(field.form()) : null;
      if (tag == null) {
        data.add(field);
      } else {
        entries.add(TsSyntax.entry(field.name(), TsSyntax.literal(tag)));
        field.keys().forEach(key -> tagKeys.add(new Literal(key)));
      }
    }
    if (data.isEmpty() && object.extras() == null && !hasOtherKeys) {
      return new Signature("", "(" + literal(entries) + ")");
    } else if (!layout.sharesValue() && data.size() == 1) {
      return ofContent(data.get(0), entries);
    }
    String fields =
        "%s<%s, %s>"
            .formatted(types.scope().use(Prelude.WITHOUT), type, TsType.literals(tagKeys).text());
    boolean optional = !hasOtherKeys && data.stream().noneMatch(Field::required);
    return new Signature(
        "fields: " + fields + (optional ? " = {}" : ""), tagged(entries, "fields"));
  }

  private Signature ofContent(Field content, List<String> tags) {
    String type = types.of(content.form()).text();
    String entry = TsSyntax.entry(content.name(), "value");
    if (!content.required()) {
      return new Signature(
          "value?: " + type, tagged(tags, "value === undefined ? {} : { " + entry + " }"));
    }
    List<String> entries = new ArrayList<>(tags);
    entries.add(entry);
    return new Signature("value: " + type, "(" + literal(entries) + ")");
  }

  private String tagged(List<String> tags, String fields) {
    return types.scope().use(Prelude.TAGGED) + "(" + literal(tags) + ", " + fields + ")";
  }

  private static String literal(List<String> entries) {
    return entries.isEmpty() ? "{}" : "{ " + String.join(", ", entries) + " }";
  }

  /** The tag that is written, if this form holds one. Its other choices are aliases. */
  private static @Nullable Literal writtenTag(Form form) {
    Form bare = Forms.bare(form);
    if (bare instanceof NullableForm nullable) {
      return writtenTag(nullable.present());
    }
    return bare instanceof ChoiceForm choice && !choice.options().isEmpty()
        ? choice.options().get(0).key()
        : null;
  }
}
