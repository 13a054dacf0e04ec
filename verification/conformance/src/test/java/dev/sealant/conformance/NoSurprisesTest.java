package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.generate.Mutator;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.internal.json.Json;
import jakarta.validation.constraints.Size;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Law 5: a type that Sealant doesn't own behaves as it does without the module. */
class NoSurprisesTest {
  private static final int DOCUMENTS = 3 * Integer.getInteger("sealant.documents", 100);
  private static final ObjectMapper STOCK = new ObjectMapper();
  private static final ObjectMapper SEALED =
      JsonMapper.builder()
          .addModule(SealantModule.builder().exclude(Excluded.class).build())
          .build();

  record Plain(int id, @Size(max = 2) String name, List<Double> marks, Plain next) {}

  static class Bean {
    public long id;

    @JsonAlias("title")
    public String name;

    public Map<Integer, boolean[]> marks;
    public Date next;
  }

  static final class Created {
    public final int id;

    @JsonCreator
    Created(@JsonProperty(value = "id", required = true) int id) {
      this.id = id;
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
  interface NotSealed {}

  record Circle(int id) implements NotSealed {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Square.class, name = "square"))
  sealed interface Excluded {}

  record Square(int id) implements Excluded {}

  record Case(Class<?> type, String seed) {}

  static List<Case> cases() {
    return List.of(
        new Case(Plain.class, "{'id':1,'name':'abc','marks':[1.5],'next':{'id':2}}"),
        new Case(Plain[].class, "[{'id':1},{'name':'b'}]"),
        new Case(Bean.class, "{'id':1,'title':'a','marks':{'3':[true]},'next':1000}"),
        new Case(Created.class, "{'id':1}"),
        new Case(NotSealed.class, "{'id':1,'type':'circle'}"),
        new Case(Excluded.class, "{'id':1,'type':'square'}"),
        new Case(Map.class, "{'id':[1,2.5,{'name':null}]}"),
        new Case(JsonNode.class, "{'id':[1,2.5,{'name':null}]}"),
        new Case(int[].class, "[1,2]"),
        new Case(String.class, "'a'"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void readingAndWritingAreTheSameWithAndWithoutTheModule(Case given) {
    Mutator mutator =
        new Mutator(
            List.of("id", "name", "title", "marks", "next", "type"),
            List.of("circle", "square"),
            new Random(Documents.SEED));
    String seed = given.seed().replace('\'', '"');
    assertThat(outcome(STOCK, given.type(), seed)).startsWith("read");
    for (int i = 0; i < DOCUMENTS; i++) {
      Object document = Json.parse(seed);
      for (int changes = i % 3; changes > 0; changes--) {
        document = mutator.mutate(document);
      }
      String json = Json.compact(document);
      assertThat(outcome(SEALED, given.type(), json))
          .as(json)
          .isEqualTo(outcome(STOCK, given.type(), json));
    }
  }

  private static String outcome(ObjectMapper mapper, Class<?> type, String json) {
    try {
      Object value = mapper.readValue(json, type);
      return "read " + (value == null ? null : value.getClass()) + mapper.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      return e.getClass() + e.getMessage();
    }
  }
}
