package dev.sealant.jackson.internal;

import com.fasterxml.jackson.core.JsonParser;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.token.LimitPassed;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Refuses {@code *name} in YAML. Jackson's parser gives the anchor's name as a string, and not the
 * value that it stands for. The YAML module may be absent, so it is asked by reflection.
 */
public final class YamlAliases {
  private final JsonParser parser;
  private final Method isAlias;

  private YamlAliases(JsonParser parser, Method isAlias) {
    this.parser = parser;
    this.isAlias = isAlias;
  }

  /** Null for a parser that has no aliases. */
  public static @Nullable YamlAliases of(JsonParser parser) {
    try {
      return parser.canReadObjectId()
          ? new YamlAliases(parser, parser.getClass().getMethod("isCurrentAlias"))
          : null;
    } catch (NoSuchMethodException anotherFormat) {
      return null;
    }
  }

  public void refuse() {
    try {
      if ((Boolean) isAlias.invoke(parser)) {
        throw new LimitPassed(LimitMessages.alias());
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot ask the YAML parser about aliases.", e);
    }
  }
}
