package dev.sealant.internal.derive;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Setter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.reflect.Constructors;
import dev.sealant.internal.reflect.KotlinClasses;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a described class is put together: by its creator, then by its setters or its builder. */
final class Assemblies {
  private Assemblies() {}

  /**
   * The assembly of a class.
   *
   * @param values one for each of the description's properties
   * @param others the map of unknown keys, for an any-setter
   */
  static Assembly of(
      Class<?> type,
      Description description,
      List<Assembly> values,
      @Nullable Assembly others,
      UnaryOperator<String> keys,
      Mapping mapping) {
    Object singleton = KotlinClasses.singleton(type);
    if (singleton != null) {
      return new Assembly.Constant(singleton);
    }
    Executable creator =
        description.creator() != null ? description.creator() : Constructors.canonical(type);
    mapping.open(creator);
    int count = creator.getParameterCount();
    Assembly instance = KotlinClasses.call(creator, values.subList(0, count));
    List<Setter> setters = new ArrayList<>();
    for (int i = count; i < values.size(); i++) {
      Description.Property property = description.properties().get(i);
      Member member = Objects.requireNonNull(property.accessor());
      boolean getter = member instanceof Method method && method.getParameterCount() == 0;
      setters.add(
          new Setter(
              keys.apply(property.name()),
              member,
              getter ? Setter.Way.ADD_ALL : Setter.Way.SET,
              values.get(i)));
    }
    Member any = description.anyMember();
    if (any != null && others != null) {
      setters.add(
          new Setter(
              null, any, any instanceof Method ? Setter.Way.PUT_EACH : Setter.Way.ADD_ALL, others));
    }
    Description.Builder builder = description.builder();
    return setters.isEmpty() && builder == null
        ? instance
        : new Assembly.Populate(
            instance, List.copyOf(setters), builder == null ? null : builder.build());
  }
}
