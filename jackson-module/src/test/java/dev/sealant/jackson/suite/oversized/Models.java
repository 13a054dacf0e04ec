package dev.sealant.jackson.suite.oversized;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Layout;
import dev.sealant.OneOf;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Pattern;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Models that oversized input is read into. */
final class Models {
  private Models() {}

  sealed interface Internal {
    record In(Internal next) implements Internal {}

    record End() implements Internal {}
  }

  @Tagged(layout = Layout.ADJACENT)
  sealed interface Adjacent {
    record In(@JsonValue Adjacent next) implements Adjacent {}

    record End() implements Adjacent {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface External {
    record In(@JsonValue External next) implements External {}

    record End() implements External {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Tuple {
    record In(Tuple next) implements Tuple {}

    record End() implements Tuple {}
  }

  /** Each level tries both variants, and each try reads the next level before it fails. */
  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Untagged {
    record Word(Optional<Untagged> next, String last) implements Untagged {}

    record Count(Optional<Untagged> next, int last) implements Untagged {}
  }

  sealed interface Kept {
    record Known(int id) implements Kept {}

    @Unknown
    record Other(String tag, JsonNode json) implements Kept {}
  }

  record Region(@OneOf("region") String name) {}

  record Texts(
      Optional<@Pattern(regexp = "(a|b)*") String> turns,
      Optional<@Pattern(regexp = "(.*a){12}") String> backtracks,
      Optional<@Email String> email,
      Optional<byte[]> bytes) {}

  record Price(@Digits(integer = 5, fraction = 2) BigDecimal amount) {}

  record Name(String text) {}

  record Tables(
      Optional<Map<String, Integer>> map,
      Optional<Set<String>> strings,
      Optional<Set<Name>> records) {}
}
