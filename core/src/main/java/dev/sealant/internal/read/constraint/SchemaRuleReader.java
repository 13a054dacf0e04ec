package dev.sealant.internal.read.constraint;

import dev.sealant.Issue;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.read.base.HeldJson;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.rule.SchemaRule;
import dev.sealant.internal.rule.TooCostly;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a value, reads it, and checks its JSON against the schema of a {@code @Satisfies}. */
public final class SchemaRuleReader extends Reader {
  /** What a token takes as part of a map or a list, roughly. */
  private static final long BYTES_PER_TOKEN = 48;

  private static final int MOST_DIGITS = 1000;

  private final SchemaRule rule;
  private final Reader inner;

  /** A union has said best what is wrong with a value that fits none of its variants. */
  private final boolean onlyIfRead;

  public SchemaRuleReader(SchemaRule rule, Form form, Reader inner) {
    this.rule = rule;
    this.inner = inner;
    this.onlyIfRead = form instanceof UnionForm || Forms.bare(form) instanceof UnionForm;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    int mark = in.mark();
    int end = in.endOf(mark);
    HeldJson outer = reading.heldJson;
    if (outer != null && outer.covers(in, mark)) {
      return read(in, reading, outer, mark, end);
    }
    int tokens = end - mark + 1;
    in.budget().hold(tokens * BYTES_PER_TOKEN);
    HeldJson json = new HeldJson(in, mark, new Object[tokens], rule.engine.newEvaluation());
    fill(json, in);
    in.moveTo(mark);
    reading.heldJson = json;
    try {
      return read(in, reading, json, mark, end);
    } finally {
      reading.heldJson = outer;
      in.budget().release(tokens * BYTES_PER_TOKEN);
    }
  }

  private @Nullable Object read(Cursor in, Reading reading, HeldJson json, int mark, int end)
      throws IOException {
    int faults = reading.faults.count();
    Object value = inner.read(in, reading);
    if (reading.stopped || (value == FAILED && onlyIfRead) || accepts(json, mark)) {
      return value;
    } else if (reading.quiet) {
      return reading.stop();
    }
    // One fault gives one issue, so the schema says nothing where the type has spoken.
    List<String> reported =
        reading.faults.all().stream().skip(faults).map(each -> each.issue("").pointer()).toList();
    for (Issue issue : json.evaluation().issues(rule.loaded, json.at(mark))) {
      String pointer = issue.pointer();
      if (reported.stream().noneMatch(each -> (pointer + "/").startsWith(each + "/"))) {
        reading.fail(new Fault(pointer, position(pointer, in, mark), Finding.of(issue)));
      }
    }
    in.moveTo(end);
    return FAILED;
  }

  private boolean accepts(HeldJson json, int mark) {
    try {
      return json.evaluation().accepts(rule.loaded, json.at(mark));
    } catch (TooCostly e) {
      return false; // The issues say so.
    }
  }

  /** Turns the value at the cursor into maps and lists. Its reader reports any repeated key. */
  private static @Nullable Object fill(HeldJson json, Cursor in) throws IOException {
    int mark = in.mark();
    Object value;
    if (in.token() == Token.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      while (in.peek() == Token.KEY) {
        String key = in.text();
        in.peek();
        members.put(key, fill(json, in));
      }
      value = members;
    } else if (in.token() == Token.START_ARRAY) {
      List<@Nullable Object> elements = new ArrayList<>();
      while (in.peek() != Token.END_ARRAY) {
        elements.add(fill(json, in));
      }
      value = elements;
    } else {
      value = scalar(in);
    }
    json.values()[mark - json.first()] = value;
    return value;
  }

  private static @Nullable Object scalar(Cursor in) throws IOException {
    return switch (in.token()) {
      case STRING -> in.text();
      case TRUE, FALSE -> in.token() == Token.TRUE;
      case INTEGER, DECIMAL -> in.isLong() ? BigDecimal.valueOf(in.longValue()) : number(in);
      case EMBEDDED ->
          in.embedded() instanceof byte[] bytes
              ? Base64.getEncoder().encodeToString(bytes)
              : String.valueOf(in.embedded());
      default -> null;
    };
  }

  /** Only a {@code double} takes a number past the limits, and then it is the nearest one. */
  private static BigDecimal number(Cursor in) throws IOException {
    try {
      BigDecimal exact = new BigDecimal(in.text());
      if (Math.abs((long) exact.scale()) <= 2 * MOST_DIGITS) {
        return exact;
      }
    } catch (NumberFormatException notFinite) {
      // The nearest double stands in, as below.
    }
    double nearest = in.doubleValue();
    return BigDecimal.valueOf(
        Double.isFinite(nearest) ? nearest : Math.copySign(Double.MAX_VALUE, nearest));
  }

  /** Follows a pointer on the tape as far as it leads. */
  private static long position(String pointer, Cursor in, int mark) throws IOException {
    in.moveTo(mark);
    for (String step : Pointers.steps(pointer)) {
      int container = in.mark();
      if (!in.token().opens() || !enter(step, in)) {
        in.moveTo(container);
        break;
      }
    }
    return in.position();
  }

  private static boolean enter(String step, Cursor in) throws IOException {
    for (int index = 0; in.peek() != Token.END_OBJECT && in.token() != Token.END_ARRAY; index++) {
      String name = Integer.toString(index);
      if (in.token() == Token.KEY) {
        name = in.text();
        in.peek();
      }
      if (name.equals(step)) {
        return true;
      }
      in.moveTo(in.endOf(in.mark()));
    }
    return false;
  }
}
