package dev.sealant.springtests;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sealant.Default;
import dev.sealant.KeySet;
import dev.sealant.Layout;
import dev.sealant.OneOf;
import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.service.Currency;
import dev.sealant.service.Payment;
import dev.sealant.service.PaymentController;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.availability.LivenessState;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.convert.converter.Converter;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The example's endpoints, and more for what the example doesn't show. */
@EnableAutoConfiguration
@Import(PaymentController.class)
@RestController
class Application {
  final AtomicReference<KeySet<String>> couriers = new AtomicReference<>(KeySet.of("bike"));

  enum Level {
    @Tag(number = 1)
    LOW,
    @Tag(number = 2)
    HIGH {}
  }

  enum Side {
    @Tag("STARBOARD")
    PORT,
    @Tag("right")
    STARBOARD
  }

  enum Size {
    SMALL,
    LARGE
  }

  sealed interface Result<T> {
    record Ok<T>(T value, @Default("1") int tries) implements Result<T> {}

    record Failed<T>(@Nullable String why) implements Result<T> {}
  }

  enum Colour {
    RED,
    BLUE;

    @JsonValue
    String initial() {
      return name().substring(0, 1);
    }
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Step {
    record Move(int x, int y) implements Step {}

    record Stop() implements Step {}
  }

  record Route(
      List<Step> steps, Map<Currency, Integer> tolls, @Default("null") @Nullable Colour colour) {}

  record Delivery(@OneOf("couriers") String courier) {}

  record Plain(int count, List<Integer> sizes) {}

  record Filter(Currency currency, Level level) {}

  record Framework(HttpStatusCode status, LivenessState state) {}

  static class Basket {
    public int items;
    public Payment payment;
  }

  /** Reads the example's documents, which the manual shows. */
  static String document(String name) throws IOException {
    return Files.readString(
        Path.of(System.getProperty("sealant.root"), "integrations/spring-example", name));
  }

  @Bean
  KeySet<String> shop() {
    return KeySet.of("berlin", "lisbon", "oslo");
  }

  @Bean
  Supplier<KeySet<String>> couriers() {
    return couriers::get;
  }

  @Bean
  Converter<String, Size> sizeConverter() {
    return new Converter<>() {
      @Override
      public Size convert(String text) {
        return text.equals("s") ? Size.SMALL : Size.LARGE;
      }
    };
  }

  @PostMapping("/result")
  ResponseEntity<Result<Payment>> result(@RequestBody Result<Payment> result) {
    return ResponseEntity.ok(result);
  }

  @PostMapping("/route")
  Route route(@RequestBody Route route) {
    return route;
  }

  @GetMapping("/colour")
  String colour(@RequestParam Optional<Colour> is) {
    return is.toString();
  }

  @PostMapping("/delivery")
  Delivery delivery(@RequestBody Delivery delivery) {
    return delivery;
  }

  @PostMapping("/plain")
  Plain plain(@RequestBody Plain plain) {
    return plain;
  }

  @PostMapping("/basket")
  Basket basket(@RequestBody Basket basket) {
    return basket;
  }

  @GetMapping("/levels/{level}")
  String level(@PathVariable Level level) {
    return level.name();
  }

  @GetMapping("/currencies")
  String currencies(
      @RequestParam(defaultValue = "gbp") List<Currency> of,
      @RequestParam(defaultValue = "usd") Currency in) {
    return of + " " + in;
  }

  @GetMapping("/open")
  String open(@RequestParam(defaultValue = "gbp") Open<Currency> currency) {
    return currency.toString();
  }

  @GetMapping("/side")
  String side(@RequestParam(defaultValue = "PORT") Side is) {
    return is.name();
  }

  @GetMapping("/filter")
  String filter(Filter filter) {
    return filter.toString();
  }

  @GetMapping("/other")
  String other(@RequestParam Size size, @RequestParam HttpStatus status, @RequestParam int count) {
    return size + " " + status.value() + " " + count;
  }

  @GetMapping("/framework")
  Framework framework() {
    return new Framework(HttpStatus.OK, LivenessState.CORRECT);
  }

  @GetMapping("/upstream")
  String upstream() {
    throw new IllegalStateException(
        new TypeMismatchException(
            "x",
            Currency.class,
            new Panic("Currency", KeySet.of(Currency.class).check("x").issues())));
  }
}
