// Round trips through PostgreSQL, whose constraints judge the writes.
import { PGlite } from "@electric-sql/pglite";
import fc from "fast-check";
import { generateKeyBetween } from "fractional-indexing";
import { afterAll, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { showItems } from "../support/items.js";
import { nest, ordered } from "../support/rows.js";

const db = new PGlite();
afterAll(() => db.close());

// The driver pg gives a bigint column as text, and so does this.
const asText = { parsers: { 20: (text) => text } };
const select = async (order) =>
  (await db.query(`SELECT * FROM page ORDER BY ${order}`, [], asText)).rows;

async function create(idType, positionType, timing = "DEFERRABLE INITIALLY DEFERRED") {
  await db.exec(`DROP TABLE IF EXISTS page;
    CREATE TABLE page (
      id ${idType} PRIMARY KEY, up ${idType} REFERENCES page, at ${positionType} NOT NULL,
      UNIQUE NULLS NOT DISTINCT (up, at) ${timing})`);
}

function save({ removed, changed, added }, park?) {
  return db.transaction(async (tx) => {
    const write = (sql, { id, up, at }) => tx.query(sql, [id, up, at]);
    const update = "UPDATE page SET up = $2, at = $3 WHERE id = $1";
    for (const { id } of removed) await tx.query("DELETE FROM page WHERE id = $1", [id]);
    if (park) for (const row of changed) await write(update, park(row));
    for (const row of changed) await write(update, row);
    for (const row of added) await write("INSERT INTO page VALUES ($1, $2, $3)", row);
  });
}

const steps = fc.sample(
  fc.record({
    kind: fc.constantFrom("insert", "insert", "move", "move", "move", "move", "remove"),
    picks: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
    side: fc.constantFrom("before", "after", "parent"),
    anchor: fc.nat(),
  }),
  100,
);

/** Makes each edit on what the database gives, and on items, and compares the two after each. */
async function play(options, park?) {
  let items = [];
  let writes = 0;
  for (const [step, { kind, picks, side, anchor }] of steps.entries()) {
    const rows = await select("id DESC");
    const pick = (n) => Number(rows[n % rows.length]?.id);
    const place = rows.length > 0 ? { [side]: pick(anchor) } : { parent: null };
    const [named, id] = [picks.map(pick), 2 * step];
    let edit;
    if (kind === "insert") {
      edit = tw.insertRow(rows, [{ id: id + 1, up: id }, { id }], place, options);
      items = tw.insertItem(items, { id, children: [{ id: id + 1 }] }, place);
    } else if (kind === "remove") {
      edit = tw.removeRow(rows, named[0], options);
      items = tw.removeItem(items, named[0]);
    } else if (tw.indexRows(rows, options).canMove(named, place)) {
      edit = tw.moveRow(rows, named, place, options);
      items = tw.moveItem(items, named, place);
    } else continue;
    await save(edit, park);
    writes += edit.changed.length;
    const inSqlOrder = (await select("at")).map(({ id, up }) => ({ id, up }));
    expect(showItems(nest(inSqlOrder))).toBe(showItems(items));
  }
  expect(writes).toBeGreaterThan(10);
}

test.each([
  ["integer", "integer", {}],
  ["bigint", "bigint", {}],
  ["integer", "numeric(8, 2)", {}],
  ["integer", "real", {}],
  ["bigint", "bigint", { numberFrom: 1 }],
  ["integer", 'text COLLATE "C"', { keyBetween: generateKeyBetween }],
])("ids of %s and positions of %s, with %o", async (idType, positionType, options) => {
  await create(idType, positionType);
  await play({ ...ordered, ...options });
});

test("a unique position that cannot be deferred needs the changed rows parked", async () => {
  const options = { ...ordered, numberFrom: 0 };
  await create("integer", "integer", "");
  await expect(play(options)).rejects.toThrow("unique constraint");
  await create("integer", "integer", "");
  await play(options, (row) => ({ ...row, at: -1 - row.id }));
});
