import { forest, kids } from "./trees.js";

export const shape = { id: "id", parentId: "up" };
export const ordered = { ...shape, position: "at" };

export const frozen = (rows) => Object.freeze(rows.map((row) => Object.freeze(row)));

/** Frozen rows in pre-order for a forest written as `a:10(b:1,c),d`, with positions after colons. */
export function rowsOf(text, spell = Number) {
  const list = (node, up) => {
    const [id, at] = node.value.split(":");
    const row = at === undefined ? { id, up } : { id, up, at: spell(at) };
    return [row, ...kids(node).flatMap((child) => list(child, id))];
  };
  return frozen(forest(text).flatMap((root) => list(root, null)));
}

/** The rows under `up` as nested items, by plain recursion and a stable sort. */
export function nest(rows, up = null) {
  const list = rows.filter((row) => (row.up ?? null) === up);
  const placed = list.filter((row) => (row.at ?? null) !== null);
  placed.sort((a, b) => (a.at < b.at ? -1 : +(a.at > b.at)));
  const sorted = [...placed, ...list.filter((row) => !placed.includes(row))];
  return sorted.map(({ id, at }) => ({ id, at, children: nest(rows, id) }));
}

/** The inverse of `rowsOf`. */
export function showRows(rows) {
  const write = ({ id, at, children }) =>
    (at === undefined ? id : `${id}:${at}`) + (children[0] ? `(${children.map(write)})` : "");
  return nest(rows).map(write).join();
}

export const idsOf = (rows) => rows.map((row) => row.id).join(" ");
