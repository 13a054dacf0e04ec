package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.REJECTED;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.sealant.Issue;
import dev.sealant.Layout;
import dev.sealant.Rejection;
import dev.sealant.Secret;
import dev.sealant.Stringified;
import dev.sealant.Tagged;
import dev.sealant.jackson.SealantModule;
import jakarta.validation.Validation;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Pattern;
import java.io.ByteArrayOutputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A secret's value is in no message, suggestion, argument or exception. */
class SecretsTest {
  sealed interface Request {}

  enum Role {
    hunter2s,
    other
  }

  record Inner(UUID id) {}

  @Secret
  record Token(@JsonValue @Pattern(regexp = "t.*") String text) {}

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Key {
    record ById(@JsonValue @Secret UUID id) implements Key {}

    record ByName(@JsonValue @Pattern(regexp = "k.*") String name) implements Key {}
  }

  static final class Account {
    @Secret
    @Pattern(regexp = "a.*")
    public @Nullable String password;

    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    public int pin;
  }

  record Login(@Secret String password) {
    Login {
      throw new IllegalArgumentException("bad password " + password.toUpperCase(Locale.ROOT));
    }
  }

  record Credentials(@Secret String password) {}

  record Session(Credentials credentials) {
    Session {
      throw new IllegalArgumentException("bad " + credentials);
    }
  }

  record Extras(@JsonAnySetter @Secret Map<String, Integer> all) {}

  sealed interface Method {
    record Card(int number) implements Method {}
  }

  record Flat(@Secret @JsonUnwrapped Inner inner) {}

  record Paid(@Secret @JsonUnwrapped Method method) {}

  record Packed(@Stringified Credentials credentials) {
    Packed {
      throw new IllegalArgumentException("bad " + credentials);
    }
  }

