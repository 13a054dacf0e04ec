import { print, same, throws, typed } from "./expect";
import { Chain, type Corners, Event, Loose, Quiet } from "./model";
import type * as output from "./output";

const corners: Corners = {
  account: { password: "p" },
  events: [Event.Note({ body: "a" }), Event.Extra({ n: 1 }), Event.Legacy({ count: 2 })],
  quiet: Quiet.Idle(),
  number: { t: "Pick", c: { first: { t: "Num", c: 1 } } },
  text: { t: "Given", c: "a" },
  chain: Chain.Link(true, Chain.End()),
  loose: [1, Loose.Else("x"), Loose.Else(1.5)],
  empty: {},
  grades: [1, "top", 7],
  flags: { true: "AA==" },
  patch: null,
};
print(corners);

same(corners.events.map(Event.variantOf), ["Note", "Extra", "Legacy"]);
same(corners.loose.map(Loose.variantOf), ["Whole", "Else", "Else"]);

// A tag of the wider union is no unknown tag of the group.
same(Quiet.variantOf(Quiet.OtherEvent({ type: "New" })), "OtherEvent");
throws(() => Quiet.OtherEvent({ type: "Note" }), "The unknown variant cannot have a known tag.");

// @ts-expect-error: the bean is as it was described
Event.Legacy({ count: "2" });
// @ts-expect-error: a Num is only a Term<Integer>
typed<Corners["text"]>({ t: "Num", c: 1 });
// @ts-expect-error: an alias lets in no other strings
typed<Corners["grades"]>(["low"]);
// @ts-expect-error: an empty record is still an object
typed<Corners["empty"]>("x");
// @ts-expect-error: the password is needed
typed<Corners["account"]>({ id: "1" });
// @ts-expect-error: and never written
typed<output.Account>({ id: "1", password: "p" });
