package dev.sealant.internal.extension;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.model.Form;

/** A scalar that an application has registered. */
public interface ScalarDefinition {
  Class<?> type();

  /** Its JSON and how that is bound, in both directions. */
  Form form();

  Doc doc();
}
