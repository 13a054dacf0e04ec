package dev.sealant.conformance.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.tools.ToolProvider;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every built-in constraint, on every type and in every place, gets Hibernate Validator's verdict.
 * Each constraint and type is tried in a few places; {@code -Dsealant.placements=99} tries all.
 */
class HibernateValidatorTest {
  private static final int PLACEMENTS = Integer.getInteger("sealant.placements", 2);

  private static final String HEAD =
      """
      import jakarta.validation.*;
      import jakarta.validation.constraints.*;
      import java.lang.annotation.*;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import org.jspecify.annotations.Nullable;
      public class Models {
      public interface Later {}
      """;

  private static final Validator HIBERNATE =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(new TemplatesAsMessages())
          .buildValidatorFactory()
          .getValidator();

  private static final ObjectMapper CHECKING = mapper(true);

  /** Makes the values that Hibernate Validator judges. */
  private static final ObjectMapper BINDING = mapper(false);

  private static ObjectMapper mapper(boolean constraints) {
    return new ObjectMapper()
        .registerModule(
            SealantModule.builder().nullableByDefault(true).constraints(constraints).build());
  }

  /** Only verdicts are compared, and the usual interpolator needs an expression language. */
  private static final class TemplatesAsMessages implements MessageInterpolator {
    @Override
    public String interpolate(String template, Context context) {
      return template;
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
      return template;
    }
  }

  private record Model(String name, Subject subject, Placement placement) {}

  @Test
  void theVerdictsAreTheSameButForTheDocumentedDifferences(@TempDir Path folder) throws Exception {
    List<Model> models = models();
    List<String> unexplained = new ArrayList<>();
    Map<String, Integer> counts = new TreeMap<>();
    Set<String> refusedBy = new TreeSet<>();
    Set<Placement> refusedIn = EnumSet.noneOf(Placement.class);
    try (URLClassLoader loader = compile(models, folder)) {
      for (Model model : models) {
        Class<?> type = loader.loadClass("Models$" + model.name());
        JsonValidator<?> checking = Sealant.validator(CHECKING, type);
        JsonValidator<?> binding = Sealant.validator(BINDING, type);
        List<String> values = new ArrayList<>(model.subject().values());
        if (!model.subject().isPrimitive() && model.placement() != Placement.MAP_KEY) {
          values.add("null");
        }
        for (String value : values) {
          String json = model.placement().document(value);
          boolean theirs = HIBERNATE.validate(binding.parse(json)).isEmpty();
          List<Issue> ours = checking.check(json).issues();
          String outcome =
              theirs != ours.isEmpty()
                  ? difference(model.subject(), value)
                  : theirs ? "both accept" : "both refuse";
          if (outcome == null) {
            unexplained.add(
                model.placement().source("M", model.subject()) + " " + json + " " + ours);
          } else {
            counts.merge(outcome, 1, Integer::sum);
          }
          if (!theirs && !ours.isEmpty()) {
            refusedBy.add(model.subject().name());
            refusedIn.add(model.placement());
          }
        }
      }
    }
    System.out.println("Hibernate Validator, " + models.size() + " models: " + counts);

    assertThat(unexplained).isEmpty();
    assertThat(counts.get("both accept")).isGreaterThan(1000);
    assertThat(counts.get("both refuse")).isGreaterThan(1000);
    assertThat(refusedBy).hasSize(22);
    assertThat(EnumSet.complementOf(EnumSet.copyOf(refusedIn)))
        .containsExactly(Placement.OTHER_GROUP, Placement.COMPOSED_IN_OTHER_GROUP);
  }

  /** The row of docs/constraints.md that explains another verdict; null if there is none. */
  private static @Nullable String difference(Subject subject, String value) {
    if (subject.name().equals("Size") && value.contains("😀")) {
      return "a length in code points";
    } else if (subject.name().equals("Digits") && value.matches("0|\\d+\\.\\d*0")) {
      return "zeros in a JSON number";
    }
    return subject.name().equals("Email") && value.contains("%eth0") ? "an IPv6 zone" : null;
  }

  private static List<Model> models() {
    Random random = new Random(Documents.SEED);
    List<Model> models = new ArrayList<>();
    for (Subject subject : Subject.all()) {
      List<Placement> placements = new ArrayList<>(List.of(Placement.values()));
      placements.removeIf(placement -> !placement.takes(subject));
      Collections.shuffle(placements, random);
      for (Placement placement : placements.subList(0, Math.min(PLACEMENTS, placements.size()))) {
        models.add(new Model("M" + models.size(), subject, placement));
      }
    }
    return models;
  }

  private static URLClassLoader compile(List<Model> models, Path folder) throws Exception {
    StringBuilder source = new StringBuilder(HEAD);
    models.forEach(
        model ->
            source.append(model.placement().source(model.name(), model.subject())).append('\n'));
    Path file = Files.writeString(folder.resolve("Models.java"), source.append('}'));
    String[] arguments = {
      "-proc:none", "-parameters", "-cp", System.getProperty("java.class.path"), file.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return new URLClassLoader(
        new URL[] {folder.toUri().toURL()}, HibernateValidatorTest.class.getClassLoader());
  }

  record Offer(
      @NotBlank String name,
      @DecimalMin("0.5") BigDecimal price,
      @Range(min = 1, max = 9) int count) {}

  private static final String BAD_OFFER = "{\"name\":\" \",\"price\":0,\"count\":10}";

  @Test
  void itsTranslationsAreUsedWhereTheApplicationHasNone() {
    List<Issue> issues = Sealant.validator(CHECKING, Offer.class).check(BAD_OFFER).issues();

    assertThat(issues)
        .extracting(issue -> issue.localized(Locale.GERMAN).message())
        .containsExactly(
            "darf nicht leer sein",
            "muss größer oder gleich 0.5 sein",
            "muss zwischen 1 und 9 sein");
    assertThat(issues.get(0).localized(Locale.UK).message())
        .isEqualTo("expected a string that is not blank, found \" \".");
  }

  @Test
  void itsOwnComposedConstraintsAreCheckedInItsWords() {
    Issue range = Sealant.validator(CHECKING, Offer.class).check(BAD_OFFER).issues().get(2);

    assertThat(range).hasToString("/count (line 1): must be between 1 and 9");
    assertThat(range.rule()).isEqualTo("number.max");
  }
}
