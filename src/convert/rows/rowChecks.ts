// The faults of a table that no single row shows.
import { describe, TreeError } from "../../errors.js";
import type { TreeNode } from "../../node.js";

const IDS_SHOWN = 10;

/** Throws `cycle` if following `parents`, which holds indexes, ever leads back to a row. O(n). */
export function checkNoLoops(parents: readonly number[], ids: readonly unknown[]): void {
  // Which climb first reached each row, counted from 1. Earlier climbs all ended well.
  const reachedBy = new Int32Array(parents.length);
  for (let climb = 1; climb <= parents.length; climb++) {
    let row = climb - 1;
    for (; row >= 0 && reachedBy[row] === 0; row = parents[row]!) reachedBy[row] = climb;
    if (row < 0 || reachedBy[row] !== climb) continue;
    const loop = [row];
    do loop.push((row = parents[row]!));
    while (row !== loop[0] && loop.length < IDS_SHOWN);
    const shown = loop.map((index) => describe(ids[index])).join(" → ");
    throw new TreeError(
      "cycle",
      `The rows' parents loop: ${shown}${row === loop[0] ? "" : " → …"}. Change the parent of one.`,
    );
  }
}

/** Throws `invalid` if no row has `field`, but one has it under another spelling. */
export function checkParentField(nodes: readonly TreeNode<unknown>[], field: string): void {
  if (nodes.some((node) => field in Object(node.value))) return;
  const squeeze = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, "");
  for (const node of nodes) {
    const meant = Object.keys(node.value as object).find(
      (name) => squeeze(name) === squeeze(field),
    );
    if (meant !== undefined) {
      throw new TreeError(
        "invalid",
        `No row has the field ${describe(field)}. Set parentId to ${describe(meant)}.`,
      );
    }
  }
}
