package dev.sealant.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.Panic;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.settings.FeatureProbes;
import dev.sealant.conformance.settings.Probe;
import dev.sealant.conformance.settings.Stated;
import dev.sealant.conformance.settings.Switch;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Law 7, for every feature constant of Jackson's: it does with the module what it does without, or
 * the manual says that it has no effect. Each feature is tried on the probes whose outcome it
 * changes for Jackson, and on a few others; {@code -Dsealant.probes} sets how many.
 */
class FeaturesLawTest {
  private static final int OTHER_PROBES = Integer.getInteger("sealant.probes", 3);
  private static final List<Probe> PROBES = FeatureProbes.all();
  private static final SealantModule OWNING =
      SealantModule.builder().include(FeatureProbes.included()).build();
  private static final SealantModule OPT_IN = SealantModule.builder().optIn(true).build();
  private static final ObjectMapper STOCK = Switch.builder(List.of()).build();
  private static final ObjectMapper SEALED = Switch.builder(List.of()).addModule(OWNING).build();
  private static final Map<Probe, Probe.Outcome> USUAL_STOCK = outcomes(STOCK);
  private static final Map<Probe, Probe.Outcome> USUAL_SEALED = outcomes(SEALED);

  private static Map<Probe, Probe.Outcome> outcomes(ObjectMapper mapper) {
    Map<Probe, Probe.Outcome> outcomes = new HashMap<>();
    PROBES.forEach(probe -> outcomes.put(probe, probe.run(mapper)));
    return outcomes;
  }

  static List<Switch> switches() {
    return Switch.all();
  }

  @Test
  void withNoFeatureTurnedTheModuleAgreesWithJackson() {
    assertThat(Switch.all()).hasSizeGreaterThan(150);
    assertThat(PROBES)
        .filteredOn(probe -> probe.onlyFor().isEmpty())
        .allSatisfy(
            probe ->
                assertThat(USUAL_SEALED.get(probe).roughly())
                    .isEqualTo(USUAL_STOCK.get(probe).roughly()));
  }

  @ParameterizedTest
  @MethodSource("switches")
  void aFeatureHasItsEffectOrARowInTheManual(Switch turned) {
    ObjectMapper stock = Switch.builder(List.of(turned)).build();
    List<Probe> changed = new ArrayList<>();
    List<Probe> others = new ArrayList<>();
    for (Probe probe : PROBES) {
      if (probe.onlyFor().isEmpty() || probe.onlyFor().contains(turned.name())) {
        (probe.run(stock).equals(USUAL_STOCK.get(probe)) ? others : changed).add(probe);
      }
    }
    others.removeIf(probe -> !probe.onlyFor().isEmpty());
    Collections.shuffle(others, new Random(Documents.SEED * 31 + turned.toString().hashCode()));
    List<Probe> tried = new ArrayList<>(changed);
    tried.addAll(others.subList(0, Math.min(OTHER_PROBES, others.size())));

    List<String> faults = new ArrayList<>();
    if (changed.isEmpty()
        && !Stated.REASONS.containsKey(turned.name())
        && !Stated.WITHOUT_EFFECT.contains(turned.name())) {
      faults.add("no probe shows its effect, and no reason is stated");
    }
    ObjectMapper sealed = Switch.builder(List.of(turned)).addModule(OWNING).build();
    for (Probe probe : tried) {
      String outcome = probe.run(sealed).roughly();
      compare(turned, probe, "a mapper", probe.run(stock).roughly(), outcome, faults);
      compareValidator(probe, sealed, outcome, faults);
    }
    compareSingleCalls(turned, tried, stock, faults);
    compareOptIn(List.of(turned), tried, stock, faults);

    assertThat(faults).as("%s", turned).isEmpty();
  }

