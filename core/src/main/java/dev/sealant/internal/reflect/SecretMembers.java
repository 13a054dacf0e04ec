package dev.sealant.internal.reflect;

import dev.sealant.Secret;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.util.List;

/** Says which values are secret: those with {@link Secret}, and write-only properties. */
public final class SecretMembers {
  private SecretMembers() {}

  public static boolean isSecret(TypeUse type, Features features) {
    Annotations annotations = new Annotations(type.annotations());
    return annotations.get(Secret.class) != null
        || type.raw().isAnnotationPresent(Secret.class)
        || (!type.annotations().isEmpty() && annotations.jackson().writeOnly(features));
  }

  /** Whether a class's property is secret, or has secret items. */
  public static boolean isSecret(Class<?> owner, String javaName) {
    return owner.isAnnotationPresent(Secret.class)
        || PropertyMembers.of(owner, javaName).stream().anyMatch(SecretMembers::isSecret);
  }

  /** Whether that is so for any of a class's own properties. */
  public static boolean areIn(Class<?> owner) {
    return !Declarations.isJdks(owner)
        && PropertyMembers.all(owner).keySet().stream().anyMatch(name -> isSecret(owner, name));
  }

  private static boolean isSecret(Member member) {
    List<Annotation> declared = List.of(((AnnotatedElement) member).getAnnotations());
    return isOrHoldsSecret(Types.marked(Types.of(Getters.typeOf(member)), declared));
  }

  private static boolean isOrHoldsSecret(TypeUse type) {
    return isSecret(type, Features.NONE)
        || type.arguments().stream().anyMatch(SecretMembers::isOrHoldsSecret);
  }
}
