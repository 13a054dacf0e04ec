package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.DUPLICATE_FIELD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.version.Jacksons;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;

/**
 * A mapper, and the way to run one case through text, bytes, trees and several key orders.
 *
 * @param fast the same mapper, but with its fast paths made at first use
 */
record Setup(ObjectMapper mapper, ObjectMapper fast) {
  /** Enough for readers and writers to turn from reflection to method handles. */
  private static final int REPEATS = 40;

  Setup(ObjectMapper mapper) {
    this(mapper, mapper);
  }

  Outcome check(TypeReference<?> type, String json) {
    return check(type.getType(), json);
  }

  /** Asserts that all the ways in agree, and returns what the text gave. */
  Outcome check(Type type, String json) {
    Outcome outcome = validate(type, json);
    String text = Cases.json(json);
    for (String each : new Document(text).otherOrders()) {
      agree("the mapper on " + each, outcome.checked(), throughMapper(mapper, type, each), false);
    }
    agree("the mapper", outcome.checked(), throughMapper(mapper, type, text), true);
    agree("generated loops", outcome.checked(), throughMapper(fast, type, text), true);
    return outcome;
  }

  /** The same by a validator alone, for a root that the mapper leaves to Jackson. */
  Outcome validate(Type type, String json) {
    String text = Cases.json(json);
    JsonValidator<Object> validator = Sealant.validator(mapper, type);
    Checked<Object> first = validator.check(text);
    Document document = new Document(text);
    for (String each : document.otherOrders()) {
      agree(each, first, validator.check(each), false);
    }
    agree("bytes", first, validator.check(text.getBytes(UTF_8)), true);
    agree("a stream", first, validator.check(new ByteArrayInputStream(text.getBytes(UTF_8))), true);

    if (!document.repeatsKey()) {
      agree("a tree", first, validator.checkTree(Jacksons.tree(text)), true);
    }
    assertThat(validator.accepts(text)).as("accepts").isEqualTo(first.isValid());
    for (int i = 0; i < REPEATS; i++) {
      assertThat(validator.tryParse(text).isPresent()).as("tryParse").isEqualTo(first.isValid());
    }
    agree("a warm reader", first, validator.check(text), true);
    JsonValidator<Object> scanning = Sealant.validator(fast, type);
    agree("the scanner", first, scanning.check(text), true);

    for (String each : document.otherOrders()) {
      agree("the scanner on " + each, first, scanning.check(each), false);
    }
    return new Outcome(first, this, type);
  }

  /** Asserts that the JSON reads as the value, and is written back letter for letter. */
  void roundTrip(Type type, String json, Object value) {
    assertThat(check(type, json)).hasValue(value).isWrittenAs(json);
  }

  /** The value as JSON, with single quotes. */
  String write(Object value) throws Exception {
    return mapper.writeValueAsString(value).replace('"', '\'');
  }

  /** The value as JSON under a static type, with single quotes. Cold and warm writers agree. */
  String write(Type type, Object value) {
    ObjectWriter writer = mapper.writerFor(mapper.constructType(type));
    try {
      String first = writer.writeValueAsString(value);
      for (int i = 0; i < REPEATS; i++) {
        assertThat(new String(writer.writeValueAsBytes(value), UTF_8)).isEqualTo(first);
      }
      assertThat(fast.writerFor(fast.constructType(type)).writeValueAsString(value))
          .isEqualTo(first);
      return first.replace('"', '\'');
    } catch (Exception e) {
      throw new AssertionError("Cannot write " + value + ": " + e, e);
    }
  }

  private static Checked<Object> throughMapper(ObjectMapper mapper, Type type, String text) {
    try {
      return new Checked.Valid<>(mapper.readValue(text, mapper.constructType(type)));
    } catch (InvalidJsonException e) {
      return new Checked.Invalid<>(e.issues());
    } catch (Exception e) {
      throw new AssertionError("The mapper gave no issues for " + text + ": " + e, e);
    }
  }

  private static void agree(
      String way, Checked<Object> first, Checked<Object> other, boolean sameOrder) {
    List<String> expected = faults(first, sameOrder);
    assertThat(faults(other, sameOrder)).as(way).isEqualTo(expected);
    if (first.isValid()) {
      OutcomeAssert.assertSame(way, other.orPanic(), first.orPanic());
    }
  }

  /** A duplicate is reported at the later key, so its pointer moves with the order. */
  private static List<String> faults(Checked<Object> checked, boolean sameOrder) {
    Stream<String> faults =
        checked.issues().stream()
            .map(
                issue ->
                    issue.code()
                        + (sameOrder || issue.code() != DUPLICATE_FIELD
                            ? " " + issue.pointer()
                            : ""));
    return (sameOrder ? faults : faults.sorted()).toList();
  }
}
