package dev.sealant.internal.adapter;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ForeignForm;
import java.lang.reflect.Member;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a mapper knows of types, in one direction. It is good for one call on one thread. What the
 * mapper finds wrong with a declaration is a {@code Panic}.
 */
public interface Mapping extends Configuration {
  /** Whether this is the view of the reading side, and not of the writing side. */
  boolean reads();

  Features features();

  /** The kinds that a class of the mapper's tree holds; null for any other class. */
  @Nullable Set<Kind> treeKinds(Class<?> type);

  /** Whether the mapper has been given a (de)serializer for this type. */
  boolean hasOwnBinding(TypeUse type);

  /** Whether the mapper has been given a (de)serializer for map keys of this type. */
  boolean hasOwnKeyBinding(TypeUse type);

  /** A class as named properties, or why it cannot be seen so. */
  Description describe(TypeUse type);

  /** Whether the mapper can bind a time by itself, and when writing, whether it writes text. */
  boolean bindsTimeAsText(TypeUse type);

  /**
   * What a property's {@code whenAbsent} gives now.
   *
   * @throws dev.sealant.Panic if the mapper does not let the key be absent
   */
  @Nullable Object absentValue(ForeignForm.Binding whenAbsent);

  /** This mapper's configuration, in a form that may be kept after the call. */
  Configuration detached();

  /** Whether the mapper refuses a {@code java.time} type, as Jackson 2 does without its module. */
  default boolean lacksModuleFor(TypeUse type) {
    return true;
  }

  /** The accessible field or method that has {@code @JsonValue}. */
  @Nullable Member valueAccessor(TypeUse type);

  /** The pattern that the mapper has for every time of this class, if it has one. */
  default Formatting.@Nullable TimePattern timePattern(Class<?> type) {
    return null;
  }

  /** The formatter of the mapper's (de)serializer for a class of times. It may be an ISO one. */
  default @Nullable DateTimeFormatter timeFormatter(Class<?> type) {
    return null;
  }

  /** What the mapper leaves out of every container of this type. */
  default Description.Inclusion contentInclusion(TypeUse container) {
    return Description.Inclusion.ALWAYS;
  }

  /** The class that the mapper reads where this abstract one is asked for; else the same class. */
  default Class<?> implementationOf(Class<?> type) {
    return type;
  }

  /** The key that the mapper wraps a whole document of this type in; null if it wraps none. */
  default @Nullable String rootName(TypeUse type) {
    return null;
  }

  /** Makes a constructor or method accessible with the mapper's rights. */
  void open(Member member);

  /** For each constant of an enum: its name to the mapper, then its aliases. */
  List<List<String>> enumNames(Class<?> type);

  /** The mapper's way with a value of this type. */
  ForeignForm.Binding binding(TypeUse type);

  /** The mapper's way with a value inside a property, such as an element of its list. */
  ForeignForm.Binding binding(TypeUse type, ForeignForm.Binding property);

  /** The mapper's way with a variant, which knows nothing of its tag. */
  ForeignForm.Binding bodyBinding(TypeUse type);

  /** Whether that way reads a property of this name. */
  boolean bodyReads(TypeUse type, String name);

  ForeignForm.Binding keyBinding(TypeUse type);

  /**
   * Parses strict JSON into maps, lists and scalars, with decimals as {@code BigDecimal}s.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  @Nullable Object parse(String json);
}
