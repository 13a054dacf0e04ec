package dev.sealant.internal.read.union;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.base.UntaggedMemo;
import dev.sealant.internal.read.object.ObjectReader;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.token.Budget;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.HeldObjects;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.LimitPassed;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a value that has no tag. The JSON kind chooses where it can. Else, among the variants that
 * fit, the one that knows the most of an object's keys wins, then the first declared.
 */
public final class UntaggedUnionReader extends UnionReader {
  private final Map<Kind, int[]> byKind = new EnumMap<>(Kind.class);
  private final Keys[] knownKeys;
  private final boolean tellsTextFromOtherScalars;

  public UntaggedUnionReader(UnionForm form, Function<Form, Reader> compiler) {
    super(form, compiler);
    List<Set<Kind>> kinds =
        form.variants().stream().map(variant -> Forms.kinds(variant.form())).toList();
    for (Kind kind : Kind.values()) {
      byKind.put(
          kind,
          IntStream.range(0, variants.length).filter(i -> kinds.get(i).contains(kind)).toArray());
    }
    this.tellsTextFromOtherScalars =
        kinds.stream()
            .anyMatch(
                each ->
                    !each.contains(Kind.STRING)
                        && (each.contains(Kind.NUMBER) || each.contains(Kind.BOOLEAN)));
    this.knownKeys =
        form.variants().stream().map(variant -> keysOf(variant.form())).toArray(Keys[]::new);
  }

  private static Keys keysOf(Form variant) {
    return new Keys(Forms.keys(variant), Forms.keysIgnoreCase(variant));
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (tellsTextFromOtherScalars && in.token() == Token.STRING && in.hasOnlyText()) {
      throw new LimitPassed(LimitMessages.untypedText());
    }
    int[] candidates = Objects.requireNonNull(byKind.get(in.token().kind()));
    Reader last = in.token() == Token.NULL ? null : unknown;
    if (candidates.length == 0) {
      return last != null
          ? last.read(in, reading)
          : reading.refuse(in, (words, found) -> words.noVariantOfKind(Forms.kinds(form), found));
    } else if (candidates.length == 1 && last == null) {
      return variants[candidates[0]].read(in, reading);
    }
    int mark = in.mark();
    int end = in.endOf(mark);
    UntaggedMemo memo = reading.memoFor(in);
    if (memo == null && end > mark) {
      return outermost(candidates, last, in, reading, mark);
    }
    Object value = memo != null && end > mark ? memo.recall(this, mark) : UntaggedMemo.UNTRIED;
    if (value == UntaggedMemo.UNTRIED) {
      value = choose(candidates, last, in, reading, mark);
      if (memo != null && end > mark) {
        memo.remember(this, mark, value);
      }
    }
    return value != FAILED ? value : refuse(candidates, last, in, reading, mark);
  }

  /** Reads an object or array that no other union is choosing for, and so owns the memo. */
  private @Nullable Object outermost(
      int[] candidates, @Nullable Reader last, Cursor in, Reading reading, int mark)
      throws IOException {
    Budget budget = in.budget();
    budget.offer(in.endOf(mark) - mark);
    UntaggedMemo other = reading.memo;
    UntaggedMemo memo = new UntaggedMemo(in);
    reading.memo = memo;
    // A constructor may have the mapper read a copy, once for each variant that is tried.
    Budget enclosing = budget.enter();
    try {
      Object value = choose(candidates, last, in, reading, mark);
      value = value != FAILED ? value : refuse(candidates, last, in, reading, mark);
      budget.throwIfPassed();
      return value;
    } finally {
      budget.exit(enclosing);
      memo.release();
      reading.memo = other;
    }
  }

  private @Nullable Object refuse(
      int[] candidates, @Nullable Reader last, Cursor in, Reading reading, int mark)
      throws IOException {
    if (reading.quiet) {
      return reading.stop();
    }
    return last != null ? last.read(in, reading) : explain(candidates, in, reading, mark);
  }

  private @Nullable Object choose(
      int[] candidates, @Nullable Reader last, Cursor in, Reading reading, int mark)
      throws IOException {
    int[] known = known(candidates, in, mark);
    for (int tried = 0; tried < candidates.length; tried++) {
      int best = 0;
      for (int i = 1; i < known.length; i++) {
        best = known[i] > known[best] ? i : best;
      }
      known[best] = -1;
      Object value = reading.attempt(variants[candidates[best]], in, mark);
      if (value != FAILED) {
        return value;
      }
    }
    return last == null ? FAILED : reading.attempt(last, in, mark);
  }

  /** How many of the value's keys each candidate knows. */
  private int[] known(int[] candidates, Cursor in, int mark) throws IOException {
    int[] known = new int[candidates.length];
    if (in.token() == Token.START_OBJECT) {
      for (String key : HeldObjects.keys(in, mark)) {
        for (int i = 0; i < known.length; i++) {
          known[i] += knownKeys[candidates[i]].find(key) == Keys.UNKNOWN ? 0 : 1;
        }
      }
    }
    return known;
  }

  /** Reports the issues of the variant that the sender most likely meant. */
  private @Nullable Object explain(int[] candidates, Cursor in, Reading reading, int mark)
      throws IOException {
    int[] known = known(candidates, in, mark);
    int most = Arrays.stream(known).max().orElse(0);
    if (most == 0) {
      return reading.refuse(
          in, (words, found) -> words.noVariantFits(found, names(candidates), literals()));
    }
    Reader closest = null;
    int best = Integer.MIN_VALUE;
    for (int i = 0; i < candidates.length; i++) {
      ObjectReader object = objects[candidates[i]];
      if (known[i] == most) {
        int closeness = object == null ? 0 : object.members.closeness(in, reading, mark);
        if (closeness > best) {
          best = closeness;
          closest = variants[candidates[i]];
        }
      }
    }
    return Objects.requireNonNull(closest).read(in, reading);
  }

  private List<String> names(int[] candidates) {
    return Arrays.stream(candidates).mapToObj(i -> form.variants().get(i).name()).toList();
  }

  private List<Option> literals() {
    return Forms.alternatives(form).stream()
        .flatMap(
            leaf -> leaf instanceof ChoiceForm choice ? choice.options().stream() : Stream.empty())
        .toList();
  }
}
