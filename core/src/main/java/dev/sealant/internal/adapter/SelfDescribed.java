package dev.sealant.internal.adapter;

import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;

/** A value whose class doesn't tell its JSON, such as a value of a union defined at run time. */
public interface SelfDescribed {
  /** The form to write this value by. A {@link NamedForm} is compiled once; others each time. */
  Form outputForm();
}
