package dev.sealant.spring;

import dev.sealant.Issue;
import dev.sealant.internal.adapter.AdaptedMapper;
import dev.sealant.schema.OpenApi;
import dev.sealant.shape.Shape;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/** Chooses among the versions of Jackson on the class path, as Spring Boot does for HTTP. */
final class Mappers {
  /**
   * One version of Jackson. Its mapper is looked up at first use.
   *
   * @param name as in Boot's {@code preferred-json-mapper} properties
   * @param own the application's mapper, if it has one
   * @param plain a mapper with no settings, which still knows this version's exceptions
   */
  record Version(
      String name, Supplier<Optional<AdaptedMapper>> own, Supplier<AdaptedMapper> plain) {
    static <M> Version of(
        String name,
        ObjectProvider<M> beans,
        Supplier<M> plain,
        Function<M, AdaptedMapper> adapter) {
      return new Version(
          name,
          SingletonSupplier.of(() -> Optional.ofNullable(beans.getIfUnique()).map(adapter)),
          SingletonSupplier.of(() -> adapter.apply(plain.get())));
    }
  }

  private final List<Version> versions;

  Mappers(List<Version> all, Environment environment) {
    String preferred =
        environment.getProperty(
            "spring.http.converters.preferred-json-mapper",
            environment.getProperty("spring.http.codecs.preferred-json-mapper", ""));
    this.versions =
        all.stream()
            .sorted(Comparator.comparing(version -> !version.name().equals(preferred)))
            .toList();
  }

  Optional<AdaptedMapper> forHttp() {
    return versions.stream().flatMap(version -> version.own().get().stream()).findFirst();
  }

  /** The mapper for HTTP, if its module reads this type. */
  Optional<AdaptedMapper> ownerOf(Type type) {
    return forHttp().filter(mapper -> mapper.owns(type));
  }

  /** The issues behind a failure to read a body; none if it was not a mapper that refused it. */
  List<Issue> issues(Throwable failure) {
    return versions.stream()
        .map(version -> version.own().get().orElseGet(version.plain()).issues(failure))
        .filter(issues -> !issues.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** A type's shape, or a panic for a fault in either direction. The writing side is lazy. */
  static Shape derivedBothWays(AdaptedMapper mapper, Type type) {
    Shape shape = mapper.validator(type).shape();
    OpenApi.of(shape).output().toJson();
    return shape;
  }
}
