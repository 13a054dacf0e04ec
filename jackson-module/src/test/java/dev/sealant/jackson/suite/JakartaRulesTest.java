package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.CONSTRAINT;
import static dev.sealant.Issue.Code.DUPLICATE_FIELD;
import static dev.sealant.Issue.Code.LIMIT;
import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.sealant.Issue;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import jakarta.validation.Constraint;
import jakarta.validation.GroupSequence;
import jakarta.validation.OverridesAttribute;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Jakarta's constraints as the specification has them: composed, repeated, and on every type. */
class JakartaRulesTest {
  interface Later {}

  record Amounts(
      @DecimalMin("1.5") @Nullable String a,
      @Digits(integer = 1, fraction = 1) @Nullable String b,
      @Min(2) @Nullable String c,
      @Min(2) @Nullable Number d) {}

  private static Outcome read(Class<?> type, String json) {
    return Cases.with(SealantModule.builder().include(type)).check(type, json);
  }

  @Test
  void numericConstraintsApplyToStringsAndToNumber() {
    assertThat(read(Amounts.class, "{'a':'1.50','b':'1.0','c':'2','d':2.5}")).isValid();
    assertThat(read(Amounts.class, "{'a':'1.00','b':'1.00','c':'1.00','d':1.00}"))
        .hasIssues("/a constraint", "/b constraint", "/c constraint", "/d constraint")
        .saying("expected at least 1.5, found \"1.00\".");
    assertThat(read(Amounts.class, "{'c':'two'}"))
        .hasOnlyIssue("/c", CONSTRAINT)
        .saying("a string that spells a number");
    assertThat(read(Amounts.class, "{'c':'" + "9".repeat(1001) + "'}")).hasOnlyIssue("/c", LIMIT);
  }

  record Patch(
      Optional<@NotNull String> a,
      Optional<@NotBlank String> b,
      @NotNull Optional<String> c,
      Optional<List<Optional<@NotNull String>>> d) {}

  @Test
  void theContentOfAnOptionalMayBeAbsentButNotNull() {
    assertThat(read(Patch.class, "{}")).isValid().isWrittenAs("{}");
    assertThat(read(Patch.class, "{'a':null,'b':null,'c':null,'d':[null]}"))
        .hasIssues("/a wrong_type", "/b wrong_type", "/d/0 wrong_type");
  }

  @SuppressWarnings("MultipleNullnessAnnotations") // Which of them wins is what is tested.
  record Twice(
      @Nullable @NotNull @NotNull(groups = Later.class) String a,
      @Nullable @NotNull(groups = Later.class) String b) {}

  @Test
  void aRepeatedNotNullCountsIfOneIsInTheDefaultGroup() {
    assertThat(read(Twice.class, "{'a':null,'b':null}")).hasOnlyIssue("/a", WRONG_TYPE);
    assertThat(read(Twice.class, "{}")).hasOnlyIssue("/a", MISSING_FIELD);
  }

  @NotNull
  @Size(min = 5, max = 5)
  @Pattern(regexp = "[0-9]*")
  @Retention(RUNTIME)
  @Constraint(validatedBy = {})
  @interface Zip {
    String message() default "is no postcode";

    Class<?>[] groups() default {};
  }

  @Size
  @Pattern(regexp = "[A-Z]*")
  @ReportAsSingleViolation
  @Retention(RUNTIME)
  @Constraint(validatedBy = {})
  @interface Code {
    String message() default "needs at most {length} capitals";

    @OverridesAttribute(constraint = Size.class, name = "max")
    int length();
  }

  record Address(
      @Zip @Nullable String zip,
      @Code(length = 2) @Nullable String country,
      @Zip(groups = Later.class) @Nullable String old) {}

  @Test
  void aComposedConstraintIsItsParts() {
    assertThat(read(Address.class, "{'zip':'12345','country':'DE','old':'x'}")).isValid();
    assertThat(read(Address.class, "{'zip':'x'}")).hasIssues("/zip constraint", "/zip constraint");
    assertThat(read(Address.class, "{'zip':null}")).hasOnlyIssue("/zip", WRONG_TYPE);
  }

