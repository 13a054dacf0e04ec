package dev.sealant.clients;

import static dev.sealant.clients.Exports.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Default;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.OneOf;
import dev.sealant.Open;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.examples.payments.Payment;
import dev.sealant.jackson.Sealant;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each script uses an export as a client would: what it must not compile is marked as an error. */
class LayoutsTypeScriptTest {
  @TempDir Path folder;

  @Tagged(naming = Naming.SNAKE_CASE, whenMissing = Job.Print.class)
  sealed interface Job {
    record Print(int pages) implements Job {}

    @Tag(value = "scan", aliases = "digitise")
    record Scan(int dpi) implements Job {}

    @Unknown
    record OtherJob(String tag, JsonNode json) implements Job {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  sealed interface Step {
    record Move(int x, int y) implements Step {}

    record Say(@JsonValue String text) implements Step {}

    record Rest() implements Step {}

    enum Gait implements Step {
      WALK,
      RUN
    }

    @Unknown
    record OtherStep(String tag, JsonNode json) implements Step {}
  }

  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  sealed interface Control {
    record Stop() implements Control {}

    @Tag(value = "seek", aliases = "go")
    record Seek(int to) implements Control {}

    @Unknown
    record OtherControl(String tag, JsonNode json) implements Control {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Segment {
    @Tag("L")
    record Line(int x, int y, Optional<String> label) implements Segment {}

    @Tag("Z")
    record Close() implements Segment {}

    @Unknown
    record OtherSegment(String tag, JsonNode json) implements Segment {}
  }

  @Tagged(key = "code")
  sealed interface Signal {
    @Tag(number = 1)
    record Hello() implements Signal {}

    @Tag(number = 2)
    record Bye() implements Signal {}

    @Unknown
    record OtherSignal(long code) implements Signal {}
  }

  @Tagged(key = "ok")
  sealed interface Outcome {
    @Tag(bool = true)
    record Done(int n) implements Outcome {}

    @Tag(bool = false)
    record Failed(String why) implements Outcome {}
  }

  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface Alert {
    record Ping() implements Alert {}

    @Tagged(key = "cause", naming = Naming.SNAKE_CASE)
    sealed interface Fault extends Alert {
      record Heat(int c) implements Fault {}

      record Jam() implements Fault {}
    }
  }

  sealed interface Part {
    record Bolt(int mm) implements Part {}

    sealed interface Soft extends Part {
      record Felt(String colour) implements Soft {}
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
  @JsonSubTypes(@JsonSubTypes.Type(value = Boxed.Crate.class, name = "crate"))
  sealed interface Boxed {
    record Crate(int kg) implements Boxed {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", defaultImpl = Pet.Cat.class)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Pet.Cat.class, name = "cat"),
    @JsonSubTypes.Type(value = Pet.Dog.class, name = "dog")
  })
  sealed interface Pet {
    record Cat(int lives) implements Pet {}

    record Dog(String name) implements Pet {}
  }

  record Everything(
      List<Job> jobs,
      List<Step> steps,
      List<Control> controls,
      List<Segment> segments,
      List<Signal> signals,
      List<Outcome> outcomes,
      List<Alert> alerts,
      List<Part> parts,
      List<Boxed> boxes,
      List<Pet> pets) {}

  @Test
  void whatConstructorsMakeIsWhatTheReaderTakes() throws Exception {
    String json = run("layouts", Exports.typeScript(Everything.class).toSource());

    assertThat(Sealant.validator(MAPPER, Everything.class).parse(json))
        .isEqualTo(
            new Everything(
                List.of(
                    new Job.Print(1),
                    new Job.Scan(72),
                    new Job.OtherJob("fold", MAPPER.readTree("{\"type\":\"fold\",\"angle\":9}"))),
                List.of(new Step.Move(1, 2), new Step.Say("hi"), new Step.Rest(), Step.Gait.RUN),
                List.of(new Control.Stop(), new Control.Seek(5)),
                List.of(
                    new Segment.Line(4, 7, Optional.empty()),
                    new Segment.Line(4, 7, Optional.of("a")),
                    new Segment.Close()),
                List.of(new Signal.Hello(), new Signal.Bye(), new Signal.OtherSignal(9)),
                List.of(new Outcome.Done(1), new Outcome.Failed("x")),
                List.of(new Alert.Ping(), new Alert.Fault.Heat(90), new Alert.Fault.Jam()),
                List.of(new Part.Bolt(4), new Part.Soft.Felt("red")),
                List.of(new Boxed.Crate(3)),
                List.of(new Pet.Cat(9), new Pet.Dog("Rex"))));
  }

  @Test
  void theOutputOfEveryLayoutCompiles() throws Exception {
    TsProject project =
        new TsProject(folder)
            .with("model.ts", Exports.typeScript(Everything.class).output().toSource());

    assertThat(project.compile("model.ts", TsProject.STRICTEST).text()).isEmpty();
  }

  @Test
  void paymentsAreMadeAndMatched() throws Exception {
    assertThat(run("payments", Exports.typeScript(Payment.class).toSource()))
        .isEqualTo("Card ending in 4242\n");
  }

  @Test
  void theManualShowsWhatIsExportedAndRun() throws Exception {
    String manual = Files.readString(TsProject.ROOT.resolve("docs/clients.md"));
    List<String> blocks =
        Pattern.compile("(?s)```ts\\n(.*?)```")
            .matcher(manual)
            .results()
            .map(m -> m.group(1))
            .toList();

    assertThat(Exports.typeScript(Payment.class).toSource() + TsProject.script("payments.ts"))
        .contains(blocks);
  }

  @Test
  void matchWithAMissingCaseDoesNotCompile() throws Exception {
    String complete = TsProject.script("payments.ts");
    TsProject.Outcome outcome =
        new TsProject(folder)
            .with("model.ts", Exports.typeScript(Payment.class).toSource())
            .withScript("payments.ts")
            .with("payments.ts", complete.replaceFirst("  BankTransfer: .*\n", ""))
            .compile("payments.ts", List.of("--strict", "--lib", "es2020"));

    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.text()).containsOnlyOnce("error").contains("'BankTransfer' is missing");
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Result<O, E> {
    record Ok<O, E>(@JsonValue O value) implements Result<O, E> {}

    record Err<O, E>(@JsonValue E error) implements Result<O, E> {}
  }

  sealed interface Tree<T> {
    record Leaf<T>(T value) implements Tree<T> {}

    record Branch<U>(Tree<U> left, Tree<U> right) implements Tree<U> {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface OneOrMany<T> {
    record One<T>(@JsonValue T value) implements OneOrMany<T> {}

    record Many<T>(@JsonValue List<T> values) implements OneOrMany<T> {}
  }

  record Box<T>(T item) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Pair<T>(T first, T second) {}

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Nest {
    record Tip(@JsonValue int value) implements Nest {}

    record Fork(@JsonValue Pair<Nest> pair) implements Nest {}
  }

  record Shelf(
      Box<String> plain,
      Box<Optional<String>> optional,
      OneOrMany<String> names,
      Pair<Integer> pair,
      Nest nest) {}

  @Test
  void genericsStayGeneric() throws Exception {
    TypeReference<Result<Tree<Part>, String>> type = new TypeReference<>() {};

    String json = run("generics", Exports.typeScript(type.getType(), Shelf.class).toSource());

    Tree<Part> leaf = new Tree.Leaf<>(new Part.Bolt(4));
    assertThat(Sealant.validator(MAPPER, type).parse(json))
        .isEqualTo(new Result.Ok<>(new Tree.Branch<>(leaf, leaf)));
  }

  enum Zone {
    @Tag(value = "10", aliases = "north")
    NORTH,
    @Tag("20")
    SOUTH
  }

  enum Level {
    @Tag(number = 1)
    LOW,
    @Unknown
    @Tag(number = 0)
    OTHER
  }

  record Site(
      Zone zone,
      Open<Zone> next,
      Level level,
      @OneOf("region") String region,
      @JsonAlias("title") String name,
      Optional<String> note,
      @Default("[]") List<String> labels,
      Map<Zone, Integer> stock,
      Map<Integer, String> floors,
      @JsonProperty(required = true) @Nullable String owner) {}

  record Bag(int size, @JsonAnySetter Map<String, String> extra) {}

  @Test
  void inputAllowsWhatTheReaderDoesAndOutputPromisesMore() throws Exception {
    var export = Exports.typeScript(Site.class, Bag.class);
    new TsProject(folder).with("output.ts", export.output().toSource());

    String json = run("fields", export.toSource());

    assertThat(Sealant.validator(MAPPER, Site.class).check(json).issues()).isEmpty();
  }

  private String run(String script, String model) throws Exception {
    return new TsProject(folder)
        .with("model.ts", model)
        .withScript(script + ".ts")
        .run(script + ".ts");
  }
}
