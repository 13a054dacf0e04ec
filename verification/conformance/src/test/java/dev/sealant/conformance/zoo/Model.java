package dev.sealant.conformance.zoo;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.ModuleBuilder;
import dev.sealant.conformance.generate.JavaValues;
import dev.sealant.examples.catalogue.Example;
import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.internal.adapter.SettingsBuilder;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** A type, and the mapper that reads it. */
public record Model(String name, ObjectMapper mapper, Type type) {
  private static final List<String> REGIONS = List.of("eu-1", "us-2");

  /** Each mapper as it was before it got the module. */
  private static final IdentityHashMap<ObjectMapper, JsonMapper> WITHOUT_MODULE =
      new IdentityHashMap<>();

  private static final ObjectMapper STRICT = mapper(strict());
  private static final ObjectMapper LENIENT =
      mapper(
          JsonMapper.builder()
              .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
              .propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE));
  private static final ObjectMapper ANY_CASE =
      mapper(
          strict()
              .enable(
                  MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES,
                  MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS,
                  MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES));

  private static final List<Class<?>> UNDER_EVERY_MAPPER =
      List.of(
          Layouts.Internal.class,
          Layouts.Adjacent.class,
          Layouts.External.class,
          Layouts.Tuple.class,
          Layouts.Untagged.class,
          Tags.Alert.class,
          Tags.Defaulted.class,
          Tags.OpenExternal.class,
          Values.Keys.class,
          Values.Containers.class,
          Annotated.ByProperty.class,
          Annotated.WithDefault.class,
          Envelopes.Internal.class,
          Envelopes.External.class,
          Envelopes.Two.class,
          Envelopes.Optionals.class,
          Envelopes.ByProperty.class,
          WireForms.Families.class);
  private static final List<Class<?>> OTHERS =
      List.of(
          Layouts.Mixed.class,
          Layouts.Internal.Group.class,
          Layouts.Internal.Move.class,
          Layouts.External.Move.class,
          Tags.Numbered.class,
          Tags.Outcome.class,
          Tags.Alert.Heat.class,
          Tags.OpenAdjacent.class,
          Tags.OpenTuple.class,
          Values.Scalars.class,
          Values.Constraints.class,
          Values.OneWay.class,
          Values.Level.class,
          Annotated.Visible.class,
          Annotated.InObject.class,
          Annotated.InArray.class,
          Annotated.Deduced.class,
          Envelopes.Adjacent.class,
          Envelopes.Untagged.class,
          Envelopes.TwoLevels.class,
          Envelopes.Tolerant.class,
          Envelopes.Variants.class,
          WireForms.Spelt.class,
          WireForms.AdjacentFamilies.class,
          WireForms.Delivery.class,
          WireForms.Pet.class);

  /** The zoo under three mappers, then the examples. */
  public static List<Model> all() {
    List<Model> models = new ArrayList<>();
    for (Class<?> type : UNDER_EVERY_MAPPER) {
      models.add(of(type));
      models.add(new Model(type.getSimpleName() + ", lenient", LENIENT, type));
      models.add(new Model(type.getSimpleName() + ", any case", ANY_CASE, type));
    }
    OTHERS.forEach(type -> models.add(of(type)));
    Type generic =
        new TypeReference<
            List<Layouts.Result<Layouts.Tree<Tags.Outcome>, Layouts.Tree<String>>>>() {}.getType();
    models.add(new Model("generic", STRICT, generic));
    for (Example example : Example.values()) {
      models.add(new Model(example.name(), STRICT, example.type()));
    }
    return models;
  }

  public static Model of(Class<?> type) {
    return new Model(type.getName().replaceAll(".*?\\$", ""), STRICT, type);
  }

  private static JsonMapper.Builder strict() {
    return JsonMapper.builder().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  }

  private static ObjectMapper mapper(JsonMapper.Builder builder) {
    JsonMapper bare = builder.build();
    ObjectMapper mapper = bare.rebuild().addModule(module().build()).build();
    WITHOUT_MODULE.put(mapper, bare);
    return mapper;
  }

  private static ModuleBuilder<SealantModule> module() {
    return SealantModule.builder().keySet("region", KeySet.of(REGIONS.toArray(String[]::new)));
  }

  /** The same model, under a new mapper that makes its fast paths at this time. */
  public Model with(FastPaths when) {
    SealantModule module = ((SettingsBuilder<SealantModule>) module()).fastPaths(when).build();
    return new Model(name, WITHOUT_MODULE.get(mapper).rebuild().addModule(module).build(), type);
  }

  @SuppressWarnings("unchecked") // Whatever it reads is an Object.
  public JsonValidator<Object> validator() {
    return (JsonValidator<Object>) (JsonValidator<?>) Sealant.validator(mapper, type);
  }

  /** Values of the type that are made without the reader. */
  public JavaValues javaValues() {
    return new JavaValues(type, REGIONS, Model::tree);
  }

  private static Object tree(String json) {
    try {
      return STRICT.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError(json, e);
    }
  }

  /** Whether two spellings can be one key, which no schema can see. */
  public boolean foldsCase() {
    return mapper.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
  }

  public boolean roundTrips() {
    return !type.equals(Values.OneWay.class);
  }

  public String write(Object value) throws IOException {
    return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
  }

  @Override
  public String toString() {
    return name;
  }
}
