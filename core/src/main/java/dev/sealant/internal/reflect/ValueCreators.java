package dev.sealant.internal.reflect;

import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.JacksonFacts;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the creator that makes a class from one JSON value, and not from named properties. */
public final class ValueCreators {
  private ValueCreators() {}

  /**
   * The only one-argument {@code @JsonCreator}, or else the constructor that takes the value.
   *
   * @param accessor the class's {@code @JsonValue}, if it has one
   */
  public static @Nullable Executable find(Class<?> type, @Nullable Member accessor) {
    Class<?> value = accessor == null ? null : TypeUse.erasure(Getters.typeOf(accessor).getType());
    List<Executable> all = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    Collections.addAll(all, type.getDeclaredMethods());
    Executable plain = null;
    List<Executable> marked = new ArrayList<>();
    for (Executable each : all) {
      JacksonFacts.CreatorMode mode = Annotations.on(each).jackson().creatorMode();
      if (mode != JacksonFacts.CreatorMode.NONE) {
        if (each.getParameterCount() != 1
            || mode == JacksonFacts.CreatorMode.PROPERTIES
            || (accessor == null
                && !Annotations.on(each.getParameters()[0]).jackson().key().isEmpty())) {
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
