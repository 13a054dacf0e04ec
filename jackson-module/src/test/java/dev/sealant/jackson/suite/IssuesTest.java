package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.DUPLICATE_FIELD;
import static dev.sealant.Issue.Code.MALFORMED_JSON;
import static dev.sealant.Issue.Code.REJECTED;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.Panic;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.version.Jacksons;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an issue says, and how each way of reading hands it over. */
class IssuesTest {
  private static final JsonValidator<Job> JOBS =
      Sealant.validator(Cases.DEFAULT.mapper(), Job.class);

  sealed interface Checking {}

  record Range(int from, int to) implements Checking {
    Range {
      if (from > to) {
        throw new IllegalArgumentException("from is after to");
      } else if (from < 0) {
        throw new IllegalStateException("internal detail");
      }
    }
  }

  record Aliased(@JsonAlias("b") int a) implements Checking {}

  @Test
  void panicAndTheMappersExceptionListTheIssuesAlike() {
    String json = json("[\n{'type':'pirnt'},\n{'type':'scan','dpi':'12'}]");
    String listing =
        """
        2 issues in Job[]:
          /0/type (line 2): "pirnt" is not a known type. Did you mean "print"? Expected one of: print, scan.
          /1/dpi (line 3): expected an integer, found the string "12". Remove the quotes.""";
    assertThatThrownBy(() -> Cases.DEFAULT.mapper().readValue(json, Job[].class))
        .isInstanceOf(MismatchedInputException.class)
        .hasMessage(listing);
    assertThatThrownBy(() -> Sealant.validator(Cases.DEFAULT.mapper(), Job[].class).parse(json))
        .isInstanceOfSatisfying(Panic.class, panic -> assertThat(panic.issues()).hasSize(2))
        .hasMessage(listing);
  }

  @Test
  void issueHasAPositionOnlyWhereThereIsASource() {
    String json = json("{'type':'scan',\n  'dpi': true}");
    assertThat(JOBS.check(json).issues())
        .extracting(issue -> issue.line() + ":" + issue.column())
        .containsExactly("2:10");
    assertThat(JOBS.checkTree(Jacksons.tree(json)).issues())
        .extracting(Issue::line)
        .containsExactly(-1);
  }

  @Test
  void constructorsExceptionIsShownOnlyIfItIsAboutAnArgument() {
    assertThat(check(Checking[].class, "[{'type':'Range','from':2,'to':1}]"))
        .hasOnlyIssue("/0", REJECTED)
        .saying("from is after to");
    assertThat(check(Checking.class, "{'type':'Range','from':-1,'to':1}"))
        .hasOnlyIssue("", REJECTED)
        .notSaying("internal detail");
    assertThat(check(Checking.class, "{'type':'Range','from':2,'to':'1'}"))
        .hasOnlyIssue("/to", WRONG_TYPE);
  }

  @Test
  void componentAndItsAliasAreARepeat() {
    assertThat(check(Checking.class, "{'type':'Aliased','a':1,'b':1}"))
        .hasOnlyIssue("/b", DUPLICATE_FIELD);
    assertThat(check(Checking.class, "{'type':'Aliased','b':''}")).hasOnlyIssue("/b", WRONG_TYPE);
  }

  @Test
  void echoedValueIsCutShortAndEscaped() {
    assertThat(check(Job.class, "{'type':'\\n\\u001b" + "x".repeat(500) + "'}"))
        .notSaying("\n", "\u001b", "x".repeat(61), "dev.sealant");
  }

  @Test
  void validatorRefusesWhatIsNotOneValue() {
    for (String json : List.of("", "{'type':", "{'type':'scan','dpi':1} 2")) {
      assertThat(JOBS.check(json(json)).issues())
          .extracting(Issue::code)
          .containsExactly(MALFORMED_JSON);
      assertThat(JOBS.tryParse(json(json))).isEmpty();
    }
    assertThat(JOBS.check("null").issues()).extracting(Issue::code).containsExactly(WRONG_TYPE);
  }

  @Test
  void failureToReadIsNoIssue() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("unplugged");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return read();
          }
        };
    assertThatThrownBy(() -> JOBS.check(broken)).isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(() -> JOBS.tryParse(broken)).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void issueIsWrittenWithItsCodeInLowerCase() throws Exception {
    assertThat(write(JOBS.check("{}").issues()))
        .startsWith("[{'pointer':'/type','code':'missing_tag','message':");
  }

  @Test
  void panicIsAnExpressionOfAnyType() {
    IOException checked = new IOException();
    assertThatThrownBy(() -> JOBS.tryParse("").orElseGet(() -> Panic.panic("why")))
        .isInstanceOfSatisfying(Panic.class, panic -> assertThat(panic.issues()).isEmpty())
        .hasMessage("why");
    assertThatThrownBy(Panic::panic).hasMessageContaining("Unreachable");
    assertThatThrownBy(() -> Panic.panic(checked)).isSameAs(checked);
  }
}
