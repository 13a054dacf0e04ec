package dev.sealant.conformance.settings;

import static dev.sealant.conformance.settings.Probe.read;
import static dev.sealant.conformance.settings.Probe.write;
import static java.util.Map.entry;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonApplyView;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonDeserializeAs;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonFormat.Feature;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.annotation.JsonSerializeAs;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeId;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.EnumNaming;
import com.fasterxml.jackson.databind.annotation.JsonAppend;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.annotation.JsonTypeIdResolver;
import com.fasterxml.jackson.databind.annotation.JsonTypeResolver;
import com.fasterxml.jackson.databind.annotation.JsonValueInstantiator;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For each of Jackson's annotations, and each feature of {@code @JsonFormat}, a use that matters.
 */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // Jackson uses them.
public final class AnnotationProbes {
  private AnnotationProbes() {}

  interface Open {}

  interface Closed {}

  record Point(int x, int y) {}

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonProperty("bundled")
  @interface Bundle {}

  record Bundled(@Bundle int n) {}

  record Injected(int n, @JacksonInject("given") @Nullable String text) {}

  record Aliased(@JsonAlias("m") @Nullable Integer n) {}

  record Extras(int n, @JsonAnySetter @JsonAnyGetter Map<String, Integer> others) {}

  record Person(@JsonView(Open.class) String name, @JsonView(Closed.class) String salary) {}

  record Team(
      @JsonApplyView(Open.class) Person lead,
      @JsonApplyView(Open.class) List<Person> staff,
      Person owner) {}

  /** A bean that Jackson writes, around a record that the module writes. */
  static final class Office {
    @JsonApplyView(Open.class)
    public final Person shown;

    public final Person whole;

    Office(Person person) {
      shown = person;
      whole = person;
    }
  }

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  static final class Private {
    private int n = 1;
  }

  record HasPrivate(Private bean) {}

  static final class Parent {
    @JsonManagedReference public Child child;
  }

  static final class Child {
    public int n;
    @JsonBackReference public Parent parent;
  }

  record HasParent(Parent bean, boolean linked) {
    HasParent {
      linked = bean.child.parent == bean;
    }
  }

  record Created(int n) {
    @JsonCreator
    static Created of(@JsonProperty("half") int half) {
      return new Created(2 * half);
    }
  }

  static class Base {
    public int a = 1;
  }

  static final class Derived extends Base {
    public int b = 2;
  }

  record ReadAs(@JsonDeserializeAs(Derived.class) Base base) {}

  record WrittenAs(@JsonSerializeAs(Base.class) Base base) {}

  enum Level {
    HIGH,
    @JsonEnumDefaultValue
    OTHER
  }

  record Leveled(
      @JsonFormat(with = Feature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE) Level level) {}

  @JsonFilter("x only")
  record Filtered(int x, int y) {}

  record Positional(@JsonFormat(shape = JsonFormat.Shape.ARRAY) Point point) {}

  record Got(int n) {
    @JsonGetter("twice")
    int doubled() {
      return 2 * n;
    }
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static final class Node {
    public int id = 7;
  }

  record Shared(Node first, Node second) {}

  record ById(@JsonIdentityReference(alwaysAsId = true) Node node) {}

  record Ignoring(int n, @JsonIgnore @Nullable String secret) {}

  @JsonIgnoreProperties("y")
  record IgnoringByName(int x, @Nullable Integer y) {}

  @JsonIgnoreType
  record Secret(int n) {}

  record HasSecret(int n, @Nullable Secret secret) {}

  record Sparse(int n, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String text) {}

  @JsonIncludeProperties("x")
  record Including(int x, @Nullable Integer y) {}

  record Key(@JsonKey String code, int n) {}

  record Keyed(Map<Key, Integer> map) {}

  static final class Merging {
    @JsonMerge public List<String> words = new ArrayList<>(List.of("a"));
  }

  record HasMerging(Merging bean) {}

  record Named(@JsonProperty("m") int n) {}

  @JsonPropertyOrder({"y", "x"})
  record Ordered(int x, int y) {}

  record Raw(@JsonRawValue String json) {}

  @JsonRootName("root")
  record Rooted(int n) {}

