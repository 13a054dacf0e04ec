package dev.sealant.springtests;

import dev.sealant.service.Payment;
import java.time.Duration;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Endpoints that read their body only once it is subscribed to. */
@RestController
class ReactiveEndpoints {
  /** Netty's threads are global by default, so closing one server would stop the others. */
  @Bean
  ReactorResourceFactory ownThreads() {
    ReactorResourceFactory resources = new ReactorResourceFactory();
    resources.setUseGlobalResources(false);
    resources.setShutdownQuietPeriod(Duration.ZERO);
    return resources;
  }

  @PostMapping("/mono")
  Mono<Payment> mono(@RequestBody Mono<Payment> payment) {
    return payment;
  }

  @PostMapping("/flux")
  Mono<List<Payment>> flux(@RequestBody Flux<Payment> payments) {
    return payments.collectList();
  }
}
