import type { ObjectId } from "bson";
import { generateKeyBetween } from "fractional-indexing";
import { expectTypeOf, test } from "vitest";
import {
  checkStates,
  flattenItems,
  indexRows,
  insertRow,
  moveRow,
  removeRow,
  setChecked,
} from "../../src/index.js";
import type { IndexRowsOptions, Place, RowEdit, RowIndex, RowOptions } from "../../src/index.js";

// As drizzle's $inferSelect and Prisma's payloads give them.
type Page = { id: number; parentId: number | null; sort: number; title: string; created: Date };
type Category = { id: bigint; name: string; parentId: bigint | null; rank: string } & {
  parent: { id: bigint } | null;
  _count: { children: number };
};
interface Doc {
  _id: ObjectId;
  parent?: ObjectId;
}

declare const pages: readonly Page[];
declare const categories: Category[];
declare const docs: Doc[];
const shape = { id: "id", parentId: "parentId", position: "sort" } as const;
const top = { parent: null };

test("one object serves all four, however it is typed", () => {
  const checked = { ...shape, orphans: "drop", rootIds: [0] } as const satisfies RowOptions<Page>;
  const annotated: RowOptions<Page> = shape;
  const bare = { id: "id", parentId: "parentId", position: "sort" } satisfies RowOptions<Page>;
  const fresh = { id: 1, title: "", created: new Date() };
  for (const options of [shape, checked, bare]) {
    expectTypeOf(moveRow(pages, 7, { after: 3 }, options)).toEqualTypeOf<RowEdit<Page>>();
    expectTypeOf(removeRow(pages, new Set([7]), options).removed).toEqualTypeOf<Page[]>();
    expectTypeOf(insertRow(pages, fresh, top, options).rows).toEqualTypeOf<Page[]>();
    expectTypeOf(indexRows(pages, options)).toEqualTypeOf<RowIndex<Page, number>>();
  }
  expectTypeOf(moveRow(pages, 7, top, annotated).rows).toEqualTypeOf<Page[]>();
  expectTypeOf(insertRow(pages, fresh, top, annotated).rows).toEqualTypeOf<Page[]>();
  expectTypeOf(indexRows(pages, annotated).get(7)).toEqualTypeOf<Page | null>();
  const forReading: IndexRowsOptions<Page> = { ...shape, orphans: "root" };
  expectTypeOf(indexRows(pages, forReading).roots).toEqualTypeOf<Page[]>();
});

test("any index of these rows is a RowIndex of them, as a prop or a context is typed", () => {
  const crumbs = (tree: RowIndex<Page>) => tree.pathTo(1);
  const annotated: RowOptions<Page> = shape;
  expectTypeOf(crumbs(indexRows(pages, shape))).toEqualTypeOf<Page[]>();
  crumbs(indexRows(pages, annotated));
  crumbs(indexRows(pages, { id: (page) => page.title, parentId: "parentId" }));
  expectTypeOf(indexRows(docs, { id: "_id", parentId: "parent" })).toExtend<RowIndex<Doc>>();
  expectTypeOf(indexRows(pages, shape)).not.toExtend<RowIndex<Page, string>>();
  expectTypeOf(indexRows(pages, shape)).not.toExtend<RowIndex<Doc>>();
  const { get, canMove } = indexRows(pages, shape);
  expectTypeOf([get(1), canMove(1, top)] as const).toEqualTypeOf<readonly [Page | null, boolean]>();
});

test("an id may be spelt in any way, but is no row and no test", () => {
  moveRow(pages, ["7", 8], { parent: "" }, shape);
  indexRows(pages, shape).get(pages[0]!.parentId);
  indexRows(pages, shape).pathTo(pages[0]?.id);
  indexRows(pages, shape).canMove("7", { parent: 0, index: 1 });
  moveRow(docs, docs[0]!._id, { after: "6523" }, { id: "_id", parentId: "parent" });
  removeRow(docs, [docs[0]!._id], { id: (doc) => doc._id, parentId: "parent" });
  // @ts-expect-error: a whole row
  moveRow(pages, pages[0]!, top, shape);
  // @ts-expect-error: a whole row in the place
  moveRow(pages, 7, { after: pages[0]! }, shape);
  // @ts-expect-error: a test
  removeRow(pages, (page: Page) => page.id > 1, shape);
  // @ts-expect-error: a whole row
  removeRow(docs, docs[0]!, { id: (doc) => doc._id, parentId: "parent" });
  // @ts-expect-error: a whole row
  indexRows(pages, shape).get(pages[0]!);
  // @ts-expect-error: undefined is no place
  moveRow(docs, "1", { parent: docs[0]!.parent }, { id: "_id", parentId: "parent" });
});

