// Every short sequence of edits in one visit. Random tests miss the sequences in which one node
// plays two parts. `EDITS=3` tries sequences of three too, which takes minutes.
import { expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { checkLinks, named, tree, values } from "../support/trees.js";
import { WALKS } from "../support/walks.js";

const MOST_EDITS = Number(process.env.EDITS ?? 2);
const SIBLINGS = ["a", "b", "c"];
const FORWARDS = "r(a(a1),b(b1,b2),c,last),other(x,y)";
const BACKWARDS = "r(last,c,b(b2,b1),a(a1)),other(x,y)";

/** Each edit is a function's name and its arguments' names. */
const EDITS = SIBLINGS.flatMap((node) => [
  ["remove", node],
  ["spliceUp", node],
  ["wrap", node, "new"],
  ["replace", node, "new"],
  ["replace", "x", node],
  ...["r", "other"].flatMap((parent) => [
    ["appendChild", parent, node],
    ["prependChild", parent, node],
  ]),
  ...SIBLINGS.filter((sibling) => sibling !== node).flatMap((sibling) =>
    ["replace", "insertBefore", "insertAfter", "appendChild"].map((name) => [name, sibling, node]),
  ),
]);

function* sequences(length) {
  if (length === 0) return yield [];
  for (const start of sequences(length - 1)) for (const edit of EDITS) yield [...start, edit];
}

function apply([name, ...names], nodes) {
  const argument = (id) => nodes[id] ?? (name === "wrap" ? id : tree(id));
  try {
    tw[name](...names.map(argument));
  } catch (error) {
    if (error.code !== "cycle" && error.code !== "no-parent") throw error;
  }
  checkLinks([nodes.r, nodes.other]);
}

/** Runs the edits at the first visit of `at`, and returns the visits if they are wrong. */
function wrongVisits(walkName, reverse, at, edits) {
  const nodes = named(reverse ? BACKWARDS : FORWARDS);
  const seen = [];
  const visit = (node) => {
    const isFirst = !seen.includes(node);
    if (seen.push(node) > 50) throw new Error("The walk does not end");
    if (node === nodes[at] && isFirst) for (const edit of edits) apply(edit, nodes);
  };
  try {
    WALKS[walkName](nodes.r, visit, { reverse });
  } catch (error) {
    const splicesItself = edits.some(([name, node]) => name === "spliceUp" && node === at);
    if (walkName === "inOrder" && error.code === "modified" && splicesItself) return null;
    throw error;
  }
  const isRight =
    seen.filter((node) => node === nodes.last).length === 1 &&
    !seen.some((node) => node === nodes.other || node === nodes.x || node === nodes.y);
  return isRight ? null : values(seen);
}

const CASES = Object.keys(WALKS).flatMap((name) =>
  (name === "inOrder" ? [false] : [false, true]).map((reverse) => ({ name, reverse })),
);

test.each(CASES)(
  "$name, reverse $reverse, meets the last sibling once and nothing of another tree",
  ({ name, reverse }) => {
    const failures = [];
    for (let length = 1; length <= MOST_EDITS; length++) {
      for (const edits of sequences(length)) {
        for (const at of SIBLINGS) {
          const visits = wrongVisits(name, reverse, at, edits);
          if (visits) failures.push(`at ${at}, ${edits.join(" then ")}: ${visits}`);
        }
      }
    }
    expect(failures.slice(0, 5)).toEqual([]);
  },
);
