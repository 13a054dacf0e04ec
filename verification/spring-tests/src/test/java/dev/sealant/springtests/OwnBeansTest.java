package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.KeySet;
import dev.sealant.ModuleBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ServerWebInputException;

class OwnBeansTest {
  /** A {@code SealantModule} bean, of whichever adapter this line of Boot has. */
  static class OwnModule implements ImportBeanDefinitionRegistrar {
    @Override
    public void registerBeanDefinitions(
        AnnotationMetadata source, BeanDefinitionRegistry registry) {
      try {
        Class<?> type =
            Class.forName("dev.sealant.jackson" + (Server.JACKSON3 ? "3" : "") + ".SealantModule");
        ModuleBuilder<?> builder = (ModuleBuilder<?>) type.getMethod("builder").invoke(null);
        builder.keySet("shop", KeySet.of("rome"));
        Object module = builder.build();
        RootBeanDefinition bean = new RootBeanDefinition(type);
        bean.setInstanceSupplier(() -> module);
        registry.registerBeanDefinition("ownModule", bean);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("The adapter is not on the class path.", e);
      }
    }
  }

  @RestControllerAdvice
  @Import(OwnModule.class)
  static class OwnAdvice {
    @ExceptionHandler({HttpMessageNotReadableException.class, ServerWebInputException.class})
    ResponseEntity<String> refuse() {
      return ResponseEntity.status(422).body("ours");
    }
  }

  @Test
  void applicationsModuleAndHandlerWin() {
    try (Server server = new Server(List.of(OwnAdvice.class))) {
      String voucher = "[{\"type\":\"voucher\",\"code\":\"A\",\"shop\":\"%s\"}]";

      assertThat(server.post("/payments", voucher.formatted("rome")).status()).isEqualTo(200);
      assertThat(server.post("/payments", voucher.formatted("oslo")))
          .extracting(Server.Answer::status, Server.Answer::body)
          .containsExactly(422, "ours");
      assertThat(
              server.context.containsBean(
                  Server.JACKSON3 ? "sealantJackson3Module" : "sealantJackson2Module"))
          .isFalse();
    }
  }
}
