package dev.sealant.internal.derive;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.layout.PositionalFields;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.Getters;
import dev.sealant.internal.reflect.PropertyTypes;
import dev.sealant.internal.reflect.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of a record or a final class: its JSON before any tag is added. */
final class BodyForms {
  private final Deriver deriver;

  BodyForms(Deriver deriver) {
    this.deriver = deriver;
  }

  /** An object, a tuple or a wrapped value; or a foreign form, if only the mapper can bind it. */
  Form body(TypeUse type, boolean positional) {
    Form form = isOurs(type) ? ours(type, positional) : null;
    return form != null ? form : new ForeignForm(type.raw(), deriver.mapping.bodyBinding(type));
  }

  boolean isOurs(TypeUse type) {
    return !ClassState.isBean(type.raw())
        && !deriver
            .declarations
            .inherited(type.raw())
            .jackson()
            .has(
                JacksonAnnotation.FILTER,
                JacksonAnnotation.IDENTITY_INFO,
                JacksonAnnotation.VALUE_INSTANTIATOR)
        && !deriver.binder.hasOwnBinding(type);
  }

  private @Nullable Form ours(TypeUse type, boolean positional) {
    Member accessor = deriver.mapping.valueAccessor(type);
    if (accessor != null) {
      return value(type, accessor);
    }
    boolean array =
        positional
            || deriver.declarations.inherited(type.raw()).jackson().shape()
                == FormatSpec.Shape.ARRAY;
    Form object = new ObjectFormBuilder(deriver, array).of(type);
    return object != null && array ? PositionalFields.of(object) : object;
  }

  /** A type that stands for the value of its {@code @JsonValue}. */
  private @Nullable Form value(TypeUse type, Member accessor) {
    List<Annotation> onAccessor = List.of(((AnnotatedElement) accessor).getAnnotations());
    TypeUse content = PropertyTypes.typeOf(accessor, accessor.getName(), onAccessor, type);
    if (!deriver.binder.ofProperty(content).byEngine()) {
      return null;
    } else if (!deriver.mapping.reads()) {
      return new WrappedForm(deriver.element(content), Assembly.NONE, Getters.of(accessor));
    }
    Executable creator = creator(type.raw(), TypeUse.erasure(Getters.typeOf(accessor).getType()));
    if (creator == null) {
      return null;
    }
    deriver.mapping.open(creator);
    Parameter parameter = creator.getParameters()[0];
    if (parameter.getType() != TypeUse.erasure(Getters.typeOf(accessor).getType())) {
      content = Types.of(parameter.getAnnotatedType(), PropertyTypes.bindings(creator, type));
    }
    return new WrappedForm(
        deriver.element(content),
        new Assembly.Call(creator, List.of(new Assembly.Slot(0))),
        Getter.SELF);
  }

  /** The one-argument {@code @JsonCreator}, or else the constructor that takes the value. */
  private static @Nullable Executable creator(Class<?> type, Class<?> value) {
    List<Executable> all = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    Collections.addAll(all, type.getDeclaredMethods());
    Executable plain = null;
    List<Executable> marked = new ArrayList<>();
    for (Executable each : all) {
      JacksonFacts.CreatorMode mode = Annotations.on(each).jackson().creatorMode();
      if (mode != JacksonFacts.CreatorMode.NONE) {
        if (each.getParameterCount() != 1 || mode == JacksonFacts.CreatorMode.PROPERTIES) {
          return null;
        }
        marked.add(each);
      } else if (each instanceof Constructor
          && each.getParameterCount() == 1
          && each.getParameters()[0].getType() == value) {
        plain = each;
      }
    }
    return marked.isEmpty() ? plain : marked.size() == 1 ? marked.get(0) : null;
  }
}
