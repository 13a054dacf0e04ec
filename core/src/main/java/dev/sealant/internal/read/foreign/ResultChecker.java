package dev.sealant.internal.read.foreign;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.constraint.Rules;
import dev.sealant.internal.read.scalar.KeySetReader;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.token.Recorder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Checks the declared rules on a Java value that the mapper has made. It keeps its own stack,
 * because object identity lets a flat document stand for a deep or cyclic value.
 */
public final class ResultChecker {
  private record Part(
      @Nullable Part parent, @Nullable Object step, @Nullable Object value, ValueCheck check) {
    boolean isSecret() {
      for (Part each = this; each != null; each = each.parent) {
        if (each.check.secret()) {
          return true;
        }
      }
      return false;
    }

    boolean isProperty() {
      return step instanceof String && parent != null && !(parent.value instanceof Map);
    }
  }

  private final ValueCheck root;
  private final ConcurrentMap<KeySetForm, Reader> keySets = new ConcurrentHashMap<>();

  public ResultChecker(ValueCheck root) {
    this.root = root;
  }

  boolean refusesNull() {
    return root.nonNull();
  }

  /**
   * Reports every breach at the position of the whole value, and returns whether there was none.
   */
  boolean holds(@Nullable Object value, long position, Reading reading) throws IOException {
    Part whole = new Part(null, null, value, root);
    if (root.parts() == null) {
      return root.isEmpty() || holds(whole, position, reading);
    }
    boolean all = true;
    List<Object> visited = new ArrayList<>();
    List<Part> pending = new ArrayList<>(List.of(whole));
    while (!pending.isEmpty() && !reading.stopped) {
      Part part = pending.remove(pending.size() - 1);
      int faults = reading.faults.count();
      boolean holds = holds(part, position, reading);
      if (!addParts(part, pending, visited, position, reading) || !holds) {
        all = false;
        if (part.isSecret()) {
          reading.faults.hideValuesFrom(faults);
        }
        for (Part each = part; each != null; each = each.parent()) {
          if (each.step() instanceof ValueCheck.Computed getter) {
            reading.faults.rewrite(
                faults, fault -> new Fault("", position, fault.finding.about(getter.name())));
          } else if (each.step() != null) {
            reading.faults.under(faults, each.step());
          }
        }
      }
    }
    if (!all) {
      // An object that was visited has not been found good, should another variant hold it too.
      visited.forEach(reading.checked()::remove);
    }
    return all;
  }

  private static boolean addParts(
      Part part, List<Part> pending, List<Object> visited, long position, Reading reading) {
    ValueCheck.Parts parts = part.check().parts();
    Object value = part.value();
    if (parts == null || value == null) {
      return true;
    } else if (parts.byClass()) {
      if (!reading.checked().add(value)) {
        return true;
      }
      visited.add(value);
    }
    int first = pending.size();
    try {
      parts.visit(value, (step, item, check) -> pending.add(new Part(part, step, item, check)));
    } catch (Getter.Failed e) {
      reading.fail(position, words -> words.rejected(Objects.requireNonNullElse(e.getCause(), e)));
      return false;
    }
    Collections.reverse(pending.subList(first, pending.size()));
    return true;
  }

  private boolean holds(Part part, long position, Reading reading) throws IOException {
    ValueCheck check = part.check();
    Object value = part.value();
    if (value == null) {
      if (check.nonNull()) {
        reading.fail(
            position,
            words ->
                words.saying(
                    part.isProperty()
                        ? words.missingField(String.valueOf(part.step()))
                        : words.readAsNull(),
                    check.whenNull(),
                    new Found(Kind.NULL, "")));
      }
      return !check.nonNull();
    }
    KeySetForm keys = check.keys();
    boolean listed =
        keys == null
            || !(value instanceof String)
            || keySets
                    .computeIfAbsent(keys, KeySetReader::new)
                    .read(Recorder.of(value, position).cursor(), reading)
                != Reader.FAILED;
    return (check.rules().isEmpty()
            || new Rules(check.rules())
                .hold(
                    value,
                    value instanceof CharSequence ? value.toString() : null,
                    position,
                    reading))
        && listed;
  }
}
