package dev.sealant.examples.stored;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.sealant.CustomScalar;
import dev.sealant.Epoch;
import dev.sealant.Exact;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Stringified;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The models of 0.2.0's golden documents. Like those, they must never change. */
final class StoredForms {
  static final CustomScalar<Serial> SERIAL =
      CustomScalar.string(
          Serial.class,
          text -> new Serial(Integer.parseInt(text.substring(1))),
          serial -> "#" + serial.number());

  private StoredForms() {}

  sealed interface Event {
    @Tag("paid")
    record Paid(int cents) implements Event {}

    @Tag(prefix = "invoice.")
    record Invoice(String type, String number) implements Event {}

    @Unknown
    record Other(String type, OptionalInt tries, Map<String, Object> json) implements Event {}
  }

  @Tagged(key = "op", layout = Layout.ADJACENT, content = "data")
  sealed interface Change {
    record Put(int x) implements Change {}

    record Clear() implements Change {}
  }

  record Envelope(
      int id,
      @JsonUnwrapped Change change,
      @JsonUnwrapped(prefix = "then_") Optional<Change> then) {}

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Keyed {
    record Put(int x) implements Keyed {}

    record Clear() implements Keyed {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Place {
    record Room(int room) implements Place {}

    record Point(int lat, int lon) implements Place {}
  }

  @Tagged(key = "state")
  sealed interface State {
    record Open(int since) implements State {}

    record Shut() implements State {}
  }

  record Flattened(
      @JsonUnwrapped State state, @JsonUnwrapped Keyed keyed, @JsonUnwrapped Place place) {}

  interface Cargo {}

  record Crate(int kilos) implements Cargo {}

  record Beside(
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          @JsonSubTypes(@JsonSubTypes.Type(value = Crate.class, name = "crate"))
          Cargo cargo,
      Status status) {}

  @Tagged(layout = Layout.DETACHED, naming = Naming.SNAKE_CASE)
  sealed interface Detached {
    record PullRequest(int number) implements Detached {}

    record Ping() implements Detached {}
  }

  @Tagged(naming = Naming.SNAKE_CASE)
  enum Status {
    REQUIRES_ACTION
  }

  record Serial(int number) {}

  record Formats(
      @Epoch(ChronoUnit.SECONDS) Instant seconds,
      List<@Epoch(ChronoUnit.MILLIS) Instant> millis,
      @Epoch(ChronoUnit.NANOS) @JsonFormat(shape = JsonFormat.Shape.STRING) Instant nanos,
      @JsonFormat(shape = JsonFormat.Shape.STRING) long count,
      @JsonFormat(shape = JsonFormat.Shape.STRING) BigDecimal price,
      @Stringified Change inner,
      Status status,
      Map<Serial, Serial> serials) {}

  @Exact
  record Fixed(
      @JsonProperty("full_name") Optional<String> fullName,
      Optional<Optional<Integer>> age,
      @JsonAnySetter Map<String, Object> extra) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "pet")
  @JsonSubTypes(@JsonSubTypes.Type(Dog.class))
  interface Pet {}

  @JsonTypeName("dog")
  static final class Dog implements Pet {
    public @Nullable String name;
    public int legs = 4;

    static Dog named(@Nullable String name) {
      Dog dog = new Dog();
      dog.name = name;
      return dog;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Dog dog && Objects.equals(name, dog.name) && legs == dog.legs;
    }

    @Override
    public int hashCode() {
      return Objects.hash(name, legs);
    }
  }

  record Beans(State state, List<Pet> pets) {}
}
