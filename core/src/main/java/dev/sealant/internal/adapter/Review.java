package dev.sealant.internal.adapter;

import dev.sealant.Checked;
import java.io.IOException;

/** Someone who wants a value even if it has faults, and has the last word on it. */
public interface Review {
  /** The mapper's reading side, with other features. */
  Mapping mapping(Features features);

  /** The outcome of the read. No value inside this one is reviewed while it is inspected. */
  Checked<Object> conclude(Inspector inspector) throws IOException;

  /** Reads the value. */
  interface Inspector {
    Inspection inspect() throws IOException;
  }
}
