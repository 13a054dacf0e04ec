package dev.sealant.processor.internal.generate;

import dev.sealant.internal.report.Echo;
import dev.sealant.match.GenerateCases;
import dev.sealant.processor.internal.declare.Hierarchy;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Writes the class that {@link GenerateCases} asks for, or says why it cannot. */
public final class CasesGenerator {
  private final ProcessingEnvironment environment;

  public CasesGenerator(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  public void generate(TypeElement union) {
    String asked = union.getAnnotation(GenerateCases.class).name();
    String name = asked.isEmpty() ? union.getSimpleName() + "Cases" : asked;
    PackageElement home = environment.getElementUtils().getPackageOf(union);
    Set<TypeElement> family = Hierarchy.family(union);
    Optional<TypeElement> hidden =
        family.stream().filter(type -> !isVisible(type, home)).findFirst();
    if (!Hierarchy.isSealed(union)) {
      error(
          union,
          "@GenerateCases is for sealed interfaces and classes, and "
              + union.getSimpleName()
              + " is not one.");
    } else if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
      error(union, Echo.quoted(name) + " cannot be the simple name of a class.");
    } else if (hidden.isPresent()) {
      error(
          hidden.get(),
          "%s must be visible in the package of %s, where %s is generated."
              .formatted(hidden.get().getSimpleName(), union.getSimpleName(), name));
    } else if (family.size() > 1) {
      // A sealed type without subtypes is the compiler's to report.
      CasesSource source = new CasesSource(union, Subtype.allOf(union, environment.getTypeUtils()));
      String qualified = home.isUnnamed() ? name : home.getQualifiedName() + "." + name;
      write(
          qualified,
          source.write(home, name, family.stream().allMatch(CasesGenerator::isPublic)),
          family,
          union);
    }
  }

  private void write(String name, String source, Set<TypeElement> family, TypeElement union) {
    try (Writer out =
        environment
            .getFiler()
            .createSourceFile(name, family.toArray(new Element[0]))
            .openWriter()) {
      out.write(source);
    } catch (IOException e) {
      error(
          union,
          "%s cannot be generated (%s). If the name is taken, give another in @GenerateCases."
              .formatted(name, e.getMessage()));
    }
  }

  /** Whether code in a package can name a declaration. */
  static boolean isVisible(Element element, PackageElement from) {
    Element each = element;
    for (;
        !(each instanceof PackageElement);
        each = Objects.requireNonNull(each.getEnclosingElement())) {
      if (each.getModifiers().contains(Modifier.PRIVATE)) {
        return false;
      }
    }
    return each.equals(from) || isPublic(element);
  }

  private static boolean isPublic(Element element) {
    return element instanceof PackageElement
        || (element.getModifiers().contains(Modifier.PUBLIC)
            && isPublic(Objects.requireNonNull(element.getEnclosingElement())));
  }

  private void error(Element element, String message) {
    environment.getMessager().printMessage(Diagnostic.Kind.ERROR, message, element);
  }
}
