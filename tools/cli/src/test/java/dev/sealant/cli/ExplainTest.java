package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
  @TempDir Path folder;

  @Test
  void listsEachTypeWithItsBindingAndWhatIsNotEnforced() throws IOException {
    Run.write(
        folder,
        "Order.java",
        """
        import com.fasterxml.jackson.annotation.*;
        record Order(Customer customer, Node route) {}
        class Customer { public String name; }
        @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
        class Node { @dev.sealant.Default("1") public int hops; }
        """);
    Run run = Run.in(folder, "explain", "~/Order.java");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .isEqualToNormalizingNewlines(
            """
            Order     strict   it is included, or holds a type or annotation of the module's
            Customer  lenient  it is a bean
            Node      Jackson  it has @JsonIdentityInfo
              not enforced: @Default on Node.hops, because Jackson reads Node here.
            """);
    assertThat(Run.in(folder, "schema", "~/Order.java").out())
        .contains("Not enforced: @Default on Node.hops");
  }

  @Test
  void aSchemaFileIsAWrongCall() throws IOException {
    Run.write(folder, "order.json", "{}");
    Run run = Run.in(folder, "explain", "~/order.json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("is a schema");
  }
}
