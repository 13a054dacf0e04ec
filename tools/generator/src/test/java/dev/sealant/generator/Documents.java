package dev.sealant.generator;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.JsonValues;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares documents with the values that were read from them. */
final class Documents {
  private Documents() {}

  /**
   * Whether a value is written as this JSON, but for the order of keys and the spelling of numbers.
   */
  static boolean isWrittenAs(Object value, String json) {
    return canonical(written(value)).equals(canonical(json));
  }

  static String written(Object value) {
    try {
      return Compilation.MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new AssertionError(e);
    }
  }

  private static Object canonical(String json) {
    return JsonValues.canonical(Json.parse(json));
  }

  /** The share of a document's scalars that its value holds in a {@code JsonNode}. */
  static double shareInTrees(Object value, String json) {
    return scalarsInTrees(value) / (double) Math.max(1, scalars(Json.parse(json)));
  }

  private static int scalars(Object json) {
    return json instanceof Map || json instanceof List
        ? JsonValues.parts(json).values().stream().mapToInt(Documents::scalars).sum()
        : 1;
  }

  private static int scalarsInTrees(Object value) {
    if (value instanceof JsonNode tree) {
      return scalars(Json.parse(tree.toString()));
    }
    Stream<?> parts = Stream.empty();
    if (value instanceof Optional<?> optional) {
      parts = optional.stream();
    } else if (value instanceof Collection<?> elements) {
      parts = elements.stream();
    } else if (value instanceof Map<?, ?> map) {
      parts = map.values().stream();
    } else if (value instanceof Record) {
      parts = Stream.of(value.getClass().getRecordComponents()).map(each -> get(each, value));
    }
    return parts.mapToInt(Documents::scalarsInTrees).sum();
  }

  private static Object get(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component.toString(), e);
    }
  }

  /** The files directly in a folder, sorted; none if there is no such folder. */
  static List<Path> filesIn(Path folder) {
    File[] files = folder.toFile().listFiles();
    return files == null ? List.of() : Stream.of(files).map(File::toPath).sorted().toList();
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
