package dev.sealant.internal.derive;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.layout.PositionalFields;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.WrappedForm;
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
final class Records {
  private final Deriver deriver;

  Records(Deriver deriver) {
    this.deriver = deriver;
  }

  /** An object, a tuple or a wrapped value; or a foreign form, if only the mapper can bind it. */
  Form body(TypeUse type, boolean positional) {
    Form form = isOurs(type) ? ours(type, positional) : null;
    return form != null ? form : new ForeignForm(type.raw(), deriver.mapping.bodyBinding(type));
  }

  boolean isOurs(TypeUse type) {
    return !Beans.isBean(type.raw())
        && !deriver
            .declarations
            .inherited(type.raw())
            .hasJackson("JsonFilter", "JsonIdentityInfo", "JsonValueInstantiator")
        && !deriver.hasOwnBinding(type);
  }

  private @Nullable Form ours(TypeUse type, boolean positional) {
    Member accessor = deriver.mapping.valueAccessor(type);
    if (accessor != null) {
      return value(type, accessor);
    }
    boolean array =
        positional
            || deriver
                .declarations
                .inherited(type.raw())
                .jacksonText("JsonFormat", "shape")
                .equals("ARRAY");
    ObjectForm object = new Members(deriver, array).of(type);
    return object != null && array ? PositionalFields.of(object) : object;
  }

  /** A type that stands for the value of its {@code @JsonValue}. */
  private @Nullable Form value(TypeUse type, Member accessor) {
    List<Annotation> onAccessor = List.of(((AnnotatedElement) accessor).getAnnotations());
    TypeUse content = Components.typeOf(accessor, accessor.getName(), onAccessor, type);
    if (Fields.isJacksons(content, deriver)) {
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
      content = Types.of(parameter.getAnnotatedType(), Components.bindings(creator, type));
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
      Mark creator = Marks.of(List.of(each.getAnnotations())).jackson("JsonCreator");
      if (creator != null && !creator.text("mode").equals("DISABLED")) {
        if (each.getParameterCount() != 1 || creator.text("mode").equals("PROPERTIES")) {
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
