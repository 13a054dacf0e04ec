package dev.sealant.conformance.zoo;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.sealant.Default;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The same variants under each layout, with aliases, recursion and a unit among them. */
public final class Layouts {
  private Layouts() {}

  @Tagged(naming = Naming.SNAKE_CASE)
  public sealed interface Internal {
    record Stop() implements Internal {}

    @Tag(value = "move", aliases = "go")
    record Move(int x, Optional<String> note) implements Internal {}

    record Both(Internal first, List<Internal> rest) implements Internal {}

    sealed interface Group extends Internal {}

    record Turn(@Default("90") short degrees) implements Group {}

    record Wait(@Nullable Long millis) implements Group {}
  }

  @Tagged(layout = Layout.ADJACENT, key = "t", content = "c")
  public sealed interface Adjacent {
    record Stop() implements Adjacent {}

    @Tag(aliases = "Go")
    record Move(int x, Optional<String> note) implements Adjacent {}

    record Say(@JsonValue String text) implements Adjacent {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Both(Adjacent first, List<Adjacent> rest) implements Adjacent {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  public sealed interface External {
    @Tag(aliases = "Halt")
    record Stop() implements External {}

    @Tag(aliases = "Go")
    record Move(int x, Optional<String> note) implements External {}

    record Say(@JsonValue String text) implements External {}

    record Both(External first, List<External> rest) implements External {}
  }

  @Tagged(layout = Layout.TUPLE)
  public sealed interface Tuple {
    record Stop() implements Tuple {}

    @Tag(aliases = "Go")
    record Move(int x, Optional<String> note, @Default("1") byte speed) implements Tuple {}

    @Tag(number = 7)
    record Gap(Optional<Boolean> maybe, String always) implements Tuple {}

    record Both(Tuple first, List<Tuple> rest) implements Tuple {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  public sealed interface Untagged {
    enum Preset implements Untagged {
      S,
      L
    }

    record Count(@JsonValue int count) implements Untagged {}

    record Many(@JsonValue List<Untagged> items) implements Untagged {}

    record Room(int no) implements Untagged {}

    record Desk(int no, int seat, Optional<Boolean> window) implements Untagged {}

    record Wing(String no, Untagged inside) implements Untagged {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  public sealed interface Result<O, E> {
    record Ok<O, E>(@JsonValue O value) implements Result<O, E> {}

    record Err<O, E>(@JsonValue E error) implements Result<O, E> {}
  }

  public sealed interface Tree<T> {
    record Leaf<T>(T value) implements Tree<T> {}

    record Branch<T>(Tree<T> left, Tree<T> right) implements Tree<T> {}
  }

  public record Mixed(
      Internal internal,
      Optional<Adjacent> adjacent,
      Map<String, External> external,
      List<Tuple> tuples,
      @Nullable Untagged untagged) {}
}
