package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.MessageTemplates;
import dev.sealant.ModuleBuilder;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Rules, arguments, templates and languages. */
class MessagesTest {
  sealed interface Form {}

  record Order(
      @Size(min = 3) String id,
      String note,
      String buyer,
      @Size(min = 2, max = 4, message = "{order.code.size}") String code)
      implements Form {}

  record Priced(
      @Max(value = 9, message = "${validatedValue} is over ${value} \\{net\\}") @Nullable Integer a,
      @DecimalMin(
              value = "1",
              inclusive = false,
              message = "${inclusive ? 'from' : 'over'} {value}")
          @Nullable BigDecimal b,
      @Size(max = 1, message = "one item${max > 1 ? 's' : ''}") @Nullable List<String> c,
      @Pattern(regexp = "a", message = "{no.such.key}") @Nullable String d,
      @Size(max = 1, message = "${formatter.format('%s', validatedValue)}") @Nullable String e,
      @Size(max = 1, message = "not ${validatedValue}") @Nullable String f,
      @Nullable Priced next)
      implements Form {}

  private static final String BAD = json("{'type':'Order','id':'a','note':5,'code':'x'}");

  private static ModuleBuilder<SealantModule> shop() {
    return SealantModule.builder().messages(MessageTemplates.bundle("shop-messages"));
  }

  private static JsonValidator<Form> forms(ModuleBuilder<SealantModule> module) {
    return Sealant.validator(Cases.with(module).mapper(), Form.class);
  }

  private static List<String> messages(ModuleBuilder<SealantModule> module, String json) {
    return forms(module).check(json(json)).issues().stream().map(Issue::message).toList();
  }

  @Test
  void anIssueHasARuleAndArguments() throws Exception {
    List<Issue> issues = forms(SealantModule.builder()).check(BAD).issues();

    assertThat(issues)
        .extracting(Issue::rule, Issue::arguments)
        .containsExactly(
            tuple("size.min", Map.of("min", 3)),
            tuple("type", Map.of()),
            tuple("size.min", Map.of("min", 2, "max", 4)),
            tuple("required", Map.of("key", "buyer")));
    assertThat(Cases.write(issues.get(0))).endsWith(",'rule':'size.min','arguments':{'min':3}}");
  }

  @Test
  void anIssueIsPutIntoEachReadersLanguage() {
    ModuleBuilder<SealantModule> module =
        SealantModule.builder().messages(MessageTemplates.bundle("shop-messages"));
    Issue issue = forms(module).check(BAD).issues().get(0);

    assertThat(issue.message()).isEqualTo("expected at least 3 characters, found 1.");
    assertThat(issue.localized(Locale.GERMAN).message())
        .isEqualTo("Mindestens 3 Zeichen, nicht 1.");
  }

  @Test
  void theModulesLocaleHoldsForEveryWayIn() {
    Setup german = Cases.with(shop().locale(Locale.GERMANY));
    List<String> expected =
        List.of(
            "Mindestens 3 Zeichen, nicht 1.",
            "Erwartet: ein Text. Gefunden: die Zahl 5. Bitte in Anführungszeichen setzen.",
            "Der Code braucht 2 bis 4 Buchstaben.",
            "Der Schlüssel \"buyer\" fehlt.");

    assertThat(german.check(Form.class, BAD).checked().issues())
        .extracting(Issue::message)
        .isEqualTo(expected);
    assertThat(thrownBy(german, BAD).issues()).extracting(Issue::message).isEqualTo(expected);
  }

  @Test
  void syntaxErrorsAndLimitsAreTranslatedToo() {
    ModuleBuilder<SealantModule> german = shop().locale(Locale.GERMAN).maxDepth(1);
    String deep = "{'type':'Priced','next':{'type':'Priced'}}";

    assertThat(messages(german, "")).containsExactly("Die Eingabe ist leer.");
    assertThat(messages(german, deep)).containsExactly("Mehr als 1 Ebene.");
    assertThat(thrownBy(Cases.with(german), json(deep))).hasMessageContaining("Mehr als 1 Ebene.");
  }

  private static InvalidJsonException thrownBy(Setup setup, String json) {
    return catchThrowableOfType(
        InvalidJsonException.class, () -> setup.mapper().readValue(json, Form.class));
  }

  @Test
  void aLanguageWithNoBundleGetsTheBaseOneWhateverTheMachinesIs() {
    Locale machine = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(messages(shop().locale(Locale.forLanguageTag("is")), BAD))
          .contains("expected at least 3 characters, found 1.", "The code needs 2 to 4 letters.");
    } finally {
      Locale.setDefault(machine);
    }
  }

  @Test
  void aRulesTemplateStandsForItsVariantsAndLeavesOtherBracesAlone() {
    Issue misspelt =
        forms(shop())
            .check(json("{'type':'Order','id':'abc','note':'','code':'xy','buyre':''}"))
            .issues()
            .get(0);
    MessageTemplates own = MessageTemplates.of(Map.of("sealant.required", "it's {{key}} {what}"));

    assertThat(misspelt.localized(Locale.GERMAN, own).message())
        .isEqualTo("it's {\"buyer\"} {what}");
  }

  @Test
  void aSourceThatAnswersWithTheKeyHasNoTemplate() {
    assertThat(messages(SealantModule.builder().messages((key, locale) -> key), BAD))
        .isEqualTo(messages(SealantModule.builder(), BAD));
  }

  @Test
  void aConstraintsMessageIsFilledInAsAValidatorWould() {
    assertThat(messages(shop(), "{'type':'Priced','a':10,'b':1,'c':['x','y']}"))
        .containsExactly("10 is over $9 {net}", "over 1", "one item");
  }

  @Test
  void aMessageThatCannotBeFilledInGivesWayToOurOwn() {
    assertThat(messages(shop(), "{'type':'Priced','d':'b','e':'xy'}"))
        .containsExactly(
            "expected a string that matches a, found \"b\".",
            "expected at most 1 character, found 2.");
  }

  @Test
  void theInputIsNeverTakenForAPlaceholder() {
    assertThat(messages(shop(), "{'type':'Priced','d':'{pattern}','f':'{order.code.size}'}"))
        .containsExactly(
            "expected a string that matches a, found \"{pattern}\".", "not {order.code.size}");
  }

  @Test
  void hiddenValuesStayOutOfAConstraintsOwnMessage() {
    assertThat(messages(shop().hideValues(true), "{'type':'Priced','f':'hunter2'}"))
        .containsExactly("not (hidden)");
  }

  @Test
  void anIssueIsSerializedWithItsWordsThoughItsTemplatesCannotBe() throws Exception {
    MessageTemplates own = (key, locale) -> key.equals("sealant.size.min") ? "min {min}" : null;
    Issue issue = forms(SealantModule.builder().messages(own)).check(BAD).issues().get(0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(issue);
    }

    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(copy).isEqualTo(issue).hasToString("/id (line 1): min 3");
  }
}
