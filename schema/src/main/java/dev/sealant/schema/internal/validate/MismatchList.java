package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Suggestions;
import dev.sealant.internal.token.Limits;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Outline;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the faults of one value under one schema, and words them so that one fault is one issue.
 */
final class MismatchList {
  private static final Messages WORDS = Messages.DEFAULT;

  /** How long a pointer below a value may be, for its issue to be looked at again there. */
  private static final int NEAR = 200;

  // Nothing is allocated for a valid value.
  private List<Mismatch> faults = List.of();

  /** The keys or positions at which the schema allows nothing. */
  private List<Object> refused = List.of();

  void add(@Nullable Mismatch fault) {
    if (fault != null) {
      faults = faults.isEmpty() ? new ArrayList<>(2) : faults;
      faults.add(fault);
    }
  }

  void add(Object keyOrIndex, @Nullable Mismatch fault) {
    if (fault != null) {
      add(fault.under(keyOrIndex));
    }
  }

  void refuse(Object keyOrIndex) {
    if (refused.isEmpty()) {
      refused = new ArrayList<>(List.of(keyOrIndex));
    } else if (keyOrIndex instanceof String && count() <= Limits.DEFAULT.issues()) {
      refused.add(keyOrIndex);
    }
  }

  int count() {
    return faults.size() + refused.size();
  }

  /** All of them as one fault; null if there are none. */
  @Nullable Mismatch of(Subschema schema) {
    List<Mismatch> all = faults;
    List<Object> unknown = refused;
    return count() == 0 ? null : value -> issues(schema, value, all, unknown);
  }

  private static List<Issue> issues(
      Subschema schema, PlacedValue value, List<Mismatch> faults, List<Object> refused) {
    List<Issue> issues = new ArrayList<>();
    for (int i = 0; i < faults.size() && issues.size() <= Limits.DEFAULT.issues(); i++) {
      issues.addAll(value.explain(faults.get(i)));
    }
    Keywords own = schema.keywords();
    boolean hasKeys = !own.objects().properties().isEmpty();
    if (own.inPlace().always().size() > (hasKeys ? 0 : 1)) {
      issues.replaceAll(issue -> narrowed(issue, schema, value));
    }
    if (value.kind() == Kind.OBJECT
        && (hasKeys || !refused.isEmpty() || !own.objects().required().isEmpty())) {
      keys(schema, value, refused, issues);
    } else if (!refused.isEmpty() && refused.get(0) instanceof Integer index) {
      issues.add(Objects.requireNonNull(value.child(index)).issue(WORDS.extraPosition(index)));
    }
    boolean scalar = value.kind() != Kind.OBJECT && value.kind() != Kind.ARRAY;
    return scalar
        ? issues.subList(0, 1)
        : faults.size() + refused.size() == 1 ? issues : issues.stream().distinct().toList();
  }

  /** Where several parts list the values of one place, only those that all of them list will do. */
  private static Issue narrowed(Issue issue, Subschema schema, PlacedValue value) {
    if (issue.code() != Issue.Code.UNKNOWN_VALUE || value.below(issue).length() > NEAR) {
      return issue;
    }
    List<Subschema> schemas = List.of(schema);
    PlacedValue place = value;
    for (String step : Pointers.steps(value.below(issue).toString())) {
      Object key = place.kind() == Kind.ARRAY ? Integer.valueOf(step) : step;
      schemas = schemas.stream().flatMap(it -> it.outline().at(key).stream()).distinct().toList();
      place = Objects.requireNonNull(place.child(key));
    }
    Set<Object> shared = null;
    for (Subschema each : schemas) {
      shared = Outline.both(shared, each.outline().values());
    }
    return shared == null || shared.contains(JsonValues.canonical(place.json()))
        ? issue
        : place.issue(
            WORDS.unknownValue(
                place.found(), schemas.get(0).label(), KeywordFindings.options(shared)));
  }

  /** Reports the refused keys. A missing key and a stray key that is close to it are one fault. */
  private static void keys(
      Subschema schema, PlacedValue object, List<Object> refused, List<Issue> issues) {
    List<String> known = schema.outline().keys();
    Set<String> strays = new TreeSet<>(object.keys());
    known.forEach(strays::remove);
    refused.forEach(key -> strays.add((String) key));
    issues.replaceAll(
        issue -> {
          String key = issue.code() == Issue.Code.MISSING_FIELD ? issue.expected().get(0) : null;
          if (key == null || !Pointers.step(key).contentEquals(object.below(issue))) {
            return issue;
          }
          String near = Suggestions.misspelling(key, strays);
          return near == null || !strays.remove(near)
              ? issue
              : object.lacks(key, WORDS.misspeltField(key, near), object.key(near));
        });
    for (Object key : refused) {
      if (key instanceof String name && strays.contains(name)) {
        List<String> others = known.stream().filter(each -> !each.equals(name)).toList();
        issues.add(object.key(name).issue(WORDS.unknownField(name, others)));
      }
    }
  }
}
