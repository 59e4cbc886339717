// The row functions, beside `fromRows` on the same table and the move that apps write by hand.
import type { RowIndex, TreeNode } from "../../src/index.js";
import { type Contender, type Job, mix, shuffled, tw } from "../job.js";
import { numberedRows, type Row, textRows } from "./building.js";

type Placed = Row & { sort: number };
type MakeRows = (parents: Int32Array) => Row[];
type Move = (rows: Placed[], id: Row["id"], before: Placed) => Placed[];

const shape = { id: "id", parentId: "parentId", position: "sort" } as const;

/** Gives each list the positions 0, 1, 2… in a random order. */
function withPositions(rows: Row[]): Placed[] {
  const counts = new Map<Row["parentId"], number>();
  const placed = rows.map((row) => ({ ...row, sort: 0 }));
  for (const row of shuffled(placed, 3)) {
    row.sort = counts.get(row.parentId) ?? 0;
    counts.set(row.parentId, row.sort + 1);
  }
  // As it comes from a driver.
  return JSON.parse(JSON.stringify(placed));
}

/** Depends on each row's parent and position, and not on the order of the pairs. */
function checksum(pairs: [row: Placed, parent: Placed | null | undefined][]): number {
  return pairs.reduce(
    (sum, [row, parent]) => sum ^ mix(mix(row.serial, row.sort) ** 2, parent?.serial ?? 0),
    0,
  );
}

const indexChecksum = (tree: RowIndex<Placed>): number =>
  checksum(tw.flattenItems(tree.roots, tree).map(({ item, parent }) => [item, parent]));

function fromRowsOf(prepare: (parents: Int32Array) => Placed[]): Contender {
  return (parents) => {
    const rows = prepare(parents);
    return {
      run: () => tw.fromRows(rows, shape),
      checksum: (roots: TreeNode<Placed>[]) =>
        checksum(Array.from(tw.preOrder(roots), (node) => [node.value, node.parent?.value])),
    };
  };
}

/** With `readsAll`, every list is asked for, and so sorted. */
function indexJob(makeRows: MakeRows, readsAll: boolean): Job {
  const prepare = (parents: Int32Array): Placed[] => withPositions(makeRows(parents));
  const treewright: Contender = (parents) => {
    const rows = prepare(parents);
    const run = (): RowIndex<Placed> => {
      const tree = tw.indexRows(rows, shape);
      if (readsAll) tree.subtreeOf(tree.roots.map(tree.id));
      return tree;
    };
    return { run, checksum: indexChecksum };
  };
  return { input: "tree", contenders: { treewright }, floors: { fromRows: fromRowsOf(prepare) } };
}

/** The usual move: it renumbers both lists, and checks neither the table nor for a loop. */
const moveByHand: Move = (rows, id, before) => {
  const moved = rows.find((row) => row.id === id);
  const listOf = (parentId: Row["parentId"]): Placed[] =>
    rows
      .filter((row) => row.parentId === parentId && row !== moved)
      .sort((a, b) => a.sort - b.sort);
  const entered = listOf(before.parentId);
  entered.splice(entered.indexOf(before), 0, { ...moved, parentId: before.parentId });
  const lists = moved.parentId === before.parentId ? [entered] : [entered, listOf(moved.parentId)];
  const changed = new Map(
    lists.flatMap((list) => list.map((row, sort) => [row.id, { ...row, sort }])),
  );
  return rows.map((row) => changed.get(row.id) ?? row);
};

const move: Move = (rows, id, before) =>
  tw.moveRow(rows, id, { before: before.id }, { ...shape, numberFrom: 0 }).rows;

/** Moves the last row of the tree to before the root's first child. */
function moveJob(makeRows: MakeRows): Job {
  const prepare = (parents: Int32Array, edit: Move): (() => Placed[]) => {
    const rows = withPositions(makeRows(parents));
    const [last, before] = [rows.length - 1, 1].map((serial) =>
      rows.find((row) => row.serial === serial),
    );
    return () => edit(rows, last.id, before);
  };
  const moving =
    (edit: Move): Contender =>
    (parents) => ({
      run: prepare(parents, edit),
      checksum: (rows: Placed[]) => indexChecksum(tw.indexRows(rows, shape)),
    });
  return {
    input: "tree",
    contenders: { treewright: moving(move) },
    floors: {
      "by hand": moving(moveByHand),
      fromRows: fromRowsOf((parents) => JSON.parse(JSON.stringify(prepare(parents, moveByHand)()))),
    },
  };
}

export const rowJobs: Record<string, Job> = {
  indexRows: indexJob(numberedRows, false),
  "indexRows-text": indexJob(textRows, false),
  "indexRows-all": indexJob(numberedRows, true),
  "indexRows-all-text": indexJob(textRows, true),
  moveRow: moveJob(numberedRows),
  "moveRow-text": moveJob(textRows),
};
