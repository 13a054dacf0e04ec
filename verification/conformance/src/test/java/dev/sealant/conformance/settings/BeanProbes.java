package dev.sealant.conformance.settings;

import static dev.sealant.conformance.settings.Probe.read;
import static dev.sealant.conformance.settings.Probe.write;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.beans.ConstructorProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Beans inside values that the module owns, for the features that decide what a property is. */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // Jackson uses them.
final class BeanProbes {
  private BeanProbes() {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  static final class GetterOnly {
    private final List<String> held = new ArrayList<>();

    public List<String> getWords() {
      return held;
    }
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  static final class Fields {
    public final Integer fixed = Integer.valueOf(1);
    private int inferred;
    private transient int passing = 2;
    private int hidden;
    private String iPhone = "a";

    public int getInferred() {
      return inferred;
    }

    public int getPassing() {
      return passing;
    }

    public void setOnly(int value) {
      hidden = value;
    }

    public String getIPhone() {
      return iPhone;
    }

    public Void getNothing() {
      return null;
    }
  }

  static final class Constructed {
    private final int held;

    @ConstructorProperties({"a", "b"})
    Constructed(int first, int second) {
      held = first + second;
    }
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  static final class TwoWays {
    private final int held;

    @ConstructorProperties("n")
    TwoWays(int given) {
      held = given;
    }

    TwoWays() {
      held = -1;
    }
  }

  public static final class Parameters {
    private final int held;

    public Parameters(int a, int b) {
      held = a + b;
    }
  }

  @JsonDeserialize(builder = Built.Builder.class)
  static final class Built<T> {
    T content;

    static final class Builder<T> {
      private final Built<T> built = new Built<>();

      public Builder<T> withContent(T content) {
        built.content = content;
        return this;
      }

      public Built<T> build() {
        return built;
      }
    }
  }

  static final class Unwrapping {
    @JsonUnwrapped public Base base;
  }

  public static final class FromText {
    private final String text;

    public FromText(String text) {
      this.text = text;
    }
  }

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  static final class Renamed {
    @JsonProperty("firstName")
    public String name = "a";
  }

  static class Base {
    public int a = 1;
  }

  static final class Derived extends Base {
    public int b = 2;
  }

  static final class Empty {}

  static final class Loop {
    public Loop parent = this;
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  static final class Node {
    public Node next;

    @Override
    public boolean equals(Object other) {
      return other instanceof Node;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  static final class Merged {
    @JsonMerge public String text = "a";
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(value = Square.class, name = "square"))
  interface Shape {}

  static final class Square implements Shape {
    public int side;
  }

  static final class Outside {
    @JsonTypeInfo(
        use = JsonTypeInfo.Id.NAME,
        include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
        property = "kind")
    public Shape shape;
  }

  static final class Flattened {
    @JsonUnwrapped public Shape shape = new Square();
  }

  static final class ByClass {
    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    public Base base;
  }

  record HasGetterOnly(GetterOnly bean) {}

  record HasFields(Fields bean) {}

  record HasConstructed(Constructed bean) {}

  record HasFromText(FromText bean) {}

  record HasRenamed(Renamed bean) {}

  record HasBase(Base bean) {}

  record HasEmpty(Empty bean) {}

  record HasLoop(Loop bean) {}

  record HasMerged(Merged bean) {}

  record HasOutside(Outside bean) {}

  record HasFlattened(Flattened bean) {}

  record HasByClass(ByClass bean) {}

  record HasTwoWays(TwoWays bean) {}

  record HasParameters(Parameters bean) {}

  record HasBuilt(Built<Long> bean) {}

  record HasUnwrapping(Unwrapping bean) {}

  record HasNodes(List<Node> nodes) {}

  static Stream<Class<?>> holders() {
    return Stream.of(BeanProbes.class.getDeclaredClasses()).filter(Class::isRecord);
  }

  static List<Probe> all() {
    return List.of(
        read(HasGetterOnly.class, "{'bean':{'words':['a']}}"),
        read(HasFields.class, "{'bean':{'fixed':5}}"),
        read(HasFields.class, "{'bean':{'inferred':5}}"),
        read(HasFields.class, "{'bean':{'only':5}}"),
        write(new HasFields(new Fields())),
        read(HasConstructed.class, "{'bean':{'a':5,'b':1}}"),
        read(HasConstructed.class, "{'bean':{'a':5}}"),
        read(HasTwoWays.class, "{'bean':{'n':5}}"),
        read(HasParameters.class, "{'bean':{'a':5,'b':1}}"),
        read(HasBuilt.class, "{'bean':{'content':1}}"),
        read(HasUnwrapping.class, "{'bean':{}}"),
        read(HasFromText.class, "{'bean':'a'}"),
        write(new HasRenamed(new Renamed())),
        write(new HasBase(new Derived())),
        write(new HasEmpty(new Empty())),
        write(new HasLoop(new Loop())),
        read(HasNodes.class, "{'nodes':[{'@id':1,'next':2}]}"),
        write(new HasNodes(List.of(new Node(), new Node()))),
        read(HasMerged.class, "{'bean':{'text':'b'}}"),
        read(HasOutside.class, "{'bean':{'kind':'square'}}"),
        read(HasOutside.class, "{'bean':{'kind':'square','shape':{'side':1}}}"),
        write(new HasFlattened(new Flattened())),
        read(HasByClass.class, "{'bean':{'base':{'@class':'" + Derived.class.getName() + "'}}}"));
  }
}
