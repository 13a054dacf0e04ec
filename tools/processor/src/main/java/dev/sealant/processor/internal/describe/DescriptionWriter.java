package dev.sealant.processor.internal.describe;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.util.DocTrees;
import dev.sealant.internal.doc.DocFiles;
import dev.sealant.processor.internal.declare.Hierarchy;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Writes the Javadoc of a record, an enum, a union or a variant, as {@link DocFiles} says. */
public final class DescriptionWriter {
  private final ProcessingEnvironment environment;
  private final DocTrees trees;

  public DescriptionWriter(ProcessingEnvironment environment, DocTrees trees) {
    this.environment = environment;
    this.trees = trees;
  }

  public void write(TypeElement type) {
    ElementKind kind = type.getKind();
    if (kind != ElementKind.RECORD
        && kind != ElementKind.ENUM
        && !Hierarchy.isSealed(type)
        && !Hierarchy.isVariant(type)) {
      return;
    }
    String path = DocFiles.path(environment.getElementUtils().getBinaryName(type));
    Map<String, String> descriptions = descriptions(type);
    if (descriptions.isEmpty()) {
      return;
    }
    // Properties.store would add the date, and make the build unrepeatable.
    StringBuilder text = new StringBuilder();
    descriptions.forEach(
        (key, value) -> text.append(key).append('=').append(escaped(value)).append('\n'));
    try (OutputStream out =
        environment
            .getFiler()
            .createResource(StandardLocation.CLASS_OUTPUT, "", path, type)
            .openOutputStream()) {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR, path + " cannot be written: " + e.getMessage(), type);
    }
  }

  private Map<String, String> descriptions(TypeElement type) {
    Map<String, String> all = new LinkedHashMap<>();
    addBody(DocFiles.TYPE_KEY, type, all);
    addParameters(type, all);
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (field.getKind() == ElementKind.ENUM_CONSTANT
          || (type.getKind() == ElementKind.CLASS
              && !field.getModifiers().contains(Modifier.STATIC))) {
        addBody(field.getSimpleName().toString(), field, all);
      }
    }
    if (type.getKind() != ElementKind.ENUM) {
      ElementFilter.constructorsIn(type.getEnclosedElements())
          .forEach(each -> addParameters(each, all));
    }
    return all;
  }

  private void addBody(String key, Element element, Map<String, String> all) {
    DocCommentTree comment = trees.getDocCommentTree(element);
    if (comment != null) {
      add(key, comment.getFullBody(), all);
    }
  }

  private void addParameters(Element element, Map<String, String> all) {
    DocCommentTree comment = trees.getDocCommentTree(element);
    for (DocTree tag : comment == null ? List.<DocTree>of() : comment.getBlockTags()) {
      if (tag instanceof ParamTree parameter && !parameter.isTypeParameter()) {
        add(parameter.getName().getName().toString(), parameter.getDescription(), all);
      }
    }
  }

  private static void add(String key, List<? extends DocTree> parts, Map<String, String> all) {
    String text = JavadocText.of(parts);
    if (!text.isEmpty()) {
      all.putIfAbsent(key, text);
    }
  }

  private static String escaped(String value) {
    return value.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }
}
