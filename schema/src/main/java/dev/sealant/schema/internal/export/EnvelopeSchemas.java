package dev.sealant.schema.internal.export;

import dev.sealant.Panic;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.FlatVariant;
import dev.sealant.internal.layout.Flattening;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.rule.NoteRule;
import dev.sealant.internal.rule.Rule;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The schemas of envelopes: the envelope's own keys, and under {@code allOf} each flattened union.
 * Keys are limited by {@code propertyNames}, which every draft has, and a union's keys are listed
 * once, so the schema grows with the sum of the unions.
 */
final class EnvelopeSchemas {
  /** Structured output has to list every combination of variants, so there may only be so many. */
  private static final int MOST_COMBINATIONS = 256;

  private final SchemaWalk walk;
  private final Dialect dialect;
  private final boolean output;

  EnvelopeSchemas(SchemaWalk walk, Dialect dialect, boolean output) {
    this.walk = walk;
    this.dialect = dialect;
    this.output = output;
  }

  Map<String, Object> envelope(EnvelopeForm form) {
    if (dialect == Dialect.STRUCTURED_OUTPUT) {
      return combinations(form);
    }
    ObjectForm own = form.own();
    boolean limitsKeys = own.extras() != null || (own.closed() && !output);
    List<Map<String, Object>> allowStrays = new ArrayList<>();
    for (EnvelopeForm.Part part : form.parts()) {
      FlatVariant.allOf(part.union()).stream()
          .filter(variant -> limitsKeys && own.extras() == null && !variant.object().closed())
          .forEach(variant -> allowStrays.add(walk.object(variant.tags())));
    }
    Map<String, Object> fields =
        allowStrays.isEmpty() && limitsKeys
            ? walk.objects()
                .object(
                    own, form.parts().stream().flatMap(part -> part.allKeys().stream()).toList())
            : walk.object(own.opened());
    // Ajv 8 fails on patternProperties that stand beside an anyOf under allOf.
    Map<String, Object> schema =
        fields.containsKey("patternProperties") ? Json.object("allOf", List.of(fields)) : fields;
    form.parts().forEach(part -> SchemaSyntax.also(schema, part(part, form)));
    if (!allowStrays.isEmpty()) {
      List<String> keys = new ArrayList<>(form.ownKeys());
      form.parts().forEach(part -> keys.addAll(part.allKeys()));
      allowStrays.add(0, Json.object("propertyNames", names(keys, own)));
      SchemaSyntax.also(schema, SchemaSyntax.anyOf(allowStrays));
    }
    return schema;
  }

  private Map<String, Object> part(EnvelopeForm.Part part, EnvelopeForm form) {
    // Where the variants are open, their own definitions serve, with their discriminator.
    boolean open =
        output
            || FlatVariant.allOf(part.union()).stream().noneMatch(each -> each.object().closed());
    Map<String, Object> union = open ? part.union().accept(walk) : opened(part.union(), part, form);
    if (part.absent() == null) {
      return union;
    }
    List<Map<String, Object>> choices = new ArrayList<>();
    choices.add(union);
    Map<String, Object> none =
        Json.object("propertyNames", Json.object("not", walk.named(part.keys())));
    for (String tag : part.sharedTags()) {
      SchemaSyntax.also(none, withNull(tag, new Absent.Value(null), form));
    }
    choices.add(none);
    String nullKey = part.nullKey();
    if (nullKey != null) {
      choices.add(withNull(nullKey, null, form));
    }
    return SchemaSyntax.anyOf(choices);
  }

  /** Any object that has {@code null} under a key, or lacks the key if that may be absent. */
  private Map<String, Object> withNull(String key, @Nullable Absent absent, EnvelopeForm form) {
    Field field =
        Field.of(key, AnyForm.of(Set.of(Kind.NULL), AnyForm.Carrier.NONE)).withAbsent(absent);
    return walk.object(form.own().withoutKeys().withFields(List.of(field)));
  }

