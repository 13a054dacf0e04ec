package dev.sealant.examples.rustdoc;

import static com.fasterxml.jackson.annotation.JsonFormat.Shape.ARRAY;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The output of {@code rustdoc --output-format json}, format 57. Its unions have serde's default
 * layout, the external one: {@code {"primitive": "u8"}}, or the bare tag {@code "infer"} for an
 * empty record. Serde writes an empty option as null, so those are {@code @Nullable} here.
 */
@JsonNaming(SnakeCaseStrategy.class)
public record Rustdoc(
    int root,
    @Nullable String crateVersion,
    boolean includesPrivate,
    Map<Integer, Item> index,
    Map<Integer, Summary> paths,
    Map<Integer, ExternalCrate> externalCrates,
    Platform target,
    @Min(57) @Max(57) int formatVersion) {

  @JsonNaming(SnakeCaseStrategy.class)
  public record Item(
      int id,
      int crateId,
      @Nullable String name,
      @Nullable Span span,
      Visibility visibility,
      @Nullable String docs,
      Map<String, Integer> links,
      List<Attribute> attrs,
      @Nullable Deprecation deprecation,
      Inner inner) {}

  /** What kind of item it is. An integer in a list is the id of another item. */
  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  public sealed interface Inner {
    @Tag("module")
    record Mod(boolean isCrate, List<Integer> items, boolean isStripped) implements Inner {}

    record ExternCrate(String name, @Nullable String rename) implements Inner {}

    record Use(String source, String name, @Nullable Integer id, boolean isGlob) implements Inner {}

    record Union(
        Generics generics, boolean hasStrippedFields, List<Integer> fields, List<Integer> impls)
        implements Inner {}

    record Struct(StructKind kind, Generics generics, List<Integer> impls) implements Inner {}

    record StructField(@JsonValue Type type) implements Inner {}

    @Tag("enum")
    record Enumeration(
        Generics generics, boolean hasStrippedVariants, List<Integer> variants, List<Integer> impls)
        implements Inner {}

    record Variant(VariantKind kind, @Nullable Discriminant discriminant) implements Inner {}

    record Function(Signature sig, Generics generics, Header header, boolean hasBody)
        implements Inner {}

    record Trait(
        boolean isAuto,
        boolean isUnsafe,
        boolean isDynCompatible,
        List<Integer> items,
        Generics generics,
        List<Bound> bounds,
        List<Integer> implementations)
        implements Inner {}

    record TraitAlias(Generics generics, List<Bound> params) implements Inner {}

    record Impl(
        boolean isUnsafe,
        Generics generics,
        List<String> providedTraitMethods,
        @Nullable Path trait,
        @JsonProperty("for") Type forType,
        List<Integer> items,
        boolean isNegative,
        boolean isSynthetic,
        @Nullable Type blanketImpl)
        implements Inner {}

    record TypeAlias(Type type, Generics generics) implements Inner {}

    record Constant(Type type, @JsonProperty("const") Expression value) implements Inner {}

    record Static(Type type, boolean isMutable, String expr, boolean isUnsafe) implements Inner {}

    record ExternType() implements Inner {}

    record Macro(@JsonValue String source) implements Inner {}

    record ProcMacro(String kind, List<String> helpers) implements Inner {}

    @Tag("primitive")
    record PrimitiveItem(String name, List<Integer> impls) implements Inner {}

    record AssocConst(Type type, @Nullable String value) implements Inner {}

    record AssocType(Generics generics, List<Bound> bounds, @Nullable Type type) implements Inner {}
  }

  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  public sealed interface Type {
    record Primitive(@JsonValue String name) implements Type {}

    record Infer() implements Type {}

    record Slice(@JsonValue Type element) implements Type {}

    record RawPointer(boolean isMutable, Type type) implements Type {}

    record ResolvedPath(@JsonValue Path path) implements Type {}

    record DynTrait(List<PolyTrait> traits, @Nullable String lifetime) implements Type {}

    record Generic(@JsonValue String name) implements Type {}

    record FunctionPointer(Signature sig, List<Param> genericParams, Header header)
        implements Type {}

    record Tuple(@JsonValue List<Type> elements) implements Type {}

    record Array(Type type, String len) implements Type {}

    record Pat(Type type, @JsonProperty("__pat_unstable_do_not_use") String pattern)
        implements Type {}

    record ImplTrait(@JsonValue List<Bound> bounds) implements Type {}

    record BorrowedRef(@Nullable String lifetime, boolean isMutable, Type type) implements Type {}

    record QualifiedPath(String name, @Nullable Args args, Type selfType, @Nullable Path trait)
        implements Type {}
  }

  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  public sealed interface StructKind {
    record Unit() implements StructKind {}

    @Tag("tuple")
    record TupleStruct(@JsonValue List<@Nullable Integer> fields) implements StructKind {}

    @Tag("plain")
    record PlainStruct(List<Integer> fields, boolean hasStrippedFields) implements StructKind {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  @JsonNaming(SnakeCaseStrategy.class)
  public sealed interface VariantKind {
    @Tag("plain")
    record PlainVariant() implements VariantKind {}

    @Tag("tuple")
    record TupleVariant(@JsonValue List<@Nullable Integer> fields) implements VariantKind {}

    @Tag("struct")
    record StructVariant(List<Integer> fields, boolean hasStrippedFields) implements VariantKind {}
  }

  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  public sealed interface Args {
    record AngleBracketed(List<Arg> args, List<Constraint> constraints) implements Args {}

    record Parenthesized(List<Type> inputs, @Nullable Type output) implements Args {}

    record ReturnTypeNotation() implements Args {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  public sealed interface Arg {
    @Tag("lifetime")
    record LifetimeArg(@JsonValue String name) implements Arg {}

    @Tag("type")
    record TypeArg(@JsonValue Type type) implements Arg {}

    @Tag("const")
    record ConstArg(@JsonValue Expression value) implements Arg {}

    @Tag("infer")
    record InferArg() implements Arg {}
  }

  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  public sealed interface Binding {
    record Equality(@JsonValue Term term) implements Binding {}

    @Tag("constraint")
    record Bounded(@JsonValue List<Bound> bounds) implements Binding {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  public sealed interface Term {
    @Tag("type")
    record TypeTerm(@JsonValue Type type) implements Term {}

    @Tag("constant")
    record ConstantTerm(@JsonValue Expression value) implements Term {}
  }

  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  public sealed interface Bound {
    record TraitBound(Path trait, List<Param> genericParams, Modifier modifier) implements Bound {}

    record Outlives(@JsonValue String lifetime) implements Bound {}

    @Tag("use")
    record Captures(@JsonValue List<Captured> args) implements Bound {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  public sealed interface Captured {
    @Tag("lifetime")
    record CapturedLifetime(@JsonValue String name) implements Captured {}

    @Tag("param")
    record CapturedParam(@JsonValue String name) implements Captured {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  @JsonNaming(SnakeCaseStrategy.class)
  public sealed interface ParamKind {
    @Tag("lifetime")
    record LifetimeParam(List<String> outlives) implements ParamKind {}

    @Tag("type")
    record TypeParam(
        List<Bound> bounds, @JsonProperty("default") @Nullable Type fallback, boolean isSynthetic)
        implements ParamKind {}

    @Tag("const")
    record ConstParam(Type type, @JsonProperty("default") @Nullable String fallback)
        implements ParamKind {}
  }

  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  public sealed interface Where {
    record BoundPredicate(Type type, List<Bound> bounds, List<Param> genericParams)
        implements Where {}

    record LifetimePredicate(String lifetime, List<String> outlives) implements Where {}

    record EqPredicate(Type lhs, Term rhs) implements Where {}
  }

  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  public sealed interface Visibility {
    record Public() implements Visibility {}

    record Default() implements Visibility {}

    record Crate() implements Visibility {}

    record Restricted(int parent, String path) implements Visibility {}
  }

  /** Rust gains attributes often, so any other is kept whole. */
  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  public sealed interface Attribute {
    record NonExhaustive() implements Attribute {}

    record MacroExport() implements Attribute {}

    record AutomaticallyDerived() implements Attribute {}

    record MustUse(@Nullable String reason) implements Attribute {}

    record Other(@JsonValue String source) implements Attribute {}

    @Unknown
    record OtherAttribute(String tag, JsonNode json) implements Attribute {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  public sealed interface Abi {
    record Rust() implements Abi {}

    record C(boolean unwind) implements Abi {}

    @Unknown
    record OtherAbi(String tag, JsonNode json) implements Abi {}
  }

  public enum Modifier {
    @Tag("none")
    NONE,
    @Tag("maybe")
    MAYBE,
    @Tag("maybe_const")
    MAYBE_CONST
  }

  public record Path(String path, int id, @Nullable Args args) {}

  public record Constraint(String name, @Nullable Args args, Binding binding) {}

  public record Param(String name, ParamKind kind) {}

  public record Discriminant(String expr, String value) {}

  public record Deprecation(@Nullable String since, @Nullable String note) {}

  public record Span(String filename, Place begin, Place end) {}

  @JsonFormat(shape = ARRAY)
  public record Place(int line, int column) {}

  @JsonFormat(shape = ARRAY)
  public record Input(String name, Type type) {}

  public record Signature(
      List<Input> inputs, @Nullable Type output, @JsonProperty("is_c_variadic") boolean variadic) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record Generics(List<Param> params, List<Where> wherePredicates) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record Header(boolean isConst, boolean isUnsafe, boolean isAsync, Abi abi) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record PolyTrait(Path trait, List<Param> genericParams) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record Expression(String expr, @Nullable String value, boolean isLiteral) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record Summary(int crateId, List<String> path, String kind) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record ExternalCrate(String name, @Nullable String htmlRootUrl, String path) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record Platform(String triple, List<Feature> targetFeatures) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record Feature(
      String name,
      List<String> impliesFeatures,
      @Nullable String unstableFeatureGate,
      boolean globallyEnabled) {}
}
