package dev.sealant.internal.read.base;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Trees;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.report.Faults;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Limits;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of one read: the values on their way to constructors, and the faults so far. */
public class Reading {
  private static final int FIRST_SLOTS = 16;

  public final Messages messages;
  public final Faults faults;

  /** A stack of slots. A nested read may replace these arrays, so never keep them across one. */
  public @Nullable Object[] values = new Object[FIRST_SLOTS];

  public long[] bits = new long[FIRST_SLOTS];
  public int top;

  /** What constructors have given, if the document is scanned first. */
  public @Nullable BuildLog log;

  /** Whether only the verdict matters: the first fault stops the reading, and has no issue. */
  public boolean quiet;

  /** Whether readers are to return at once, wherever the cursor is. */
  public boolean stopped;

  /** The size of the array or map that was last read to its end, with faults or without. */
  public int lastSize;

  /** The tag of the root value, if it has come from outside the document. */
  public @Nullable String detachedTag;

  /** What is known to fit, while an untagged union is choosing. */
  public @Nullable UntaggedMemo memo;

  /** The value that a schema is being checked on, if there is one. */
  public @Nullable HeldJson heldJson;

  /** The objects from the mapper whose rules have been checked, so that none is walked twice. */
  private @Nullable Set<Object> checked;

  private final @Nullable Host host;
  private final Limits limits;
  private Reading outermost = this;

  /** The issues that the reads around this one have already, less one if there is such a read. */
  private final int earlierIssues;

  public Reading(@Nullable Host host, Settings settings, boolean quiet) {
    this(host, settings.messages(), settings.limits(), 0, quiet);
  }

  private Reading(
      @Nullable Host host, Messages messages, Limits limits, int earlierIssues, boolean quiet) {
    this.host = host;
    this.messages = messages;
    this.limits = limits;
    this.faults = new Faults(limits.issueCharacters(), messages);
    this.earlierIssues = earlierIssues;
    this.quiet = quiet;
  }

  /**
   * The state for a value that a deserializer hands back. Its faults are kept apart, since the
   * deserializer may recover from them. It may find one too many, which then ends this read too.
   */
  public Reading nested(Host innerHost, boolean innerQuiet) {
    int earlier =
        Math.min(limits.issues() - 1, (outermost != this ? earlierIssues : -1) + faults.count());
    Reading inner = new Reading(innerHost, messages, limits, earlier, innerQuiet);
    inner.outermost = outermost;
    inner.memo = memo;
    return inner;
  }

  /** The mapper's objects whose rules have been checked, anywhere in the whole read. */
  public Set<Object> checked() {
    if (outermost.checked == null) {
      outermost.checked = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    return outermost.checked;
  }

  /** The memo, if an untagged union is choosing among the values at this cursor. */
  public @Nullable UntaggedMemo memoFor(Cursor in) {
    return memo != null && memo.covers(in) ? memo : null;
  }

  public Limits limits() {
    return limits;
  }

  public Host host() {
    if (host == null) {
      throw new Panic(
          "This shape holds a type that only its mapper can read. Use Sealant.validator(mapper, shape).");
    }
    return host;
  }

  public Trees trees() {
    return host().trees();
  }

  /** Takes slots from the stack and returns the first. Setting {@link #top} gives them back. */
  public int reserve(int count) {
    int base = top;
    top = base + count;
    if (top > values.length) {
      values = Arrays.copyOf(values, top * 2);
      bits = bits.length < values.length ? Arrays.copyOf(bits, values.length) : bits;
    }
    return base;
  }

  /** As {@link #reserve}, for slots that are filled already. */
  public int push(@Nullable Object[] slotValues, long[] slotBits) {
    int base = reserve(slotValues.length);
    System.arraycopy(slotValues, 0, values, base, slotValues.length);
    System.arraycopy(slotBits, 0, bits, base, slotBits.length);
    return base;
  }

  /** The first of this many slots above the stack, for a reader that calls no other. */
  public int spareSlots(int count) {
    top = reserve(count);
    return top;
  }

  /** A slot of {@link #bits} this far above the stack, for a reader that calls no other. */
  public int spareBits(int offset) {
    int slot = top + offset;
    if (slot >= bits.length) {
      bits = Arrays.copyOf(bits, (slot + 1) * 2);
    }
    return slot;
  }

  public Object stop() {
    stopped = true;
    return Reader.FAILED;
  }

  /** Reports a fault in the value that is being read. */
  public Object fail(long position, Function<Messages, Finding> finding) {
    return fail("", position, finding);
  }

  /** Reports a fault at a pointer within the value that is being read. */
  public Object fail(String pointer, long position, Function<Messages, Finding> finding) {
    return takesFault(position)
        ? fail(new Fault(pointer, position, finding.apply(messages)))
        : stop();
  }

  /** Reports a fault that has been found within the value that is being read. */
  public Object fail(Fault fault) {
    if (!takesFault(fault.position)) {
      return stop();
    }
    faults.add(fault.saying(messages.worded(fault.finding)));
    return Reader.FAILED;
  }

  private boolean takesFault(long position) {
    if (quiet || stopped || faults.isFull()) {
      return false;
    } else if (earlierIssues + faults.count() >= limits.issues()) {
      faults.end(messages.worded(LimitMessages.tooManyIssues(limits.issues())), position);
      return false;
    }
    return true;
  }

  /** Reports a fault in the value at the cursor, and skips the value. */
  public Object refuse(Cursor in, BiFunction<Messages, Found, Finding> finding) throws IOException {
    if (quiet) {
      return stop();
    }
    Found found = in.found();
    fail(in.position(), words -> finding.apply(words, found));
    if (!stopped) {
      in.skip();
    }
    return Reader.FAILED;
  }

  /** Reports a key as repeated, ahead of the faults in its value, which start at this index. */
  public Object repeatedKey(String key, long position, int valueFaults) {
    int own = faults.count();
    fail(position, words -> words.duplicateKey(key));
    faults.moveBack(own, valueFaults);
    return Reader.FAILED;
  }

  public Object wrongType(Cursor in, Kind expected) throws IOException {
    return refuse(in, (words, found) -> words.wrongType(Set.of(expected), found));
  }

  /** Reads the held value at a mark quietly. If it doesn't fit, nothing has changed. */
  public @Nullable Object attempt(Reader reader, Cursor in, int mark) throws IOException {
    boolean wasQuiet = quiet;
    int base = top;
    quiet = true;
    in.moveTo(mark);
    Object value = reader.read(in, this);
    quiet = wasQuiet;
    if (value == Reader.FAILED) {
      stopped = false;
      top = base;
      in.moveTo(mark);
    }
    return value;
  }
}
