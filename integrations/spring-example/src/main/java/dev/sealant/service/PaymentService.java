package dev.sealant.service;

import dev.sealant.KeySet;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** The example service. It listens on 127.0.0.1:8080. */
@SpringBootApplication(proxyBeanMethods = false)
public class PaymentService {
  public static void main(String[] args) {
    SpringApplication.run(PaymentService.class, args);
  }

  @Bean
  KeySet<String> shop() {
    return KeySet.of("berlin", "lisbon", "oslo");
  }
}
