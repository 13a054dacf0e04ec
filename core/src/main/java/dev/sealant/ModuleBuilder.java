package dev.sealant;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * The settings of a {@code SealantModule}, the same on each version of Jackson.
 *
 * <pre>{@code
 * SealantModule.builder().onlyPackages("com.example.api").nullableByDefault(true).build();
 * }</pre>
 *
 * <p>A limit below 1, or a name that is bound twice, is an {@link IllegalArgumentException}. Only
 * Sealant implements this type.
 *
 * @param <M> the module that it builds
 */
public interface ModuleBuilder<M> {
  /** Limits the module to types in these packages and below. All others stay with Jackson. */
  ModuleBuilder<M> onlyPackages(String... names);

  /** Leaves the types in these packages and below to Jackson, also inside values that it reads. */
  ModuleBuilder<M> excludePackages(String... names);

  /** Leaves these types to Jackson, also inside values that it reads. */
  ModuleBuilder<M> exclude(Class<?>... types);

  /** Reads and writes these types too, though they hold nothing sealed or are in other packages. */
  ModuleBuilder<M> include(Class<?>... types);

  /** Reads and writes every type in these packages and those below them, strictly, beans too. */
  ModuleBuilder<M> includePackages(String... names);

  /**
   * Reads beans, builders and open hierarchies inside the module's values as strictly as records:
   * nothing is coerced, and null needs {@code @Nullable}. By default they take what Jackson takes.
   */
  ModuleBuilder<M> strict(boolean always);

  /**
   * Limits the module to the types that ask for it: those with one of Sealant's annotations, those
   * that are included, and containers of them. A validator still reads any root. All else, plain
   * enums and sealed types too, behaves as it does without the module. Off by default.
   */
  ModuleBuilder<M> optIn(boolean only);

  /**
   * Lets a component be null or absent unless it is primitive or annotated {@code @NonNull},
   * {@code @NotNull}, {@code @NotEmpty} or {@code @NotBlank}. Off by default.
   */
  ModuleBuilder<M> nullableByDefault(boolean nullable);

  /** Binds the name in a {@link OneOf} to a key set. */
  ModuleBuilder<M> keySet(String name, KeySet<?> keys);

  /**
   * Binds the name in a {@link OneOf} to keys that change. The supplier is asked for each value, so
   * it should hand out a key set that it keeps. A mapper is serializable only if the supplier is.
   */
  ModuleBuilder<M> keySet(String name, Supplier<? extends KeySet<?>> keys);

  /** Sets how deeply objects and arrays may nest, when reading and writing. The default is 500. */
  ModuleBuilder<M> maxDepth(int levels);

  /** Sets how many issues are collected before a {@code limit} issue ends the list: 100. */
  ModuleBuilder<M> maxIssues(int issues);

  /**
   * Sets how much memory one read may use to hold input until its variant is known. The default is
   * a quarter of the largest heap, but at most 512 MiB.
   */
  ModuleBuilder<M> maxBufferedBytes(long bytes);

  /**
   * Lets a type that is in steady use get a reader and a writer of its own, which are classes that
   * are generated at run time, and lets validators scan UTF-8 themselves. Values and issues are the
   * same either way. On by default.
   */
  ModuleBuilder<M> fastPaths(boolean use);

  /** Sets how many characters of a value a message shows. The default is 60. */
  ModuleBuilder<M> maxEchoLength(int characters);

  /** Sets how many choices a message lists; {@link Issue#expected} has all. The default is 20. */
  ModuleBuilder<M> maxListedChoices(int choices);

  /** Keeps the input's values out of messages, for payloads with secrets. Keys are still shown. */
  ModuleBuilder<M> hideValues(boolean hide);

  /** Words issues with these templates. Sealant's English stands for any that they lack. */
  ModuleBuilder<M> messages(MessageTemplates templates);

  /**
   * Sets the locale of messages. The default is {@link Locale#ROOT}, and not the machine's. For
   * each reader's own language, see {@link Issue#localized}.
   */
  ModuleBuilder<M> locale(Locale locale);

  /**
   * Sets whether reading checks Jakarta's constraints, as it does by default. Turn it off to leave
   * them to a validator. They are exported either way.
   */
  ModuleBuilder<M> constraints(boolean check);

  /**
   * Has a Jakarta validator check each value that the module reads, so that custom and class-level
   * constraints are issues too, in the same list. A value with faults is checked as far as it could
   * be read. A mapper with a validator is not serializable.
   *
   * <pre>{@code
   * SealantModule.builder().validator(factory.getValidator()).build();
   * }</pre>
   *
   * @param validator a {@code jakarta.validation.Validator}, a type that this library does not
   *     depend on
   * @param groups the groups to check in place of the default one
   * @throws IllegalArgumentException if it is anything else
   */
  ModuleBuilder<M> validator(Object validator, Class<?>... groups);

  /**
   * Reports bad input in place of refusing it. Where Jackson can read a type alone, its value or
   * its exception stands, and the listener gets the issues that the module would have raised. What
   * Jackson can write alone is written as it is without the module.
   *
   * <pre>{@code
   * SealantModule.builder().reportOnly((type, issues) -> log.warn("{}: {}", type, issues)).build();
   * }</pre>
   *
   * <p>The listener's type is the class that was read; for a list, map or optional, the class of
   * its items. Each value is read twice, so its constructors run twice. A validator still refuses.
   * A mapper is serializable only if the listener is.
   */
  ModuleBuilder<M> reportOnly(BiConsumer<Class<?>, List<Issue>> listener);

  /** Reads, writes and exports a type as this scalar, wherever the mapper meets it. */
  ModuleBuilder<M> scalar(CustomScalar<?> scalar);

  /** Checks and exports an annotation as this constraint. */
  ModuleBuilder<M> constraint(CustomConstraint<?> constraint);

  /** Returns a module with the settings made so far. */
  M build();
}
