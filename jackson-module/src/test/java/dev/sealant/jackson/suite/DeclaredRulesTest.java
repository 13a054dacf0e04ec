package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.CONSTRAINT;
import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.sealant.Default;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.Layout;
import dev.sealant.OneOf;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import dev.sealant.jackson.version.ViaDeserializer;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Nothing declared is skipped, whichever of Jackson's features stands beside it. */
class DeclaredRulesTest {
  private static final Setup REGIONS =
      Cases.with(SealantModule.builder().keySet("r", KeySet.of("eu", "us")));

  record X(
      @Positive int n,
      @OneOf("r") String region,
      @Default("7") int d,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> s) {}

  @Test
  void aSetterAnnotationLeavesItsSiblingsChecked() {
    assertThat(REGIONS.check(X.class, "{'n':-5,'region':'moon'}"))
        .hasIssues("/n constraint", "/region unknown_value");
    assertThat(REGIONS.check(X.class, "{'n':'5','region':'eu','s':null}"))
        .hasValue(new X(5, "eu", 7, List.of()));
    assertThat(REGIONS.check(X.class, "{'n':5}")).hasValue(new X(5, null, 7, List.of()));
    assertThat(REGIONS.check(X.class, "{}")).hasOnlyIssue("/n", MISSING_FIELD);
  }

  record W(@Size(min = 2) String code) {}

  sealed interface Flat {}

  record A(@Positive int n, @JsonUnwrapped @Nullable W w) implements Flat {}

  record B(@Positive int n, @JsonUnwrapped Optional<W> w) implements Flat {}

  @Test
  void aPartThatMayBeAbsentIsCheckedWithItsParent() {
    assertThat(check(Flat.class, "{'type':'A','n':-1,'code':'x'}"))
        .hasIssues("/n constraint", "/code constraint");
    assertThat(check(Flat.class, "{'type':'B','n':-1,'code':'x'}"))
        .hasIssues("/n constraint", "/code constraint");
    roundTrip(Flat.class, "{'type':'A','n':1,'code':'xy'}", new A(1, new W("xy")));
    Setup strict = Cases.with(SealantModule.builder().strict(true));
    assertThat(strict.check(Flat.class, strict.write(Flat.class, new A(1, null)))).isValid();
    assertThat(check(Flat.class, "{'type':'B','n':1,'code':'xy'}"))
        .hasValue(new B(1, Optional.of(new W("xy"))));
  }

  static final class Trimmed extends ViaDeserializer<String, String> {
    Trimmed() {
      super(String.class, String::trim);
    }
  }

  sealed interface Inside {}

  record Ignoring(@JsonIgnoreProperties("x") W w) implements Inside {}

  record Using(@JsonDeserialize(contentUsing = Trimmed.class) List<@Size(min = 2) String> all)
      implements Inside {}

  record Single(@JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<W> all)
      implements Inside {}

  record Listed(@JsonDeserialize(using = Trimmed.class) @OneOf("r") String region) {}

  @Test
  void whatJacksonBindsIsCheckedOnItsResult() {
    assertThat(check(Inside.class, "{'type':'Ignoring','w':{'x':1,'code':'a'}}"))
        .hasOnlyIssue("/w/code", CONSTRAINT);
    assertThat(check(Inside.class, "{'type':'Using','all':['ab',' a ','b']}"))
        .hasIssues("/all/1 constraint", "/all/2 constraint");
    assertThat(check(Inside.class, "{'type':'Single','all':{'code':'a'}}"))
        .hasOnlyIssue("/all/0/code", CONSTRAINT);
    assertThat(check(Inside.class, "{'type':'Single','all':{'code':'ab'}}"))
        .hasValue(new Single(List.of(new W("ab"))));
    assertThat(REGIONS.check(Listed.class, "{'region':' eu '}")).hasValue(new Listed("eu"));
    assertThat(REGIONS.check(Listed.class, "{'region':' ue '}"))
        .hasOnlyIssue("/region", UNKNOWN_VALUE);
  }

  sealed interface Made {}

  static final class Bean implements Made {
    @NotNull public String name;

    @Size(min = 2)
    public String code;

    public List<@Positive Integer> counts;
  }

