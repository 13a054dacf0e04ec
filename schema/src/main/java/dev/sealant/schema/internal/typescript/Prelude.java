package dev.sealant.schema.internal.typescript;

/** The declarations that generated code shares. A file ends with those that it uses. */
enum Prelude {
  UNKNOWN_TAG(
      "UnknownTag",
      """
      /**
       * A tag that this version doesn't know. At run time it is the string that was sent; as a type
       * it is opaque, because a plain `string` would keep the known tags from narrowing.
       */
      export type UnknownTag = "(unknown)" & { readonly $unknown: true };"""),
  UNKNOWN_NUMBER_TAG(
      "UnknownNumberTag",
      """
      /** A tag that this version doesn't know: at run time, the integer that was sent. */
      export type UnknownNumberTag = 0.5 & { readonly $unknown: true };"""),
  UNKNOWN_WRAPPER(
      "UnknownWrapper",
      """
      /** An object whose only key is a tag that this version doesn't know. */
      export type UnknownWrapper = { readonly $unknown: true };"""),
  WITHOUT("$Without", "type $Without<T, K> = { [P in keyof T as P extends K ? never : P]: T[P] };"),
  TAGGED(
      "$tagged",
      """
      // The tags come first, which is quickest to read, and no stray field replaces them.
      function $tagged<T>(tags: object, fields: object): T {
        return { ...tags, ...fields, ...tags } as T;
      }"""),
  AS_UNKNOWN(
      "$asUnknown",
      """
      function $asUnknown<T>(value: unknown, guard: (value: never) => boolean): T {
        if (!guard(value as never)) {
          throw new globalThis.TypeError("The unknown variant cannot have a known tag.");
        }
        return value as T;
      }"""),
  MATCH(
      "$match",
      """
      function $match<R>(union: string, variant: string | undefined, value: unknown, cases: object): R {
        if (variant === undefined) {
          throw new globalThis.TypeError(`The value is no variant of ${union}.`);
        }
        return (cases as { [variant: string]: (value: unknown) => R })[variant]!(value);
      }"""),
  WRAPPER_TAG(
      "$wrapperTag",
      """
      function $wrapperTag(value: unknown): string | undefined {
        return typeof value === "object" ? Object.keys(value ?? {})[0] : `${value}`;
      }"""),
  OWN(
      "$own",
      """
      function $own(value: any, key: string): any {
        return Object.prototype.hasOwnProperty.call(value, key) ? value[key] : undefined;
      }"""),
  KIND(
      "$kind",
      """
      function $kind(value: unknown): string {
        return value === null ? "null" : globalThis.Array.isArray(value) ? "array" : typeof value;
      }"""),
  KEYS(
      "$keys",
      """
      // JSON.stringify leaves out a key whose value is undefined.
      function $keys(value: any): string[] {
        return Object.keys(value).filter((key) => value[key] !== undefined);
      }"""),
  LENGTH(
      "$length",
      """
      function $length(text: string): number {
        return text.replace(/[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]/g, " ").length;
      }"""),
  BEST(
      "$best",
      """
      // Of the variants that fit, the one that knows the most keys wins, then the first.
      function $best<V>(keys: string[], variants: [V, boolean, string[]][]): V | undefined {
        let best: V | undefined;
        let most = -1;
        for (const [variant, fits, known] of variants) {
          const count = keys.filter((key) => known.indexOf(key) >= 0).length;
          if (fits && count > most) {
            best = variant;
            most = count;
          }
        }
        return best;
      }""");

  final String identifier;
  final String source;

  Prelude(String identifier, String source) {
    this.identifier = identifier;
    this.source = source;
  }
}
