package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.CONSTRAINT;
import static dev.sealant.jackson.suite.Cases.check;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Jakarta Validation's constraints, checked in the same pass. */
@SuppressWarnings("ArrayRecordComponent") // A constraint on an array is one of the cases.
class ConstraintsTest {
  interface Later {}

  sealed interface Form {}

  record Texts(
      @Size(min = 2, max = 2) String code,
      @NotBlank String name,
      @Pattern(regexp = "[a-z]+") String word,
      @Email String mail,
      @NotEmpty String some)
      implements Form {}

  record Bounds(
      @Min(1) @Max(3) int a,
      @Positive long b,
      @PositiveOrZero double c,
      @Negative BigInteger d,
      @NegativeOrZero short e,
      @DecimalMin(value = "0.1", inclusive = false) @DecimalMax("0.3") BigDecimal f,
      @Digits(integer = 2, fraction = 1) BigDecimal g)
      implements Form {}

  @SuppressWarnings("MultipleNullnessAnnotations") // Which of the two wins is what is tested.
  record Others(
      @AssertTrue boolean yes,
      @AssertFalse Boolean no,
      @Past LocalDate born,
      @Future Instant due,
      @Null String none,
      @NotNull @Nullable String some)
      implements Form {}

  record Nested(
      @Size(max = 1) List<@Positive Integer> list,
      Map<@Size(max = 1) String, @NotBlank String> map,
      @Size(max = 1) String[] array,
      Optional<@Min(1) Integer> maybe)
      implements Form {
    Nested {
      list = List.copyOf(list);
    }
  }

  record Grouped(
      @Min(value = 5, groups = Later.class) int n,
      @Size(min = 2, message = "Too short.") @Size(max = 3) @Nullable String text)
      implements Form {}

  @Test
  void lengthCountsCodePointsAndPatternsMatchTheWhole() {
    assertThat(
            check(
                Form.class,
                "{'type':'Texts','code':'😀😀','name':'a','word':'ab','mail':'a@example.com','some':' '}"))
        .isValid();
    assertThat(
            check(
                Form.class,
                "{'type':'Texts','code':'😀','name':' ','word':'ab\\n','mail':'a@','some':''}"))
        .hasIssues(
            "/code constraint",
            "/name constraint",
            "/word constraint",
            "/mail constraint",
            "/some constraint");
  }

  @Test
  void boundsHoldAtTheirEdges() {
    assertThat(
            check(Form.class, "{'type':'Bounds','a':3,'b':1,'c':0,'d':-1,'e':0,'f':0.3,'g':99.9}"))
        .isValid();
    assertThat(
            check(
                Form.class, "{'type':'Bounds','a':4,'b':0,'c':-0.1,'d':0,'e':1,'f':0.10,'g':9.99}"))
        .hasIssues(
            "/a constraint",
            "/b constraint",
            "/c constraint",
            "/d constraint",
            "/e constraint",
            "/f constraint",
            "/g constraint");
  }

  @Test
  void truthTimeAndNull() {
    assertThat(
            check(
                Form.class,
                "{'type':'Others','yes':true,'no':false,'born':'2000-01-01','due':'9000-01-01T00:00:00Z','some':'a'}"))
        .isValid();
    assertThat(
            check(
                Form.class,
                "{'type':'Others','yes':false,'no':true,'born':'9000-01-01','due':'2000-01-01T00:00:00Z','none':'a','some':null}"))
        .hasIssues(
            "/yes constraint",
            "/no constraint",
            "/born constraint",
            "/due constraint",
            "/none wrong_type",
            "/some wrong_type");
  }

  @Test
  void typeArgumentsHaveTheirOwnConstraints() {
    assertThat(check(Form.class, "{'type':'Nested','list':[1],'map':{'k':'v'},'array':['long']}"))
        .isValid();
    assertThat(
            check(
                Form.class,
                "{'type':'Nested','list':[0],'map':{'kk':'v','k':''},'array':['a','b'],'maybe':0}"))
        .hasIssues(
            "/list/0 constraint",
            "/map/kk constraint",
            "/map/k constraint",
            "/array constraint",
            "/maybe constraint");
  }

  @Test
  void sizeIsReportedBesideItsElementsIssues() {
    assertThat(check(Form.class, "{'type':'Nested','list':[1,0],'map':{},'array':[]}"))
        .hasIssues("/list constraint", "/list/1 constraint");
  }

  @Test
  void onlyTheDefaultGroupCountsAndRepeatsAllDo() {
    assertThat(check(Form.class, "{'type':'Grouped','n':1}")).hasValue(new Grouped(1, null));
    assertThat(check(Form.class, "{'type':'Grouped','n':1,'text':'a'}"))
        .hasOnlyIssue("/text", CONSTRAINT)
        .saying("Too short.");
    assertThat(check(Form.class, "{'type':'Grouped','n':1,'text':'abcd'}"))
        .hasOnlyIssue("/text", CONSTRAINT);
  }

  record OneOrder(@Size(max = 1) @NotBlank @Pattern(regexp = "a") String text) implements Form {}

  record OtherOrder(@Pattern(regexp = "a") @NotBlank @Size(max = 1) String text) implements Form {}

  private static List<String> breaches(Class<?> type) {
    return check(type, "{'type':'" + type.getSimpleName() + "','text':'  '}")
        .checked()
        .issues()
        .stream()
        .map(issue -> issue.message().replaceAll(".*(at most|blank|match).*", "$1"))
        .toList();
  }

  @Test
  void constraintsAreCheckedInTheOrderOfTheSource() {
    assertThat(breaches(OneOrder.class)).containsExactly("at most", "blank", "match");
    assertThat(breaches(OtherOrder.class)).containsExactly("match", "blank", "at most");
  }
}
