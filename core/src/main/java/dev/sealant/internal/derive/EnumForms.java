package dev.sealant.internal.derive;

import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.naming.DeclaredTags;
import dev.sealant.internal.naming.TagNames;
import dev.sealant.internal.reflect.Getters;
import dev.sealant.internal.reflect.ValueCreators;
import dev.sealant.internal.report.DeclarationMessages;
import dev.sealant.internal.scalar.Scalars;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The forms of enums. A constant's keys are its {@link Tag}, or else what the mapper calls it. */
final class EnumForms {
  private final Deriver deriver;

  EnumForms(Deriver deriver) {
    this.deriver = deriver;
  }

  Form body(TypeUse type) {
    Annotations annotations = deriver.declarations.inherited(type.raw());
    FormatSpec.Shape shape = annotations.jackson().shape();
    if (shape == FormatSpec.Shape.OBJECT
        && !deriver.mapping.reads()
        && deriver.mapping.describe(type).obstacle() == null) {
      return deriver.as(true, () -> new ObjectFormBuilder(deriver, false).of(type));
    }
    List<List<Literal>> names =
        names(type, shape == FormatSpec.Shape.NUMBER || shape == FormatSpec.Shape.ARRAY);
    if (names == null || !creatorTakes(type.raw(), names)) {
      checkUnmarked(type.raw());
      return new ForeignForm(type.raw(), deriver.mapping.bodyBinding(type));
    }
    Tagged tagged = deriver.declarations.own(type.raw()).get(Tagged.class);
    if (tagged != null && !DeclaredTags.onlyNames(tagged)) {
      deriver.problem(DeclarationMessages.taggedEnum(type.name()));
    }
    List<Option> options = new ArrayList<>();
    ChoiceForm.Rest rest = null;
    for (Object value : type.raw().getEnumConstants()) {
      Enum<?> constant = (Enum<?>) value;
      Annotations own = deriver.declarations.constant(constant);
      List<Literal> known = names.get(options.size());
      // A name that the model gives a constant itself counts for more than the naming.
      boolean byNaming =
          own.jackson().key().isEmpty()
              && known.get(0).kind() == Kind.STRING
              && deriver.mapping.valueAccessor(type) == null;
      Literal name =
          tagged != null && byNaming
              ? new Literal(TagNames.ofConstant(constant.name(), tagged.naming()))
              : known.get(0);
      Set<Literal> keys = new LinkedHashSet<>(DeclaredTags.of(own.get(Tag.class), List.of(name)));
      if (keys.isEmpty()) {
        throw new Panic(constant + " has a prefix, but only a variant can take a family of tags.");
      }
      keys.addAll(known.subList(1, known.size()));
      options.add(
          new Option(
              List.copyOf(keys), constant, deriver.docs.of(own, type.raw(), constant.name())));
      if (own.get(Unknown.class) != null
          || (own.jackson().has(JacksonAnnotation.ENUM_DEFAULT_VALUE)
              && deriver.has(Features.Feature.UNKNOWN_ENUMS_AS_DEFAULT))) {
        if (rest != null) {
          deriver.problem(rest.value() + " and " + constant + " both stand for unknown keys.");
        }
        rest = new ChoiceForm.Rest(constant);
      }
    }
    boolean caseMatters = checkKeys(options);
    if (!deriver.mapping.reads()) {
      options.replaceAll(option -> new Option(List.of(option.key()), option.value(), option.doc()));
      return ChoiceForm.of(type.name(), options);
    }
    boolean ignoreCase =
        deriver.has(Features.Feature.ENUMS_IGNORE_CASE) || annotations.jackson().ignoresCase();
    return new ChoiceForm(type.name(), options, ignoreCase && !caseMatters, rest);
  }

  /** For an enum that Jackson binds. */
  void checkUnmarked(Class<?> type) {
    if (deriver.declarations.hasMarkedConstant(type)) {
      deriver.problem(
          "it has its own (de)serializer or creator, so @Tag and @Unknown on its constants would do nothing.");
    }
  }

