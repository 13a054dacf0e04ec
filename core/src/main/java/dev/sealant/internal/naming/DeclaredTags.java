package dev.sealant.internal.naming;

import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.model.Option;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The literals that {@link Tag} gives to a variant or an enum constant. */
public final class DeclaredTags {
  private static final String NO_VALUE = "\0";

  private DeclaredTags() {}

  /** The literals of an annotation, or of a name where the annotation gives only aliases. */
  public static List<Literal> of(@Nullable Tag tag, List<Literal> otherwise) {
    if (tag == null) {
      return otherwise;
    }
    Set<Literal> literals = new LinkedHashSet<>();
    if (!tag.value().equals(NO_VALUE)) {
      literals.add(new Literal(tag.value()));
    }
    for (long number : tag.number()) {
      literals.add(new Literal(number));
    }
    for (boolean bool : tag.bool()) {
      literals.add(new Literal(bool));
    }
    if (literals.isEmpty() && prefix(tag) == null) {
      literals.addAll(otherwise);
    }
    for (String alias : tag.aliases()) {
      literals.add(new Literal(alias));
    }
    return List.copyOf(literals);
  }

  /** The keys of a constant where no mapper has a say. */
  public static List<Literal> of(Enum<?> constant) {
    Tagged tagged = constant.getDeclaringClass().getAnnotation(Tagged.class);
    String name =
        TagNames.ofConstant(constant.name(), tagged == null ? Naming.AS_DECLARED : tagged.naming());
    return of(field(constant).getAnnotation(Tag.class), List.of(new Literal(name)));
  }

  /** Whether an annotation has no layout or key, which an enum would have no use for. */
  public static boolean onlyNames(Tagged tagged) {
    return new Tagging(tagged.layout(), tagged.key(), tagged.content(), false)
        .equals(Tagging.DEFAULT);
  }

  /** An enum's constants where no mapper has a say. */
  public static <E extends Enum<E>> List<Option> options(Class<E> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> new Option(of(constant), constant, Doc.NONE))
        .toList();
  }

  /** The field that bears a constant's annotations. */
  public static java.lang.reflect.Field field(Enum<?> constant) {
    try {
      return constant.getDeclaringClass().getDeclaredField(constant.name());
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException("The constant " + constant.name() + " has no field.", e);
    }
  }

  /** What the tags of a variant's family start with; null if it is no family. */
  public static @Nullable String prefix(@Nullable Tag tag) {
    return tag == null || tag.prefix().isEmpty() ? null : tag.prefix();
  }
}
