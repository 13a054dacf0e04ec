package dev.sealant.clients;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.KeySet;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.TypeScript;
import dev.sealant.shape.Shape;
import java.lang.reflect.Type;
import java.util.Arrays;

/** The mapper of these tests, and its shapes. */
final class Exports {
  static final ObjectMapper MAPPER =
      new ObjectMapper()
          .registerModule(SealantModule.builder().keySet("region", KeySet.of("eu", "us")).build());

  private Exports() {}

  static Shape shape(Type type) {
    return Sealant.validator(MAPPER, type).shape();
  }

  static TypeScript typeScript(Type... types) {
    return TypeScript.of(Arrays.stream(types).map(Exports::shape).toArray(Shape[]::new));
  }
}
