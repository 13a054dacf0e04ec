package dev.sealant.generator.internal.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** An enum. */
public final class EnumDeclaration extends Declaration {
  /** Each constant's key, which is a string, a long or a boolean, with its description. */
  public final Map<Object, Documentation> constants = new LinkedHashMap<>();

  public EnumDeclaration(String place) {
    super(place);
  }

  @Override
  public Stream<ValueType> uses() {
    return Stream.empty();
  }
}
