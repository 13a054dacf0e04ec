package dev.sealant.processor.internal.describe;

import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.EntityTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.SummaryTree;
import com.sun.source.doctree.TextTree;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns Javadoc into the light Markdown of a schema's description. Code blocks are left out: they
 * are Java, which a client has no use for.
 */
final class JavadocText {
  private static final Set<String> BLOCKS =
      Set.of(
          "p", "ul", "ol", "dl", "table", "pre", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6");
  private static final Map<String, String> ENTITIES =
      Map.of(
          "lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ", "ndash", "–",
          "mdash", "—", "hellip", "…");
  private static final Pattern CHARACTER =
      Pattern.compile("#(?:(\\d{1,6})|[xX](\\p{XDigit}{1,5}))");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final StringBuilder text = new StringBuilder();
  private boolean inCodeBlock;

  private JavadocText() {}

  static String of(List<? extends DocTree> parts) {
    JavadocText writer = new JavadocText();
    parts.forEach(writer::add);
    return writer
        .text
        .toString()
        .replaceAll(" +", " ")
        .replaceAll(" ?\n ?", "\n")
        .replaceAll("\n{3,}", "\n\n")
        .strip();
  }

  private void add(DocTree part) {
    if (part instanceof StartElementTree start) {
      element(start.getName().toString().toLowerCase(Locale.ROOT), true);
    } else if (part instanceof EndElementTree end) {
      element(end.getName().toString().toLowerCase(Locale.ROOT), false);
    } else if (!inCodeBlock) {
      inline(part);
    }
  }

  private void inline(DocTree part) {
    if (part instanceof TextTree plain) {
      flow(plain.getBody());
    } else if (part instanceof LiteralTree literal) {
      String quote = part.getKind() == DocTree.Kind.CODE ? "`" : "";
      flow(quote + literal.getBody().getBody().strip() + quote);
    } else if (part instanceof LinkTree link) {
      if (link.getLabel().isEmpty() && link.getReference() != null) {
        flow(
            link.getReference()
                .getSignature()
                .replaceAll("^([a-z]\\w*\\.)+|^#", "")
                .replace('#', '.'));
      }
      link.getLabel().forEach(this::add);
    } else if (part instanceof SummaryTree summary) {
      summary.getSummary().forEach(this::add);
    } else if (part instanceof EntityTree entity) {
      text.append(character(entity.getName().toString()));
    } else if (part.getKind().name().equals("MARKDOWN")) {
      // This kind and the next are newer than Java 17, so they are known by name.
      text.append(part);
    } else if (part.getKind().name().equals("ESCAPE")) {
      text.append(part.toString().substring(1));
    } else if (part.getKind() != DocTree.Kind.COMMENT && !part.toString().startsWith("{@snippet")) {
      flow(part.toString());
    }
  }

  private void element(String name, boolean start) {
    if (name.equals("pre")) {
      inCodeBlock = start;
    }
    if (BLOCKS.contains(name)) {
      text.append("\n\n");
    } else if (name.equals("code") && !inCodeBlock) {
      text.append('`');
    } else if (start) {
      text.append(
          switch (name) {
            case "li" -> "\n- ";
            case "br", "tr", "dt" -> "\n";
            case "td", "th", "dd" -> " ";
            default -> "";
          });
    }
  }

  private void flow(String words) {
    text.append(SPACE.matcher(words).replaceAll(" "));
  }

  private static String character(String entity) {
    Matcher number = CHARACTER.matcher(entity);
    if (number.matches()) {
      return Character.toString(
          number.group(1) != null
              ? Integer.parseInt(number.group(1))
              : Integer.parseInt(number.group(2), 16));
    }
    return ENTITIES.getOrDefault(entity, "&" + entity + ";");
  }
}
