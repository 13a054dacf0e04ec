package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.future.JsonAsText;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.settings.AnnotationProbes;
import dev.sealant.conformance.settings.Extensions;
import dev.sealant.conformance.settings.JarContents;
import dev.sealant.conformance.settings.Probe;
import dev.sealant.conformance.settings.Stated;
import dev.sealant.conformance.settings.Switch;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Law 7, for every annotation in Jackson's jars: it does with the module what it does without. */
class AnnotationsLawTest {
  private static final Map<String, List<Probe>> PROBES = AnnotationProbes.all();

  static Stream<Class<?>> annotations() {
    return Stream.of(JsonFormat.class, ObjectMapper.class)
        .flatMap(
            anchor -> JarContents.classes(anchor, name -> name.contains(".annotation.")).stream())
        .filter(type -> type.isAnnotation() && !type.isMemberClass());
  }

  @ParameterizedTest
  @MethodSource("annotations")
  void anAnnotationHasItsEffect(Class<?> annotation) {
    if (!Stated.REASONS.containsKey(annotation.getSimpleName())) {
      compare(annotation.getSimpleName(), annotation);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFeatureOfJsonFormatHasItsEffect(JsonFormat.Feature feature) {
    compare(feature.name(), JsonFormat.class);
  }

  record Priced(@JsonAsText int cents, int count) {}

  /** Gives the annotation its meaning, as the Jackson that brings it would. */
  private static final class Later extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @JsonFormat(shape = JsonFormat.Shape.STRING)
    private static final class Meaning {}

    @Override
    protected <A extends Annotation> A _findAnnotation(Annotated annotated, Class<A> type) {
      return type == JsonFormat.class && annotated.hasAnnotation(JsonAsText.class)
          ? Meaning.class.getAnnotation(type)
          : super._findAnnotation(annotated, type);
    }
  }

  @Test
  void anUnknownAnnotationSendsItsPropertyAloneToJackson() throws Exception {
    ObjectMapper mapper =
        JsonMapper.builder()
            .annotationIntrospector(new Later())
            .addModule(SealantModule.builder().include(Priced.class).build())
            .build();
    JsonValidator<Priced> validator = Sealant.validator(mapper, Priced.class);
    String json = "{\"cents\":\"5\",\"count\":1}";

    assertThat(mapper.writeValueAsString(new Priced(5, 1))).isEqualTo(json);
    assertThat(validator.parse(json)).isEqualTo(new Priced(5, 1));
    assertThat(validator.check(json.replace("1", "\"1\"")).issues())
        .extracting(Issue::pointer)
        .containsExactly("/count");
  }

  private static void compare(String name, Class<?> annotation) {
    assertThat(PROBES).as("a probe, or else a stated reason").containsKey(name);
    ObjectMapper stock = builder(name).build();
    ObjectMapper blind = builder(name).annotationIntrospector(new Overlooking(annotation)).build();
    ObjectMapper sealed =
        builder(name)
            .addModule(SealantModule.builder().include(AnnotationProbes.included()).build())
            .build();
    ObjectMapper optIn =
        builder(name).addModule(SealantModule.builder().optIn(true).build()).build();

    for (Probe probe : PROBES.get(name)) {
      assertThat(probe.run(stock).failure()).as("Jackson, %s", probe).isNull();
      assertThat(probe.run(sealed)).as("%s: %s", name, probe).isEqualTo(probe.run(stock));
      assertThat(probe.run(optIn)).as("%s, opt-in: %s", name, probe).isEqualTo(probe.run(stock));
    }
    if (!Extensions.isIgnoredByThisJackson(name)) {
      assertThat(PROBES.get(name))
          .as("%s matters to a probe", name)
          .anyMatch(probe -> !probe.run(blind).equals(probe.run(stock)));
    }
  }

  private static JsonMapper.Builder builder(String name) {
    return Switch.builder(List.of())
        .injectableValues(new InjectableValues.Std().addValue("given", "injected"))
        .filterProvider(Extensions.filters())
        .configure(SerializationFeature.WRAP_ROOT_VALUE, name.equals("JsonRootName"));
  }

  /** Jackson as it would be without one annotation. */
  private static final class Overlooking extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;
    private final Class<?> overlooked;

    Overlooking(Class<?> overlooked) {
      this.overlooked = overlooked;
    }

    @Override
    protected <A extends Annotation> A _findAnnotation(Annotated annotated, Class<A> type) {
      return type == overlooked ? null : super._findAnnotation(annotated, type);
    }

    @Override
    protected boolean _hasAnnotation(Annotated annotated, Class<? extends Annotation> type) {
      return type != overlooked && super._hasAnnotation(annotated, type);
    }

    @Override
    public boolean isAnnotationBundle(Annotation annotation) {
      return super.isAnnotationBundle(annotation)
          && !overlooked.getSimpleName().equals("JacksonAnnotationsInside");
    }
  }
}
