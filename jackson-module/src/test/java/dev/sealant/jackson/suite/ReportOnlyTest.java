package dev.sealant.jackson.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.sealant.Issue;
import dev.sealant.KeySet;
import dev.sealant.OneOf;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import dev.sealant.jackson.version.ViaDeserializer;
import jakarta.validation.constraints.Positive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportOnlyTest {
  enum Colour {
    RED,
    BLUE
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Dog.class, name = "dog"),
    @JsonSubTypes.Type(value = Cat.class, name = "cat")
  })
  sealed interface Pet {}

  record Dog(@Positive int age, Colour colour) implements Pet {}

  record Cat(String name) implements Pet {}

  record Home(
      List<Pet> pets, @OneOf("towns") String town, Map<String, Colour> rooms, double area) {}

  record Collar(Colour colour) {}

  static final class CollarReader extends ViaDeserializer<Colour, Collar> {
    CollarReader() {
      super(Colour.class, Collar::new);
    }
  }

  record Walk(Pet pet, @JsonDeserialize(using = CollarReader.class) Collar collar) {}

  static final class Estate {
    public List<Pet> pets;
  }

  sealed interface Reply {
    record Done(int id) implements Reply {}
  }

  @Tagged
  sealed interface Job {
    @Tag("print")
    record Print(int pages) implements Job {}
  }

  record Queue(Job job, int priority) {}

  private final List<Class<?>> types = new ArrayList<>();
  private final List<Issue> heard = new ArrayList<>();
  private final ObjectMapper stock = Jacksons.builder().build();
  private final ObjectMapper enforcing =
      Jacksons.builder()
          .addModule(SealantModule.builder().keySet("towns", KeySet.of("oslo")).build())
          .build();
  private final ObjectMapper reporting =
      Jacksons.builder()
          .addModule(
              SealantModule.builder()
                  .keySet("towns", KeySet.of("oslo"))
                  .reportOnly(
                      (type, issues) -> {
                        types.add(type);
                        heard.addAll(issues);
                      })
                  .build())
          .build();

  private static Object outcome(ObjectMapper mapper, String json, Class<?> type) {
    try {
      return mapper.writeValueAsString(mapper.readValue(json, type));
    } catch (Exception e) {
      return e.getClass() + ": " + e.getMessage();
    }
  }

  private List<Issue> refusals(String json, Class<?> type) {
    try {
      enforcing.readValue(json, type);
      return List.of();
    } catch (Exception e) {
      return e instanceof InvalidJsonException invalid ? invalid.issues() : List.of();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'pets':[{'kind':'dog','age':1,'colour':'RED'}],'town':'oslo','rooms':{},'area':0.1}",
        "{'pets':[{'age':'-1','colour':0,'kind':'dog'},null],'town':'rome','area':'2'}",
        "{'pets':[{'kind':'cat','name':5,'name':'b'}],'town':null,'rooms':{'a':' RED'},'area':1}",
        "{'pets':[{'kind':'fish'},{'kind':'cat'}],'town':'rome','rooms':{},'area':1}",
        "{'pets':[{'kind':'dog','age':1,'colour':'PINK','x':[{}]}],'area':1}",
        "{'pets':[{'kind':'cat','name':'a'}],'town' 'oslo'}",
        "{'pets':[{'kind':'cat'",
        "[]",
        "7"
      })
  void jacksonsOutcomeStandsAndTheListenerGetsWhatTheModuleWouldRaise(String singleQuoted) {
    String json = Cases.json(singleQuoted);

    assertThat(outcome(reporting, json, Home.class)).isEqualTo(outcome(stock, json, Home.class));
    assertThat(heard).isEqualTo(refusals(json, Home.class));
    assertThat(types).isEqualTo(heard.isEmpty() ? List.of() : List.of(Home.class));
  }

  @Test
  void valuesInABeanAreReportedWithPointersFromTheDocument() throws Exception {
    Estate estate =
        reporting.readValue(
            Cases.json("{'pets':[{'kind':'cat','name':'a'},{'kind':'cat'}]}"), Estate.class);

    assertThat(estate.pets).containsExactly(new Cat("a"), new Cat(null));
    assertThat(heard).extracting(Issue::pointer).containsExactly("/pets/1/name");
    assertThat(types).containsExactly(Pet.class);
  }

  @Test
  void valueUnderACustomDeserializerIsReportedOnce() throws Exception {
    Walk walk =
        reporting.readValue(Cases.json("{'pet':{'kind':'cat','name':'a'},'collar':1}"), Walk.class);

    assertThat(walk.collar()).isEqualTo(new Collar(Colour.BLUE));
    assertThat(heard).extracting(Issue::pointer).containsExactly("/collar");
  }

  @Test
  void eachValueOfASequenceIsReadToItsEndAndNoFurther() throws Exception {
    assertThat(reporting.readerFor(Colour.class).readValues("0 \"RED\" 1").readAll())
        .containsExactly(Colour.RED, Colour.RED, Colour.BLUE);
    assertThat(heard).hasSize(2);
  }

  @Test
  void sealedTypeWithNoAnnotationIsWrittenAsBefore() throws Exception {
    assertThat(reporting.writeValueAsString(new Reply.Done(1))).isEqualTo("{\"id\":1}");
    assertThat(reporting.readValue(Cases.json("{'type':'Done','id':1}"), Reply.class))
        .isEqualTo(new Reply.Done(1));
  }

  @Test
  void whatJacksonCannotReadAloneIsStillTheModules() throws Exception {
    Queue queue =
        reporting.readValue(
            Cases.json("{'job':{'type':'print','pages':2},'priority':'1'}"), Queue.class);

    assertThat(reporting.writeValueAsString(queue))
        .isEqualTo(Cases.json("{'job':{'type':'print','pages':2},'priority':1}"));
    assertThat(heard).extracting(Issue::pointer).containsExactly("/priority");
    assertThatThrownBy(() -> reporting.readValue(Cases.json("{'type':'pirnt'}"), Job.class))
        .isInstanceOf(InvalidJsonException.class);
  }

  @Test
  void validatorStillRefusesAndTellsNoListener() {
    assertThat(
            Sealant.validator(reporting, Walk.class)
                .check(Cases.json("{'pet':{'kind':'cat'},'collar':1}"))
                .issues())
        .extracting(Issue::pointer)
        .containsExactly("/pet/name", "/collar");
    assertThat(heard).isEmpty();
  }

  @Test
  void faultyDeclarationFailingListenerAndLargeValueChangeNoOutcome() throws Exception {
    String json = Cases.json("{'pets':[],'town':'rome','area':1}");
    Home home = new Home(List.of(), "rome", null, 1);
    for (SealantModule module :
        List.of(
            SealantModule.builder().reportOnly((type, issues) -> heard.addAll(issues)).build(),
            SealantModule.builder()
                .keySet("towns", KeySet.of("oslo"))
                .reportOnly(
                    (type, issues) -> {
                      throw new IllegalStateException("full");
                    })
                .build(),
            SealantModule.builder()
                .keySet("towns", KeySet.of("oslo"))
                .maxBufferedBytes(100)
                .reportOnly((type, issues) -> heard.addAll(issues))
                .build())) {
      assertThat(Jacksons.builder().addModule(module).build().readValue(json, Home.class))
          .isEqualTo(home);
    }
    assertThat(heard).isEmpty();
  }
}
