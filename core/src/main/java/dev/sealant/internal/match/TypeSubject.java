package dev.sealant.internal.match;

import java.lang.invoke.MethodType;

/** A match over the instances of a Java type. */
public record TypeSubject(Class<?> type) implements Subject {
  public TypeSubject {
    type = MethodType.methodType(type).wrap().returnType();
  }

  @Override
  public Region region() {
    return Regions.ofType(type);
  }

  @Override
  public boolean admits(Object value) {
    return type.isInstance(value);
  }

  @Override
  public Region regionOf(Object value) {
    return Regions.ofValue(value);
  }

  @Override
  public Selection select(String tag) {
    return select(Tags.of(type).select(tag));
  }

  @Override
  public boolean takesAsTag(String key) {
    return !type.isInstance(key) && (type.isEnum() || type.isSealed());
  }
}
