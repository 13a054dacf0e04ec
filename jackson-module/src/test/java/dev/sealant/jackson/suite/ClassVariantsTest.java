package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Variants that are plain classes, bound through their constructors or as beans. */
class ClassVariantsTest {
  abstract static sealed class Animal {
    final String name;

    Animal(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }
  }

  static final class Dog extends Animal {
    final int tricks;
    final @Nullable String owner;

    Dog(String name, @Min(0) int tricks, @Nullable String owner) {
      super(name);
      this.tricks = tricks;
      this.owner = owner;
    }
  }

  static final class Fish extends Animal {
    Fish(String name) {
      super(name);
    }
  }

  sealed interface Signal {}

  static final class Silence implements Signal {}

  static final class Tone implements Signal {
    public int hertz;
  }

  static sealed class Note {
    public final String text;

    Note(String text) {
      this.text = text;
    }
  }

  static final class Reminder extends Note {
    public final int days;

    Reminder(String text, int days) {
      super(text);
      this.days = days;
    }
  }

  @Test
  void finalClassIsBoundByItsParametersNames() {
    roundTrip(
        Animal.class,
        "{'type':'Dog','name':'Rex','tricks':2,'owner':null}",
        new Dog("Rex", 2, null));
    roundTrip(Animal.class, "{'type':'Fish','name':'Bo'}", new Fish("Bo"));
    assertThat(check(Animal.class, "{'type':'Dog','tricks':-1}"))
        .hasIssues("/tricks constraint", "/name missing_field");
  }

  @Test
  void classWithoutStateIsItsTag() {
    roundTrip(Signal.class, "{'type':'Silence'}", new Silence());
  }

  @Test
  void beanIsBoundByJacksonAndTaggedByTheModule() {
    Tone tone = new Tone();
    tone.hertz = 440;
    roundTrip(Signal.class, "{'type':'Tone','hertz':440}", tone);
    assertThat(check(Signal.class, "{'type':'Tone','hertz':[]}"))
        .hasOnlyIssue("/hertz", WRONG_TYPE);
  }

  @Test
  void concreteSealedClassIsItsOwnVariant() {
    roundTrip(Note.class, "{'type':'Reminder','text':'a','days':1}", new Reminder("a", 1));
    roundTrip(Note.class, "{'type':'Note','text':'a'}", new Note("a"));
  }
}
