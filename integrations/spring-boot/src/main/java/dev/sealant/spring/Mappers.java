package dev.sealant.spring;

import dev.sealant.Issue;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/** Chooses among the versions of Jackson on the class path, as Spring Boot does for HTTP. */
final class Mappers {
  private final List<Mapper> all;
  private final Supplier<Optional<Mapper>> forHttp;

  Mappers(List<Mapper> all, Environment environment) {
    this.all = all;
    String preferred =
        environment.getProperty(
            "spring.http.converters.preferred-json-mapper",
            environment.getProperty("spring.http.codecs.preferred-json-mapper", ""));
    this.forHttp =
        SingletonSupplier.of(
            () ->
                all.stream()
                    .sorted(Comparator.comparing(mapper -> !mapper.name().equals(preferred)))
                    .filter(Mapper::exists)
                    .findFirst());
  }

  /** The mapper for HTTP, if its module reads this type. */
  Optional<Mapper> ownerOf(Type type) {
    return forHttp.get().filter(mapper -> mapper.owns(type));
  }

  /** The issues behind a failure to read a body; none if it was not a mapper that refused it. */
  List<Issue> issues(Throwable failure) {
    return all.stream().flatMap(mapper -> mapper.issues(failure).stream()).toList();
  }
}
