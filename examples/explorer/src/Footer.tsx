import { memo, type ReactNode } from "react";
import { type CheckState, flattenItems } from "treewright";
import type { Entry } from "./files";
import { countEntries, format } from "./format";

interface Props {
  states: ReadonlyMap<number, CheckState>;
  query: string;
  deleted: Entry | null;
  hasRows: boolean;
}

function describeDeletion(entry: Entry): string {
  return `Deleted “${entry.name}” (${countEntries(flattenItems([entry]).length)}). `;
}

/** `memo` spares counting every entry again at each scroll. */
export const Footer = memo(function Footer({ states, query, deleted, hasRows }: Props): ReactNode {
  const checkedCount = [...states.values()].filter((state) => state === true).length;
  let status = `${format(checkedCount)} of ${format(states.size)} checked`;
  if (!hasRows) status = query ? `Nothing matches “${query}”` : "No files";
  if (deleted) status = describeDeletion(deleted) + status;

  return (
    <footer>
      <output>{status}</output>
      <span>
        <kbd>Space</kbd> check
      </span>
      <span>
        <kbd>F2</kbd> rename
      </span>
      <span>
        <kbd>Del</kbd> delete
      </span>
      <span>
        <kbd>Esc</kbd> top level
      </span>
      <span>
        <kbd>Alt</kbd>+arrows or drag to move
      </span>
    </footer>
  );
});
