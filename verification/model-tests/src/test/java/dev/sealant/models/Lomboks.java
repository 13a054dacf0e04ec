package dev.sealant.models;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.NonNull;
import lombok.Setter;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;

/** Classes whose members Lombok writes. */
final class Lomboks {
  private Lomboks() {}

  @Data
  public static class Customer {
    @NotBlank private String name;
    @Email private String mail;
    private boolean isVip;
    private List<@Size(min = 2) String> tags = new ArrayList<>();
  }

  @Data
  @EqualsAndHashCode(callSuper = true)
  public static class Company extends Customer {
    @Min(1)
    private int staff;
  }

  @Getter
  @Setter
  @Accessors(chain = true)
  public static class Chained {
    @PositiveOrZero private long total;
    @Valid private Customer customer;
  }

  @Value
  @lombok.AllArgsConstructor(onConstructor_ = @JsonCreator)
  public static class Point {
    @Max(9)
    int x;

    Integer y;
  }

  @Value
  @Builder
  @Jacksonized
  public static class Ticket {
    @NotNull
    @JsonProperty("ticket_id")
    String id;

    @Builder.Default @Positive int seats = 2;
    @Singular List<@NotBlank String> notes;
  }

  @Value
  @Builder(setterPrefix = "with", buildMethodName = "make")
  @Jacksonized
  public static class Guarded {
    @NonNull String key;

    @Size(max = 3)
    String code;
  }

  @Getter
  @SuperBuilder
  @Jacksonized
  public static class Base {
    @NotNull private final String id;
  }

  @Getter
  @SuperBuilder
  @Jacksonized
  public static class Derived extends Base {
    @DecimalMin("0.5")
    private final BigDecimal price;
  }

  @Value
  @Builder
  @Jacksonized
  public static class Page<T> {
    List<@Valid T> items;
    @PositiveOrZero int number;
  }

  @Builder
  @Jacksonized
  public record Built(@Positive int n, String text) {}

  sealed interface Shipment {}

  @Data
  static final class Parcel implements Shipment {
    @Positive private int grams;
    @NotNull private String to;
  }

  @Value
  @Builder
  @Jacksonized
  static final class Letter implements Shipment {
    @Size(min = 2)
    String to;

    @Builder.Default boolean express = true;
  }
}
