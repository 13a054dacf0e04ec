package dev.sealant.internal.adapter;

import dev.sealant.internal.model.ForeignForm;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class as the mapper sees it.
 *
 * @param creator when reading: the constructor or factory; null for a class with nothing to make
 * @param properties when reading: one for each of the creator's parameters, then the others
 * @param ignored names that the mapper was told to ignore
 * @param readOnly when reading: names that the mapper only writes
 * @param anyMember the accessible any-getter; when reading, an any-setter that is no parameter
 * @param builder when reading: the builder that the creator makes, and the properties are set on
 * @param readsScalars whether the mapper can also make one from a string, number or boolean
 * @param obstacle why only the mapper can bind this class, if that is so
 */
public record Description(
    @Nullable Executable creator,
    List<Property> properties,
    Set<String> ignored,
    Set<String> readOnly,
    boolean ignoresUnknown,
    @Nullable Member anyMember,
    @Nullable Builder builder,
    boolean readsScalars,
    @Nullable String obstacle) {

  /** A class that only the mapper can bind. */
  public static Description opaque(String obstacle) {
    return new Description(null, List.of(), Set.of(), Set.of(), false, null, null, false, obstacle);
  }

  public static Description written(List<Property> properties, @Nullable Member anyGetter) {
    return new Description(
        null, properties, Set.of(), Set.of(), false, anyGetter, null, false, null);
  }

  /** A builder's type, and its accessible method that gives the value. */
  public record Builder(TypeUse type, Method build) {}

  /**
   * One property.
   *
   * @param javaName the name of its component, field or getter
   * @param annotations from all its members and their mix-ins
   * @param accessor the accessible getter, setter or field; null for a creator's parameter
   * @param inclusion when writing: what the mapper leaves out
   * @param customized whether the mapper has given this property a (de)serializer of its own
   * @param binding the mapper's way with this property, under all its annotations
   */
  public record Property(
      String name,
      List<String> aliases,
      String javaName,
      List<Annotation> annotations,
      @Nullable Member accessor,
      Inclusion inclusion,
      boolean customized,
      ForeignForm.Binding binding,
      Intake intake) {}

  /** What the mapper does with a null, by {@code @JsonSetter} or by its own settings. */
  public enum Nulls {
    SET,
    SKIP,
    FAIL,
    AS_EMPTY
  }

  /**
   * How the mapper reads a property.
   *
   * @param injected whether the mapper has an injected value for it
   * @param whenAbsent gives what the mapper passes to a creator for an absent key
   */
  public record Intake(
      Nulls nulls,
      Nulls itemNulls,
      boolean required,
      boolean injected,
      ForeignForm.@Nullable Binding whenAbsent) {
    public static final Intake NONE = new Intake(Nulls.SET, Nulls.SET, false, false, null);
  }

  /** The name of a creator's parameter in Java, as far as it is known. */
  public static String javaName(Executable creator, int index) {
    RecordComponent[] components = creator.getDeclaringClass().getRecordComponents();
    Parameter parameter = creator.getParameters()[index];
    boolean canonical =
        !parameter.isNamePresent()
            && components != null
            && components.length == creator.getParameterCount();
    return canonical ? components[index].getName() : parameter.getName();
  }

  /** The name of the component or field that an accessor stands for. */
  public static String javaName(Member accessor) {
    // Kotlin adds a hash to the name of an accessor of a value class.
    String name = accessor.getName().replaceFirst("-.*", "");
    int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
    if (!(accessor instanceof Method)
        || accessor.getDeclaringClass().isRecord()
        || prefix == 0
        || prefix == name.length()) {
      return name;
    }
    return Character.toLowerCase(name.charAt(prefix)) + name.substring(prefix + 1);
  }

  /**
   * What the mapper leaves out when it writes.
   *
   * @param equalTo an object whose {@code equals} picks more values to leave out
   * @param byModule whether another module decides, as that of {@code JsonNullable} does
   */
  public record Inclusion(
      boolean omitsNull, boolean omitsEmpty, @Nullable Object equalTo, boolean byModule) {
    public static final Inclusion ALWAYS = new Inclusion(false, false, null);

    public Inclusion(boolean omitsNull, boolean omitsEmpty, @Nullable Object equalTo) {
      this(omitsNull, omitsEmpty, equalTo, false);
    }
  }
}
