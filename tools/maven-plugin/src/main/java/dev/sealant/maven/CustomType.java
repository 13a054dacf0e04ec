package dev.sealant.maven;

import dev.sealant.maven.internal.bridge.BuildProblem;
import dev.sealant.maven.internal.bridge.Description;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a class that the mapper binds itself, such as one with a custom deserializer.
 *
 * <pre>{@code
 * <customType>
 *   <type>com.example.Money</type>
 *   <schema>{"type": "string"}</schema>
 *   <typeScript>string</typeScript>
 * </customType>
 * }</pre>
 */
public final class CustomType {
  @Nullable String type;
  @Nullable String schema;
  @Nullable String typeScript;

  Description description() {
    if (type == null || (schema == null && typeScript == null)) {
      throw new BuildProblem("Each <customType> needs a <type>, and a <schema> or <typeScript>.");
    }
    return new Description(type, schema, typeScript);
  }
}
