package dev.sealant.conformance.settings;

import static dev.sealant.conformance.settings.Probe.read;
import static dev.sealant.conformance.settings.Probe.write;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Models with no annotation of Sealant's, and the reads and writes that features make differ. */
@SuppressWarnings({"ArrayRecordComponent", "JavaUtilDate"}) // Features are about these too.
public final class FeatureProbes {
  private static final String MISSING = "FAIL_ON_MISSING_CREATOR_PROPERTIES";
  private static final String NULL = "FAIL_ON_NULL_CREATOR_PROPERTIES";

  /** No feature has this name, so only the comparison under opt-in runs such a probe. */
  private static final String FOR_OPT_IN = "";

  private FeatureProbes() {}

  enum Colour {
    RED,
    @JsonEnumDefaultValue
    GREEN;

    @Override
    public String toString() {
      return "the " + name();
    }
  }

  enum Size {
    S,
    L
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Dog.class, name = "dog"),
    @JsonSubTypes.Type(value = Cat.class, name = "cat")
  })
  sealed interface Pet {}

  record Dog(int age) implements Pet {}

  record Cat() implements Pet {}

  /** The module would give this a tag, and bind it through its constructor. */
  sealed interface Bare {}

  static final class Token implements Bare {
    private final int id;

    Token(int id) {
      this.id = id;
    }

    public int twice() {
      return 2 * id;
    }
  }

  record Home(@Nullable Pet pet) {}

  record Kennel(Pet pet) {}

  record Item(int n, @Nullable String text) {}

  record Real(double d) {}

  record Exact(BigDecimal exact) {}

  record Free(Object any) {}

  record Tree(@Nullable JsonNode node) {}

  record Words(@Nullable List<@Nullable String> words) {}

  record Sparse(
      @JsonInclude(content = JsonInclude.Include.NON_NULL) List<@Nullable String> words) {}

  record Counts(Map<String, @Nullable Integer> counts) {}

  record Sets(Set<Object> set) {}

  record ByCurrency(Map<Currency, Integer> prices) {}

  record Letters(char[] letters) {}

  record Paint(@Nullable Colour colour) {}

  record Sizes(Map<Size, Size> sizes) {}

  record Maybe(Optional<String> note) {}

  record Nested(@Nullable Item item) {}

  record Flat(@JsonUnwrapped Note note) {}

  record Note(@Nullable String text) {}

  record Moments(Instant instant, OffsetDateTime offset, Duration duration) {}

  record Zoned(ZonedDateTime zoned) {}

  record Patterned(@JsonFormat(pattern = "yyyy-MM-dd HH:mm XXX") OffsetDateTime at) {}

  record Monthly(Month month) {}

  record Dated(Date date, Map<Date, Integer> byDate) {}

  record Hidden(int n, @JsonIgnore @Nullable String secret) {}

  record OneWay(
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) @Nullable String out,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable String in) {}

  interface Open {}

  interface Closed {}

  record Viewed(
      @JsonView(Open.class) int shown,
      @JsonView(Closed.class) @Nullable String kept,
      @Nullable String unmarked) {}

  record Ordered(int z, @JsonProperty(index = 1) int b, @JsonProperty(index = 0) int y) {
    public int getC() {
      return 3;
    }

    public boolean isA() {
      return true;
    }

    public int isD() {
      return 4;
    }

    public int getURL() {
      return 5;
    }
  }

  @JsonPropertyOrder(alphabetic = true)
  record Alphabetic(int z, int b) {
    public int getA() {
      return 0;
    }
  }

  record Injected(int n, @JacksonInject("missing") @Nullable String given) {}

  record Zeros(@JsonInclude(JsonInclude.Include.NON_DEFAULT) @Nullable Integer boxed) {}

  record Throwing(int n) {
    Throwing {
      if (n < 0) {
        throw new IllegalStateException();
      }
    }
  }

  /** Not included: Jackson binds these, and the module only their enums and unions. */
  static final class Plain {
    public Colour colour;
    public Size size;
    public Month month;
    public Pet pet;
  }

  /** The types that the module is told to take, beside the sealed ones. */
  public static Class<?>[] included() {
    return Stream.concat(
            Stream.of(FeatureProbes.class.getDeclaredClasses()).filter(Class::isRecord),
            BeanProbes.holders())
        .toArray(Class<?>[]::new);
  }

  public static List<Probe> all() {
    return Stream.of(
            syntax(),
            objects(),
            containers(),
            enums(),
            unions(),
            times(),
            coercions(),
            BeanProbes.all())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Probe> syntax() {
    return List.of(
        read(Item.class, "{'n':1/*c*/}"),
        read(Item.class, "{'n':1 #c\n}"),
        read(Item.class, "{n:1}"),
        read(Item.class, "{`n`:1}"),
        read(Item.class, "{'n':1,}"),
        read(Item.class, "{'n':01}"),
        read(Item.class, "{'n':+1}"),
        read(Item.class, "{'n':0x1F}"),
        read(Item.class, "\u001e{'n':1}"),
        read(Item.class, "{'n':1,'text':'\\q'}"),
        read(Item.class, "{'n':1,'text':'\t'}"),
        read(Item.class, "{'n':1} 2"),
        read(Item.class, "{'Item':{'n':1},'n':1}"),
        read(Note.class, "{'Note':{'text':'a'}}"),
        read(Real.class, "{'d':.5}"),
        read(Real.class, "{'d':5.}"),
        read(Real.class, "{'d':NaN}"),
        read(Words.class, "{'words':['a',,'b']}"),
        read(Item.class, "{'n':1,'n':2,'text':''}").onlyFor("STRICT_DUPLICATE_DETECTION"),
        write(new Item(1, "/\u00e9\u001f\ud83d\ude00")),
        write(new Real(Double.parseDouble("2e23"))),
        write(new Exact(new BigDecimal("1E+3"))),
        write(new Real(Double.NaN)).onlyFor("WRITE_NAN_AS_STRINGS", "QUOTE_NON_NUMERIC_NUMBERS"));
  }

  private static List<Probe> objects() {
    return List.of(
        read(Item.class, "{'n':1,'text':'a'}"),
        read(Item.class, "{'n':1}"),
        read(Item.class, "{'n':1,'text':null}"),
        read(Item.class, "{'n':1,'text':'a','stray':[1]}"),
        read(Item.class, "{'n':1,'TEXT':'a'}"),
        read(Hidden.class, "{'n':1,'secret':'s'}").beyond(MISSING, NULL),
        read(OneWay.class, "{'out':'a','in':'b'}").beyond(MISSING, NULL),
        write(new OneWay("a", "b")),
        read(Viewed.class, "{'shown':1,'unmarked':'u'}").inView(Open.class).beyond(MISSING, NULL),
        read(Viewed.class, "{'shown':1,'kept':'k'}").inView(Open.class).beyond(MISSING, NULL),
        write(new Viewed(1, "k", "u")).inView(Open.class),
        write(new Ordered(0, 1, 2)),
        write(new Alphabetic(1, 2)),
        write(new Zeros(0)),
        read(Maybe.class, "{}").beyond(MISSING),
        read(Flat.class, "{}"),
        read(Injected.class, "{'n':1}"),
        read(Throwing.class, "{'n':-1}"),
        read(Token.class, "{'id':1}").onlyFor(FOR_OPT_IN),
        write(new Token(1)).onlyFor(FOR_OPT_IN));
  }

  private static List<Probe> containers() {
    JsonNode tree = JsonNodeFactory.instance.objectNode().put("b", 1).putNull("a");
    Map<String, Integer> counts = new LinkedHashMap<>();
    counts.put("b", 1);
    counts.put("a", null);
    return List.of(
        read(Free.class, "{'any':{'i':1,'d':2.5}}"),
        read(Free.class, "{'any':[true]}"),
        read(Tree.class, "{'node':{'i':1,'d':1.5}}"),
        read(Tree.class, "{'node':{'a':null}}"),
        read(Tree.class, "{}"),
        read(Tree.class, "{'node':{'a':1,'a':2}}").onlyFor("FAIL_ON_READING_DUP_TREE_KEY"),
        write(new Tree(tree)),
        write(new Words(List.of())),
        write(new Words(List.of("a"))),
        write(new Sparse(Arrays.asList("a", null, "b"))),
        write(new Counts(counts)),
        write(new Sets(new LinkedHashSet<>(List.of("b", "a")))),
        write(new ByCurrency(Map.of(Currency.getInstance("EUR"), 1))),
        write(new Sets(new LinkedHashSet<>(List.of("b", 1)))),
        write(new Letters(new char[] {'a', 'b'})).onlyFor("WRITE_CHAR_ARRAYS_AS_JSON_ARRAYS"));
  }

  private static List<Probe> enums() {
    Plain plain = new Plain();
    plain.colour = Colour.RED;
    Plain monthly = new Plain();
    monthly.month = Month.MAY;
    return List.of(
        read(Paint.class, "{'colour':'RED'}"),
        read(Paint.class, "{'colour':'the RED'}"),
        read(Paint.class, "{'colour':'blue'}"),
        read(Sizes.class, "{'sizes':{'S':'l'}}").beyond("READ_UNKNOWN_ENUM_VALUES_AS_NULL"),
        read(Sizes.class, "{'sizes':{'0':'L'}}").beyond("READ_UNKNOWN_ENUM_VALUES_AS_NULL"),
        read(Plain.class, "{'size':'l'}"),
        read(Plain.class, "{'size':''}"),
        read(Plain.class, "{'colour':'blue'}"),
        read(Plain.class, "{'colour':9}"),
        read(Plain.class, "{'month':5}"),
        read(Plain.class, "{'size':1}").onlyFor("FAIL_ON_NUMBERS_FOR_ENUMS"),
        write(new Paint(Colour.RED)),
        write(new Sizes(Map.of(Size.L, Size.S))),
        write(plain),
        write(monthly));
  }

  private static List<Probe> unions() {
    return List.of(
        read(Pet.class, "{'age':1,'kind':'dog'}"),
        read(Pet.class, "{'kind':'DOG','age':1}"),
        read(Pet.class, "{'kind':'eel'}"),
        read(Pet.class, "{}"),
        read(Pet[].class, "[{'kind':'eel'},{'kind':'cat'}]"),
        read(Home.class, "{'pet':{'kind':'eel','fins':[1]}}"),
        read(Kennel.class, "{'pet':{'kind':'eel'}}").beyond("FAIL_ON_INVALID_SUBTYPE"),
        read(Plain.class, "{'pet':{'kind':'eel'}}"),
        read(Dog.class, "{'age':1}"),
        read(Dog.class, "{'kind':'eel','age':1}"),
        write(new Home(new Cat())));
  }

  private static List<Probe> times() {
    OffsetDateTime at = OffsetDateTime.parse("2024-01-31T09:30:00+01:00");
    Instant fine = Instant.parse("2024-01-31T09:30:00.123456789Z");
    return List.of(
        read(
            Moments.class,
            "{'instant':'" + fine + "','offset':'2024-01-31T09:30:00+01:00','duration':'PT1S'}"),
        write(new Moments(fine, at, Duration.ofSeconds(1))),
        write(new Moments(Instant.EPOCH, at, Duration.ZERO)),
        write(new Moments(fine, at.withOffsetSameInstant(ZoneOffset.UTC), Duration.ZERO))
            .onlyFor("WRITE_DATES_WITH_CONTEXT_TIME_ZONE"),
        write(new Patterned(at.withOffsetSameInstant(ZoneOffset.ofHours(3)))),
        write(new Dated(new Date(0), Map.of(new Date(0), 1))),
        read(Zoned.class, "{'zoned':'2024-01-31T09:30:00Z[UTC]'}"),
        write(new Zoned(at.atZoneSameInstant(ZoneId.of("Europe/Paris"))))
            .onlyFor("WRITE_DATES_WITH_ZONE_ID"),
        read(Moments.class, "{'instant':1,'offset':1,'duration':1}")
            .onlyFor("READ_DATE_TIMESTAMPS_AS_NANOSECONDS"),
        write(new Monthly(Month.MAY)).onlyFor("ONE_BASED_MONTHS"));
  }

  private static List<Probe> coercions() {
    return List.of(
        read(Item.class, "{'n':null}").onlyFor("FAIL_ON_NULL_FOR_PRIMITIVES"),
        read(Item.class, "{'n':'2'}").onlyFor("ALLOW_COERCION_OF_SCALARS"),
        read(Item.class, "{'n':2.5}").onlyFor("ACCEPT_FLOAT_AS_INT"),
        read(Item.class, "{'n':[2]}"),
        read(Words.class, "{'words':'a'}"),
        read(Nested.class, "{'item':''}"),
        read(Nested.class, "{'item':[]}"));
  }
}
