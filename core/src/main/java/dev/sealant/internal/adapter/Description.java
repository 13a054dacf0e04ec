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
 * @param creator when reading: the accessible constructor or factory; null for an empty record
 * @param properties when reading: one for each of the creator's parameters
 * @param ignored names that the mapper was told to ignore
 * @param readOnly when reading: names that the mapper only writes
 * @param anyGetter when writing: the accessible member that has {@code @JsonAnyGetter}
 */
public record Description(
    @Nullable Executable creator,
    List<Property> properties,
    Set<String> ignored,
    Set<String> readOnly,
    boolean ignoresUnknown,
    @Nullable Member anyGetter) {

  /**
   * One property.
   *
   * @param javaName the name of its component, field or getter
   * @param annotations from all its members and their mix-ins
   * @param accessor when writing: an accessible field or method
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
      ForeignForm.Binding binding) {}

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
    String name = accessor.getName();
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
   */
  public record Inclusion(boolean omitsNull, boolean omitsEmpty, @Nullable Object equalTo) {
    public static final Inclusion ALWAYS = new Inclusion(false, false, null);
  }
}
