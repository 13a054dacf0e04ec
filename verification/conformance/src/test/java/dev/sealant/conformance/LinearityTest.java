package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.management.ThreadMXBean;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.Layout;
import dev.sealant.OneOf;
import dev.sealant.Tagged;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Law 4: work and memory grow with the input's size alone. Work is counted by a key set that is
 * asked for each time a probe is read, and memory by the bytes that the thread allocates.
 */
class LinearityTest {
  record Probe(@JsonValue @OneOf("probe") String key) {}

  // In each union, "next" has another type in each variant, so a late tag forces buffering.
  sealed interface Internal {
    record Deep(List<Probe> probes, Internal next) implements Internal {}

    record End(int next, boolean probes) implements Internal {}
  }

  @Tagged(layout = Layout.ADJACENT)
  sealed interface Adjacent {
    record Deep(List<Probe> probes, Adjacent next) implements Adjacent {}

    record End() implements Adjacent {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface External {
    record Deep(List<Probe> probes, External next) implements External {}

    record End() implements External {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Tuple {
    record Deep(List<Probe> probes, Tuple next) implements Tuple {}

    record End() implements Tuple {}
  }

  // Only the last key tells the variants apart, so trial and error would be exponential.
  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Untagged {
    record Counted(List<Probe> probes, Untagged next, int last) implements Untagged {}

    record Flagged(List<Probe> probes, Untagged next, boolean last) implements Untagged {}

    record Worded(List<Probe> probes, Untagged next, String last) implements Untagged {}

    record End() implements Untagged {}
  }

  sealed interface TwoTags {
    record End(int next, boolean probes) implements TwoTags {}

    @Tagged(key = "sub")
    sealed interface Inner extends TwoTags {}

    record Deep(List<Probe> probes, TwoTags next) implements Inner {}

    record Flat(String next, int probes) implements Inner {}
  }

  /** A chain of levels, where P stands for the probes and N for the next level. */
  record Chain(Class<?> type, String level, String end, int readsPerProbe) {
    String text(int depth, int width, String last) {
      String probes = "[" + String.join(",", Collections.nCopies(width, "\"p\"")) + "]";
      String[] halves = level.replace('\'', '"').replace("P", probes).split("N", -1);
      return halves[0].repeat(depth) + last.replace('\'', '"') + halves[1].repeat(depth);
    }
  }

  static List<Chain> chains() {
    String end = "{'next':0,'probes':true,'type':'End'}";
    return List.of(
        new Chain(Internal.class, "{'type':'Deep','probes':P,'next':N}", end, 1),
        new Chain(Internal.class, "{'probes':P,'next':N,'type':'Deep'}", end, 1),
        new Chain(TwoTags.class, "{'probes':P,'next':N,'sub':'Deep','type':'Inner'}", end, 1),
        new Chain(
            Adjacent.class, "{'value':{'probes':P,'next':N},'type':'Deep'}", "{'type':'End'}", 1),
        new Chain(External.class, "{'Deep':{'probes':P,'next':N}}", "'End'", 1),
        new Chain(Tuple.class, "['Deep',P,N]", "['End']", 1),
        // A fit for each of three variants, a reading, and on failure an account of each.
        new Chain(Untagged.class, "{'probes':P,'next':N,'last':'x'}", "{}", 7));
  }

  private final AtomicInteger reads = new AtomicInteger();
  private final KeySet<String> probe = KeySet.of("p");
  private final ObjectMapper mapper =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .addModule(SealantModule.builder().keySet("probe", this::asked).build())
          .build();

  private KeySet<String> asked() {
    reads.incrementAndGet();
    return probe;
  }

  @ParameterizedTest
  @MethodSource("chains")
  void eachValueIsReadAFixedNumberOfTimesAtAnyDepth(Chain chain) {
    JsonValidator<?> reader = Sealant.validator(mapper, chain.type());
    reader.check(chain.text(1, 1, chain.end()));
    Random random = new Random(Documents.SEED);
    for (int i = 0; i < 20; i++) {
      int depth = 1 + random.nextInt(100);
      int width = 1 + random.nextInt(20);
      boolean valid = i % 2 == 0;
      reads.set(0);
      Checked<?> checked = reader.check(chain.text(depth, width, valid ? chain.end() : "7"));
      assertThat(checked.issues()).hasSize(valid ? 0 : 1);
      assertThat(reads.get())
          .as("depth %d, width %d", depth, width)
          .isBetween(depth * width, depth * width * chain.readsPerProbe());
    }
  }

  @ParameterizedTest
  @MethodSource("chains")
  void eightTimesTheInputAllocatesAboutEightTimesTheBytes(Chain chain) {
    JsonValidator<?> reader = Sealant.validator(mapper, chain.type());
    for (String last : List.of(chain.end(), "7")) {
      long base = allocated(reader, chain.text(15, 200, last));
      // Growth by doubling allows up to 16; a copy at each level would give 64.
      assertThat(allocated(reader, chain.text(120, 200, last))).as("deeper").isLessThan(base * 20);
      assertThat(allocated(reader, chain.text(15, 1600, last))).as("wider").isLessThan(base * 20);
    }
  }

  private static long allocated(JsonValidator<?> reader, String json) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    reader.check(json);
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(reader.check(json).issues())
        .extracting(Issue::code)
        .doesNotContain(Issue.Code.LIMIT);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
