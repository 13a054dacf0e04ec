package dev.sealant.internal.read.fast;

import dev.sealant.internal.adapter.WarmUp;
import dev.sealant.internal.bytecode.HiddenClass;
import dev.sealant.internal.bytecode.MethodBody;
import dev.sealant.internal.bytecode.MethodBody.Label;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.fast.EarlyMembers.Member;
import dev.sealant.internal.read.object.FieldReader;
import dev.sealant.internal.read.object.ObjectLoop;
import dev.sealant.internal.read.object.ObjectReader;
import dev.sealant.internal.read.scalar.LiteralMatcher;
import dev.sealant.internal.read.union.KeyedUnionReader;
import dev.sealant.internal.read.union.UnionLoop;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.KeyOrder;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variant of a hot union from a parser's tokens. Scalars before a late tag go into slots,
 * where the variant's loop takes them. At anything else they are put on the tape, as if they had
 * been held all along, and the general reader reads the object from its start.
 */
final class FastUnionLoop extends UnionLoop {
  /** With more, one indirect call is quicker than a call for each. */
  private static final int MOST_INLINED_TAGS = 16;

  /** A variant that is a plain object. */
  private static final class Target {
    final ObjectReader reader;
    final boolean dropsTag;

    /** The early members that are fields of this variant. */
    final long known;

    private final WarmUp<LateLoop> warmUp;
    private @Nullable LateLoop late;

    Target(ObjectReader reader, EarlyMembers early, WarmUp<LateLoop> warmUp) {
      this.warmUp = warmUp;
      FieldReader[] fields = reader.members.slots.fields;
      this.reader = reader;
      this.dropsTag = fields[0].field.slot() == Field.NO_SLOT;
      long bits = 0;
      for (FieldReader field : fields) {
        int index = early.indexOf(field.key.text);
        bits |= index < 0 ? 0 : 1L << index;
      }
      this.known = bits;
    }

    @Nullable LateLoop lateLoop() {
      LateLoop loop = late;
      if (loop == null && (loop = warmUp.use()) != null) {
        late = loop;
      }
      return loop;
    }
  }

  private final KeyedUnionReader general;
  private final EarlyMembers early;
  private final Member tag;
  private final Keys tags;

  /** For each of the {@link #tags}; null for a variant that must be read from its start. */
  private final @Nullable Target[] targets;

  /** The member that is likeliest to come first. */
  private Member first;

  FastUnionLoop(FastCompiler compiler, KeyedUnionReader general, EarlyMembers early) {
    this.general = general;
    this.early = early;
    this.tag = early.tag();
    this.first = tag;
    LiteralMatcher matcher = UnionValues.tagsOf(general.form);
    this.tags = matcher.strings;
    this.targets = new Target[tags.size()];
    for (int i = 0; i < targets.length; i++) {
      ObjectReader variant = general.objectOf(matcher.groupOf(i));
      targets[i] =
          variant == null ? null : new Target(variant, early, compiler.lateLoop(variant, early));
    }
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    Source source = in.lendSource();
    long start = source.position();
    Member expected = first;
    Member member = source.nextKeyIs(expected.key) ? expected : missed(null, source);
    return member != tag
        ? lateTag(member, in, reading, start)
        : fromTag(source.nextMatch(tags), in, reading, start);
  }

