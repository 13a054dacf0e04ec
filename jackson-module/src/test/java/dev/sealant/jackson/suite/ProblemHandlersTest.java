package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.version.Jacksons;
import jakarta.validation.constraints.Positive;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * What a mapper is told to do with unknown keys, tags and constants, with and without the module.
 */
class ProblemHandlersTest {
  enum Colour {
    RED,
    GREEN,
    @JsonEnumDefaultValue
    OTHER
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
  @JsonSubTypes({@JsonSubTypes.Type(Dog.class), @JsonSubTypes.Type(Cat.class)})
  sealed interface Pet {}

  record Dog(@Positive int age) implements Pet {}

  record Cat(Colour colour, @Nullable Map<Colour, Integer> spots) implements Pet {}

  record Home(@Nullable Pet pet) {}

  record Kennel(Pet pet) {}

  static final class Bean {
    public Colour colour = Colour.RED;
    public Pet pet;
    public List<Pet> pets;
  }

  /**
   * Skips unknown keys, reads other tags as a dog, but "none" as null, and other colours as green.
   */
  static final class Forgiving extends DeserializationProblemHandler {
    final Set<String> keys = new TreeSet<>();

    @Override
    public boolean handleUnknownProperty(
        DeserializationContext context,
        JsonParser parser,
        JsonDeserializer<?> deserializer,
        Object owner,
        String key) {
      keys.add(key);
      try {
        return !key.equals("bad") && parser.skipChildren() != null;
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public JavaType handleUnknownTypeId(
        DeserializationContext context, JavaType base, String tag, TypeIdResolver ids, String why) {
      assertThat(base.getRawClass()).isIn(Pet.class, Boxed.class, Paired.class);
      if (tag.equals("bad")) {
        return null;
      }
      return context.constructType(
          tag.equals("none") ? Void.class : base.getRawClass().getPermittedSubclasses()[0]);
    }

    @Override
    public JavaType handleMissingTypeId(
        DeserializationContext context, JavaType base, TypeIdResolver ids, String why) {
      return context.constructType(Dog.class);
    }

    @Override
    public Object handleWeirdStringValue(
        DeserializationContext context, Class<?> type, String text, String why) {
      if (text.equals("thrown")) {
        throw new IllegalArgumentException("No such colour is sold.");
      }
      return text.equals("bad") ? NOT_HANDLED : text.equals("none") ? null : Colour.GREEN;
    }

    @Override
    public Object handleWeirdNumberValue(
        DeserializationContext context, Class<?> type, Number number, String why) {
      return Colour.GREEN;
    }

    @Override
    public Object handleWeirdKey(
        DeserializationContext context, Class<?> type, String key, String why) {
      return Colour.OTHER;
    }
  }

  private final Forgiving handler = new Forgiving();
  private final Differential handled = Differential.of(mapper -> mapper.addHandler(handler));

  private static void mappersAgree(Differential both, Class<?> type, String... documents)
      throws Exception {
    for (String document : documents) {
      OutcomeAssert.assertSame(
          document,
          both.sealant().mapper().readValue(json(document), type),
          both.stockValue(type, document));
    }
  }

  @Test
  void handlerIsAskedAboutAnUnknownKey() throws Exception {
    handled.readAlike(Pet.class, "{'kind':'Dog','x':{'y':[1]},'age':1,'z':null}");
    assertThat(handled.sealant().check(Pet.class, "{'kind':'Dog','bad':[1],'age':0}"))
        .hasIssues("/bad unknown_field", "/age constraint");
  }

  @Test
  void handlerSeesAKeyThatWouldBeSkipped() {
    Setup lenient =
        with(
            mapper ->
                mapper
                    .addHandler(handler)
                    .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));

    assertThat(lenient.check(Pet.class, "{'kind':'Dog','bad':[1],'age':1,'x':1}"))
        .hasValue(new Dog(1));
    assertThat(handler.keys).containsExactly("bad", "x");
  }

  @Test
  void handlerNamesTheVariantForAnUnknownOrMissingTag() throws Exception {
    handled.readAlike(Pet.class, "{'kind':'Wolf','age':1}", "{'age':1}", "{'kind':7,'age':1}");
    handled.readAlike(Home.class, "{'pet':{'kind':'none','age':[1]}}");
    mappersAgree(handled, Bean.class, "{'pet':{'kind':'none'},'pets':[{'kind':'none'},{'age':2}]}");
    assertThat(handled.sealant().check(Pet.class, "{'kind':'bad'}")).hasIssues("/kind unknown_tag");
  }

