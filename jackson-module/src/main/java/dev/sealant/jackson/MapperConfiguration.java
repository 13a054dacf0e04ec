package dev.sealant.jackson;

import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedClassResolver;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.SubtypeResolver;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.ModuleNeed;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
