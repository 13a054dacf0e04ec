package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.internal.report.Pointers;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Law 3: the order of keys changes neither the value nor the issues, nor whose line each has. */
class KeyOrderTest {
  private static final int DOCUMENTS = Integer.getInteger("sealant.documents", 100);

  static List<Model> models() {
    return Model.all();
  }

  @ParameterizedTest
  @MethodSource("models")
  void anyOrderOfKeysGivesTheSameOutcome(Model model) {
    JsonValidator<Object> reader = model.validator();
    Documents documents = new Documents(reader.shape());
    List<Consumer<List<String>>> orders =
        List.of(
            Collections::reverse,
            Collections::sort,
            keys -> Collections.shuffle(keys, documents.random()));
    for (int i = 0; i < DOCUMENTS; i++) {
      Object document = documents.mutated(i % 4);
      Lines first = new Lines(document, keys -> {});
      Checked<Object> expected = reader.check(first.text());
      for (Consumer<List<String>> order : orders) {
        Lines other = new Lines(document, order);
        Checked<Object> actual = reader.check(other.text());
        String context = (first.text() + " and " + other.text()).replace("\n", "");
        assertThat(actual.isValid()).as(context).isEqualTo(expected.isValid());
        assertThat(other.linesOfValues(actual.issues())).as(context).isSorted();
        if (actual.isValid()) {
          RoundTripTest.assertSame(actual.orPanic(), expected.orPanic(), context);
        } else if (expected.issues().stream().noneMatch(KeyOrderTest::isAtTheLaterKey)
            && !(model.foldsCase() && first.hasKeyInTwoCases())) {
          assertThat(other.describe(actual.issues()))
              .as(context)
              .containsExactlyInAnyOrderElementsOf(first.describe(expected.issues()));
        }
      }
    }
  }

  private static boolean isAtTheLaterKey(Issue issue) {
    return issue.code() == Issue.Code.DUPLICATE_FIELD && issue.message().contains("key");
  }

  /** A document with each value at the start of a line of its own. */
  private static final class Lines {
    private final StringBuilder text = new StringBuilder();
    private final List<String> pointers = new ArrayList<>();
    private final Consumer<List<String>> order;

    Lines(Object document, Consumer<List<String>> order) {
      this.order = order;
      write("", document);
    }

    String text() {
      return text.toString();
    }

    boolean hasKeyInTwoCases() {
      return pointers.stream().map(each -> each.toLowerCase(Locale.ROOT)).distinct().count()
          < pointers.size();
    }

    /** What is missing has its container's line, and is reported when the container ends. */
    List<Integer> linesOfValues(List<Issue> issues) {
      return issues.stream()
          .filter(issue -> pointers.contains(issue.pointer()))
          .map(Issue::line)
          .toList();
    }

    /** Each issue with the value on whose line it is. That is its own value, if it has one. */
    List<String> describe(List<Issue> issues) {
      List<String> described = new ArrayList<>();
      for (Issue issue : issues) {
        String owner = pointers.get(issue.line() - 1);
        if (!issue.code().toString().startsWith("missing_") || pointers.contains(issue.pointer())) {
          assertThat(owner).as("the line of %s in %s", issue, text).isEqualTo(issue.pointer());
        }
        described.add(
            issue.code()
                + " at "
                + issue.pointer()
                + ", on the line of "
                + owner
                + ": "
                + issue.message());
      }
      return described;
    }

    private void write(String pointer, Object value) {
      pointers.add(pointer);
      if (value instanceof Map<?, ?> members) {
        List<String> keys = new ArrayList<>(Json.asObject(value).keySet());
        order.accept(keys);
        text.append('{');
        for (String key : keys) {
          text.append(key.equals(keys.get(0)) ? "\n" : ",\n").append(Json.quoted(key)).append(':');
          write(pointer + Pointers.step(key), members.get(key));
        }
        text.append('}');
      } else if (value instanceof List<?> elements) {
        text.append('[');
        for (int i = 0; i < elements.size(); i++) {
          text.append(i == 0 ? "\n" : ",\n");
          write(pointer + "/" + i, elements.get(i));
        }
        text.append(']');
      } else {
        text.append(Json.compact(value));
      }
    }
  }
}
