package dev.sealant.models;

/**
 * The source of a class with two properties: {@code v}, which has a rule, and {@code other}. One of
 * them also has one of Jackson's annotations.
 */
record GeneratedClass(
    String name, Kind kind, Feature feature, boolean onSibling, Rule rule, boolean variant) {

  /**
   * How the class is written. {@code $V} and {@code $O} stand for each property with its
   * annotations.
   */
  enum Kind {
    RECORD("record $N($V v, $O other) $I {}"),
    FACTORY(
        "record $N($V v, $O other) $I { @JsonCreator static $N of(@JsonProperty(\"v\") $v a, @JsonProperty(\"other\") $o b) { return new $N(a, b); } }"),
    FINAL_CLASS(
        "static final class $N $I { public final $v v; public final $o other; @JsonCreator $N(@JsonProperty(\"v\") $V v, @JsonProperty(\"other\") $O other) { this.v = v; this.other = other; } }"),
    FIELDS("static final class $N $I { public $V v; public $O other; }"),
    GETTERS(
        "static final class $N $I { private $v v; private $o other; public $V getV() { return v; } public void setV($v x) { v = x; } public $O getOther() { return other; } public void setOther($o x) { other = x; } }"),
    INHERITED(
        "static class $NBase { public $V v; } static final class $N extends $NBase $I { public $O other; }"),
    MIXED(
        "static final class $N $I { public $V v; public final $o other; @JsonCreator $N(@JsonProperty(\"other\") $O other) { this.other = other; } }"),
    BUILDER(
        "@com.fasterxml.jackson.databind.annotation.JsonDeserialize(builder = $N.B.class) @tools.jackson.databind.annotation.JsonDeserialize(builder = $N.B.class) static final class $N $I { public final $R $v v; public final $o other; $N(B b) { v = b.v; other = b.other; } static final class B { public $J $v v; public $O other; $N build() { return new $N(this); } } }");

    final String source;

    Kind(String source) {
      this.source = source;
    }
  }

  /** An annotation of Jackson's that changes how a property is bound. */
  enum Feature {
    NONE(""),
    ALIAS("@JsonAlias(\"aka\")"),
    AS_EMPTY("@JsonSetter(nulls = Nulls.AS_EMPTY)"),
    SKIP_NULLS("@JsonSetter(nulls = Nulls.SKIP)"),
    SKIP_NULL_ITEMS("@JsonSetter(contentNulls = Nulls.SKIP)"),
    IGNORE_PROPERTIES("@JsonIgnoreProperties(\"x\")"),
    INCLUDE_PROPERTIES("@JsonIncludeProperties(\"code\")"),
    SINGLE_AS_ARRAY("@JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)"),
    LENIENT("@JsonFormat(lenient = OptBoolean.TRUE)"),
    MERGE("@JsonMerge"),
    TYPE_ID("@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)"),
    NON_EMPTY("@JsonInclude(JsonInclude.Include.NON_EMPTY)"),
    VIEW("@JsonView(Object.class)"),
    CONVERTER(
        "@com.fasterxml.jackson.databind.annotation.JsonDeserialize(converter = Same2.class) @tools.jackson.databind.annotation.JsonDeserialize(converter = Same3.class)"),
    INJECT("@JacksonInject(\"injected\")"),
    UNWRAPPED("@JsonUnwrapped");

    final String source;

    Feature(String source) {
      this.source = source;
    }

    /** Only a sibling can lose its key or its value, and no parameter can list properties. */
    boolean fits(Kind kind, boolean onSibling) {
      boolean onParameter = kind == Kind.FINAL_CLASS || (kind == Kind.MIXED && onSibling);
      return (onSibling || (this != INJECT && this != UNWRAPPED))
          && !(onParameter && (this == IGNORE_PROPERTIES || this == INCLUDE_PROPERTIES));
    }
  }

  /** A rule, a value that keeps it, one that breaks it, and where the issue is. */
  enum Rule {
    POSITIVE("@Positive", "Integer", "1", "0", ""),
    SIZE("@Size(min = 2)", "String", "\"ab\"", "\"a\"", ""),
    PATTERN("@Pattern(regexp = \"a+\")", "String", "\"aa\"", "\"b\"", ""),
    KEY_SET("@OneOf(\"regions\")", "String", "\"eu\"", "\"moon\"", ""),
    LIST_SIZE("@Size(max = 1)", "List<String>", "[\"a\"]", "[\"a\",\"b\"]", ""),
    ELEMENT("", "List<@Positive Integer>", "[1]", "[1,0]", "/1"),
    MAP_VALUE("", "Map<String, @NotBlank String>", "{\"code\":\"a\"}", "{\"code\":\" \"}", "/code"),
    NESTED("", "Part", "{\"code\":\"ab\"}", "{\"code\":\"a\"}", "/code"),
    NESTED_NULL("", "List<Part>", "[{\"code\":\"ab\"}]", "[{\"code\":null}]", "/0/code"),
    OPTIONAL("", "Optional<@Min(5) Long>", "5", "4", "");

    final String annotation;
    final String type;
    final String good;
    final String bad;
    final String pointer;

    Rule(String annotation, String type, String good, String bad, String pointer) {
      this.annotation = annotation;
      this.type = type;
      this.good = good;
      this.bad = bad;
      this.pointer = "/v" + pointer;
    }
  }

  /** What every generated class may use. */
  static final String PREAMBLE =
      """
      import com.fasterxml.jackson.annotation.*;
      import dev.sealant.OneOf;
      import jakarta.validation.constraints.*;
      import java.util.*;
      public class Generated {
        public static final class Part { @NotNull @Size(min = 2) public String code; }
        public static final class Loose { public String loose; }
        public static final class Same2 extends com.fasterxml.jackson.databind.util.StdConverter<Object, Object> {
          public Object convert(Object value) { return value; }
        }
        public static final class Same3 extends tools.jackson.databind.util.StdConverter<Object, Object> {
          public Object convert(Object value) { return value; }
        }
      """;

  String source() {
    String sibling = feature == Feature.UNWRAPPED ? "Loose" : "String";
    String jacksons = onSibling ? "" : feature.source;
    return (variant ? "public sealed interface " + name + "Union {}\n" : "")
        + kind.source
            .replace("$V", jacksons + " $R $v")
            .replace("$O", (onSibling ? feature.source : "") + " $o")
            .replace("$J", jacksons)
            .replace("$R", rule.annotation)
            .replace("$v", rule.type)
            .replace("$o", sibling)
            .replace("$I", variant ? "implements $NUnion" : "")
            .replace("$N", name);
  }

  String json(String value) {
    return "{"
        + (variant ? "\"type\":\"" + name + "\"," : "")
        + "\"v\":"
        + value
        + (feature == Feature.UNWRAPPED ? ",\"loose\":\"o\"}" : ",\"other\":\"o\"}");
  }
}
