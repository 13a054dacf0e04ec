package dev.sealant.internal.read.fast;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.scalar.LiteralMatcher;
import dev.sealant.internal.scan.Utf8Key;
import dev.sealant.internal.scan.Utf8Table;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fast values of unions. Like the general readers they only find the variant, which then reads
 * the whole value, tag included. Whatever has no known string for its tag goes to those readers.
 */
@SuppressWarnings("ArrayRecordComponent") // None of these is ever compared.
final class UnionValues {
  private UnionValues() {}

  static LiteralMatcher tagsOf(UnionForm form) {
    return new LiteralMatcher(form.variants().stream().map(Variant::tags).toList(), false);
  }

  /** The tags that are strings, and the variant for each. */
  record ByTag(Utf8Table table, FastValue[] variants) {
    static ByTag of(UnionForm form, Function<Form, FastValue> compiler) {
      LiteralMatcher tags = tagsOf(form);
      FastValue[] variants = new FastValue[tags.strings.size()];
      for (int i = 0; i < variants.length; i++) {
        variants[i] = compiler.apply(form.variants().get(tags.groupOf(i)).form());
      }
      return new ByTag(Utf8Table.of(tags.strings), variants);
    }

    /** Takes a known tag, and returns its variant. */
    @Nullable FastValue take(Scanning in) {
      int tag = in.match(table);
      return tag == Keys.UNKNOWN ? null : variants[tag];
    }
  }

  /** <code>{"type": "Move", ...}</code>. A late tag is found by skipping to it and coming back. */
  record UnderKey(String name, Utf8Key key, ByTag tags, Reader general) implements FastValue {
    static UnderKey of(UnionForm form, Function<Form, FastValue> compiler, Reader general) {
      String name = form.tagging().key().intern();
      return new UnderKey(name, Utf8Key.of(name), ByTag.of(form, compiler), general);
    }

    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      int start = in.index();
      if (!in.enter('{')) {
        return in.read(general);
      }
      boolean first = in.takeKey(key);
      FastValue variant = first || in.seekKey(key, start) ? tags.take(in) : null;
      if (first && variant instanceof ObjectValue object && object.goesOnAfter(name)) {
        return object.scanAfterTag(in);
      }
      in.backOut(start);
      return variant != null ? variant.scan(in) : in.read(general);
    }
  }

  /** <code>{"Move": {...}}</code> and {@code "Stop"}. */
  record AsKey(ByTag tags, Reader general) implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      int start = in.index();
      boolean wrapper = in.enter('{');
      FastValue variant = tags.take(in);
      if (wrapper) {
        in.backOut(start);
      } else {
        in.moveTo(start);
      }
      // An open object would skip a second key, which a wrapper must not have.
      boolean fits = !wrapper || (variant instanceof ObjectValue object && object.takesOneKey());
      return variant != null && fits ? variant.scan(in) : in.read(general);
    }
  }

  /** {@code ["Move", 1, 2]}. */
  record FirstElement(ByTag tags, Reader general) implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      int start = in.index();
      if (!in.enter('[')) {
        return in.read(general);
      }
      FastValue variant = tags.take(in);
      in.backOut(start);
      return variant != null ? variant.scan(in) : in.read(general);
    }
  }

  /** No tag. It has the variant for each kind of JSON that only one variant can take. */
  record ByKind(Map<Kind, FastValue> variants, Reader general) implements FastValue {
    static ByKind of(UnionForm form, Function<Form, FastValue> compiler, Reader general) {
      Map<Kind, List<Form>> candidates = new EnumMap<>(Kind.class);
      for (Variant variant : form.variants()) {
        for (Kind kind : Forms.kinds(variant.form())) {
          candidates.computeIfAbsent(kind, unused -> new ArrayList<>()).add(variant.form());
        }
      }
      Map<Kind, FastValue> variants = new EnumMap<>(Kind.class);
      candidates.forEach(
          (kind, forms) -> {
            if (forms.size() == 1 && form.unknown() == null) {
              variants.put(kind, compiler.apply(forms.get(0)));
            }
          });
      return new ByKind(variants, general);
    }

    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      FastValue variant = variants.get(Scanning.kindOf(in.peek()));
      return variant != null ? variant.scan(in) : in.read(general);
    }
  }
}
