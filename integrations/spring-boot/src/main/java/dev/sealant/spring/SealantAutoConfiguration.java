package dev.sealant.spring;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/**
 * Puts Sealant on the application's mapper, answers bad input with problem details, reads enum
 * parameters by their wire keys, and describes unions and enums to springdoc.
 *
 * <p>Spring Boot applies it by itself. Name it only to switch it off, or to load it in a test:
 *
 * <pre>{@code
 * @SpringBootApplication(exclude = SealantAutoConfiguration.class)
 * class Application {}
 * }</pre>
 */
@AutoConfiguration(
    beforeName = {
      "org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration",
      "org.springframework.boot.autoconfigure.web.reactive.WebFluxAutoConfiguration",
      "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration",
      "org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration"
    })
@EnableConfigurationProperties(SealantProperties.class)
@Import(Configurations.class)
@SuppressWarnings(
    "exports") // Only Spring reads the annotations, so clients need not see their types.
public final class SealantAutoConfiguration {
  SealantAutoConfiguration() {}

  @Bean
  Mappers sealantMappers(ObjectProvider<Mappers.Version> mappers, Environment environment) {
    return new Mappers(mappers.orderedStream().toList(), environment);
  }
}