test("edits need names, and refuse the options that only reading takes", () => {
  // @ts-expect-error: misspelt
  removeRow(pages, 1, { id: "id", parentId: "parent_id" });
  // @ts-expect-error: misspelt
  indexRows(pages, { ...shape, position: "order" });
  // @ts-expect-error: a function
  removeRow(pages, 1, { id: "id", parentId: (page: Page) => page.parentId });
  // @ts-expect-error: a function
  moveRow(pages, 1, top, { ...shape, position: (page: Page) => page.sort });
  // @ts-expect-error: an orphan is no root
  removeRow(pages, 1, { ...shape, orphans: "root" });
  // @ts-expect-error: two rows with one id
  removeRow(pages, 1, { ...shape, duplicates: "first" });
});

test("a new row is whole, but for its parent id and position", () => {
  const created = new Date();
  insertRow(
    pages,
    [
      { id: 1, title: "", created },
      { id: 2, title: "", created, parentId: 1 },
    ],
    top,
    shape,
  );
  insertRow(pages, removeRow(pages, 1, shape).removed, top, shape);
  // @ts-expect-error: no title
  insertRow(pages, { id: 1, created }, top, shape);
  // @ts-expect-error: no id
  insertRow(pages, { title: "", created }, top, shape);
  // @ts-expect-error: without the option position, nothing would set sort
  insertRow(pages, { id: 1, title: "", created }, top, { id: "id", parentId: "parentId" });
  // @ts-expect-error: an unknown field
  insertRow(pages, { id: 1, title: "", created, titel: "" }, top, shape);
});

test("each member of a union is whole", () => {
  type Entry = { id: string; up: string | null } & (
    { kind: "file"; size: number } | { kind: "folder" }
  );
  const entries: Entry[] = [];
  const options = { id: "id", parentId: "up" } as const;
  insertRow(entries, { id: "a", kind: "file", size: 1 }, top, options);
  insertRow(entries, { id: "b", kind: "folder" }, top, options);
  // @ts-expect-error: no size
  insertRow(entries, { id: "a", kind: "file" }, top, options);
});

test("the index is the options of the item functions, and keeps the type of the ids", () => {
  const tree = indexRows(pages, shape);
  const visible = flattenItems(tree.roots, { ...tree, descend: (page) => page.title });
  expectTypeOf(visible[0]!.item).toEqualTypeOf<Page>();
  expectTypeOf(setChecked(tree.roots, [], 7, true, tree)).toEqualTypeOf<Set<number>>();
  expectTypeOf([...checkStates(tree.roots, [7], tree).keys()]).toEqualTypeOf<number[]>();
  const byFunctions = indexRows(new Set(categories), {
    id: (row) => String(row.id),
    parentId: (row) => row.parent?.id,
    position: (row) => row.rank,
    onFault: (fault) => expectTypeOf(fault.rows).toEqualTypeOf<Category[]>(),
  });
  expectTypeOf(byFunctions).toEqualTypeOf<RowIndex<Category, string>>();
});

test("rows with their relations loaded", () => {
  const options = { ...shape, position: "rank", keyBetween: generateKeyBetween } as const;
  expectTypeOf(moveRow(categories, 1n, top, options).changed).toEqualTypeOf<Category[]>();
  const tree = indexRows(categories, options);
  expectTypeOf(flattenItems(tree.roots, tree)[0]!.item.id).toEqualTypeOf<bigint>();
});

test("literals without annotations, and rows of which nothing is known", () => {
  const rows = [
    { id: 1, up: null, at: 0 },
    { id: 2, up: 1, at: 0 },
  ];
  const options = { id: "id", parentId: "up", position: "at" } as const;
  expectTypeOf(insertRow(rows, { id: 3 }, { parent: 1 }, options).rows).toEqualTypeOf(rows);
  const loose: Record<string, unknown>[] = [];
  expectTypeOf(insertRow(loose, { id: 3 }, { after: 1 }, options).rows).toEqualTypeOf(loose);
  insertRow(JSON.parse("[]"), { id: 3 }, top, options);
  moveRow(JSON.parse("[]"), 3, top, options);
  indexRows(JSON.parse("[]"), options).get(3);
});

export function wrapper<Row extends { id: string; parentId: string | null; sort: number }>(
  rows: readonly Row[],
  whole: Row,
  partial: Omit<Row, "parentId" | "sort">,
  place: Place<Row["id"]>,
): Row[][] {
  const tree = indexRows(rows, shape);
  return [
    insertRow(rows, whole, place, shape).rows,
    insertRow(rows, partial, place, shape).rows,
    insertRow(rows, [{ ...whole, id: "new" }], place, shape).rows,
    moveRow(rows, whole.id, place, shape).rows,
    removeRow(rows, [whole.id], shape).rows,
    tree.pathTo(whole.id),
    // @ts-expect-error: a Row may have more fields
    insertRow(rows, { id: "new" }, place, shape).rows,
  ];
}

export function anyTable<Row extends object>(
  rows: Row[],
  id: string,
  options: RowOptions<Row>,
): Row[] {
  return indexRows(moveRow(rows, id, top, options).rows, options).roots;
}

export function documents<Row extends Doc>(rows: Row[], id: ObjectId): Row[] {
  return removeRow(rows, id, { id: "_id", parentId: "parent" }).rows;
}
