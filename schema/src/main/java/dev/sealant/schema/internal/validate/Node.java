package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Pointers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.json.JSONArray;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** A value of a document: where it stands, and the same value as everit takes it. */
final class Node {
  final Map<String, Node> members;
  final List<Node> elements;

  private final @Nullable Node parent;
  private final Object step;
  private final Found found;
  private final Object json;
  private final long position;
  private final long keyPosition;

  Node(
      @Nullable Node parent,
      Object step,
      Found found,
      Object json,
      long position,
      long keyPosition) {
    this.parent = parent;
    this.step = step;
    this.found = found;
    this.json = json;
    this.position = position;
    this.keyPosition = keyPosition;
    this.members = found.kind() == Kind.OBJECT ? new LinkedHashMap<>() : Map.of();
    this.elements = found.kind() == Kind.ARRAY ? new ArrayList<>() : List.of();
  }

  /** A plain value in everit's types. Equal numbers become equal objects, and 1.0 an integer. */
  static Object toEverit(@Nullable Object plain) {
    if (plain instanceof Map<?, ?> map) {
      JSONObject object = new JSONObject();
      map.forEach((key, value) -> object.put((String) key, toEverit(value)));
      return object;
    } else if (plain instanceof List<?> list) {
      JSONArray array = new JSONArray();
      list.forEach(element -> array.put(toEverit(element)));
      return array;
    } else if (plain instanceof BigDecimal number) {
      BigDecimal shortest = number.stripTrailingZeros();
      if (shortest.scale() > 0 || DocumentParser.isVast(shortest)) {
        return shortest;
      }
      BigInteger integer = shortest.toBigInteger();
      return integer.bitLength() < Integer.SIZE ? (Object) integer.intValue() : integer;
    }
    return plain == null ? JSONObject.NULL : plain;
  }

  void add(Node child) {
    if (json instanceof JSONObject object) {
      members.put((String) child.step, child);
      object.put((String) child.step, child.json);
    } else {
      elements.add(child);
      ((JSONArray) json).put(child.json);
    }
  }

  /** A member's key, as a value at the same pointer. */
  Node key() {
    return new Node(parent, step, Found.of(step.toString()), step, keyPosition, keyPosition);
  }

  /** The member with this key, or the element with this index. */
  @Nullable Node child(Object keyOrIndex) {
    if (keyOrIndex instanceof Integer index) {
      return index < elements.size() ? elements.get(index) : null;
    }
    return members.get(keyOrIndex.toString());
  }

  Found found() {
    return found;
  }

  Kind kind() {
    return found.kind();
  }

  Object json() {
    return json;
  }

  int size() {
    return kind() == Kind.STRING
        ? found.text().codePointCount(0, found.text().length())
        : members.size() + elements.size();
  }

  Issue issue(Finding finding) {
    return finding.at(pointer(), position);
  }

  /** An issue about a child that is not there, shown where another value stands. */
  Issue lacks(Object keyOrIndex, Finding finding, Node shownAt) {
    return finding.at(pointer() + Pointers.step(keyOrIndex), shownAt.position);
  }

  private String pointer() {
    Deque<String> steps = new ArrayDeque<>();
    for (Node node = this; node.parent != null; node = node.parent) {
      steps.addFirst(Pointers.step(node.step));
    }
    return String.join("", steps);
  }
}
