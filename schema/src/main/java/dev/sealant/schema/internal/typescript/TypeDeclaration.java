package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.schema.internal.names.DefinitionNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes one type, and for an enum or a union the constant of the same name. */
final class TypeDeclaration implements TypeScope {
  private final Definition definition;
  private final DefinitionNames names;
  private final Set<String> typeNames;
  private final Set<String> taken = new HashSet<>();
  private final Set<Prelude> shared;
  private final TypeWalk types;
  private final Map<String, String> parameters = new LinkedHashMap<>();

  /**
   * Prepares a declaration.
   *
   * @param typeNames the names that a type parameter would hide
   * @param shared where to note the shared declarations that it uses
   */
  TypeDeclaration(
      Definition definition,
      ExportContext context,
      DefinitionNames names,
      Set<String> typeNames,
      Set<Prelude> shared) {
    this.definition = definition;
    this.names = names;
    this.typeNames = typeNames;
    this.shared = shared;
    this.types = new TypeWalk(context, this);
    Set<String> used = GenericUses.variables(List.of(definition.form())).keySet();
    for (String parameter : context.generics().parameters(definition)) {
      String name = TsSyntax.claim(parameter, taken, typeNames);
      // The underscore tells noUnusedParameters that it is meant.
      parameters.put(parameter, used.contains(parameter) ? name : "_" + name);
    }
  }

  @Override
  public String nameOf(Definition declared) {
    return names.nameOf(declared);
  }

  @Override
  public TsType parameter(String name) {
    return TsType.of(parameters.getOrDefault(name, "unknown"));
  }

  @Override
  public String use(Prelude part) {
    shared.add(part);
    return part.identifier;
  }

  @Override
  public boolean commented() {
    return true;
  }

  String source(UntaggedTests tests) {
    String name = nameOf(definition);
    String head = name + TsSyntax.angled(parameters.values());
    Form form = definition.form();
    Class<?> type = definition.type();
    String comment = DocComments.of(definition.doc());
    if (ObjectType.isInterface(form)) {
      return comment + "export interface " + head + " " + types.of(form).text();
    }
    String alias = comment + "export type " + head + " =";
    boolean record = type != null && type.isRecord();
    if (Forms.bare(form) instanceof UnionForm union && union.tagging().detached() && !record) {
      // The JSON does not tell the variant, so there are no guards.
      List<String> all = new ArrayList<>(List.of("$Tag extends string"));
      all.addAll(parameters.values());
      return alias
          + types.of(form).declared()
          + ";\n\n/** The body that comes with a tag. */\nexport type "
          + TsSyntax.claim(name + "Body", taken, typeNames)
          + TsSyntax.angled(all)
          + DetachedBodies.declaration(union, variant -> types.of(variant.form()).text());
    } else if (form instanceof UnionForm union && !record) {
      UnionMembers members =
          new UnionMembers(union, name, List.copyOf(parameters.values()), types, tests);
      return alias
          + members.type().declared()
          + ";"
          + constant(name, members.all(TsSyntax.claim("R", taken, typeNames)));
    }
    String constant =
        form instanceof ChoiceForm choice && !record
            ? constant(name, enumMembers(name, choice))
            : "";
    return alias + types.of(form).declared() + ";" + constant;
  }

  private static String constant(String name, List<String> members) {
    return "\n\nexport const " + name + " = " + TsSyntax.block(members) + ";";
  }

  private static List<String> enumMembers(String name, ChoiceForm choice) {
    List<String> values =
        choice.options().stream()
            .map(option -> DocComments.of(option.doc()) + TsSyntax.literal(option.key()))
            .toList();
    List<String> members = new ArrayList<>();
    members.add("values: " + TsSyntax.bracketed(values) + " as const,");
    if (choice.rest() == null) {
      List<String> aliases =
          choice.options().stream()
              .flatMap(option -> option.keys().stream().skip(1))
              .map(alias -> " || value === " + TsSyntax.literal(alias))
              .toList();
      members.add(
          "is: (value: unknown): value is %1$s => %1$s.values.some((key) => key === value)%2$s,"
              .formatted(name, String.join("", aliases)));
    }
    return members;
  }
}
