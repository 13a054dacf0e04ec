package dev.sealant.internal.derive;

import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.doc.DocFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Finds descriptions: in Jackson's annotations, or else in the Javadoc that the processor kept. */
final class DocFinder {

  private final Declarations declarations;
  private final boolean wanted;
  private final Map<Class<?>, Properties> javadoc = new HashMap<>();

  DocFinder(Declarations declarations, boolean wanted) {
    this.declarations = declarations;
    this.wanted = wanted;
  }

  Doc of(Class<?> type) {
    return wanted
        ? of(
            declarations.own(type),
            declarations.own(type).jackson().classDescription(),
            type,
            DocFiles.TYPE_KEY)
        : Doc.NONE;
  }

  Doc of(Annotations annotations, Class<?> owner, String member) {
    return wanted
        ? of(annotations, annotations.jackson().propertyDescription(), owner, member)
        : Doc.NONE;
  }

  private Doc of(Annotations annotations, String text, Class<?> owner, String key) {
    String description =
        text.isEmpty() ? javadoc.computeIfAbsent(owner, DocFinder::load).getProperty(key) : text;
    List<Annotation> swagger =
        annotations.all().stream()
            .filter(each -> each.annotationType().getName().startsWith("io.swagger.v3."))
            .distinct()
            .toList();
    return new Doc(description, annotations.get(Deprecated.class) != null, List.of(), swagger);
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
