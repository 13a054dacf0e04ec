package dev.sealant.internal.read;

import dev.sealant.Checked;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.NestedFailure;
import dev.sealant.internal.adapter.Review;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Trees;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.read.base.BuildLog;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.fast.DocumentScanner;
import dev.sealant.internal.read.fast.FastCompiler;
import dev.sealant.internal.read.foreign.Delegation;
import dev.sealant.internal.read.recover.RecoveringReader;
import dev.sealant.internal.read.scalar.ChoiceReader;
import dev.sealant.internal.read.update.UpdateReader;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Problems;
import dev.sealant.internal.scan.ParserLimits;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.LentValue;
import dev.sealant.internal.token.LimitPassed;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads whole values of one form. It is immutable and thread-safe. */
public final class RootReader {

  private final Reader reader;
  private final Settings settings;
  private @Nullable Reviewer reviewer;
  private final @Nullable ChoiceReader choice;

  private final Form form;
  private final FastCompiler fast;
  private final @Nullable BuildLog log;

  /** The tag that has come with the documents, from outside them. */
  private @Nullable String detachedTag;

  private RootReader(
      Form form, Reader reader, FastCompiler fast, Settings settings, @Nullable BuildLog log) {
    this.form = form;
    this.fast = fast;
    this.log = log;
    this.reader = reader;
    this.settings = settings;
    this.choice = RecoveringReader.strictOf(reader) instanceof ChoiceReader known ? known : null;
  }

  /** Whether a record stands for the document {@code null}, as a {@code @JsonValue} may. */
  public boolean hasValueForNull() {
    boolean declared =
        form instanceof NamedForm named
            ? named.definition().type() != null
            : form instanceof UnionForm union
                && union.variants().stream()
                    .allMatch(
                        variant ->
                            variant.form() instanceof NamedForm named
                                && named.definition().type() != null);
    return declared && Forms.kinds(form).contains(Kind.NULL);
  }

  /**
   * Compiles a form.
   *
   * @param host reads the defaults once, to check them
   * @throws Panic if a default is not valid for its component
   */
  public static RootReader of(
      String name, Form form, Settings settings, Features features, @Nullable Host host)
      throws IOException {
    FastCompiler fast =
        new FastCompiler(
            features.needsGeneralReader() ? FastPaths.OFF : settings.fastPaths(),
            settings.limits());
    ReaderCompiler readers = new ReaderCompiler(features, fast);
    Reader reader = readers.root(form);
    Problems.raise(name, readers.faultyDefaults(host, settings));
    return new RootReader(form, reader, fast, settings, null);
  }

  /** The scanner for documents of this form; null if they must not be scanned. */
  public @Nullable DocumentScanner scanner(ParserLimits limits, Trees trees) {
    // A scan has no host, so it would pass the validator by.
    return fast.isOn() && detachedTag == null && settings.enforcement().validation() == null
        ? new DocumentScanner(fast, form, settings, limits, trees)
        : null;
  }

  /** This reader, for the one document whose scan has left this log. */
  public RootReader replaying(BuildLog scanned) {
    return new RootReader(form, reader, fast, settings, scanned);
  }

  /** This reader, for the documents that come with one tag. */
  public RootReader forTag(String name, @Nullable String tag) {
    if (!(Forms.bare(form) instanceof UnionForm union && union.tagging().detached())) {
      throw new Panic(
          name
              + " has its tag in the JSON, or has none. forTag is for @Tagged(layout = DETACHED).");
    }
    RootReader tagged = new RootReader(form, reader, fast, settings, null);
    tagged.reviewer = reviewer;
    tagged.detachedTag = tag;
    return tagged;
  }

  /**
   * This reader, for updating an existing value.
   *
   * @param update the mapper's way to put members into this very value
   */
  public RootReader updating(Object old, ForeignForm.Binding update) {
    return new RootReader(form, UpdateReader.of(form, reader, old, update), fast, settings, null);
  }

  /** Reads a value for someone who wants it even if it has faults. */
  public interface Reviewer {
    Checked<Object> read(Cursor in, Host host, Review review) throws IOException;
  }

  /** Only for the code that made this reader, before it hands it out. */
  public void setReviewer(Reviewer reviewer) {
    this.reviewer = reviewer;
  }

  public Messages messages() {
    return settings.messages();
  }

  /**
   * If this reads an enum, the constant for the string at a source; null if that takes a {@link
   * #read}. A mapper's own list or bean asks for each key by itself, so this keeps no state.
   */
  public @Nullable Object constant(Source source) throws IOException {
    return choice == null ? null : choice.known(source);
  }

  /**
   * Reads the value at the cursor. Pointers start at that value.
   *
   * @throws LimitPassed if the input is too deep, or too much of it would have to be held
   */
  public Checked<Object> read(Cursor in, @Nullable Host host) throws IOException {
    attachTag(in);
    Checked<Object> reviewed = reviewed(in, host);
    if (reviewed != null) {
      return reviewed;
    }
    Reading reading = new Reading(host, settings, false);
    Object value = run(in, reading);
    return value == Reader.FAILED ? new Checked.Invalid<>(reading.faults.issues()) : valid(value);
  }

  /** As {@link #read}, but it stops at the first fault and gives the same refusal for each. */
  public Checked<Object> tryRead(Cursor in, @Nullable Host host, Checked<Object> refusal)
      throws IOException {
    attachTag(in);
    Checked<Object> reviewed = reviewed(in, host);
    if (reviewed != null) {
      return reviewed.isValid() ? reviewed : refusal;
    }
    Object value = run(in, new Reading(host, settings, true));
    return value == Reader.FAILED ? refusal : valid(value);
  }

  /**
   * Goes on with the read that has lent a value to a deserializer, at the current token.
   *
   * @return the value, or a {@link NestedFailure}
   */
  public @Nullable Object readWithin(LentValue value, Host host) {
    return ((Delegation) value).read(reader, host);
  }

  @SuppressWarnings("NullAway") // A custom deserializer may give null, as it may to its mapper.
  private static Checked<Object> valid(@Nullable Object value) {
    return new Checked.Valid<>(value);
  }

  private void attachTag(Cursor in) {
    if (detachedTag != null) {
      in.setDetachedTag(detachedTag);
    }
  }

  private @Nullable Checked<Object> reviewed(Cursor in, @Nullable Host host) throws IOException {
    if (host == null || reviewer == null) {
      return null;
    }
    Review review = host.review();
    return review == null ? null : reviewer.read(in, host, review);
  }

  private @Nullable Object run(Cursor in, Reading reading) throws IOException {
    if (log != null) {
      log.rewind();
      reading.log = log;
    }
    try {
      return reader.read(in, reading);
    } catch (StackOverflowError e) {
      // The depth limit was raised, the stack is small, or the mapper's own readers went deep.
      throw new LimitPassed(LimitMessages.stackExhausted());
    }
  }
}
