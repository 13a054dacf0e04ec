package dev.sealant.benchmarks.workload;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sealant.benchmarks.model.Atlas;
import dev.sealant.benchmarks.model.ChatEvent;
import dev.sealant.benchmarks.model.Command;
import dev.sealant.benchmarks.model.Event;
import dev.sealant.benchmarks.model.Measurement;
import dev.sealant.benchmarks.model.Nest;
import dev.sealant.benchmarks.model.Payment;
import dev.sealant.benchmarks.model.Sheet;
import dev.sealant.benchmarks.model.Shipment;
import dev.sealant.benchmarks.model.Sku;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.examples.catalogue.Document;
import dev.sealant.examples.catalogue.Example;
import dev.sealant.examples.pandoc.Pandoc;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The documents. Those that are made up are the same in every run. */
public final class Samples {
  private static final long SEED = 7;

  /** Where an object has its tag. */
  public enum Order {
    TAG_FIRST,
    TAG_LAST,
    SHUFFLED
  }

  private Samples() {}

  /** Returns valid payments, two cards to each transfer. */
  public static Sample payments(int count, Order order) {
    return payments(count, order, i -> false);
  }

  /** Returns payments, of which those at the chosen places are cards with an unknown currency. */
  static Sample payments(int count, Order order, IntPredicate faulty) {
    Random random = new Random(SEED);
    Random shuffling = new Random(SEED);
    Stream<String> payments =
        IntStream.range(0, count)
            .mapToObj(i -> object(payment(random, faulty.test(i)), order, shuffling));
    return new Sample(new TypeReference<List<Payment>>() {}.getType(), array(payments));
  }

  private static List<String> payment(Random random, boolean faulty) {
    if (faulty || random.nextInt(3) > 0) {
      Payment.Currency[] currencies = Payment.Currency.values();
      return List.of(
          member("type", "card"),
          member("last4", Integer.toString(1000 + random.nextInt(9000))),
          "\"amount\":" + (1 + random.nextInt(100_000)),
          member(
              "currency", faulty ? "USX" : currencies[random.nextInt(currencies.length)].name()));
    }
    String tag = member("type", "bank");
    String iban = member("iban", "DE893704004405" + (10_000_000 + random.nextInt(90_000_000)));
    return random.nextBoolean()
        ? List.of(tag, iban)
        : List.of(tag, iban, member("reference", "Invoice " + random.nextInt(10_000)));
  }

  /** Returns indented payments. Half are transfers, whose references have accents and escapes. */
  static Sample untidyPayments(int count, Order order) {
    List<String> references =
        List.of(
            "Loyer de février, reçu n° %d",
            "Rückzahlung an Müller & Söhne\\nBeleg %d",
            "\\\"Caf\\u00e9 Central\\\", mesa %d",
            "Czynsz za październik – %d zł");
    Random random = new Random(SEED);
    List<String> payments = new ArrayList<>();
    while (payments.size() < count) {
      List<String> members = new ArrayList<>(payment(random, false));
      boolean transfer = members.get(0).contains("bank");
      if (transfer != (payments.size() % 2 == 0)) {
        continue;
      } else if (transfer) {
        String reference = references.get(random.nextInt(references.size()));
        members.subList(2, members.size()).clear();
        members.add(member("reference", reference.formatted(random.nextInt(10_000))));
      }
      members.replaceAll(member -> "\n    " + member.replaceFirst(":", ": "));
      payments.add("\n  " + object(members, order, random).replaceFirst("}$", "\n  }"));
    }
    return new Sample(new TypeReference<List<Payment>>() {}.getType(), array(payments.stream()));
  }

