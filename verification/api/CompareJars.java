import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javassist.bytecode.AnnotationDefaultAttribute;

/**
 * Prints how a jar's public API has changed, and exits with 3 if a program could break. The
 * arguments are the old jar, its class path, the new jar and its class path.
 */
final class CompareJars {
  private static final int COULD_BREAK = 3;

  private CompareJars() {}

  public static void main(String[] arguments) {
    Options options = Options.newDefault();
    // Each jar is on its own class path too, for the internal classes that others extend.
    options.getOldArchives().add(new JApiCmpArchive(new File(arguments[0]), "old"));
    options.setOldClassPath(Optional.of(arguments[0] + File.pathSeparator + arguments[1]));
    options.getNewArchives().add(new JApiCmpArchive(new File(arguments[2]), "new"));
    options.setNewClassPath(Optional.of(arguments[2] + File.pathSeparator + arguments[3]));
    options.addExcludeFromArgument(Optional.of("*.internal.*;*.internal"), false);
    options.setOutputOnlyModifications(true);
    options.verify();
    List<JApiClass> classes =
        new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
            .compare(options.getOldArchives(), options.getNewArchives());
    if (classes.isEmpty()) {
      throw new IllegalStateException("There is no public class in " + arguments[0]);
    }

    // This drops what is neither public nor protected.
    new OutputFilter(options).filter(classes);
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : classes) {
      List<JApiCompatibility> parts = new ArrayList<>(List.of(type, type.getSuperclass()));
      parts.addAll(type.getInterfaces());
      parts.addAll(type.getConstructors());
      parts.addAll(type.getMethods());
      parts.addAll(type.getFields());
      for (JApiCompatibility part : parts) {
        for (JApiCompatibilityChange change : part.getCompatibilityChanges()) {
          if (!(change.isBinaryCompatible() && change.isSourceCompatible())
              && !isAllowed(type, part, change)) {
            String method = part instanceof JApiMethod each ? "." + each.getName() : "";
            breaks.add(type.getFullyQualifiedName() + method + ": " + change.getType());
          }
        }
      }
    }

    System.out.println(new StdoutOutputGenerator(options, classes).generate().strip());
    breaks.forEach(each -> System.out.println("Could break a program: " + each));
    System.exit(breaks.isEmpty() ? 0 : COULD_BREAK);
  }

  /**
   * Only Sealant implements its interfaces, so they may gain methods. An annotation may gain an
   * element that has a default.
   */
  private static boolean isAllowed(
      JApiClass type, JApiCompatibility part, JApiCompatibilityChange change) {
    if (part instanceof JApiMethod method
        && method.getOldMethod().isEmpty()
        && type.getNewClass().orElseThrow().isAnnotation()) {
      return method
              .getNewMethod()
              .orElseThrow()
              .getMethodInfo2()
              .getAttribute(AnnotationDefaultAttribute.tag)
          != null;
    }
    return change.getType() == JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE;
  }
}
