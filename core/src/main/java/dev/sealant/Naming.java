package dev.sealant;

/**
 * How a variant's simple name becomes its tag. Each is shown for {@code HTTPBankTransfer}. Later
 * releases may add to them.
 *
 * <pre>{@code
 * @Tagged(naming = Naming.SNAKE_CASE)
 * sealed interface Payment { ... }
 * }</pre>
 */
public enum Naming {
  /** {@code HTTPBankTransfer}. */
  AS_DECLARED,
  /** {@code httpBankTransfer}. */
  CAMEL_CASE,
  /** {@code http_bank_transfer}. */
  SNAKE_CASE,
  /** {@code HTTP_BANK_TRANSFER}. */
  UPPER_SNAKE_CASE,
  /** {@code http-bank-transfer}. */
  KEBAB_CASE,
  /** {@code http.bank.transfer}. */
  DOT_CASE,
  /** {@code httpbanktransfer}. */
  LOWER_CASE,
  /** {@code HTTPBANKTRANSFER}. */
  UPPER_CASE
}
