package dev.sealant.internal.read.object;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.access.Setter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Rejections;
import dev.sealant.internal.report.Secrets;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An assembly that has thrown, as {@link Rejections} needs to know it.
 *
 * @param form the object, tuple or wrapped value that was read into the slots
 * @param part the part of the assembly that threw
 * @param whole all of the assembly
 * @param slots gives the value in a slot
 */
record FailedAssembly(Form form, Assembly part, Assembly whole, IntFunction<@Nullable Object> slots)
    implements Rejections.Components {

  private List<Field> fields() {
    if (form instanceof WrappedForm wrapped) {
      return List.of(Field.required("", wrapped.inner(), 0, Getter.SELF));
    }
    return form instanceof ObjectForm object
        ? object.fields()
        : form instanceof TupleForm tuple ? tuple.fields() : List.of();
  }

  @Override
  public @Nullable String pointerOf(String name) {
    if (form instanceof WrappedForm) {
      return "";
    }
    Assembly own = argument(part, name);
    Assembly argument = own != null ? own : argument(whole, name);
    List<Field> fields = fields();
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      // Where the names in Java are not known, a naming strategy changes little of them.
      if (argument == null
          ? letters(field.name()).equals(letters(name))
          : argument instanceof Assembly.Slot slot && slot.index() == field.slot()) {
        return Pointers.step(form instanceof TupleForm ? i : field.name());
      }
    }
    return null;
  }

  /** What goes to the parameter, setter or field of this name. */
  private static @Nullable Assembly argument(Assembly part, String name) {
    if (part instanceof Assembly.Call call) {
      for (int i = 0; i < call.arguments().size(); i++) {
        if (Description.javaName(call.target(), i).equals(name)) {
          return call.arguments().get(i);
        }
      }
    } else if (part instanceof Assembly.Populate bean) {
      for (Setter setter : bean.setters()) {
        if (sets(setter.member(), name)) {
          return setter.value();
        }
      }
      return argument(bean.instance(), name);
    }
    return null;
  }

  private static boolean sets(Member member, String name) {
    return Stream.of("", "set", "with", "get")
        .anyMatch(prefix -> member.getName().equalsIgnoreCase(prefix + name));
  }

  private static String letters(String name) {
    return name.replaceAll("[_.-]", "").toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean holdsSecret() {
    return Secrets.areIn(form);
  }

  @Override
  public boolean quotesSecret(String message) {
    return fields().stream()
        .filter(field -> field.slot() != Field.NO_SLOT && Secrets.areDeclaredIn(field.form()))
        .anyMatch(field -> Quotations.isIn(message, slots.apply(field.slot())));
  }
}
