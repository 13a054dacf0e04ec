package dev.sealant.jackson;

import com.fasterxml.jackson.databind.cfg.MapperConfig;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.binding.Ownership;
import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps which types one mapper's module owns, so that a large model is searched only once. */
final class OwnershipMemo implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A copy of a mapper shares its hooks and may have other mix-ins. It has its own resolver. */
  private record Known(Object subtypeResolver, Map<String, Boolean> answers) {}

  private transient volatile @Nullable Known known;

  Ownership ownership(MapperConfig<?> config, Settings settings) {
    Known last = known;
    if (last == null || last.subtypeResolver() != config.getSubtypeResolver()) {
      last = new Known(config.getSubtypeResolver(), new ConcurrentHashMap<>());
      known = last;
    }
    return new Ownership(new MapperConfiguration(config, settings), last.answers());
  }
}
