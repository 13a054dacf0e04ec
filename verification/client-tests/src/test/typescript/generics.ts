import { print, same, typed } from "./expect";
import { type Box, Nest, OneOrMany_String, type Pair, Part, Result, type Shelf, Tree } from "./model";

const leaf = Tree.Leaf<Part>({ value: Part.Bolt({ mm: 4 }) });
const result: Result<Tree<Part>, string> = Result.Ok(Tree.Branch({ left: leaf, right: leaf }));
print(result);

function leaves<T>(tree: Tree<T>): T[] {
  return Tree.match(tree, {
    Leaf: ({ value }) => [value],
    Branch: ({ left, right }) => [...leaves(left), ...leaves(right)],
  });
}

function count(outcome: Result<Tree<Part>, string>): number {
  return Result.isOk(outcome) ? leaves(outcome.Ok).length : -outcome.Err.length;
}
same([result, typed<Result<Tree<Part>, string>>(Result.Err("no"))].map(count), [2, -2]);

// Arguments that Java never used.
same(leaves(Tree.Leaf({ value: true })), [true]);
// @ts-expect-error: the argument is checked
typed<Tree<number>>({ type: "Leaf", value: "x" });

const shelf: Shelf = {
  plain: typed<Box<string>>({ item: "a" }),
  optional: {},
  names: ["a"],
  pair: typed<Pair<number>>([1, 2]),
  nest: [1, [2, 3]],
};
// @ts-expect-error: only the optional item may be absent
typed<Shelf["plain"]>({});
same([shelf.names, "a"].map(OneOrMany_String.variantOf), ["Many", "One"]);
same([shelf.nest, 1].map(Nest.variantOf), ["Fork", "Tip"]);
