package dev.sealant.maven.internal.application;

import dev.sealant.JsonValidator;
import dev.sealant.maven.internal.bridge.BuildProblem;
import java.util.function.Function;
import java.util.function.Predicate;

/** Turns a mapper of either Jackson into a function from a type's binary name to its validator. */
final class Mappers {
  private static final String JACKSON_2 = "com.fasterxml.jackson.databind.ObjectMapper";
  private static final String JACKSON_3 = "tools.jackson.databind.ObjectMapper";

  private Mappers() {}

  /** The application's mapper, which this setting gave. */
  static Function<String, JsonValidator<?>> of(Object mapper, String setting) {
    for (Class<?> type = mapper.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().equals(JACKSON_2)) {
        return Jackson2.validators(mapper);
      } else if (type.getName().equals(JACKSON_3)) {
        return Jackson3.validators(mapper);
      }
    }
    throw new BuildProblem(
        "The <mapper> %s gave a %s, which is no ObjectMapper."
            .formatted(setting, mapper.getClass().getName()));
  }

  /** A plain mapper of the project's Jackson. Their defaults differ, so it is never a guess. */
  static Function<String, JsonValidator<?>> plain(Predicate<String> projectHas) {
    boolean two = projectHas.test(JACKSON_2);
    boolean three = projectHas.test(JACKSON_3);
    if (two && three) {
      two = projectHas.test("dev.sealant.jackson.SealantModule");
      three = projectHas.test("dev.sealant.jackson3.SealantModule");
      if (two == three) {
        throw new BuildProblem(
            "The project has both Jackson 2 and 3. Name its mapper in <mapper>.");
      }
    }
    return three ? Jackson3.validators(Jackson3.plain()) : Jackson2.validators(Jackson2.plain());
  }

  // A class for each, so that only the Jackson in use is loaded.

  private static final class Jackson2 {
    static Object plain() {
      return new com.fasterxml.jackson.databind.ObjectMapper()
          .registerModule(new dev.sealant.jackson.SealantModule());
    }

    static Function<String, JsonValidator<?>> validators(Object instance) {
      var mapper = (com.fasterxml.jackson.databind.ObjectMapper) instance;
      return name ->
          dev.sealant.jackson.Sealant.validator(
              mapper, mapper.getTypeFactory().constructFromCanonical(name));
    }
  }

  private static final class Jackson3 {
    static Object plain() {
      return tools.jackson.databind.json.JsonMapper.builder()
          .addModule(new dev.sealant.jackson3.SealantModule())
          .build();
    }

    static Function<String, JsonValidator<?>> validators(Object instance) {
      var mapper = (tools.jackson.databind.ObjectMapper) instance;
      return name ->
          dev.sealant.jackson3.Sealant.validator(
              mapper, mapper.getTypeFactory().constructFromCanonical(name));
    }
  }
}
