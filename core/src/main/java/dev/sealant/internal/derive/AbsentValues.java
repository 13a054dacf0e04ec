package dev.sealant.internal.derive;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.declared.DeclaredProperty;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.PropertyMembers;
import dev.sealant.internal.reflect.PropertyTypes;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an absent key means in a bean, a lenient class or one of Kotlin's: the initial value, the
 * mapper's value, or the parameter's default. That value must keep the property's rules too.
 */
final class AbsentValues {
  private static final Absent UNSET = new Absent.Value(Assembly.UNSET);

  private final Deriver deriver;
  private final TypeUse owner;
  private final Description description;
  private final Map<Description.Property, OnResult> onResult = new LinkedHashMap<>();
  private @Nullable Blank blank;

  /**
   * An instance that was given no property.
   *
   * @param instance null if none could be made
   * @param faithful whether one property's key has no effect on another's value
   * @param arguments what the creator was given, from which it may have worked a value out
   */
  private record Blank(
      @Nullable Object instance, boolean faithful, List<@Nullable Object> arguments) {}

  /** A check for the member with this name that holds this type. */
  private record OnResult(String javaName, Class<?> type, ValueCheck check) {}

  AbsentValues(Deriver deriver, TypeUse owner, Description description) {
    this.deriver = deriver;
    this.owner = owner;
    this.description = description;
  }

  /**
   * For a property that is set after the value is made; null if its initial value breaks a rule.
   */
  @Nullable Absent ofSetter(Description.Property property, TypeUse type) {
    ValueCheck check = deriver.checks.again(type).withoutParts();
    if (check.isEmpty()) {
      return UNSET;
    }
    Blank made = blank != null ? blank : blank();
    blank = made;
    Object instance = made.instance();
    Getter getter =
        instance == null ? null : getter(instance.getClass(), property.javaName(), type.raw());
    boolean breaks = description.builder() == null && ResultRules.breaks(zeroOf(type.raw()), check);
    boolean known = false;
    try {
      if (instance != null && getter != null) {
        Object initial = getter.get(instance);
        breaks = ResultRules.breaks(initial, check);
        known =
            made.faithful()
                && (made.arguments().isEmpty()
                    || (initial == null && !made.arguments().contains(null)));
      }
    } catch (Getter.Failed e) {
      // The result of each read has to tell.
    }
    if (breaks && (known || deriver.forExport)) {
      return null;
    } else if (!known) {
      checkOnResult(property, type, check);
    }
    return UNSET;
  }

  /** For a creator's parameter with a default in Kotlin. */
  Absent ofDefault(Description.Property property, TypeUse type) {
    ValueCheck check = deriver.checks.again(type);
    if (!check.rules().isEmpty() || check.keys() != null) {
      checkOnResult(property, type, check.withoutParts());
    }
    return UNSET;
  }

  /**
   * What the mapper passes to a creator; null if it passes nothing, or that breaks a rule.
   *
   * @param plain whether that is known to be null, without asking the mapper
   */
  @Nullable Absent ofParameter(
      Description.Property property, TypeUse type, boolean plain, boolean nullable) {
    ValueCheck declared = deriver.checks.again(type);
    ValueCheck check = nullable ? declared : declared.refusingNull();
    ForeignForm.Binding handle = Objects.requireNonNull(property.intake().whenAbsent());
    Absent asked =
        new Absent.Mapped(DelegatedForm.checked(new ForeignForm(type.raw(), handle, true), check));
    if (property.intake().injected()) {
      return asked;
    }
    Object value;
    try {
      value = plain ? null : deriver.mapping.absentValue(handle);
    } catch (Panic e) {
      return Optionals.isOptional(type.raw())
          ? new Absent.Value(Optionals.empty(type.raw()))
          : null;
    }
    if (ResultRules.breaks(value, check)) {
      return null;
    }
    boolean immutable =
        value == null
            || type.raw().isPrimitive()
            || value instanceof String
            || Optionals.isOptional(type.raw());
    return immutable ? new Absent.Value(value) : asked;
  }

  private void checkOnResult(Description.Property property, TypeUse type, ValueCheck check) {
    onResult.put(property, new OnResult(property.javaName(), type.raw(), check));
  }

