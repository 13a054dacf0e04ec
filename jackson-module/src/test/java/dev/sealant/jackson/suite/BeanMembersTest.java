package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.validate;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A bean's field, getter, setter and parameter need not agree in type or in name. */
class BeanMembersTest {
  public static class Converting {
    private DayOfWeek day = DayOfWeek.MONDAY;
    private Duration timeout = Duration.ofSeconds(5);
    private String lang;
    Optional<@Size(max = 1) String> mark = Optional.empty();

    @Size(max = 6)
    public String getDay() {
      return day.name();
    }

    public void setDay(String name) {
      day = DayOfWeek.valueOf(name);
    }

    @Positive
    public long getTimeout() {
      return timeout.toSeconds();
    }

    public void setTimeout(long seconds) {
      timeout = Duration.ofSeconds(seconds);
    }

    @NotNull
    public String getLang() {
      return lang == null ? "en" : lang;
    }

    public void setLang(String lang) {
      this.lang = lang;
    }

    public void setMark(String mark) {
      this.mark = Optional.ofNullable(mark);
    }
  }

  @Test
  void aRuleIsTriedOnAMemberOfItsOwnType() {
    assertThat(validate(Converting.class, "{}")).isValid();
    assertThat(validate(Converting.class, "{'day':'SATURDAY','timeout':0,'mark':'ab'}"))
        .hasIssues("/day constraint", "/timeout constraint", "/mark constraint");
  }

  public static class Started {
    public String note = "none";
    public String mark;
  }

  @Test
  void aStrictBeanLeavesOutANullOnlyIfItReadsBackAsNull() throws Exception {
    Started cleared = new Started();
    cleared.note = null;
    assertThat(Cases.with(SealantModule.builder().include(Started.class)).write(cleared))
        .isEqualTo("{'note':null}");
  }

  public static class Parsing {
    @NotNull @Past LocalDate born;

    public void setBorn(String text) {
      born = LocalDate.parse(text);
    }
  }

  public static class Renaming {
    @NotBlank String firstName;
    @NotNull Long id;
    final Map<String, @Size(max = 1) String> more = new HashMap<>();

    @JsonCreator
    Renaming(@JsonProperty("first_name") String given) {
      firstName = given;
    }

    @JsonAnySetter
    void put(String key, String value) {
      more.put(key, value);
    }
  }

  @Test
  void aFieldThatIsWorkedOutIsCheckedOnTheResult() {
    assertThat(validate(Parsing.class, "{'born':'1999-01-01'}")).isValid();
    assertThat(validate(Parsing.class, "{'born':'2999-01-01'}")).hasIssues("/born constraint");
    assertThat(validate(Parsing.class, "{}")).hasIssues("/born missing_field");
    assertThat(validate(Renaming.class, "{'first_name':'A'}")).isValid();
    assertThat(validate(Renaming.class, "{'first_name':''}")).hasIssues("/first_name constraint");
    assertThat(validate(Renaming.class, "{'first_name':'A','x':'ab'}"))
        .hasIssues("/more/x constraint");
  }

  @JsonIgnoreProperties(value = "created", allowGetters = true)
  public static class Team {
    public final String name;
    @NotNull public List<Member> members;
    @NotNull public String created;
    String room;

    @JsonCreator
    Team(@JsonProperty("name") @NotBlank String name) {
      this.name = name;
    }

    @Size(max = 2)
    public void setRoom(String room) {
      this.room = room;
    }
  }

  public static class Member {
    @JsonIgnoreProperties("members")
    public List<Team> teams;
  }

  @Test
  void whereJacksonBindsInputsKeepTheirRulesAndIgnoredKeysHaveNone() {
    assertThat(validate(Member.class, "{'teams':[{'name':'a'}]}")).isValid();
    assertThat(validate(Member.class, "{'teams':[{'name':'','room':'123'}]}"))
        .hasIssues("/teams/0/name constraint", "/teams/0/room constraint");
  }

  public static class Limit {
    @Positive public int most;

    @Size(max = 1)
    public String label;

    @JsonCreator
    Limit(@JsonProperty("n") int n) {
      most = n;
      label = String.valueOf(n);
    }
  }

  @Test
  void anInitialValueThatComesFromAnArgumentIsCheckedOnTheResult() {
    assertThat(validate(Limit.class, "{'n':5}")).isValid();
    assertThat(validate(Limit.class, "{'n':50}")).hasIssues("/label constraint");
  }

  public static final class Code {
    @Size(max = 2)
    public final String text;

    public Code(String text) {
      this.text = text;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Code code && code.text.equals(text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public String toString() {
      return text;
    }
  }

  public static class Stock {
    public Map<Code, Integer> counts;
  }

  @Test
  void aKeyThatTheMapperMakesKeepsItsRules() {
    assertThat(validate(Stock.class, "{'counts':{'ab':1}}")).isValid();
    assertThat(validate(Stock.class, "{'counts':{'abc':1}}"))
        .hasIssues("/counts/abc/text constraint");
  }

  public static class Sets {
    public Set<String> words;
    public EnumMap<DayOfWeek, Integer> days;
  }

  @Test
  void theMapperChoosesTheClassOfASetAndWhatAnEnumMapSkips() {
    Setup setup =
        Cases.with(
            mapper -> {
              Jacksons.unknownEnumsAsNull(mapper);
              mapper.addModule(
                  new SimpleModule().addAbstractTypeMapping(Set.class, LinkedHashSet.class));
            });
    Sets read =
        Sealant.validator(setup.mapper(), Sets.class)
            .parse(Cases.json("{'words':['z','b','a'],'days':{'MONDAY':1,'x':2}}"));
    assertThat(read.words).containsExactly("z", "b", "a");
    assertThat(read.days).containsOnlyKeys(DayOfWeek.MONDAY);
  }
}
