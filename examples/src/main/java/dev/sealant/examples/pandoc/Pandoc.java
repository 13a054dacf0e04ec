package dev.sealant.examples.pandoc;

import static com.fasterxml.jackson.annotation.JsonFormat.Shape.ARRAY;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The output of {@code pandoc -t json}, API version 1.22. Every union is adjacent: {@code {"t":
 * "Str", "c": "word"}}. The content is absent for an empty record, bare for a {@code @JsonValue}
 * component, and an array for a positional record.
 */
public record Pandoc(
    @JsonProperty("pandoc-api-version") List<Integer> apiVersion,
    Map<String, MetaValue> meta,
    List<Block> blocks) {

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface Inline {
    record Str(@JsonValue String text) implements Inline {}

    record Space() implements Inline {}

    record Emph(@JsonValue List<Inline> content) implements Inline {}

    @JsonFormat(shape = ARRAY)
    record Link(Attr attr, List<Inline> content, Target target) implements Inline {}

    @JsonFormat(shape = ARRAY)
    record Image(Attr attr, List<Inline> description, Target target) implements Inline {}

    record Underline(@JsonValue List<Inline> content) implements Inline {}

    record Strong(@JsonValue List<Inline> content) implements Inline {}

    record Strikeout(@JsonValue List<Inline> content) implements Inline {}

    record Superscript(@JsonValue List<Inline> content) implements Inline {}

    record Subscript(@JsonValue List<Inline> content) implements Inline {}

    record SmallCaps(@JsonValue List<Inline> content) implements Inline {}

    @JsonFormat(shape = ARRAY)
    record Quoted(QuoteType quote, List<Inline> content) implements Inline {}

    @JsonFormat(shape = ARRAY)
    record Cite(List<Citation> citations, List<Inline> content) implements Inline {}

    @JsonFormat(shape = ARRAY)
    record Code(Attr attr, String text) implements Inline {}

    record SoftBreak() implements Inline {}

    record LineBreak() implements Inline {}

    @Tag("Math")
    @JsonFormat(shape = ARRAY)
    record Formula(MathType display, String tex) implements Inline {}

    @JsonFormat(shape = ARRAY)
    record RawInline(String format, String text) implements Inline {}

    record Note(@JsonValue List<Block> blocks) implements Inline {}

    @JsonFormat(shape = ARRAY)
    record Span(Attr attr, List<Inline> content) implements Inline {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface Block {
    record Plain(@JsonValue List<Inline> content) implements Block {}

    record Para(@JsonValue List<Inline> content) implements Block {}

    record LineBlock(@JsonValue List<List<Inline>> lines) implements Block {}

    @JsonFormat(shape = ARRAY)
    record CodeBlock(Attr attr, String text) implements Block {}

    @JsonFormat(shape = ARRAY)
    record RawBlock(String format, String text) implements Block {}

    record BlockQuote(@JsonValue List<Block> blocks) implements Block {}

    @JsonFormat(shape = ARRAY)
    record OrderedList(Numbering numbering, List<List<Block>> items) implements Block {}

    record BulletList(@JsonValue List<List<Block>> items) implements Block {}

    record DefinitionList(@JsonValue List<Term> terms) implements Block {}

    @JsonFormat(shape = ARRAY)
    record Header(int level, Attr attr, List<Inline> content) implements Block {}

    record HorizontalRule() implements Block {}

    @JsonFormat(shape = ARRAY)
    record Table(
        Attr attr, Caption caption, List<Column> columns, Rows head, List<Body> bodies, Rows foot)
        implements Block {}

    @JsonFormat(shape = ARRAY)
    record Div(Attr attr, List<Block> blocks) implements Block {}

    record Null() implements Block {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface MetaValue {
    record MetaMap(@JsonValue Map<String, MetaValue> entries) implements MetaValue {}

    record MetaList(@JsonValue List<MetaValue> items) implements MetaValue {}

    record MetaBool(@JsonValue boolean value) implements MetaValue {}

    record MetaString(@JsonValue String text) implements MetaValue {}

    record MetaInlines(@JsonValue List<Inline> content) implements MetaValue {}

    record MetaBlocks(@JsonValue List<Block> blocks) implements MetaValue {}
  }

  @JsonFormat(shape = ARRAY)
  public record Attr(String id, List<String> classes, List<Pair> pairs) {}

  @JsonFormat(shape = ARRAY)
  public record Pair(String key, String value) {}

  @JsonFormat(shape = ARRAY)
  public record Target(String url, String title) {}

  @JsonFormat(shape = ARRAY)
  public record Numbering(int start, NumberStyle style, Delimiter delimiter) {}

  @JsonFormat(shape = ARRAY)
  public record Term(List<Inline> term, List<List<Block>> definitions) {}

  @JsonFormat(shape = ARRAY)
  public record Caption(@Nullable List<Inline> summary, List<Block> blocks) {}

  @JsonFormat(shape = ARRAY)
  public record Column(Alignment alignment, Width width) {}

  @JsonFormat(shape = ARRAY)
  public record Rows(Attr attr, List<Row> rows) {}

  @JsonFormat(shape = ARRAY)
  public record Body(Attr attr, int headColumns, List<Row> head, List<Row> rows) {}

  @JsonFormat(shape = ARRAY)
  public record Row(Attr attr, List<Cell> cells) {}

  @JsonFormat(shape = ARRAY)
  public record Cell(
      Attr attr, Alignment alignment, int rowSpan, int columnSpan, List<Block> blocks) {}

  public record Citation(
      String citationId,
      List<Inline> citationPrefix,
      List<Inline> citationSuffix,
      CitationMode citationMode,
      int citationNoteNum,
      int citationHash) {}

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface Width {
    record ColWidth(@JsonValue double share) implements Width {}

    record ColWidthDefault() implements Width {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface Alignment {
    record AlignLeft() implements Alignment {}

    record AlignRight() implements Alignment {}

    record AlignCenter() implements Alignment {}

    record AlignDefault() implements Alignment {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface QuoteType {
    record SingleQuote() implements QuoteType {}

    record DoubleQuote() implements QuoteType {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface MathType {
    record DisplayMath() implements MathType {}

    record InlineMath() implements MathType {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface CitationMode {
    record AuthorInText() implements CitationMode {}

    record SuppressAuthor() implements CitationMode {}

    record NormalCitation() implements CitationMode {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface NumberStyle {
    record DefaultStyle() implements NumberStyle {}

    record Example() implements NumberStyle {}

    record Decimal() implements NumberStyle {}

    record LowerRoman() implements NumberStyle {}

    record UpperRoman() implements NumberStyle {}

    record LowerAlpha() implements NumberStyle {}

    record UpperAlpha() implements NumberStyle {}
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  public sealed interface Delimiter {
    record DefaultDelim() implements Delimiter {}

    record Period() implements Delimiter {}

    record OneParen() implements Delimiter {}

    record TwoParens() implements Delimiter {}
  }
}