  record Delegated(@Size(min = 2) String code) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Delegated of(List<String> parts) {
      return new Delegated(String.join("", parts));
    }
  }

  record Renamed(@Size(min = 2) String code) implements Made {
    @JsonCreator
    static Renamed of(@JsonProperty("code") String text) {
      return new Renamed(text);
    }
  }

  record Computed(@Size(min = 2) String code) implements Made {
    @JsonCreator
    static Computed of(@JsonProperty("letter") char letter, @JsonProperty("times") int times) {
      return new Computed(String.valueOf(letter).repeat(times));
    }
  }

  @Test
  void aBeanVariantHasEveryIssue() {
    assertThat(check(Made.class, "{'type':'Bean','code':'x','counts':[1,0]}"))
        .hasIssues("/code constraint", "/counts/1 constraint", "/name missing_field");
  }

  @Test
  void aCreatorDoesNotHideItsComponentsRules() {
    assertThat(validate(Delegated.class, "['a']")).hasOnlyIssue("/code", CONSTRAINT);
    assertThat(validate(Delegated.class, "['a','b']")).hasValue(new Delegated("ab"));
    assertThat(check(Made.class, "{'type':'Renamed','code':'a'}"))
        .hasOnlyIssue("/code", CONSTRAINT);
    assertThat(check(Made.class, "{'type':'Computed','letter':'a','times':1}"))
        .hasOnlyIssue("/code", CONSTRAINT);
    assertThat(check(Made.class, "{'type':'Computed','letter':'a','times':2}"))
        .hasValue(new Computed("aa"));
  }

  enum E {
    ONE;

    @JsonCreator
    static @Nullable E of(String key) {
      return key.equalsIgnoreCase("one") ? ONE : null;
    }
  }

  record Nulled(
      @NotNull E e,
      Date d,
      List<E> list,
      Map<String, Date> map,
      @Nullable E may,
      Optional<Date> none) {}

  @Test
  void aValueThatTheMapperMakesNullIsAnIssue() {
    assertThat(
            validate(
                Nulled.class,
                "{'e':'x','d':'','list':['one','x'],'map':{'k':''},'may':'x','none':''}"))
        .hasIssues("/e wrong_type", "/d wrong_type", "/list/1 wrong_type", "/map/k wrong_type")
        .saying("read as null");
  }

  interface Named {
    @Size(min = 1)
    String getName();
  }

  static final class Person implements Named {
    private String name;

    @Override
    @Size(max = 3)
    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  @Test
  void rulesOnAnInterfaceAndOnItsClassBothHold() {
    assertThat(validate(Person.class, "{'name':''}")).hasOnlyIssue("/name", CONSTRAINT);
    assertThat(validate(Person.class, "{'name':'four'}")).hasOnlyIssue("/name", CONSTRAINT);
    assertThat(validate(Person.class, "{'name':'two'}")).isValid();
  }

  record Unread(
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) @Default("5") int shown,
      @JsonIgnore @Default("[\"a\"]") List<String> hidden) {}

  @Test
  void aComponentThatIsNotReadHasItsDefault() {
    roundTrip(Unread.class, "{'shown':5}", new Unread(5, List.of("a")));
    assertThat(check(Unread.class, "{}")).hasValue(new Unread(5, List.of("a")));
    assertThat(check(Unread.class, "{'shown':{},'hidden':9}"))
        .hasValue(new Unread(5, List.of("a")));
  }

  record Injected(@JacksonInject("who") String user, @Positive int n, @Default("7") int d) {}

  @Test
  void anInjectedValueLeavesItsSiblingsChecked() {
    Setup setup =
        Cases.with(
            builder -> builder.injectableValues(new InjectableValues.Std().addValue("who", "ada")));
    assertThat(setup.check(Injected.class, "{'n':1}")).hasValue(new Injected("ada", 1, 7));
    assertThat(setup.check(Injected.class, "{'n':0}")).hasOnlyIssue("/n", CONSTRAINT);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  @JsonSubTypes({@JsonSubTypes.Type(Card.class), @JsonSubTypes.Type(Bank.class)})
  sealed interface Paid {}

  static final class Card implements Paid {
    public String pan;
  }

  static final class Bank implements Paid {
    public String iban;
  }

  @Test
  void deductionAmongBeansGoesByTheirKeys() {
    Setup tolerant =
        Cases.with(builder -> builder.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));
    assertThat(tolerant.check(Paid.class, "{'iban':'x','more':1}")).isWrittenAs("{'iban':'x'}");
    assertThat(tolerant.check(Paid.class, "{'pan':'x'}")).isWrittenAs("{'pan':'x'}");
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Amount {}

  record I(@JsonValue long whole) implements Amount {}

  record D(@JsonValue double real) implements Amount {}

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Either {
    @Tagged
    sealed interface Old extends Either {
      @Tag("ping")
      record Ping(int n) implements Old {}

      record Only(int n) implements Old {}
    }

    @Tagged
    sealed interface New extends Either {
      @Tag("ping")
      record Pong(int n) implements New {}
    }
  }

  @Test
  void untaggedVariantsThatShareValuesAreNamedInAWarning() {
    assertThat(Warnings.atFirstUse(Amount.class))
        .singleElement()
        .asString()
        .contains("I comes first", "D reads back");
    assertThat(Warnings.atFirstUse(Either.class))
        .singleElement()
        .asString()
        .contains("Old comes first", "New reads back");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  sealed interface Anything {}

  @Tagged
  sealed interface Signal extends Anything {}

  record Go(int speed) implements Signal {}

  @Test
  void aTaggedUnionKeepsItsTagUnderAParentWithNone() {
    roundTrip(Signal.class, "{'type':'Go','speed':1}", new Go(1));
    roundTrip(Go.class, "{'type':'Go','speed':1}", new Go(1));
    // As 0.1.0 wrote it.
    assertThat(check(Go.class, "{'speed':1}")).hasValue(new Go(1));
  }

  static final class Wrapper extends DelegatingDeserializer {
    private static final long serialVersionUID = 1L;

    Wrapper(JsonDeserializer<?> inner) {
      super(inner);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> inner) {
      return new Wrapper(inner);
    }
  }

  static final class Wrapping extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> own) {
      return Made.class.isAssignableFrom(bean.getBeanClass()) && bean.getBeanClass() != Made.class
          ? new Wrapper(own)
          : own;
    }
  }

  @Test
  void aVariantThatAModifierWrapsIsReadWithItsTag() {
    SimpleModule wrapping = new SimpleModule("wrapping").setDeserializerModifier(new Wrapping());
    for (Setup setup :
        List.of(
            new Setup(
                Jacksons.builder().addModule(wrapping).addModule(new SealantModule()).build()),
            new Setup(
                Jacksons.builder().addModule(new SealantModule()).addModule(wrapping).build()))) {
      assertThat(setup.check(Made.class, "{'type':'Renamed','code':'ab'}"))
          .hasValue(new Renamed("ab"));
      assertThat(setup.check(Renamed.class, "{'type':'Renamed','code':'ab'}"))
          .hasValue(new Renamed("ab"));
      assertThat(setup.check(Made.class, "{'type':'Bean','name':'n'}")).isValid();
      assertThat(setup.check(Bean.class, "{'type':'Bean','name':'n','code':'x'}"))
          .hasOnlyIssue("/code", CONSTRAINT);
    }
  }

  sealed interface Stored {}

  record Saved(int id) implements Stored {
    public String getType() {
      return "saved";
    }
  }

  @Test
  void aGetterWithTheTagsKeyIsNamedWithTheCure() {
    assertThatThrownBy(() -> Cases.write(new Saved(1)))
        .hasMessageContainingAll("getter for \"type\"", "@JsonIgnore", "\"saved\"");
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  static final class Node {
    @Positive public int n;

    @Default("3")
    public int d;

    public Node next;
  }

  @Test
  void aCycleThatJacksonMakesIsCheckedOnce() {
    JsonValidator<Node> nodes = Sealant.validator(Cases.DEFAULT.mapper(), Node.class);
    assertThat(nodes.check(Cases.json("{'@id':1,'n':1,'next':{'@id':2,'n':0,'next':1}}")).issues())
        .extracting(Issue::pointer)
        .containsExactly("/next/n");
  }

  @Test
  void aDefaultThatCannotBeFilledInIsWarnedOfAndExplained() {
    assertThat(Warnings.atFirstUse(Node.class))
        .singleElement()
        .asString()
        .contains("@Default on Node.d", "Jackson reads Node");
    assertThat(Sealant.explain(Cases.DEFAULT.mapper(), Node.class))
        .hasToString(
            """
            Node  Jackson  it has @JsonIdentityInfo
              not enforced: @Default on Node.d, because Jackson reads Node here.
            """);
  }
}
