package dev.sealant.jackson.internal.inspect;

import com.fasterxml.jackson.databind.DeserializationContext;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Inspection;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Review;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Validation;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Has the outermost value of a read checked by the module's validator, or hands its faults to a
 * {@link DocumentInspector}.
 */
public final class ContextReview implements Review {
  private final DeserializationContext context;
  private final Settings settings;
  private final Supplier<Mapping> mapping;
  private final Function<Features, Mapping> mappings;
  private final String pointer;

  /**
   * Reviews the value at this pointer in its document.
   *
   * @param mappings gives the reading side with other features than the mapper's
   */
  public ContextReview(
      DeserializationContext context,
      Settings settings,
      Supplier<Mapping> mapping,
      Function<Features, Mapping> mappings,
      String pointer) {
    this.context = context;
    this.settings = settings;
    this.mapping = mapping;
    this.mappings = mappings;
    this.pointer = pointer;
  }

  public static boolean isWanted(DeserializationContext context, Settings settings) {
    return (settings.enforcement().validation() != null
            || context.getAttribute(DocumentInspector.class) != null)
        && context.getAttribute(ContextReview.class) == null;
  }

  @Override
  public Mapping mapping(Features features) {
    return mappings.apply(features);
  }

  @Override
  @SuppressWarnings("NullAway") // A custom deserializer may give null, as it may to its mapper.
  public Checked<Object> conclude(Inspector inspector) throws IOException {
    Inspection inspection;
    context.setAttribute(ContextReview.class, this);
    try {
      inspection = inspector.inspect();
    } finally {
      context.setAttribute(ContextReview.class, null);
    }
    List<Issue> issues = inspection.issues();
    Validation validation = settings.enforcement().validation();
    if (validation != null) {
      WirePaths paths = new WirePaths(context, mapping.get());
      issues =
          new JakartaViolations(paths, settings)
              .addTo(inspection, validation, JakartaViolations::message);
    }
    if (context.getAttribute(DocumentInspector.class) instanceof DocumentInspector document) {
      document.note(pointer, issues, inspection.unread());
      issues = List.of();
    }
    return issues.isEmpty()
        ? new Checked.Valid<>(inspection.value())
        : new Checked.Invalid<>(issues);
  }
}
