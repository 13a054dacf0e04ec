package dev.sealant;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.match.GenerateCases;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Test;

/** The part of the annotations' promise that japicmp does not compare. */
class AnnotationsTest {
  @Tagged
  private interface Plain {}

  private static ElementType[] places(Class<?> annotation) {
    return annotation.getAnnotation(Target.class).value();
  }

  @Test
  void eachStandsWhereItAlwaysCould() {
    assertThat(places(Tagged.class)).contains(TYPE);
    assertThat(places(Tag.class)).contains(TYPE, FIELD);
    assertThat(places(Unknown.class)).contains(TYPE, FIELD);
    assertThat(places(Default.class)).contains(RECORD_COMPONENT, PARAMETER, FIELD, METHOD);
    assertThat(places(OneOf.class)).contains(TYPE_USE, PARAMETER, FIELD, METHOD);
    assertThat(places(GenerateCases.class)).contains(TYPE);
  }

  @Test
  void theDefaultsThatShapeStoredJsonStay() {
    Tagged tagged = Plain.class.getAnnotation(Tagged.class);

    assertThat(tagged.key()).isEqualTo("type");
    assertThat(tagged.content()).isEqualTo("value");
    assertThat(tagged.layout()).isEqualTo(Layout.INTERNAL);
    assertThat(tagged.naming()).isEqualTo(Naming.AS_DECLARED);
    assertThat(tagged.whenMissing()).isEqualTo(void.class);
  }
}
