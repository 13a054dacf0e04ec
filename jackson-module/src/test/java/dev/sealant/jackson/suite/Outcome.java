package dev.sealant.jackson.suite;

import dev.sealant.Checked;
import java.lang.reflect.Type;
import org.assertj.core.api.AssertProvider;

/** What reading one case gave, for AssertJ's {@code assertThat}. */
record Outcome(Checked<Object> checked, Setup setup, Type type)
    implements AssertProvider<OutcomeAssert> {
  @Override
  public OutcomeAssert assertThat() {
    return new OutcomeAssert(this);
  }
}
