package dev.sealant.schema.internal.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.Definition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DefinitionNamesTest {
  private static Definition of(String name, String id, Class<?> type) {
    return new Definition(name, id, type, Doc.NONE, BooleanForm::new);
  }

  private static List<String> names(Definition... definitions) {
    List<Definition> reversed = new ArrayList<>(List.of(definitions));
    Collections.reverse(reversed);
    List<String> names =
        Stream.of(definitions).map(DefinitionNames.of(List.of(definitions))::nameOf).toList();
    assertThat(Stream.of(definitions).map(DefinitionNames.of(reversed)::nameOf)).isEqualTo(names);
    return names;
  }

  @Test
  void clashingNamesTakeTheirPackages() {
    assertThat(
            names(
                of("Date", "a", java.util.Date.class),
                of("Date", "b", java.sql.Date.class),
                of("Job", "c", null)))
        .containsExactly("UtilDate", "SqlDate", "Job");
  }

  @Test
  void aQualifiedNameNeverDisplacesADeclaredOne() {
    assertThat(
            names(
                of("Date", "a", java.util.Date.class),
                of("Date", "b", java.sql.Date.class),
                of("SqlDate", "c", null)))
        .containsExactly("UtilDate", "JavaSqlDate", "SqlDate");
  }

  @Test
  void oneClassWithTwoFormsTakesChecksums() {
    assertThat(names(of("List<Item>", "a", List.class), of("List<Item>", "b", List.class)))
        .containsExactly("List_Item_e8b7be43", "List_Item_71beeff9");
  }

  @Test
  void namesAreAsciiAndDifferInMoreThanCase() {
    assertThat(names(of("Café[]", "a", null), of("2 fa/x", "b", null), of("注", "c", null)))
        .containsExactly("CafeArray", "_2_fa_x", "U6ce8");
    assertThat(names(of("Url", "a", null), of("URL", "b", null)))
        .containsExactly("Url_e8b7be43", "URL_71beeff9");
  }
}
