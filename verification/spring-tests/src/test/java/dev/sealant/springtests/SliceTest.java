package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.service.Currency;
import dev.sealant.springtests.slices.Slices;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.TestContextManager;
import org.springframework.util.ClassUtils;

class SliceTest {
  static List<Class<?>> slices() {
    return Server.MVC ? List.of(Slices.Json.class, Slices.Mvc.class) : List.of(Slices.Flux.class);
  }

  @ParameterizedTest
  @MethodSource("slices")
  void sliceHasTheModuleOnItsMapper(Class<?> slice) throws Exception {
    TestContextManager tests = new TestContextManager(slice);
    ApplicationContext context = tests.getTestContext().getApplicationContext();
    Object mapper =
        context.getBean(
            ClassUtils.resolveClassName(
                Server.JACKSON3
                    ? "tools.jackson.databind.json.JsonMapper"
                    : "com.fasterxml.jackson.databind.ObjectMapper",
                null));

    assertThat(
            mapper
                .getClass()
                .getMethod("writeValueAsString", Object.class)
                .invoke(mapper, Currency.POUND))
        .isEqualTo("\"gbp\"");
  }
}
