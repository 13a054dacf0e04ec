package dev.sealant;

import dev.sealant.internal.adapter.Scope;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.token.Limits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The settings of a {@code SealantModule}, the same on each version of Jackson. Get one from {@code
 * SealantModule.builder()}; only Sealant extends this class.
 *
 * <pre>{@code
 * SealantModule.builder().onlyPackages("com.example.api").nullableByDefault(true).build();
 * }</pre>
 *
 * @param <B> the adapter's builder
 */
public abstract class ModuleBuilder<B extends ModuleBuilder<B>> {
  private final List<String> packages = new ArrayList<>();
  private final List<String> excludedPackages = new ArrayList<>();
  private final Set<Class<?>> included = new HashSet<>();
  private final Set<Class<?>> excluded = new HashSet<>();
  private final Map<String, Supplier<? extends KeySet<?>>> keySets = new HashMap<>();
  private boolean nullableByDefault;
  private int maxDepth = Limits.DEFAULT.depth();
  private int maxIssues = Limits.DEFAULT.issues();
  private long maxBufferedBytes = Limits.DEFAULT.heldBytes();
  private int maxEchoLength = Messages.DEFAULT.echoLength();
  private int maxListedChoices = Messages.DEFAULT.listedChoices();
  private boolean hideValues;

  /** For the adapters. */
  protected ModuleBuilder() {}

  /** Limits the module to types in these packages and below. All others stay with Jackson. */
  public final B onlyPackages(String... names) {
    packages.addAll(List.of(names));
    return self();
  }

  /** Leaves the types in these packages and below to Jackson, also inside values that it reads. */
  public final B excludePackages(String... names) {
    excludedPackages.addAll(List.of(names));
    return self();
  }

  /** Leaves these types to Jackson, also inside values that it reads. */
  public final B exclude(Class<?>... types) {
    excluded.addAll(List.of(types));
    return self();
  }

  /** Reads and writes these types too, though they hold nothing sealed or are in other packages. */
  public final B include(Class<?>... types) {
    included.addAll(List.of(types));
    return self();
  }

  /**
   * Lets a component be null or absent unless it is primitive or annotated {@code @NonNull},
   * {@code @NotNull}, {@code @NotEmpty} or {@code @NotBlank}. Off by default.
   */
  public final B nullableByDefault(boolean nullable) {
    nullableByDefault = nullable;
    return self();
  }

  /** Binds the name in a {@link OneOf} to a key set. */
  public final B keySet(String name, KeySet<?> keys) {
    return keySet(name, new Settings.Fixed(Objects.requireNonNull(keys, "keys")));
  }

  /**
   * Binds the name in a {@link OneOf} to keys that change. The supplier is asked for each value, so
   * it should hand out a key set that it keeps. A mapper is serializable only if the supplier is.
   */
  public final B keySet(String name, Supplier<? extends KeySet<?>> keys) {
    if (keySets.putIfAbsent(name, Objects.requireNonNull(keys, "keys")) != null) {
      throw new IllegalArgumentException("The key set \"" + name + "\" is bound twice.");
    }
    return self();
  }

  /** Sets how deeply objects and arrays may nest, when reading and writing. The default is 500. */
  public final B maxDepth(int levels) {
    maxDepth = (int) positive("maxDepth", levels);
    return self();
  }

  /** Sets how many issues are collected before a {@code limit} issue ends the list: 100. */
  public final B maxIssues(int issues) {
    maxIssues = (int) positive("maxIssues", issues);
    return self();
  }

  /**
   * Sets how much memory one read may use to hold input until its variant is known. The default is
   * a quarter of the largest heap, but at most 512 MiB.
   */
  public final B maxBufferedBytes(long bytes) {
    maxBufferedBytes = positive("maxBufferedBytes", bytes);
    return self();
  }

  /** Sets how many characters of a value a message shows. The default is 60. */
  public final B maxEchoLength(int characters) {
    maxEchoLength = (int) positive("maxEchoLength", characters);
    return self();
  }

  /** Sets how many choices a message lists; {@link Issue#expected} has all. The default is 20. */
  public final B maxListedChoices(int choices) {
    maxListedChoices = (int) positive("maxListedChoices", choices);
    return self();
  }

  /** Keeps the input's values out of messages, for payloads with secrets. Keys are still shown. */
  public final B hideValues(boolean hide) {
    hideValues = hide;
    return self();
  }

  /** Returns an opaque copy of the settings, for the adapters. */
  protected final Serializable settings() {
    return new Settings(
        new Scope(
            List.copyOf(packages),
            List.copyOf(excludedPackages),
            Set.copyOf(included),
            Set.copyOf(excluded)),
        nullableByDefault,
        Map.copyOf(keySets),
        new Limits(maxDepth, maxIssues, maxBufferedBytes),
        new Messages(maxEchoLength, maxListedChoices, !hideValues));
  }

  private static long positive(String setting, long value) {
    if (value < 1) {
      throw new IllegalArgumentException(setting + " must be at least 1, but is " + value + ".");
    }
    return value;
  }

  @SuppressWarnings("unchecked") // Each adapter's builder names itself as B.
  private B self() {
    return (B) this;
  }
}
