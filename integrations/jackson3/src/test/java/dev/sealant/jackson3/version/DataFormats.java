package dev.sealant.jackson3.version;

import dev.sealant.jackson3.SealantModule;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Mappers for other formats than JSON, with the module and the suite's defaults. */
public final class DataFormats {
  private DataFormats() {}

  public static ObjectMapper yaml() {
    return Jacksons.alike(YAMLMapper.builder()).addModule(new SealantModule()).build();
  }

  public static ObjectMapper cbor() {
    return Jacksons.alike(CBORMapper.builder()).addModule(new SealantModule()).build();
  }
}
