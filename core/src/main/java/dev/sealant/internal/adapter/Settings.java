package dev.sealant.internal.adapter;

import dev.sealant.KeySet;
import dev.sealant.internal.extension.Extensions;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.token.Limits;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What a module's builder was told. */
public record Settings(
    Scope scope,
    boolean nullableByDefault,
    Map<String, Supplier<? extends KeySet<?>>> keySets,
    Limits limits,
    FastPaths fastPaths,
    Messages messages,
    Enforcement enforcement,
    Extensions extensions)
    implements Serializable {
  public static final Settings DEFAULT =
      new Settings(
          new Scope(List.of(), List.of(), Set.of(), Set.of(), false, List.of(), false),
          false,
          Map.of(),
          Limits.DEFAULT,
          FastPaths.WHEN_HOT,
          Messages.DEFAULT,
          Enforcement.DEFAULT,
          Extensions.NONE);

  /** Keys that never change. Unlike a lambda, it can be serialized with its mapper. */
  public record Fixed(KeySet<?> keys) implements Supplier<KeySet<?>>, Serializable {
    @Override
    public KeySet<?> get() {
      return keys;
    }
  }
}