  @Test
  void variantThatAHandlerNamesIsStillChecked() {
    assertThat(handled.sealant().check(Pet.class, "{'kind':'Wolf','age':0}"))
        .hasIssues("/age constraint");
    assertThat(handled.sealant().check(Pet.class, "{'age':0}")).hasIssues("/age constraint");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes(@JsonSubTypes.Type(Box.class))
  sealed interface Boxed {}

  record Box(int n) implements Boxed {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
  @JsonSubTypes(@JsonSubTypes.Type(Pair.class))
  sealed interface Paired {}

  record Pair(int n) implements Paired {}

  @Test
  void handlerIsAskedUnderAWrapperToo() throws Exception {
    handled.readAlike(Boxed.class, "{'Crate':{'n':1}}", "{'Box':{'n':1,'x':2}}");
    handled.readAlike(Paired.class, "['Couple',{'n':1}]", "['Pair',{'n':1}]");
  }

  @Test
  void handlerIsAskedAboutAnOddConstant() throws Exception {
    handled.readAlike(
        Pet.class,
        "{'kind':'Cat','colour':'blue','spots':{'pink':1}}",
        "{'kind':'Cat','colour':9}");
    mappersAgree(handled, Bean.class, "{'colour':'blue'}", "{'colour':9}", "{'colour':'none'}");
    for (String colour : List.of("'bad'", "0", "' RED'")) {
      assertThat(handled.sealant().check(Pet.class, "{'kind':'Cat','colour':" + colour + "}"))
          .hasIssues("/colour unknown_value");
    }
    assertThat(handled.sealant().check(Pet.class, "{'kind':'Cat','colour':'thrown'}"))
        .hasIssues("/colour rejected")
        .saying("No such colour is sold.");
  }

  @Test
  void nullForAnAnswerIsAnIssueWhereNullIsNotAllowed() {
    assertThat(handled.sealant().check(Kennel.class, "{'pet':{'kind':'none'}}"))
        .hasIssues("/pet/kind unknown_tag");
    assertThat(handled.sealant().check(Pet.class, "{'kind':'Cat','colour':'none'}"))
        .hasIssues("/colour unknown_value");
    assertThat(
            Sealant.validator(handled.sealant().mapper(), Pet.class)
                .accepts(json("{'kind':'none'}")))
        .isFalse();
  }

  @Test
  void handlerOnOneReaderHoldsForThatReaderAlone() throws Exception {
    ObjectReader reader = with(mapper -> {}).mapper().readerFor(Pet.class);
    String wolf = json("{'kind':'Wolf','age':1}");

    assertThat(reader.withHandler(handler).<Pet>readValue(wolf)).isEqualTo(new Dog(1));
    assertThatThrownBy(() -> reader.readValue(wolf)).isInstanceOf(InvalidJsonException.class);
  }

  @Test
  void invalidSubtypeIsNullIfTheMapperSaysSo() throws Exception {
    Differential both =
        Differential.of(mapper -> mapper.disable(DeserializationFeature.FAIL_ON_INVALID_SUBTYPE));

    both.readAlike(Home.class, "{'pet':{'kind':'Eel','fins':[1]}}", "{'pet':{}}");
    mappersAgree(both, Pet.class, "{'kind':'Eel'}");
    mappersAgree(
        both, Bean.class, "{'pet':{'kind':'Eel'},'pets':[{'kind':'Eel'},{'kind':'Dog','age':1}]}");
    assertThat(both.sealant().check(Kennel.class, "{'pet':{'kind':'Eel'}}"))
        .hasIssues("/pet/kind unknown_tag");
  }

  @Test
  void variantAsTargetNeedsNoTagIfTheMapperSaysSo() throws Exception {
    Differential optional =
        Differential.of(mapper -> mapper.disable(MapperFeature.REQUIRE_TYPE_ID_FOR_SUBTYPES));
    optional.readAlike(Dog.class, "{'age':1}", "{'kind':'Dog','age':1}");
    assertThat(optional.sealant().check(Pet.class, "{'age':1}")).hasIssues("/kind missing_tag");

    Differential byDefault =
        Differential.of(mapper -> mapper.enable(MapperFeature.USE_BASE_TYPE_AS_DEFAULT_IMPL));
    byDefault.readAlike(Dog.class, "{'age':1}", "{'kind':'Wolf','age':1}");
    assertThat(byDefault.sealant().check(Pet.class, "{'age':1}")).hasIssues("/kind missing_tag");
  }

  sealed interface Bare {}

  record Only(int n) implements Bare {}

  record Other() implements Bare {}

  @Test
  void abstractTypeMappingNamesTheDefaultVariant() throws Exception {
    Differential both =
        Differential.of(
            mapper ->
                mapper.addModule(
                    new SimpleModule()
                        .addAbstractTypeMapping(Pet.class, Dog.class)
                        .addAbstractTypeMapping(Bare.class, Only.class)));

    both.readAlike(
        Pet.class, "{'age':1}", "{'kind':'Wolf','age':1}", "{'kind':'Cat','colour':'RED'}");
    both.readAlike(Home.class, "{'pet':{'age':1}}");
    both.readAlike(Bare.class, "{'n':1}");
    mappersAgree(both, Bean.class, "{'pet':{'age':1},'pets':[{'kind':'Cat','colour':'RED'}]}");
    assertThat(both.sealant().check(Bare.class, "{'type':'Other'}")).hasValue(new Other());
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", defaultImpl = Plain.class)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Plain.class, name = "plain"),
    @JsonSubTypes.Type(value = Second.class, name = "2")
  })
  sealed interface Defaulted {}

  record Plain(int n) implements Defaulted {}

  record Second(int n) implements Defaulted {}

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.SIMPLE_NAME,
      property = "kind",
      visible = true,
      defaultImpl = Seen.class)
  @JsonSubTypes(@JsonSubTypes.Type(Seen.class))
  sealed interface Visible {}

