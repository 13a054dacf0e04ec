package dev.sealant.conformance.zoo;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Optional;

/** Unions in Jackson's own vocabulary. */
public final class Annotated {
  private Annotated() {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(
        value = ByProperty.Cat.class,
        names = {"cat", "kitten"}),
    @JsonSubTypes.Type(value = ByProperty.Dog.class, name = "dog")
  })
  public sealed interface ByProperty {
    record Cat(int lives) implements ByProperty {}

    record Dog(Optional<ByProperty> friend) implements ByProperty {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, defaultImpl = WithDefault.Plain.class)
  public sealed interface WithDefault {
    record Plain(String text) implements WithDefault {}

    record Rich(String html) implements WithDefault {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  public sealed interface InObject {
    record Stop() implements InObject {}

    record Move(int x) implements InObject {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
  public sealed interface InArray {
    record Stop() implements InArray {}

    record Move(int x) implements InArray {}
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.SIMPLE_NAME,
      property = "type",
      include = JsonTypeInfo.As.EXISTING_PROPERTY,
      visible = true,
      defaultImpl = Visible.Other.class)
  public sealed interface Visible {
    record Known(int n) implements Visible {}

    record Other(String type, Optional<String> note) implements Visible {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  public sealed interface Deduced {
    record Circle(int radius) implements Deduced {}

    record Box(int width, int height) implements Deduced {}
  }
}