  /** Returns measurements, with their tags first. */
  static Sample measurements(int count) {
    Random random = new Random(SEED);
    List<String> objects = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int kind = random.nextInt(3);
      List<String> members =
          List.of(
              member("type", List.of("climate", "location", "battery").get(kind)),
              member("sensor", "s-" + random.nextInt(5000)),
              "\"at\":" + (1_760_000_000_000L + random.nextInt(86_400_000)),
              switch (kind) {
                case 0 -> "\"celsius\":" + random.nextInt(-100, 350) / 10.0;
                case 1 -> "\"latitude\":" + random.nextInt(-899_999, 899_999) / 1e4;
                default -> "\"percent\":" + random.nextInt(101);
              },
              switch (kind) {
                case 0 -> "\"humidity\":" + random.nextInt(101);
                case 1 -> "\"longitude\":" + random.nextInt(-1_799_999, 1_799_999) / 1e4;
                default -> "\"charging\":" + random.nextBoolean();
              });
      objects.add(object(members, Order.TAG_FIRST, random));
    }
    return new Sample(new TypeReference<List<Measurement>>() {}.getType(), array(objects.stream()));
  }

  /** Returns chat events, with their tags last. */
  static Sample chat(int count) {
    Random random = new Random(SEED);
    List<String> objects = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String tag = List.of("posted", "posted", "reacted", "joined").get(random.nextInt(4));
      List<String> members = new ArrayList<>(List.of(member("type", tag)));
      members.add(member("room", "team-" + random.nextInt(40)));
      members.add(member("user", "u" + random.nextInt(100_000)));
      switch (tag) {
        case "posted" -> {
          members.add(member("text", "Sounds good to me. ".repeat(1 + random.nextInt(3))));
          members.add("\"replyTo\":" + (random.nextBoolean() ? "null" : random.nextInt(1_000_000)));
        }
        case "reacted" -> {
          members.add("\"message\":" + random.nextInt(1_000_000));
          members.add(
              member(
                  "reaction", List.of(ChatEvent.Reaction.values()).get(random.nextInt(4)).name()));
        }
        default -> members.add("\"invited\":" + random.nextBoolean());
      }
      objects.add(object(members, Order.TAG_LAST, random));
    }
    return new Sample(new TypeReference<List<ChatEvent>>() {}.getType(), array(objects.stream()));
  }

  /** Returns shipments, which are beans. */
  static Sample shipments(int count) {
    Random random = new Random(SEED);
    Stream<String> shipments =
        Stream.generate(
                () -> {
                  String address =
                      "\"to\":{\"street\":\"%d Mill Lane\",\"city\":\"Leeds\",\"floor\":%d}"
                          .formatted(random.nextInt(200), random.nextInt(9));
                  String id = member("id", Long.toString(random.nextLong(1L << 40), 36));
                  return random.nextBoolean()
                      ? List.of(member("type", "Letter"), id, address, "\"registered\":true")
                      : List.of(
                          member("type", "Parcel"),
                          id,
                          address,
                          "\"grams\":" + (1 + random.nextInt(20_000)),
                          "\"labels\":[\"fragile\",\"heavy\"]");
                })
            .limit(count)
            .map(members -> object(members, Order.TAG_FIRST, random));
    return new Sample(new TypeReference<List<Shipment>>() {}.getType(), array(shipments));
  }

  /** Returns one request of 200 bytes. */
  public static Sample request() {
    return new Sample(
        Command.class,
        """
        {"type":"place_order","customer":"c-1042337","lines":[{"sku":"KB-204","quantity":2},\
        {"sku":"MS-17","quantity":1}],"gift":false,\
        "payment":{"type":"card","last4":"4242","amount":12950,"currency":"EUR"}}""");
  }

  /** Returns the request with an unknown currency. */
  public static Sample faultyRequest() {
    return new Sample(Command.class, request().json().replace("EUR", "EUX"));
  }

  /** Returns events of any of the 150 variants. */
  public static Sample events(int count) {
    Random random = new Random(SEED);
    Class<?>[] variants = Event.class.getPermittedSubclasses();
    Stream<String> events =
        Stream.generate(() -> event(variants[random.nextInt(variants.length)], random))
            .limit(count);
    return new Sample(new TypeReference<List<Event>>() {}.getType(), array(events));
  }

  /** Returns one event. */
  public static Sample event() {
    return new Sample(Event.class, event(Event.OrderShared.class, new Random(SEED)));
  }

  private static String event(Class<?> variant, Random random) {
    ObjectNode event = JsonNodeFactory.instance.objectNode().put("type", variant.getSimpleName());
    for (RecordComponent component : variant.getRecordComponents()) {
      String key = component.getName();
      switch (component.getType().getSimpleName()) {
        case "String" -> event.put(key, Long.toString(random.nextLong(1L << 40), 36));
        case "boolean" -> event.put(key, random.nextBoolean());
        case "double" -> event.put(key, random.nextInt(1000) / 8.0);
        default -> event.put(key, random.nextInt(1_000_000));
      }
    }
    return event.toString();
  }

  /** Returns keys of the 1,000-key enum. */
  static Sample keys(int count) {
    Sku[] keys = Sku.values();
    Stream<String> picked =
        new Random(SEED).ints(count, 0, keys.length).mapToObj(i -> "\"" + keys[i] + "\"");
    return new Sample(new TypeReference<List<Sku>>() {}.getType(), array(picked));
  }

  /** Returns 1 MB of numbers under this many levels of tags. */
  public static Sample nested(int levels, Order order) {
    Random random = new Random(SEED);
    // Six digits and a comma each.
    String json = array(random.ints(1_000_000 / 7, 100_000, 1_000_000).mapToObj(Integer::toString));
    for (int level = 0; level < levels; level++) {
      json =
          object(
              List.of(member("type", level == 0 ? "Numbers" : "Wrapper"), "\"body\":" + json),
              order,
              random);
    }
    return new Sample(Nest.class, json);
  }

  public static Sample countries() {
    return new Sample(
        Atlas.class, Corpus.read("geojson/natural-earth/ne_110m_admin_0_countries.json"));
  }

  static Sample pandoc() {
    return new Sample(new TypeReference<List<Pandoc>>() {}.getType(), allValid(Example.PANDOC));
  }

  static Sample notebooks() {
    return new Sample(new TypeReference<List<Sheet>>() {}.getType(), allValid(Example.NOTEBOOK));
  }

  private static String allValid(Example example) {
    return array(example.documents(Document.Verdict.VALID).stream().map(Document::json));
  }

  private static String member(String key, String text) {
    return "\"" + key + "\":\"" + text + "\"";
  }

  private static String object(List<String> tagFirst, Order order, Random random) {
    List<String> members = new ArrayList<>(tagFirst);
    switch (order) {
      case TAG_FIRST -> {}
      case TAG_LAST -> Collections.rotate(members, -1);
      case SHUFFLED -> Collections.shuffle(members, random);
    }
    return "{" + String.join(",", members) + "}";
  }

  private static String array(Stream<String> items) {
    return items.collect(Collectors.joining(",", "[", "]"));
  }
}
