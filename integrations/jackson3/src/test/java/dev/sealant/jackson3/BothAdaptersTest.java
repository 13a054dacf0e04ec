package dev.sealant.jackson3;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.JsonValidator;
import dev.sealant.shape.Shape;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

/** An application on its way from Jackson 2 to 3 has both adapters, and one model. */
class BothAdaptersTest {
  sealed interface Job {
    record Print(int pages, Optional<String> tray) implements Job {}

    record Batch(List<Job> jobs) implements Job {}
  }

  private static final Job BATCH = new Job.Batch(List.of(new Job.Print(2, Optional.of("upper"))));

  private final com.fasterxml.jackson.databind.ObjectMapper two =
      new com.fasterxml.jackson.databind.ObjectMapper()
          .registerModule(new dev.sealant.jackson.SealantModule());
  private final ObjectMapper three = JsonMapper.builder().addModule(new SealantModule()).build();

  @Test
  void eachReadsWhatTheOtherWrites() throws Exception {
    assertThat(three.readValue(two.writeValueAsString(BATCH), Job.class)).isEqualTo(BATCH);
    assertThat(two.readValue(three.writeValueAsString(BATCH), Job.class)).isEqualTo(BATCH);
    assertThat(three.writeValueAsString(BATCH)).isEqualTo(two.writeValueAsString(BATCH));
  }

  @Test
  void bothGiveTheSameIssues() {
    JsonValidator<Job> older = dev.sealant.jackson.Sealant.validator(two, Job.class);
    JsonValidator<Job> newer = Sealant.validator(three, Job.class);
    String json =
        """
        {"type": "Batch", "jobs": [
          {"type": "Pirnt"},
          {"pages": "2", "type": "Print"}]}""";

    assertThat(newer.check(json).issues()).hasSize(2).isEqualTo(older.check(json).issues());
  }

  @Test
  void shapeFromOneServesTheOther() throws Exception {
    Shape shape = dev.sealant.jackson.Sealant.validator(two, Job.class).shape();

    assertThat(Sealant.validator(three, shape).parse(two.writeValueAsString(BATCH)))
        .isEqualTo(BATCH);
  }
}
