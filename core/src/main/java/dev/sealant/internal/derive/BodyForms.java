package dev.sealant.internal.derive;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.layout.PositionalFields;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.Getters;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.PropertyTypes;
import dev.sealant.internal.reflect.Types;
import dev.sealant.internal.reflect.ValueCreators;
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.scalar.Scalars;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Parameter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The body of a record, a bean or another class: its JSON before any tag is added. */
final class BodyForms {
  private final Deriver deriver;
  private final boolean reads;

  BodyForms(Deriver deriver, boolean reads) {
    this.deriver = deriver;
    this.reads = reads;
  }

  /** An object, a tuple or a wrapped value. */
  Form body(TypeUse type, boolean positional) {
    return body(type, positional, null);
  }

  /** The same, where one key is a tag that the class does not get to see. */
  Form body(TypeUse type, boolean positional, @Nullable String hidden) {
    Form body = properties(type, positional, hidden);
    if (reads && KotlinClasses.lacksReflection(type.raw())) {
      deriver.unenforced(
          "Kotlin's nullness, defaults and value classes, as Sealant cannot load kotlin-reflect.");
    }
    List<Rule> rules = reads ? deriver.checks.onClass(type) : List.of();
    if (rules.isEmpty() || ClassState.isUnit(type.raw())) {
      return body;
    }
    deriver.definitions.alsoChecked("the constraints on the class");
    return checked(body, new ValueCheck(false, rules, null, null, false, null));
  }

  private Form properties(TypeUse type, boolean positional, @Nullable String hidden) {
    KotlinClasses.ValueClass valueClass = KotlinClasses.valueClass(type);
    if (valueClass != null) {
      return valueClass(valueClass);
    }
    Member accessor = deriver.mapping.valueAccessor(type);
    if (accessor != null || deriver.mapping.describe(type).obstacle() != null) {
      return value(type, accessor);
    }
    boolean array =
        positional
            || deriver.declarations.inherited(type.raw()).jackson().shape()
                == FormatSpec.Shape.ARRAY;
    ObjectFormBuilder builder = new ObjectFormBuilder(deriver, array).hiding(hidden);
    Form object = builder.of(type);
    if (!reads
        && deriver.forExport
        && !array
        && deriver.binder.isReadByBuilder(type.raw())
        && !deriver.lenient()) {
      // Its builder is read leniently, so it may hold a null that no annotation allows.
      Form lenient = deriver.attempt(type, () -> new ObjectFormBuilder(deriver, false).of(type));
      return lenient == null
          ? object
          : new DelegatedForm(lenient, object, DelegatedForm.When.ALWAYS, ValueCheck.NONE);
    }
    return checked(array ? PositionalFields.of(object) : object, builder.resultCheck());
  }

  private static Form checked(Form form, ValueCheck check) {
    return check.isEmpty() ? form : DelegatedForm.checked(form, check);
  }

  private Form valueClass(KotlinClasses.ValueClass type) {
    BigDecimal max = type.max();
    Form content =
        max == null
            ? deriver.values.element(type.content())
            : new RuledForm(
                Objects.requireNonNull(Scalars.of(type.content().raw())),
                List.of(
                    new BoundRule(BigDecimal.ZERO, true, true), new BoundRule(max, false, true)));
    return new WrappedForm(
        DelegatedForms.wrappable(content), Assembly.of(type.box()), type.unbox());
  }

  /** A type that stands for the value of its {@code @JsonValue}, or of its delegating creator. */
  private Form value(TypeUse type, @Nullable Member accessor) {
    TypeUse content = accessor == null ? null : PropertyTypes.typeOfValue(accessor, type);
    if (!reads) {
      return new WrappedForm(
          deriver.values.element(Objects.requireNonNull(content)),
          Assembly.NONE,
          Getters.of(Objects.requireNonNull(accessor)));
    }
    Executable creator = Objects.requireNonNull(ValueCreators.find(type.raw(), accessor));
    deriver.mapping.open(creator);
    Parameter parameter = creator.getParameters()[0];
    boolean same =
        accessor != null
            && parameter.getType() == TypeUse.erasure(Getters.typeOf(accessor).getType());
    if (content == null || !same) {
      content =
          Types.marked(
              Types.of(parameter.getAnnotatedType(), PropertyTypes.bindings(creator, type)),
              List.of(parameter.getAnnotations()));
    }
    // Jackson gives null for null, and does not call the creator.
    Form value =
        deriver.lenient()
            ? DelegatedForms.wrappable(deriver.values.present(content))
            : deriver.values.element(content);
    Form form =
        new WrappedForm(
            value, new Assembly.Call(creator, List.of(new Assembly.Slot(0))), Getter.SELF);
    // Unless the value is the class's only state, its fields may have rules of their own.
    boolean only =
        same
            && ClassState.state(type.raw()).size() == 1
            && ClassState.state(type.raw()).get(0).getType() == parameter.getType()
            && Description.javaName(Objects.requireNonNull(accessor))
                .equals(ClassState.state(type.raw()).get(0).getName());
    return only ? form : checked(form, deriver.checks.of(type, false));
  }
}
