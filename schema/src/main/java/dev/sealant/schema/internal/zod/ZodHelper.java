package dev.sealant.schema.internal.zod;

import java.util.List;
import java.util.Set;

/** The declarations that generated schemas share. A file starts with those that it uses. */
enum ZodHelper {
  UNKNOWN_TAG(
      "UnknownTag",
      """
      /**
       * A tag that this version doesn't list. At run time it is the string that was sent; as a type
       * it is opaque, because a plain `string` would keep the known tags from narrowing.
       */
      export type UnknownTag = "(unknown)" & { readonly $unknown: true };"""),
  UNKNOWN_NUMBER_TAG(
      "UnknownNumberTag",
      """
      /** A tag that this version doesn't list: at run time, the integer that was sent. */
      export type UnknownNumberTag = 0.5 & { readonly $unknown: true };"""),
  TYPED(
      "$typed",
      """
      function $typed<T>(schema: z.ZodType): z.ZodType<T> {
        return schema as z.ZodType<T>;
      }"""),
  IS_OBJECT(
      "$isObject",
      """
      function $isObject(value: unknown): value is { [key: string]: unknown } {
        return typeof value === "object" && value !== null && !globalThis.Array.isArray(value);
      }"""),
  LOWER(
      "$lower",
      """
      function $lower(text: string): string {
        return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
      }"""),
  PARSE(
      "$parse",
      """
      // Parses with another schema, whose issues become those of the schema that asks.
      function $parse(schema: z.ZodType, value: unknown, context: z.RefinementCtx): unknown {
        const result = schema.safeParse(value);
        for (const issue of result.error?.issues ?? []) {
          context.issues.push({ ...issue, input: value } as z.core.$ZodRawIssue);
        }
        return result.data;
      }"""),
  ANY_CASE(
      "$anyCase",
      """
      function $anyCase<S extends z.ZodType>(texts: string[], schema: S): z.ZodType<z.output<S>> {
        return z.preprocess(
          (value) => typeof value === "string" ? texts.find((text) => $lower(text) === $lower(value)) ?? value : value,
          schema,
        ) as z.ZodType<z.output<S>>;
      }""",
      LOWER),
  KEYS(
      "$keys",
      """
      // Renames each key to the first of its spellings, and refuses two spellings of one key.
      function $keys<S extends z.ZodType>(spellings: string[][], anyCase: boolean, schema: S): z.ZodType<z.output<S>> {
        const fold = (key: string) => (anyCase ? $lower(key) : key);
        const names = new globalThis.Map<string, string>();
        spellings.forEach((keys) => keys.forEach((key) => names.set(fold(key), keys[0]!)));
        return z.preprocess((value, context) => {
          if (!$isObject(value)) return value;
          const renamed: { [key: string]: unknown } = Object.create(null);
          for (const key of Object.keys(value)) {
            const name = names.get(fold(key)) ?? key;
            if (name in renamed) {
              context.issues.push({ code: "custom", message: "Repeated key", path: [key], input: value });
            }
            renamed[name] = value[key];
          }
          return renamed;
        }, schema) as z.ZodType<z.output<S>>;
      }""",
      IS_OBJECT,
      LOWER),
  VARIANTS(
      "$variants",
      """
      // Lets the variant that the tag names parse the value. The tag is under a key, at an index, or
      // (with null for its place) the only key. The first case that matches wins; one with no tags
      // takes any tag, and `undefined` stands for a missing one.
      function $variants<const C extends readonly (readonly [readonly unknown[], z.ZodType])[]>(
        place: string | number | globalThis.RegExp | null,
        cases: C,
      ): z.ZodType<z.output<C[number][1]>> {
        const matches = (pattern: unknown, found: unknown) =>
          pattern instanceof globalThis.RegExp ? typeof found === "string" && pattern.test(found) : pattern === found;
        return z.unknown().transform((value, context) => {
          const keys = $isObject(value) ? Object.keys(value) : [];
          const key = place === null ? keys[0] : keys.find((each) => matches(place, each));
          const tag =
            place === null ? key ?? value
            : typeof place === "number" ? (globalThis.Array.isArray(value) ? value[place] : undefined)
            : $isObject(value) && key !== undefined ? value[key] : undefined;
          const found = cases.find(([tags]) => (tags.length === 0 ? tag !== undefined : tags.some((each) => matches(each, tag))));
          if (found !== undefined) return $parse(found[1], value, context);
          const step = key ?? (typeof place === "object" ? undefined : place);
          context.issues.push({
            code: "custom",
            message: tag === undefined ? "Missing tag" : "Unknown tag",
            path: step === undefined ? [] : [step],
            input: value,
          });
          return z.NEVER;
        }) as z.ZodType<z.output<C[number][1]>>;
      }""",
      IS_OBJECT,
      PARSE),
  BODY(
      "$body",
      """
      function $body(tag: string, cases: [(string | globalThis.RegExp)[], z.ZodType][]): z.ZodType {
        const matches = (each: string | globalThis.RegExp) => (typeof each === "string" ? each === tag : each.test(tag));
        return cases.find(([tags]) => tags.length === 0 || tags.some(matches))?.[1] ?? z.never("Unknown tag");
      }"""),
  CLOSEST(
      "$closest",
      """
      // Of the variants that fit, the one that knows the most keys wins, so that none is dropped.
      function $closest<const C extends readonly (readonly [readonly string[], z.ZodType])[]>(
        cases: C,
      ): z.ZodType<z.output<C[number][1]>> {
        return z.unknown().transform((value, context) => {
          const keys = $isObject(value) ? Object.keys(value) : [];
          const known = (names: readonly string[]) => keys.filter((key) => names.includes(key)).length;
          const closest = [...cases].sort((a, b) => known(b[0]) - known(a[0]));
          return $parse(z.union(closest.map((each) => each[1])), value, context);
        }) as z.ZodType<z.output<C[number][1]>>;
      }""",
      IS_OBJECT,
      PARSE),
  ENVELOPE(
      "$envelope",
      """
      // Gives each key to the envelope or to a flattened union, and joins what they make of theirs.
      // A key that none of them declares goes to a variant that keeps such keys, or is dropped if one
      // allows them, or else is the envelope's.
      function $envelope<T>(
        own: z.ZodType,
        ownKeys: string[],
        anyCase: boolean,
        parts: {
          schema: z.ZodType;
          keys: string[];
          tags?: string[];
          optional?: true;
          nullKey?: string;
          keeps?: z.ZodType;
          allows?: z.ZodType;
        }[],
      ): z.ZodType<T> {
        const fold = (key: string) => (anyCase ? $lower(key) : key);
        const setOf = (keys: string[]) => new globalThis.Set(keys.map(fold));
        const mine = setOf(ownKeys);
        const owners = parts.map((part) => ({ ...part, keys: setOf(part.keys), tags: setOf(part.tags ?? []) }));
        return z.unknown().transform((value, context) => {
          if (!$isObject(value)) return $parse(own, value, context);
          const members = Object.entries(value);
          const where = (test: (key: string) => boolean) => Object.fromEntries(members.filter(([key]) => test(fold(key))));
          const stray = (key: string) => !mine.has(key) && !owners.some((part) => part.keys.has(key) || part.tags.has(key));
          const present = owners.filter(
            (part) =>
              !part.optional ||
              (members.some(([key, member]) => part.keys.has(fold(key)) || (part.tags.has(fold(key)) && member !== null)) &&
                !members.some(([key, member]) => member === null && part.nullKey !== undefined && fold(key) === fold(part.nullKey))),
          );
          const keeper = present.find((part) => part.keeps?.safeParse(value).success);
          const taken = keeper !== undefined || owners.some((part) => part.allows?.safeParse(value).success);
          const parsed = [
            $parse(own, where((key) => mine.has(key) || (!taken && stray(key))), context),
            ...present.map((part) =>
              $parse(part.schema, where((key) => part.keys.has(key) || part.tags.has(key) || (part === keeper && stray(key))), context),
            ),
          ];
          return Object.fromEntries(parsed.flatMap((each) => ($isObject(each) ? Object.entries(each) : [])));
        }) as z.ZodType<T>;
      }""",
      IS_OBJECT,
      LOWER,
      PARSE),
  STRINGIFIED(
      "$stringified",
      """
      function $stringified<S extends z.ZodType>(schema: S): z.ZodType<z.output<S>, string> {
        return z.string().transform((text, context) => {
          let value: unknown;
          try {
            value = globalThis.JSON.parse(text);
          } catch {
            context.issues.push({ code: "custom", message: "Malformed JSON", input: text });
            return z.NEVER;
          }
          return $parse(schema, value, context) as z.output<S>;
        }) as z.ZodType<z.output<S>, string>;
      }""",
      PARSE),
  UNIQUE(
      "$unique",
      """
      function $unique(items: unknown[]): boolean {
        const inKeyOrder = (_key: string, value: unknown) =>
          $isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
        return new globalThis.Set(items.map((item) => globalThis.JSON.stringify(item, inKeyOrder))).size === items.length;
      }""",
      IS_OBJECT),
  DAY_EXISTS(
      "$dayExists",
      """
      function $dayExists(text: string): boolean {
        const [year = 0, month = 0, day = 0] = (/^([+-]?\\d+)-(\\d\\d)-(\\d\\d)/.exec(text) ?? []).slice(1).map((part) => +part);
        const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
        return day <= (month === 2 ? (leap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31);
      }""");

  private final String identifier;
  private final String source;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<ZodHelper> needs;

  ZodHelper(String identifier, String source, ZodHelper... needs) {
    this.identifier = identifier;
    this.source = source;
    this.needs = List.of(needs);
  }

  /** Adds this, and all that it calls, to a file's helpers. Returns its name. */
  String addTo(Set<ZodHelper> used) {
    used.add(this);
    needs.forEach(helper -> helper.addTo(used));
    return identifier;
  }

  String source() {
    return source;
  }
}
