import { print, same, throws, typed } from "./expect";
import { Currency, Payment } from "./model";

const payment: Payment = Payment.Card({ last4: "4242", amount: 1250, currency: "EUR" });

const label = Payment.match(payment, {
  Card: (card) => `Card ending in ${card.last4}`,
  BankTransfer: (transfer) => `Transfer from ${transfer.iban}`,
});

print(label);
same(payment, { type: "card", last4: "4242", amount: 1250, currency: "EUR" });

const all: Payment[] = [payment, { type: "sepa", iban: "DE89" }];
same(all.filter(Payment.isBankTransfer).map((transfer) => transfer.iban), ["DE89"]);
same(all.map(Payment.isCard), [true, false]);
throws(
  () => Payment.match(JSON.parse(`{"type":"cash"}`), { Card: () => 1, BankTransfer: () => 2 }),
  "The value is no variant of Payment.",
);

// A constructor's tag wins over one that came along in a spread.
same(Payment.BankTransfer({ ...payment, iban: "DE89" }).type, "bank");

same(Currency.values, ["USD", "EUR", "GBP"]);
same(["EUR", "eur", 1].filter(Currency.is), ["EUR"]);

// @ts-expect-error: not a currency
Payment.Card({ last4: "4242", amount: 1, currency: "usd" });
// @ts-expect-error: a key is missing
typed<Payment>({ type: "card", last4: "4242", amount: 1 });
// @ts-expect-error: a key is misspelt
typed<Payment>({ type: "bank", iban: "DE89", refrence: "x" });
