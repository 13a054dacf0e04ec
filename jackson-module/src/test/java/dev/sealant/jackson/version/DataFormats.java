package dev.sealant.jackson.version;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.sealant.jackson.SealantModule;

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