  record Seen(@Nullable String kind) implements Visible {}

  @Test
  void defaultImplTakesATagOfAnyScalarKind() throws Exception {
    Differential both =
        Differential.of(
            mapper -> mapper.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));

    both.readAlike(
        Defaulted.class, "{'kind':null,'n':1}", "{'kind':7,'n':1}", "{'kind':true,'n':1}");
    both.readAlike(Visible.class, "{'kind':null}", "{'kind':7}", "{'kind':true}", "{'kind':'x'}");
    // Jackson reads this as the variant called "2", so it must not pass for the default.
    assertThat(both.sealant().check(Defaulted.class, "{'kind':2,'n':1}"))
        .hasIssues("/kind unknown_tag");
  }

  @Test
  void unknownConstantsAsNullOnOneReaderHoldsForThatReaderAlone() throws Exception {
    ObjectReader strict = with(mapper -> {}).mapper().readerFor(Bean.class);
    ObjectReader lenient = strict.with(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL);
    String blue = json("{'colour':'blue'}");

    for (int round = 0; round < 2; round++) {
      assertThat(lenient.<Bean>readValue(blue).colour).isNull();
      assertThatThrownBy(() -> strict.readValue(blue)).isInstanceOf(InvalidJsonException.class);
    }
  }

  @Test
  void enumInABeanFollowsTheMappersCoercionsAndItsDefault() throws Exception {
    mappersAgree(
        Differential.of(
            mapper -> mapper.enable(DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT)),
        Bean.class,
        "{'colour':''}");
    mappersAgree(
        Differential.of(
            mapper ->
                mapper.withCoercionConfig(
                    LogicalType.Enum,
                    config ->
                        config.setCoercion(CoercionInputShape.EmptyString, CoercionAction.AsNull))),
        Bean.class,
        "{'colour':''}");
    mappersAgree(
        Differential.of(Jacksons::unknownEnumsAsDefault),
        Bean.class,
        "{'colour':9}",
        "{'colour':''}");
    assertThatThrownBy(() -> Cases.DEFAULT.mapper().readValue(json("{'colour':''}"), Bean.class))
        .isInstanceOf(InvalidJsonException.class);
  }

  enum Twins {
    ONE,
    TWO;

    @JsonValue
    String key() {
      return "same";
    }
  }

  enum TwoDefaults {
    @JsonEnumDefaultValue
    ONE,
    @JsonEnumDefaultValue
    TWO
  }

  static final class Odd {
    public Twins twins;
    public TwoDefaults defaults;
  }

  record Dated(Month month) {}

  @Test
  void registeringTheModuleBreaksNoEnumInAPlainBean() throws Exception {
    Differential both =
        Differential.of(
            mapper -> {
              Jacksons.unknownEnumsAsDefault(mapper);
              Jacksons.enumsByIndex(mapper);
            });
    Odd odd = new Odd();
    odd.twins = Twins.TWO;

    mappersAgree(both, Odd.class, "{'twins':'same','defaults':'x'}");
    assertThat(both.sealant().write(odd)).isEqualTo(both.stockJson(Odd.class, odd));
    mappersAgree(Differential.PLAIN, Dated.class, Cases.write(new Dated(Month.MAY)));
  }
}
