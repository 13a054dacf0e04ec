package dev.sealant.spring;

import dev.sealant.KeySet;
import dev.sealant.MessageTemplates;
import dev.sealant.ModuleBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.util.unit.DataSize;

/**
 * The {@code sealant.*} properties: one for each setting of the module's builder. One that is not
 * set keeps the builder's default, and a misspelt one stops the start.
 */
@ConfigurationProperties(prefix = "sealant", ignoreUnknownFields = false)
record SealantProperties(
    @DefaultValue List<String> onlyPackages,
    @DefaultValue List<String> excludePackages,
    @DefaultValue List<Class<?>> exclude,
    @DefaultValue List<Class<?>> include,
    @DefaultValue List<String> includePackages,
    boolean strict,
    boolean nullableByDefault,
    @DefaultValue Map<String, List<String>> keySets,
    @Nullable Integer maxDepth,
    @Nullable Integer maxIssues,
    @Nullable DataSize maxBufferedBytes,
    @Nullable Integer maxEchoLength,
    @Nullable Integer maxListedChoices,
    boolean hideValues,
    @DefaultValue("true") boolean fastPaths,
    boolean optIn,
    @DefaultValue("true") boolean constraints,
    boolean validator,
    boolean reportOnly,
    @Nullable String messages,
    @Nullable Locale locale) {

  /** A module with these settings, and the application's key sets. */
  <M> M build(ModuleBuilder<M> builder, ApplicationContext beans) {
    builder
        .onlyPackages(onlyPackages.toArray(String[]::new))
        .excludePackages(excludePackages.toArray(String[]::new))
        .exclude(exclude.toArray(Class<?>[]::new))
        .include(include.toArray(Class<?>[]::new))
        .includePackages(includePackages.toArray(String[]::new))
        .strict(strict)
        .nullableByDefault(nullableByDefault)
        .hideValues(hideValues)
        .fastPaths(fastPaths)
        .optIn(optIn)
        .constraints(constraints)
        .messages(messages == null ? templates(beans) : MessageTemplates.bundle(messages));
    if (validator) {
      builder.validator(BeanValidation.bean(beans));
    }
    if (reportOnly) {
      builder.reportOnly(new IssueReports(beans));
    }
    Optional.ofNullable(locale).ifPresent(builder::locale);
    if (onlyPackages.isEmpty()) {
      builder.excludePackages(Frameworks.PACKAGES.toArray(String[]::new));
    }
    Optional.ofNullable(maxDepth).ifPresent(builder::maxDepth);
    Optional.ofNullable(maxIssues).ifPresent(builder::maxIssues);
    Optional.ofNullable(maxBufferedBytes)
        .map(DataSize::toBytes)
        .ifPresent(builder::maxBufferedBytes);
    Optional.ofNullable(maxEchoLength).ifPresent(builder::maxEchoLength);
    Optional.ofNullable(maxListedChoices).ifPresent(builder::maxListedChoices);
    keySets.forEach((name, keys) -> builder.keySet(name, KeySet.of(keys)));
    bindKeySetBeans(builder, beans);
    // Settings that take code, such as a scalar of the application's own, have no property.
    ResolvableType customizer =
        ResolvableType.forType(new ParameterizedTypeReference<Consumer<ModuleBuilder<?>>>() {});
    for (String name : beans.getBeanNamesForType(customizer, true, false)) {
      customize(builder, beans.getBean(name));
    }
    return builder.build();
  }

  static MessageTemplates templates(MessageSource source) {
    return (key, locale) -> source.getMessage(key, null, null, locale);
  }

  @SuppressWarnings("unchecked") // The bean was found by this very type.
  private static void customize(ModuleBuilder<?> builder, Object bean) {
    ((Consumer<ModuleBuilder<?>>) bean).accept(builder);
  }

  /** The beans are looked up at use, so that one of them may itself be made with the mapper. */
  private static void bindKeySetBeans(ModuleBuilder<?> builder, ListableBeanFactory beans) {
    for (String name : beans.getBeanNamesForType(KeySet.class, true, false)) {
      builder.keySet(name, () -> (KeySet<?>) beans.getBean(name));
    }
    ResolvableType changing =
        ResolvableType.forType(new ParameterizedTypeReference<Supplier<? extends KeySet<?>>>() {});
    for (String name : beans.getBeanNamesForType(changing, true, false)) {
      builder.keySet(name, () -> (KeySet<?>) ((Supplier<?>) beans.getBean(name)).get());
    }
  }
}
