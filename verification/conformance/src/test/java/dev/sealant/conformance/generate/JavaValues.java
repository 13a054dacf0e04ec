package dev.sealant.conformance.generate;

import static dev.sealant.conformance.generate.Samples.pick;

import dev.sealant.OneOf;
import dev.sealant.Open;
import dev.sealant.Tag;
import dev.sealant.Unknown;
import jakarta.validation.Constraint;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Min;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/**
 * A repeatable stream of Java values of one type. They are built by reflection, with no help from
 * Sealant, so they include values that its reader would never make. Hibernate Validator decides
 * which of them meet their constraints.
 */
public final class JavaValues {
  private static final int MOST_DEPTH = 5;
  private static final int TRIES = 200;
  private static final Validator CONSTRAINTS =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(new TemplatesAsMessages())
          .buildValidatorFactory()
          .getValidator();

  private final DeclaredType root;
  private final List<String> listedKeys;
  private final Function<String, Object> treeParser;
  private final Random random;

  /**
   * Starts the stream.
   *
   * @param listedKeys what a {@code @OneOf} string may be
   * @param treeParser makes a {@code JsonNode} of the Jackson that the type is written for
   */
  public JavaValues(Type type, List<String> listedKeys, Function<String, Object> treeParser) {
    this.root = DeclaredType.of(type);
    this.listedKeys = listedKeys;
    this.treeParser = treeParser;
    this.random = new Random(Documents.SEED * 31 + root.raw().getSimpleName().hashCode());
  }

  public Object next() {
    for (int i = 0; i < TRIES; i++) {
      try {
        return value(root, 0);
      } catch (DeadEnd e) {
        // Start again, with other choices.
      }
    }
    throw new AssertionError("No value of " + root.raw() + " was found.");
  }

  private Object value(DeclaredType type, int depth) {
    Class<?> raw = type.raw();
    boolean deep = depth >= MOST_DEPTH;
    if (depth > 3 * MOST_DEPTH) {
      throw new DeadEnd();
    } else if (type.isNullable() && (deep || random.nextInt(4) == 0)) {
      return null;
    } else if (type.has(OneOf.class)) {
      return pick(listedKeys, random);
    } else if (JavaScalars.covers(raw)) {
      return JavaScalars.of(raw, random);
    } else if (raw.getSimpleName().equals("JsonNode")) {
      return treeParser.apply(pick(JavaScalars.TREES, random));
    } else if (raw.isEnum()) {
      return pick(List.of(raw.getEnumConstants()), random);
    } else if (raw == Open.class) {
      return open(type.argument(0).raw());
    } else if (raw == Optional.class) {
      return deep || random.nextInt(3) == 0
          ? Optional.empty()
          : Optional.ofNullable(value(type.argument(0), depth));
    } else if (raw == OptionalInt.class) {
      return random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt());
    } else if (raw.isRecord()) {
      return record(type, depth + 1);
    } else if (raw.isSealed()) {
      // An unknown variant holds JSON that only the reader can supply, and a family a tag.
      Class<?> variant =
          pick(
              List.of(raw.getPermittedSubclasses()),
              each ->
                  !each.isAnnotationPresent(Unknown.class)
                      && !(each.isAnnotationPresent(Tag.class)
                          && !each.getAnnotation(Tag.class).prefix().isEmpty()),
              random);
      return value(type.subtype(variant), depth);
    }
    return container(type, deep ? 0 : random.nextInt(5), depth + 1);
  }

  private Object container(DeclaredType type, int size, int depth) {
    if (type.raw() == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = 0; i < size; i++) {
        map.put(value(type.argument(0), depth), value(type.argument(1), depth));
      }
      return map;
    } else if (type.raw().isArray()) {
      Object array = Array.newInstance(type.raw().getComponentType(), size);
      for (int i = 0; i < size; i++) {
        Array.set(array, i, value(type.argument(0), depth));
      }
      return array;
    } else if (type.raw() == List.class || type.raw() == Set.class) {
      Collection<Object> all = type.raw() == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
      for (int i = 0; i < size; i++) {
        all.add(value(type.argument(0), depth));
      }
      return all;
    }
    throw new AssertionError("JavaValues cannot yet make a " + type.raw().getName());
  }

  @SuppressWarnings("unchecked") // The argument of Open is an enum.
  private <E extends Enum<E>> Open<E> open(Class<?> type) {
    List<Open<E>> known =
        Arrays.stream(type.getEnumConstants()).map(each -> Open.of((E) each)).toList();
    if (random.nextBoolean()) {
      return pick(known, random);
    }
    // An unknown key must be of the enum's kind. In a map's key, a mixed enum's kind is string.
    return known.stream().allMatch(Open::isNumber)
        ? Open.unknown(-404)
        : Open.unknown("novel \"key\"");
  }

  private Object record(DeclaredType type, int depth) {
    RecordComponent[] components = type.raw().getRecordComponents();
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = component(type, components[i], depth);
    }
    try {
      Constructor<?> constructor =
          type.raw()
              .getDeclaredConstructor(
                  Arrays.stream(components).map(RecordComponent::getType).toArray(Class[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (InvocationTargetException refused) {
      throw new DeadEnd();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private Object component(DeclaredType owner, RecordComponent component, int depth) {
    DeclaredType type = owner.member(component.getAnnotatedType());
    if (!type.hasAnywhere(each -> each.annotationType().isAnnotationPresent(Constraint.class))) {
      return value(type, depth);
    }
    for (int i = 0; i < TRIES; i++) {
      // A deep container is empty, which a minimum size would refuse every time.
      Object value = value(type, Math.min(depth, MOST_DEPTH - 1));
      Min min = component.getAccessor().getAnnotation(Min.class);
      if (min != null && value instanceof Integer && i % 2 == 1) {
        value = (int) min.value(); // Chance alone would miss a narrow range.
      }
      // Sealant counts a string's length in code points, and Hibernate Validator in chars.
      boolean sameLength =
          !(value instanceof String text) || text.length() == text.codePoints().count();
      if (sameLength
          && CONSTRAINTS.validateValue(owner.raw(), component.getName(), value).isEmpty()) {
        return value;
      }
    }
    throw new DeadEnd();
  }

  /** No message is shown, so no expression language is needed. */
  private static final class TemplatesAsMessages implements MessageInterpolator {
    @Override
    public String interpolate(String template, Context context) {
      return template;
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
      return template;
    }
  }

  /** The choices so far lead to no value. */
  private static final class DeadEnd extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DeadEnd() {
      super(null, null, false, false);
    }
  }
}
