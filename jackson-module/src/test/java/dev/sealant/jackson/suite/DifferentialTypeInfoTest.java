package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.write;
import static dev.sealant.jackson.suite.Differential.same;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Each mode of {@code @JsonTypeInfo} has the wire format that Jackson gives it. */
class DifferentialTypeInfoTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Listed.Dog.class, name = "dog"),
    @JsonSubTypes.Type(
        value = Listed.Cat.class,
        names = {"cat", "kitten"})
  })
  sealed interface Listed {
    record Dog(String name) implements Listed {}

    record Cat() implements Listed {}
  }

  @Test
  void namesFromSubTypes() throws Exception {
    Differential.PLAIN
        .agreeOn(Listed.class, new Listed.Dog("a"))
        .readAlike(Listed.class, "{'kind':'cat'}", "{'kind':'kitten'}");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes({@JsonSubTypes.Type(Named.Own.class), @JsonSubTypes.Type(Named.Implied.class)})
  sealed interface Named {
    @JsonTypeName("own")
    record Own(int n) implements Named {}

    record Implied(List<Named> more) implements Named {}
  }

  @Test
  void typeNamesDefaultNamesAndTheDefaultKey() throws Exception {
    same(Named.class, new Named.Own(1), new Named.Implied(List.of(new Named.Own(2))));
    same(Named[].class, (Object) new Named[] {new Named.Own(1)});
    same(Named.Own.class, new Named.Own(1));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(value = TwoNames.One.class, name = "listed"))
  sealed interface TwoNames {
    @JsonTypeName("own")
    record One() implements TwoNames {}
  }

  @Test
  void nameInTwoPlaces() throws Exception {
    assertThat(write(new TwoNames.One()))
        .isEqualTo(Differential.PLAIN.stockJson(TwoNames.class, new TwoNames.One()));
    Differential.PLAIN.readAlike(TwoNames.class, "{'@type':'listed'}");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  @JsonSubTypes(@JsonSubTypes.Type(Simple.One.class))
  sealed interface Simple {
    record One(int n) implements Simple {}
  }

  @Test
  void simpleNames() throws Exception {
    same(Simple.class, new Simple.One(1));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  @JsonSubTypes({
    @JsonSubTypes.Type(Deduced.Round.class),
    @JsonSubTypes.Type(Deduced.Square.class),
    @JsonSubTypes.Type(Deduced.Blank.class)
  })
  sealed interface Deduced {
    record Round(int id, int radius) implements Deduced {}

    record Square(int id, int side) implements Deduced {}

    record Blank() implements Deduced {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION, defaultImpl = Guessed.Base.class)
  @JsonSubTypes({@JsonSubTypes.Type(Guessed.More.class), @JsonSubTypes.Type(Guessed.Base.class)})
  sealed interface Guessed {
    record More(int id, @Nullable String note) implements Guessed {}

    record Base(int id) implements Guessed {}
  }

  @Test
  void deduction() throws Exception {
    same(Deduced.class, new Deduced.Round(1, 2), new Deduced.Square(1, 2), new Deduced.Blank());
  }

  @Test
  void deductionWithADefault() throws Exception {
    same(Guessed.class, new Guessed.More(1, "a"), new Guessed.Base(1));
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = As.EXISTING_PROPERTY,
      property = "type",
      visible = true)
  @JsonSubTypes(@JsonSubTypes.Type(value = Existing.One.class, name = "one"))
  sealed interface Existing {
    record One(int n, String type) implements Existing {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXISTING_PROPERTY, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = ByGetter.One.class, name = "one"))
  sealed interface ByGetter {
    record One(int n) implements ByGetter {
      @JsonProperty
      public String type() {
        return "one";
      }
    }
  }

  @Test
  void existingPropertyAsAComponentOrAGetter() throws Exception {
    same(Existing.class, new Existing.One(1, "one"));
    same(ByGetter.class, new ByGetter.One(1));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_OBJECT)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = InObject.Move.class, name = "Move"),
    @JsonSubTypes.Type(value = InObject.Stop.class, name = "Stop"),
    @JsonSubTypes.Type(value = InObject.Say.class, name = "Say")
  })
  sealed interface InObject {
    record Move(int x) implements InObject {}

    record Stop() implements InObject {}

    record Say(@JsonValue String text) implements InObject {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_ARRAY)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = InArray.Move.class, name = "Move"),
    @JsonSubTypes.Type(value = InArray.Stop.class, name = "Stop"),
    @JsonSubTypes.Type(value = InArray.Mode.class, name = "Mode")
  })
  sealed interface InArray {
    record Move(int x) implements InArray {}

    record Stop() implements InArray {}

    enum Mode implements InArray {
      FAST
    }
  }

  @Test
  void wrapperObject() throws Exception {
    same(InObject.class, new InObject.Move(1), new InObject.Stop(), new InObject.Say("a"));
    assertThat(write(new InObject.Stop())).isEqualTo("{'Stop':{}}");
  }

  @Test
  void wrapperArray() throws Exception {
    same(InArray.class, new InArray.Move(1), new InArray.Stop(), InArray.Mode.FAST);
    assertThat(write(new InArray.Move(1))).isEqualTo("['Move',{'x':1}]");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Mixed.Move.class, name = "Move"),
    @JsonSubTypes.Type(value = Mixed.Say.class, name = "Say"),
    @JsonSubTypes.Type(value = Mixed.Mode.class, name = "Mode")
  })
  sealed interface Mixed {
    record Move(int x) implements Mixed {}

    record Say(@JsonValue String text) implements Mixed {}

    enum Mode implements Mixed {
      FAST
    }
  }

  @Test
  void propertyFallsBackToAnArrayForWhatIsNoObject() throws Exception {
    same(Mixed.class, new Mixed.Move(1), new Mixed.Say("a"), Mixed.Mode.FAST);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Defaulted.One.class)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Defaulted.One.class, name = "one"),
    @JsonSubTypes.Type(value = Defaulted.Two.class, name = "two")
  })
  sealed interface Defaulted {
    record One(int n) implements Defaulted {}

    record Two(int n) implements Defaulted {}
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = As.EXISTING_PROPERTY,
      property = "type",
      visible = true,
      defaultImpl = Caught.Other.class)
  @JsonSubTypes(@JsonSubTypes.Type(value = Caught.One.class, name = "one"))
  sealed interface Caught {
    record One(String type) implements Caught {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Other(@Nullable String type) implements Caught {}
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = As.WRAPPER_OBJECT,
      defaultImpl = Boxed.One.class)
  @JsonSubTypes(@JsonSubTypes.Type(value = Boxed.One.class, name = "one"))
  sealed interface Boxed {
    record One(int n) implements Boxed {}
  }

  @Test
  void defaultImplTakesMissingAndUnknownTags() throws Exception {
    Differential.PLAIN
        .agreeOn(Defaulted.class, new Defaulted.One(1), new Defaulted.Two(1))
        .readAlike(Defaulted.class, "{'n':1}", "{'type':'new','n':1}");
    Differential.PLAIN
        .agreeOn(Boxed.class, new Boxed.One(1))
        .readAlike(Boxed.class, "{'new':{'n':1}}");
  }

  @Test
  void defaultImplSeesAVisibleTag() throws Exception {
    Differential.PLAIN
        .agreeOn(Caught.class, new Caught.One("one"), new Caught.Other("new"))
        .readAlike(Caught.class, "{'type':'new','x':1}", "{'x':1}");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Made.class, name = "made"),
    @JsonSubTypes.Type(value = Bean.class, name = "bean")
  })
  abstract static sealed class Base {}

  static final class Made extends Base {
    final int n;
    final String secret;

    @JsonCreator
    Made(@JsonProperty("n") int n, @JsonProperty("secret") @Nullable String secret) {
      this.n = n;
      this.secret = secret;
    }

    public int getN() {
      return n;
    }
  }

  static final class Bean extends Base {
    private String name = "none";

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  @Test
  void classesAndBeansWriteNoMoreThanTheyShow() throws Exception {
    Differential.PLAIN
        .agreeOn(Base.class, new Made(1, "hidden"), new Bean())
        .readAlike(Base.class, "{'type':'bean'}");
  }

  sealed interface Foreign {
    record One(int n) implements Foreign {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
  interface ForeignMixIn {}

  @Test
  void typeInfoFromAMixInAndNamesFromTheMapper() throws Exception {
    Differential.of(
            mapper ->
                mapper
                    .addMixIn(Foreign.class, ForeignMixIn.class)
                    .registerSubtypes(new NamedType(Foreign.One.class, "uno")))
        .agreeOn(Foreign.class, new Foreign.One(1));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
  sealed interface ByClass {
    record One(int n) implements ByClass {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Unsealed.One.class, name = "one"))
  interface Unsealed {
    record One(int n) implements Unsealed {}
  }

  record Holder(
      Listed ours,
      ByClass byClass,
      Unsealed unsealed,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
          @JsonSubTypes(@JsonSubTypes.Type(value = Foreign.One.class, name = "one"))
          Foreign value) {}

  @Test
  void modesThatTheEngineDoesNotOfferGoToJackson() throws Exception {
    same(ByClass.class, new ByClass.One(1));
    same(Unsealed.class, new Unsealed.One(1));
    same(
        Holder.class,
        new Holder(
            new Listed.Dog("a"), new ByClass.One(1), new Unsealed.One(2), new Foreign.One(3)));
  }
}
