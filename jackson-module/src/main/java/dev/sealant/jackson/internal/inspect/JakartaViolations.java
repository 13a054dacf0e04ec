package dev.sealant.jackson.internal.inspect;

import dev.sealant.Issue;
import dev.sealant.internal.adapter.Inspection;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Validation;
import dev.sealant.internal.reflect.SecretMembers;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Violation;
import dev.sealant.jackson.internal.inspect.WirePaths.Step;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validator;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a Jakarta validator. No other class names Jakarta's types, so they can be absent. */
final class JakartaViolations {
  /** A violation in a part of the value, and the path to that part. */
  private record Located(List<Step> start, ConstraintViolation<?> violation) {}

  private final WirePaths paths;
  private final Settings settings;
  private final Set<@Nullable Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  JakartaViolations(WirePaths paths, Settings settings) {
    this.paths = paths;
    this.settings = settings;
  }

  static String message(Object violation) {
    return ((ConstraintViolation<?>) violation).getMessage();
  }

  /** The issues of an inspection and the violations in its value, each once. */
  List<Issue> addTo(
      Inspection inspection, Validation validation, Function<Object, String> wording) {
    Object root = inspection.value();
    List<Violation> violations = new ArrayList<>();
    if (root != null) {
      List<Located> found = new ArrayList<>();
      validate(root, List.of(), validation, !inspection.unread().isEmpty(), found);
      found.forEach(each -> violations.add(placed(each, root, wording.apply(each.violation()))));
      violations.removeIf(
          each ->
              inspection.leftOut().stream()
                  .anyMatch(
                      pointer ->
                          each.isWithin(Pointers.steps(pointer))
                              && inspection.unread().stream()
                                  .noneMatch(issue -> issue.pointer().equals(pointer))));
      violations.sort(Comparator.comparing(Violation::issue, Violation.ORDER));
    }
    return Violation.merge(
        inspection.issues(), inspection.unread(), violations, settings.limits().issues());
  }

  Issue issueOf(Object violation, Object root, String message) {
    return placed(new Located(List.of(), (ConstraintViolation<?>) violation), root, message)
        .issue();
  }

  /** The issues of a {@code ConstraintViolationException}; none if it is about a return value. */
  List<Issue> issuesOf(Throwable failure) {
    List<Issue> issues = new ArrayList<>();
    for (ConstraintViolation<?> violation :
        Objects.requireNonNullElse(
            ((ConstraintViolationException) failure).getConstraintViolations(),
            Set.<ConstraintViolation<?>>of())) {
      Object root = violation.getRootBean();
      for (Path.Node node : violation.getPropertyPath()) {
        if (node.getKind() == ElementKind.RETURN_VALUE) {
          return List.of();
        } else if (node.getKind() == ElementKind.PARAMETER) {
          root =
              violation
                  .getExecutableParameters()[node.as(Path.ParameterNode.class).getParameterIndex()];
        }
      }
      issues.add(
          issueOf(
              violation,
              Objects.requireNonNullElse(root, Optional.empty()),
              violation.getMessage()));
    }
    issues.sort(Violation.ORDER);
    return Violation.capped(issues, settings.limits().issues());
  }

