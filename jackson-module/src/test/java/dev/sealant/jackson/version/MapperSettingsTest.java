package dev.sealant.jackson.version;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Settings that only Jackson 2 spells in this way, with and without the module. */
class MapperSettingsTest {
  sealed interface Event {}

  record Seen(Instant at) implements Event {}

  @JsonFilter("safe")
  record Login(String user, String password) implements Event {}

  record Counted(int n) implements Event {}

  record Log(Event event, List<Event> more) {}

  private static ObjectMapper withModule(ObjectMapper stock) {
    return stock.copy().registerModule(new SealantModule());
  }

  @Test
  void timeIsWrittenAsTextThoughTheMapperAsksForTimestamps() throws Exception {
    ObjectMapper stock = Jacksons.builder().addModule(new JavaTimeModule()).build();
    assertThat(stock.writeValueAsString(new Seen(Instant.ofEpochSecond(5))))
        .isEqualTo("{\"at\":5.000000000}");
    assertThat(withModule(stock).writeValueAsString(new Seen(Instant.ofEpochSecond(5))))
        .isEqualTo("{\"type\":\"Seen\",\"at\":\"1970-01-01T00:00:05Z\"}");
  }

  @Test
  void filterRemovesComponentsButNeverTheTag() throws Exception {
    ObjectMapper stock =
        Jacksons.builder()
            .filterProvider(
                new SimpleFilterProvider()
                    .addFilter("safe", SimpleBeanPropertyFilter.filterOutAllExcept("user")))
            .build();
    assertThat(withModule(stock).writeValueAsString(new Login("ann", "secret")))
        .isEqualTo("{\"type\":\"Login\",\"user\":\"ann\"}");
  }

  static class Account {
    @JsonView(Login.class)
    public boolean admin;
  }

  @Test
  void aValidatorReadsInTheMappersOwnView() {
    ObjectMapper mapper = withModule(Jacksons.builder().build());
    mapper.setConfig(mapper.getDeserializationConfig().withView(Seen.class));
    assertThat(Sealant.validator(mapper, Account.class).parse("{\"admin\":true}").admin).isFalse();
  }

  @Test
  void defaultTypingKeepsItsWireFormat() throws Exception {
    ObjectMapper stock =
        Jacksons.builder()
            .activateDefaultTyping(
                BasicPolymorphicTypeValidator.builder()
                    .allowIfSubType(Event.class)
                    .allowIfSubType(ArrayList.class)
                    .build())
            .build();
    Log log = new Log(new Counted(1), new ArrayList<>(List.of(new Counted(2))));
    String json = stock.writeValueAsString(log);
    assertThat(withModule(stock).writeValueAsString(log)).isEqualTo(json);
    assertThat(withModule(stock).readValue(json, Log.class)).isEqualTo(log);
  }
}
