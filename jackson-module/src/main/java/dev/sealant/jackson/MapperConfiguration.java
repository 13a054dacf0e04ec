package dev.sealant.jackson;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedClassResolver;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.SubtypeResolver;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.ModuleNeed;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a mapper's configuration alone tells core. */
class MapperConfiguration implements Configuration {
  final MapperConfig<?> config;
  private final Settings settings;
  private final Map<Class<?>, Collection<NamedType>> subtypes = new HashMap<>();

  MapperConfiguration(MapperConfig<?> config, Settings settings) {
    this.config = config;
    this.settings = settings;
  }

  static Ownership ownership(MapperConfig<?> config, Settings settings) {
    return new Ownership(new MapperConfiguration(config, settings));
  }

  /** In report-only mode, the module writes only what has a wire form of Sealant's. */
  static boolean leavesWritingToJackson(MapperConfig<?> config, Settings settings, TypeUse type) {
    return settings.enforcement().reportsOnly()
        && !new ModuleNeed(new MapperConfiguration(config, settings)).toWrite(type);
  }

  @Override
  public final Settings settings() {
    return settings;
  }

  @Override
  public final @Nullable Class<?> mixIn(Class<?> type) {
    return config.findMixInClassFor(type);
  }

  @Override
  public final boolean typesByDefault(Class<?> type) {
    return config.getDefaultTyper(config.constructType(type)) != null;
  }

  @Override
  public final Map<Class<?>, List<String>> subtypes(Class<?> base) {
    AnnotatedClass annotated =
        AnnotatedClassResolver.resolve(config, config.constructType(base), config);
    Map<Class<?>, List<String>> all = new TreeMap<>(Comparator.comparing(Class::getName));
    // The names that Jackson writes come first.
    SubtypeResolver resolver = config.getSubtypeResolver();
    List<NamedType> found =
        new ArrayList<>(resolver.collectAndResolveSubtypesByClass(config, annotated));
    found.addAll(resolver.collectAndResolveSubtypesByTypeId(config, annotated));
    for (NamedType named : found) {
      List<String> names = all.computeIfAbsent(named.getType(), unused -> new ArrayList<>());
      if (named.hasName() && !names.contains(named.getName())) {
        names.add(named.getName());
      }
    }
    return all;
  }

  @Override
  public final boolean isReference(Class<?> type) {
    return !type.isPrimitive() && !type.isRecord() && config.constructType(type).isReferenceType();
  }

  @Override
  public final String keyOf(Class<?> owner, String javaName) {
    JsonNaming own = owner.getAnnotation(JsonNaming.class);
    PropertyNamingStrategy strategy =
        own != null
            ? ClassUtil.createInstance(own.value(), true)
            : config.getPropertyNamingStrategy();
    // Other strategies may look at the member, which a class with its own deserializer need not
    // have.
    return strategy instanceof PropertyNamingStrategies.NamingBase byName
        ? byName.nameForField(config, null, javaName)
        : javaName;
  }

  @Override
  public final List<String> registeredNames(Class<?> base, Class<?> subtype) {
    Collection<NamedType> all = subtypes.get(base);
    if (all == null) {
      // With no annotations to follow, the resolver gives only what was registered by hand.
      MapperConfig<?> plain = JacksonApi.withoutAnnotations(config);
      AnnotatedClass annotated = AnnotatedClassResolver.resolveWithoutSuperTypes(plain, base);
      SubtypeResolver resolver = config.getSubtypeResolver();
      // The names that are written come first.
      all = new LinkedHashSet<>(resolver.collectAndResolveSubtypesByClass(plain, annotated));
      all.addAll(resolver.collectAndResolveSubtypesByTypeId(plain, annotated));
      subtypes.put(base, all);
    }
    List<String> names = new ArrayList<>();
    for (NamedType named : all) {
      if (named.getType() == subtype && named.hasName()) {
        names.add(named.getName());
      }
    }
    return names;
  }
}
