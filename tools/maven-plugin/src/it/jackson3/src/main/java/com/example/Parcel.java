package com.example;

public sealed interface Parcel {
  record Letter(int weightInGrams) implements Parcel {}

  record Crate(Link tracking) implements Parcel {}

  /** A class that only the mapper knows how to bind. */
  final class Link {
    private final String address;

    public Link(String address) {
      this.address = address;
    }

    @com.fasterxml.jackson.annotation.JsonValue
    public String address() {
      return address;
    }
  }
}
