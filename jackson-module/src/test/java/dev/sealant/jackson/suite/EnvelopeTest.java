package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.DUPLICATE_FIELD;
import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_FIELD;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.assertFaulty;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.DeserializationFeature;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** {@code {"id":7,"type":"A","a":1}}: a union that shares its parent's object. */
class EnvelopeTest {
  sealed interface P {}

  record A(@Min(0) int a) implements P {}

  record B(String amount, Optional<D> inner) implements P {}

  record D(@Min(0) int id, @JsonUnwrapped P p) {}

  record OnlyA(int id, @JsonUnwrapped A p) {}

  @Test
  void unionIsFlattenedIntoItsParent() {
    roundTrip(D.class, "{'id':0,'type':'A','a':0}", new D(0, new A(0)));
    roundTrip(
        D.class,
        "{'id':1,'type':'B','amount':'x','inner':{'id':2,'type':'A','a':3}}",
        new D(1, new B("x", Optional.of(new D(2, new A(3))))));
  }

  @Test
  void oneVariantIsFlattenedWithItsTag() {
    roundTrip(OnlyA.class, "{'id':0,'type':'A','a':0}", new OnlyA(0, new A(0)));
    assertThat(check(OnlyA.class, "{'id':0,'type':'B','a':0}")).hasOnlyIssue("/type", UNKNOWN_TAG);
  }

  @Test
  void envelopeAndVariantBothReportTheirIssues() {
    assertThat(check(D.class, "{'id':-1,'type':'A','a':-1}"))
        .hasIssues("/id constraint", "/a constraint");
    assertThat(check(D.class, "{'a':-1,'type':'A','id':-1}"))
        .hasIssues("/a constraint", "/id constraint");
    assertThat(check(D.class, "{'id':-1,'type':'C','c':1}"))
        .hasIssues("/id constraint", "/type unknown_tag");
    assertThat(check(D.class, "{'id':1,'a':1}")).hasOnlyIssue("/type", MISSING_TAG);
    assertThat(check(D.class, "{'id':1,'id':1,'type':'A','a':1}"))
        .hasOnlyIssue("/id", DUPLICATE_FIELD);
    assertThat(check(D.class, "[]")).hasOnlyIssue("", WRONG_TYPE);
  }

  @Test
  void keyOfNoOneOrOfAnotherVariantIsUnknown() {
    assertThat(check(D.class, "{'id':1,'type':'A','a':1,'zzz':1}"))
        .hasOnlyIssue("/zzz", UNKNOWN_FIELD);
    assertThat(check(D.class, "{'id':1,'type':'A','a':1,'amount':'x'}"))
        .hasOnlyIssue("/amount", UNKNOWN_FIELD);
  }

  @Test
  void misspeltKeyOfTheVariantIsOneIssue() {
    String json = "{'id':1,'type':'B','amuont':'x'}";
    assertThat(check(D.class, json)).hasOnlyIssue("/amount", MISSING_FIELD).saying("amuont");
    assertThat(lenient().check(D.class, json))
        .hasOnlyIssue("/amount", MISSING_FIELD)
        .saying("amuont");
  }

