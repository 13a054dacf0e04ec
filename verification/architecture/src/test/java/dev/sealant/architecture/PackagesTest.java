package dev.sealant.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.sealant.Issue;
import dev.sealant.Layout;
import dev.sealant.schema.JsonSchema;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules that keep the packages of the published modules easy to find one's way in. */
class PackagesTest {
  private static final int MOST_FILES = 30;

  static {
    // The rules concern Sealant's classes alone, so the libraries behind them need no import.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
  }

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.sealant");

  @Test
  void noInternalPackagesImportEachOtherInACycle() {
    JavaClasses internal =
        MAIN.that(
            DescribedPredicate.describe(
                "are internal", type -> type.getPackageName().contains(".internal")));

    slices().matching("dev.sealant.(**)").should().beFreeOfCycles().check(internal);
  }

  /**
   * A read subpackage and a write subpackage, say, could do so with no cycle of single packages.
   */
  @Test
  void noPartsOfCoreImportEachOtherInACycle() {
    slices().matching("dev.sealant.internal.(*)..").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void noPackageHasMoreThanThirtyFiles() {
    Map<String, Long> files =
        sourceFiles(MAIN).collect(groupingBy(JavaClass::getPackageName, counting()));

    assertThat(files).containsKey("dev.sealant");
    assertThat(files.entrySet()).filteredOn(each -> each.getValue() > MOST_FILES).isEmpty();
  }

  @Test
  void noClassNameIsUsedTwiceInCoreAndSchema() {
    JavaClasses both =
        new ClassFileImporter()
            .importUrls(List.of(moduleOf(Issue.class), moduleOf(JsonSchema.class)));
    Map<String, List<String>> byName =
        sourceFiles(both)
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));

    assertThat(byName).containsKeys("Issue", "JsonSchema");
    assertThat(byName.values()).filteredOn(names -> names.size() > 1).isEmpty();
  }

  /** What an exporter says then holds for any Java types with that JSON, and for none at all. */
  @Test
  void exportersSeeNoConstructorsGettersOrSlots() {
    noClasses()
        .that()
        .resideInAPackage("dev.sealant.schema..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.sealant.internal.access")
        .orShould()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "is the Java side of a form",
                access ->
                    access.getTargetOwner().getPackageName().equals("dev.sealant.internal.model")
                        && access.getName().matches("slot|getter|assembly")))
        .check(MAIN);
  }

  /** All others ask the layout's rule, so a new layout does not concern them. */
  @Test
  void fewClassesNameALayout() {
    assertThat(MAIN.get(Layout.class).getFieldAccessesToSelf())
        .filteredOn(access -> !access.getOriginOwner().isEquivalentTo(Layout.class))
        // The generator chooses among the layouts, as the author of a model does.
        .filteredOn(access -> !access.getOriginOwner().getPackageName().contains(".generator."))
        .map(access -> access.getOriginOwner().getName().replaceAll(".*\\.|\\$.*", ""))
        .containsOnly("LayoutRule", "Tagging", "TypeInfo");
  }

  @Test
  void theManualHasARowForEachPartOfCore() throws IOException {
    List<String> rows =
        Pattern.compile("(?m)^\\| `(\\w+)` \\|")
            .matcher(Checkout.read("docs/architecture.md"))
            .results()
            .map(row -> row.group(1))
            .toList();

    assertThat(MAIN.getPackage("dev.sealant.internal").getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .isNotEmpty()
        .isSubsetOf(rows);
  }

  /** A module that is missing from this one's POM would escape the rules above. */
  @Test
  void everyPublishedModuleIsChecked() throws IOException {
    List<String> packages = new ArrayList<>();
    for (String module :
        Pattern.compile("<module>(.+)</module>")
            .matcher(Checkout.read("pom.xml"))
            .results()
            .map(match -> match.group(1))
            .toList()) {
      Path sources = Checkout.ROOT.resolve(module + "/src/main/java");
      if (Files.isDirectory(sources)
          && !Checkout.read(module + "/pom.xml").contains("<maven.install.skip>true")) {
        try (Stream<Path> files = Files.walk(sources.resolve("dev"))) {
          files
              .filter(Files::isRegularFile)
              .map(file -> sources.relativize(file.getParent()).toString())
              .forEach(folder -> packages.add(folder.replaceAll("[/\\\\]", ".")));
        }
      }
    }

    assertThat(packages).contains("dev.sealant.schema").allMatch(MAIN::containPackage);
  }

  /** One class for each source file, but for a package's own description. */
  private static Stream<JavaClass> sourceFiles(JavaClasses classes) {
    return classes.stream()
        .filter(JavaClass::isTopLevelClass)
        .filter(type -> !type.getSimpleName().endsWith("-info"));
  }

  private static URL moduleOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
