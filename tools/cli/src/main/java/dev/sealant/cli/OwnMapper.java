package dev.sealant.cli;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Explanation;
import dev.sealant.JsonValidator;
import dev.sealant.schema.internal.format.MapperSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A model as the application's own mapper sees it. */
final class OwnMapper {
  private OwnMapper() {}

  static Model.Java bind(String setting, JavaType root, Classes classes) {
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    // A mapper finds its modules, and a type factory its classes, through this loader.
    thread.setContextClassLoader(classes.loader());
    try {
      MapperSource.Found found =
          MapperSource.find("--mapper", setting, name -> Classes.required(name, classes.loader()));
      return found.isJackson3()
          ? jackson3(found.mapper(), root, classes.loader())
          : Model.Java.of((ObjectMapper) found.mapper(), root);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new Failure(String.valueOf(e.getMessage()));
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  /** By reflection: Jackson 3 and its adapter come from the application's class path. */
  private static Model.Java jackson3(Object mapper, JavaType root, ClassLoader loader) {
    Class<?> mapperType = Classes.required(MapperSource.JACKSON_3, loader);
    Class<?> sealant = Classes.required("dev.sealant.jackson3.Sealant", loader);
    try {
      Object types = call(mapperType.getMethod("getTypeFactory"), mapper);
      Method parse = types.getClass().getMethod("constructFromCanonical", String.class);
      Object type = call(parse, types, root.toCanonical());
      Method validator = sealant.getMethod("validator", mapperType, Type.class);
      Method explain = sealant.getMethod("explain", mapperType, Type.class);
      Object writer = call(mapperType.getMethod("writerFor", parse.getReturnType()), mapper, type);
      Method write = writer.getClass().getMethod("writeValueAsBytes", Object.class);
      return new Model.Java(
          (JsonValidator<?>) call(validator, null, mapper, type),
          value -> Mappers.compact((byte[]) call(write, writer, value)),
          () -> (Explanation) call(explain, null, mapper, type));
    } catch (NoSuchMethodException e) {
      throw new Failure(
          "the class path has another version of sealant-jackson3 than the command line's.");
    }
  }

  private static Object call(Method method, @Nullable Object receiver, Object... arguments) {
    try {
      return Objects.requireNonNull(method.invoke(receiver, arguments));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      } else if (e.getCause() instanceof Error thrown) {
        throw thrown;
      }
      throw new Failure(Failure.describe(e));
    } catch (IllegalAccessException e) {
      throw new Failure(Failure.describe(e));
    }
  }
}
