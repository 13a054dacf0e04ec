package dev.sealant.benchmarks.library;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.sealant.jackson3.SealantModule;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.module.SimpleModule;

/** Jackson 3, with Sealant or without: the twin of {@link Jackson2Codec}. */
record Jackson3Codec(ObjectReader reader, ObjectWriter writer) implements Codec {
  static Codec of(ObjectMapper mapper, Type type) {
    return new Jackson3Codec(
        mapper.readerFor(mapper.constructType(type)), mapper.writerFor(mapper.constructType(type)));
  }

  static JsonMapper sealant() {
    return JsonMapper.builder().addModule(new SealantModule()).build();
  }

  static JsonMapper stock(Type type) {
    JsonMapper.Builder builder = JsonMapper.builder();
    builder.withConfigOverride(
        Optional.class,
        optional ->
            optional.setIncludeAsProperty(
                JsonInclude.Value.construct(JsonInclude.Include.NON_ABSENT, null)));
    SimpleModule adjacent = new SimpleModule();
    for (Union union : Union.within(type)) {
      if (union.isInternal()) {
        builder.addMixIn(union.type(), union.mixIn());
        union
            .variants()
            .forEach((tag, variant) -> builder.registerSubtypes(new NamedType(variant, tag)));
      } else {
        addAdjacent(adjacent, union.type(), union);
      }
    }
    return builder.addModule(adjacent).build();
  }

  /** Jackson 3 finds a sealed type's variants by itself. */
  static JsonMapper bare(Class<?> union) {
    return JsonMapper.builder().addMixIn(union, Union.ByType.class).build();
  }

  private static <T> void addAdjacent(SimpleModule module, Class<T> type, Union union) {
    module.addDeserializer(type, new Adjacent<>(type, union));
  }

  @Override
  public Object read(byte[] json) {
    return reader.readValue(json);
  }

  @Override
  public byte[] write(Object value) {
    return writer.writeValueAsBytes(value);
  }

  private static final class Adjacent<T> extends ValueDeserializer<T> {
    private final Class<T> type;
    private final Union union;
    private final Map<String, Object> units;
    private final Map<String, ValueDeserializer<Object>> contents = new HashMap<>();

    Adjacent(Class<T> type, Union union) {
      this.type = type;
      this.union = union;
      this.units = union.units();
    }

    @Override
    public void resolve(DeserializationContext context) {
      union
          .variants()
          .forEach(
              (tag, variant) ->
                  contents.put(
                      tag, context.findRootValueDeserializer(context.constructType(variant))));
    }

    @Override
    public boolean isCachable() {
      return true;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) {
      parser.nextName();
      String tag = parser.nextStringValue();
      if (parser.nextName() == null) {
        return type.cast(Objects.requireNonNull(units.get(tag)));
      }
      parser.nextToken();
      Object value = Objects.requireNonNull(contents.get(tag)).deserialize(parser, context);
      parser.nextToken();
      return type.cast(value);
    }
  }
}
