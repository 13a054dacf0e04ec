package dev.sealant.schema.internal.export;

import dev.sealant.schema.internal.regex.PortablePattern;
import dev.sealant.schema.internal.regex.RegexLiterals;
import java.util.List;
import java.util.stream.Collectors;

/** Who a schema is for. */
public enum Dialect {
  /** Validators: every spelling that the reader takes is described. */
  JSON_SCHEMA,
  /** Code generators: keys have one spelling each, and the rest is in OpenAPI's words. */
  OPENAPI,
  /** Language models: everything has one spelling, and there are no unknown tags or values. */
  STRUCTURED_OUTPUT;

  boolean exact() {
    return this == JSON_SCHEMA;
  }

  String reference(String name) {
    return (this == OPENAPI ? "#/components/schemas/" : "#/$defs/") + name;
  }

  /** Only validators get the lookahead: the tools of Go and Rust, and models, can't read one. */
  public String anchored(String pattern) {
    return "^" + pattern + (exact() ? PortablePattern.END : "") + "$";
  }

  /** A whole string that is one of these, in any case of its ASCII letters. */
  String caseless(List<String> texts) {
    String choices = texts.stream().map(RegexLiterals::caseless).collect(Collectors.joining("|"));
    return anchored(texts.size() == 1 ? choices : "(?:" + choices + ")");
  }
}
