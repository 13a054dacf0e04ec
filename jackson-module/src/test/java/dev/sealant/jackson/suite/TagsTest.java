package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.version.Jacksons;
import org.junit.jupiter.api.Test;

/** What a tag can be: an alias, a number, a boolean, one of two, a component, or absent. */
class TagsTest {
  sealed interface Task {
    @Tag(value = "scan", aliases = "digitise")
    record Scan(int dpi) implements Task {}
  }

  sealed interface Alert {}

  @Tag("ping")
  record Ping() implements Alert {}

  @Tag("fault")
  @Tagged(key = "cause")
  sealed interface Fault extends Alert {}

  @Tag("heat")
  record Heat(int c) implements Fault {}

  @Tag("jam")
  record Jam() implements Fault {}

  @Tagged(key = "ok")
  sealed interface Reply {}

  @Tag(bool = true)
  record Done(int n) implements Reply {}

  @Tag(bool = false)
  record Failed(String why) implements Reply {}

  @Tagged(key = "code")
  sealed interface Frame {}

  @Tag(number = 1)
  record Hello() implements Frame {}

  @Tag(number = 2)
  record Bye() implements Frame {}

  sealed interface Item {}

  @Tag(value = "note", aliases = "memo")
  record Note(String type, String text) implements Item {}

  enum Sort {
    @Tag("link")
    LINK,
    @Tag("note")
    NOTE
  }

  @Tag("link")
  record Link(Sort type, String url) implements Item {}

  @Tagged(naming = Naming.SNAKE_CASE, whenMissing = Work.Print.class)
  sealed interface Work {
    record Print(int pages) implements Work {}

    record Scan(int dpi) implements Work {}
  }

  @Tagged(key = "a", naming = Naming.KEBAB_CASE)
  sealed interface Top {}

  @Tagged(key = "b", naming = Naming.UPPER_SNAKE_CASE)
  sealed interface UpperMiddle extends Top {}

  @Tagged(key = "c", layout = Layout.ADJACENT)
  sealed interface LowerMiddle extends UpperMiddle {}

  record Bottom(int n) implements LowerMiddle {}

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Outer {}

  @Tagged(layout = Layout.TUPLE)
  sealed interface Inner extends Outer {}

  record Pair(int a, int b) implements Inner {}

  sealed interface Left {}

  sealed interface Right {}

  record Both(int n) implements Left, Right {}

  @Test
  void aliasIsReadAndTheTagIsWritten() {
    assertThat(check(Task.class, "{'type':'digitise','dpi':72}"))
        .hasValue(new Task.Scan(72))
        .isWrittenAs("{'type':'scan','dpi':72}");
  }

  @Test
  void secondKeyAddsASecondTag() {
    assertThat(check(Alert.class, "{'cause':'heat','c':90,'type':'fault'}"))
        .hasValue(new Heat(90))
        .isWrittenAs("{'type':'fault','cause':'heat','c':90}");
    assertThat(check(Alert.class, "{'type':'fault','cause':'fire'}"))
        .hasOnlyIssue("/cause", UNKNOWN_TAG)
        .expecting("heat", "jam");
    assertThat(check(Alert.class, "{'type':'fault'}")).hasOnlyIssue("/cause", MISSING_TAG);
  }

  @Test
  void innerTargetChecksBothTags() {
    roundTrip(Fault.class, "{'type':'fault','cause':'jam'}", new Jam());
    roundTrip(Jam.class, "{'type':'fault','cause':'jam'}", new Jam());
    assertThat(check(Fault.class, "{'cause':'jam'}")).hasOnlyIssue("/type", MISSING_TAG);
    assertThat(check(Jam.class, "{'type':'fault','cause':'heat','c':1}"))
        .hasOnlyIssue("/cause", UNKNOWN_TAG);
  }

  @Test
  void eachLevelHasItsOwnLayoutAndNaming() {
    roundTrip(
        Top.class,
        "{'a':'upper-middle','b':'LOWER_MIDDLE','c':'Bottom','value':{'n':1}}",
        new Bottom(1));
    roundTrip(Outer.class, "{'Inner':['Pair',1,2]}", new Pair(1, 2));
    roundTrip(Pair.class, "{'Inner':['Pair',1,2]}", new Pair(1, 2));
  }

  @Test
  void booleanTagIsNoString() {
    roundTrip(Reply.class, "{'ok':false,'why':'x'}", new Failed("x"));
    assertThat(check(Reply.class, "{'ok':'false','why':'x'}")).hasOnlyIssue("/ok", UNKNOWN_TAG);
  }

  @Test
  void integerTagIsNoString() {
    roundTrip(Frame.class, "{'code':2}", new Bye());
    assertThat(check(Frame.class, "{'code':2.0}")).hasValue(new Bye());
    assertThat(check(Frame.class, "{'code':'2'}")).hasOnlyIssue("/code", UNKNOWN_TAG);
    assertThat(check(Frame.class, "{'code':18446744073709551618}"))
        .hasOnlyIssue("/code", UNKNOWN_TAG);
  }

  @Test
  void componentWithTheTagsKeyGetsTheTag() {
    roundTrip(Item.class, "{'type':'note','text':'a'}", new Note("note", "a"));
    roundTrip(Item.class, "{'type':'memo','text':'a'}", new Note("memo", "a"));
    roundTrip(Item.class, "{'type':'link','url':'u'}", new Link(Sort.LINK, "u"));
  }

  @Test
  void componentThatContradictsItsVariantIsNotWritten() {
    assertThatThrownBy(() -> write(new Note("link", "a"))).isInstanceOf(Jacksons.mappingFailure());
    assertThatThrownBy(() -> write(new Link(Sort.NOTE, "u")))
        .isInstanceOf(Jacksons.mappingFailure());
  }

  @Test
  void missingAndUnknownAreSeparateSettings() {
    assertThat(check(Work.class, "{'pages':1}"))
        .hasValue(new Work.Print(1))
        .isWrittenAs("{'type':'print','pages':1}");
    assertThat(check(Work.class, "{'type':'fold'}")).hasOnlyIssue("/type", UNKNOWN_TAG);
    assertThat(check(Work.Scan.class, "{'dpi':1}")).hasOnlyIssue("/type", MISSING_TAG);
  }

  @Test
  void variantMayBeInTwoUnionsThatTagItAlike() {
    roundTrip(Left.class, "{'type':'Both','n':1}", new Both(1));
    roundTrip(Right.class, "{'type':'Both','n':1}", new Both(1));
  }
}
