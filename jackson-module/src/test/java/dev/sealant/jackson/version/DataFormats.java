package dev.sealant.jackson.version;

import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.sealant.jackson.SealantModule;

/** Mappers for other formats than JSON, with the module and the suite's defaults. */
public final class DataFormats {
  private DataFormats() {}

  public static ObjectMapper yaml(Module... more) {
    return Jacksons.alike(YAMLMapper.builder())
        .addModules(more)
        .addModule(new SealantModule())
        .build();
  }

  public static ObjectMapper cbor(Module... more) {
    return Jacksons.alike(CBORMapper.builder())
        .addModules(more)
        .addModule(new SealantModule())
        .build();
  }

  public static ObjectMapper xml() {
    return Jacksons.alike(XmlMapper.builder()).addModule(new SealantModule()).build();
  }
}