  private static Setup lenient() {
    return Cases.with(mapper -> mapper.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  record Tolerant(int id, @JsonUnwrapped P p) {}

  @Test
  void envelopeThatSkipsUnknownKeysSkipsThemForItsVariantsToo() {
    String json = "{'id':1,'type':'A','a':1,'amount':5,'zzz':[1]}";
    assertThat(check(Tolerant.class, json)).hasValue(new Tolerant(1, new A(1)));
    assertThat(lenient().check(D.class, json)).hasValue(new D(1, new A(1)));
  }

  @Tagged(layout = Layout.ADJACENT, key = "event", content = "data")
  sealed interface Hook {
    record Paid(@Positive long cents) implements Hook {}

    record Ping() implements Hook {}

    @Unknown
    record Other(String tag, Map<String, Object> json) implements Hook {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Step {
    record Move(int x) implements Step {}

    record Stop() implements Step {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Reply {
    record Done(int result) implements Reply {}

    record Failed(String error, Optional<Integer> code) implements Reply {}
  }

  record Delivery(String id, @JsonUnwrapped Hook hook) {}

  record Timed(@JsonUnwrapped Step step, int at) {}

  record Response(int id, @JsonUnwrapped Reply reply) {}

  @Test
  void adjacentUnionPutsItsTagAndContentInTheEnvelope() {
    roundTrip(
        Delivery.class,
        "{'id':'e','event':'Paid','data':{'cents':5}}",
        new Delivery("e", new Hook.Paid(5)));
    roundTrip(Delivery.class, "{'id':'e','event':'Ping'}", new Delivery("e", new Hook.Ping()));
    assertThat(check(Delivery.class, "{'event':'Paid','data':{'cents':0}}"))
        .hasIssues("/data/cents constraint", "/id missing_field");
  }

  @Test
  void unknownVariantKeepsAllThatIsNotTheEnvelopes() {
    roundTrip(
        Delivery.class,
        "{'id':'e','event':'New','data':[1],'more':true}",
        new Delivery(
            "e", new Hook.Other("New", Map.of("event", "New", "data", List.of(1), "more", true))));
    assertThat(check(Delivery.class, "{'id':'e','event':'Ping','more':true}"))
        .hasOnlyIssue("/more", UNKNOWN_FIELD);
    assertThatThrownBy(
            () -> write(new Delivery("e", new Hook.Other("New", Map.of("event", "New", "id", 1)))))
        .hasMessageContaining("has the key \"id\", which its envelope has too");
  }

  @Test
  void externalTagIsAKeyOfTheEnvelope() {
    roundTrip(Timed.class, "{'Move':{'x':1},'at':2}", new Timed(new Step.Move(1), 2));
    roundTrip(Timed.class, "{'Stop':{},'at':2}", new Timed(new Step.Stop(), 2));
    assertThat(check(Timed.class, "{'at':2}")).hasOnlyIssue("", MISSING_TAG);
    assertThat(check(Timed.class, "{'at':2,'Mvoe':{'x':1}}"))
        .hasOnlyIssue("/Mvoe", UNKNOWN_TAG)
        .suggesting("Move");
    assertThat(check(Timed.class, "{'at':2,'Stop':{},'Move':{'x':1}}")).hasIssues(" wrong_type");
  }

  @Test
  void untaggedVariantIsTheOneThatFits() {
    roundTrip(Response.class, "{'id':1,'result':2}", new Response(1, new Reply.Done(2)));
    roundTrip(
        Response.class,
        "{'id':1,'error':'no'}",
        new Response(1, new Reply.Failed("no", Optional.empty())));
    assertThat(check(Response.class, "{'id':1,'error':5}")).hasOnlyIssue("/error", WRONG_TYPE);
    assertThat(check(Response.class, "{'id':1,'error':'no','result':2}"))
        .hasOnlyIssue("/error", UNKNOWN_FIELD);
  }

  record Two(@JsonUnwrapped P p, int id, @JsonUnwrapped Hook hook) {}

  record Transfer(@JsonUnwrapped(prefix = "from_") P from, @JsonUnwrapped(prefix = "to_") P to) {}

  @Test
  void twoUnionsShareOneParent() {
    roundTrip(
        Two.class,
        "{'type':'A','a':1,'id':2,'event':'Ping'}",
        new Two(new A(1), 2, new Hook.Ping()));
    assertThat(check(Two.class, "{'type':'A','a':-1,'id':2,'event':'Paid','data':{}}"))
        .hasIssues("/a constraint", "/data/cents missing_field");
    roundTrip(
        Transfer.class,
        "{'from_type':'A','from_a':1,'to_type':'A','to_a':2}",
        new Transfer(new A(1), new A(2)));
  }

  record Maybe(int id, @JsonUnwrapped Optional<P> p, @JsonUnwrapped @Nullable Step step) {}

  @Test
  void optionalUnionIsEmptyWithNoneOfItsKeys() {
    roundTrip(Maybe.class, "{'id':1}", new Maybe(1, Optional.empty(), null));
    roundTrip(
        Maybe.class,
        "{'id':1,'type':'A','a':1,'Stop':{}}",
        new Maybe(1, Optional.of(new A(1)), new Step.Stop()));
    assertThat(check(Maybe.class, "{'id':1,'a':1}")).hasOnlyIssue("/type", MISSING_TAG);
  }

  record Extended(@JsonUnwrapped Hook hook, @JsonAnySetter Map<String, Integer> others) {}

  @Test
  void envelopesExtrasTakeTheKeysThatNoOneDeclares() {
    assertThat(check(Extended.class, "{'event':'Ping','n':1}"))
        .hasValue(new Extended(new Hook.Ping(), Map.of("n", 1)));
    assertThat(check(Extended.class, "{'event':'Ping','n':'1'}")).hasOnlyIssue("/n", WRONG_TYPE);
  }

  @Tagged(key = "kind")
  sealed interface Message {
    record Callback(String team, @JsonUnwrapped P p) implements Message {}

    record Hello() implements Message {}
  }

  @Test
  void variantCanBeAnEnvelope() {
    roundTrip(
        Message.class,
        "{'kind':'Callback','team':'t','type':'A','a':1}",
        new Message.Callback("t", new A(1)));
  }

  record Seeing(String type, @JsonUnwrapped P p) {}

  @Test
  void envelopeMayHaveAComponentForTheTag() {
    roundTrip(Seeing.class, "{'type':'A','a':1}", new Seeing("A", new A(1)));
    assertThatThrownBy(() -> write(new Seeing("B", new A(1))))
        .hasMessageContaining(
            "its \"type\" is \"B\", but the variant that it holds has the tag \"A\"");
  }

  record Order(
      @Size(min = 3) String id,
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          @JsonSubTypes({
            @JsonSubTypes.Type(value = A.class, name = "a"),
            @JsonSubTypes.Type(value = B.class, name = "b")
          })
          P payload) {}

  @Test
  void externalPropertyIsCheckedInFull() {
    roundTrip(Order.class, "{'id':'abc','payload':{'a':1},'kind':'a'}", new Order("abc", new A(1)));
    roundTrip(Order.class, "{'id':'abc','payload':null}", new Order("abc", null));
    assertThat(check(Order.class, "{'id':'x','payload':{'a':-1},'kind':'a'}"))
        .hasIssues("/id constraint", "/payload/a constraint");
    assertThat(check(Order.class, "{'id':'abc','payload':{'a':1}}"))
        .hasOnlyIssue("/kind", MISSING_TAG);
    assertThat(check(Order.class, "{'id':'abc','kind':'a'}"))
        .hasOnlyIssue("/payload", MISSING_FIELD);
  }

  record Change(
      String kind,
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.SIMPLE_NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          P before,
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.SIMPLE_NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          P after) {}

  @Test
  void oneExternalTagServesSeveralProperties() {
    Change change = new Change("A", new A(1), new A(2));
    roundTrip(Change.class, "{'kind':'A','before':{'a':1},'after':{'a':2}}", change);
    assertThat(check(Change.class, "{'kind':'A','before':null}"))
        .hasOnlyIssue("/after", MISSING_FIELD);
    // This is how Jackson alone writes it.
    assertThat(
            check(
                Change.class,
                "{'kind':'A','before':{'a':1},'kind':'A','after':{'a':2},'kind':'A'}"))
        .hasValue(change);
  }

  record Clash(String amount, @JsonUnwrapped P p) {}

  record Twice(@JsonUnwrapped P first, @JsonUnwrapped P second) {}

  @Tagged(layout = Layout.TUPLE)
  sealed interface Listed {
    record Item(int n) implements Listed {}
  }

  record FlatTuple(@JsonUnwrapped Listed listed) {}

  record FlatEnvelope(@JsonUnwrapped Message message) {}

  @Test
  void whatCannotShareAnObjectIsADeclarationError() {
    assertFaulty(
        Clash.class, "the key \"amount\" is used twice, by the envelope and by the flattened p");
    assertFaulty(Twice.class, "the key \"a\" is used twice", "prefix");
    assertFaulty(FlatTuple.class, "cannot flatten Listed", "TUPLE");
    assertFaulty(FlatEnvelope.class, "Callback flattens a union itself");
  }
}
