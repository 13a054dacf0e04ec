package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.DUPLICATE_FIELD;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.sealant.Default;
import dev.sealant.jackson.suite.Job.Scan;
import dev.sealant.jackson.version.Jacksons;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Arrays, collections and maps, at the root and as components. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are what is tested; they are compared deeply.
class ContainersTest {
  enum Day {
    MON,
    TUE
  }

  record Lists(
      @Default("[]") List<Integer> list,
      Set<String> set,
      SortedSet<Integer> sorted,
      Deque<Integer> deque,
      EnumSet<Day> days,
      Collection<Day> any,
      Iterable<Day> each) {}

  record Rows(
      @Default("[]") int[] ints,
      long[] longs,
      double[][] grid,
      boolean[] flags,
      short[] shorts,
      float[] floats,
      String[] names,
      char[] letters) {}

  record Maps(
      @Default("{}") Map<Integer, String> byNumber,
      Map<UUID, Integer> byId,
      Map<LocalDate, Integer> byDate,
      EnumMap<Day, Integer> byDay,
      SortedMap<String, Integer> sorted,
      Map<Boolean, Integer> byFlag) {}

  record Holes(
      @Default("[]") List<@Nullable String> some,
      List<Optional<String>> maybe,
      Map<String, @Nullable Job> jobs) {}

  record Counts(@Default("{}") Map<Integer, Integer> counts) {}

  record Extra(Job job, @JsonAnySetter Map<String, JsonNode> extra) {}

  @Test
  void collectionsRoundTrip() {
    String json =
        "{'list':[1,1],'set':['b','a'],'sorted':[1,2],'deque':[2,1],'days':['TUE'],'any':['MON'],'each':['MON']}";
    assertThat(check(Lists.class, json.replace("[1,2]", "[2,1]"))).isWrittenAs(json);
    assertThat(check(Lists.class, json.replace("['TUE']", "[]")))
        .isWrittenAs(json.replace("['TUE']", "[]"));
  }

  @Test
  void arraysRoundTrip() {
    roundTrip(
        Rows.class,
        "{'ints':[1],'longs':[2],'grid':[[0.5],[]],'flags':[true],'shorts':[3],'floats':[1.5],'names':['a'],'letters':'ab'}",
        new Rows(
            new int[] {1},
            new long[] {2},
            new double[][] {{0.5}, {}},
            new boolean[] {true},
            new short[] {3},
            new float[] {1.5f},
            new String[] {"a"},
            new char[] {'a', 'b'}));
    assertThat(
            check(
                Rows.class,
                "{'ints':[1,'2',null,1.5],'longs':2,'grid':[[true]],'flags':[0],'shorts':[40000],'floats':[],'names':[null],'letters':''}"))
        .hasIssues(
            "/ints/1 wrong_type",
            "/ints/2 wrong_type",
            "/ints/3 wrong_type",
            "/longs wrong_type",
            "/grid/0/0 wrong_type",
            "/flags/0 wrong_type",
            "/shorts/0 constraint",
            "/names/0 wrong_type");
  }

  @Test
  void mapKeysAreTyped() {
    String json =
        "{'byNumber':{'-1':'a'},'byId':{'00000000-0000-0001-0000-000000000002':1},'byDate':{'2024-01-31':1},'byDay':{'MON':1},'sorted':{'a':1,'b':2},'byFlag':{'true':1}}";
    assertThat(check(Maps.class, json)).isWrittenAs(json);
    assertThat(
            check(
                Maps.class,
                "{'byNumber':{'x':'a'},'byId':{'1':1},'byDate':{'2024':1},'byDay':{'SUN':1},'sorted':[],'byFlag':{'yes':1}}"))
        .hasIssues(
            "/byNumber/x wrong_type",
            "/byId/1 wrong_type",
            "/byDate/2024 wrong_type",
            "/byDay/SUN unknown_value",
            "/sorted wrong_type",
            "/byFlag/yes wrong_type");
  }

  @Test
  void repeatedElementOrKeyIsAnIssue() {
    assertThat(
            check(
                new TypeReference<Set<Job>>() {},
                "[{'type':'scan','dpi':1},{'dpi':1.0,'type':'scan'}]"))
        .hasOnlyIssue("/1", DUPLICATE_FIELD);
    assertThat(check(Counts.class, "{'counts':{'1':1,'1':2}}"))
        .hasOnlyIssue("/counts/1", DUPLICATE_FIELD);
    assertThat(check(Counts.class, "{'counts':{'01':1}}")).hasOnlyIssue("/counts/01", WRONG_TYPE);
  }

  @Test
  void elementIsNullOnlyWhereMarked() {
    roundTrip(
        Holes.class,
        "{'some':[null],'maybe':[null,'a'],'jobs':{'k':null}}",
        new Holes(
            Collections.singletonList(null),
            List.of(Optional.empty(), Optional.of("a")),
            Collections.singletonMap("k", null)));
    assertThat(check(Job[].class, "[null]")).hasOnlyIssue("/0", WRONG_TYPE);
  }

  @Test
  void rootContainersReportEveryIssue() {
    assertThat(check(new TypeReference<Map<String, List<Job>>>() {}, "{'a/b':[{}],'~':[1],'':{}}"))
        .hasIssues("/a~1b/0/type missing_tag", "/~0/0 wrong_type", "/ wrong_type");
    roundTrip(
        new TypeReference<Optional<Job>>() {}, "{'type':'scan','dpi':1}", Optional.of(new Scan(1)));
  }

  @Test
  void extraKeysAreKeptAndWrittenBack() {
    roundTrip(
        Extra.class,
        "{'job':{'type':'scan','dpi':1},'extra':[1,null]}",
        new Extra(new Scan(1), Map.of("extra", Jacksons.tree("[1,null]"))));
    roundTrip(Extra.class, "{'job':{'type':'scan','dpi':1}}", new Extra(new Scan(1), Map.of()));
  }

  @Test
  void extraKeyNeverOverwritesAComponent() {
    assertThatThrownBy(() -> write(new Extra(new Scan(1), Map.of("job", NullNode.getInstance()))))
        .isInstanceOf(Jacksons.mappingFailure());
  }

  @Test
  void valueThatHoldsItselfFailsToBeWritten() {
    List<InternalLayoutTest.Expression> terms = new ArrayList<>();
    terms.add(new InternalLayoutTest.Expression.Sum(terms));
    List<Object> free = new ArrayList<>();
    free.add(new ScalarsTest.Just<>(free));
    for (Object value : List.of(terms.get(0), free.get(0))) {
      assertThatThrownBy(() -> write(value))
          .isInstanceOf(Jacksons.mappingFailure())
          .hasMessageContaining("contains itself");
    }
  }
}