  @Test
  void aComposedConstraintSetsItsPartsAttributesAndMayReportAsOne() {
    assertThat(read(Address.class, "{'zip':'12345','country':'deu'}"))
        .hasOnlyIssue("/country", CONSTRAINT)
        .saying("needs at most 2 capitals");
    assertThat(read(Address.class, "{'zip':'12345','country':'DEU'}"))
        .hasOnlyIssue("/country", CONSTRAINT);
  }

  record Contact(@NotBlank String name, @Email String mail) {}

  @Test
  void blanksAndAddressesAreHibernateValidators() {
    assertThat(read(Contact.class, "{'name':'\u3000','mail':'a@b_c.org'}"))
        .hasOnlyIssue("/name", CONSTRAINT);
    assertThat(read(Contact.class, "{'name':'a','mail':'\\'a b\\'@c.org'}")).isValid();
    assertThat(read(Contact.class, "{'name':'a','mail':'" + "a.".repeat(31) + "aaa@c.org'}"))
        .hasOnlyIssue("/mail", CONSTRAINT);
  }

  sealed interface Table {}

  record Sorted(
      @Size(min = 2) @Nullable SortedSet<BigDecimal> set,
      @Nullable SortedMap<BigDecimal, Integer> map)
      implements Table {}

  @Test
  void whatASortedContainerWouldLoseIsADuplicate() {
    assertThat(check(Table.class, "{'type':'Sorted','set':[1.0,1.00]}"))
        .hasOnlyIssue("/set/1", DUPLICATE_FIELD);
    assertThat(check(Table.class, "{'type':'Sorted','map':{'1.0':1,'1.00':2}}"))
        .hasOnlyIssue("/map/1.00", DUPLICATE_FIELD);
  }

  record Span(int from, int to) implements Table {
    @AssertTrue
    boolean isOrdered() {
      return from <= to;
    }
  }

  interface Summed {
    List<Integer> parts();

    @JsonIgnore
    default List<@Positive Integer> getRunningTotals() {
      return List.of(parts().get(0), parts().get(0) + parts().get(1));
    }
  }

  record Sum(@Override List<Integer> parts) implements Table, Summed {}

  static final class Pair {
    public int left;
    public int right;

    @AssertTrue(message = "must differ")
    private boolean isDistinct() {
      return left != right;
    }
  }

  record Pairs(@Nullable Pair ours, @JsonIgnoreProperties("x") @Nullable Pair jacksons)
      implements Table {}

  @Test
  void aGetterThatIsNoPropertyIsCheckedOnTheFinishedValue() {
    assertThat(check(Table.class, "{'type':'Span','from':2,'to':3}")).hasValue(new Span(2, 3));
    assertThat(check(Table.class, "{'type':'Span','from':3,'to':2}"))
        .hasOnlyIssue("", CONSTRAINT)
        .saying("ordered: expected true, found false.");
    assertThat(check(Table.class, "{'type':'Sum','parts':[1,-1]}"))
        .hasOnlyIssue("", CONSTRAINT)
        .saying("runningTotals: expected more than 0, found 0.");
    assertThat(check(Table.class, "{'type':'Sum','parts':[]}")).hasIssues(" rejected");
    assertThat(check(Table.class, "{'type':'Pairs','ours':{},'jacksons':{}}"))
        .hasIssues("/ours constraint", "/jacksons constraint")
        .saying("must differ")
        .notSaying("distinct");
  }

  record Basket(List<String> items, String mail) implements Table {
    @AssertTrue
    boolean hasItems() {
      return !items.isEmpty();
    }

    @AssertTrue
    boolean isMail() {
      return mail.contains("@");
    }
  }

  @Test
  void aQuestionAboutAComponentIsNotTakenForItsGetter() {
    assertThat(check(Table.class, "{'type':'Basket','items':['a'],'mail':'@'}")).isValid();
    assertThat(check(Table.class, "{'type':'Basket','items':[],'mail':''}"))
        .hasIssues(" constraint", " constraint")
        .saying("hasItems: expected true");
  }

