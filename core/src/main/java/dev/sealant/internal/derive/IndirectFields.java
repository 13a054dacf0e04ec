package dev.sealant.internal.derive;

import dev.sealant.Default;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.declared.DeclaredProperty;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.Constructors;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.PropertyMembers;
import dev.sealant.internal.reflect.PropertyTypes;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The fields with rules that no property of the same name and type stands for: a creator or a
 * setter works their values out, so only the result can be checked.
 */
final class IndirectFields {
  private final Deriver deriver;
  private final TypeUse owner;
  private final Description description;

  /** The type that is read for each member that has a property's name. */
  private final Map<Member, Class<?>> read = new HashMap<>();

  /** The keys of the properties that have no field of their name, by their types. */
  private final Map<Class<?>, String> fieldless = new HashMap<>();

  IndirectFields(Deriver deriver, TypeUse owner, Description description) {
    this.deriver = deriver;
    this.owner = owner;
    this.description = description;
  }

  Map<DeclaredProperty, ValueCheck> checks() {
    Map<DeclaredProperty, ValueCheck> checks = new LinkedHashMap<>();
    Executable creator = description.creator();
    if (creator == null
        || (owner.raw().isRecord() && creator.equals(Constructors.canonical(owner.raw())))) {
      return checks;
    }
    for (int i = 0; i < description.properties().size(); i++) {
      Description.Property property = description.properties().get(i);
      Class<?> type = PropertyTypes.typeOf(description, i, owner).raw();
      String name = PropertyTypes.nameOf(property, owner);
      PropertyMembers.of(owner.raw(), name).forEach(member -> read.put(member, type));
      if (!PropertyMembers.hasField(owner.raw(), name)) {
        fieldless.merge(type, property.name(), (one, other) -> "");
      }
    }
    boolean takesInput = creator.getParameterCount() > 0 || description.builder() != null;
    for (DeclaredProperty property : DeclaredProperty.of(owner, deriver.declarations)) {
      Member field = PropertyMembers.of(owner.raw(), property.name()).get(0);
      if (!(field instanceof Method)
          && !field.equals(description.anyMember())
          && !description.ignored().contains(property.key())
          && !isRead(field, property.type())) {
        add(property, field, takesInput, checks);
      }
    }
    return checks;
  }

  private boolean isRead(Member field, TypeUse held) {
    Class<?> type = read.get(field);
    return type != null
        && (PropertyMembers.areAlike(type, held.raw())
            || KotlinClasses.isValueClass(type)
            || (Optionals.isOptional(held.raw()) && Optionals.content(held).raw() == type));
  }

  private void add(
      DeclaredProperty property,
      Member field,
      boolean takesInput,
      Map<DeclaredProperty, ValueCheck> checks) {
    Class<?> raw = property.type().raw();
    boolean isFinal = Modifier.isFinal(field.getModifiers());
    String key = read.containsKey(field) ? property.key() : fieldless.get(raw);
    boolean filled = key != null || (isFinal && takesInput);
    // Any other field may be the server's to fill, so it may stay null.
    boolean mayBeFilled =
        !raw.isPrimitive() && (!fieldless.isEmpty() || description.anyMember() != null);
    if (filled && new Annotations(property.type().annotations()).get(Default.class) != null) {
      deriver.unenforced(
          "@Default on " + property.name() + ", as no property has that field's name and type.");
    }
    if ((filled || mayBeFilled) && deriver.checks.isDeclaredOn(property.type())) {
      ValueCheck check = deriver.checks.of(property.type(), false);
      checks.put(
          key == null || key.isEmpty()
              ? property
              : new DeclaredProperty(property.name(), key, property.type()),
          filled ? check : check.allowingNull());
    }
  }
}
