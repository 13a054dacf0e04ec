package dev.sealant.internal.read.recover;

import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Question;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.layout.TagPlace;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.foreign.Questions;
import dev.sealant.internal.read.union.UnionReader;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.HeldObjects;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a union, and asks the mapper about a tag that is unknown or missing. The variant that it
 * names is read by the engine, with every check.
 */
public final class TagRecoveryReader extends RecoveringReader {
  private static final int MISSING = -1;
  private static final int MISSHAPEN = -2;

  private final UnionForm form;
  private final UnionReader union;
  private final Class<?> type;
  private final TagPlace place;
  private final Keys tagKey;
  private final Keys knownTags;
  private final Map<String, Class<?>> variants = new LinkedHashMap<>();

  private TagRecoveryReader(UnionReader union, Class<?> type, Features features) {
    super(union);
    this.form = union.form;
    this.union = union;
    this.type = type;
    this.place = LayoutRule.of(form.tagging()).place();
    this.tagKey =
        new Keys(List.of(form.tagging().key()), features.has(Features.Feature.KEYS_IGNORE_CASE));
    Set<String> tags = new LinkedHashSet<>();
    for (Variant variant : form.variants()) {
      for (Literal tag : variant.tags()) {
        tags.add(tag.text());
        if (variant.type() != null) {
          variants.put(tag.text(), variant.type());
        }
      }
    }
    this.knownTags = new Keys(List.copyOf(tags), form.ignoreCase());
  }

  /** The union's own reader, if it has no tags or no classes for the mapper to speak of. */
  public static Reader around(UnionReader union, Features features) {
    Class<?> type = declaredType(union.form);
    return type != null && LayoutRule.of(union.form.tagging()).tagged()
        ? new TagRecoveryReader(union, type, features)
        : union;
  }

  /** The nearest class above all the variants; for a whole union, its sealed type. */
  private static @Nullable Class<?> declaredType(UnionForm form) {
    List<Class<?>> classes =
        form.variants().stream().<Class<?>>map(Variant::type).filter(Objects::nonNull).toList();
    Deque<Class<?>> above = new ArrayDeque<>(classes.subList(0, Math.min(1, classes.size())));
    while (!above.isEmpty()) {
      Class<?> candidate = above.remove();
      if (classes.stream().allMatch(candidate::isAssignableFrom)
          && (!form.elsewhere().isEmpty() || candidate.getSimpleName().equals(form.label()))) {
        return candidate;
      }
      above.addAll(Declarations.parents(candidate));
    }
    return null;
  }

  @Override
  @Nullable Object read(Cursor in, Reading reading, boolean nullAllowed) throws IOException {
    int start = in.mark();
    int tag = findTag(in, start);
    // Jackson takes a null tag for a missing one.
    String sent = tag < 0 || in.token() == Token.NULL ? null : in.found().text();
    boolean refused =
        tag < 0
            ? tag == MISSING && form.whenMissing() == null
            : form.unknown() == null && (sent == null || knownTags.find(sent) < 0);
    in.moveTo(start);
    if (!refused) {
      return union.read(in, reading);
    }

    int end = in.endOf(start);
    Object answer = Questions.ask(new Question.UnknownTag(type, sent, variants), in, reading);
    if (answer == FAILED || (answer == null && nullAllowed)) {
      in.moveTo(end);
      return answer;
    }
    in.moveTo(start);
    for (int i = 0; i < form.variants().size(); i++) {
      Variant variant = form.variants().get(i);
      if (answer != null && variant.type() == answer) {
        // Where the mapper may be asked, a variant's own form lets its tag be absent.
        return tag == MISSING
            ? union.variant(i).read(in, reading)
            : HeldObjects.withLiteral(
                in, tag, variant.tags().get(0).value(), () -> union.read(in, reading));
      }
    }
    return union.read(in, reading);
  }

  /** Moves to the tag of the value at a mark, and returns the tag's mark. */
  private int findTag(Cursor in, int start) throws IOException {
    if (place == TagPlace.AS_KEY && in.token() == Token.STRING) {
      return start;
    } else if (in.token()
        != (place == TagPlace.FIRST_ELEMENT ? Token.START_ARRAY : Token.START_OBJECT)) {
      return MISSHAPEN;
    } else if (place != TagPlace.UNDER_KEY) {
      in.peek();
    } else if (!HeldObjects.seek(in, start, tagKey)) {
      return MISSING;
    }
    return in.token().opens() || in.token() == Token.END_OBJECT || in.token() == Token.END_ARRAY
        ? MISSHAPEN
        : in.mark();
  }
}
