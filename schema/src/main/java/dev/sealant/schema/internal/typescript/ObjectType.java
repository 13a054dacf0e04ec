package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the type of an object. Keys that the reader merely skips are left out: an index signature
 * for them would let every misspelt property compile.
 */
final class ObjectType {
  private final ObjectForm form;
  private final TypeWalk types;

  ObjectType(ObjectForm form, TypeWalk types) {
    this.form = form;
    this.types = types;
  }

  /** Whether the type is one pair of braces, and so can be an interface. */
  static boolean isInterface(Form form) {
    Form bare =
        form instanceof OpaqueVariantForm kept && !(kept.whole() instanceof ForeignForm)
            ? kept.outline()
            : form;
    return bare instanceof ObjectForm object
        && object.fields().stream().noneMatch(ObjectType::needsOneOfItsKeys);
  }

  TsType type() {
    ObjectForm.Extras extras = form.extras();
    if (extras != null) {
      return type(indexType(types.of(extras.map().value())));
    }
    return type(!form.closed() && TypeWalk.holdsUnknownTag(form.fields()) ? TsType.UNKNOWN : null);
  }

  TsType withAnyOtherKey() {
    return type(TsType.UNKNOWN);
  }

  private TsType type(@Nullable TsType others) {
    List<String> members = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    for (Field field : form.fields()) {
      if (needsOneOfItsKeys(field)) {
        parts.add(oneOfTheKeys(field));
      } else {
        field.keys().forEach(key -> members.add(property(field, key)));
      }
    }
    readOnlyKeys().forEach(key -> members.add("readonly " + TsSyntax.key(key) + "?: unknown;"));
    if (others != null) {
      members.add("[key: string]: " + others.text() + ";");
    } else if (members.isEmpty() && parts.isEmpty()) {
      // Empty braces would take a string or a number too.
      members.add("[key: string]: " + (form.closed() ? "never;" : "unknown;"));
    }
    if (!members.isEmpty()) {
      parts.add(0, TsSyntax.block(members));
    }
    return TsType.of(String.join(" & ", parts));
  }

  private List<String> readOnlyKeys() {
    return form.ignored().stream()
        .filter(ObjectForm.Ignored::readOnly)
        .map(ObjectForm.Ignored::name)
        .toList();
  }

  /** TypeScript holds the named properties to an index signature too. */
  private TsType indexType(TsType extra) {
    TsType all = readOnlyKeys().isEmpty() ? extra : TsType.UNKNOWN;
    for (Field field : form.fields()) {
      all = all.or(types.of(field.form()));
      if (!field.required() || !field.aliases().isEmpty()) {
        all = all.or(TsType.of("undefined"));
        all = field.keys().stream().map(ObjectType::inherited).reduce(all, TsType::or);
      }
    }
    return all;
  }

  private static boolean needsOneOfItsKeys(Field field) {
    return field.required() && !field.aliases().isEmpty();
  }

  private String oneOfTheKeys(Field field) {
    List<String> choices = new ArrayList<>();
    for (String chosen : field.keys()) {
      List<String> members = new ArrayList<>(List.of(property(field, chosen)));
      for (String other : field.keys()) {
        if (!other.equals(chosen)) {
          members.add(TsSyntax.key(other) + "?: " + inherited(other).text() + ";");
        }
      }
      choices.add(TsSyntax.block(members));
    }
    return "(" + String.join(" | ", choices) + ")";
  }

  private String property(Field field, String key) {
    TsType type = types.of(field.form());
    return (types.scope().commented() ? DocComments.of(field) : "")
        + TsSyntax.key(key)
        + (field.required() ? ": " + type.text() : "?: " + type.or(inherited(key)).text())
        + ";";
  }

  /** What is found at an absent key. An optional {@code toString} must allow for the method. */
  private static TsType inherited(String key) {
    return TsSyntax.INHERITED.contains(key) ? TsType.of("Object[\"" + key + "\"]") : TsType.NEVER;
  }
}
