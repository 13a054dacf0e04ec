package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.sealant.Default;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.Job.Scan;
import dev.sealant.jackson.version.Jacksons;
import dev.sealant.jackson.version.ViaDeserializer;
import dev.sealant.jackson.version.ViaSerializer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Beans, builders and custom deserializers inside owned values, and the other way round. */
class ForeignValuesTest {
  static final class Bean {
    public int count;
    public Job job;
    public List<Job> more;
  }

  @JsonDeserialize(using = Money.Reader.class)
  @JsonSerialize(using = Money.Writer.class)
  record Money(long cents) {
    static final class Reader extends ViaDeserializer<String, Money> {
      Reader() {
        super(String.class, text -> new Money(Long.parseLong(text.replace("c", ""))));
      }
    }

    static final class Writer extends ViaSerializer<Money> {
      Writer() {
        super(money -> money.cents() + "c");
      }
    }
  }

  @JsonDeserialize(builder = Built.Builder.class)
  static final class Built {
    public final int size;

    Built(int size) {
      this.size = size;
    }

    static final class Builder {
      private int size;

      public Builder withSize(int value) {
        size = value;
        return this;
      }

      public Built build() {
        return new Built(size);
      }
    }
  }

  record Order(
      @Default("0") int n, Optional<Bean> bean, List<Money> prices, Optional<Built> built) {}

  @JsonDeserialize(using = Batch.Reader.class)
  @JsonSerialize(using = Batch.Writer.class)
  record Batch(List<Job> jobs) {
    static final class Reader extends ViaDeserializer<Job[], Batch> {
      Reader() {
        super(Job[].class, jobs -> new Batch(List.of(jobs)));
      }
    }

    static final class Writer extends ViaSerializer<Batch> {
      Writer() {
        super(Batch::jobs);
      }
    }
  }

  record Shift(Job first, Batch rest) {}

  sealed interface Paid {}

  @JsonDeserialize(using = Cash.Reader.class)
  @JsonSerialize(using = Cash.Writer.class)
  record Cash(int cents) implements Paid {
    static final class Reader extends ViaDeserializer<JsonNode, Cash> {
      Reader() {
        super(JsonNode.class, tree -> new Cash(tree.get("c").intValue()));
      }
    }

    static final class Writer extends ViaSerializer<Cash> {
      Writer() {
        super(cash -> Map.of("c", cash.cents()));
      }
    }
  }

  @Test
  void foreignValuesRoundTripInsideOwnedOnes() {
    String json =
        "{'n':1,'bean':{'count':2,'job':{'type':'scan','dpi':1},'more':[]},'prices':['5c'],'built':{'size':3}}";
    assertThat(check(Order.class, json)).isWrittenAs(json);
  }

  @Test
  void theirFailuresAreIssuesAndReadingGoesOn() {
    assertThat(
            check(
                Order.class,
                "{'bean':{'count':[1,{}],'more':[]},'prices':['5c','xc'],'built':{'sise':3},'n':'1'}"))
        .hasIssues(
            "/bean/count wrong_type",
            "/prices/1 rejected",
            "/built/sise unknown_field",
            "/n wrong_type");
  }

  @Test
  void ownedValueInsideAForeignOneKeepsItsPointer() {
    assertThat(check(Order.class, "{'bean':{'more':[{},{'type':'scan'}]},'prices':[]}"))
        .hasIssues("/bean/more/0/type missing_tag", "/bean/more/1/dpi missing_field");
    assertThat(check(Shift.class, "{'rest':[{}],'first':{}}"))
        .hasIssues("/rest/0/type missing_tag", "/first/type missing_tag");
    assertThat(check(Bean.class, "{'count':'1','job':{'type':'scan'}}"))
        .hasOnlyIssue("/job/dpi", MISSING_FIELD);
    roundTrip(Batch.class, "[{'type':'scan','dpi':1}]", new Batch(List.of(new Scan(1))));
  }

  @Test
  void variantWithItsOwnDeserializerKeepsItsTag() {
    roundTrip(Paid.class, "{'type':'Cash','c':5}", new Cash(5));
    roundTrip(Cash.class, "{'type':'Cash','c':5}", new Cash(5));
  }

  static final class JobReader extends ViaDeserializer<Integer, Job> {
    JobReader() {
      super(Integer.class, Scan::new);
    }
  }

  @Test
  void unionWithARegisteredDeserializerIsLeftToIt() throws Exception {
    ObjectMapper mapper =
        Jacksons.builder()
            .addModule(new SimpleModule().addDeserializer(Job.class, new JobReader()))
            .addModule(SealantModule.builder().exclude(Job.class).build())
            .build();
    assertThat(mapper.readValue("[5]", Job[].class)).containsExactly(new Scan(5));
    assertThat(mapper.readValue("{\"dpi\":5}", Scan.class)).isEqualTo(new Scan(5));
  }
}