  /**
   * This loop behind a generated one, which takes an object that starts with its tag. There the
   * key, the tags and the variants are constants, and each variant has a call of its own.
   */
  UnionLoop specialized() {
    if (targets.length == 0 || targets.length > MOST_INLINED_TAGS) {
      return this;
    }
    HiddenClass<UnionLoop> loop =
        new HiddenClass<>(MethodHandles.lookup(), "GeneratedUnionLoop", UnionLoop.class, "read");
    MethodBody code = loop.body();
    Variable in = code.parameter(0);
    Variable reading = code.parameter(1);
    Variable source = code.variable(Source.class);
    Variable start = code.variable(long.class);
    Variable index = code.variable(int.class);
    Label late = new Label();
    Label missed = new Label();
    Label other = new Label();
    List<Label> cases =
        Stream.of(targets)
            .map(each -> each != null && each.dropsTag ? new Label() : other)
            .toList();

    code.push(this, FastUnionLoop.class).call(FastUnionLoop.class, "expectsTag").jumpUnless(late);
    code.load(in).call(Cursor.class, "lendSource").store(source);
    code.load(source).call(Source.class, "position").store(start);
    code.load(source).push(tag.key, Key.class).call(Source.class, "nextKeyIs").jumpUnless(missed);
    code.load(source).push(tags, Keys.class).call(Source.class, "nextMatch").store(index);
    code.load(index).jumpByTable(0, cases, other);
    for (int i = 0; i < targets.length; i++) {
      Target variant = targets[i];
      if (variant != null && variant.dropsTag) {
        code.place(cases.get(i))
            .push(variant.reader, ObjectReader.class)
            .call(ObjectReader.class, "liveLoop");
        code.load(in, reading, start)
            .push(null, Object.class)
            .call(ObjectLoop.class, "read")
            .returnValue();
      }
    }
    code.place(other).push(this, FastUnionLoop.class).load(index, in, reading, start);
    code.call(FastUnionLoop.class, "fromTag").returnValue();
    code.place(missed).push(this, FastUnionLoop.class).load(in, reading, start);
    code.call(FastUnionLoop.class, "fromOtherKey").returnValue();
    code.place(late).push(this, FastUnionLoop.class).load(in, reading);
    code.call(FastUnionLoop.class, "read").returnValue();
    return Objects.requireNonNull(loop.instantiate());
  }

  boolean expectsTag() {
    return first == tag;
  }

  /** The parser is past the start of an object, and not at the tag's key. */
  @Nullable Object fromOtherKey(Cursor in, Reading reading, long start) throws IOException {
    return lateTag(missed(null, in.lendSource()), in, reading, start);
  }

  /** The parser is at the tag, which came first and has this index among the {@link #tags}. */
  @Nullable Object fromTag(int index, Cursor in, Reading reading, long start) throws IOException {
    Target variant = targetOf(index);
    if (variant != null && variant.dropsTag) {
      return variant.reader.liveLoop().read(in, reading, start, null);
    }
    in.takeSourceBack();
    return variant != null
        ? variant.reader.readAfterTag(in, reading, start)
        : general.lookAhead(in, reading, in.markObject(start, tag.key.text, start));
  }

  private @Nullable Target targetOf(int index) {
    return index == Keys.UNKNOWN ? null : targets[index];
  }

  private @Nullable Member missed(@Nullable Member previous, Source source) throws IOException {
    Member member = early.find(source);
    if (member != null && KeyOrder.isLesson()) {
      if (previous == null) {
        first = member;
      } else {
        previous.next = member;
      }
    }
    return member;
  }

  /**
   * The slots have the members' values by their index. After those come two for each member in its
   * turn: its index, and its key's position.
   */
  private @Nullable Object lateTag(
      @Nullable Member firstMember, Cursor in, Reading reading, long start) throws IOException {
    Source source = in.lendSource();
    int base = reading.spareSlots(3 * early.size());
    int turn = base + early.size();
    long seen = 0;
    Member member = firstMember;
    while (member != null && member.field != null && (seen & (1L << member.index)) == 0) {
      long position = source.position();
      if (!member.field.nextInto(source, reading, base + member.index)) {
        return onTape(in, reading, start, turn, member.key, position);
      }
      seen |= 1L << member.index;
      reading.bits[turn++] = member.index;
      reading.bits[turn++] = position;
      Member expected = member.next;
      member = source.nextKeyIs(expected.key) ? expected : missed(member, source);
    }
    if (member != tag) {
      return onTape(in, reading, start, turn, null, start);
    }
    Target variant = targetOf(source.nextMatch(tags));
    LateLoop loop = variant == null || (seen & ~variant.known) != 0 ? null : variant.lateLoop();
    return loop != null
        ? loop.read(in, reading, start, seen, base)
        : onTape(in, reading, start, turn, tag.key, start);
  }

  /** The key is that of the value that the parser is at, unless it is at a key or at the end. */
  private @Nullable Object onTape(
      Cursor in, Reading reading, long start, int end, @Nullable Key key, long keyPosition)
      throws IOException {
    int base = reading.top;
    List<Cursor.PassedMember> passed = new ArrayList<>();
    for (int turn = base + early.size(); turn < end; turn += 2) {
      Member member = early.get((int) reading.bits[turn]);
      Object literal = Objects.requireNonNull(member.field).literalIn(reading, base + member.index);
      passed.add(new Cursor.PassedMember(member.key.text, reading.bits[turn + 1], literal));
    }
    in.takeSourceBack();
    return general.lookAhead(
        in, reading, in.markObject(start, passed, key == null ? null : key.text, keyPosition));
  }
}
