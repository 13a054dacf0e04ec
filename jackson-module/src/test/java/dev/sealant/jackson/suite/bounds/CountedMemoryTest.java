package dev.sealant.jackson.suite.bounds;

import static dev.sealant.jackson.suite.bounds.Work.MAPPER;
import static dev.sealant.jackson.suite.bounds.Work.check;
import static dev.sealant.jackson.suite.bounds.Work.cost;
import static dev.sealant.jackson.suite.bounds.Work.integers;
import static dev.sealant.jackson.suite.bounds.Work.json;
import static dev.sealant.jackson.suite.bounds.Work.mapper;
import static dev.sealant.jackson.suite.bounds.Work.nest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.Layout;
import dev.sealant.OneOf;
import dev.sealant.Tagged;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.ScriptedDeserializer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All that a read holds or returns is bounded: pointers, memos and lists of expected keys. */
class CountedMemoryTest {
  sealed interface Tree {
    record Dir(Map<String, Tree> all) implements Tree {}

    record File(List<Integer> all) implements Tree {}
  }

  private static final JavaType ALL =
      MAPPER.constructType(new TypeReference<Map<String, LentTree>>() {});

  sealed interface LentTree {
    final class Reader extends ScriptedDeserializer<Object> {
      Reader() {
        super((parser, context) -> context.readValue(parser, ALL));
      }
    }

    record Dir(@JsonDeserialize(using = Reader.class) Object all) implements LentTree {}

    record File(List<Integer> all) implements LentTree {}
  }

  private static String badFile(int levels, int keyLength) {
    return nest(
        "{'type':'Dir','all':{'" + "k".repeat(keyLength) + "':",
        "{'type':'File','all':[" + "true,".repeat(149) + "true]}",
        "}}",
        levels);
  }

  @ParameterizedTest
  @ValueSource(classes = {Tree.class, LentTree.class})
  void pointersAsLongAsTheInputGiveWayToALimit(Class<?> type) {
    // A deserializer at each level takes more of the stack.
    String json = badFile(type == Tree.class ? 240 : 140, 49_000);
    List<Issue> issues = check(type, json).issues();

    assertThat(json.length()).isGreaterThan(type == Tree.class ? 11_000_000 : 6_000_000);
    assertThat(issues).extracting(Issue::rule).containsExactly("limit.issueSize");
    assertThat(issues.get(0).column()).isEqualTo(json.indexOf("true") + 1);
    assertThat(
            catchThrowableOfType(InvalidJsonException.class, () -> MAPPER.readValue(json, type))
                .issues())
        .isEqualTo(issues);
  }

  @ParameterizedTest
  @ValueSource(classes = {Tree.class, LentTree.class})
  void asManyIssuesAsFitKeepTheirExactPointers(Class<?> type) {
    List<Issue> issues = check(type, badFile(100, 1_000)).issues();

    assertThat(issues).hasSize(10);
    assertThat(issues.get(8).pointer())
        .isEqualTo(("/all/" + "k".repeat(1_000)).repeat(100) + "/all/8");
    assertThat(issues.get(9).rule()).isEqualTo("limit.issueSize");
    assertThat(check(type, badFile(140, 10)).issues()).hasSize(101);
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Small {
    record Word(String w) implements Small {}

    record Count(int c) implements Small {}
  }

  /** Each use of this has a union of its own. */
  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Either<T> {
    record Some<T>(T some) implements Either<T> {}

    record None<T>(int none) implements Either<T> {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Wide {
    record Sixty(
        Either<Either<Either<Either<Either<Either<Either<Either<Either<Either<Small>>>>>>>>>> a,
        Either<Either<Either<Either<Either<Either<Either<Either<Either<Either<Long>>>>>>>>>> b,
        Either<Either<Either<Either<Either<Either<Either<Either<Either<Either<Short>>>>>>>>>> c,
        Either<Either<Either<Either<Either<Either<Either<Either<Either<Either<Byte>>>>>>>>>> d,
        Either<Either<Either<Either<Either<Either<Either<Either<Either<Either<Float>>>>>>>>>> e,
        Either<Either<Either<Either<Either<Either<Either<Either<Either<Either<Double>>>>>>>>>> f,
        List<Integer> numbers)
        implements Wide {}

    record Many(List<Small> many) implements Wide {}
  }

  @Test
  void memoGrowsWithTheUnionsThatAreTriedAndNotWithTheValue() {
    StringBuilder json = new StringBuilder("{");
    for (char key = 'a'; key <= 'f'; key++) {
      json.append("'").append(key).append("':").append(nest("{'some':", "{'none':1}", "}", 9));
      json.append(',');
    }
    json.append("'numbers':").append(integers(2_000_000)).append('}');

    assertThat(check(Wide.class, json.toString()).issues()).isEmpty();
  }

  @Test
  void memoCountsAgainstTheBudget() {
    // On the tape, these 4,000 tokens take about 100,000 bytes.
    JsonValidator<Wide> validator =
        Sealant.validator(mapper(SealantModule.builder().maxBufferedBytes(115_000)), Wide.class);
    String items = "[" + "{'c':1},".repeat(999) + "{'c':1}]";

    assertThat(validator.check(json("{'other':" + items + "}")).issues())
        .extracting(Issue::code)
        .containsExactly(Issue.Code.NO_MATCH);
    assertThat(validator.check(json("{'many':" + items + "}")).issues())
        .extracting(Issue::rule)
        .containsExactly("limit.buffer");
  }

  record Regions(List<@OneOf("region") String> names) {}

  @Test
  void largeKeySetIsListedOnceAndWrittenInPart() throws Exception {
    List<String> keys = IntStream.range(0, 10_000).mapToObj(i -> "region-" + i).toList();
    ObjectMapper mapper = mapper(SealantModule.builder().keySet("region", KeySet.of(keys)));
    JsonValidator<Regions> validator = Sealant.validator(mapper, Regions.class);
    String json =
        IntStream.range(0, 100)
            .mapToObj(i -> "\"regoin-" + i + "\"")
            .collect(Collectors.joining(",", "{\"names\":[", "]}"));
    List<Issue> issues = validator.check(json).issues();

    assertThat(issues).hasSize(100);
    assertThat(issues.get(99).suggestion()).contains("region-99");
    assertThat(issues.get(99).expected()).isEqualTo(keys).isSameAs(issues.get(0).expected());
    assertThat(cost(validator, json)).isLessThan(10_000_000);
    assertThat(mapper.writeValueAsString(issues))
        .hasSizeLessThan(500_000)
        .contains("\"expectedCount\":10000");
  }

  sealed interface Bag {
    record Of(Set<Object> all) implements Bag {}
  }

  @Test
  void collidingNumbersOfTwoClassesAreALimit() {
    // The two halves of each number's bits are equal, so its hash code is zero.
    List<Long> bits =
        LongStream.range(0x40000000, 0x40000000 + 20_000).mapToObj(i -> i << 32 | i).toList();
    String longs = bits.stream().map(Object::toString).collect(Collectors.joining(","));
    String doubles =
        bits.stream()
            .map(each -> "" + Double.longBitsToDouble(each))
            .collect(Collectors.joining(","));

    assertThat(check(Bag.class, "{'type':'Of','all':[" + longs + "]}").issues()).isEmpty();
    assertThat(check(Bag.class, "{'type':'Of','all':[" + longs + "," + doubles + "]}").issues())
        .extracting(Issue::rule)
        .containsExactly("limit.collisions");
  }
}
