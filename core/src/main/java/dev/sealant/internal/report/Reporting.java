package dev.sealant.internal.report;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.WrappedForm;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the faults in one value are reported, where the model has a say in that. It changes neither
 * the JSON nor the Java value, so it goes around a form as a {@link WrappedForm} whose assembly
 * passes the value on, and all but the reader see through it.
 *
 * @param secret whether the value stays out of messages
 * @param whenNull the message of the constraint that forbids null, for null and for absence
 * @param whenPresent the message of the constraint that requires null
 * @param instead the one issue that stands for any fault in a scalar
 */
public record Reporting(
    boolean secret,
    @Nullable DeclaredMessage whenNull,
    @Nullable DeclaredMessage whenPresent,
    @Nullable Phrase instead)
    implements Function<Object[], Object> {
  public static final Reporting USUAL = new Reporting(false, null, null, null);
  public static final Reporting SECRET = new Reporting(true, null, null, null);

  /** What is around this very form. */
  public static Reporting of(Form form) {
    return form instanceof WrappedForm wrapped
            && wrapped.assembly() instanceof Assembly.Apply apply
            && apply.function() instanceof Reporting reporting
        ? reporting
        : USUAL;
  }

  public boolean isUsual() {
    return !secret && whenNull == null && whenPresent == null && instead == null;
  }

  public Reporting onlySecrecy() {
    return secret ? SECRET : USUAL;
  }

  /** The finding for an absent value, in the words that the model has for null. */
  public Finding absent(Finding finding, Messages messages) {
    return messages.saying(finding, whenNull, new Found(Kind.NULL, ""));
  }

  public Form around(Form form) {
    Reporting inner = of(form);
    if (secret && !inner.isUsual()) {
      // An absent value's message is looked for in the outermost one.
      return new Reporting(
              true,
              whenNull != null ? whenNull : inner.whenNull,
              whenPresent != null ? whenPresent : inner.whenPresent,
              inner.instead)
          .wrap(((WrappedForm) form).inner());
    }
    return wrap(form);
  }

  private Form wrap(Form form) {
    return isUsual()
        ? form
        : new WrappedForm(
            form, new Assembly.Apply(this, List.of(new Assembly.Slot(0))), Getter.SELF);
  }

  @Override
  public Object apply(Object[] values) {
    return values[0];
  }
}
