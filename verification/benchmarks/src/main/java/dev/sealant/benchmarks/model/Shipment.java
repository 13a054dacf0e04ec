package dev.sealant.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;

/** Something that is sent by post, as beans with setters. */
@CompiledJson(discriminator = "type")
@Json(typeProperty = "type")
@Json.SubType(type = Shipment.Letter.class, name = "Letter")
@Json.SubType(type = Shipment.Parcel.class, name = "Parcel")
@SuppressWarnings("NullAway.Init") // Each library sets a bean's fields after it has made it.
public sealed interface Shipment {
  @CompiledJson(name = "Letter")
  final class Letter implements Shipment {
    @NotNull private String id;
    @NotNull private Address to;
    private boolean registered;

    public String getId() {
      return id;
    }

    public void setId(String id) {
      this.id = id;
    }

    public Address getTo() {
      return to;
    }

    public void setTo(Address to) {
      this.to = to;
    }

    public boolean isRegistered() {
      return registered;
    }

    public void setRegistered(boolean registered) {
      this.registered = registered;
    }
  }

  @CompiledJson(name = "Parcel")
  final class Parcel implements Shipment {
    @NotNull private String id;
    @NotNull private Address to;
    @Positive private int grams;
    private List<String> labels;

    public String getId() {
      return id;
    }

    public void setId(String id) {
      this.id = id;
    }

    public Address getTo() {
      return to;
    }

    public void setTo(Address to) {
      this.to = to;
    }

    public int getGrams() {
      return grams;
    }

    public void setGrams(int grams) {
      this.grams = grams;
    }

    public List<String> getLabels() {
      return labels;
    }

    public void setLabels(List<String> labels) {
      this.labels = labels;
    }
  }

  @CompiledJson
  @Json
  final class Address {
    @Size(max = 60)
    private String street;

    @NotNull private String city;
    private int floor;

    public String getStreet() {
      return street;
    }

    public void setStreet(String street) {
      this.street = street;
    }

    public String getCity() {
      return city;
    }

    public void setCity(String city) {
      this.city = city;
    }

    public int getFloor() {
      return floor;
    }

    public void setFloor(int floor) {
      this.floor = floor;
    }
  }
}
