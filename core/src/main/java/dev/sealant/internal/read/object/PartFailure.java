package dev.sealant.internal.read.object;

import dev.sealant.Rejection;
import dev.sealant.internal.access.Assembly;

/** A rejection, with the call that threw it: one type may be flattened into an object twice. */
final class PartFailure extends Exception {
  private static final long serialVersionUID = 1L;

  final transient Assembly.Call call;

  PartFailure(Assembly.Call call, Rejection rejection) {
    super(null, rejection, false, false);
    this.call = call;
  }
}
