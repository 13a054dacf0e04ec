package dev.sealant.jackson.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.sealant.Issue;
import dev.sealant.Layout;
import dev.sealant.Panic;
import dev.sealant.Problem;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hibernate.validator.constraints.LuhnCheck;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class JakartaValidatorTest {
  private static final Validator VALIDATOR =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(
              new ParameterMessageInterpolator(Set.of(Locale.ENGLISH), Locale.ENGLISH, false))
          .buildValidatorFactory()
          .getValidator();

  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE_USE})
  @Constraint(validatedBy = UpperCheck.class)
  @interface Upper {
    String message() default "must be upper case";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static final class UpperCheck implements ConstraintValidator<Upper, String> {
    @Override
    public boolean isValid(String text, ConstraintValidatorContext context) {
      return text == null || text.equals(text.toUpperCase(Locale.ROOT));
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = InOrderCheck.class)
  @interface InOrder {
    String message() default "must not end before it starts";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  /** It trusts that neither end is null. */
  public static final class InOrderCheck implements ConstraintValidator<InOrder, Stay> {
    @Override
    public boolean isValid(Stay stay, ConstraintValidatorContext context) {
      return stay.firstDay() <= stay.lastDay();
    }
  }

  interface Draft {}

  @InOrder
  record Stay(Integer firstDay, Integer lastDay, @Upper String roomCode) {}

  @Tagged(layout = Layout.ADJACENT)
  sealed interface Payment {
    record Card(@LuhnCheck(message = "is no card number") String cardNumber, @Positive int amount)
        implements Payment {}
  }

  record Booking(
      @NotBlank @JsonAlias("name") String guestName,
      @Valid Stay stay,
      List<@Valid Payment> payments,
      @Size(max = 3, groups = Draft.class) @Nullable String note) {}

  @Tagged(layout = Layout.TUPLE)
  sealed interface Move {
    record Jump(int height, @Upper String style) implements Move {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Shout {
    record Word(@Upper String someText) implements Shout {}
  }

  enum Slot {
    @Tag("am")
    MORNING
  }

  record Code(@JsonValue @Upper String text) {}

  record Extra(@Upper String someKey) {}

  record Places(
      @Valid Move move,
      @Valid Shout shout,
      Map<Slot, @Upper String> bySlot,
      Set<@Upper String> tags,
      Set<@Valid Extra> extras,
      @Valid Code code,
      @Valid @JsonUnwrapped(prefix = "x_") Extra extra) {
    @AssertTrue(message = "is not complete")
    boolean isComplete() {
      return false;
    }
  }

  private static ObjectMapper mapper(Class<?>... groups) {
    return Jacksons.builder()
        .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
        .addModule(Cases.atOnce(SealantModule.builder().validator(VALIDATOR, groups)).build())
        .build();
  }

  private final ObjectMapper mapper = mapper();

  /** The issues from a validator, which the mapper's exception must have too. */
  private static List<String> issues(ObjectMapper mapper, Class<?> type, String singleQuoted) {
    String json = Cases.json(singleQuoted);
    List<Issue> issues = Sealant.validator(mapper, type).check(json).issues();
    Throwable thrown = catchThrowable(() -> mapper.readValue(json, type));
    assertThat(thrown == null ? List.of() : ((InvalidJsonException) thrown).issues())
        .isEqualTo(issues);
    assertThat(
            Sealant.validator(mapper, type).check(json.getBytes(StandardCharsets.UTF_8)).issues())
        .isEqualTo(issues);
    assertThat(Sealant.validator(mapper, type).accepts(json)).isEqualTo(issues.isEmpty());
    return issues.stream()
        .map(issue -> issue.pointer() + " " + issue.rule() + ": " + issue.message())
        .toList();
  }

  @Test
  void customConstraintRefusesAValueThatTheReaderTakes() {
    String booking =
        "{'guest_name':'A','stay':{'first_day':1,'last_day':2,'room_code':'%s'},'payments':[]}";

    assertThat(issues(mapper, Booking.class, booking.formatted("A"))).isEmpty();
    assertThat(issues(mapper, Booking.class, booking.formatted("a")))
        .containsExactly("/stay/room_code validator: must be upper case");
  }

  @Test
  void readersIssuesAndViolationsComeInOneListEachOnce() {
    assertThat(
            issues(
                mapper,
                Booking.class,
                "{'name':' ','stay':{'first_day':3,'last_day':2,'room_code':'a'},'zzz':1,"
                    + "'payments':[{'type':'Cash'},{'type':'Card','value':{'card_number':'12','amount':0}},"
                    + "{'type':'Card','value':{'card_number':'13','amount':'1'}}]}"))
        .map(issue -> issue.replaceFirst("(unknown.key|tag.unknown|type.integer): .*", "$1"))
        .containsExactly(
            "/name notBlank: must not be blank",
            "/zzz unknown.key",
            "/payments/0/type tag.unknown",
            "/payments/1/value/amount number.above: must be greater than 0",
            "/payments/2/value/amount type.integer",
            "/payments/1/value/card_number validator: is no card number",
            "/payments/2/value/card_number validator: is no card number",
            "/stay validator: must not end before it starts",
            "/stay/room_code validator: must be upper case");
  }

  @Test
  void missingOrNullValueIsOneIssueInTheValidatorsWords() {
    String rest = "'stay':{'first_day':1,'last_day':2,'room_code':'A'},'payments':[]}";

    assertThat(issues(mapper, Booking.class, "{" + rest))
        .containsExactly("/guest_name required: must not be blank");
    assertThat(issues(mapper, Booking.class, "{'guest_name':null," + rest))
        .containsExactly("/guest_name type: must not be blank");
    assertThat(issues(mapper, Booking.class, "{'guest_name':[]," + rest))
        .containsExactly("/guest_name type: expected a string, found an array.");
  }

  @Test
  void constraintThatFailsOnAnUnreadPartHidesNoOther() {
    assertThat(
            issues(
                mapper,
                Booking.class,
                "{'guest_name':'A','stay':{'last_day':2,'room_code':'a'},'payments':[{'type':'Card','value':{'card_number':'12','amount':1}}]}"))
        .map(issue -> issue.split(":", -1)[0])
        .containsExactly(
            "/stay/first_day required",
            "/payments/0/value/card_number validator",
            "/stay/room_code validator");
  }

  @Test
  void pointersFollowEveryWireForm() {
    assertThat(
            issues(
                mapper,
                Places.class,
                "{'move':['Jump',1,'a'],'shout':{'Word':{'some_text':'a'}},'by_slot':{'am':'a'},'tags':['A','b'],"
                    + "'extras':[{'some_key':'A'},{'some_key':'b'}],'code':'a','x_some_key':'a'}"))
        .map(issue -> issue.split(" ", -1)[0])
        .containsExactlyInAnyOrder(
            "",
            "/move/2",
            "/shout/Word/some_text",
            "/by_slot/am",
            "/tags/1",
            "/extras/1/some_key",
            "/code",
            "/x_some_key");
  }

  @Test
  void otherGroupsTakeThePlaceOfTheDefaultOne() {
    assertThat(
            issues(
                mapper(Draft.class),
                Booking.class,
                "{'guest_name':' ','stay':{'first_day':3,'last_day':2,'room_code':'a'},'payments':[],'note':'long'}"))
        .containsExactly("/note validator: size must be between 0 and 3");
  }

  @Test
  void itemsOfAStreamAreValidatedOneByOne() {
    byte[] json =
        Cases.json("[['Jump',1,'a'],['Jump','x','b'],['Jump',1,'C']]")
            .getBytes(StandardCharsets.UTF_8);

    assertThat(
            Sealant.validator(mapper, Move.class)
                .checkItems(new ByteArrayInputStream(json))
                .map(checked -> checked.issues().stream().map(Issue::pointer).toList()))
        .containsExactly(List.of("/0/2"), List.of("/1/1", "/1/2"), List.of());
  }

  @Test
  void anythingButAValidatorIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SealantModule.builder().validator("x"))
        .withMessageContaining("jakarta.validation.Validator");
  }

  @Test
  void violationExceptionIsAProblemWithWireKeys() {
    Problem problem =
        Sealant.problem(
            mapper, new ConstraintViolationException(VALIDATOR.validate(new Stay(1, 2, "a"))));

    assertThat(problem.toJson())
        .isEqualTo(
            Cases.json(
                "{'title':'Bad Request','status':400,'detail':'1 issue in the request body.','errors':[{'pointer':'/room_code',"
                    + "'code':'constraint','detail':'must be upper case','rule':'validator','arguments':{'constraint':'Upper'}}]}"));
  }

  record Unwritable(int size) {
    @Override
    public int size() {
      throw new IllegalStateException("secret");
    }
  }

  @Test
  void onlyBadInputIsAProblemOfTheClients() {
    assertThat(
            Sealant.problem(
                    mapper,
                    new RuntimeException(
                        catchThrowable(() -> mapper.readValue("[\"\\u0001\"]", Move.class))))
                .issues())
        .extracting(Issue::code)
        .containsExactly(Issue.Code.UNKNOWN_TAG);
    assertThat(
            Sealant.problem(mapper, catchThrowable(() -> mapper.readValue("{'a'", Stay.class)))
                .issues())
        .extracting(Issue::code)
        .containsExactly(Issue.Code.MALFORMED_JSON);
    assertThat(
            Sealant.problem(
                    Jacksons.builder().build(),
                    catchThrowable(() -> mapper.readValue("{\"first_day\":[]}", Stay.class)))
                .issues())
        .extracting(Issue::pointer)
        .containsExactly("/first_day");
    assertThat(
            Sealant.problem(
                    mapper, catchThrowable(() -> Sealant.validator(mapper, Move.class).parse("1")))
                .status())
        .isEqualTo(400);
    for (Throwable ours :
        List.of(
            new IllegalStateException("secret"),
            new Panic("secret"),
            catchThrowable(() -> mapper.writeValueAsString(new Unwritable(1))),
            catchThrowable(() -> mapper.readValue("{}", Runnable.class)))) {
      assertThat(Sealant.problem(mapper, ours).toJson())
          .isEqualTo(Cases.json("{'title':'Internal Server Error','status':500}"));
    }
  }

  @Test
  void problemIsJsonWhateverTheSendersKeys() {
    Problem problem =
        Sealant.problem(
            mapper, catchThrowable(() -> mapper.readValue("{\"a\\\"\\n\\\\\":1}", Booking.class)));

    assertThat(Jacksons.tree(problem.toJson())).isEqualTo(mapper.valueToTree(problem.toMap()));
    assertThat(problem.issues().get(0).pointer()).isEqualTo("/a\"\n\\");
  }
}
