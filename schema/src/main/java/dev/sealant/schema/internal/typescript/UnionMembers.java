package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.names.DefinitionNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the members of a union's constant: constructors, guards, variantOf and match. */
final class UnionMembers {
  private final UnionForm union;
  private final String name;
  private final List<String> parameters;
  private final TypeWalk types;
  private final UntaggedTests tests;
  private final Map<String, Variant> variants = new LinkedHashMap<>();

  UnionMembers(
      UnionForm union, String name, List<String> parameters, TypeWalk types, UntaggedTests tests) {
    this.union = union;
    this.name = name;
    this.parameters = parameters;
    this.types = types;
    this.tests = tests;
    // A case named like an inherited method would never be missing.
    Set<String> taken = new HashSet<>(TsSyntax.INHERITED);
    taken.addAll(List.of("match", "variantOf"));
    for (Variant variant : union.all()) {
      String member = DefinitionNames.identifier(wantedName(variant));
      while (taken.contains(member) || taken.contains(guardOf(member))) {
        member += "_";
      }
      taken.addAll(List.of(member, guardOf(member)));
      variants.put(member, variant);
    }
  }

  /** The union's own type. */
  TsType type() {
    return TsType.union(union.all().stream().map(this::narrowed).toList());
  }

  /**
   * The members, each with its comma.
   *
   * @param result a free name for the type that {@code match} returns
   */
  List<String> all(String result) {
    // Which variant a T is cannot be told at run time; each instance has its own declaration.
    boolean decidable = parameters.isEmpty() || !VariantFinder.looksInside(union);
    List<String> members = new ArrayList<>();
    variants.forEach((member, variant) -> members.add(constructor(member, variant, decidable)));
    if (decidable) {
      members.add("");
      variants.forEach((member, variant) -> members.add(guard(member, variant)));
      members.addAll(List.of("", variantOf(), "", match(result)));
    }
    return members;
  }

  /** Variants of one name go by the names of their types. */
  private String wantedName(Variant variant) {
    boolean alone =
        union.all().stream().filter(other -> other.name().equals(variant.name())).count() == 1;
    return alone
        ? variant.name()
        : types.of(variant.form()).text().replaceFirst("(?s)[<\\s].*", "");
  }

  private static String guardOf(String member) {
    return "is" + TsSyntax.capitalised(member);
  }

  private String constructor(String member, Variant variant, boolean decidable) {
    String type = types.of(variant.form()).text();
    VariantConstructors constructors =
        new VariantConstructors(LayoutRule.of(union.tagging()), types);
    VariantConstructors.Signature signature =
        decidable && variant.equals(union.unknown())
            ? constructors.ofUnknown(variant.form(), name + "." + guardOf(member))
            : constructors.of(variant.form(), type);
    List<String> used =
        GenericUses.variables(List.of(variant.form())).keySet().stream()
            .map(variable -> types.scope().parameter(variable).text())
            .toList();
    Doc doc = variant.form() instanceof NamedForm named ? named.definition().doc() : Doc.NONE;
    String head =
        member + ": " + TsSyntax.angled(used) + "(" + signature.parameters() + "): " + type;
    return DocComments.of(doc) + arrow(head, signature.body());
  }

  private String guard(String member, Variant variant) {
    String head =
        "%s: %s(value: %s): value is %s"
            .formatted(
                guardOf(member), TsSyntax.angled(parameters), self(), narrowed(variant).text());
    return arrow(head, name + ".variantOf(value) === " + Json.quoted(member));
  }

  /**
   * A variant as the union has it. An untagged variant with all of this one's keys and more is a
   * subtype of it, and would be gone where this one's guard is false unless its own keys are ruled
   * out.
   */
  private TsType narrowed(Variant variant) {
    TsType type = types.of(variant.form());
    if (LayoutRule.of(union.tagging()).tagged()
        || !(Forms.bare(variant.form()) instanceof ObjectForm object)
        || object.extras() != null) {
      return type;
    }
    Set<String> own = UntaggedTests.keysOf(object);
    Set<String> absent = new LinkedHashSet<>();
    for (Variant other : union.all()) {
      if (Forms.bare(other.form()) instanceof ObjectForm rival
          && object.fields().stream()
              .allMatch(
                  field ->
                      !field.required() || UntaggedTests.keysOf(rival).contains(field.name()))) {
        rival.fields().stream()
            .filter(field -> field.required() && !own.contains(field.name()))
            .filter(field -> !TsSyntax.INHERITED.contains(field.name()))
            .forEach(field -> absent.add(TsSyntax.key(field.name()) + "?: never"));
      }
    }
    return absent.isEmpty()
        ? type
        : TsType.of("(" + type.text() + " & { " + String.join("; ", absent) + " })");
  }

  private String variantOf() {
    TsType members = TsType.literals(variants.keySet().stream().map(Literal::new).toList());
    String result = members.or(TsType.of("undefined")).declared();
    return "/** The name of the value's variant, if it has one. The value is not validated. */\n"
        + "variantOf%s(value: %s):%s ".formatted(TsSyntax.angled(parameters), self(), result)
        + TsSyntax.block(new VariantFinder(union, variants, types.scope(), tests).statements())
        + ",";
  }

  private String match(String result) {
    List<String> cases = new ArrayList<>();
    variants.forEach(
        (member, variant) ->
            cases.add(
                "%s: (value: %s) => %s;"
                    .formatted(TsSyntax.key(member), types.of(variant.form()).text(), result)));
    List<String> all = new ArrayList<>(parameters);
    all.add(result);
    String call =
        "return %s(%s, %s.variantOf(value), value, cases);"
            .formatted(types.scope().use(Prelude.MATCH), Json.quoted(name), name);
    return "/** Calls the case for the value's variant. Every variant needs one. */\n"
        + "match%s(value: %s, cases: %s): %s %s,"
            .formatted(
                TsSyntax.angled(all),
                self(),
                TsSyntax.block(cases),
                result,
                TsSyntax.block(List.of(call)));
  }

  private String self() {
    return name + TsSyntax.angled(parameters);
  }

  private static String arrow(String head, String body) {
    int lastLine = head.length() - head.lastIndexOf('\n');
    return head
        + (lastLine + body.length() < 94 ? " => " + body : " =>\n" + TsSyntax.indent(body))
        + ",";
  }
}
