import { forest, kids } from "./trees.js";

/** Deep-frozen items for a forest written as `r(a,b()),s`. An id in `folders` always has a list. */
export function items(text, folders = []) {
  const toItem = (node) =>
    Object.freeze(
      node.isLeaf && !folders.includes(node.value)
        ? { id: node.value }
        : { id: node.value, children: Object.freeze(kids(node).map(toItem)) },
    );
  return Object.freeze(forest(text).map(toItem));
}

/** The inverse of `items`. With `lists`, an empty list shows as `()`. */
export function showItems(list, lists = false) {
  const write = ({ id, children }) =>
    children?.length || (lists && children) ? `${id}(${showItems(children, lists)})` : id;
  return list.map(write).join();
}

/** Every item in pre-order, by plain recursion. */
export const allItems = (list) => list.flatMap((item) => [item, ...allItems(item.children ?? [])]);

export const ids = (list) => list.map((item) => item.id).join(" ");
