package dev.sealant.springtests.hotel;

import dev.sealant.springtests.hotel.Model.Booking;
import dev.sealant.springtests.hotel.Model.Draft;
import dev.sealant.springtests.hotel.Model.Extra;
import dev.sealant.springtests.hotel.Model.Price;
import dev.sealant.springtests.hotel.Model.Receipt;
import dev.sealant.springtests.hotel.Model.Tier;
import dev.sealant.springtests.hotel.Model.VendorRate;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

@EnableAutoConfiguration
@RestController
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
        new Price("90 EUR"));
  }

  @PostMapping("/extras")
  List<Extra> extras(
      @RequestParam(name = "per-room", defaultValue = "1") @Min(1) int perRoom,
      @RequestBody List<@Valid Extra> extras) {
    return extras;
  }

  @PostMapping("/drafts")
  Extra draft(@Validated(Draft.class) @RequestBody Extra extra) {
    return extra;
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
