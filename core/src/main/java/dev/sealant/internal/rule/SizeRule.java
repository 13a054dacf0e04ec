package dev.sealant.internal.rule;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.message.Phrase;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The code points of a string, elements of an array or keys of an object. Inclusive. */
public record SizeRule(int min, int max) implements Rule {
  /** Stands for a value of which only the size is known, such as a list with a faulty element. */
  public record Counted(Kind kind, int size) {}

  @Override
  public boolean holds(Object value, @Nullable String text) {
    int size = count(value, text).size();
    return size >= min && size <= max;
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    Counted counted = count(value, text);
    boolean hasMax = max < Integer.MAX_VALUE;
    Phrase unit =
        Phrase.of("unit." + counted.kind().name().toLowerCase(Locale.ROOT))
            .argument("count", hasMax ? max : min);
    Phrase phrase =
        phrase(counted.size()).part("unit", unit).part("size", Integer.toString(counted.size()));
    return min == max
        ? phrase.variant("size.exact")
        : min > 0 && hasMax ? phrase.variant("size.between") : phrase;
  }

  /** The end that this size is beyond, with the limits that the model sets. */
  Phrase phrase(int size) {
    Phrase phrase = Phrase.of(size < min ? "size.min" : "size.max");
    phrase = min > 0 ? phrase.argument("min", min) : phrase;
    return max < Integer.MAX_VALUE ? phrase.argument("max", max) : phrase;
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.size(min, max);
  }

  private static Counted count(Object value, @Nullable String text) {
    if (text != null) {
      return new Counted(Kind.STRING, text.codePointCount(0, text.length()));
    } else if (value instanceof Counted counted) {
      return counted;
    } else if (value instanceof Map<?, ?> map) {
      return new Counted(Kind.OBJECT, map.size());
    }
    return new Counted(
        Kind.ARRAY, value instanceof Collection<?> items ? items.size() : Array.getLength(value));
  }
}
