package dev.sealant.internal.doc;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What exports say about a definition, a field or an enum's key. */
public record Doc(@Nullable String description, boolean deprecated) implements Serializable {
  public static final Doc NONE = new Doc(null, false);
}
