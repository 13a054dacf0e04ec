package dev.sealant.internal.binding;

import dev.sealant.Epoch;
import dev.sealant.Issue;
import dev.sealant.Open;
import dev.sealant.Stringified;
import dev.sealant.Tagged;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.SelfDescribed;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.family.Family;
import dev.sealant.internal.reflect.PropertyTypes;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Says which types Jackson cannot bind without the module. In report-only mode the module binds
 * these, and leaves all others to Jackson. Each type answers for itself, not for its components'
 * types.
 */
public final class ModuleNeed {
  /** Sealant's annotations that check or fill in a value, and leave its JSON as Jackson has it. */
  private static final Set<String> CHECKS =
      Set.of("OneOf", "Default", "Secret", "Exact", "Satisfies");

  private final Declarations declarations;

  public ModuleNeed(Configuration configuration) {
    this.declarations = new Declarations(configuration);
  }

  /** Jackson has no way to choose a variant of a sealed type that lacks {@code @JsonTypeInfo}. */
  public boolean toRead(TypeUse type) {
    Class<?> raw = type.raw();
    return toWrite(type)
        || (Modifier.isAbstract(raw.getModifiers())
            && declarations.isUnion(raw)
            && !declarations.inherited(raw).jackson().hasTypeInfo());
  }

  /** Whether Sealant's annotations give the type a wire form of its own. */
  public boolean toWrite(TypeUse type) {
    Class<?> raw = type.raw();
    if (raw == Open.class
        || declarations.configuration.settings().extensions().writtenAs(raw) != null
        || SelfDescribed.class.isAssignableFrom(raw)
        || Issue.class.isAssignableFrom(raw)) {
      return true;
    }
    Class<?> top = Family.topOf(raw, declarations);
    return isMarked(top == null ? raw : top) || (raw.isRecord() && componentsChangeTheirJson(type));
  }

  private boolean isMarked(Class<?> type) {
    Annotations own = declarations.own(type);
    if (own.get(Tagged.class) != null || own.namesVariant()) {
      return true;
    } else if (type.isEnum()) {
      return declarations.hasMarkedConstant(type);
    }
    return type.isSealed() && Arrays.stream(type.getPermittedSubclasses()).anyMatch(this::isMarked);
  }

  private boolean componentsChangeTheirJson(TypeUse record) {
    for (RecordComponent component : record.raw().getRecordComponents()) {
      TypeUse type =
          PropertyTypes.typeOf(
              component, record, List.of(component.getAccessor().getAnnotations()));
      boolean unwrapped =
          new Annotations(type.annotations()).jackson().has(JacksonAnnotation.UNWRAPPED);
      if (changesJson(type) || (unwrapped && toWrite(type))) {
        return true;
      }
    }
    return false;
  }

  private static boolean changesJson(TypeUse type) {
    return type.annotations().stream()
            .anyMatch(
                each ->
                    Annotations.isOurs(each)
                        && !CHECKS.contains(each.annotationType().getSimpleName()))
        || type.arguments().stream().anyMatch(ModuleNeed::changesJson);
  }

  /** Whether a value, or an item of it, has an annotation that spells it as Jackson would not. */
  public static boolean respells(TypeUse type) {
    return type.annotations().stream()
            .anyMatch(each -> each instanceof Epoch || each instanceof Stringified)
        || type.arguments().stream().anyMatch(ModuleNeed::respells);
  }
}
