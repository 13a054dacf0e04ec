package dev.sealant.internal.message;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The key of a template, and what goes in its placeholders.
 *
 * @param key without the {@code sealant.} that it has in a bundle; a whole message's is its issue's
 *     rule
 * @param variant the key of a template that suits this case better than that of {@code key}
 * @param arguments what an issue offers to programs: strings, numbers, booleans and lists of them.
 *     None is a value from the input.
 * @param parts text for placeholders; one with the name of an argument is shown in its place
 * @param fallback the template to use if no bundle has one
 */
public record Phrase(
    String key,
    @Nullable String variant,
    Map<String, Object> arguments,
    Map<String, Text> parts,
    @Nullable String fallback)
    implements Text {

  public static Phrase of(String key) {
    return new Phrase(key, null, Map.of(), Map.of(), null);
  }

  public Phrase variant(String other) {
    return new Phrase(key, other, arguments, parts, fallback);
  }

  public Phrase fallback(String template) {
    return new Phrase(key, variant, arguments, parts, template);
  }

  public Phrase argument(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(arguments);
    more.put(name, value);
    return new Phrase(key, variant, Collections.unmodifiableMap(more), parts, fallback);
  }

  public Phrase part(String name, Text text) {
    Map<String, Text> more = new HashMap<>(parts);
    more.put(name, text);
    return new Phrase(key, variant, arguments, more, fallback);
  }

  public Phrase part(String name, String text) {
    return part(name, Text.plain(text));
  }

  /** With these sentences for {@code {hints}}. */
  public Phrase hints(Text... sentences) {
    return part("hints", Text.sentences(sentences));
  }

  @Override
  public String render(Wording wording) {
    return Placeholders.fill(wording.template(this), name -> placeholder(name, wording));
  }

  private @Nullable String placeholder(String name, Wording wording) {
    Text part = parts.get(name);
    if (part != null) {
      return part.render(wording);
    }
    Object argument = arguments.get(name);
    return argument != null ? spelt(argument) : name.equals("hints") ? "" : null;
  }

  static String spelt(Object argument) {
    return argument instanceof BigDecimal number ? number.toPlainString() : argument.toString();
  }

  @Override
  public Phrase withoutValues() {
    Map<String, Text> hidden = new HashMap<>(parts);
    hidden.replaceAll((name, part) -> part.withoutValues());
    return new Phrase(key, variant, arguments, hidden, fallback);
  }
}
