package dev.sealant.internal.derive;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.doc.DocFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** Finds descriptions: in Jackson's annotations, or else in the Javadoc that the processor kept. */
final class Docs {

  private final Declarations declarations;
  private final boolean wanted;
  private final Map<Class<?>, Properties> javadoc = new HashMap<>();

  Docs(Declarations declarations, boolean wanted) {
    this.declarations = declarations;
    this.wanted = wanted;
  }

  Doc of(Class<?> type) {
    return wanted
        ? of(declarations.own(type), "JsonClassDescription", type, DocFiles.TYPE_KEY)
        : Doc.NONE;
  }

  Doc of(Marks marks, Class<?> owner, String member) {
    return wanted ? of(marks, "JsonPropertyDescription", owner, member) : Doc.NONE;
  }

  private Doc of(Marks marks, String annotation, Class<?> owner, String key) {
    String text = marks.jacksonText(annotation, "value");
    String description =
        text.isEmpty() ? javadoc.computeIfAbsent(owner, Docs::load).getProperty(key) : text;
    return new Doc(description, marks.get(Deprecated.class) != null);
  }

  private static Properties load(Class<?> type) {
    Properties properties = new Properties();
    try (InputStream in = type.getResourceAsStream("/" + DocFiles.path(type.getName()))) {
      if (in != null) {
        properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
