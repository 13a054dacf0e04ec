package dev.sealant.spring;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.internal.inspect.JacksonMapper;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** The module for Jackson 2, as a bean, which Boot puts on the mappers that it builds. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(ObjectMapper.class)
final class Jackson2Configuration {
  @Bean
  @ConditionalOnMissingBean
  SealantModule sealantJackson2Module(SealantProperties properties, ApplicationContext beans) {
    return properties.build(SealantModule.builder(), beans);
  }

  @Bean
  @Order(2)
  Mappers.Version sealantJackson2Mapper(ObjectProvider<ObjectMapper> mappers) {
    return Mappers.Version.of("jackson2", mappers, ObjectMapper::new, JacksonMapper::new);
  }
}
