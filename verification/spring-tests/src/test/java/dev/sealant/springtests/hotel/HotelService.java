package dev.sealant.springtests.hotel;

import dev.sealant.springtests.hotel.Model.Booking;
import dev.sealant.springtests.hotel.Model.Draft;
import dev.sealant.springtests.hotel.Model.Extra;
import dev.sealant.springtests.hotel.Model.Price;
import dev.sealant.springtests.hotel.Model.Receipt;
import dev.sealant.springtests.hotel.Model.Tier;
import dev.sealant.springtests.hotel.Model.VendorRate;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Locale;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.http.ProblemDetail;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

@EnableAutoConfiguration
@RestController
@ApiResponse(responseCode = "200", useReturnTypeSchema = true)
@ApiResponse(
    responseCode = "4XX",
    content =
        @Content(
            mediaType = "application/problem+json",
            schema = @Schema(implementation = ProblemDetail.class)))
class HotelService {
  private final RestClient vendor;

  HotelService(
      ObjectProvider<RestClient.Builder> clients,
      @Value("${vendor.url:http://127.0.0.1:1}") String url) {
    this.vendor =
        clients
            .getIfAvailable(RestClient::builder)
            .requestFactory(new JdkClientHttpRequestFactory())
            .baseUrl(url)
            .build();
  }

  @PostMapping("/bookings")
  Receipt book(@Valid @RequestBody Booking booking) {
    return new Receipt(
        41,
        "by the front desk",
        booking.getTier(),
        booking.getExtras(),
        booking.getStay(),
        new Price("90 EUR"),
        Locale.GERMAN,
        new Model.Page<>());
  }

  @PostMapping("/extras")
  List<Extra> extras(
      @RequestParam(name = "per-room", defaultValue = "1") @Min(1) int perRoom,
      @RequestBody List<@Valid Extra> extras) {
    return extras;
  }

  @PostMapping("/drafts")
  List<String> draft(@Validated(Draft.class) @RequestBody Extra extra) {
    return List.of(extra.toString());
  }

  @PostMapping("/stays")
  boolean isFree(@Valid @RequestBody Model.Stay stay) {
    return stay.getRoomCode() != null;
  }

  @PostMapping("/groups")
  int group(
      @RequestParam(name = "min-size") @Min(1) int minSize,
      @Valid @RequestBody List<Model.Stay> stays) {
    return stays.size();
  }

  /** A check in Spring's own style, with no annotation. */
  @InitBinder("stay")
  void closedRooms(WebDataBinder binder) {
    binder.addValidators(
        Validator.forInstanceOf(
            Model.Stay.class,
            (stay, errors) -> {
              if ("A13".equals(stay.getRoomCode())) {
                errors.rejectValue("roomCode", "closed", "is closed");
              }
            }));
  }

  @GetMapping("/tiers")
  List<Tier> tier(@RequestParam(defaultValue = "GOLD") Tier tier) {
    return List.of(tier);
  }

  @GetMapping("/rate")
  Integer rate() {
    return vendor.get().uri("/rate").retrieve().body(VendorRate.class).price();
  }
}
