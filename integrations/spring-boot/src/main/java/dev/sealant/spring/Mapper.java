package dev.sealant.spring;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import java.lang.reflect.Type;
import java.util.List;

/** The application's mapper, in one version of Jackson. It is looked up at first use. */
interface Mapper {
  /** The name of this version in Boot's {@code preferred-json-mapper} properties. */
  String name();

  /** Whether the application has such a mapper. */
  boolean exists();

  /** Whether the mapper has the module, and the module reads this type. */
  boolean owns(Type type);

  JsonValidator<Object> validator(Type type);

  <E extends Enum<E>> KeySet<E> keySet(Class<E> type);

  /** A value as it is written, in maps, lists and scalars. */
  Object plain(Object value);

  /** The issues that an exception stands for; none unless this version threw it for bad input. */
  List<Issue> issues(Throwable failure);
}
