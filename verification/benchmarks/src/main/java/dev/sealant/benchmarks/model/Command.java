package dev.sealant.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import dev.sealant.Naming;
import dev.sealant.Tagged;
import io.avaje.jsonb.Json;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;

/** The body of a small API request. */
@Tagged(naming = Naming.SNAKE_CASE)
@CompiledJson(discriminator = "type")
@Json(typeProperty = "type")
@Json.SubType(type = Command.PlaceOrder.class, name = "place_order")
@Json.SubType(type = Command.CancelOrder.class, name = "cancel_order")
public sealed interface Command {
  @CompiledJson(name = "place_order")
  record PlaceOrder(
      @Size(min = 1, max = 40) String customer,
      @Size(min = 1) List<Line> lines,
      boolean gift,
      Payment payment)
      implements Command {}

  @CompiledJson(name = "cancel_order")
  record CancelOrder(@Positive long order, Optional<String> reason) implements Command {}

  @CompiledJson
  @Json
  record Line(@Size(min = 1, max = 20) String sku, @Positive int quantity) {}
}
