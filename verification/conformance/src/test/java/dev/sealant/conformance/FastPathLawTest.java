package dev.sealant.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.generate.Respeller;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.jackson.InvalidJsonException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The fast paths and the general reader give the same value or the same issues, word for word and
 * place for place. The writers give the same text. {@code -Dsealant.documents} sets the number of
 * documents for each model.
 */
class FastPathLawTest {
  private static final int DOCUMENTS = Integer.getInteger("sealant.documents", 60);

  static List<Model> models() {
    return Model.all();
  }

  @ParameterizedTest
  @MethodSource("models")
  void theFastPathsChangeNothing(Model model) throws IOException {
    Model general = model.with(FastPaths.OFF);
    Model fast = model.with(FastPaths.AT_ONCE);
    JsonValidator<Object> reference = general.validator();
    JsonValidator<Object> scanning = fast.validator();
    Documents documents = new Documents(reference.shape());
    Respeller respeller = new Respeller(documents.random());
    int valid = 0;

    for (int i = 0; i < DOCUMENTS; i++) {
      byte[] sound = respeller.respell(documents.mutated(Math.max(0, i % 5 - 2)));
      byte[] json = i % 5 == 2 ? respeller.damage(sound) : sound;
      String text = new String(json, UTF_8);

      Checked<Object> expected = reference.check(json);
      assertSame(scanning.check(json), expected, text);
      assertThat(scanning.tryParse(json).isPresent()).as(text).isEqualTo(expected.isValid());
      assertSame(throughMapper(fast, json), throughMapper(general, json), text);
      if (i % 2 == 0) {
        assertSame(scanning.check(text), reference.check(text), text);
      } else {
        assertSame(
            scanning.check(new ByteArrayInputStream(json)),
            reference.check(new ByteArrayInputStream(json)),
            text);
      }
      if (expected.isValid() && model.roundTrips()) {
        assertThat(fast.write(expected.orPanic())).isEqualTo(general.write(expected.orPanic()));
      }
      valid += expected.isValid() ? 1 : 0;
    }
    assertThat(valid).as("valid documents").isStrictlyBetween(0, DOCUMENTS);
  }

  /** For text that is no JSON, the value is the class of the parser's exception. */
  private static Checked<Object> throughMapper(Model model, byte[] json) {
    try {
      Object value = model.mapper().readValue(json, model.mapper().constructType(model.type()));
      return new Checked.Valid<>(value == null ? "null" : value);
    } catch (InvalidJsonException e) {
      return new Checked.Invalid<>(e.issues());
    } catch (Exception e) {
      return new Checked.Valid<>(e.getClass());
    }
  }

  private static void assertSame(Checked<Object> actual, Checked<Object> expected, String text) {
    assertThat(actual.issues()).as(text).isEqualTo(expected.issues());
    if (expected.isValid()) {
      RoundTripTest.assertSame(actual.orPanic(), expected.orPanic(), text);
    }
  }
}
