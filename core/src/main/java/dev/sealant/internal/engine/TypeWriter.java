package dev.sealant.internal.engine;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.derive.Deriver;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.write.RootWriter;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** The writers of one type for one mapper: one for each set of features that it is written with. */
public final class TypeWriter {
  private final TypeUse type;
  private final ConcurrentMap<Features, RootWriter> writers = new ConcurrentHashMap<>();

  public TypeWriter(TypeUse type) {
    this.type = type;
  }

  /** Throws a {@link Panic} if the type's declaration is faulty. */
  public RootWriter with(Mapping mapping) {
    RootWriter writer = writers.get(mapping.features());
    if (writer == null) {
      writer =
          new RootWriter(
              Deriver.derive(type, mapping, false),
              mapping.features(),
              mapping.settings().limits(),
              TypeWriter::formOfClass);
      writers.put(mapping.features(), writer);
    }
    return writer;
  }

  /** The form of a value that is known by nothing but its class. */
  private static Form formOfClass(Class<?> type, Mapping mapping) {
    Class<?> general = type;
    if (type.getName().startsWith("java.util.")
        && (Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type))) {
      general = Map.class.isAssignableFrom(type) ? Map.class : Collection.class;
    } else if (type.getSuperclass() == BigDecimal.class) {
      general = BigDecimal.class;
    }
    Form form = Deriver.nested(TypeUse.of(general), mapping);
    // A class that tells no more than Object does would send the writer round in a circle.
    return form instanceof AnyForm any && any.carrier() == AnyForm.Carrier.PLAIN
        ? new ForeignForm(type, mapping.binding(TypeUse.of(type)))
        : form;
  }
}
