package dev.sealant.jackson.internal;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.sealant.internal.reflect.SecretMembers;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Rejections;
import dev.sealant.jackson.internal.version.JacksonApi;
import org.jspecify.annotations.Nullable;

/** The properties of a class whose own code threw while Jackson was making it. */
public record JacksonComponents(DeserializationContext context, Class<?> type)
    implements Rejections.Components {
  @Override
  public @Nullable String pointerOf(String name) {
    for (BeanPropertyDefinition property :
        JacksonApi.introspect(context, context.constructType(type)).findProperties()) {
      if (property.getInternalName().equals(name) || property.getName().equals(name)) {
        return Pointers.step(property.getName());
      }
    }
    return null;
  }

  /** Jackson has kept none of the values, so any message may quote one. */
  @Override
  public boolean quotesSecret(String message) {
    return holdsSecret();
  }

  @Override
  public boolean holdsSecret() {
    return SecretMembers.areIn(type);
  }
}