  /** Whether an enum's creator, if it has one, takes the kind of value that is written. */
  private boolean creatorTakes(Class<?> type, List<List<Literal>> names) {
    if (!deriver.mapping.reads()
        || !deriver.declarations.declares(type, JacksonAnnotation.CREATOR)) {
      return true;
    }
    Executable creator = ValueCreators.find(type, deriver.mapping.valueAccessor(TypeUse.of(type)));
    Form taken = creator == null ? null : Scalars.of(creator.getParameterTypes()[0]);
    return taken != null
        && names.stream()
            .allMatch(
                keys ->
                    Forms.kinds(taken).contains(keys.get(0).kind()) || taken instanceof TextForm);
  }

  /** Each constant's key and aliases to the mapper; null if a key is no literal. */
  private @Nullable List<List<Literal>> names(TypeUse type, boolean byOrdinal) {
    Member accessor = deriver.mapping.valueAccessor(type);
    Getter getter = accessor == null ? null : Getters.of(accessor);
    Object[] constants = type.raw().getEnumConstants();
    List<List<Literal>> all = new ArrayList<>();
    for (List<String> names : deriver.mapping.enumNames(type.raw())) {
      Object key =
          getter != null
              ? getter.get(constants[all.size()])
              : byOrdinal ? (Object) all.size() : names.get(0);
      List<Literal> literals = new ArrayList<>();
      if (key instanceof String || key instanceof Character) {
        literals.add(new Literal(key.toString()));
      } else if (key instanceof Integer
          || key instanceof Long
          || key instanceof Short
          || key instanceof Byte) {
        literals.add(new Literal(((Number) key).longValue()));
      } else if (key instanceof Boolean bool) {
        literals.add(new Literal(bool));
      } else {
        return null;
      }
      for (String alias : names.subList(1, names.size())) {
        literals.add(new Literal(alias));
      }
      all.add(literals);
    }
    return all;
  }

  /** Reports keys that are used twice, and returns whether two differ only in case. */
  private boolean checkKeys(List<Option> options) {
    Map<Literal, Object> owners = new HashMap<>();
    Map<String, Object> folded = new HashMap<>();
    boolean caseMatters = false;
    for (Option option : options) {
      for (Literal key : option.keys()) {
        Object other = owners.putIfAbsent(key, option.value());
        if (other != null) {
          deriver.problem(
              ((Enum<?>) other).name()
                  + " and "
                  + ((Enum<?>) option.value()).name()
                  + " have the same key, \""
                  + key.text()
                  + "\".");
        }
        Object alike = folded.putIfAbsent(key.text().toLowerCase(Locale.ROOT), option.value());
        caseMatters |= alike != null && alike != option.value();
      }
    }
    return caseMatters;
  }

  Form open(TypeUse type) {
    if (!type.raw().isEnum() && !deriver.mapping.reads()) {
      // The enum is erased, so each value has to tell.
      return new WrappedForm(
          AnyForm.of(Set.of(Kind.STRING, Kind.NUMBER), AnyForm.Carrier.PLAIN),
          Assembly.NONE,
          EnumForms::content);
    }
    NamedForm known =
        type.raw().isEnum() && deriver.binder.ofVariant(type, false).byEngine()
            ? deriver.definitions.define(
                type, deriver.binder.familyOf(type.raw()) == null ? "" : "Key", this::body)
            : null;
    if (known == null
        || !(known.definition().form() instanceof ChoiceForm choice)
        || Forms.kinds(choice).contains(Kind.BOOLEAN)) {
      throw new Panic(
          "Open<"
              + type.name()
              + "> needs an enum whose keys are strings or integers, with no (de)serializer of its own.");
    }
    return new OpenForm(known);
  }

  private static Object content(Object value) {
    Open<?> open = (Open<?>) value;
    return open.known().isPresent()
        ? open.known().get()
        : open.isNumber() ? Long.valueOf(open.raw()) : open.raw();
  }
}
