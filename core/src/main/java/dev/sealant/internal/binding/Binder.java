package dev.sealant.internal.binding;

import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.family.Family;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.scalar.Scalars;
import dev.sealant.internal.scalar.TextFormats;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides who binds each type and property inside a value that the module owns. */
public final class Binder {
  private final Mapping mapping;
  private final Declarations declarations;
  private final Map<Class<?>, @Nullable Family> families = new HashMap<>();

  public Binder(Mapping mapping, Declarations declarations) {
    this.mapping = mapping;
    this.declarations = declarations;
  }

  /** The union that a class is part of; null if there is none, or only Jackson reads it. */
  public @Nullable Family familyOf(Class<?> raw) {
    Class<?> top = Family.topOf(raw, declarations);
    if (top == null) {
      return null;
    }
    if (!families.containsKey(top)) {
      Family family = Family.under(top, declarations);
      families.put(top, family == null || hasOwnBinding(TypeUse.of(top)) ? null : family);
    }
    return families.get(top);
  }

  public boolean hasOwnBinding(TypeUse type) {
    return declarations.inherited(type.raw()).jackson().namesOwnBinding(mapping.reads(), type.raw())
        || mapping.hasOwnBinding(type);
  }

  /** Who binds a property's value, going by the annotations on it. */
  public Binding ofProperty(TypeUse type) {
    JacksonFacts facts = new Annotations(type.annotations()).jackson();
    boolean reads = mapping.reads();
    // A number with a serializer of its own is mostly written as text, which only Jackson reads.
    Form scalar = Scalars.of(Containers.innermost(type).raw());
    if (facts.namesOwnBinding(reads, void.class)
        || ((scalar instanceof NumberForm || scalar instanceof BooleanForm)
            && facts.namesOwnBinding(false, void.class))) {
      return Binding.jackson("it names a (de)serializer, converter or class of its own");
    }
    JacksonAnnotation reshaping =
        facts.first(
            JacksonAnnotation.TYPE_INFO,
            JacksonAnnotation.IGNORE_PROPERTIES,
            JacksonAnnotation.INCLUDE_PROPERTIES,
            JacksonAnnotation.IDENTITY_INFO,
            JacksonAnnotation.IDENTITY_REFERENCE,
            JacksonAnnotation.FILTER,
            JacksonAnnotation.DESERIALIZE_AS,
            JacksonAnnotation.SERIALIZE_AS);
    FormatSpec format = facts.format();
    String unknown = facts.onlyKnownToJackson(reads);
    if (unknown != null) {
      return Binding.jackson("only Jackson knows what its " + unknown + " asks for");
    } else if (reshaping != null) {
      return Binding.jackson("it has " + reshaping);
    } else if (format != null && onlyJacksonHas(format, type)) {
      return Binding.jackson("only Jackson knows what its @JsonFormat asks for");
    } else if (!reads && (facts.has(JacksonAnnotation.RAW_VALUE) || facts.filtersItems())) {
      return Binding.jackson("it is written raw, or without some of its items");
    }
    return Binding.strict("its annotations ask for nothing that only Jackson does");
  }

  private boolean onlyJacksonHas(FormatSpec format, TypeUse property) {
    if (format.hasFeatures() || format.lenient()) {
      return true;
    }
    Class<?> raw = Containers.innermost(property).raw();
    FormatSpec.Shape shape = format.shape();
    boolean asText = shape == FormatSpec.Shape.ANY || shape == FormatSpec.Shape.STRING;
    if (TextFormats.isTime(raw)) {
      return !asText
          || (format.pattern().isEmpty() && format.timeZone() != null && raw != Instant.class);
    } else if (raw.isRecord() && shape == FormatSpec.Shape.ARRAY) {
      return familyOf(raw) != null;
    }
    return !format.pattern().isEmpty()
        || !(shape == FormatSpec.Shape.ANY
            || (asText && (raw.isEnum() || Scalars.of(raw) instanceof TextForm)));
  }
}