  /** The rules that only the finished value can show to hold; null if there are none. */
  ValueCheck.@Nullable Parts resultRules(UnaryOperator<String> keys) {
    Map<Object, Getter> getters = new LinkedHashMap<>();
    Map<Object, ValueCheck> checks = new HashMap<>();
    onResult.forEach((property, rule) -> add(keys.apply(property.name()), rule, getters, checks));
    new IndirectFields(deriver, owner, description)
        .checks()
        .forEach(
            (field, check) -> {
              add(
                  keys.apply(field.key()),
                  new OnResult(field.name(), field.type().raw(), check),
                  getters,
                  checks);
              deriver.definitions.alsoChecked("the constraints on " + field.name());
            });
    for (DeclaredProperty getter : constrainedGetters()) {
      ValueCheck check = deriver.checks.of(getter.type(), false);
      if (!check.isEmpty()) {
        add(
            new ValueCheck.Computed(getter.name()),
            new OnResult(getter.name(), getter.type().raw(), check),
            getters,
            checks);
        deriver.definitions.alsoChecked("the constraints on " + getter.name());
      }
    }
    return getters.isEmpty()
        ? null
        : (value, parts) ->
            getters.forEach(
                (key, getter) ->
                    parts.part(key, getter.get(value), Objects.requireNonNull(checks.get(key))));
  }

  private void add(
      Object key, OnResult rule, Map<Object, Getter> getters, Map<Object, ValueCheck> checks) {
    String javaName = rule.javaName();
    Getter getter = getter(owner.raw(), javaName, rule.type());
    if (getter == null) {
      deriver.unenforced(
          "the rules on "
              + javaName
              + " when its key is absent, as no field or getter shows its value.");
    } else {
      getters.put(key, getter);
      checks.put(key, rule.check());
    }
  }

  private static @Nullable Getter getter(Class<?> holder, String javaName, Class<?> type) {
    // A field holds a value class as its bare content.
    return KotlinClasses.isValueClass(type)
        ? PropertyMembers.getter(holder, javaName)
        : PropertyMembers.getter(holder, javaName, type);
  }

  /** Getters such as {@code @AssertTrue boolean isOrdered()}, which show no field or input. */
  private List<DeclaredProperty> constrainedGetters() {
    // Most records have none, and no input has a say in those of a class with no state.
    if (ClassState.isUnit(owner.raw())
        || PropertyMembers.all(owner.raw()).values().stream()
            .noneMatch(members -> members.get(0) instanceof Method)) {
      return List.of();
    }
    Set<Member> read = new HashSet<>();
    for (Description.Property property : description.properties()) {
      read.addAll(PropertyMembers.of(owner.raw(), PropertyTypes.nameOf(property, owner)));
    }
    return DeclaredProperty.of(owner, deriver.declarations).stream()
        .filter(
            property -> {
              Member first = PropertyMembers.of(owner.raw(), property.name()).get(0);
              return first instanceof Method
                  && !read.contains(first)
                  && deriver.checks.isDeclaredOn(property.type());
            })
        .toList();
  }

  /** Makes one instance to look at, as Jackson does for {@code NON_DEFAULT}. */
  private Blank blank() {
    Executable creator = Objects.requireNonNull(description.creator());
    Object[] arguments =
        Arrays.stream(creator.getParameterTypes()).map(AbsentValues::sampleOf).toArray();
    boolean faithful =
        description.anyMember() == null
            && description.properties().stream()
                .allMatch(
                    each ->
                        each.accessor() == null
                            || PropertyMembers.hasField(owner.raw(), each.javaName()));
    Object instance = null;
    try {
      deriver.mapping.open(creator);
      instance =
          creator instanceof Constructor<?> constructor
              ? constructor.newInstance(arguments)
              : ((Method) creator).invoke(null, arguments);
      Description.Builder builder = description.builder();
      return new Blank(
          builder == null ? instance : builder.build().invoke(instance),
          faithful,
          Arrays.asList(arguments));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      // A builder that refuses to build still shows its own fields, though not what it fills in.
      return new Blank(instance, false, Arrays.asList(arguments));
    }
  }

  /** An argument that is not null where that is easy, so that what is copied from it is not. */
  private static @Nullable Object sampleOf(Class<?> type) {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants()).findFirst().orElse(null);
    }
    Class<?> primitive = MethodType.methodType(type).unwrap().returnType();
    return primitive.isPrimitive()
        ? zeroOf(primitive)
        : Stream.of(
                "x",
                new ArrayList<>(),
                new HashSet<>(),
                new HashMap<>(),
                Optional.empty(),
                BigDecimal.ONE)
            .filter(type::isInstance)
            .findFirst()
            .orElse(null);
  }

  private static @Nullable Object zeroOf(Class<?> type) {
    return Array.get(Array.newInstance(type, 1), 0);
  }
}
