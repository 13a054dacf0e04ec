package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Position;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.JsonValues;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value and where it stands in its document. These are made only once there is a fault. */
final class PlacedValue {
  private final @Nullable PlacedValue parent;
  private final Object step;
  private final @Nullable Object json;
  private Map<Object, PlacedValue> children = Map.of();
  private Map<Object, List<Issue>> explained = Map.of();
  private int pointerLength = -1;

  long position = Position.NONE;
  long keyPosition = Position.NONE;

  /** A number as the document spells it. */
  @Nullable String spelling;

  PlacedValue(@Nullable Object document) {
    this(null, "", document);
  }

  private PlacedValue(@Nullable PlacedValue parent, Object step, @Nullable Object json) {
    this.parent = parent;
    this.step = step;
    this.json = json;
  }

  @Nullable Object json() {
    return json;
  }

  Kind kind() {
    return JsonValues.kind(json);
  }

  Found found() {
    boolean scalar = kind() != Kind.OBJECT && kind() != Kind.ARRAY;
    String text = json instanceof String own ? own : scalar ? Json.compact(json) : "";
    return new Found(kind(), spelling == null ? text : spelling);
  }

  Set<String> keys() {
    return Objects.requireNonNullElse(Json.asObject(json), Map.<String, Object>of()).keySet();
  }

  /** The member with this key, or the element with this index. */
  @Nullable PlacedValue child(Object keyOrIndex) {
    if (children.isEmpty() && (json instanceof Map || json instanceof List)) {
      children = new LinkedHashMap<>();
      JsonValues.parts(json)
          .forEach((key, it) -> children.put(key, new PlacedValue(this, key, it)));
    }
    return children.get(keyOrIndex);
  }

  /** This member's key, as a value at the same pointer. */
  PlacedValue key() {
    PlacedValue key = new PlacedValue(parent, step, step);
    key.position = keyPosition;
    return key;
  }

  PlacedValue key(String member) {
    return Objects.requireNonNull(child(member)).key();
  }

  /** The value or key in here that is this very string. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable PlacedValue find(Object text) {
    PlacedValue found = json == text ? this : step == text ? key() : null;
    for (Object part : JsonValues.parts(json).keySet()) {
      found = found != null ? found : Objects.requireNonNull(child(part)).find(text);
    }
    return found;
  }

  /** The issues of a fault, worded once however many branches share it. */
  List<Issue> explain(Mismatch fault) {
    return explain(fault, fault);
  }

  List<Issue> explain(Object cacheKey, Mismatch fault) {
    List<Issue> issues = explained.get(cacheKey);
    if (issues == null) {
      issues = fault.issues(this);
      explained = explained.isEmpty() ? new HashMap<>() : explained;
      explained.put(cacheKey, issues);
    }
    return issues;
  }

  Issue issue(Finding finding) {
    return finding.at(pointer(), position);
  }

  /** An issue about a child that is not there, shown where another value stands. */
  Issue lacks(Object keyOrIndex, Finding finding, PlacedValue shownAt) {
    return finding.at(pointer() + Pointers.step(keyOrIndex), shownAt.position);
  }

  /** The part of an issue's pointer that is below this value. */
  CharSequence below(Issue issue) {
    return CharBuffer.wrap(issue.pointer(), pointerLength(), issue.pointer().length());
  }

  private int pointerLength() {
    if (pointerLength < 0) {
      pointerLength = parent == null ? 0 : parent.pointerLength() + Pointers.step(step).length();
    }
    return pointerLength;
  }

  private String pointer() {
    Deque<Object> steps = new ArrayDeque<>();
    for (PlacedValue each = this; each.parent != null; each = each.parent) {
      steps.addFirst(each.step);
    }
    return Pointers.of(List.copyOf(steps));
  }
}
