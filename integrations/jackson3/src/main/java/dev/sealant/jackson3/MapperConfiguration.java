package dev.sealant.jackson3;

import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.derive.Ownership;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.AnnotatedClassResolver;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.NamedType;

/** What a mapper's configuration alone tells core. */
class MapperConfiguration implements Configuration {
  /** A configuration that sees no annotations. Loaded when it is first needed. */
  private static final class Plain {
    static final MapperConfig<?> CONFIG =
        JsonMapper.builder()
            .annotationIntrospector(AnnotationIntrospector.nopInstance())
            .build()
            .deserializationConfig();
  }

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
      MapperConfig<?> plain = Plain.CONFIG;
      all =
          config
              .getSubtypeResolver()
              .collectAndResolveSubtypesByTypeId(
                  plain, AnnotatedClassResolver.resolveWithoutSuperTypes(plain, base));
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
