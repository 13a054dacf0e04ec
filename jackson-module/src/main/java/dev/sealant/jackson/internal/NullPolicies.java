package dev.sealant.jackson.internal;

import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import dev.sealant.internal.adapter.Description;
import org.jspecify.annotations.Nullable;

/** What a mapper does with a null for a property. */
public final class NullPolicies {
  private NullPolicies() {}

  public static Description.Nulls of(@Nullable Nulls nulls) {
    return nulls == null || nulls == Nulls.DEFAULT
        ? Description.Nulls.SET
        : Description.Nulls.valueOf(nulls.name());
  }

  /** The policy for a creator's parameter, for which Jackson's Kotlin module has switches too. */
  public static Description.Nulls ofParameter(
      SettableBeanProperty property, ValueInstantiator creator, boolean hasDefault) {
    Description.Nulls declared = of(property.getMetadata().getValueNulls());
    if (declared != Description.Nulls.SET
        || !creator.getClass().getSimpleName().equals("KotlinValueInstantiator")) {
      return declared;
    } else if (hasDefault && isOn(creator, "nullIsSameAsDefault")) {
      return Description.Nulls.SKIP;
    }
    boolean empty =
        (property.getType().isCollectionLikeType() && isOn(creator, "nullToEmptyCollection"))
            || (property.getType().isMapLikeType() && isOn(creator, "nullToEmptyMap"));
    return empty ? Description.Nulls.AS_EMPTY : declared;
  }

  /** The module shows its switches nowhere else. */
  private static boolean isOn(ValueInstantiator creator, String name) {
    try {
      java.lang.reflect.Field flag = creator.getClass().getDeclaredField(name);
      return flag.trySetAccessible() && flag.getBoolean(creator);
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
