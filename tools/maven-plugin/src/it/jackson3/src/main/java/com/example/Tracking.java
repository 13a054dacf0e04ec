package com.example;

import com.example.carrier.Scan;

/** Compiles only if the generated sources are part of the build. */
final class Tracking {
  private Tracking() {}

  static String parcelOf(String json) {
    return Json.MAPPER.readValue(json, Scan.class).parcelId();
  }
}
