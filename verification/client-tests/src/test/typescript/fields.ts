import { print, same, typed } from "./expect";
import { type Bag, Level, Region, type Site, Zone } from "./model";
import type * as output from "./output";

const rest = { level: 7, region: "eu", stock: { "10": 1 }, floors: { 2: "b" }, owner: null } as const;
print(typed<Site>({ ...rest, zone: "north", next: "30", title: "Dock" }));

// @ts-expect-error: a key and its alias together
typed<Site>({ ...rest, zone: "10", next: "10", name: "a", title: "b" });
// @ts-expect-error: neither of them
typed<Site>({ ...rest, zone: "10", next: "10" });
// @ts-expect-error: only an Open takes unknown keys
typed<Site["zone"]>("30");
// @ts-expect-error: not in the key set
typed<Site["region"]>("asia");
// @ts-expect-error: not a key of the enum
typed<Site["stock"]>({ "99": 1 });

same([Zone.values, Level.values, Region.values], [["10", "20"], [1, 0], ["eu", "us"]]);
same(["10", "north", "30", 10].map(Zone.is), [true, true, false, false]);

typed<Bag>({ size: 1, colour: "red" });
// @ts-expect-error: extra values are strings
typed<Bag>({ size: 1, colour: true });

// What is written has one spelling, and its defaults filled in; it can be sent back as it is.
export function summary(site: output.Site): [string, number, Site] {
  return [site.name, site.labels.length, site];
}
// @ts-expect-error: an alias is never written
typed<output.Zone>("north");
