package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.CONSTRAINT;
import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.REJECTED;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.validate;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import dev.sealant.Default;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.included.Included;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Beans, builders and open hierarchies: lenient by default, and strict where a setting says. */
class BeansTest {
  private static final Setup STRICT = Cases.with(SealantModule.builder().strict(true));

  static class Account {
    @NotBlank private String owner;

    @Min(1)
    private int seats = 1;

    private List<@Email String> members = new ArrayList<>();

    public String getOwner() {
      return owner;
    }

    public void setOwner(String owner) {
      if (owner.equals("root")) {
        throw new IllegalArgumentException("That name is taken.");
      }
      this.owner = owner;
    }

    public int getSeats() {
      return seats;
    }

    public void setSeats(int seats) {
      this.seats = seats;
    }

    public List<String> getMembers() {
      return members;
    }

    public void setMembers(List<String> members) {
      this.members = members;
    }
  }

  @Test
  void aBeanHasEveryIssueAtOnce() {
    assertThat(validate(Account.class, "{'seats':0,'members':['a@b.org','c',{}],'ownr':'x'}"))
        .hasIssues(
            "/seats constraint",
            "/members/1 constraint",
            "/members/2 wrong_type",
            "/owner missing_field");
  }

  @Test
  void aLenientBeanTakesWhatJacksonTakes() {
    assertThat(validate(Account.class, "{'owner':7,'members':null}"))
        .isWrittenAs("{'owner':'7','seats':1,'members':null}");
    assertThat(validate(Account.class, "{'owner':'a','seats':'2','members':[null]}"))
        .isWrittenAs("{'owner':'a','seats':2,'members':[null]}");
  }

  @Test
  void aCoercedValueKeepsItsRules() {
    assertThat(validate(Account.class, "{'owner':'a','seats':'0'}"))
        .hasOnlyIssue("/seats", CONSTRAINT);
    assertThat(validate(Account.class, "{'owner':'a','seats':'many'}"))
        .hasOnlyIssue("/seats", WRONG_TYPE)
        .saying("expected an integer");
    assertThat(validate(Account.class, "{'owner':null}")).hasOnlyIssue("/owner", WRONG_TYPE);
  }

  @Test
  void aSettersExceptionIsAtItsKey() {
    assertThat(validate(Account.class, "{'owner':'root'}"))
        .hasOnlyIssue("/owner", REJECTED)
        .saying("That name is taken.");
  }

  @Test
  void aStrictBeanCoercesNothingButMayLackAKey() {
    assertThat(STRICT.validate(Account.class, "{'owner':7,'seats':'2','members':null}"))
        .hasIssues("/owner wrong_type", "/seats wrong_type", "/members wrong_type");
    assertThat(STRICT.validate(Account.class, "{'owner':'a'}"))
        .isWrittenAs("{'owner':'a','seats':1,'members':[]}");
  }

  static final class Split {
    @NotNull public String first;

    public void setFull(String full) {
      first = full.substring(0, full.indexOf(' '));
    }
  }

  @Test
  void aPropertyThatAnotherSetterFillsIsNotMissing() {
    assertThat(validate(Split.class, "{'full':'Ada Lovelace'}")).isWrittenAs("{'first':'Ada'}");
    assertThat(validate(Split.class, "{}")).hasOnlyIssue("/first", MISSING_FIELD);
  }

  static final class Skipping {
    @JsonSetter(nulls = Nulls.SKIP)
    public String kept = "old";

    @JsonSetter(nulls = Nulls.FAIL)
    public String needed;

    @JsonSetter(contentNulls = Nulls.SKIP)
    public List<@Positive Integer> some;
  }

  @Test
  void nullsAreHandledAsTheSetterSays() {
    assertThat(validate(Skipping.class, "{'kept':null,'some':[1,null]}"))
        .isWrittenAs("{'kept':'old','needed':null,'some':[1]}");
    assertThat(validate(Skipping.class, "{'needed':null,'some':[0]}"))
        .hasIssues("/needed wrong_type", "/some/0 constraint");
  }