  interface Labelled {
    @JsonIgnore
    @Size(max = 9)
    default String getLabel() {
      return toString();
    }
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Outer extends Labelled {
    record Stop() implements Outer {}

    record Go(int x) implements Outer {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Listed extends Labelled {
    record Stop() implements Listed {}

    record Go(int x) implements Listed {}
  }

  @Tagged(layout = Layout.ADJACENT)
  sealed interface Beside extends Labelled {
    record Stop() implements Beside {}

    record Go(int x) implements Beside {}
  }

  sealed interface Inside extends Labelled {
    record Go(int x) implements Inside {}
  }

  record Envelope(int id, @JsonUnwrapped Inside payload) {}

  @Test
  void aConstrainedGetterChangesNoLayout() {
    Cases.roundTrip(Outer.class, "'Stop'", new Outer.Stop());
    Cases.roundTrip(Outer.class, "{'Go':{'x':1}}", new Outer.Go(1));
    Cases.roundTrip(Listed.class, "['Stop']", new Listed.Stop());
    Cases.roundTrip(Listed.class, "['Go',1]", new Listed.Go(1));
    Cases.roundTrip(Beside.class, "{'type':'Stop'}", new Beside.Stop());
    Cases.roundTrip(
        Envelope.class, "{'id':0,'type':'Go','x':1}", new Envelope(0, new Inside.Go(1)));
    assertThat(check(Outer.class, "{'Go':{'x':1234}}")).hasOnlyIssue("/Go", CONSTRAINT);
    assertThat(check(Listed.class, "['Go',1234]")).hasOnlyIssue("", CONSTRAINT);
    assertThat(check(Envelope.class, "{'id':0,'type':'Go','x':1234}")).hasOnlyIssue("", CONSTRAINT);
  }

  interface Named {
    @Size(min = 1)
    String getName();
  }

  static final class Pet implements Table, Named {
    private String name = "Rex";

    @Override
    @Size(max = 3)
    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  interface Titled {
    @Size(min = 1)
    String title();
  }

  record Book(@Override @Size(max = 3) String title) implements Table, Titled {}

  @Test
  void anInterfacesConstraintHoldsBesideTheClasss() {
    for (String start : List.of("{'type':'Pet','name':", "{'type':'Book','title':")) {
      assertThat(check(Table.class, start + "'abc'}")).isValid();
      assertThat(check(Table.class, start + "''}")).saying("at least 1");
      assertThat(check(Table.class, start + "'abcd'}")).saying("at most 3");
    }
  }

  record Labels(String id, @JsonAnySetter @Size(max = 1) Map<String, String> others)
      implements Table {}

  @Test
  void anAnySettersSizeCountsTheOtherKeys() {
    assertThat(check(Table.class, "{'type':'Labels','id':'','a':''}")).isValid();
    assertThat(check(Table.class, "{'type':'Labels','id':'','a':'','b':''}"))
        .hasOnlyIssue("", CONSTRAINT)
        .saying("at most 1 key, found 2");
  }

  static final class Note {
    @NotBlank(message = "Pflichtfeld")
    public @Nullable String text;
  }

  record Signup(
      @NotNull(message = "Pflichtfeld") String name,
      @Null(message = "Bitte leer lassen") String trap,
      @Nullable List<@NotNull(message = "Pflichtfeld") String> tags,
      @Nullable Note note,
      @JsonIgnoreProperties("x") @Nullable Note jacksons)
      implements Table {}

  @Test
  void aNullConstraintsMessageStandsForNullAndForAbsence() {
    for (String members :
        List.of(
            "'name':null",
            "'trap':null",
            "'name':'','tags':[null]",
            "'name':'','note':{}",
            "'name':'','note':{'text':null}",
            "'name':'','jacksons':{}")) {
      assertThat(check(Table.class, "{'type':'Signup'," + members + "}").checked().issues())
          .as(members)
          .extracting(Issue::message)
          .containsExactly("Pflichtfeld");
    }
    assertThat(check(Table.class, "{'type':'Signup','name':7}")).saying("expected a string");
    assertThat(check(Table.class, "{'type':'Signup','name':'','trap':'x'}"))
        .saying("Bitte leer lassen");
  }

  @Retention(RUNTIME)
  @Constraint(validatedBy = {})
  @interface Unique {}

  @Unique
  @GroupSequence({Loose.class, Later.class})
  record Loose(@Unique String name, @Zip int zip) {}

  @Test
  void whatCannotBeCheckedIsNamedAndIsNoError() {
    assertThat(read(Loose.class, "{'name':'a','zip':1}")).isValid();
    assertThat(Sealant.explain(Cases.DEFAULT.mapper(), Loose.class).toString())
        .contains(
            "Loose.name: @Unique, which only a validator can check",
            "@GroupSequence",
            "@Zip, whose @Size does not apply to int");
  }
}
