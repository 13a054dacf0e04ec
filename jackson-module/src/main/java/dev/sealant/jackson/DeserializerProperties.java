package dev.sealant.jackson;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.BuilderBasedDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.AnnotatedWithParams;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.jackson.internal.JavaTypes;
import dev.sealant.jackson.internal.NullPolicies;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Describes how one of Jackson's own deserializers makes a record, a bean or a builder's value. */
final class DeserializerProperties {
  private final DeserializationContext context;
  private final DeserializationConfig config;
  private final MapperMapping mapping;
  private final BeanDescription value;

  DeserializerProperties(
      DeserializationContext context, MapperMapping mapping, BeanDescription value) {
    this.context = context;
    this.config = context.getConfig();
    this.mapping = mapping;
    this.value = value;
  }

  /** A copy of a builder's deserializer, to see what it builds and how. */
  static final class Building extends BuilderBasedDeserializer {
    private static final long serialVersionUID = 1L;

    Building(BuilderBasedDeserializer deserializer) {
      super(deserializer);
    }

    JavaType target() {
      return _targetType;
    }

    @Nullable AnnotatedMethod buildMethod() {
      return _buildMethod;
    }
  }

  Description of(JsonDeserializer<?> stock) {
    if (KotlinClasses.singleton(value.getBeanClass()) != null) {
      return singleton();
    } else if (stock instanceof BuilderBasedDeserializer deserializer) {
      Method build = (Method) mapping.opened(new Building(deserializer).buildMethod());
      JavaType builder = deserializer.getValueType();
      return build == null
          ? Description.opaque("its builder has no method that builds it")
          : of(
              deserializer,
              JacksonApi.introspectBuilder(context, builder, value),
              new Description.Builder(JavaTypes.use(builder), build));
    }
    return stock instanceof BeanDeserializer deserializer
            && deserializer.handledType() == value.getBeanClass()
        ? of(deserializer, value, null)
        : Description.opaque("the mapper does not read it by its properties");
  }

  private Description singleton() {
    List<BeanPropertyDefinition> all = value.findProperties();
    return all.stream().anyMatch(BeanPropertyDefinition::hasSetter)
        ? Description.opaque("it is an object with state that can be set")
        : new Description(
            null,
            List.of(),
            Set.of(),
            all.stream().map(BeanPropertyDefinition::getName).collect(Collectors.toSet()),
            ignorals(value).getIgnoreUnknown(),
            null,
            null,
            false,
            null);
  }

  private JsonIgnoreProperties.Value ignorals(BeanDescription bean) {
    return Objects.requireNonNullElse(
        config.getDefaultPropertyIgnorals(bean.getBeanClass(), bean.getClassInfo()),
        JsonIgnoreProperties.Value.empty());
  }

  private Description of(
      BeanDeserializerBase deserializer,
      BeanDescription bean,
      Description.@Nullable Builder builder) {
    Class<?> raw = bean.getBeanClass();
    ValueInstantiator instantiator = deserializer.getValueInstantiator();
    boolean withArguments = instantiator.canCreateFromObjectWith();
    AnnotatedWithParams found =
        withArguments ? instantiator.getWithArgsCreator() : instantiator.getDefaultCreator();
    boolean delegates =
        instantiator.canCreateUsingDelegate() || instantiator.canCreateUsingArrayDelegate();
    // A bean's creator that takes a string or a number leaves objects to its properties.
    if (bean.getPotentialCreators().getExplicitDelegating().isEmpty()
        ? delegates && !withArguments
        : delegates || !ClassState.isBean(raw)) {
      return Description.opaque("it has a delegating creator");
    } else if (found == null && !(raw.isRecord() && raw.getRecordComponents().length == 0)) {
      return Description.opaque("it has no creator that takes properties");
    } else if (!Stock.is(instantiator, raw)
        && !raw.isRecord()
        && (builder != null || ClassState.isBean(raw))) {
      return Description.opaque("a module makes its instances");
    }
    Executable creator = found == null ? null : (Executable) found.getMember();
    JsonIgnoreProperties.Value ignorals = ignorals(bean);
    JsonIncludeProperties.Value inclusions =
        config.getDefaultPropertyInclusions(raw, bean.getClassInfo());
    Set<String> included = inclusions == null ? null : inclusions.getIncluded();
    Set<String> ignored = new HashSet<>(ignorals.findIgnoredForDeserialization());
    List<Description.Property> properties = new ArrayList<>();
    Set<String> hidden = new HashSet<>(bean.getIgnoredPropertyNames());
    for (SettableBeanProperty property :
        withArguments ? instantiator.getFromObjectArguments(config) : new SettableBeanProperty[0]) {
      if (property.isIgnorable() || (included != null && !included.contains(property.getName()))) {
        ignored.add(property.getName());
      }
      hidden.remove(property.getName());
      int index = properties.size();
      Description.Nulls nulls =
          NullPolicies.ofParameter(
              property,
              instantiator,
              KotlinClasses.hasDefault(Objects.requireNonNull(creator), index));
      properties.add(property(property, KotlinClasses.parameterName(creator, index), null, nulls));
    }
    Set<String> readOnly = new HashSet<>();
    // A class that its constructor takes whole has final fields, which are not set afterwards.
    boolean settable =
        builder != null
            || ClassState.isBean(raw)
            || bean.findProperties().stream()
                .anyMatch(each -> each.hasSetter() && !each.hasConstructorParameter());
    String obstacle =
        addSetters(
            deserializer,
            bean,
            settable || !Ownership.isVariant(raw, mapping.settings()) ? properties : null,
            readOnly);
    if (obstacle != null) {
      return Description.opaque(obstacle);
    }
    AnnotatedMember any = bean.findAnySetterAccessor();
    boolean anyMember =
        any != null
            && !(any instanceof AnnotatedParameter)
            && (any instanceof AnnotatedMethod
                || (!raw.isRecord()
                    && properties.stream().noneMatch(DeserializerProperties::isAnySetter)));
    properties.forEach(property -> hidden.remove(property.name()));
    if (!anyMember) {
      // Jackson gives an any-setter the keys of ignored members too.
      ignored.addAll(hidden);
    }
    return new Description(
        creator,
        properties,
        ignored,
        anyMember ? Set.of() : readOnly,
        ignorals.getIgnoreUnknown() || included != null,
        anyMember ? mapping.opened(any) : null,
        builder,
        instantiator.canCreateFromString()
            || instantiator.canCreateFromInt()
            || instantiator.canCreateFromLong()
            || instantiator.canCreateFromDouble()
            || instantiator.canCreateFromBoolean(),
        anyMember && included != null
            ? "it has both @JsonIncludeProperties and an any-setter"
            : null);
  }

