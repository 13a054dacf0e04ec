package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the statements that find a value's variant, as the reader would. */
final class VariantFinder {
  private final UnionForm union;
  private final Map<String, Variant> variants;
  private final TypeScope scope;
  private final UntaggedTests tests;

  /** Prepares for a union whose variants go by these names. */
  VariantFinder(
      UnionForm union, Map<String, Variant> variants, TypeScope scope, UntaggedTests tests) {
    this.union = union;
    this.variants = variants;
    this.scope = scope;
    this.tests = tests;
  }

  /** Whether neither a tag nor the kind of JSON tells all the variants apart. */
  static boolean looksInside(UnionForm union) {
    return !LayoutRule.of(union.tagging()).tagged()
        && union.variants().stream()
            .flatMap(variant -> Forms.kinds(variant.form()).stream())
            .collect(Collectors.groupingBy(kind -> kind, Collectors.counting()))
            .values()
            .stream()
            .anyMatch(count -> count > 1);
  }

  List<String> statements() {
    return switch (LayoutRule.of(union.tagging()).place()) {
      case UNDER_KEY -> byTag(keyedTag(), TsSyntax::literal);
      case FIRST_ELEMENT -> byTag(plainTags() ? "value[0]" : own("0"), TsSyntax::literal);
      case AS_KEY ->
          byTag(scope.use(Prelude.WRAPPER_TAG) + "(value)", tag -> Json.quoted(tag.text()));
      case OUTSIDE, NOWHERE -> byKind();
    };
  }

  /** Whether every case is one that the type of the tag allows. */
  private boolean plainTags() {
    return !union.variants().isEmpty()
        && union.variants().stream().allMatch(variant -> variant.prefix() == null)
        && (union.unknown() == null || union.elsewhere().isEmpty());
  }

  private String keyedTag() {
    String key = union.tagging().key();
    boolean inherited = TsSyntax.INHERITED.contains(key) || key.startsWith("__");
    List<String> aliases = Forms.aliasesOfTag(union, key);
    return plainTags() && !inherited && aliases.isEmpty()
        ? TsSyntax.access("value", key)
        : Stream.concat(Stream.of(key), aliases.stream())
            .map(this::own)
            .collect(Collectors.joining(" ?? "));
  }

  private String own(String key) {
    return scope.use(Prelude.OWN) + "(value, " + Json.quoted(key) + ")";
  }

  private List<String> byTag(String tag, Function<Literal, String> spelling) {
    List<String> cases = new ArrayList<>();
    String otherwise = "undefined";
    for (Map.Entry<String, Variant> entry : variants.entrySet()) {
      Variant variant = entry.getValue();
      List<String> labels = new ArrayList<>(variant.tags().stream().map(spelling).toList());
      if (variant.equals(union.whenMissing())) {
        labels.addAll(List.of("undefined", "null"));
      }
      if (variant.equals(union.unknown())) {
        otherwise = Json.quoted(entry.getKey());
      } else {
        addCase(labels, Json.quoted(entry.getKey()), cases);
      }
    }
    if (union.unknown() != null) {
      addCase(union.elsewhere().stream().map(spelling).toList(), "undefined", cases);
    }
    return switchOn(tag, cases, families(tag) + otherwise);
  }

  /** The start of a conditional expression that tries each family of tags. */
  private String families(String tag) {
    StringBuilder tests = new StringBuilder();
    for (Variant variant : union.inOrderOfChoice()) {
      String prefix = variant.prefix();
      variants.forEach(
          (name, each) -> {
            if (prefix != null && each.equals(variant)) {
              tests.append(
                  "`${%s}`.indexOf(%s) === 0 ? %s : "
                      .formatted(tag, Json.quoted(prefix), Json.quoted(name)));
            }
          });
    }
    return tests.toString();
  }

  private List<String> byKind() {
    List<String> cases = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Map<String, Form> candidates = new LinkedHashMap<>();
      for (Map.Entry<String, Variant> entry : variants.entrySet()) {
        Variant variant = entry.getValue();
        if (!variant.equals(union.unknown()) && Forms.kinds(variant.form()).contains(kind)) {
          candidates.put(Json.quoted(entry.getKey()), variant.form());
        }
      }
      if (!candidates.isEmpty()) {
        addCase(List.of(UntaggedTests.nameOf(kind)), among(candidates, kind), cases);
      }
    }
    return switchOn(scope.use(Prelude.KIND) + "(value)", cases, fallback());
  }

  /** Where an untagged union has an unknown variant, it takes all that fits no other. */
  private String fallback() {
    return variants.entrySet().stream()
        .filter(entry -> entry.getValue().equals(union.unknown()))
        .map(entry -> Json.quoted(entry.getKey()))
        .findFirst()
        .orElse("undefined");
  }

  private String among(Map<String, Form> candidates, Kind kind) {
    if (candidates.size() == 1 && union.unknown() == null) {
      return candidates.keySet().iterator().next();
    }
    List<String> rows = new ArrayList<>();
    if (kind != Kind.OBJECT) {
      candidates.forEach((name, form) -> rows.add(tests.test(form) + " ? " + name + " : "));
      return String.join("", rows) + fallback();
    }
    candidates.forEach(
        (name, form) -> rows.add("[%s, %s, %s]".formatted(name, tests.test(form), known(form))));
    return "%s(%s(value), %s)%s"
        .formatted(
            scope.use(Prelude.BEST),
            scope.use(Prelude.KEYS),
            TsSyntax.bracketed(rows),
            union.unknown() == null ? "" : " ?? " + fallback());
  }

  /** The keys that a variant has a name for, as an array. */
  private static String known(Form form) {
    return TsSyntax.strings(Forms.keys(form));
  }

  private static void addCase(List<String> labels, String result, List<String> cases) {
    if (!labels.isEmpty()) {
      cases.add("case " + String.join(": case ", labels) + ": return " + result + ";");
    }
  }

  private static List<String> switchOn(String subject, List<String> cases, String otherwise) {
    cases.add("default: return " + otherwise + ";");
    return List.of("switch (" + subject + ") " + TsSyntax.block(cases));
  }
}