  static final class Marked {
    @Default("3")
    public int tries;

    public int other;
  }

  @Test
  void anAnnotationOfOursMakesABeanOursWhereverItIs() throws Exception {
    Marked read = Cases.DEFAULT.mapper().readValue("{\"other\":\"1\"}", Marked.class);
    assertThat(List.of(read.tries, read.other)).containsExactly(3, 1);
  }

  static final class Faulty {
    @Size(min = 1)
    @Positive
    public int count;
  }

  @Test
  void aRuleThatDoesNotApplyInABeanIsAWarningAndTheOthersHold() {
    assertThat(Warnings.atFirstUse(Faulty.class))
        .singleElement()
        .asString()
        .contains("Faulty.count", "@Size does not apply");
    assertThat(validate(Faulty.class, "{'count':0}")).hasOnlyIssue("/count", CONSTRAINT);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "dog"))
  abstract static class Animal {
    @NotNull public String name;
  }

  static class Dog extends Animal {
    @Positive public int legs = 4;
  }

  static final class Puppy extends Dog {
    public int weeks;
  }

  @Test
  void anOpenHierarchyHasTheSubtypesThatTheMapperKnows() {
    Setup setup =
        Cases.with(builder -> builder.registerSubtypes(new NamedType(Puppy.class, "puppy")));
    assertThat(setup.validate(Animal.class, "{'weeks':'3','name':'Rex','kind':'puppy'}"))
        .isWrittenAs("{'kind':'puppy','name':'Rex','legs':4,'weeks':3}");
    assertThat(setup.validate(Dog.class, "{'name':'Rex','kind':'puppy'}")).isValid();
    assertThat(setup.validate(Animal.class, "{'kind':'dog','legs':0}"))
        .hasIssues("/legs constraint", "/name missing_field");
    assertThat(setup.validate(Animal.class, "{'kind':'dgo'}"))
        .hasOnlyIssue("/kind", UNKNOWN_TAG)
        .suggesting("dog");
    assertThat(validate(Animal.class, "{'kind':'puppy'}")).hasOnlyIssue("/kind", UNKNOWN_TAG);
  }

  @Test
  void anIncludedPackageIsStrictThroughTheMapperToo() throws Exception {
    Setup setup =
        Cases.with(SealantModule.builder().includePackages(Included.class.getPackageName()));
    assertThat(
            setup.check(
                Included.class,
                "{'size':'1','note':null,'shape':{'is':'dot','r':0},'built':{'n':'1'}}"))
        .hasIssues(
            "/size wrong_type", "/note wrong_type", "/shape/r constraint", "/built/n wrong_type");
    String json =
        "{'size':1,'at':'2024-01-31T09:30:00Z','shape':{'is':'ring','r':2,'hole':1},'built':{'n':1}}";
    assertThat(setup.check(Included.class, json)).isWrittenAs(json);
    assertThat(setup.check(Included.Shape.class, "{'is':'ring','r':'2'}"))
        .hasOnlyIssue("/r", WRONG_TYPE);
    assertThat(setup.check(Included.Built.class, "{'n':'1'}")).hasOnlyIssue("/n", WRONG_TYPE);
  }

  record Holder(Job job, Account account, Date since, @JsonIgnoreProperties("x") Split split) {}

  @Test
  void explainNamesWhoReadsEachType() {
    assertThat(Sealant.explain(Cases.DEFAULT.mapper(), Holder.class).entries())
        .extracting(entry -> entry.name() + " " + entry.binding() + ": " + entry.reason())
        .startsWith(
            "Holder STRICT: it is included, or holds a type or annotation of the module's",
            "Job STRICT: it is sealed",
            "Account LENIENT: it is a bean",
            "Date JACKSON: Jackson has its own way with it",
            "Holder.split JACKSON: it has @JsonIgnoreProperties");
  }
}