  record Every(
      @Secret @Stringified @Nullable Inner packedInner,
      @Nullable Packed packed,
      @Nullable Flat flat,
      @Nullable Paid paid,
      @JsonIgnoreProperties("x") @Nullable Login jacksonsLogin,
      @Secret @Pattern(regexp = "a") @Nullable String text,
      @Secret @Pattern(regexp = "a", message = "not ${validatedValue}") @Nullable String worded,
      @Secret @Max(9) @Nullable Long number,
      @Secret @Nullable Role role,
      @Secret @Nullable Inner inner,
      @Secret @Nullable List<Integer> whole,
      @Nullable List<@Secret Integer> items,
      Optional<@Secret Integer> maybe,
      @Nullable Map<String, @Secret Integer> values,
      @Nullable Map<@Secret UUID, Integer> keys,
      @Nullable Map<@Secret Integer, Integer> numberKeys,
      @Nullable Map<@Secret String, Integer> textKeys,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable Integer writeOnly,
      @Nullable Token token,
      @Nullable Key key,
      @Nullable Account bean,
      @JsonIgnoreProperties("x") @Nullable Account jacksons,
      @Nullable Login login,
      @Nullable Session session,
      @Nullable Extras extras,
      @Nullable Integer open)
      implements Request {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /text              | 'text':'hunter2'
          /text              | 'text':73737373
          /worded            | 'worded':'hunter2'
          /number            | 'number':73737373
          /number            | 'number':73737373737373737373737373
          /number            | 'number':'73737373'
          /role              | 'role':'hunter2'
          /inner/id          | 'inner':{'id':'hunter2'}
          /whole/0           | 'whole':['hunter2']
          /items/1           | 'items':[1,'hunter2']
          /maybe             | 'maybe':'hunter2'
          /values/k          | 'values':{'k':'hunter2'}
          /keys              | 'keys':{'hunter2':1}
          /numberKeys        | 'numberKeys':{'hunter2':1}
          /textKeys          | 'textKeys':{'hunter2':'x'}
          /textKeys          | 'textKeys':{'hunter2':1,'hunter2':2}
          /writeOnly         | 'writeOnly':'hunter2'
          /token             | 'token':'hunter2'
          /key               | 'key':'hunter2'
          /bean/password     | 'bean':{'password':'hunter2'}
          /bean/password     | 'bean':{'password':73737373}
          /bean/pin          | 'bean':{'pin':'hunter2'}
          /jacksons/password | 'jacksons':{'password':'hunter2'}
          /login             | 'login':{'password':'hunter2'}
          /session           | 'session':{'credentials':{'password':'hunter2'}}
          /packedInner       | 'packedInner':'hunter2'
          /packedInner/id    | 'packedInner':'{\\'id\\':\\'hunter2\\'}'
          /packed            | 'packed':{'credentials':'{\\'password\\':\\'hunter2\\'}'}
          /flat/id           | 'flat':{'id':'hunter2'}
          /paid/number       | 'paid':{'type':'Card','number':'hunter2'}
          /jacksonsLogin     | 'jacksonsLogin':{'password':'hunter2'}
          /extras/k          | 'extras':{'k':'hunter2'}
          """)
  void nothingShowsTheValue(String pointer, String member) throws Exception {
    String json = "{'type':'Every'," + member + "}";
    List<Issue> issues = check(Request.class, json).checked().issues();
    Throwable thrown =
        catchThrowable(() -> Cases.DEFAULT.mapper().readValue(json(json), Request.class));
    ByteArrayOutputStream serialized = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(serialized)) {
      out.writeObject(issues.get(0));
    }

    assertThat(issues).extracting(Issue::pointer).containsExactly(pointer);
    assertThat(issues.get(0).suggestion()).isEmpty();
    // An enum's own keys are no secret.
    assertThat(
            (Cases.write(issues) + thrown + serialized.toString(StandardCharsets.ISO_8859_1))
                .replace("hunter2s", ""))
        .doesNotContainIgnoringCase("hunter2")
        .doesNotContain("7373");
  }

  @Test
  void theValuesBesideASecretAreStillShown() {
    assertThat(check(Request.class, "{'type':'Every','open':'plain','text':'b'}"))
        .hasIssues("/open wrong_type", "/text constraint")
        .saying("\"plain\"");
  }

  record Call(@Secret String token, @Secret int pin, List<@Secret String> codes) {}

  @Test
  void aSecretIsReadAndWrittenAsAnyValue() {
    Cases.roundTrip(
        Call.class, "{'token':'t','pin':7,'codes':['c']}", new Call("t", 7, List.of("c")));
  }

  record Change(@Secret String password, @Secret String again) {
    Change {
      if (!password.equals(again)) {
        throw Rejection.at("again", again.isEmpty() ? "is not " + password : "is not the same.");
      }
    }
  }

  @Test
  void aRejectionIsShownUnlessItQuotesASecret() {
    assertThat(check(Change.class, "{'password':'hunter2','again':'hunter3'}"))
        .hasOnlyIssue("/again", REJECTED)
        .saying("is not the same.");
    assertThat(check(Change.class, "{'password':'hunter2','again':''}"))
        .hasOnlyIssue("/again", REJECTED)
        .saying("this value was rejected.");
  }

  record Reset(
      @Secret @Length(max = 3, message = "not {validatedValue}") String password,
      @Secret @Length(max = 3, message = "too long") String again) {}

  @Test
  void aValidatorsMessageIsShownUnlessItQuotesASecret() {
    Setup validated =
        Cases.with(
            SealantModule.builder()
                .validator(
                    Validation.byDefaultProvider()
                        .configure()
                        .messageInterpolator(new ParameterMessageInterpolator())
                        .buildValidatorFactory()
                        .getValidator()));

    assertThat(
            validated
                .check(Reset.class, "{'password':'hunter2','again':'hunter2'}")
                .checked()
                .issues())
        .extracting(Issue::message)
        .containsExactly("too long", "this value was rejected.");
  }
}
