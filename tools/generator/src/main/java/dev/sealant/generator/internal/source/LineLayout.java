package dev.sealant.generator.internal.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import java.util.regex.Pattern;

/**
 * Breaks the lines of JavaPoet's output so that each component and each permitted type has its own,
 * and a new key in the schema is one new line in the source. JavaPoet only fills lines.
 */
final class LineLayout {
  private static final int WIDTH = 100;

  /** A letter that generated source cannot hold otherwise, as that is all ASCII. */
  private static final String MARK = "\u01c1";

  private static final Pattern BREAK = Pattern.compile("\\s*@" + MARK + "([0-9]+) ");

  private static final Pattern SHORT_RECORD =
      Pattern.compile("(?m)^( *(?:public )?record \\w+\\()\\n +([^\\n]*\\{\\}?)$");

  private static final Pattern SHORT_JAVADOC =
      Pattern.compile("(?m)^( *)/\\*\\*\\n +\\* ([^@\\n][^\\n]*)\\n +\\*/$");

  private static final Pattern TYPE_LIST =
      Pattern.compile(
          "(?m)^( *)(?![ *])([^\\n]*?(?:\\)|interface \\w+(?: extends [\\w., ]+?)?|enum \\w+))"
              + " (implements|permits) ([\\w., ]+)( \\{\\}?)$");

  private LineLayout() {}

  /** An annotation that only marks where a component of a record at this depth starts. */
  static AnnotationSpec breakBefore(int depth) {
    return AnnotationSpec.builder(ClassName.get("", MARK + depth)).build();
  }

  static String apply(String source) {
    String text =
        BREAK
            .matcher(source)
            .replaceAll(mark -> "\n" + "  ".repeat(Integer.parseInt(mark.group(1)) + 2))
            .replaceAll("(?m)(?<=[\\w)] )\\{\\n *\\}$", "{}")
            .replaceAll("(?<=\\w\\.) (?=@Nullable |@Satisfies\\()", "")
            .replaceAll("(?<=\\w,)\\n +(?=[\\w.]+(?:,\\s+[\\w.]+)*(?: permits | \\{))", " ");
    text =
        SHORT_JAVADOC
            .matcher(text)
            .replaceAll(
                doc ->
                    doc.group(1).length() + doc.group(2).length() + 7 <= WIDTH
                        ? "$1/** $2 */"
                        : "$0");
    text =
        SHORT_RECORD
            .matcher(text)
            .replaceAll(
                header ->
                    header.group(1).length() + header.group(2).length() <= WIDTH ? "$1$2" : "$0");
    return TYPE_LIST
        .matcher(text)
        .replaceAll(
            list -> {
              if (list.group().length() <= WIDTH) {
                return "$0";
              }
              String indent = list.group(1) + (list.group(2).endsWith(")") ? "" : "    ");
              String types = list.group(4);
              boolean fits = indent.length() + types.length() + 14 <= WIDTH;
              return "$1$2\n"
                  + indent
                  + "$3 "
                  + (fits ? types : types.replace(", ", ",\n" + indent + "    "))
                  + "$5";
            });
  }
}
