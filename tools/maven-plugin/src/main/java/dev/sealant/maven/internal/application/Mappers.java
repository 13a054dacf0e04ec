package dev.sealant.maven.internal.application;

import dev.sealant.JsonValidator;
import dev.sealant.maven.internal.bridge.BuildProblem;
import dev.sealant.schema.internal.format.MapperSource;
import java.util.function.Function;
import java.util.function.Predicate;

/** Turns a mapper of either Jackson into a function from a type's binary name to its validator. */
final class Mappers {
  private Mappers() {}

  /** The application's mapper, which this setting names. */
  static Function<String, JsonValidator<?>> named(String setting) {
    MapperSource.Found found;
    try {
      found = MapperSource.find("<mapper>", setting, TypeNames::load);
    } catch (IllegalArgumentException e) {
      throw new BuildProblem(String.valueOf(e.getMessage()), e.getCause());
    }
    return found.isJackson3()
        ? Jackson3.validators(found.mapper())
        : Jackson2.validators(found.mapper());
  }

  /** A plain mapper of the project's Jackson. Their defaults differ, so it is never a guess. */
  static Function<String, JsonValidator<?>> plain(Predicate<String> projectHas) {
    boolean two = projectHas.test(MapperSource.JACKSON_2);
    boolean three = projectHas.test(MapperSource.JACKSON_3);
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
