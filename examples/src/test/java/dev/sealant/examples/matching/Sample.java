package dev.sealant.examples.matching;

import dev.sealant.KeySet;
import dev.sealant.Layout;
import dev.sealant.shape.Shape;
import dev.sealant.shape.Shapes;
import dev.sealant.shape.Union;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A random shape, and a source of values that are near it: most fit, and the rest miss narrowly.
 *
 * @param values gives maps, lists and scalars
 */
record Sample(Shape shape, Supplier<Object> values) {
  /** Those that a runtime union can have. */
  static final List<Layout> LAYOUTS =
      Arrays.stream(Layout.values()).filter(each -> each != Layout.DETACHED).toList();

  private static final List<String> WORDS = List.of("", "a", "b", "ab", "abc", "😀", "A", "1");
  private static final List<String> KEYS = List.of("k", "m", "n");
  private static final List<Object> NUMBERS =
      List.of(-1, 0, 1, 2, 3L, 2.0, 0.5, 2.5, Long.MAX_VALUE, BigInteger.TWO.pow(63));

  /** Makes a shape that nests this deep, and has alternatives only if they are asked for. */
  static Sample of(Random random, int depth, boolean alternatives) {
    Sample exact =
        depth == 0 || random.nextInt(5) == 0
            ? scalar(random)
            : container(random, depth - 1, alternatives);
    Shape shape =
        random.nextInt(6) == 0
            ? exact.shape.named(pick(random, List.of("Item", "Part")))
            : exact.shape;
    return new Sample(shape, () -> random.nextInt(14) == 0 ? noise(random) : exact.values.get());
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Object noise(Random random) {
    return pick(
        random,
        Arrays.asList(
            null,
            true,
            pick(random, WORDS),
            pick(random, NUMBERS),
            List.of(),
            List.of("a"),
            Map.of(),
            Map.of("k", 1)));
  }

  private static Sample scalar(Random random) {
    Supplier<Object> words = () -> pick(random, WORDS);
    Supplier<Object> numbers = () -> pick(random, NUMBERS);
    return switch (random.nextInt(10)) {
      case 0 ->
          new Sample(
              Shapes.string().minLength(random.nextInt(2)).maxLength(1 + random.nextInt(3)), words);
      case 1 -> new Sample(Shapes.string().matching("[ab]*|1"), words);
      case 2 -> new Sample(Shapes.literal("a", "b", "1", "", "ab"), words);
      case 3 -> new Sample(Shapes.oneOf(KeySet.numbered("a", "b", "A", "abc", "😀")), words);
      case 4 ->
          new Sample(
              random.nextBoolean() ? Shapes.integer() : Shapes.integer().min(0).below(3), numbers);
      case 5 ->
          new Sample(
              random.nextBoolean() ? Shapes.number() : Shapes.number().above(0).max(2.5), numbers);
      case 6 -> new Sample(Shapes.literal(0, 1, 2, 3), numbers);
      case 7 ->
          new Sample(
              random.nextBoolean() ? Shapes.bool() : Shapes.literal(true), random::nextBoolean);
      case 8 -> new Sample(Shapes.any(), () -> noise(random));
      default -> new Sample(Shapes.string(), words);
    };
  }

  private static Sample container(Random random, int depth, boolean alternatives) {
    Sample a = of(random, depth, alternatives);
    Sample b = of(random, depth, alternatives);
    Supplier<Object> items = () -> Stream.generate(a.values).limit(random.nextInt(4)).toList();
    return switch (random.nextInt(alternatives ? 9 : 7)) {
      case 0 ->
          new Sample(
              Shapes.listOf(a.shape).minSize(random.nextInt(2)).maxSize(2 + random.nextInt(2)),
              items);
      case 1 ->
          new Sample(
              Shapes.tuple(a.shape, b.shape),
              () ->
                  Arrays.asList(a.values.get(), b.values.get(), 1)
                      .subList(0, pick(random, List.of(2, 2, 2, 2, 1, 3))));
      case 2 -> new Sample(Shapes.mapOf(a.shape), () -> members(random, a, a));
      case 3 ->
          new Sample(
              Shapes.nullable(a.shape), () -> random.nextInt(3) == 0 ? null : a.values.get());
      case 7 ->
          new Sample(
              Shapes.anyOf(a.shape, b.shape), () -> pick(random, List.of(a, b)).values.get());
      case 8 ->
          new Sample(
              Shapes.recursive("Nest", self -> Shapes.anyOf(a.shape, Shapes.listOf(self))),
              () -> Arrays.asList(a.values.get(), items.get()));
      case 4, 5 -> union(random, a, b);
      default -> {
        Shapes.Fields object = Shapes.object().field("k", a.shape).optionalField("m", b.shape);
        yield new Sample(
            random.nextBoolean() ? object : object.closed(), () -> members(random, a, b));
      }
    };
  }

  /** Usually {@code k}, sometimes {@code m}, and seldom a key that no shape names. */
  private static Map<String, Object> members(Random random, Sample k, Sample m) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (String key : KEYS) {
      if (random.nextInt(10) < 9 - 4 * KEYS.indexOf(key)) {
        members.put(key, (key.equals("k") ? k : m).values.get());
      }
    }
    return members;
  }

  private static Sample union(Random random, Sample k, Sample m) {
    Layout layout = pick(random, LAYOUTS);
    Union.Builder builder =
        Union.builder("Op")
            .layout(layout)
            .variant("Stop")
            .variant("Go")
            .field("k", k.shape)
            .optionalField("m", m.shape);
    return new Sample(
        (random.nextBoolean() ? builder : builder.ignoreUnknownKeys()).build().shape(),
        () -> {
          String tag = pick(random, List.of("Go", "Go", "Go", "Go", "Stop", "Stop", "go"));
          boolean bare = tag.equals("Stop") != (random.nextInt(10) == 0);
          Map<String, Object> body = bare ? new LinkedHashMap<>() : members(random, k, m);
          return switch (layout) {
            case INTERNAL -> {
              body.put("type", tag);
              yield body;
            }
            case ADJACENT ->
                bare ? Map.of("type", tag) : new TreeMap<>(Map.of("type", tag, "value", body));
            case EXTERNAL -> bare ? tag : Map.of(tag, body);
            case TUPLE -> Stream.concat(Stream.of(tag), body.values().stream()).toList();
            case UNTAGGED, DETACHED -> body;
          };
        });
  }
}
