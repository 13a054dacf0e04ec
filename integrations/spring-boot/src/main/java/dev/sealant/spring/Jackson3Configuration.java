package dev.sealant.spring;

import dev.sealant.jackson3.SealantModule;
import dev.sealant.jackson3.internal.inspect.JacksonMapper;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import tools.jackson.databind.json.JsonMapper;

/** The module for Jackson 3, as a bean, which Boot puts on the mappers that it builds. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(JsonMapper.class)
final class Jackson3Configuration {
  @Bean
  @ConditionalOnMissingBean
  SealantModule sealantJackson3Module(SealantProperties properties, ApplicationContext beans) {
    return properties.build(SealantModule.builder(), beans);
  }

  @Bean
  @Order(1)
  Mappers.Version sealantJackson3Mapper(ObjectProvider<JsonMapper> mappers) {
    return Mappers.Version.of("jackson", mappers, JsonMapper::new, JacksonMapper::new);
  }
}
