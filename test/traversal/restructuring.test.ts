// The passes that the manual says need a list: each is right over one, and wrong in a walk.
import { expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { show, tree } from "../support/trees.js";

const isB = (node) => node.value === "b";

function run(text, edit, nodesOf) {
  const root = tree(text);
  let count = 0;
  for (const node of nodesOf(root)) {
    if (++count > 100) return "endless";
    if (isB(node)) edit(node);
  }
  return show(root);
}

test.each([
  [
    "swapping a node for another",
    (node) => tw.replace(node, tw.createNode("s", tw.children(node))),
    ["p(b(b))", "p(s(s))", "p(s(b))"],
  ],
  [
    "replacing it with its first child",
    (node) => tw.replace(node, node.firstChild),
    ["p(b(b(x)))", "p(x)", "p(b(x))"],
  ],
  [
    "moving its children out",
    (node) => [tw.children(node).map((child) => tw.insertBefore(node, child)), tw.remove(node)],
    ["p(b(b(x)))", "p(x)", "p(b(x))"],
  ],
  [
    "pulling in the following siblings",
    (node) => {
      const section = tw.wrap(node, "s");
      while (section.nextSibling) tw.appendChild(section, section.nextSibling);
    },
    ["p(b,x(b))", "p(s(b,x(s(b))))", "p(s(b,x(b)))"],
  ],
  [
    "merging into an earlier sibling",
    (node) => {
      if (!node.previousSibling) return;
      tw.appendChildren(node.previousSibling, tw.children(node));
      tw.remove(node);
    },
    ["p(b,b(b(x),b(y)))", "p(b(b(x,y)))", "p(b(b(x),b(y)))"],
  ],
  [
    "moving it to the end",
    (node) => tw.appendChild(node.parent, node),
    ["p(b(1),b(2),x)", "p(x,b(1),b(2))", "endless"],
  ],
])("%s", (_, edit, [text, listed, walked]) => {
  expect(run(text, edit, (root) => tw.findAll(root, isB))).toBe(listed);
  expect(run(text, edit, tw.preOrder)).toBe(walked);
});
