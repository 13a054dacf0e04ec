package dev.sealant.springtests;

import dev.sealant.service.Payment;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Endpoints that read their body only once it is subscribed to. */
@RestController
class ReactiveEndpoints {

  @PostMapping("/mono")
  Mono<Payment> mono(@RequestBody Mono<Payment> payment) {
    return payment;
  }

  @PostMapping("/flux")
  Mono<List<Payment>> flux(@RequestBody Flux<Payment> payments) {
    return payments.collectList();
  }
}
