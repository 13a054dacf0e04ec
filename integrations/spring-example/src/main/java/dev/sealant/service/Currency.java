package dev.sealant.service;

import dev.sealant.Tag;

/** The currencies that the service takes. */
public enum Currency {
  @Tag("eur")
  EURO,
  @Tag("gbp")
  POUND,
  @Tag("usd")
  DOLLAR
}
