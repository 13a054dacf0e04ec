package dev.sealant.internal.read.foreign;

import dev.sealant.Issue;
import dev.sealant.internal.adapter.ForeignIssues;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.base.UntaggedMemo;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.token.Budget;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Lends a value to one of the mapper's deserializers, and turns its failure into issues. */
public final class ForeignReader extends Reader {
  private final ForeignForm form;
  private final @Nullable Keys hidden;

  /** The deserializer doesn't see the hidden keys, which are a variant's tags. */
  public ForeignReader(ForeignForm form, @Nullable Keys hidden) {
    this.form = form;
    this.hidden = hidden;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() == Token.NULL && !form.takesNull()) {
      return reading.refuse(in, (words, found) -> words.nullFor(form.type()));
    }
    long start = in.position();
    UntaggedMemo memo = reading.memoFor(in);
    Object result = memo == null ? UntaggedMemo.UNTRIED : memo.recall(this, in.mark());
    if (result == UntaggedMemo.UNTRIED || (result == FAILED && !reading.quiet)) {
      result = delegate(in, reading, memo);
    }
    if (result instanceof ForeignIssues failure && !reading.quiet) {
      for (Fault fault : failure.faults()) {
        boolean whole = fault.isAtRoot() && fault.finding.code() != Issue.Code.LIMIT;
        reading.fail(whole ? new Fault("", start, fault.finding) : fault);
      }
      return FAILED;
    }
    return result == FAILED || result instanceof ForeignIssues ? reading.stop() : result;
  }

  /** The value, or the {@link ForeignIssues}. */
  private @Nullable Object delegate(Cursor in, Reading reading, @Nullable UntaggedMemo memo)
      throws IOException {
    int mark = memo == null ? 0 : in.mark();
    Delegation delegation = new Delegation(in, reading);
    Keys tags = hidden;
    if (tags != null) {
      delegation.hide(key -> tags.find(key) != Keys.UNKNOWN);
    }
    Budget budget = in.budget();
    int copies = budget.copies();
    Object result;
    Budget enclosing = budget.enter();
    try {
      result = reading.host().read(form.binding(), delegation);
    } catch (ForeignIssues failure) {
      result = failure;
    } finally {
      budget.exit(enclosing);
    }
    delegation.finish();
    if (memo == null) {
      return result;
    } else if (!(result instanceof ForeignIssues failure)) {
      memo.hold(delegation.tokens() * Long.BYTES);
      memo.remember(this, mark, result);
    } else if (budget.copies() == copies || failure.faults().isEmpty()) {
      memo.remember(this, mark, FAILED);
    } else {
      // The memo doesn't reach into a copy, so reading it again would double the work at each
      // level.
      memo.hold(failure.faults().stream().mapToLong(fault -> fault.size).sum());
      memo.remember(this, mark, failure);
    }
    return result;
  }

  public static @Nullable Object key(ForeignForm form, String key, long position, Reading reading)
      throws IOException {
    try {
      return reading.host().readKey(form.binding(), key);
    } catch (ForeignIssues failure) {
      return reading.fail(position, words -> failure.faults().get(0).finding);
    }
  }
}
