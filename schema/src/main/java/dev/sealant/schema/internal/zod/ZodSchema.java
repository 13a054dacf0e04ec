package dev.sealant.schema.internal.zod;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.Forms;
import dev.sealant.schema.internal.typescript.TsSyntax;
import dev.sealant.schema.internal.typescript.TsType;
import java.util.List;
import java.util.Set;

/**
 * A schema as source code.
 *
 * @param type what it parses to. Zod infers this, but for a type that refers to itself.
 * @param discriminable whether {@code z.discriminatedUnion} can see its keys
 */
record ZodSchema(String code, TsType type, boolean discriminable) {
  static final ZodSchema NEVER = of("z.never()", TsType.NEVER);
  static final ZodSchema UNKNOWN = of("z.unknown()", TsType.UNKNOWN);

  static ZodSchema of(String code, TsType type) {
    return new ZodSchema(code, type, false);
  }

  static ZodSchema of(String code, String type) {
    return of(code, TsType.of(type));
  }

  static ZodSchema literals(List<Literal> literals) {
    TsType type = TsType.literals(literals);
    List<String> values = type.members();
    if (values.size() <= 1) {
      return values.isEmpty() ? NEVER : of("z.literal(" + values.get(0) + ")", type);
    }
    String function = Forms.kinds(literals).equals(Set.of(Kind.STRING)) ? "z.enum" : "z.literal";
    return of(function + "(" + TsSyntax.bracketed(values) + ")", type);
  }

  static ZodSchema union(List<ZodSchema> options) {
    if (options.size() <= 1) {
      return options.isEmpty() ? NEVER : options.get(0);
    }
    return of("z.union(" + array(options) + ")", anyOf(options));
  }

  static String array(List<ZodSchema> schemas) {
    return TsSyntax.bracketed(schemas.stream().map(ZodSchema::code).toList());
  }

  static TsType anyOf(List<ZodSchema> options) {
    return TsType.union(options.stream().map(ZodSchema::type).toList());
  }

  /** The same type, with calls such as {@code .min(1)} added. */
  ZodSchema checked(String calls) {
    return new ZodSchema(code + calls, type, discriminable);
  }

  /** An expression for whether a variable passes this schema. */
  String accepts(String variable) {
    return code + ".safeParse(" + variable + ").success";
  }
}
