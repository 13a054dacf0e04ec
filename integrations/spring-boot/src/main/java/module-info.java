import org.jspecify.annotations.NullMarked;

/** Sealant for Spring Boot 3.5 and 4. */
@NullMarked
// Spring, springdoc and Swagger have no module descriptors.
@SuppressWarnings("requires-automatic")
module dev.sealant.spring {
  requires dev.sealant.schema;
  requires spring.beans;
  requires spring.boot;
  requires spring.boot.autoconfigure;
  requires spring.context;
  requires spring.core;
  requires static dev.sealant.jackson;
  requires static dev.sealant.jackson3;
  requires static io.swagger.v3.core;
  requires static io.swagger.v3.oas.annotations;
  requires static io.swagger.v3.oas.models;
  requires static jakarta.servlet;
  requires static jakarta.validation;
  requires static micrometer.core;
  requires static org.reactivestreams;
  requires static org.springdoc.openapi.common;
  requires static reactor.core;
  requires static spring.web;
  requires static spring.webflux;
  requires static spring.webmvc;

  exports dev.sealant.spring;

  // Spring makes and calls the beans by reflection.
  opens dev.sealant.spring;
}
