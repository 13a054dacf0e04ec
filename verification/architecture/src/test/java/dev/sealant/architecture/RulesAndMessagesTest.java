package dev.sealant.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.sealant.internal.rule.Rule;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A rule knows itself, and an issue's words are in the bundle. */
class RulesAndMessagesTest {
  private static final Pattern KEY =
      Pattern.compile("(?:Phrase\\.of|\\.variant|aboutKey)\\(\\s*\"([a-z][\\w.-]*)\"[,)]");

  @Test
  void nothingAsksARuleForItsClass() {
    JavaClasses core =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.sealant.internal", "dev.sealant.schema");

    assertThat(core.get(Rule.class).getAllSubclasses())
        .hasSizeGreaterThan(10)
        .flatMap(rule -> rule.getInstanceofChecksWithTypeOfSelf())
        .filteredOn(check -> !check.getOwner().getName().equals("equals"))
        .isEmpty();
  }

  @Test
  void eachKeyInTheSourcesHasATemplate() throws IOException {
    Properties bundle = new Properties();
    bundle.load(
        new StringReader(Checkout.read("core/src/main/resources/dev/sealant/messages.properties")));
    Set<String> keys = new TreeSet<>();
    for (String module :
        List.of("core", "jackson-module", "schema", "integrations/spring-boot", "tools/cli")) {
      try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          KEY.matcher(Files.readString(file))
              .results()
              .forEach(key -> keys.add("sealant." + key.group(1)));
        }
      }
    }

    assertThat(keys).contains("sealant.required").isSubsetOf(bundle.stringPropertyNames());
  }
}
