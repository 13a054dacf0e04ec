import { print, same, throws } from "./expect";
import { JSON as Json, Keys, Odd, Row, Wrap } from "./model";

const values: Odd[] = [
  Odd.Array({ 'a-b"\u2029': "q", "0": 0 }),
  Odd.Object(),
  Odd.match_(),
  Odd.toString_(),
  Odd.GroUdfe(),
  Odd.R({
    keys: "__proto__",
    wrap: Wrap.Promise(1),
    cell: { item: { n: 1 }, fixed: { n: 2 } },
    row: Row.Cells(1, 2, 3),
    json: "x",
  }),
];
values.forEach(print);

same(values.map(Odd.variantOf), ["Array", "Object", "match_", "toString_", "GroUdfe", "R"]);
same(Odd.variantOf(JSON.parse("{}")), "Record");
same(Keys.values, ["__proto__", "\ud800"]);
same(["2024-01-31", "x"].map(Json.variantOf), ["RegExp", "UnknownTag"]);
throws(() => Wrap.match(JSON.parse("{}"), { Promise: () => 1 }), "The value is no variant of Wrap.");
