package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An email address as Hibernate Validator judges it, or the empty string, which Jakarta leaves to
 * {@code @NotBlank}. A schema gets the grammar. As with 30 February in a date, it cannot see the
 * rest: the two halves' lengths, international domain names and the parts of an IPv6 address.
 */
public record EmailRule() implements Rule {
  private static final int LONGEST_LOCAL_PART = 64;
  private static final int LONGEST_DOMAIN = 255;

  /** RFC 5322's {@code atext} without the hyphen, and the rest of the Basic Multilingual Plane. */
  private static final String LETTER = "A-Za-z0-9!#$%&'*+/=?^_`{|}~\\u0080-\\ud7ff\\ue000-\\uffff";

  private static final String QUOTED =
      "\"(?:[" + LETTER + " (),.:;<>@\\[\\]-]|\\\\[\\\\\"]){1,62}\"";
  private static final String WORD = "(?:[" + LETTER + "-]{1,64}|" + QUOTED + ")";
  private static final String LABEL =
      "[" + LETTER + "](?:[" + LETTER + "-]{0,61}[" + LETTER + "])?";
  private static final String HOST = LABEL + "(?:\\." + LABEL + "){0,127}";
  private static final String IP =
      "\\[(?:[0-9]{1,3}(?:\\.[0-9]{1,3}){3}|[Ii][Pp][Vv]6:[0-9A-Fa-f:.]{2,45})\\]";

  /** The grammar, which is the {@code pattern} in a schema. */
  public static final Pattern ADDRESS =
      Pattern.compile("(?:" + WORD + "(?:\\." + WORD + "){0,31}@(?:" + HOST + "|" + IP + "))?");

  @Override
  public boolean holds(Object value, @Nullable String text) {
    if (text == null || text.isEmpty()) {
      return text != null;
    }
    int at = text.lastIndexOf('@');
    return at <= LONGEST_LOCAL_PART
        && BoundedMatch.matches(ADDRESS, text)
        && isDomain(text.substring(at + 1));
  }

  private static boolean isDomain(String domain) {
    try {
      if (domain.contains(":")) {
        return new URI("//[" + domain.substring("[IPv6:".length())).getHost() != null;
      }
      return IDN.toASCII(domain).length() <= LONGEST_DOMAIN;
    } catch (URISyntaxException | IllegalArgumentException e) {
      return false;
    }
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return Phrase.of("email");
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.pattern(ADDRESS);
  }
}
