package dev.sealant.spring;

import io.swagger.v3.core.converter.ModelConverter;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Gives springdoc the schemas of the types that the module owns. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({GlobalOpenApiCustomizer.class, ModelConverter.class})
@ConditionalOnWebApplication
final class SpringdocConfiguration {
  @Bean
  Placeholders sealantPlaceholders(Mappers mappers, ApplicationContext context) {
    return new Placeholders(mappers, context.getClassLoader());
  }

  @Bean
  ShapeSchemas sealantShapeSchemas(Placeholders placeholders, Mappers mappers) {
    return new ShapeSchemas(placeholders, mappers);
  }
}
