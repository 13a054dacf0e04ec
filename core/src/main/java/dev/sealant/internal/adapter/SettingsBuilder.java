package dev.sealant.internal.adapter;

import dev.sealant.CustomConstraint;
import dev.sealant.CustomScalar;
import dev.sealant.Issue;
import dev.sealant.KeySet;
import dev.sealant.MessageTemplates;
import dev.sealant.ModuleBuilder;
import dev.sealant.internal.extension.ConstraintDefinition;
import dev.sealant.internal.extension.Extensions;
import dev.sealant.internal.extension.ScalarDefinition;
import dev.sealant.internal.message.Wording;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Phrases;
import dev.sealant.internal.token.Limits;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects and checks a module's settings.
 *
 * @param <M> the adapter's module
 */
public final class SettingsBuilder<M> implements ModuleBuilder<M> {
  private final Function<Settings, M> module;
  private final List<String> packages = new ArrayList<>();
  private final List<String> excludedPackages = new ArrayList<>();
  private final List<String> includedPackages = new ArrayList<>();
  private final Set<Class<?>> included = new HashSet<>();
  private final Set<Class<?>> excluded = new HashSet<>();
  private final Map<String, Supplier<? extends KeySet<?>>> keySets = new HashMap<>();
  private boolean optIn;
  private boolean strict;
  private final Map<Class<?>, ScalarDefinition> scalars = new HashMap<>();
  private final Map<Class<? extends Annotation>, ConstraintDefinition> ownConstraints =
      new HashMap<>();
  private boolean nullableByDefault;
  private int maxDepth = Limits.DEFAULT.depth();
  private int maxIssues = Limits.DEFAULT.issues();
  private long maxBufferedBytes = Limits.DEFAULT.heldBytes();
  private FastPaths fastPaths = FastPaths.WHEN_HOT;
  private int maxEchoLength = Phrases.DEFAULT.echoLength();
  private int maxListedChoices = Phrases.DEFAULT.listedChoices();
  private boolean hideValues;
  private boolean constraints = true;
  private @Nullable Validation validation;
  private @Nullable BiConsumer<Class<?>, List<Issue>> listener;
  private Wording wording = Wording.ENGLISH;

  /** The function is the adapter's, and makes its module. */
  public SettingsBuilder(Function<Settings, M> module) {
    this.module = module;
  }

  @Override
  public ModuleBuilder<M> onlyPackages(String... names) {
    packages.addAll(List.of(names));
    return this;
  }

  @Override
  public ModuleBuilder<M> excludePackages(String... names) {
    excludedPackages.addAll(List.of(names));
    return this;
  }

  @Override
  public ModuleBuilder<M> exclude(Class<?>... types) {
    excluded.addAll(List.of(types));
    return this;
  }

  @Override
  public ModuleBuilder<M> include(Class<?>... types) {
    included.addAll(List.of(types));
    return this;
  }

  @Override
  public ModuleBuilder<M> optIn(boolean only) {
    optIn = only;
    return this;
  }

  @Override
  public ModuleBuilder<M> includePackages(String... names) {
    includedPackages.addAll(List.of(names));
    return this;
  }

  @Override
  public ModuleBuilder<M> strict(boolean always) {
    strict = always;
    return this;
  }

  @Override
  public ModuleBuilder<M> nullableByDefault(boolean nullable) {
    nullableByDefault = nullable;
    return this;
  }

  @Override
  public ModuleBuilder<M> keySet(String name, KeySet<?> keys) {
    return keySet(name, new Settings.Fixed(Objects.requireNonNull(keys, "keys")));
  }

  @Override
  public ModuleBuilder<M> keySet(String name, Supplier<? extends KeySet<?>> keys) {
    if (keySets.putIfAbsent(name, Objects.requireNonNull(keys, "keys")) != null) {
      throw new IllegalArgumentException("The key set \"" + name + "\" is bound twice.");
    }
    return this;
  }

  @Override
  public ModuleBuilder<M> maxDepth(int levels) {
    maxDepth = (int) positive("maxDepth", levels);
    return this;
  }

  @Override
  public ModuleBuilder<M> maxIssues(int issues) {
    maxIssues = (int) positive("maxIssues", issues);
    return this;
  }

  @Override
  public ModuleBuilder<M> maxBufferedBytes(long bytes) {
    maxBufferedBytes = positive("maxBufferedBytes", bytes);
    return this;
  }

  @Override
  public ModuleBuilder<M> fastPaths(boolean use) {
    return fastPaths(use ? FastPaths.WHEN_HOT : FastPaths.OFF);
  }

  public ModuleBuilder<M> fastPaths(FastPaths when) {
    fastPaths = when;
    return this;
  }

  @Override
  public ModuleBuilder<M> maxEchoLength(int characters) {
    maxEchoLength = (int) positive("maxEchoLength", characters);
    return this;
  }

  @Override
  public ModuleBuilder<M> maxListedChoices(int choices) {
    maxListedChoices = (int) positive("maxListedChoices", choices);
    return this;
  }

  @Override
  public ModuleBuilder<M> hideValues(boolean hide) {
    hideValues = hide;
    return this;
  }

  @Override
  public ModuleBuilder<M> messages(MessageTemplates templates) {
    wording = new Wording(templates, wording.locale());
    return this;
  }

  @Override
  public ModuleBuilder<M> locale(Locale locale) {
    wording = new Wording(wording.templates(), locale);
    return this;
  }

  @Override
  public ModuleBuilder<M> constraints(boolean check) {
    constraints = check;
    return this;
  }

  @Override
  public ModuleBuilder<M> validator(Object validator, Class<?>... groups) {
    if (!Validation.isValidator(validator.getClass())) {
      throw new IllegalArgumentException(
          "Expected a jakarta.validation.Validator, but got a "
              + validator.getClass().getName()
              + ".");
    }
    validation = new Validation(validator, List.of(groups));
    return this;
  }

  @Override
  public ModuleBuilder<M> reportOnly(BiConsumer<Class<?>, List<Issue>> listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  @Override
  public ModuleBuilder<M> scalar(CustomScalar<?> scalar) {
    ScalarDefinition definition = (ScalarDefinition) scalar;
    return register(scalars, definition.type(), definition);
  }

  @Override
  public ModuleBuilder<M> constraint(CustomConstraint<?> constraint) {
    ConstraintDefinition definition = (ConstraintDefinition) constraint;
    return register(ownConstraints, definition.annotation(), definition);
  }

  private <K extends Class<?>, V> ModuleBuilder<M> register(Map<K, V> all, K type, V definition) {
    if (all.putIfAbsent(type, definition) != null) {
      throw new IllegalArgumentException(type.getSimpleName() + " is registered twice.");
    }
    return this;
  }

  @Override
  public M build() {
    return module.apply(
        new Settings(
            new Scope(
                List.copyOf(packages),
                List.copyOf(excludedPackages),
                Set.copyOf(included),
                Set.copyOf(excluded),
                optIn,
                List.copyOf(includedPackages),
                strict),
            nullableByDefault,
            Map.copyOf(keySets),
            new Limits(maxDepth, maxIssues, maxBufferedBytes),
            fastPaths,
            new Messages(new Phrases(maxEchoLength, maxListedChoices, !hideValues), wording),
            new Enforcement(
                constraints
                    && (validation == null || Validation.includesDefault(validation.groups())),
                listener,
                validation),
            new Extensions(Map.copyOf(scalars), Map.copyOf(ownConstraints))));
  }

  private static long positive(String setting, long value) {
    if (value < 1) {
      throw new IllegalArgumentException(setting + " must be at least 1, but is " + value + ".");
    }
    return value;
  }
}
