package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The size of a {@code byte[]}, which a schema sees as a number of Base64 characters. */
public record Base64SizeRule(SizeRule bytes) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    return bytes.holds(value, null);
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return bytes
        .phrase(((byte[]) value).length)
        .part("min", Integer.toString(bytes.min()))
        .part("size", Integer.toString(((byte[]) value).length))
        .part("unit", Phrase.of("unit.bytes"))
        .variant(bytes.max() == Integer.MAX_VALUE ? "size.bytes.min" : "size.bytes.between");
  }

  @Override
  public void describe(KeywordSink keywords) {
    long least = (bytes.min() * 4L + 2) / 3;
    long most = (bytes.max() * 4L + 2) / 3;
    keywords.pattern(
        Pattern.compile("[^=]{" + least + "," + (most >= Integer.MAX_VALUE ? "" : most) + "}=*"));
  }
}
