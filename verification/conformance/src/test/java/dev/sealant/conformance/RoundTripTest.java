package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.generate.JavaValues;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.conformance.zoo.Values;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Law 1: reading what was written gives an equal value, under whatever type it was written. */
class RoundTripTest {
  private static final int DOCUMENTS = Integer.getInteger("sealant.documents", 100);

  record Box<T>(T content) {}

  static Stream<Model> models() {
    return Model.all().stream().filter(Model::roundTrips);
  }

  @ParameterizedTest
  @MethodSource("models")
  void whatIsWrittenIsReadBackEqual(Model model) throws IOException {
    JsonValidator<Object> reader = model.validator();
    List<Object> values =
        new Documents(reader.shape())
            .texts(DOCUMENTS).stream().map(reader::tryParse).flatMap(Optional::stream).toList();
    assertThat(values).isNotEmpty();
    for (Object value : values) {
      for (String written : writings(model, value)) {
        Checked<Object> back = reader.check(written);
        assertThat(back.issues()).as(written).isEmpty();
        assertSame(back.orPanic(), value, written);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aValueMadeInJavaIsReadBackEqual(Model model) throws IOException {
    JsonValidator<Object> reader = model.validator();
    JavaValues values = model.javaValues();

    int refused = 0;
    for (int i = 0; i < DOCUMENTS / 2; i++) {
      Object value = values.next();
      String written;
      try {
        written = model.write(value);
      } catch (JsonMappingException e) {
        // A component or an extra key that contradicts the tag has no JSON.
        assertThat(e.getOriginalMessage())
            .startsWith("Cannot write /")
            .containsIgnoringCase("/type: ");
        refused++;
        continue;
      }
      Checked<Object> back = reader.check(written);
      assertThat(back.issues()).as(written).isEmpty();
      assertSame(back.orPanic(), value, written);
    }
    assertThat(refused).isLessThan(DOCUMENTS / 2 * 2 / 3);
  }

  /** The value's JSON under its declared type, its own class and erased types. */
  private static Set<String> writings(Model model, Object value) throws IOException {
    ObjectMapper mapper = model.mapper();
    return new LinkedHashSet<>(
        List.of(
            model.write(value),
            mapper.writeValueAsString(value),
            mapper.writerFor(Object.class).writeValueAsString(value),
            inside(mapper.writeValueAsString(List.of(value)), "["),
            inside(mapper.writeValueAsString(Map.of("k", value)), ":"),
            inside(mapper.writeValueAsString(new Box<>(value)), ":")));
  }

  private static String inside(String container, String opening) {
    return container.substring(container.indexOf(opening) + 1, container.length() - 1);
  }

  /** A record's own equals compares arrays by identity. */
  static void assertSame(Object actual, Object expected, String context) {
    if (!actual.equals(expected)) {
      assertThat(actual)
          .as(context)
          .usingRecursiveComparison()
          .withStrictTypeChecking()
          .withEqualsForType(JsonNode::equals, JsonNode.class)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void writingANonFiniteNumberFails(double number) {
    ObjectMapper mapper = Model.of(Values.Scalars.class).mapper();
    for (Object value :
        List.of(
            new Values.Scalars.Real(0, number, BigDecimal.ONE),
            new Values.Scalars.Real((float) number, 0, BigDecimal.ONE),
            new Values.Containers.Arrayed(new int[0], new double[][] {{number}}, new String[0]),
            new Values.Containers.Positional(
                new Values.Containers.Point(0, 0, Optional.of(number))))) {
      assertThatThrownBy(() -> mapper.writeValueAsString(value))
          .isInstanceOf(JsonMappingException.class)
          .hasMessageContaining("JSON has no " + number);
    }
  }
}
