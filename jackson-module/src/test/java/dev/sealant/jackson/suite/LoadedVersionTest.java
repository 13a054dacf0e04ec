package dev.sealant.jackson.suite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import dev.sealant.jackson.SealantModule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The build swaps jars between runs of the suite. This proves that the swap took. */
class LoadedVersionTest {
  @Test
  void everyPartOfJacksonHasTheVersionThatThisRunIsFor() {
    List<Version> loaded =
        List.of(
            new ObjectMapper().version(),
            com.fasterxml.jackson.core.json.PackageVersion.VERSION,
            new YAMLFactory().version(),
            new CBORFactory().version());

    assertThat(loaded)
        .extracting(Version::toString)
        .containsOnly(System.getProperty("sealant.jackson.version"));
  }

  @Test
  void theModuleReportsTheVersionOfItsArtifact() {
    assertThat(new SealantModule().version()).hasToString(System.getProperty("sealant.version"));
  }
}
