package dev.sealant.jackson.suite.bounds;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A generated cycle of types: a union, and then other links that lead back to it. */
record MixedModel(List<Link> links, Class<?> type, JsonValidator<?> validator) {
  /** Each union with each of the mapper's links, and then some longer cycles at random. */
  static final List<MixedModel> ALL = generate(new Random(Long.getLong("sealant.seed", 1)));

  private static final int RANDOM_MODELS = 12;
  private static final String IMPORTS =
      """
      import com.fasterxml.jackson.annotation.JsonCreator;
      import com.fasterxml.jackson.core.JsonToken;
      import com.fasterxml.jackson.databind.JsonNode;
      import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
      import com.fasterxml.jackson.databind.util.StdConverter;
      import dev.sealant.*;
      import dev.sealant.jackson.version.ScriptedDeserializer;
      import java.util.*;
      """;

  private static List<MixedModel> generate(Random random) {
    List<Link> unions = Arrays.stream(Link.values()).filter(link -> link.leaf != null).toList();
    List<List<Link>> cycles = new ArrayList<>();
    for (Link union : unions) {
      for (Link other : Link.values()) {
        if (other.leaf == null) {
          cycles.add(List.of(union, other));
        }
      }
    }
    for (int i = 0; i < RANDOM_MODELS; i++) {
      List<Link> cycle = new ArrayList<>(List.of(unions.get(random.nextInt(unions.size()))));
      List<Link> links = List.of(Link.values());
      random.ints(2 + i % 3, 0, links.size()).forEach(n -> cycle.add(links.get(n)));
      cycles.add(cycle);
    }
    StringBuilder source = new StringBuilder(IMPORTS).append("class Mixed {\n");
    for (int model = 0; model < cycles.size(); model++) {
      List<Link> cycle = cycles.get(model);
      for (int i = 0; i < cycle.size(); i++) {
        source.append(
            cycle
                .get(i)
                .declaration
                .replace("$L", i == 0 ? "record Leaf(List<Integer> xs) implements $T {}" : "")
                .replace("$T", name(model, i))
                .replace("$N", name(model, (i + 1) % cycle.size())));
      }
    }
    ClassLoader loader = compile(source.append("}").toString());
    List<MixedModel> models = new ArrayList<>();
    for (List<Link> cycle : cycles) {
      try {
        Class<?> type = loader.loadClass("Mixed$" + name(models.size(), 0));
        models.add(new MixedModel(cycle, type, Sealant.validator(Work.MAPPER, type)));
      } catch (ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }
    return models;
  }

  private static String name(int model, int link) {
    return "M" + model + "L" + link;
  }

  private static ClassLoader compile(String source) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    JavaFileManager files =
        new ForwardingJavaFileManager<>(compiler.getStandardFileManager(null, null, UTF_8)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
              @Override
              public OutputStream openOutputStream() {
                return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
              }
            };
          }
        };
    JavaFileObject unit =
        new SimpleJavaFileObject(URI.create("memory:///Mixed.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return source;
          }
        };
    StringWriter errors = new StringWriter();
    List<String> options =
        List.of("-proc:none", "-parameters", "-cp", System.getProperty("java.class.path"));
    try (files) {
      if (!compiler.getTask(errors, files, null, options, null, List.of(unit)).call()) {
        throw new AssertionError(errors);
      }
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return new ClassLoader(MixedModel.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!classes.containsKey(name)) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = classes.get(name).toByteArray();
        return defineClass(name, bytes, 0, bytes.length);
      }
    };
  }

  /**
   * A document as maps and lists, which goes round the cycle this many times.
   *
   * @param change may spoil the value at each link, and the leaf's items before them
   */
  Object document(int turns, int items, UnaryOperator<Object> change) {
    Object value = links.get(0).leaf.apply(change.apply(Collections.nCopies(items, 1)));
    for (int i = turns * links.size() - 1; i >= 0; i--) {
      value = change.apply(links.get(i % links.size()).wrap.apply(value));
    }
    return value;
  }

  /** Prints a document with each tag first, or with each tag last. */
  static String print(Object value, boolean tagsLast) {
    if (value instanceof Map<?, ?> map) {
      List<Object> keys = new ArrayList<>(map.keySet());
      if (tagsLast && keys.indexOf("type") == 0) {
        Collections.rotate(keys, -1);
      }
      StringJoiner members = new StringJoiner(",", "{", "}");
      keys.forEach(key -> members.add("\"" + key + "\":" + print(map.get(key), tagsLast)));
      return members.toString();
    } else if (value instanceof List<?> list) {
      StringJoiner items = new StringJoiner(",", "[", "]");
      list.forEach(item -> items.add(print(item, tagsLast)));
      return items.toString();
    }
    return value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
  }

  @Override
  public String toString() {
    return links.toString();
  }
}
