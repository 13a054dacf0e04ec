package dev.sealant.internal.read.foreign;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a value by its described form where that fits, and else lets the mapper try: {@code "7"}
 * for a bean's {@code int}. What the mapper gives is checked against the declared rules.
 */
public final class DelegatedReader extends Reader {
  private final DelegatedForm.When when;
  private final Reader engine;
  private final Reader mapper;
  private final ResultChecker checker;
  private final Set<Kind> kinds;

  public DelegatedReader(DelegatedForm form, Reader engine, Reader mapper, ResultChecker checker) {
    this.when = form.when();
    this.engine = engine;
    this.mapper = mapper;
    this.checker = checker;
    this.kinds = when == DelegatedForm.When.COERCING ? Forms.kinds(form.described()) : Set.of();
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    Token first = in.token();
    if (when == DelegatedForm.When.ALWAYS) {
      return mapped(in, reading);
    } else if (when == DelegatedForm.When.FOR_NULL) {
      return first == Token.NULL ? mapped(in, reading) : engine.read(in, reading);
    } else if (first.opens()) {
      return kinds.contains(first.kind()) ? engine.read(in, reading) : mapped(in, reading);
    } else if (first == Token.NULL && kinds.contains(Kind.NULL)) {
      return mapped(in, reading);
    }
    int faults = reading.faults.count();
    Object value = engine.read(in, reading);
    return value == FAILED ? coerced(in, reading, faults) : value;
  }

  private @Nullable Object mapped(Cursor in, Reading reading) throws IOException {
    long start = in.position();
    Object value = mapper.read(in, reading);
    return value == FAILED || checker.holds(value, start, reading) ? value : FAILED;
  }

  /**
   * The engine's issue about a scalar stands, as it says more, unless the mapper takes the value.
   */
  private @Nullable Object coerced(Cursor in, Reading reading, int faults) throws IOException {
    boolean quiet = reading.quiet;
    if (reading.stopped && !quiet) {
      return FAILED;
    }
    long start = in.position();
    reading.stopped = false;
    reading.quiet = true;
    Object value = mapper.read(in, reading);
    reading.quiet = quiet;
    boolean failed = value == FAILED || (value == null && checker.refusesNull());
    reading.stopped = quiet && failed;
    if (failed) {
      return FAILED;
    }
    reading.faults.dropFrom(faults);
    return checker.holds(value, start, reading) ? value : FAILED;
  }
}
