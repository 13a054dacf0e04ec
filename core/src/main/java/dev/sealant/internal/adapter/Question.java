package dev.sealant.internal.adapter;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the engine asks a mapper about input that it would refuse. The mapper answers by its
 * settings and its problem handlers, while it reads the value in question.
 */
public sealed interface Question {
  /** The answer where the mapper has been told nothing that helps. */
  Object DECLINED = new Object();

  /** The value is that of a key which the class doesn't have. Any other answer accepts the key. */
  record UnknownKey(Class<?> owner, String key) implements Question {}

  /**
   * The value is a union's. The answer is the class to read it as, or null to make it null.
   *
   * @param tag null if it is missing
   * @param variants the class for each known tag
   */
  record UnknownTag(Class<?> union, @Nullable String tag, Map<String, Class<?>> variants)
      implements Question {}

  /**
   * The value is a string or a number that an enum doesn't have. The answer is a constant or null.
   */
  record UnknownConstant(Class<?> type, Place place) implements Question {}

  /** Where an enum stands. */
  enum Place {
    IN_OUR_VALUE,
    MAP_KEY,
    /** Jackson has asked for it by itself, so the mapper's coercions hold. */
    IN_JACKSONS_VALUE
  }
}
