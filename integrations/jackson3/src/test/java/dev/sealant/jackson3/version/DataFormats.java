package dev.sealant.jackson3.version;

import dev.sealant.jackson3.SealantModule;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.xml.XmlMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Mappers for other formats than JSON, with the module and the suite's defaults. */
public final class DataFormats {
  private DataFormats() {}

  public static ObjectMapper yaml(JacksonModule... more) {
    return Jacksons.alike(YAMLMapper.builder())
        .addModules(more)
        .addModule(new SealantModule())
        .build();
  }

  public static ObjectMapper cbor(JacksonModule... more) {
    return Jacksons.alike(CBORMapper.builder())
        .addModules(more)
        .addModule(new SealantModule())
        .build();
  }

  public static ObjectMapper xml() {
    return Jacksons.alike(XmlMapper.builder()).addModule(new SealantModule()).build();
  }
}
