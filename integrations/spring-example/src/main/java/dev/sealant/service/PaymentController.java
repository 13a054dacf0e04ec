package dev.sealant.service;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The service's endpoints. Nothing in them is about Sealant. */
@RestController
public class PaymentController {
  record Limit(Currency currency, long amount) {}

  @PostMapping("/payments")
  List<Payment> echo(@RequestBody List<Payment> payments) {
    return payments;
  }

  @GetMapping("/limit")
  Limit limit(@RequestParam Currency currency) {
    return new Limit(currency, currency == Currency.POUND ? 800_00 : 1000_00);
  }
}
