package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import dev.sealant.jackson.suite.Job.Scan;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A variant's type variables are solved from its {@code implements} clause. */
class GenericsTest {
  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Result<O, E> {}

  record Ok<O, E>(@JsonValue O value) implements Result<O, E> {}

  record Err<E, O>(@JsonValue E error) implements Result<O, E> {}

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Tree<T> {}

  record Leaf<T>(@JsonValue T value) implements Tree<T> {}

  record Branch<T>(Tree<T> left, Tree<T> right) implements Tree<T> {}

  sealed interface Term<T> {}

  record Count(int n) implements Term<Integer> {}

  record Word(String text) implements Term<String> {}

  record Several<T>(List<T> items) implements Term<List<T>> {}

  @SuppressWarnings("ArrayRecordComponent") // A generic array is one of the cases.
  record Page<T>(List<T> items, T[] rest, Map<String, ? extends T> named) {}

  private static final TypeReference<Result<Tree<Job>, String>> RESULT = new TypeReference<>() {};

  @Test
  void argumentsReachTheVariants() {
    roundTrip(RESULT, "{'Ok':{'Leaf':{'type':'scan','dpi':1}}}", new Ok<>(new Leaf<>(new Scan(1))));
    roundTrip(RESULT, "{'Err':'why'}", new Err<>("why"));
    assertThat(check(RESULT, "{'Err':5}")).hasOnlyIssue("/Err", WRONG_TYPE);
    assertThat(
            check(RESULT, "{'Ok':{'Branch':{'left':{'Leaf':{'type':'scan'}},'right':{'Leaf':1}}}}"))
        .hasIssues("/Ok/Branch/left/Leaf/dpi missing_field", "/Ok/Branch/right/Leaf wrong_type");
  }

  @Test
  void erasedValueIsWrittenAlike() throws Exception {
    assertThat(write(new Ok<>(new Branch<>(new Leaf<>(new Scan(1)), new Leaf<>(new Scan(2))))))
        .isEqualTo(
            "{'Ok':{'Branch':{'left':{'Leaf':{'type':'scan','dpi':1}},'right':{'Leaf':{'type':'scan','dpi':2}}}}}");
  }

  @Test
  void variantThatCannotBeSuchAValueIsRefused() {
    TypeReference<Term<String>> words = new TypeReference<>() {};
    roundTrip(words, "{'type':'Word','text':'a'}", new Word("a"));
    assertThat(check(words, "{'type':'Count','n':1}"))
        .hasOnlyIssue("/type", UNKNOWN_TAG)
        .expecting("Word");
    roundTrip(
        new TypeReference<Term<List<Long>>>() {},
        "{'type':'Several','items':[1]}",
        new Several<>(List.of(1L)));
  }

  @Test
  void wildcardTakesEveryVariant() {
    roundTrip(new TypeReference<Term<?>>() {}, "{'type':'Count','n':1}", new Count(1));
    roundTrip(Term.class, "{'type':'Several','items':['a']}", new Several<>(List.of("a")));
  }

  @Test
  void genericRecordIsOwnedByItsArgument() {
    assertThat(check(new TypeReference<Page<Job>>() {}, "{'items':[1],'rest':[2],'named':{'k':3}}"))
        .hasIssues("/items/0 wrong_type", "/rest/0 wrong_type", "/named/k wrong_type");
    assertThat(
            check(
                new TypeReference<Page<Job>>() {},
                "{'items':[],'rest':[{'type':'scan','dpi':1}],'named':{}}"))
        .isWrittenAs("{'items':[],'rest':[{'type':'scan','dpi':1}],'named':{}}");
  }
}
