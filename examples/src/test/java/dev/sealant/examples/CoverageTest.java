package dev.sealant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Unknown;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.examples.catalogue.Document;
import dev.sealant.examples.catalogue.Document.Verdict;
import dev.sealant.examples.catalogue.Example;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Counts what each model leaves untyped, and holds the manual's table to those counts. */
class CoverageTest {
  private int unknownVariants;
  private int valuesInNodes;

  @ParameterizedTest
  @EnumSource
  void theManualGivesTheCounts(Example example) throws Exception {
    List<Document> documents = Reading.documents(example, Verdict.VALID);
    int values = 0;
    for (Document document : documents) {
      values += size(Reading.tree(document.json()));
      count(Reading.read(example, document.json()));
    }

    String row =
        String.format(
            Locale.ROOT,
            "| `%s` | %d | %,d | %,d | %d |",
            example.model().getSimpleName(),
            documents.size(),
            values,
            valuesInNodes,
            unknownVariants);
    assertThat(Files.readAllLines(Corpus.checkout().resolve("docs/examples.md")).contains(row))
        .as("docs/examples.md has the row %s", row)
        .isTrue();
  }

  private void count(Object value) throws ReflectiveOperationException {
    if (value instanceof JsonNode node) {
      valuesInNodes += size(node);
    } else if (value instanceof Optional<?> optional) {
      count(optional.orElse(null));
    } else if (value instanceof Map<?, ?> map) {
      count(map.values());
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) {
        count(item);
      }
    } else if (value instanceof Record) {
      unknownVariants += value.getClass().isAnnotationPresent(Unknown.class) ? 1 : 0;
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        count(component.getAccessor().invoke(value));
      }
    }
  }

  /** Returns the number of objects, arrays and scalars in a tree. */
  private static int size(JsonNode node) {
    int size = 1;
    for (JsonNode child : node) {
      size += size(child);
    }
    return size;
  }
}
