package dev.sealant.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the two models that are too wide to keep as source. The build runs it. */
final class WideModels {
  private static final int VARIANTS = 150;
  private static final int KEYS = 1000;
  private static final String PACKAGE = "dev.sealant.benchmarks.model";

  private static final List<String> NOUNS =
      List.of(
          "Account",
          "Invoice",
          "Order",
          "Parcel",
          "Refund",
          "Ticket",
          "User",
          "Device",
          "Report",
          "Session",
          "Coupon",
          "Payout",
          "Review",
          "Subscription",
          "Webhook");
  private static final List<String> VERBS =
      List.of(
          "Created",
          "Updated",
          "Deleted",
          "Archived",
          "Restored",
          "Approved",
          "Declined",
          "Expired",
          "Shared",
          "Flagged");
  private static final List<String> DETAILS =
      List.of(
          "String reason",
          "int count",
          "boolean urgent",
          "long total",
          "String actor",
          "int step",
          "double score");

  private static final String PEERS_ON_THE_UNION =
      """
      @com.dslplatform.json.CompiledJson(discriminator = "type")
      @io.avaje.jsonb.Json(typeProperty = "type")
      """;

  private WideModels() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0], PACKAGE.split("\\.")));
    write(
        folder.resolve("Event.java"),
        PEERS_ON_THE_UNION
            + lines(VARIANTS, WideModels::subtype)
            + "public sealed interface Event {\n"
            + lines(VARIANTS, WideModels::variant)
            + "}\n");
    write(folder.resolve("Sku.java"), "public enum Sku {\n" + lines(KEYS, WideModels::key) + "}\n");
  }

  /** As in a real event stream, variants share some keys and have others of their own. */
  private static String variant(int i) {
    String noun = NOUNS.get(i / VERBS.size());
    return ("@com.dslplatform.json.CompiledJson(name = \"%1$s%2$s\") "
            + "record %s%s(String id, long sequence, String %sKey, %s) implements Event {}")
        .formatted(
            noun,
            VERBS.get(i % VERBS.size()),
            noun.toLowerCase(Locale.ROOT),
            DETAILS.get(i % DETAILS.size()));
  }

  private static String subtype(int i) {
    return "@io.avaje.jsonb.Json.SubType(type = Event.%s%s.class, name = \"%1$s%2$s\")"
        .formatted(NOUNS.get(i / VERBS.size()), VERBS.get(i % VERBS.size()));
  }

  private static String key(int i) {
    return NOUNS.get(i % NOUNS.size()).toUpperCase(Locale.ROOT) + "_" + (i * 37) + ",";
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(i -> "  " + line.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  /** Leaves an unchanged file alone, so that it is not compiled again. */
  private static void write(Path file, String declaration) throws IOException {
    String source = "package " + PACKAGE + ";\n\n" + declaration;
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.writeString(file, source);
    }
  }
}
