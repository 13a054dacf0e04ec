package dev.sealant.jackson.suite.bounds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.InvalidJsonException;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Fuzzes models that mix every layout with the mapper's own readers. The fuzzer's bytes are
 * choices: of a model, a depth, faults in the document's structure, and then edits to its text.
 */
class MixedFuzzTest {
  private static final int SEEDED_INPUTS = Integer.getInteger("sealant.fuzz.inputs", 500);

  /** The cap on allocation. Much of it is for the stack traces of Jackson's exceptions. */
  private static final long FREE_BYTES = 500_000;

  private static final long BYTES_PER_BYTE = 5_000;
  private static final String SYNTAX = "{}[]\",:-.e0 \\n\u00e9";
  private static final List<String> KEYS = List.of("type", "n", "z", "i", "xs", "value", "In", "?");
  private static final List<Object> VALUES =
      Arrays.asList(null, 1, -0.0, 1e40, "In", "Leaf", "", true, List.of(), Map.of());

  static List<byte[]> seeds() {
    Random random = new Random(Long.getLong("sealant.seed", 1));
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < SEEDED_INPUTS; i++) {
      seeds.add(new byte[4 + random.nextInt(60)]);
      random.nextBytes(seeds.get(i));
    }
    return seeds;
  }

  @Test
  void seededInputsPass() throws Exception {
    for (byte[] choices : seeds()) {
      anyDocumentCostsLittleAndHasOneOutcome(choices);
    }
  }

  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @MethodSource("seeds")
  @FuzzTest(maxDuration = "20m")
  void anyDocumentCostsLittleAndHasOneOutcome(byte[] bytes) throws Exception {
    ByteArrayInputStream choices = new ByteArrayInputStream(bytes);
    MixedModel model = MixedModel.ALL.get(choose(choices, MixedModel.ALL.size()));
    int turns = choose(choices, 60 / model.links().size());
    int items = choose(choices, 200);
    byte[] edits = choices.readNBytes(3 * choose(choices, 3));
    Object document = model.document(turns, items, value -> spoil(value, choices));

    String early = MixedModel.print(document, false);
    String late = MixedModel.print(document, true);
    Checked<?> first = check(model, early.getBytes(UTF_8));
    Checked<?> last = check(model, late.getBytes(UTF_8));
    // Where the list of issues is cut short, their order decides which are in it.
    if (first.issues().stream().noneMatch(issue -> issue.code() == Issue.Code.LIMIT)) {
      assertThat(Work.issues(last))
          .as("%s with tags last: %s", model, late)
          .containsExactlyInAnyOrderElementsOf(Work.issues(first));
    }
    if (document != null) {
      assertThat(throughMapper(model, late)).as("%s: %s", model, late).isEqualTo(last.issues());
    }

    byte[] text = (bytes.length % 2 == 0 ? early : late).getBytes(UTF_8);
    for (int i = 0; i + 2 < edits.length; i += 3) {
      int at = ((edits[i] & 0xFF) << 8 | (edits[i + 1] & 0xFF)) % text.length;
      text[at] = (byte) SYNTAX.charAt((edits[i + 2] & 0xFF) % SYNTAX.length());
    }
    check(model, text);
  }

  private static int choose(ByteArrayInputStream choices, int among) {
    return Math.max(0, choices.read()) % among;
  }

  /** Leaves most values as they are, so that faults are met at every depth. */
  private static Object spoil(Object value, ByteArrayInputStream choices) {
    int choice = choices.read();
    if (choice < 240) {
      return value;
    }
    Object other = VALUES.get(choose(choices, VALUES.size()));
    if (choice < 250 && value instanceof Map<?, ?> map) {
      Map<Object, Object> changed = new LinkedHashMap<>(map);
      String key = KEYS.get(choose(choices, KEYS.size()));
      if (choice % 2 == 0 || changed.remove(key) == null) {
        changed.put(key, other);
      }
      return changed;
    } else if (choice < 250 && value instanceof List<?> list) {
      List<Object> changed = new ArrayList<>(list);
      changed.add(choose(choices, list.size() + 1), other);
      return changed;
    }
    return choice < 253 ? other : Arrays.asList(value, other);
  }

  private static Checked<?> check(MixedModel model, byte[] json) {
    JsonValidator<?> validator = model.validator();
    String what = model + ": " + new String(json, UTF_8);
    Checked<?> checked = validator.check(json);
    long cap = FREE_BYTES + BYTES_PER_BYTE * json.length;
    if (Work.allocatedBy(() -> validator.check(json)) >= cap) {
      assertThat(Work.leastOf(() -> validator.check(json))).as("%s", what).isLessThan(cap);
    }
    assertThat(validator.tryParse(json).isPresent()).as("%s", what).isEqualTo(checked.isValid());
    assertThat(validator.check(new ByteArrayInputStream(json)).isValid())
        .as("%s", what)
        .isEqualTo(checked.isValid());
    assertThat(checked.issues())
        .hasSizeLessThanOrEqualTo(101)
        .allSatisfy(issue -> assertThat(issue.message()).doesNotContain("Mixed$", "java."));
    return checked;
  }

  private static List<Issue> throughMapper(MixedModel model, String json) throws Exception {
    try {
      assertThat(Work.MAPPER.readValue(json, model.type())).isNotNull();
      return List.of();
    } catch (InvalidJsonException e) {
      return e.issues();
    }
  }
}