  /** A union whose variants let the keys of the envelope and of other parts pass. */
  private Map<String, Object> opened(Form form, EnvelopeForm.Part part, EnvelopeForm envelope) {
    Form bare = Forms.bare(form);
    if (bare instanceof UnionForm union) {
      List<Map<String, Object>> branches = new ArrayList<>();
      for (Variant variant : union.all()) {
        Map<String, Object> branch = Json.object("title", variant.name());
        branch.putAll(opened(variant.form(), part, envelope));
        Doc doc = variant.form() instanceof NamedForm named ? named.definition().doc() : Doc.NONE;
        branches.add(SchemaSyntax.documented(branch, doc));
      }
      return branches.size() <= 1
          ? SchemaSyntax.anyOf(branches)
          : Json.object(LayoutRule.of(union.tagging()).tagged() ? "oneOf" : "anyOf", branches);
    }
    if (!(bare instanceof ObjectForm object) || !object.closed()) {
      return bare.accept(walk);
    }
    Map<String, Object> schema = walk.object(object.opened());
    for (Form each = Forms.resolve(form);
        each instanceof RuledForm ruled;
        each = Forms.resolve(ruled.inner())) {
      for (Rule rule : ruled.rules()) {
        // A schema for the variant's own JSON would also see the envelope's keys here.
        new RuleKeywords(dialect)
            .add(
                schema,
                rule.onJson() == null ? rule : NoteRule.alsoChecked("@Satisfies"),
                Set.of());
      }
    }
    if ((Flattening.isTaggedByKey(part.union()) || !envelope.skipsUnknownKeys())
        && !object.keys().containsAll(part.ownKeys())) {
      Map<String, Object> others = Json.object("not", walk.named(part.keys()));
      schema.put(
          "propertyNames",
          object.keys().isEmpty()
              ? others
              : SchemaSyntax.anyOf(List.of(names(object.keys(), envelope.own()), others)));
    }
    return schema;
  }

  private Map<String, Object> names(List<String> keys, ObjectForm own) {
    List<Option> options = keys.stream().map(key -> Option.of(new Literal(key), key)).toList();
    return walk.choice(new ChoiceForm("key", options, own.ignoreCase(), null));
  }

  /** A model is held to closed objects, so each combination of variants is one. */
  private Map<String, Object> combinations(EnvelopeForm form) {
    List<List<Field>> combinations = List.of(form.own().fields());
    for (EnvelopeForm.Part part : form.parts()) {
      List<List<Field>> choices = new ArrayList<>();
      for (FlatVariant variant : FlatVariant.allOf(part.union())) {
        if (variant.tags().fields().stream()
            .allMatch(tag -> Forms.bare(tag.form()) instanceof ChoiceForm)) {
          choices.add(variant.object().fields());
        }
      }
      if (part.absent() != null) {
        choices.add(List.of());
      }
      if (combinations.size() > 1
          && (long) combinations.size() * choices.size() > MOST_COMBINATIONS) {
        throw new Panic(
            "Structured output cannot express an envelope whose flattened unions have more than "
                + MOST_COMBINATIONS
                + " combinations of variants. Put one of the unions under a key of its own.");
      }
      combinations =
          combinations.stream()
              .flatMap(fields -> choices.stream().map(more -> joined(fields, more)))
              .flatMap(Optional::stream)
              .toList();
    }
    return SchemaSyntax.anyOf(
        combinations.stream().map(fields -> walk.object(form.own().withFields(fields))).toList());
  }

  /** A variant's tag replaces the envelope's field for it. Two variants must agree on theirs. */
  private static Optional<List<Field>> joined(List<Field> fields, List<Field> more) {
    Map<String, Field> byName = new LinkedHashMap<>();
    fields.forEach(field -> byName.put(field.name(), field));
    for (Field field : more) {
      Field earlier = byName.put(field.name(), field);
      if (earlier != null
          && earlier.role() == Field.Role.TAG
          && !tagOf(earlier).equals(tagOf(field))) {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(byName.values()));
  }

  private static Literal tagOf(Field tag) {
    return ((ChoiceForm) Forms.bare(tag.form())).options().get(0).key();
  }
}
