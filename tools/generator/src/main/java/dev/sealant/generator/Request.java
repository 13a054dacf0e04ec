package dev.sealant.generator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A generator's settings. Each generator has a copy of its own, which it never changes. */
final class Request {
  final Path schema;
  final String packageName;
  final List<Path> schemaFolders = new ArrayList<>();
  final List<String> only = new ArrayList<>();
  final Map<String, String> names = new LinkedHashMap<>();
  final Map<String, String> existingTypes = new LinkedHashMap<>();
  @Nullable String rootName;
  int jacksonVersion = 2;
  int builderWidth = Integer.MAX_VALUE;
  boolean tolerant;
  boolean bigIntegers;
  boolean assertsFormats = true;
  boolean infersTypes;

  Request(Path schema, String packageName) {
    this.schema = schema;
    this.packageName = packageName;
  }

  Request(Request other) {
    this(other.schema, other.packageName);
    schemaFolders.addAll(other.schemaFolders);
    only.addAll(other.only);
    names.putAll(other.names);
    existingTypes.putAll(other.existingTypes);
    rootName = other.rootName;
    jacksonVersion = other.jacksonVersion;
    builderWidth = other.builderWidth;
    tolerant = other.tolerant;
    bigIntegers = other.bigIntegers;
    assertsFormats = other.assertsFormats;
    infersTypes = other.infersTypes;
  }
}
