import { checkStates, flattenItems } from "treewright";
import type { Entry } from "./files";

/**
 * The checks for `after`, in which each file and empty folder looks as it did in `before`. The old
 * set will not do: a folder's id would check whatever is put in it, and an emptied folder has no id there.
 */
export function carryChecks(
  checked: ReadonlySet<number>,
  before: Entry[],
  after: Entry[],
): Set<number> {
  const states = checkStates(before, checked);
  const leaves = flattenItems(after).filter(({ hasChildren }) => !hasChildren);
  return new Set(leaves.map(({ item }) => item.id).filter((id) => states.get(id) === true));
}
