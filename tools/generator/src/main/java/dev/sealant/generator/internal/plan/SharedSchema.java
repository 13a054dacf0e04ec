package dev.sealant.generator.internal.plan;

import java.util.LinkedHashMap;
import java.util.Map;

/** A schema that checks refer to by name. It is filled in after it is made, so it may recur. */
public final class SharedSchema {
  public final String nameHint;
  public final String place;
  public final Map<String, Object> keywords = new LinkedHashMap<>();
  public String name = "";

  public SharedSchema(String nameHint, String place) {
    this.nameHint = nameHint;
    this.place = place;
  }
}
