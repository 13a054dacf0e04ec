package dev.sealant.spring;

import java.util.stream.Stream;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Lists the configurations by name. One for a web stack that is absent can't be loaded, so a class
 * literal for it would have Spring log a warning at each start.
 */
final class Configurations implements ImportSelector {
  @Override
  public String[] selectImports(AnnotationMetadata importer) {
    return Stream.of("Jackson3", "Jackson2", "Mvc", "WebFlux", "Springdoc")
        .map(part -> getClass().getPackageName() + "." + part + "Configuration")
        .toArray(String[]::new);
  }
}
