package dev.sealant.models;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.openapitools.jackson.nullable.JsonNullable;

/** Beans as people write them by hand. */
final class Beans {
  private Beans() {}

  /** Puts any model inside a bean, where it is read leniently. */
  public static final class Holder<T> {
    @Valid @NotNull public T value;
  }

  public static final class Fields {
    public boolean flag;
    public byte tiny;
    public short small;
    @Positive public int count = 1;
    public long big;
    public float single;
    public double real;
    public char letter = 'a';
    public Integer boxed;
    public BigDecimal exact;
    public BigInteger huge;

    @Size(max = 5)
    public String text;

    public UUID id;
    public URI link;
    public byte[] bytes;
  }

  public static class Setters {
    @NotBlank private String name;
    private boolean isActive;
    private String url;

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public boolean isActive() {
      return isActive;
    }

    public void setActive(boolean active) {
      isActive = active;
    }

    @Size(min = 3)
    public String getUrl() {
      return url;
    }

    public Setters setUrl(String url) {
      this.url = url;
      return this;
    }
  }

  public abstract static class Entity<K> {
    @NotNull private K key;

    public K getKey() {
      return key;
    }

    public void setKey(K key) {
      this.key = key;
    }
  }

  public static final class Child extends Entity<Long> {
    @Valid public Setters parent;
  }

  public static final class Mixed {
    @Positive private final int id;
    @NotNull private String label;
    private final String origin;

    @JsonCreator
    Mixed(@JsonProperty("id") int id, @JsonProperty("origin") String origin) {
      this.id = id;
      this.origin = origin;
    }

    public int getId() {
      return id;
    }

    public String getOrigin() {
      return origin;
    }

    public String getLabel() {
      return label;
    }

    public void setLabel(String label) {
      this.label = label;
    }
  }

  public static final class Extensible {
    public String name;
    private final Map<String, Integer> others = new TreeMap<>();

    @JsonAnySetter
    public void put(String key, Integer value) {
      others.put(key, value);
    }

    @JsonAnyGetter
    public Map<String, Integer> others() {
      return others;
    }
  }

  public static final class AnyField {
    public int n;
    @JsonAnySetter @JsonAnyGetter public Map<String, Object> rest = new LinkedHashMap<>();
  }

  public enum Colour {
    RED,
    GREEN
  }

  public static final class Containers {
    @Size(max = 3)
    public List<@Positive Integer> list;

    public Set<String> set;
    public SortedSet<Integer> sorted;
    public Map<String, List<Double>> map;
    public Map<Integer, String> byNumber;
    public int[] ints;
    public String[] texts;
    public Optional<String> maybe = Optional.empty();
    public Object anything;
  }

  public static final class Enums {
    public Colour colour = Colour.RED;
    public Map<Colour, Integer> counts;
    public List<Colour> more;
  }

  public static final class Times {
    public Instant at;
    public OffsetDateTime offset;
    public Duration took;
    public Locale locale;

    @JsonFormat(pattern = "dd.MM.yyyy")
    public List<LocalDate> days;
  }

  @JsonIgnoreProperties("legacy")
  public static final class Named {
    @JsonProperty("full_name")
    @JsonAlias("name")
    public String fullName;

    @JsonIgnore public String secret = "kept";

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public int version = 2;

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public List<String> notes;
  }

  public static final class Setterless {
    private final List<String> kept = new ArrayList<>(List.of("first"));

    public List<String> getItems() {
      return kept;
    }
  }

  public static final class NullPolicies {
    @JsonSetter(nulls = Nulls.SKIP)
    public String skipped = "initial";

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public List<String> emptied = new ArrayList<>();

    @JsonSetter(contentNulls = Nulls.FAIL)
    public List<String> whole;
  }

  public static final class Address {
    @Size(min = 2)
    public String city;
  }

  public static final class Flattened {
    @Positive public int n = 1;

    @Valid
    @JsonUnwrapped(prefix = "home_")
    public Address home;
  }

  public static final class Tree {
    @Valid @JsonManagedReference public List<Leaf> leaves;
  }

  public static final class Leaf {
    @Positive public int weight = 1;
    @JsonBackReference public Tree tree;
  }

  public static final class Merged {
    @Size(max = 3)
    @JsonMerge
    public List<String> tags = new ArrayList<>(List.of("base"));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Car.class, name = "car"),
    @JsonSubTypes.Type(
        value = Van.class,
        names = {"van", "lorry"})
  })
  public abstract static class Vehicle {
    @Min(2)
    public int wheels = 4;
  }

  public static class Car extends Vehicle {
    public boolean open;
  }

  public static final class Van extends Car {
    public double load;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes(@JsonSubTypes.Type(value = Text.class, name = "text"))
  public interface Part {}

  public static final class Text implements Part {
    @NotEmpty public String words;
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = JsonTypeInfo.As.EXISTING_PROPERTY,
      property = "type",
      visible = true)
  @JsonSubTypes(@JsonSubTypes.Type(value = Click.class, name = "click"))
  public abstract static class Event {
    public String type;
  }

  public static final class Click extends Event {
    public int x;
  }

  public static final class Guavas {
    @Size(max = 2)
    public ImmutableList<@Positive Integer> list;

    public ImmutableSet<String> set;
    public ImmutableMap<String, @Valid Address> map;
    public ListMultimap<String, Integer> multi;
  }

  public static final class References {
    public JsonNullable<@Size(min = 2) String> name = JsonNullable.undefined();
    public AtomicReference<Integer> count = new AtomicReference<>();
  }

  /** A value that can also be made from its text. */
  public static final class Version {
    @Min(1)
    public int major = 1;

    Version() {}

    @JsonCreator
    Version(String text) {
      major = Integer.parseInt(text);
    }
  }
}
