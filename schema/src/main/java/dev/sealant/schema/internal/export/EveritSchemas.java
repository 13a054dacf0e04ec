package dev.sealant.schema.internal.export;

import org.everit.json.schema.Schema;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;

/** The only code that uses everit, so that an application that excludes it never loads it. */
public final class EveritSchemas {
  private EveritSchemas() {}

  /** An export refers to nothing outside itself, so everit has nothing to fetch. */
  public static Schema load(String draft7) {
    return SchemaLoader.load(new JSONObject(draft7));
  }
}
