package dev.sealant.internal.adapter;

import dev.sealant.internal.report.Fault;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The outcome for an invalid value that a deserializer has handed back to the engine. While an
 * untagged union is choosing, the faults are worked out only if the deserializer asks for them.
 */
public final class NestedFailure {
  private @Nullable Supplier<List<Fault>> explanation;
  private List<Fault> faults = List.of();

  public NestedFailure(List<Fault> faults) {
    this.faults = faults;
  }

  public NestedFailure(Supplier<List<Fault>> explanation) {
    this.explanation = explanation;
  }

  /** The faults, with pointers that start at the value. There is at least one. */
  public List<Fault> explain() {
    if (explanation != null) {
      faults = explanation.get();
      explanation = null;
    }
    return faults;
  }

  /** The faults if they have been worked out, and else none. */
  public List<Fault> known() {
    return faults;
  }
}
