package dev.sealant.internal.derive;

import dev.sealant.Panic;
import dev.sealant.Unknown;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.layout.TagSpec;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.Tagging;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.reflect.Constructors;
import dev.sealant.internal.reflect.Getters;
import dev.sealant.internal.reflect.ReflectionMapping;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The form of an {@link Unknown} variant: a record with the tag, the whole value, or both. */
final class UnknownVariantForms {
  private final Deriver deriver;

  UnknownVariantForms(Deriver deriver) {
    this.deriver = deriver;
  }

  Form wire(TypeUse type, Tagging tagging, TagSpec other) {
    if (!type.raw().isRecord()) {
      throw new Panic("an @Unknown variant must be a record.");
    }
    Set<Kind> tagKinds = ((ExceptForm) other.form()).kinds();
    LayoutRule layout = LayoutRule.of(tagging);
    RecordComponent tag = null;
    RecordComponent whole = null;
    List<Assembly> arguments = new ArrayList<>();
    for (RecordComponent component : type.raw().getRecordComponents()) {
      if (tag == null && layout.tagged() && holdsTag(component.getType(), tagKinds)) {
        tag = component;
        arguments.add(
            component.getType() == String.class
                ? Assembly.of(Object::toString)
                : new Assembly.Slot(0));
      } else if (whole == null
          && holdsWhole(component.getType(), Forms.kinds(layout.outline(other)))) {
        whole = component;
        arguments.add(new Assembly.Slot(1));
      } else {
        throw new Panic(
            "its component "
                + component.getName()
                + " can hold neither the tag nor the whole value. "
                + "An @Unknown variant takes a String for the tag, if there is one, and a JsonNode for the value.");
      }
    }
    Constructor<?> constructor = Constructors.canonical(type.raw());
    deriver.mapping.open(constructor);
    Assembly assembly = new Assembly.Call(constructor, arguments);
    TagSpec spec =
        new TagSpec(
            other.form(),
            unknownOnly(tagGetter(tag, tagKinds), (ExceptForm) other.form()),
            other.written(),
            false,
            other.closed(),
            other.keysIgnoreCase());
    if (whole != null) {
      boolean tree = deriver.mapping.treeKinds(whole.getType()) != null;
      AnyForm any = AnyForm.of(Kind.all(), tree ? AnyForm.Carrier.TREE : AnyForm.Carrier.PLAIN);
      return new OpaqueVariantForm(layout.outline(spec), any, Set.of(), assembly, getter(whole));
    }
    return deriver.mapping.reads()
        ? new WrappedForm(layout.outline(spec), assembly, Getter.SELF)
        : layout.wire(spec, ObjectForm.of(List.of(), false, Assembly.NONE), true);
  }

  private static boolean holdsTag(Class<?> type, Set<Kind> kinds) {
    return type == String.class
        || ((type == long.class || type == Long.class) && kinds.equals(Set.of(Kind.NUMBER)))
        || ((type == boolean.class || type == Boolean.class) && kinds.equals(Set.of(Kind.BOOLEAN)));
  }

  private boolean holdsWhole(Class<?> type, Set<Kind> kinds) {
    Set<Kind> held =
        type == Object.class
            ? Kind.all()
            : type == Map.class ? Set.of(Kind.OBJECT) : deriver.mapping.treeKinds(type);
    // Without a mapper, nothing is known of trees; they are passed on as they are.
    return held == null ? deriver.mapping instanceof ReflectionMapping : held.containsAll(kinds);
  }

  /** A known tag would be read back as another variant, or not at all. */
  private static Getter unknownOnly(Getter tag, ExceptForm others) {
    Set<Object> known = new HashSet<>();
    others.excluded().forEach(each -> known.add(each.value()));
    return value -> {
      Object own = tag.get(value);
      if (known.contains(
          own instanceof BigInteger n && n.bitLength() < 64 ? (Object) n.longValue() : own)) {
        throw new Panic("the @Unknown variant holds the known tag " + own + ".");
      }
      return own;
    };
  }

  private Getter tagGetter(@Nullable RecordComponent tag, Set<Kind> kinds) {
    if (tag == null) {
      return value -> null;
    }
    Getter getter = getter(tag);
    if (tag.getType() != String.class || kinds.contains(Kind.STRING)) {
      return getter;
    }
    return value -> {
      String text = (String) getter.get(value);
      if (text != null && text.matches("-?[0-9]{1,19}")) {
        return new BigInteger(text);
      }
      return "true".equals(text) || "false".equals(text) ? Boolean.valueOf(text) : text;
    };
  }

  private Getter getter(RecordComponent component) {
    Method accessor = component.getAccessor();
    deriver.mapping.open(accessor);
    return Getters.of(accessor);
  }
}
