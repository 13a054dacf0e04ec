package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.REJECTED;
import static dev.sealant.jackson.suite.Cases.check;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.sealant.Issue;
import dev.sealant.Layout;
import dev.sealant.MessageTemplates;
import dev.sealant.Rejection;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Rules across components: several issues, each at its own pointer. */
class RejectionTest {
  sealed interface Booking {}

  record Stay(LocalDate from, @JsonProperty("until") LocalDate to, int nights) implements Booking {
    Stay {
      if (to.isBefore(from)) {
        throw Rejection.at("to", "is before from.").and("nights", "must be 0.");
      }
    }
  }

  @Test
  void eachReasonIsAnIssueAtItsWireKey() {
    Outcome outcome =
        check(Booking.class, "{'type':'Stay','from':'2030-01-02','until':'2030-01-01','nights':1}");

    assertThat(outcome).hasIssues("/until rejected", "/nights rejected");
    assertThat(outcome.checked().issues())
        .extracting(Issue::message)
        .containsExactly("is before from.", "must be 0.");
  }

  @Test
  void outsideAReadItIsAnIllegalArgument() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Stay(LocalDate.MAX, LocalDate.MIN, 1))
        .withMessage("to: is before from.\nnights: must be 0.");
  }

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Range(int lowEnd, int highEnd) {
    Range {
      if (lowEnd > highEnd) {
        throw Rejection.at("highEnd", "is too low.");
      }
    }
  }

  record Ranges(List<Range> all) implements Booking {}

  record Flat(@JsonUnwrapped(prefix = "a_") Range a, @JsonUnwrapped(prefix = "b_") Range b)
      implements Booking {}

  record ByJackson(@JsonIgnoreProperties("x") Range range) implements Booking {}

  @Test
  void thePointerFollowsNamingNestingAndFlattening() {
    assertThat(check(Booking.class, "{'type':'Ranges','all':[{'low_end':2,'high_end':1}]}"))
        .hasOnlyIssue("/all/0/high_end", REJECTED);
    assertThat(
            check(
                Booking.class,
                "{'type':'Flat','a_low_end':1,'a_high_end':2,'b_low_end':2,'b_high_end':1}"))
        .hasOnlyIssue("/b_high_end", REJECTED);
  }

  @Test
  void soDoesItWhereJacksonCallsTheConstructor() {
    assertThat(check(Booking.class, "{'type':'ByJackson','range':{'low_end':2,'high_end':1}}"))
        .hasOnlyIssue("/range/high_end", REJECTED)
        .saying("is too low.");
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Move {
    record Step(int x, int y) implements Move {
      public Step {
        throw Rejection.at("y", "is off the board.");
      }
    }
  }

  @Test
  void inAnArrayThePointerIsAnIndex() {
    assertThat(check(Move.class, "['Step',1,2]")).hasOnlyIssue("/2", REJECTED);
  }

  static final class Mixed implements Booking {
    @JsonProperty("n")
    public int count;

    @JsonCreator
    Mixed(@JsonProperty("id") String name) {
      throw Rejection.at("count", "is not known yet.").and("name", "is taken.");
    }
  }

  @Test
  void aBeansPropertiesHaveTheirKeysToo() {
    assertThat(check(Booking.class, "{'type':'Mixed','id':'a','n':1}"))
        .hasIssues("/n rejected", "/id rejected");
  }

  record Odd(int n) implements Booking {
    Odd {
      throw Rejection.at("", "{odd.whole}").and("typo", "is wrong.").and("n", "is not " + n + ".");
    }
  }

  private static List<String> messages(Setup setup) {
    return setup.check(Booking.class, "{'type':'Odd','n':73}").checked().issues().stream()
        .map(issue -> issue.pointer() + " " + issue.message())
        .toList();
  }

  @Test
  void aNameWithNoKeyStaysInTheMessageAndAKeyIsLookedUp() {
    MessageTemplates own = MessageTemplates.of(Map.of("odd.whole", "Ungerade."));

    assertThat(messages(Cases.with(SealantModule.builder().messages(own))))
        .containsExactly(" Ungerade.", " typo: is wrong.", "/n is not 73.");
  }

  @Test
  void hidingValuesLeavesThePointersAndTheKeys() {
    assertThat(messages(Cases.with(SealantModule.builder().hideValues(true))))
        .containsExactly(
            " {odd.whole}", " this value was rejected.", "/n this value was rejected.");
  }

  record Size(int width, int height) {}

  static final class FromText extends StdConverter<String, Size> {
    @Override
    public Size convert(String text) {
      return Sealant.validator(Cases.DEFAULT.mapper(), Size.class).parse(text);
    }
  }

  record Picture(@JsonDeserialize(converter = FromText.class) Size size, int dpi)
      implements Booking {}

  @Test
  void theIssuesOfAValidatorInADeserializerComeUnderItsPointer() {
    assertThat(check(Booking.class, "{'type':'Picture','size':'{\\'width\\':true}','dpi':'x'}"))
        .hasIssues("/size/width wrong_type", "/size/height missing_field", "/dpi wrong_type");
  }
}
