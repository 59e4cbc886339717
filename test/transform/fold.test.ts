import fc from "fast-check";
import { expect, test } from "vitest";
import { fold } from "../../src/index.js";
import { tree, trees } from "../support/trees.js";

test("fold gets each node's child results in order", () => {
  const write = (node, parts) => node.value + (parts.length > 0 ? `(${parts})` : "");
  fc.assert(fc.property(trees(), (text) => void expect(fold(tree(text), write)).toBe(text)));
});
