package dev.sealant.internal.reflect;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ForeignForm;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The writing side as it is with no mapper: components and constants under their Java names. */
public final class ReflectionMapping implements Mapping {
  private static final ForeignForm.Binding NO_BINDING = new ForeignForm.Binding() {};

  @Override
  public Settings settings() {
    return Settings.DEFAULT;
  }

  @Override
  public @Nullable Class<?> mixIn(Class<?> type) {
    return null;
  }

  @Override
  public boolean typesByDefault(Class<?> type) {
    return false;
  }

  @Override
  public List<String> registeredNames(Class<?> base, Class<?> subtype) {
    return List.of();
  }

  @Override
  public Map<Class<?>, List<String>> subtypes(Class<?> base) {
    return Map.of();
  }

  @Override
  public boolean isReference(Class<?> type) {
    return false;
  }

  @Override
  public String keyOf(Class<?> owner, String javaName) {
    return javaName;
  }

  @Override
  public boolean reads() {
    return false;
  }

  @Override
  public Features features() {
    return Features.NONE;
  }

  @Override
  public @Nullable Set<Kind> treeKinds(Class<?> type) {
    return null;
  }

  @Override
  public boolean hasOwnBinding(TypeUse type) {
    return false;
  }

  @Override
  public boolean hasOwnKeyBinding(TypeUse type) {
    return false;
  }

  @Override
  public Description describe(TypeUse type) {
    if (!type.raw().isRecord()) {
      return Description.opaque("only a mapper knows its properties");
    }
    List<Description.Property> properties = new ArrayList<>();
    for (RecordComponent component : type.raw().getRecordComponents()) {
      Method accessor = component.getAccessor();
      open(accessor);
      String renamed = Annotations.on(accessor).jackson().key();
      properties.add(
          new Description.Property(
              renamed.isEmpty() ? component.getName() : renamed,
              List.of(),
              component.getName(),
              List.of(),
              accessor,
              Description.Inclusion.ALWAYS,
              false,
              NO_BINDING,
              Description.Intake.NONE));
    }
    return Description.written(properties, null);
  }

  @Override
  public boolean bindsTimeAsText(TypeUse type) {
    return true;
  }

  @Override
  public @Nullable Object absentValue(ForeignForm.Binding whenAbsent) {
    throw new UnsupportedOperationException("Absent keys belong to the reading side.");
  }

  @Override
  public Configuration detached() {
    return this;
  }

  @Override
  public ForeignForm.Binding binding(TypeUse type, ForeignForm.Binding property) {
    return NO_BINDING;
  }

  @Override
  public @Nullable Member valueAccessor(TypeUse type) {
    for (Method method : type.raw().getDeclaredMethods()) {
      if (method.getParameterCount() == 0
          && Annotations.on(method).jackson().has(JacksonAnnotation.VALUE)) {
        open(method);
        return method;
      }
    }
    return null;
  }

  @Override
  public void open(Member member) {
    if (!((AccessibleObject) member).trySetAccessible()) {
      throw new Panic("it is not accessible. Open its package to the module dev.sealant.");
    }
  }

  @Override
  public List<List<String>> enumNames(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> List.of(((Enum<?>) constant).name()))
        .toList();
  }

  @Override
  public ForeignForm.Binding binding(TypeUse type) {
    return NO_BINDING;
  }

  @Override
  public ForeignForm.Binding bodyBinding(TypeUse type) {
    return NO_BINDING;
  }

  @Override
  public boolean bodyReads(TypeUse type, String name) {
    return false;
  }

  @Override
  public ForeignForm.Binding keyBinding(TypeUse type) {
    return NO_BINDING;
  }

  @Override
  public @Nullable Object parse(String json) {
    throw new UnsupportedOperationException("Defaults belong to the reading side.");
  }
}
