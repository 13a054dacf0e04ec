package dev.sealant.internal.adapter;

import dev.sealant.Issue;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a module refuses, and what it only reports.
 *
 * @param constraints whether the reader checks Jakarta's constraints
 * @param listener gets the issues in report-only mode; null if the module refuses bad input
 * @param validation checks each value that was read
 */
public record Enforcement(
    boolean constraints,
    @Nullable BiConsumer<Class<?>, List<Issue>> listener,
    @Nullable Validation validation)
    implements Serializable {
  public static final Enforcement DEFAULT = new Enforcement(true, null, null);

  public boolean reportsOnly() {
    return listener != null;
  }
}
