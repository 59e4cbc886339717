// An edit in the making: the table as it was read, and a copy of each row that has changed since.
import { notCopyable } from "../plain/copyable.js";
import { checkChoice } from "../support/checks.js";
import { describe, TreeError } from "../support/errors.js";
import { isPropertyName } from "../support/fields.js";
import { type Fields, isPlain } from "../support/kinds.js";
import { dense } from "./numbering/dense.js";
import type { Numbering } from "./numbering/numbering.js";
import { withGaps } from "./numbering/withGaps.js";
import { withKeys } from "./numbering/withKeys.js";
import { mentionRow } from "./read/rowErrors.js";
import { type OrderedTable, readTree, type RowTree } from "./readTree.js";
import type { RowOptions } from "./types.js";

/** The options of an edit, once the types have been checked at the public signature. */
export type EditOptions = RowOptions<Fields>;

/** What the steps of an edit share. */
export interface Edit<Tree extends OrderedTable<Fields> = RowTree<Fields>> {
  readonly tree: Tree;
  readonly options: EditOptions;
  readonly numbering: Numbering;
  /** A position as the table spells it, if it has any. */
  readonly sample: unknown;
  /** The copies of the changed rows, by their numbers. */
  readonly copies: Map<number, Fields>;
}

/** Checks the options and the table, and reads it. O(n). */
export function startEdit(rows: unknown, given: unknown): Edit {
  const options = { ...(given as EditOptions), onFault: undefined };
  checkOptions(options);
  if (!Array.isArray(rows)) {
    throw new TreeError("invalid", `rows must be an array, not ${describe(rows)}.`);
  }
  const tree = readTree<Fields>(rows, options, true);
  // Even a row that is not copied, or an edit would work or throw by where a row is dropped.
  const instance = tree.table.rows.findIndex((row) => !isPlain(row));
  if (instance >= 0) throw notCopyable(`the ${mentionRow(tree.table, instance)}`);
  const sample = sampleOf(tree, options);
  return { tree, options, numbering: numberingOf(options), sample, copies: new Map() };
}

function checkOptions(options: EditOptions): void {
  const { id, parentId, position } = options;
  checkWrittenField("parentId", parentId, [id]);
  if (position !== undefined) checkWrittenField("position", position, [id, parentId]);
  checkChoice("noParent", options.noParent ?? "null", ["null", "omit"]);
  // An orphan that passed for a root would let a move write a loop.
  checkChoice("In an edit, orphans", options.orphans ?? "throw", ["throw", "drop"]);
  checkChoice("In an edit, cycles", options.cycles ?? "throw", ["throw", "drop"]);
  checkChoice("In an edit, duplicates", options.duplicates ?? "throw", ["throw"]);
}

function checkWrittenField(option: string, field: unknown, taken: readonly unknown[]): void {
  if (isPropertyName(field) && !taken.includes(field)) return;
  throw new TreeError(
    "invalid",
    `An edit writes ${option}, so that option must be a property name of its own, not ${describe(field)}.`,
  );
}

function numberingOf({ numberFrom, keyBetween }: EditOptions): Numbering {
  if (keyBetween) return withKeys(keyBetween) as Numbering;
  return (numberFrom === undefined ? withGaps : dense(numberFrom)) as Numbering;
}

/** The first position of the table, as it is written there. */
export function sampleOf(
  { table, positions }: OrderedTable<Fields>,
  options: EditOptions,
): unknown {
  const row = positions?.findIndex((position) => position !== null) ?? -1;
  return table.rows[row]?.[options.position!];
}
