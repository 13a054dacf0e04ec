package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.rule.KeywordSink;
import dev.sealant.schema.internal.json.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes doc comments: descriptions, and as tags what a type cannot say. */
public final class DocComments {
  private DocComments() {}

  /** A comment that ends in a line break, or nothing. */
  public static String of(Doc doc) {
    return comment(doc, new ArrayList<>());
  }

  static String of(Field field) {
    List<String> tags = new ArrayList<>();
    addTags(field.form(), tags);
    if (field.absent() instanceof Absent.Json absent) {
      tags.add(tag("default", Json.compact(absent.json())));
    }
    return comment(field.doc(), tags);
  }

  private static String comment(Doc doc, List<String> tags) {
    List<String> lines = new ArrayList<>();
    String description = doc.description();
    if (description != null && !description.isBlank()) {
      for (String line : description.strip().split("\\R", -1)) {
        lines.add(inert(line.stripTrailing()));
      }
    }
    lines.addAll(tags);
    if (doc.deprecated()) {
      lines.add("@deprecated");
    }
    if (lines.size() <= 1) {
      return lines.isEmpty() ? "" : "/** " + lines.get(0) + " */\n";
    }
    return lines.stream()
        .map(line -> line.isEmpty() ? " *\n" : " * " + line + "\n")
        .collect(Collectors.joining("", "/**\n", " */\n"));
  }

  /** One line that can neither end its comment nor hold a directive such as ts-ignore. */
  private static String inert(String line) {
    return Echo.escaped(line, Integer.MAX_VALUE)
        .replace("*/", "*\\/")
        .replaceAll("(?<![\\p{L}\\p{N}])@", "\\\\@");
  }

  private static String tag(String name, Object value) {
    return "@" + name + " " + inert(value.toString());
  }

  private static void addTags(Form form, List<String> tags) {
    if (form instanceof WrappedForm wrapped) {
      addTags(wrapped.inner(), tags);
    } else if (form instanceof DelegatedForm delegated) {
      addTags(delegated.described(), tags);
    } else if (form instanceof NullableForm nullable) {
      addTags(nullable.present(), tags);
    } else if (form instanceof RuledForm ruled) {
      addTags(ruled.inner(), tags);
      ruled.rules().forEach(rule -> rule.describe(new RuleTags(Forms.bare(ruled), tags)));
    } else if (form instanceof TextForm text) {
      TextForm.Format format = text.format();
      if (format != null && format.schemaFormat() != null) {
        tags.add(tag("format", format.schemaFormat()));
      }
    }
  }

  /** Adds the tags for a rule's terms to a list. */
  private record RuleTags(Form subject, List<String> tags) implements KeywordSink {
    @Override
    public void size(int min, int max) {
      String unit =
          subject instanceof ListForm
              ? "Items"
              : subject instanceof MapForm ? "Properties" : "Length";
      if (min > 0) {
        tags.add(tag("min" + unit, min));
      }
      if (max < Integer.MAX_VALUE) {
        tags.add(tag("max" + unit, max));
      }
    }

    @Override
    public void bound(BigDecimal limit, boolean lower, boolean inclusive) {
      String end = lower ? "minimum" : "maximum";
      tags.add(tag(inclusive ? end : "exclusive" + TsSyntax.capitalised(end), limit));
    }

    @Override
    public void pattern(Pattern pattern) {
      tags.add(tag("pattern", pattern.pattern()));
    }

    @Override
    public void format(String name) {
      tags.add(tag("format", name));
    }

    @Override
    public void digits(int integer, int fraction) {}

    @Override
    public void notOnly(String characters) {}

    @Override
    public void constant(boolean value) {}

    @Override
    public void alsoChecked(String what) {}
  }
}
