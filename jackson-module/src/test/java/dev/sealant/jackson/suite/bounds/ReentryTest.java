package dev.sealant.jackson.suite.bounds;

import static dev.sealant.jackson.suite.bounds.Work.MAPPER;
import static dev.sealant.jackson.suite.bounds.Work.check;
import static dev.sealant.jackson.suite.bounds.Work.cost;
import static dev.sealant.jackson.suite.bounds.Work.integers;
import static dev.sealant.jackson.suite.bounds.Work.issues;
import static dev.sealant.jackson.suite.bounds.Work.json;
import static dev.sealant.jackson.suite.bounds.Work.mapper;
import static dev.sealant.jackson.suite.bounds.Work.nest;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.sealant.Checked;
import dev.sealant.Default;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.ScriptedDeserializer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One read has one state, also when it passes through the mapper and comes back. */
@SuppressWarnings("SameNameButDifferent") // Each model has the same parts, under the same names.
class ReentryTest {
  /** Reads {@code {"n": ...}} as a bean would, by the parser or by way of a tree. */
  static class HolderReader extends ScriptedDeserializer<Object> {
    HolderReader(Class<?> type, boolean byTree) {
      super(
          (parser, context) -> {
            if (byTree) {
              return context.readTreeAsValue(context.readTree(parser).get("n"), type);
            }
            parser.nextToken();
            parser.nextToken();
            Object value = context.readValue(parser, type);
            parser.nextToken();
            return value;
          });
    }
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface ByBean {
    final class Bean {
      public ByBean n;
    }

    record Wrap(Bean b) implements ByBean {}

    record Leaf(int v) implements ByBean {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface ByParser {
    final class Reader extends HolderReader {
      Reader() {
        super(ByParser.class, false);
      }
    }

    record Wrap(@JsonDeserialize(using = Reader.class) Object b) implements ByParser {}

    record Leaf(int v) implements ByParser {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface ByTree {
    final class Reader extends HolderReader {
      Reader() {
        super(ByTree.class, true);
      }
    }

    record Wrap(@JsonDeserialize(using = Reader.class) Object b) implements ByTree {}

    record Leaf(int v) implements ByTree {}
  }

  @Test
  void theHeapIsSmall() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
  }

  @ParameterizedTest
  @ValueSource(classes = {ByBean.class, ByParser.class, ByTree.class})
  void untaggedUnionReadsEachLevelOnce(Class<?> type) {
    JsonValidator<?> validator = Sealant.validator(MAPPER, type);
    String bad = nest("{'b':{'n':", "{'v':'x'}", "}}", 12);
    String good = nest("{'b':{'n':", "{'v':1}", "}}", 40);

    assertThat(bad).hasSize(153);
    assertThat(validator.check(bad).issues())
        .singleElement()
        .satisfies(issue -> assertThat(issue.code()).isEqualTo(Issue.Code.WRONG_TYPE));
    assertThat(cost(validator, bad)).isLessThan(1_000_000);
    assertThat(validator.check(good).issues()).isEmpty();
    assertThat(cost(validator, good)).isLessThan(2_000_000);
  }

  @ParameterizedTest
  @ValueSource(classes = {ByBean.class, ByParser.class})
  void issueKeepsItsPointerAndPlace(Class<?> type) {
    assertThat(check(type, nest("{'b':{'n':\n", "{'v':'x'}", "}}", 3)).issues())
        .extracting(issue -> issue.pointer() + " " + issue.line() + ":" + issue.column())
        .containsExactly("/b/n/b/n/b/n/v 4:6");
  }

  sealed interface LateByBean {
    final class Bean {
      public LateByBean n;
    }

    record Wrap(Bean b) implements LateByBean {}

    record Leaf(List<Integer> v) implements LateByBean {}
  }

  sealed interface LateByParser {
    final class Reader extends HolderReader {
      Reader() {
        super(LateByParser.class, false);
      }
    }

    record Wrap(@JsonDeserialize(using = Reader.class) Object b) implements LateByParser {}

    record Leaf(List<Integer> v) implements LateByParser {}
  }

  sealed interface LateByTree {
    final class Reader extends HolderReader {
      Reader() {
        super(LateByTree.class, true);
      }
    }

    record Wrap(@JsonDeserialize(using = Reader.class) Object b) implements LateByTree {}

    record Leaf(List<Integer> v) implements LateByTree {}
  }

  private static String lateTags(int levels, String items) {
    return nest("{'b':{'n':", "{'v':" + items + ",'type':'Leaf'}", "},'type':'Wrap'}", levels);
  }

  private static String earlyTags(int levels, String items) {
    return nest("{'type':'Wrap','b':{'n':", "{'type':'Leaf','v':" + items + "}", "}}", levels);
  }

  @ParameterizedTest
  @ValueSource(classes = {LateByBean.class, LateByParser.class})
  void lateTagsShareOneTape(Class<?> type) {
    JsonValidator<?> validator = Sealant.validator(MAPPER, type);
    String json = lateTags(200, integers(200_000));

    assertThat(validator.check(json).issues()).isEmpty();
    assertThat(cost(validator, json)).isLessThan(100L * json.length());
  }

  @Test
  void copiesShareOneBudget() {
    assertThat(check(LateByTree.class, lateTags(100, integers(100))).issues()).isEmpty();
    assertThat(check(LateByTree.class, lateTags(3, integers(200_000))).issues()).isEmpty();
    for (String json :
        List.of(lateTags(200, integers(200_000)), earlyTags(200, integers(200_000)))) {
      assertThat(check(LateByTree.class, json).issues())
          .extracting(Issue::rule)
          .containsExactly("limit.buffer");
    }
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface TwoTrees {
    final class Reader extends HolderReader {
      Reader() {
        super(TwoTrees.class, true);
      }
    }

    record Word(@JsonDeserialize(using = Reader.class) Object b, String z) implements TwoTrees {}

    record Count(@JsonDeserialize(using = Reader.class) Object b, int z) implements TwoTrees {}

    record Leaf(int v) implements TwoTrees {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Converting {
    record Wrap(Converted b) implements Converting {}

    record Leaf(int v) implements Converting {}
  }

  record Converted(@JsonValue Map<String, Object> members) {
    Converted {
      assertThat(MAPPER.convertValue(members.get("n"), Converting.class)).isNotNull();
    }
  }

  @Test
  void copyingForEachVariantOfEachLevelEndsInALimit() {
    assertThat(check(TwoTrees.class, nest("{'b':{'n':", "{'v':1}", "},'z':1}", 5)).issues())
        .isEmpty();
    assertThat(check(TwoTrees.class, nest("{'b':{'n':", "{'v':1}", "},'z':1}", 40)).issues())
        .extracting(Issue::rule)
        .containsExactly("limit.copies");
    assertThat(check(Converting.class, nest("{'b':{'n':", "{'v':'x'}", "}}", 40)).issues())
        .extracting(Issue::rule)
        .containsExactly("limit.copies");
  }

  @ParameterizedTest
  @ValueSource(classes = {LateByBean.class, LateByParser.class, LateByTree.class})
  void depthAndIssuesAreCountedOnce(Class<?> type) {
    JsonValidator<?> validator =
        Sealant.validator(mapper(SealantModule.builder().maxDepth(10).maxIssues(3)), type);

    for (boolean late : List.of(false, true)) {
      assertThat(validator.accepts(late ? lateTags(4, "[1]") : earlyTags(4, "[1]"))).isTrue();
      assertThat(validator.check(late ? lateTags(5, "[1]") : earlyTags(5, "[1]")).issues())
          .extracting(Issue::rule)
          .containsExactly("limit.depth");
      String bad = "[true,true,true,true,true]";
      assertThat(validator.check(late ? lateTags(3, bad) : earlyTags(3, bad)).issues())
          .extracting(Issue::rule)
          .containsExactly("type.integer", "type.integer", "type.integer", "limit.issues");
    }
  }

  sealed interface Item {
    record Known(int n) implements Item {}
  }

  /** Keeps the exception of each item that it cannot read, to look at after the read. */
  static final class Salvager extends ScriptedDeserializer<List<Object>> {
    Salvager() {
      super(
          (parser, context) -> {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
              try {
                items.add(context.readValue(parser, Item.class));
              } catch (InvalidJsonException e) {
                items.add(e);
              }
            }
            return items;
          });
    }
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Salvaged {
    record Other(int other) implements Salvaged {}

    record Batch(@JsonDeserialize(using = Salvager.class) List<Object> items) implements Salvaged {}
  }

  @ParameterizedTest
  @ValueSource(classes = {Salvaged.class, Salvaged.Batch.class})
  void deserializerMayRecoverAndSeesTheRealIssues(Class<?> type) {
    Checked<?> checked = check(type, "{'items':[{'type':'x'},{'n':1,'type':'Known'},{'n':[]}]}");
    List<Object> items = ((Salvaged.Batch) checked.orPanic()).items();

    assertThat(items.get(1)).isEqualTo(new Item.Known(1));
    assertThat(List.of(items.get(0), items.get(2)))
        .flatExtracting(e -> issues(new Checked.Invalid<>(((InvalidJsonException) e).issues())))
        .containsExactly("/items/0/type unknown_tag", "/items/2/type missing_tag");
  }

  /** Takes the first member itself, and leaves the rest of the object to the mapper. */
  static final class Versioned extends ScriptedDeserializer<Item> {
    Versioned() {
      super(
          (parser, context) -> {
            parser.nextToken();
            parser.nextToken();
            parser.nextToken();
            return context.readValue(parser, Item.class);
          });
    }
  }

  sealed interface Envelope {
    record Sent(@JsonDeserialize(using = Versioned.class) Item item, int after)
        implements Envelope {}
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{'type':'Sent','item':#,'after':2}", "{'item':#,'after':2,'type':'Sent'}"})
  void restOfAnObjectIsReadInPlace(String envelope) {
    assertThat(
            check(Envelope.class, envelope.replace("#", "{'v':1,'n':5,'type':'Known'}")).orPanic())
        .isEqualTo(new Envelope.Sent(new Item.Known(5), 2));
    assertThat(issues(check(Envelope.class, envelope.replace("#", "{'v':1,'type':'Known'}"))))
        .containsExactly("/item/n missing_field");
    assertThat(issues(check(Envelope.class, envelope.replace("#", "{'v':1}"))))
        .containsExactly("/item/type missing_tag");
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Inner {
    record Word(String w) implements Inner {}

    record Count(int c) implements Inner {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Defaulted {
    record Both(Inner a, @Default("{\"c\":1}") Inner b, @Default("{\"w\":\"x\"}") Inner c)
        implements Defaulted {}

    record Neither(int n) implements Defaulted {}
  }

  @Test
  void defaultsAreNotMistakenForTheInputInTheMemo() {
    assertThat(check(Defaulted.class, json("{'a':{'c':2}}")).orPanic())
        .isEqualTo(new Defaulted.Both(new Inner.Count(2), new Inner.Count(1), new Inner.Word("x")));
  }
}
