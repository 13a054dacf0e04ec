package dev.sealant.jackson.suite.oversized;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs in a JVM of its own, with a small heap, and prints how each input ended. */
final class Scenarios {
  private static final long GIGABYTE = 1L << 30;
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .addModule(
              SealantModule.builder()
                  .keySet(
                      "region",
                      KeySet.of(IntStream.range(0, 10_000).mapToObj(i -> "region-" + i).toList()))
                  .build())
          .build();

  private Scenarios() {}

  public static void main(String[] arguments) throws Exception {
    switch (arguments[0]) {
      case "hostile" -> hostile();
      case "deep" -> {
        // A new thread has the default stack, which is smaller than the main thread's.
        Thread thread = new Thread(() -> nested(500));
        thread.start();
        thread.join();
      }
      default -> streams(Long.parseLong(arguments[1]));
    }
  }

  private static void hostile() {
    nested(100_000);
    show("deep tree", JsonNode.class, "[".repeat(100_000));
    show("deep unknown", Models.Kept.class, "{\"type\":\"new\",\"x\":" + "[".repeat(100_000));
    show(
        "untagged, bad at the bottom",
        Models.Untagged.class,
        nest("{\"next\":", "{\"last\":true}", ",\"last\":1}", 499));
    show("a million bad elements", Models.Internal[].class, "[" + "1,".repeat(1_000_000) + "1]");
    String huge = "x".repeat(10 << 20);
    show("10 MB tag", Models.Internal.class, "{\"type\":\"" + huge + "\"}");
    show("10 MB key", Models.External.class, "{\"" + huge + "\":1}");
    show("10 MB against 10,000 keys", Models.Region.class, "{\"name\":\"" + huge + "\"}");
    numbers();
    collisions();
    show("turns", Models.Texts.class, "{\"turns\":\"" + "ab".repeat(500_000) + "\"}");
    show("backtracks", Models.Texts.class, "{\"backtracks\":\"" + "a".repeat(200) + "!\"}");
    show("long email", Models.Texts.class, "{\"email\":\"" + "a.".repeat(500_000) + "@b\"}");
    show("long Base64", Models.Texts.class, "{\"bytes\":\"" + huge + "\"}");
    for (String part : List.of("1,", "1.5,", "\"text\",", "{},")) {
      show(
          "1 GB of " + part + " before a tag",
          Sealant.validator(MAPPER, Models.Kept.class)
              .check(Generated.of("{\"x\":[", part, GIGABYTE, "1],\"type\":\"Known\"}")));
    }
    show(
        "1 GB string before a tag",
        Sealant.validator(MAPPER, Models.Kept.class)
            .check(Generated.of("{\"x\":\"", "a", GIGABYTE, "\"}")));
  }

  private static void nested(int depth) {
    int around = depth - 1;
    show(
        "internal",
        Models.Internal.class,
        nest("{\"type\":\"In\",\"next\":", "{\"type\":\"End\"}", "}", around));
    show(
        "internal, late",
        Models.Internal.class,
        nest("{\"next\":", "{\"type\":\"End\"}", ",\"type\":\"In\"}", around));
    show(
        "adjacent",
        Models.Adjacent.class,
        nest("{\"value\":", "{\"type\":\"End\"}", ",\"type\":\"In\"}", around));
    show("external", Models.External.class, nest("{\"In\":", "\"End\"", "}", depth));
    show("tuple", Models.Tuple.class, nest("[\"In\",", "[\"End\"]", "]", around));
    show(
        "untagged",
        Models.Untagged.class,
        nest("{\"next\":", "{\"last\":1}", ",\"last\":1}", around));
  }

  private static void numbers() {
    for (Class<?> type :
        List.of(
            byte.class,
            short.class,
            int.class,
            long.class,
            float.class,
            double.class,
            BigInteger.class,
            BigDecimal.class,
            Number.class,
            JsonNode.class)) {
      show("1e999999999 as " + type.getSimpleName(), type, "1e999999999");
      show("1e-999999999 as " + type.getSimpleName(), type, "1e-999999999");
    }
    show("exponent past an int", Models.Price.class, "{\"amount\":1e99999999999}");
    show("a million digits", BigInteger.class, "9".repeat(1_000_000));
  }

  private static void collisions() {
    byte[] keys = joined("{\"map\":{", "\"#\":1", "}}").getBytes(StandardCharsets.UTF_8);
    // These keys crowd the parser's table of names, which a mapper keeps for its later documents.
    show(
        "colliding keys",
        Sealant.validator(
                Jacksons.builder().addModule(new SealantModule()).build(), Models.Tables.class)
            .check(keys));
    JsonFactory noTable =
        JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();
    JsonMapper mapper = JsonMapper.builder(noTable).addModule(new SealantModule()).build();
    show(
        "colliding keys, with no table of names",
        Sealant.validator(mapper, Models.Tables.class).check(keys));
    show("colliding strings", Models.Tables.class, joined("{\"strings\":[", "\"#\"", "]}"));
    show(
        "colliding records",
        Models.Tables.class,
        joined("{\"records\":[", "{\"text\":\"#\"}", "]}"));
  }

  private static String joined(String start, String each, String end) {
    return Generated.colliding(100_000)
        .map(key -> each.replace("#", key))
        .collect(Collectors.joining(",", start, end));
  }

  private static void streams(long bytes) {
    JsonValidator<Models.Kept> validator = Sealant.validator(MAPPER, Models.Kept.class);
    String item = "{\"note\":\"" + "n".repeat(200) + "\",\"type\":\"new\"}";
    count(
        "lines",
        validator.checkLines(Generated.of("{\n", item + "\n", bytes, "[]")),
        bytes / (item.length() + 1));
    count(
        "items",
        validator.checkItems(Generated.of("[1,", item + ",", bytes, "[]]")),
        bytes / (item.length() + 1));
  }

  private static void count(String name, Stream<Checked<Models.Kept>> outcomes, long least) {
    Map<Boolean, Long> counts =
        outcomes.collect(Collectors.partitioningBy(Checked::isValid, Collectors.counting()));
    System.out.println(
        name
            + ": "
            + counts.get(false)
            + " invalid, "
            + (counts.get(true) >= least ? "the rest" : "too few")
            + " valid");
  }

  private static String nest(String open, String middle, String close, int times) {
    return open.repeat(times) + middle + close.repeat(times);
  }

  private static void show(String name, Class<?> type, String json) {
    show(name, Sealant.validator(MAPPER, type).check(json.getBytes(StandardCharsets.UTF_8)));
  }

  private static void show(String name, Checked<?> checked) {
    List<Issue> issues = checked.issues();
    boolean wordy = issues.stream().anyMatch(issue -> issue.toString().length() > 1000);
    String outcome = issues.isEmpty() ? "valid" : issues.get(issues.size() - 1).code().toString();
    System.out.println(
        name
            + ": "
            + (issues.size() > 1 ? issues.size() + " issues, then " : "")
            + outcome
            + (wordy ? ", at great length" : ""));
  }
}