  /** A validator takes beans, so a container is opened here. */
  private void validate(
      @Nullable Object value,
      List<Step> path,
      Validation validation,
      boolean partial,
      List<Located> found) {
    if (value instanceof Optional<?> optional) {
      validate(optional.orElse(null), path, validation, partial, found);
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, each) ->
              validate(each, plus(path, new Step.Element(key)), validation, partial, found));
    } else if (value instanceof Object[] array) {
      validate(Arrays.asList(array), path, validation, partial, found);
    } else if (value instanceof Collection<?> items) {
      int index = 0;
      for (Object each : items) {
        validate(each, plus(path, new Step.Element(index++)), validation, partial, found);
      }
    } else if (value != null) {
      try {
        ((Validator) validation.validator())
            .validate(value, groups(validation))
            .forEach(each -> found.add(new Located(path, each)));
      } catch (RuntimeException e) {
        if (!partial) {
          throw e;
        }
        validateProperties(value, path, validation, found);
      }
    }
  }

  /**
   * A constraint's code has failed on a part that was left null. The others still have their say.
   */
  private void validateProperties(
      Object bean, List<Step> path, Validation validation, List<Located> found) {
    Validator validator = (Validator) validation.validator();
    for (PropertyDescriptor property :
        validator.getConstraintsForClass(bean.getClass()).getConstrainedProperties()) {
      String name = property.getPropertyName();
      try {
        validator
            .validateProperty(bean, name, groups(validation))
            .forEach(each -> found.add(new Located(path, each)));
      } catch (RuntimeException needsTheMissingPart) {
        // The request is refused in any case, for the fault in that part.
      }
      boolean cascades =
          property.isCascaded()
              || property.getConstrainedContainerElementTypes().stream()
                  .anyMatch(element -> element.isCascaded());
      // Objects that refer to each other would lead on for ever.
      if (cascades && visited.add(paths.valueOf(bean, name))) {
        validate(
            paths.valueOf(bean, name),
            plus(path, new Step.Property(name)),
            validation,
            true,
            found);
      }
    }
  }

  private static Class<?>[] groups(Validation validation) {
    return validation.groups().toArray(Class<?>[]::new);
  }

  private static List<Step> plus(List<Step> path, Step step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }

  private Violation placed(Located located, Object root, String message) {
    ConstraintViolation<?> violation = located.violation();
    List<Step> steps = new ArrayList<>(located.start());
    ElementKind last = ElementKind.BEAN;
    for (Path.Node node : violation.getPropertyPath()) {
      // A node's index or key is its place in the container that the node before it names.
      if (node.isInIterable()) {
        steps.add(new Step.Element(node.getIndex() != null ? node.getIndex() : node.getKey()));
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        steps.add(new Step.Property(node.getName()));
      }
      last = node.getKind();
    }
    Object invalid = violation.getInvalidValue();
    Set<Object> targets = Collections.newSetFromMap(new IdentityHashMap<>());
    targets.add(last == ElementKind.CONTAINER_ELEMENT ? invalid : null);
    targets.add(violation.getLeafBean());
    List<List<String>> keys = paths.follow(root, steps, targets::contains);
    boolean hidden =
        paths.passedSecret()
            || !settings.messages().phrases().showValues()
            || (invalid != null && SecretMembers.areIn(invalid.getClass()));
    Map<String, Object> arguments = arguments(violation.getConstraintDescriptor());
    return new Violation(
        keys,
        settings
            .messages()
            .worded(
                hidden && quotesValue(violation, message)
                    ? Violation.findingWithoutWords(arguments)
                    : Violation.finding(message, arguments)),
        invalid == null,
        last == ElementKind.CONTAINER_ELEMENT || !targets.contains(invalid) || invalid == null);
  }

  /** A value of a letter or two is in most messages by chance. */
  private static boolean quotesValue(ConstraintViolation<?> violation, String message) {
    Object value = violation.getInvalidValue();
    String text = value == null ? "" : value.toString().strip();
    return String.valueOf(violation.getMessageTemplate()).contains("validatedValue")
        || (text.length() > 2 && message.contains(text));
  }

  /**
   * A built-in constraint's attributes are in the schema anyway. Another's may not be for clients.
   */
  private static Map<String, Object> arguments(ConstraintDescriptor<?> constraint) {
    Class<?> type = constraint.getAnnotation().annotationType();
    Map<String, Object> arguments = new TreeMap<>(Map.of("constraint", type.getSimpleName()));
    if (type.getName().startsWith("jakarta.") || type.getName().startsWith("org.hibernate.")) {
      constraint
          .getAttributes()
          .forEach(
              (name, value) -> {
                if (!name.equals("message")
                    && (value instanceof String
                        || value instanceof Number
                        || value instanceof Boolean)) {
                  arguments.put(name, value);
                }
              });
    }
    return arguments;
  }
}
