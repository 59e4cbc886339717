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
): ReadonlySet<number> {
  const states = checkStates(before, checked);
  const leaves = flattenItems(after).filter(({ hasChildren }) => !hasChildren);
  const ids = leaves.map(({ item }) => item.id).filter((id) => states.get(id) === true);
  // Undo keeps every version, so they share one set where they can.
  const isSame = ids.length === checked.size && ids.every((id) => checked.has(id));
  return isSame ? checked : new Set(ids);
}
