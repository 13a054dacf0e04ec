package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.jackson.version.Jacksons;
import java.lang.reflect.Type;
import java.util.function.Consumer;

/** Two mappers with the same settings, one with the module and one without. */
record Differential(ObjectMapper stock, Setup sealant) {
  static final Differential PLAIN = of(mapper -> {});

  static Differential of(Consumer<JsonMapper.Builder> settings) {
    JsonMapper.Builder builder = Jacksons.builder();
    settings.accept(builder);
    return new Differential(builder.build(), with(settings));
  }

  static void same(Type type, Object... values) throws Exception {
    PLAIN.agreeOn(type, values);
  }

  /** Asserts that both write each value as equal JSON, and read that as equal values. */
  Differential agreeOn(Type type, Object... values) throws Exception {
    for (Object value : values) {
      String written = stockJson(type, value);
      assertThat(Jacksons.tree(json(sealant.write(type, value))))
          .isEqualTo(Jacksons.tree(json(written)));
      readAlike(type, written);
    }
    return this;
  }

  /** Asserts that both read each document as equal values. */
  Differential readAlike(Type type, String... documents) throws Exception {
    for (String document : documents) {
      assertThat(sealant.check(type, document)).hasValue(stockValue(type, document));
    }
    return this;
  }

  Object stockValue(Type type, String document) throws Exception {
    return stock.readValue(json(document), stock.constructType(type));
  }

  String stockJson(Type type, Object value) {
    return new Setup(stock).write(type, value);
  }
}
