package dev.sealant.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Multimap;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A lenient value is valid exactly when the stock mapper reads it and Hibernate Validator finds no
 * violation. It is then equal to the stock mapper's, and is written as the same JSON.
 */
class StockAgreementTest {
  private static final Validator HIBERNATE =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(new ParameterMessageInterpolator())
          .buildValidatorFactory()
          .getValidator();

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("dev.sealant.models.Catalog#all")
  void aModelInsideABeanIsReadAsJacksonReadsIt(Jackson jackson, Catalog.Model model) {
    Type type = model.held();
    JsonValidator<Object> validator = jackson.sealant().validator(type);
    List<String> disagreements = new ArrayList<>();
    int valid = 0;
    for (String value : Mutations.of(model.json())) {
      String json = "{\"value\":" + value + "}";
      Optional<Object> stock =
          jackson.stock().read(type, json).filter(each -> HIBERNATE.validate(each).isEmpty());
      Checked<Object> ours = validator.check(json);
      if (ours.isValid() && stock.isPresent()) {
        valid++;
        assertSame(jackson, type, json, ours.orPanic(), stock.orElseThrow());
      } else if (!Mutations.repeatsKey(json)
          && (ours.isValid() || (stock.isPresent() && !isIntended(model, ours.issues())))) {
        // Jackson takes some repeated keys and not others, so there only the values have to agree.
        disagreements.add(value + " " + ours.issues());
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(valid).as("valid documents").isGreaterThan(1);
  }

  /**
   * Refusals that stand in the manual: Kotlin's nullness, and enums and tags by their keys alone.
   */
  private static boolean isIntended(Catalog.Model model, List<Issue> issues) {
    boolean kotlins =
        model.type() instanceof Class<?> type && type.isAnnotationPresent(kotlin.Metadata.class);
    return issues.stream()
        .allMatch(
            issue ->
                (kotlins
                        && (issue.code() == Issue.Code.MISSING_FIELD
                            || issue.message().matches(".*(null|\" ?\").*")))
                    || (issue.pointer().matches(".*/(colour|more/0|level)")
                        && issue.code() != Issue.Code.MISSING_FIELD));
  }

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("dev.sealant.models.Catalog#all")
  void whatARootAcceptsIsWhatJacksonReads(Jackson jackson, Catalog.Model model) {
    JsonValidator<Object> validator = jackson.sealant().validator(model.type());
    assertThat(validator.check(model.json()).issues()).isEmpty();
    for (String json : Mutations.of(model.json())) {
      Optional<Object> ours = validator.tryParse(json);
      Optional<Object> stock = jackson.stock().read(model.type(), json);
      if (ours.isPresent() && (stock.isPresent() || !Mutations.repeatsKey(json))) {
        assertThat(stock).as(json).isPresent();
        assertSame(jackson, model.type(), json, ours.orElseThrow(), stock.orElseThrow());
        assertThat(HIBERNATE.validate(ours.orElseThrow())).as(json).isEmpty();
      }
    }
  }

  private static void assertSame(
      Jackson jackson, Type type, String json, Object ours, Object stock) {
    assertThat(ours)
        .as(json)
        .usingRecursiveComparison()
        .withStrictTypeChecking()
        // It caches its views in fields.
        .withEqualsForType(Multimap::equals, Multimap.class)
        .isEqualTo(stock);
    assertThat(jackson.sealant().write(type, ours))
        .as(json)
        .isEqualTo(jackson.stock().write(type, stock));
  }
}
