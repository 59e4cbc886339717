import * as tw from "../../src/index.js";

const loop = (traversal) => (root, visit, options?) => {
  for (const node of traversal(root, options)) visit(node);
};

/** Every traversal, as a function that calls `visit` for each node. */
export const WALKS = {
  preOrder: loop(tw.preOrder),
  walk: tw.walk,
  "walk with leave": (root, enter, options?) => tw.walk(root, { enter, leave() {} }, options),
  postOrder: loop(tw.postOrder),
  "walk's leave": (root, leave, options?) => tw.walk(root, { leave }, options),
  bfs: loop(tw.bfs),
  eachChild: loop(tw.eachChild),
  inOrder: loop(tw.inOrder),
  levels: (root, visit, options?) =>
    loop(tw.levels)(root, (level) => level.forEach(visit), options),
};
