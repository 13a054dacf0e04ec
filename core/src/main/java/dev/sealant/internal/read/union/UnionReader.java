package dev.sealant.internal.read.union;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.ObjectReader;
import dev.sealant.internal.read.scalar.LiteralMatcher;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds which variant a value is, then lets that variant's reader read all of it, tag included. So
 * a union accepts nothing that its variants' forms don't, and its schema is theirs.
 */
public abstract class UnionReader extends Reader {
  public final UnionForm form;
  final Reader[] variants;
  final @Nullable Reader unknown;
  final LiteralMatcher tags;

  /** For each variant that is a plain object, its reader, which can take over in mid-object. */
  final @Nullable ObjectReader[] objects;

  private final LiteralMatcher elsewhere;

  /** The kinds of tag that the unknown variant takes, where it says so by a key of its own. */
  private final Set<Kind> unknownKinds = EnumSet.noneOf(Kind.class);

  /** The variant for each family of tags, the longest prefix first. */
  private final Map<String, Reader> families = new LinkedHashMap<>();

  UnionReader(UnionForm form, Function<Form, Reader> compiler) {
    this.form = form;
    this.variants = new Reader[form.variants().size()];
    this.objects = new ObjectReader[variants.length];
    List<List<Literal>> groups = new ArrayList<>();
    for (int i = 0; i < variants.length; i++) {
      variants[i] = compiler.apply(form.variants().get(i).form());
      groups.add(form.variants().get(i).tags());
    }
    this.unknown = form.unknown() == null ? null : compiler.apply(form.unknown().form());
    if (form.unknown() != null) {
      for (Form leaf : Forms.alternatives(form.unknown().form())) {
        for (Field field : leaf instanceof ObjectForm object ? object.fields() : List.<Field>of()) {
          if (field.name().equals(form.tagging().key())
              && Forms.bare(field.form()) instanceof ExceptForm other
              && other.kinds().size() > 1) {
            unknownKinds.addAll(other.kinds());
          }
        }
      }
    }
    for (Variant variant : form.inOrderOfChoice()) {
      if (variant.prefix() != null) {
        families.put(variant.prefix(), variants[form.variants().indexOf(variant)]);
      }
    }
    this.tags = new LiteralMatcher(groups, form.ignoreCase());
    this.elsewhere = new LiteralMatcher(List.of(form.elsewhere()), form.ignoreCase());
  }

  /** Called once every cycle is closed. */
  public void link() {
    for (int i = 0; i < variants.length; i++) {
      objects[i] = variants[i].target() instanceof ObjectReader object ? object : null;
    }
  }

  public final Reader variant(int index) {
    return variants[index];
  }

  /** The reader of the only variant, which is what a variant's own type has; else this one. */
  public final Reader onlyVariant() {
    if (variants.length != 1) {
      return this;
    }
    return variants[0].target() instanceof UnionReader level ? level.onlyVariant() : variants[0];
  }

  /** The reader for the tag at the cursor, or null if that is an issue. */
  final @Nullable Reader select(Cursor in) throws IOException {
    int variant = tags.match(in);
    if (variant != LiteralMatcher.NONE) {
      return variants[variant];
    } else if (in.token() == Token.STRING && elsewhere.match(in) == LiteralMatcher.NONE) {
      for (Map.Entry<String, Reader> family : families.entrySet()) {
        if (Literal.startsWith(in.text(), family.getKey(), form.ignoreCase())) {
          return family.getValue();
        }
      }
    }
    boolean literal =
        unknownKinds.contains(in.token().kind())
            || (variants.length == 0 && !form.elsewhere().isEmpty() ? elsewhere : tags)
                    .ofSameKind(in)
                != null;
    return literal && elsewhere.match(in) == LiteralMatcher.NONE ? unknown : null;
  }

  /** Reports the tag at the cursor, for which {@link #select} has no reader. */
  final void refuseTag(String pointer, Cursor in, Reading reading) throws IOException {
    Found found = in.found();
    boolean known = elsewhere.match(in) != LiteralMatcher.NONE;
    String label = form.tagging().keyed() ? form.tagging().key() : form.label();
    reading.fail(
        pointer,
        in.position(),
        words -> {
          if (found.kind() == Kind.NULL) {
            return words.nullTag(options());
          }
          return known
              ? words.tagNotAllowed(found, options())
              : words.unknownTag(found, label, options());
        });
  }

  final List<Option> options() {
    return form.variants().stream()
        .map(variant -> new Option(variant.shownTags(), variant.name(), Doc.NONE))
        .toList();
  }
}
