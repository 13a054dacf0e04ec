package dev.sealant.generator.internal.analysis;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.validate.StringFormats;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which kinds of value a schema accepts always, sometimes or never. For null it is exact. */
public final class KindAnalysis {
  private final Map<Subschema, @Nullable Acceptance[]> known = new HashMap<>();

  /** The kinds of which it may accept a value. */
  public Set<Kind> kinds(Conjunction schemas) {
    Set<Kind> kinds = Kind.all();
    kinds.removeIf(
        kind -> schemas.parts().stream().anyMatch(part -> of(part, kind) == Acceptance.NONE));
    return kinds;
  }

  public boolean acceptsNothing(Conjunction schemas) {
    return kinds(schemas).isEmpty();
  }

  public boolean acceptsAnything(Subschema schema) {
    return Kind.all().stream().allMatch(kind -> of(schema, kind) == Acceptance.ALL);
  }

  Acceptance of(Subschema schema, Kind kind) {
    @Nullable Acceptance[] byKind = known.computeIfAbsent(schema, unused -> new Acceptance[6]);
    int index = List.of(Kind.values()).indexOf(kind);
    Acceptance result = byKind[index];
    if (result == null) {
      // A schema that is met again inside itself counts as not known.
      byKind[index] = Acceptance.SOME;
      result = compute(schema.keywords(), kind);
      byKind[index] = result;
    }
    return result;
  }

  private Acceptance compute(Keywords keywords, Kind kind) {
    Set<Object> values = keywords.values();
    if (!keywords.kinds().contains(kind)
        || (values != null && values.stream().noneMatch(each -> JsonValues.kind(each) == kind))) {
      return Acceptance.NONE;
    }
    boolean integer = kind == Kind.NUMBER && keywords.numbers().integer();
    Acceptance result = integer || constrains(keywords, kind) ? Acceptance.SOME : Acceptance.ALL;
    Keywords.InPlace inPlace = keywords.inPlace();
    for (Subschema part : inPlace.always()) {
      result = result.and(of(part, kind));
    }
    for (Alternatives union : inPlace.unions()) {
      result = result.and(of(union, kind));
    }
    if (inPlace.not() != null) {
      result = result.and(of(inPlace.not(), kind).negated());
    }
    return result.and(ofConditional(inPlace, kind));
  }

  Acceptance of(Alternatives union, Kind kind) {
    List<Acceptance> each = union.branches().stream().map(branch -> of(branch, kind)).toList();
    int always = Collections.frequency(each, Acceptance.ALL);
    boolean sometimes = each.contains(Acceptance.SOME);
    if (!union.exclusive() && always > 0) {
      return Acceptance.ALL;
    } else if (always > 1) {
      return Acceptance.NONE;
    }
    return sometimes ? Acceptance.SOME : always == 1 ? Acceptance.ALL : Acceptance.NONE;
  }

  Acceptance ofConditional(Keywords.InPlace inPlace, Kind kind) {
    if (inPlace.condition() == null) {
      return Acceptance.ALL;
    }
    Acceptance then = inPlace.then() == null ? Acceptance.ALL : of(inPlace.then(), kind);
    Acceptance otherwise =
        inPlace.otherwise() == null ? Acceptance.ALL : of(inPlace.otherwise(), kind);
    return switch (of(inPlace.condition(), kind)) {
      case ALL -> then;
      case NONE -> otherwise;
      case SOME -> then == otherwise ? then : Acceptance.SOME;
    };
  }

  /** Whether a schema's own keywords, other than {@code type}, say anything of this kind. */
  static boolean constrains(Keywords keywords, Kind kind) {
    if (keywords.values() != null) {
      return kind != Kind.NULL;
    }
    Keywords.ForStrings strings = keywords.strings();
    return switch (kind) {
      case OBJECT -> !keywords.objects().equals(Keywords.NONE.objects());
      case ARRAY -> !keywords.arrays().equals(Keywords.NONE.arrays());
      case STRING ->
          !strings.length().equals(Keywords.Count.ANY)
              || strings.pattern() != null
              || assertedFormat(keywords) != null;
      case NUMBER ->
          !keywords.numbers().limits().isEmpty() || keywords.numbers().multipleOf() != null;
      case BOOLEAN, NULL -> false;
    };
  }

  /** The {@code format} of a schema, if the evaluator knows it and is to check it. */
  public static @Nullable String assertedFormat(Keywords keywords) {
    String format = keywords.strings().format();
    return format != null && keywords.strings().assertsFormat() && StringFormats.isKnown(format)
        ? format
        : null;
  }
}
