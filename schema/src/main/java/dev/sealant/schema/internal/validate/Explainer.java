package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Says why everit refused a value, with one issue for one fault. It serves one document. */
final class Explainer {
  private static final Messages WORDS = Messages.DEFAULT;

  private record Question(Subschema schema, Node value) {}

  private final Everit everit;
  private final UnionExplainer unions;
  private final Map<Question, List<Issue>> answers = new HashMap<>();

  Explainer(Everit everit) {
    this.everit = everit;
    this.unions = new UnionExplainer(everit, this);
  }

  /** The issues of a value; none if it is valid. */
  List<Issue> explain(Subschema schema, Node value) {
    Question question = new Question(schema, value);
    List<Issue> issues = answers.get(question);
    if (issues == null) {
      issues = everit.accepts(schema, value) ? List.of() : faults(schema, value);
      answers.put(question, issues);
    }
    return issues;
  }

  private List<Issue> faults(Subschema schema, Node value) {
    List<Issue> issues = new ArrayList<>();
    boolean scalar = value.kind() != Kind.OBJECT && value.kind() != Kind.ARRAY;
    for (String keyword : Everit.ASSERTIONS) {
      if (!everit.holds(schema, keyword, value)) {
        Issue issue = KeywordIssues.of(schema, keyword, value);
        if (scalar || List.of("type", "const", "enum").contains(keyword)) {
          return List.of(issue);
        }
        issues.add(issue);
      }
    }
    schema.children("allOf").forEach(part -> issues.addAll(explain(part, value)));
    for (String keyword : List.of("oneOf", "anyOf")) {
      issues.addAll(unions.explain(schema, keyword, value));
    }
    Subschema condition = schema.child("if");
    if (condition != null) {
      add(schema.child(everit.accepts(condition, value) ? "then" : "else"), value, issues);
    }
    Subschema negated = schema.child("not");
    if (negated != null && everit.accepts(negated, value)) {
      issues.add(negation(schema, negated, value));
    }
    if (value.kind() == Kind.OBJECT) {
      members(schema, value, issues);
    } else if (value.kind() == Kind.ARRAY) {
      elements(schema, value, issues);
    }
    if (issues.isEmpty()) {
      issues.add(value.issue(SchemaMessages.notAllowed(value.found())));
    }
    return scalar ? List.of(issues.get(0)) : issues.stream().distinct().toList();
  }

  private static Issue negation(Subschema schema, Subschema negated, Node value) {
    String key = Outlines.presence(schema);
    if (key != null && value.kind() == Kind.OBJECT) {
      return value.lacks(key, WORDS.missingField(key), value);
    }
    boolean byKind = value.kind() == Kind.NULL && negated.has("type");
    return value.issue(
        byKind
            ? WORDS.wrongType(Kind.allButNull(), value.found())
            : SchemaMessages.notAllowed(value.found()));
  }

  private void add(@Nullable Subschema schema, Node value, List<Issue> issues) {
    if (schema != null) {
      issues.addAll(explain(schema, value));
    }
  }

  /** The schemas that name a key, or that match it by a pattern. */
  List<Subschema> schemasOf(Subschema schema, String key) {
    List<Subschema> schemas = new ArrayList<>();
    if (schema.get("properties") instanceof Map<?, ?> named
        && named.get(key) instanceof Subschema own) {
      schemas.add(own);
    }
    schema
        .members("patternProperties")
        .forEach(
            (pattern, each) -> {
              if (everit.matches(pattern, key)) {
                schemas.add(each);
              }
            });
    return schemas;
  }

  private void members(Subschema schema, Node object, List<Issue> issues) {
    Subschema others = schema.child("additionalProperties");
    Map<String, Node> strays = new TreeMap<>();
    object.members.forEach(
        (key, member) -> {
          add(schema.child("propertyNames"), member.key(), issues);
          List<Subschema> schemas = schemasOf(schema, key);
          schemas.forEach(each -> add(each, member, issues));
          if (schemas.isEmpty() && (others == null || others.isNothing())) {
            strays.put(key, member);
          } else if (schemas.isEmpty()) {
            add(others, member, issues);
          }
        });
    schema
        .members("dependentSchemas")
        .forEach((key, each) -> add(object.members.containsKey(key) ? each : null, object, issues));
    for (String key : schema.required()) {
      if (!object.members.containsKey(key)) {
        issues.add(object.lacks(key, WORDS.missingField(key), object));
      }
    }
    issues.replaceAll(issue -> misspelt(issue, object, strays));
    if (others != null) {
      List<String> known = Outlines.keys(schema);
      strays.forEach(
          (key, member) -> issues.add(member.key().issue(WORDS.unknownField(key, known))));
    }
  }

  /** A missing key and a stray key that is close to it are one fault. It takes the stray. */
  private static Issue misspelt(Issue issue, Node object, Map<String, Node> strays) {
    if (issue.code() != Issue.Code.MISSING_FIELD || strays.isEmpty()) {
      return issue;
    }
    String key = issue.expected().get(0);
    String near = Suggestions.misspelling(key, strays.keySet());
    if (near == null || !issue.equals(object.lacks(key, WORDS.missingField(key), object))) {
      return issue;
    }
    Node stray = Objects.requireNonNull(strays.remove(near));
    return object.lacks(key, WORDS.misspeltField(key, near), stray.key());
  }

  private void elements(Subschema schema, Node array, List<Issue> issues) {
    for (int i = 0; i < array.elements.size(); i++) {
      Subschema item = schema.item(i);
      if (item != null && item.isNothing()) {
        issues.add(array.elements.get(i).issue(WORDS.extraPosition(i)));
        break;
      }
      add(item, array.elements.get(i), issues);
    }
    Subschema wanted = schema.child("contains");
    if (wanted != null && array.elements.stream().noneMatch(each -> everit.accepts(wanted, each))) {
      issues.add(array.issue(SchemaMessages.noneContained()));
    }
  }
}
