package dev.sealant.jackson.suite.included;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import jakarta.validation.constraints.Positive;
import java.time.Instant;

/** A bean, an open hierarchy and a builder, in a package of their own. */
public class Included {
  public int size;
  public String note;
  public Instant at;
  public Shape shape;
  public Built built;

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "is")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Dot.class, name = "dot"),
    @JsonSubTypes.Type(value = Ring.class, name = "ring")
  })
  public interface Shape {}

  public static class Dot implements Shape {
    @Positive public int r;
  }

  public static class Ring extends Dot {
    public int hole;
  }

  @JsonDeserialize(builder = Built.Builder.class)
  public static final class Built {
    public final int n;

    private Built(int n) {
      this.n = n;
    }

    public static final class Builder {
      private int n;

      public Builder withN(int value) {
        n = value;
        return this;
      }

      public Built build() {
        return new Built(n);
      }
    }
  }
}
