// Each structure's own rules, checked on its insides. Each check returns the height.
import assert from "node:assert/strict";

function checkBinary(map, rule) {
  const visit = (node, parent) => {
    if (node === null) return { size: 0, height: -1, blacks: 0, red: false };
    assert.equal(node.parent, parent, "parent");
    const [left, right] = [visit(node.left, node), visit(node.right, node)];
    const red = node.isRed;
    const height = Math.max(left.height, right.height) + 1;
    assert.equal(node.size, left.size + 1 + right.size, "subtree size");
    rule(node, { left, right, red, height });
    return { size: node.size, height, blacks: left.blacks + (red ? 0 : 1), red };
  };
  return visit(map.root, null).height;
}

export const checkSearchTree = (map) => checkBinary(map, () => {});

export const checkAvl = (map) =>
  checkBinary(map, (node, { left, right, height }) => {
    assert.ok(Math.abs(left.height - right.height) <= 1, "balance factor");
    assert.equal(node.height, height, "stored height");
  });

export const checkRedBlack = (map) =>
  checkBinary(map, (node, { left, right, red }) => {
    assert.ok(!red || (node.parent && !left.red && !right.red), "colours");
    assert.equal(left.blacks, right.blacks, "black height");
  });

export function checkBTree(map, order) {
  const visit = (page) => {
    const { keys, values, children } = page;
    const fewest = page === map.root ? 1 : Math.ceil(order / 2) - 1;
    assert.ok(
      keys.length >= fewest && keys.length < order && values.length === keys.length,
      "fill",
    );
    assert.equal(
      page.size,
      (children ?? []).reduce((sum, child) => sum + child.size, keys.length),
      "subtree size",
    );
    if (!children) return 0;
    assert.equal(children.length, keys.length + 1, "children");
    const heights = new Set(children.map(visit));
    assert.equal(heights.size, 1, "equal leaf depth");
    return [...heights][0] + 1;
  };
  return map.size === 0 ? -1 : visit(map.root);
}
