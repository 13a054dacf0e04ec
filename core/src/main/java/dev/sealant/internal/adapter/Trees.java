package dev.sealant.internal.adapter;

import org.jspecify.annotations.Nullable;

/** Builds free-form JSON: a mapper's tree, or plain Java values. */
public interface Trees {
  Object object();

  /** Returns false if the key was there already. */
  boolean put(Object object, String key, @Nullable Object value);

  Object array();

  void add(Object array, @Nullable Object value);

  /** A string, boolean, number, embedded object or null. */
  @Nullable Object scalar(@Nullable Object value);
}
