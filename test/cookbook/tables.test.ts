import { PGlite } from "@electric-sql/pglite";
import { afterAll, describe, expect, test } from "vitest";
import { fromPaths } from "../../src/index.js";
import { show } from "../support/trees.js";
import { evaluate, inline, recipe, table } from "./page.js";

const byId = ({ id }) => id;
const byName = ({ name }) => name;

describe("nested sets and closure tables", async () => {
  const { fromNestedSets, renumber, fromClosure } = await recipe(
    "fromNestedSets",
    "renumber",
    "fromClosure",
  );
  const database = new PGlite();
  afterAll(() => database.close());

  // What drivers make of a bigint column, whose type has the number 20. pg gives text.
  const SPELLINGS = { number: Number, bigint: BigInt, string: String };
  const select = async (sql, spelling) =>
    (await database.query(sql, [], { parsers: { 20: SPELLINGS[spelling] } })).rows;
  const spellings = Object.keys(SPELLINGS);

  test.each(spellings)("nested sets in a column that comes as %s", async (spelling) => {
    // The parent of Caps, at 9 and 12, is filtered out.
    const rows = await select(
      `SELECT name, lft::bigint, rgt::bigint FROM (VALUES
        ('Caps', 10, 11), ('Shop', 1, 13), ('Boots', 3, 4), ('Shoes', 2, 5)) AS t(name, lft, rgt)`,
      spelling,
    );
    expect(typeof rows[0].lft).toBe(spelling);
    const roots = fromNestedSets(rows);
    expect(show(roots, byName)).toBe("Shop(Shoes(Boots),Caps)");
    renumber(roots);
    expect(rows).toEqual([
      { name: "Caps", lft: 6, rgt: 7, depth: 1 },
      { name: "Shop", lft: 1, rgt: 8, depth: 0 },
      { name: "Boots", lft: 3, rgt: 4, depth: 2 },
      { name: "Shoes", lft: 2, rgt: 5, depth: 1 },
    ]);
  });

  test.each(spellings.flatMap((ids) => spellings.map((pairs) => [ids, pairs])))(
    "a closure table with ids as %s and pairs as %s",
    async (idSpelling, pairSpelling) => {
      const rows = await select("SELECT generate_series(0, 2)::bigint AS id", idSpelling);
      const pairs = await select(
        `SELECT a::bigint AS ancestor, d::bigint AS descendant, (d - a)::bigint AS distance
          FROM generate_series(0, 2) a, generate_series(0, 2) d WHERE a <= d ORDER BY a DESC`,
        pairSpelling,
      );
      expect([typeof rows[0].id, typeof pairs[0].distance]).toEqual([idSpelling, pairSpelling]);
      expect(show(fromClosure(rows, pairs), byId)).toBe("0(1(2))");
    },
  );

  test("ids past 2^53 stay apart", () => {
    const rows = [{ id: "9007199254740992" }, { id: "9007199254740993" }];
    const pairs = [{ ancestor: 2n ** 53n, descendant: 2n ** 53n + 1n, distance: 1 }];
    expect(show(fromClosure(rows, pairs), byId)).toBe("9007199254740992(9007199254740993)");
  });
});

describe("paths and codes in a column", () => {
  const expressions = table("To read");
  const column = (name, ...cells) => cells.map((cell, index) => ({ id: index + 1, [name]: cell }));
  const cases = {
    "PostgreSQL's `ltree`": [column("path", "Top.Science", "Top"), "Top(Science)"],
    "Ancestry, as `1/2`": [column("ancestry", null, "1", "1/2", "/1/2/", "", "/"), "1(2(3,4)),5,6"],
    "Outline numbers": [column("wbs", "1", "1.1", "1.2", "1.10"), "1(1,2,10)"],
    "Accounts, as `1-01-00`": [
      column("code", "1-00-00", "1-01-00", "1-01-01", "1-10-00"),
      "1(01(01),10)",
    ],
    "Groups, by field": [
      [
        { id: 1, region: "N/A", shop: "Web" },
        { id: 2, region: "N/A", shop: "Web" },
        { id: 3, region: "", shop: 0 },
        { id: 4, region: null, shop: "" },
      ],
      "N/A(Web(1,2)),(none)(0(3),(none)(4))",
    ],
  };

  test("every row has an answer here", () => {
    expect(Object.keys(expressions)).toEqual(Object.keys(cases));
  });

  test.each(Object.entries(cases))("%s", (label, [rows, answer]) => {
    const named = evaluate(inline("(field: unknown)"));
    const roots = evaluate(expressions[label], { rows, named });
    expect(show(roots, (value) => value.name ?? value.id)).toBe(answer);
  });
});

describe("forms that need a step first", async () => {
  const { fromSheet, fromCodes, segmentsOf } = await recipe("fromSheet", "fromCodes", "segmentsOf");

  test.each(["", null, undefined])("merged cells that come as %j are filled", (blank) => {
    const sheet = [
      ["Europe", "France", "Paris"],
      [blank, blank, "Lyon"],
      [blank, blank, blank],
      [blank, "Malta", blank],
    ];
    expect(show(fromSheet(sheet), byName)).toBe("Europe(France(Paris,Lyon),Malta)");
  });

  test.each([String, Number])("a code's parent is its longest prefix in the table", (spell) => {
    const rows = [31, 311, 31121, 31211, 4].map((code) => ({ id: spell(code) }));
    expect(show(fromCodes(rows), byId)).toBe("31(311(31121),31211),4");
  });

  test("a URL is split and then decoded, and a stray % stays", () => {
    const urls = ["caf%C3%A9/?from=/a/b", "AC%2FDC#top", "100%-cotton", "50%discount/20%deposit"];
    const roots = fromPaths(urls.map((path) => segmentsOf(`https://a.test/${path}`)));
    expect(show(roots, byName)).toBe("a.test(café,AC/DC,100%-cotton,50%discount(20%deposit))");
  });
});

describe("missing parents and shared ids", async () => {
  const { withStandIns, fromSpans } = await recipe("withStandIns", "fromSpans");

  test("each missing parent gets one stand-in, however its id is spelt, and no root gets any", () => {
    const comments = [
      { id: 1, parent: null, text: "First" },
      { id: 2, parent: "1", text: "Second" },
      { id: 4, parent: 3, text: "Why?" },
      { id: 5, parent: "3", text: "Agreed" },
      { id: 6, parent: 5, text: "Thanks" },
      { id: 7, parent: "", text: "Third" },
    ];
    expect(show(withStandIns(comments), ({ text }) => text)).toBe(
      "First(Second),Third,[deleted](Why?,Agreed(Thanks))",
    );
  });

  test("the server's span goes under the client's, and takes its children", () => {
    const spans = [
      { id: "a", name: "page" },
      { id: "b", parentId: "a", name: "client" },
      { id: "b", parentId: "a", shared: true, name: "server" },
      { id: "c", parentId: "b", name: "query" },
    ];
    expect(show(fromSpans(spans), byName)).toBe("page(client(server(query)))");
  });
});
