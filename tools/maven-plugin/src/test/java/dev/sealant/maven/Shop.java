package dev.sealant.maven;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import dev.sealant.Default;
import dev.sealant.Tag;
import dev.sealant.jackson.SealantModule;
import java.util.function.Supplier;
import tools.jackson.databind.json.JsonMapper;

/** An application's model, and every way in which it may offer its mapper. */
@SuppressWarnings("DoNotCallSuggester") // Some of them fail on purpose.
final class Shop {
  sealed interface Job {
    record Print(int pageCount) implements Job {}

    record Scan(int dpi) implements Job {}
  }

  /** The job of an earlier version. */
  sealed interface OldJob {
    record Print(int pageCount) implements OldJob {}
  }

  sealed interface Faulty {
    @Tag("m")
    record Move() implements Faulty {}

    @Tag("m")
    record Merge() implements Faulty {}
  }

  @JsonDeserialize(using = StringDeserializer.class)
  static final class Money {}

  record Fee(Money sum) {}

  record Copies(@Default("2") int count) {}

  static final ObjectMapper FIELD = new Subclass();

  static ObjectMapper method() {
    return FIELD;
  }

  ObjectMapper instanceMethod() {
    return FIELD;
  }

  static JsonMapper jackson3() {
    return JsonMapper.builder()
        .addModule(new dev.sealant.jackson3.SealantModule())
        .propertyNamingStrategy(tools.jackson.databind.PropertyNamingStrategies.SNAKE_CASE)
        .build();
  }

  static ObjectMapper plain() {
    return new ObjectMapper().registerModule(new SealantModule());
  }

  static ObjectMapper discovering() {
    throw new IllegalStateException(ObjectMapper.findModules().size() + " modules found");
  }

  static ObjectMapper nothing() {
    return null;
  }

  static ObjectMapper broken() {
    throw new IllegalStateException("no settings");
  }

  static final class Subclass extends ObjectMapper {
    private static final long serialVersionUID = 1L;

    Subclass() {
      registerModule(new SealantModule());
      setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
    }
  }

  static final class Factory implements Supplier<ObjectMapper> {
    @Override
    public ObjectMapper get() {
      return FIELD;
    }
  }
}