  private static boolean isAnySetter(Description.Property property) {
    return property.annotations().stream().anyMatch(JsonAnySetter.class::isInstance);
  }

  /**
   * Adds the properties that are set after the creator has run, and returns what only Jackson does.
   *
   * @param properties null if none is to be set
   */
  private @Nullable String addSetters(
      BeanDeserializerBase deserializer,
      BeanDescription bean,
      @Nullable List<Description.Property> properties,
      Set<String> readOnly) {
    Set<String> known = new HashSet<>();
    for (BeanPropertyDefinition definition : bean.findProperties()) {
      known.add(definition.getName());
      SettableBeanProperty property = deserializer.findProperty(definition.getFullName());
      AnnotatedMember member =
          property != null ? property.getMember() : definition.getNonConstructorMutator();
      if (definition.hasConstructorParameter()) {
        continue;
      }
      if (properties == null
          || member == null
          || (bean.getBeanClass().isRecord() && !definition.hasSetter())) {
        readOnly.add(definition.getName());
      } else if (definition.getMetadata().getMergeInfo() != null
          && !member.hasAnnotation(JsonMerge.class)) {
        return "its property " + definition.getInternalName() + " is merged into its initial value";
      } else if (property != null) {
        properties.add(
            property(
                property,
                definition.getInternalName(),
                mapping.opened(member),
                NullPolicies.of(property.getMetadata().getValueNulls())));
      } else if (member.hasAnnotation(JsonUnwrapped.class)
          || member.hasAnnotation(JsonBackReference.class)
          || member.hasAnnotation(JsonTypeInfo.class)) {
        // Once it is resolved, a deserializer keeps these apart from its other properties.
        properties.add(
            new Description.Property(
                definition.getName(),
                List.of(),
                definition.getInternalName(),
                JacksonApi.annotations(member),
                mapping.opened(member),
                Description.Inclusion.ALWAYS,
                false,
                ReadBinding.of(definition.getPrimaryType(), true),
                Description.Intake.NONE));
      }
    }
    Map<Object, AnnotatedMember> injected = bean.findInjectables();
    if (properties == null || bean.getBeanClass().isRecord()) {
      return null;
    } else if (injected != null
        && injected.values().stream().anyMatch(each -> !(each instanceof AnnotatedParameter))
        && properties.stream().noneMatch(each -> each.intake().injected())) {
      return "the mapper injects one of its fields";
    }
    for (Iterator<SettableBeanProperty> each = deserializer.properties(); each.hasNext(); ) {
      SettableBeanProperty property = each.next();
      if (!Stock.is(property, Object.class)
          || (!known.contains(property.getName())
              && properties.stream().noneMatch(own -> own.name().equals(property.getName())))) {
        return "a module adds or rewrites one of its properties";
      }
    }
    return null;
  }

  private Description.Property property(
      SettableBeanProperty property,
      String javaName,
      @Nullable Member setter,
      Description.Nulls nulls) {
    boolean injected = setter == null && property.getInjectableValueId() != null;
    return new Description.Property(
        property.getName(),
        property.findAliases(config).stream().map(PropertyName::getSimpleName).toList(),
        javaName,
        JavaTypes.annotations(property),
        setter,
        Description.Inclusion.ALWAYS,
        property.getMember() != null && JacksonApi.namesDeserializer(config, property.getMember()),
        ReadBinding.of(property, nulls),
        new Description.Intake(
            nulls,
            NullPolicies.of(property.getMetadata().getContentNulls()),
            property.isRequired(),
            injected,
            setter == null ? ReadBinding.whenAbsent(property, nulls) : null));
  }
}