  private static void compare(
      Switch turned, Probe probe, String way, String stock, String sealed, List<String> faults) {
    boolean holds =
        sealed.equals(stock)
            && USUAL_SEALED.get(probe).roughly().equals(USUAL_STOCK.get(probe).roughly());
    // A feature that holds in part is excused only on the probes that say so.
    boolean inPart = PROBES.stream().anyMatch(each -> each.beyond().contains(turned.name()));
    boolean statedAndSo =
        Stated.WITHOUT_EFFECT.contains(turned.name())
            && (!inPart || probe.beyond().contains(turned.name()))
            && sealed.equals(USUAL_SEALED.get(probe).roughly());
    if (!holds && !statedAndSo) {
      faults.add("\n" + way + ", " + probe + ": " + sealed + ", but Jackson: " + stock);
    }
  }

  /** A validator differs from its mapper only in refusing null, and text after the document. */
  private static void compareValidator(
      Probe probe, ObjectMapper sealed, String byMapper, List<String> faults) {
    if (probe.document() == null
        || probe.view() != null
        || probe.document().endsWith("} 2")
        || byMapper.equals("<null>")
        || !(probe.type().isRecord() || probe.type().isSealed())) {
      return;
    }
    String outcome;
    try {
      JsonValidator<?> validator = Sealant.validator(sealed, probe.type());
      Checked<?> checked = validator.check(probe.document().getBytes(UTF_8));
      outcome = checked.isValid() ? Probe.spell(checked.orPanic()) : "refused";
    } catch (Panic faultyDeclaration) {
      outcome = "refused";
    }
    if (!outcome.equals(byMapper)) {
      faults.add("\na validator, " + probe + ": " + outcome + ", but its mapper: " + byMapper);
    }
  }

  /** On one reader or writer, as a type's first use or a later one, and for that call alone. */
  private static void compareSingleCalls(
      Switch turned, List<Probe> probes, ObjectMapper stock, List<String> faults) {
    Optional<ObjectReader> reader = turned.turnedOn(STOCK.reader());
    Optional<ObjectWriter> writer = turned.turnedOn(STOCK.writer());
    if (reader.isEmpty() && writer.isEmpty()) {
      return;
    }
    ObjectMapper unused = Switch.builder(List.of()).addModule(OWNING).build();
    for (Probe probe : probes) {
      String later = runTurned(probe, turned, SEALED);
      // Jackson fixes some features when it first meets a type. The module may still follow them.
      if (!later.equals(runTurned(probe, turned, STOCK)) || !probe.onlyFor().isEmpty()) {
        compare(turned, probe, "a later call", probe.run(stock).roughly(), later, faults);
      }
      if (dependsOnFirstUse(probe, turned, unused, SEALED)
          && !dependsOnFirstUse(probe, turned, Switch.builder(List.of()).build(), STOCK)) {
        faults.add("\n" + probe + " depends on the call that first used its type");
      }
    }
  }

  private static boolean dependsOnFirstUse(
      Probe probe, Switch turned, ObjectMapper unused, ObjectMapper used) {
    return !runTurned(probe, turned, unused).equals(runTurned(probe, turned, used))
        || !probe.run(unused).equals(probe.run(used));
  }

  private static String runTurned(Probe probe, Switch turned, ObjectMapper mapper) {
    return probe
        .run(
            turned.turnedOn(mapper.reader()).orElse(mapper.reader()),
            turned.turnedOn(mapper.writer()).orElse(mapper.writer()))
        .roughly();
  }

  private static void compareOptIn(
      List<Switch> turned, List<Probe> probes, ObjectMapper stock, List<String> faults) {
    ObjectMapper optIn = Switch.builder(turned).addModule(OPT_IN).build();
    for (Probe probe : probes) {
      if (!probe.run(optIn).equals(probe.run(stock))) {
        faults.add("\nopt-in, " + probe + ": " + probe.run(optIn) + ", but " + probe.run(stock));
      }
    }
  }

  @Test
  void optInChangesNoValueOutputOrExceptionUnderAnyMixOfFeatures() {
    Random random = new Random(Documents.SEED);
    for (int size : new int[] {0, 2, 4, 8, 8, 16, 16, 32}) {
      List<Switch> turned = new ArrayList<>(Switch.all());
      Collections.shuffle(turned, random);
      turned = turned.subList(0, size);
      List<String> faults = new ArrayList<>();
      compareOptIn(turned, PROBES, Switch.builder(turned).build(), faults);
      assertThat(faults).as("%s", turned).isEmpty();
    }
  }
}
