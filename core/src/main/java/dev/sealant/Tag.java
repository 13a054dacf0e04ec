package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a variant or an enum constant its name on the wire, so that renaming it in Java changes
 * nothing for clients.
 *
 * <pre>{@code
 * @Tag(value = "bank", aliases = "sepa") record BankTransfer(String iban) implements Payment {}
 * enum Level { @Tag(number = 1) LOW, @Tag(number = 2) HIGH }
 * }</pre>
 *
 * <p>The tag that is written is the first of {@link #value}, {@link #number} and {@link #bool}; all
 * the others are read too. Kinds are told apart strictly: 2 is not "2".
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Tag {
  /** The tag, as a string. The default, a NUL character, stands for none. */
  String value() default "\0";

  /** Other strings that are read as this tag. */
  String[] aliases() default {};

  /** The tag, as an integer. */
  long[] number() default {};

  /** The tag, as a boolean. */
  boolean[] bool() default {};

  /**
   * Makes a variant take every tag that starts with this text, but for those that another variant
   * lists or has a longer prefix of. The variant is a record with a {@code String} component that
   * is named like the tag's key, or {@code tag}; that gets the tag, and is written as it.
   *
   * <pre>{@code
   * @Tag(prefix = "invoice.") record InvoiceEvent(String type, String invoice) implements Event {}
   * }</pre>
   */
  String prefix() default "";
}