  record Emptied(@JsonSetter(nulls = Nulls.AS_EMPTY) List<String> words) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Dog.class, name = "dog"),
    @JsonSubTypes.Type(Cat.class)
  })
  sealed interface Pet {}

  record Dog() implements Pet {}

  @JsonTypeName("cat")
  record Cat() implements Pet {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  sealed interface SelfNamed {}

  record Own(@JsonTypeId String name, int n) implements SelfNamed {}

  record Flat(@JsonUnwrapped(prefix = "p_") Point point) {}

  record Wrapper(@JsonValue String text) {}

  @EnumNaming(EnumNamingStrategies.LowerCamelCaseStrategy.class)
  enum Stage {
    NOT_STARTED
  }

  record Staged(Stage stage) {}

  @JsonAppend(attrs = @JsonAppend.Attr(value = "version", include = JsonInclude.Include.ALWAYS))
  record Appended(int n) {}

  static final class Trim extends StdConverter<String, String> {
    @Override
    public String convert(String text) {
      return text.strip();
    }
  }

  record Trimmed(@JsonDeserialize(converter = Trim.class) String text) {}

  record AsText(@JsonSerialize(using = ToStringSerializer.class) long n) {}

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Snake(int firstCount) {}

  @JsonDeserialize(builder = Built.Builder.class)
  record Built(int n) {
    @JsonPOJOBuilder(withPrefix = "add", buildMethodName = "make")
    static final class Builder {
      private int n;

      public Builder addN(int more) {
        n += more + 1;
        return this;
      }

      public Built make() {
        return new Built(n);
      }
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.CUSTOM, property = "kind")
  @JsonTypeIdResolver(Extensions.Shouting.class)
  sealed interface Resolved {}

  record Loud() implements Resolved {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  @JsonTypeResolver(Extensions.Untyped.class)
  sealed interface Rebuilt {}

  record Quiet(int n) implements Rebuilt {}

  @JsonValueInstantiator(Extensions.Seven.class)
  static final class Instantiated {
    public int n;
  }

  record HasInstantiated(Instantiated bean) {}

  record Single(@JsonFormat(with = Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<String> words) {}

  record Unwrapping(
      @JsonFormat(with = Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED) List<String> words) {}

  @JsonFormat(with = Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
  record AnyCase(@Nullable Integer x) {}

  record AnyCaseValue(@JsonFormat(with = Feature.ACCEPT_CASE_INSENSITIVE_VALUES) Level level) {}

  record Nulled(
      @JsonFormat(with = Feature.READ_UNKNOWN_ENUM_VALUES_AS_NULL) @Nullable Level level) {}

  record Millis(
      @JsonFormat(
              shape = JsonFormat.Shape.NUMBER,
              without = {
                Feature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
                Feature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS
              })
          Instant at) {}

  record Zoned(@JsonFormat(with = Feature.WRITE_DATES_WITH_ZONE_ID) ZonedDateTime at) {}

  record Adjusted(
      @JsonFormat(with = Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE) OffsetDateTime at) {}

  record Sorted(@JsonFormat(with = Feature.WRITE_SORTED_MAP_ENTRIES) Map<String, Integer> map) {}

  /** The types that the module is told to take, beside the sealed ones. */
  public static Class<?>[] included() {
    return Stream.of(AnnotationProbes.class.getDeclaredClasses())
        .filter(Class::isRecord)
        .toArray(Class<?>[]::new);
  }

  /** The probes for each annotation's simple name, and for each feature's name. */
  public static Map<String, List<Probe>> all() {
    Person ann = new Person("ann", "high");
    Node node = new Node();
    Parent parent = new Parent();
    parent.child = new Child();
    parent.child.parent = parent;
    Map<String, Integer> unsorted = new LinkedHashMap<>();
    unsorted.put("b", 1);
    unsorted.put("a", 2);
    Probe unknownLevel = read(Leveled.class, "{'level':'x'}");
    return Map.ofEntries(
        entry(
            "JacksonAnnotationsInside",
            List.of(write(new Bundled(1)), read(Bundled.class, "{'bundled':1}"))),
        entry("JacksonInject", List.of(read(Injected.class, "{'n':1}"))),
        entry("JsonAlias", List.of(read(Aliased.class, "{'m':1}"))),
        entry("JsonAnyGetter", List.of(write(new Extras(1, Map.of("k", 2))))),
        entry("JsonAnySetter", List.of(read(Extras.class, "{'n':1,'k':2}"))),
        entry(
            "JsonApplyView",
            List.of(write(new Team(ann, List.of(ann), ann)), write(new Office(ann)))),
        entry(
            "JsonAutoDetect",
            List.of(
                write(new HasPrivate(new Private())), read(HasPrivate.class, "{'bean':{'n':2}}"))),
        entry("JsonBackReference", List.of(write(new HasParent(parent, true)))),
        entry(
            "JsonManagedReference",
            List.of(
                write(new HasParent(parent, true)),
                read(HasParent.class, "{'bean':{'child':{'n':1}},'linked':false}"))),
        entry("JsonCreator", List.of(read(Created.class, "{'half':1}"))),
        entry("JsonDeserializeAs", List.of(read(ReadAs.class, "{'base':{'b':3}}"))),
        entry("JsonSerializeAs", List.of(write(new WrittenAs(new Derived())))),
        entry("JsonEnumDefaultValue", List.of(unknownLevel)),
        entry("JsonFilter", List.of(write(new Filtered(1, 2)))),
        entry(
            "JsonFormat",
            List.of(
                write(new Positional(new Point(1, 2))), read(Positional.class, "{'point':[1,2]}"))),
        entry("JsonGetter", List.of(write(new Got(1)))),
        entry(
            "JsonIdentityInfo",
            List.of(
                write(new Shared(node, node)),
                read(Shared.class, "{'first':{'id':1},'second':1}"))),
        entry("JsonIdentityReference", List.of(write(new ById(node)))),
        entry(
            "JsonIgnore",
            List.of(write(new Ignoring(1, "s")), read(Ignoring.class, "{'n':1,'secret':'s'}"))),
        entry(
            "JsonIgnoreProperties",
            List.of(write(new IgnoringByName(1, 2)), read(IgnoringByName.class, "{'x':1,'y':2}"))),
        entry("JsonIgnoreType", List.of(write(new HasSecret(1, new Secret(2))))),
        entry("JsonInclude", List.of(write(new Sparse(1, null)))),
        entry(
            "JsonIncludeProperties",
            List.of(write(new Including(1, 2)), read(Including.class, "{'x':1,'y':2}"))),
        entry("JsonKey", List.of(write(new Keyed(Map.of(new Key("k", 1), 2))))),
        entry("JsonMerge", List.of(read(HasMerging.class, "{'bean':{'words':['b']}}"))),
        entry("JsonProperty", List.of(write(new Named(1)), read(Named.class, "{'m':1}"))),
        entry("JsonPropertyOrder", List.of(write(new Ordered(1, 2)))),
        entry("JsonRawValue", List.of(write(new Raw("[1]")))),
        entry("JsonRootName", List.of(write(new Rooted(1)))),
        entry("JsonSetter", List.of(read(Emptied.class, "{'words':null}"))),
        entry("JsonSubTypes", List.of(read(Pet.class, "{'kind':'dog'}"))),
        entry("JsonTypeId", List.of(write(new Own("mine", 1)))),
        entry("JsonTypeInfo", List.of(write(new Dog()))),
        entry("JsonTypeName", List.of(write(new Cat()), read(Pet.class, "{'kind':'cat'}"))),
        entry(
            "JsonUnwrapped",
            List.of(write(new Flat(new Point(1, 2))), read(Flat.class, "{'p_x':1,'p_y':2}"))),
        entry("JsonValue", List.of(write(new Wrapper("a")))),
        entry("JsonView", List.of(write(ann).inView(Open.class))),
        entry(
            "EnumNaming",
            List.of(
                write(new Staged(Stage.NOT_STARTED)),
                read(Staged.class, "{'stage':'notStarted'}"))),
        entry("JsonAppend", List.of(write(new Appended(1)))),
        entry("JsonDeserialize", List.of(read(Trimmed.class, "{'text':' a '}"))),
        entry("JsonSerialize", List.of(write(new AsText(1)))),
        entry("JsonNaming", List.of(write(new Snake(1)), read(Snake.class, "{'first_count':1}"))),
        entry("JsonPOJOBuilder", List.of(read(Built.class, "{'n':1}"))),
        entry("JsonTypeIdResolver", List.of(write(new Loud()))),
        entry("JsonTypeResolver", List.of(write(new Quiet(1)))),
        entry("JsonValueInstantiator", List.of(read(HasInstantiated.class, "{'bean':{}}"))),
        entry("ACCEPT_SINGLE_VALUE_AS_ARRAY", List.of(read(Single.class, "{'words':'a'}"))),
        entry("WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED", List.of(write(new Unwrapping(List.of("a"))))),
        entry("ACCEPT_CASE_INSENSITIVE_PROPERTIES", List.of(read(AnyCase.class, "{'X':1}"))),
        entry(
            "ACCEPT_CASE_INSENSITIVE_VALUES",
            List.of(read(AnyCaseValue.class, "{'level':'high'}"))),
        entry("READ_UNKNOWN_ENUM_VALUES_AS_NULL", List.of(read(Nulled.class, "{'level':'x'}"))),
        entry("READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE", List.of(unknownLevel)),
        entry("READ_DATE_TIMESTAMPS_AS_NANOSECONDS", List.of(read(Millis.class, "{'at':1500}"))),
        entry(
            "WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS",
            List.of(write(new Millis(Instant.ofEpochMilli(1500))))),
        entry(
            "WRITE_DATES_WITH_ZONE_ID",
            List.of(write(new Zoned(ZonedDateTime.parse("2024-01-31T09:30+01:00[Europe/Paris]"))))),
        entry(
            "ADJUST_DATES_TO_CONTEXT_TIME_ZONE",
            List.of(read(Adjusted.class, "{'at':'2024-01-31T09:30:00+03:00'}"))),
        entry("WRITE_SORTED_MAP_ENTRIES", List.of(write(new Sorted(unsorted)))));
  }
}
