package dev.sealant.springtests.hotel;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import lombok.Data;
import org.hibernate.validator.constraints.LuhnCheck;
import org.jspecify.annotations.Nullable;

/** A hotel's API, written before it had heard of Sealant. */
public final class Model {
  private Model() {}

  public interface Draft {}

  public enum Tier {
    STANDARD,
    GOLD
  }

  @Data
  public static class Booking {
    @NotBlank
    @JsonProperty("guest_name")
    private String guestName;

    @Email private String email;

    @Min(1)
    private int guests = 1;

    @Schema(description = "The guest's standing.", example = "GOLD")
    private Tier tier;

    @Schema(hidden = true)
    private Tier upgrade;

    @LuhnCheck(message = "{hotel.card}")
    @JsonProperty("card_number")
    private String cardNumber;

    @Valid @NotNull private Stay stay;
    private List<@Valid Extra> extras = List.of();
  }

  @Data
  @InOrder
  public static class Stay {
    private LocalDate from;
    private LocalDate to;

    @RoomCode
    @JsonProperty("room_code")
    private String roomCode;
  }

  @Schema(name = "AddOn", description = "Something that a guest adds to a stay.")
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Breakfast.class, name = "breakfast"),
    @JsonSubTypes.Type(value = Parking.class, name = "parking")
  })
  public sealed interface Extra {}

  public record Breakfast(
      @Positive @Schema(description = "How many mornings.", example = "2") int days)
      implements Extra {}

  @Schema(deprecated = true)
  public record Parking(
      @Size(min = 2)
          @Size(max = 8, groups = Draft.class)
          @JsonProperty("number_plate")
          @Schema(example = "B-AB 12", deprecated = true)
          String plate)
      implements Extra {}

  @Schema(name = "BookingReceipt", description = "What was booked.")
  public record Receipt(
      @Schema(description = "The booking's number.", example = "41") long id,
      @Schema(hidden = true) String auditTrail,
      @Nullable Tier tier,
      List<Extra> extras,
      Stay stay,
      @Schema(type = "string", pattern = "^\\d+ EUR$", example = "90 EUR") Price price,
      Locale language,
      Page<Extra> offers) {}

  /** The service excludes this class, as it would a library's. */
  @Data
  public static class Page<T> {
    private List<T> items = List.of();
  }

  /** Only its annotations say what this looks like on the wire. */
  public static final class Price {
    private final BigDecimal amount;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Price(String text) {
      this.amount = new BigDecimal(text.replace(" EUR", ""));
    }

    @JsonValue
    public String text() {
      return amount + " EUR";
    }
  }

  /** From another company's service, which sends numbers as strings and leaves keys out. */
  public record VendorRate(Tier tier, int price, String note, List<Extra> included) {}
}
