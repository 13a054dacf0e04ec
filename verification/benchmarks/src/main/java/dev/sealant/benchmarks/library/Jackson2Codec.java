package dev.sealant.benchmarks.library;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import dev.sealant.jackson.SealantModule;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Jackson 2, with Sealant or without, through a reader and a writer that are kept. */
record Jackson2Codec(ObjectReader reader, ObjectWriter writer) implements Codec {
  static Codec of(ObjectMapper mapper, Type type) {
    return new Jackson2Codec(
        mapper.readerFor(mapper.constructType(type)), mapper.writerFor(mapper.constructType(type)));
  }

  static ObjectMapper sealant() {
    return new ObjectMapper().registerModule(new SealantModule());
  }

  static ObjectMapper stock(Type type) {
    ObjectMapper mapper = new ObjectMapper().registerModule(new Jdk8Module());
    mapper
        .configOverride(Optional.class)
        .setIncludeAsProperty(JsonInclude.Value.construct(JsonInclude.Include.NON_ABSENT, null));
    SimpleModule adjacent = new SimpleModule();
    for (Union union : Union.within(type)) {
      if (union.isInternal()) {
        mapper.addMixIn(union.type(), union.mixIn());
        union
            .variants()
            .forEach((tag, variant) -> mapper.registerSubtypes(new NamedType(variant, tag)));
      } else {
        addAdjacent(adjacent, union.type(), union);
      }
    }
    return mapper.registerModule(adjacent);
  }

  static ObjectMapper bare(Class<?> union) {
    ObjectMapper mapper = new ObjectMapper().addMixIn(union, Union.ByType.class);
    mapper.registerSubtypes(union.getPermittedSubclasses());
    return mapper;
  }

  private static <T> void addAdjacent(SimpleModule module, Class<T> type, Union union) {
    module.addDeserializer(type, new Adjacent<>(type, union));
  }

  @Override
  public Object read(byte[] json) throws IOException {
    return reader.readValue(json);
  }

  @Override
  public byte[] write(Object value) throws IOException {
    return writer.writeValueAsBytes(value);
  }

  /**
   * The deserializer that Jackson needs for {@code {"t": ..., "c": ...}}. It takes the tag to come
   * first, so it streams, buffers nothing and checks no key.
   */
  private static final class Adjacent<T> extends JsonDeserializer<T>
      implements ResolvableDeserializer {
    private final Class<T> type;
    private final Union union;
    private final Map<String, Object> units;
    private final Map<String, JsonDeserializer<Object>> contents = new HashMap<>();

    Adjacent(Class<T> type, Union union) {
      this.type = type;
      this.union = union;
      this.units = union.units();
    }

    @Override
    public void resolve(DeserializationContext context) throws JsonMappingException {
      for (Map.Entry<String, Class<?>> variant : union.variants().entrySet()) {
        contents.put(
            variant.getKey(),
            context.findRootValueDeserializer(context.constructType(variant.getValue())));
      }
    }

    @Override
    public boolean isCachable() {
      return true;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      parser.nextFieldName();
      String tag = parser.nextTextValue();
      if (parser.nextFieldName() == null) {
        return type.cast(Objects.requireNonNull(units.get(tag)));
      }
      parser.nextToken();
      Object value = Objects.requireNonNull(contents.get(tag)).deserialize(parser, context);
      parser.nextToken();
      return type.cast(value);
    }
  }
}
