package dev.sealant.internal.access;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one property gets into a bean or a builder.
 *
 * @param key where an exception from the member is reported; null for the any-setter
 * @param member accessible
 */
public record Setter(@Nullable String key, Member member, Way way, Assembly value) {

  /** What is done with the member. */
  public enum Way {
    /** A field is set, or a method is called with the value. */
    SET,
    /** The value's items go into the collection or map that a getter or field holds. */
    ADD_ALL,
    /** A method is called with each key and value of a map. */
    PUT_EACH
  }

  /**
   * Gives the bean its value, and returns what the member did: a builder may give its successor.
   */
  public @Nullable Object apply(Object bean, @Nullable Object item)
      throws ReflectiveOperationException {
    if (way == Way.ADD_ALL) {
      addAll(bean, item);
    } else if (way == Way.PUT_EACH) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) Objects.requireNonNull(item)).entrySet()) {
        ((Method) member).invoke(bean, entry.getKey(), entry.getValue());
      }
    } else if (member instanceof Method method) {
      return method.invoke(bean, item);
    } else {
      ((java.lang.reflect.Field) member).set(bean, item);
    }
    return null;
  }

  @SuppressWarnings("unchecked") // The items were read by the member's own type.
  private void addAll(Object bean, @Nullable Object items) throws ReflectiveOperationException {
    if (items == null || (key == null && ((Map<?, ?>) items).isEmpty())) {
      return;
    }
    Object target =
        member instanceof Method getter
            ? getter.invoke(bean)
            : ((java.lang.reflect.Field) member).get(bean);
    if (target instanceof Map<?, ?> map) {
      ((Map<Object, Object>) map).putAll((Map<?, ?>) items);
    } else if (target != null) {
      ((Collection<Object>) target).addAll((Collection<?>) items);
    } else if (member instanceof java.lang.reflect.Field field) {
      field.set(bean, items);
    } else {
      throw new IllegalStateException(member.getName() + "() gave null, and there is no setter.");
    }
  }
}
