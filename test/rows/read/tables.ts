import { fromRows } from "../../../src/index.js";
import { show } from "../../support/trees.js";

export const FIELDS = { id: "id", parentId: "parentId" };

/** Rows named a, b, c… */
export const table = (...pairs) =>
  pairs.map(([id, parentId], at) => ({ id, parentId, name: "abcdef"[at] }));

/** The forest that the rows make, by their names. */
export const load = (rows, options?) =>
  show(fromRows(rows, { ...FIELDS, ...options }), (row) => row.name);
