package dev.sealant.spring;

import dev.sealant.Issue;
import dev.sealant.internal.report.Listing;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** The listener of report-only mode. It logs what would have been refused, and counts it. */
final class IssueReports implements BiConsumer<Class<?>, List<Issue>> {
  private static final System.Logger LOG = System.getLogger("dev.sealant.report");

  private final @Nullable Counters counters;

  IssueReports(BeanFactory beans) {
    boolean micrometer =
        ClassUtils.isPresent(
            "io.micrometer.core.instrument.MeterRegistry", getClass().getClassLoader());
    this.counters = micrometer ? new Counters(beans) : null;
  }

  @Override
  public void accept(Class<?> type, List<Issue> issues) {
    LOG.log(
        System.Logger.Level.WARNING,
        () -> "Would have refused " + Listing.of(type.getName(), issues));
    if (counters != null) {
      counters.count(type, issues);
    }
  }

  /** A class of its own, so that Micrometer can be absent. */
  private static final class Counters {
    private final Supplier<Optional<MeterRegistry>> registry;

    Counters(BeanFactory beans) {
      this.registry =
          SingletonSupplier.of(
              () -> Optional.ofNullable(beans.getBeanProvider(MeterRegistry.class).getIfUnique()));
    }

    /** Not by pointer: a sender could make up any number of those. */
    void count(Class<?> type, List<Issue> issues) {
      registry
          .get()
          .ifPresent(
              meters -> {
                meters.counter("sealant.reported.values", "type", type.getName()).increment();
                issues.forEach(
                    issue ->
                        meters
                            .counter(
                                "sealant.reported.issues",
                                "type",
                                type.getName(),
                                "rule",
                                issue.rule())
                            .increment());
              });
    }
  }
}
