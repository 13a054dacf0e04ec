package dev.sealant.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.kotlin.KotlinModule;
import dev.sealant.KeySet;
import dev.sealant.ModuleBuilder;
import dev.sealant.jackson.SealantModule;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How the command line sets Jackson up. */
final class Mappers {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Mappers() {}

  /** Kotlin's module is slow to start, and only a compiled class can be Kotlin's. */
  static ObjectMapper of(
      JavaType root, Map<String, KeySet<String>> keySets, boolean ignoreUnknown, boolean kotlin) {
    // A plain record at the root is then written by the rules that it was read by.
    ModuleBuilder<SealantModule> module =
        SealantModule.builder().include(records(root).toArray(Class<?>[]::new));
    for (Map.Entry<String, KeySet<String>> keySet : keySets.entrySet()) {
      module = module.keySet(keySet.getKey(), keySet.getValue());
    }
    return JsonMapper.builder()
        .addModules(kotlin ? List.of(new KotlinModule.Builder().build()) : List.of())
        .addModules(new Jdk8Module(), new JavaTimeModule(), module.build())
        .configure(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, !ignoreUnknown)
        .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
        .build();
  }

  private static Stream<Class<?>> records(JavaType type) {
    List<JavaType> parts =
        type.isArrayType()
            ? List.of(type.getContentType())
            : type.getBindings().getTypeParameters();
    Stream<Class<?>> own = type.isRecordType() ? Stream.of(type.getRawClass()) : Stream.empty();
    return Stream.concat(own, parts.stream().flatMap(Mappers::records));
  }

  /** The same JSON on one line, each number as it was spelt. */
  static String compact(byte[] json) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonParser in = FACTORY.createParser(json);
        JsonGenerator out = FACTORY.createGenerator(text)) {
      while (in.nextToken() != null) {
        if (in.currentToken().isNumeric()) {
          out.writeNumber(in.getText());
        } else {
          out.copyCurrentEvent(in);
        }
      }
    }
    return text.toString();
  }
}
