package dev.sealant.springtests.slices;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.context.TestPropertySource;

/**
 * Test slices as an application declares them. Their annotations have other packages in each line
 * of Boot.
 */
@SpringBootConfiguration
@AutoConfigurationPackage
public class Slices {
  @TestPropertySource(properties = {"spring.main.banner-mode=off", "logging.level.root=error"})
  static class Quiet {}

  @JsonTest
  public static class Json extends Quiet {}

  @WebMvcTest
  public static class Mvc extends Quiet {}

  @WebFluxTest
  public static class Flux extends Quiet {}
}
