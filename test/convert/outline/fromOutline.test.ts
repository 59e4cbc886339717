import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { equals, fromOutline, mapTree, render, TreeError } from "../../../src/index.js";
import { checkLinks, expectRefusal, forest, forests, show, trees } from "../../support/trees.js";

const read = (text) => show(fromOutline(text));

const WRITINGS = {
  "two spaces": "r\n  a\n    b\n  c\n    d\ns",
  "three spaces": "r\n   a\n      b\n   c\n      d\ns",
  tabs: "r\n\ta\n\t\tb\n\tc\n\t\td\ns",
  "tabs for four spaces": "r\n  a\n\tb\n  c\n\td\ns",
  "no-break spaces": "r\n\u00a0a\n\u00a0\u00a0b\n\u00a0c\n\u00a0\u00a0d\ns",
  Markdown: "- r\n  * a\n    +   b\n  *\tc\n    - d\n- s",
  render: "r\n├── a\n│   └── b\n└── c\n    └── d\ns",
  "render, with tabs": "r\n├── a\n│\t└── b\n└── c\n\t└── d\ns",
  "ASCII render": "r\n|-- a\n|   `-- b\n`-- c\n    `-- d\ns",
  tree: "r\n├── a\n│\u00a0\u00a0 └── b\n└── c\n    └── d\ns\n\n4 directories, 2 files",
  "tree --du":
    "r\n├── a\n│\u00a0\u00a0 └── b\n└── c\n    └── d\ns\n\n 4.7K used in 1 directory, 1 file",
  "npm ls": "r\n├─┬ a\n│ └── b\n└─┬ c\n  └── d\ns",
  "ASCII npm ls": "r\n+-- a\n| `-- b\n`-- c\n  `-- d\ns",
  "Windows tree": "r\n├───a\n│   └───b\n└───c\n    └───d\ns",
  "ASCII Windows tree": "r\n+---a\n|   \\---b\n\\---c\n    \\---d\ns",
  "spacer lines": "r\n│\n├── a\n│   │\n│   ╰── b\n└── c\n    └── d\ns",
};
const SAVINGS = [
  (text) => `\uFEFF${text}\n`,
  (text) => text.replaceAll("\n", "\r\n"),
  (text) => text.replaceAll("\n", "\r"),
  (text) => `\n \n${text.replaceAll("\n", " \t\n\n")}`,
  (text) => text.replace(/^/gm, "   "),
  (text) => `\uFEFF${text.replace(/^/gm, "\t")}`,
];

test.each(Object.entries(WRITINGS))("reads %s, however it was saved", (_, text) => {
  expect(read(text)).toBe("r(a(b),c(d)),s");
  for (const save of SAVINGS) expect(read(save(text))).toBe("r(a(b),c(d)),s");
});

test.each([
  ["", ""],
  [" \n", ""],
  ["-5\n*a*\n- - b\n1. c\n-", "-5,*a*,- b,1. c,"],
  ["r\n├── - a\n└── 2 directories", "r(- a,2 directories)"],
  ["a\n  b\n3 directories, 1 file", "a(b),3 directories, 1 file"],
  [".\n\n0 directories, 0 files\n", "."],
  ["├── a\n│   └── b\n└── c", "a(b),c"],
  ["r\n  more\n├── a\n│   b\n│     c\n└── d\n    e", "r\nmore(a\nb\n  c,d\ne)"],
  ["r\n      a\n\tb\n      c", "r(a(b),c)"],
])("reads %j", (text, expected) => expect(read(text)).toBe(expected));

test.each([
  ["r\n\n    a\n  b", "Line 4 goes back"],
  ["  r\ns", "Line 2 goes back"],
  ["r\n└── a\n    └── b\n  └── c", "Line 4 goes back"],
  ["r\n    a\n\tb", "line 3 depends on how wide a tab is"],
  [Buffer.from("r\n  a", "utf16le").toString(), "Line 1 has NUL"],
  [Buffer.from([0x72, 10, 0xc0, 0xc4, 0xc4, 0x61]).toString(), "Line 2 has NUL or unreadable"],
  [Buffer.from("r"), "must be a string"],
])("refusal %#", (text, part) => expectRefusal(() => fromOutline(text), "invalid", part));

test("keeps to maxNodes", () => expectRefusal(() => fromOutline("a\nb", { maxNodes: 1 }), "limit"));

describe("properties", () => {
  test("it reads back what render draws", () => {
    const label = fc.stringMatching(/^[\w.@é]([ -~]{0,8}[!-~])?$/);
    fc.assert(
      fc.property(
        forests(),
        fc.func(label),
        fc.constantFrom("unicode", "ascii"),
        (text, labelOf, style) => {
          const roots = mapTree(forest(text), (node) => labelOf(node.value));
          return equals(fromOutline(render(roots, { style })), roots);
        },
      ),
    );
  });

  test("below the root, it reads back labels that look like a drawing", () => {
    const pieces = fc.constantFrom(..."a -+|`\\•│├└─┬", "├── ", "|-- ", "+---", "```");
    const label = fc.string({ unit: pieces, minLength: 1 }).filter((text) => text === text.trim());
    fc.assert(
      fc.property(
        trees(),
        fc.func(label),
        fc.constantFrom("unicode", "ascii"),
        (text, labelOf, style) => {
          const roots = mapTree(forest(text), (node) => (node.isRoot ? "r" : labelOf(node.value)));
          return equals(fromOutline(render(roots, { style })), roots);
        },
      ),
      { numRuns: 1000 },
    );
  });

  test("any string gives a forest or a TreeError", () => {
    const pieces = fc.constantFrom(
      ..."\n\n\n\r\t  -*+|`│├└─┬┣¦\\•#\uFEFFa",
      "```",
      "└───",
      "\x1b[0m",
      "├── ",
      "|-- ",
      "1 directory",
    );
    fc.assert(
      fc.property(
        fc.oneof(fc.string({ unit: pieces, size: "medium" }), fc.string({ unit: "binary" })),
        (text) => {
          try {
            checkLinks(fromOutline(text));
          } catch (error) {
            expect(error).toBeInstanceOf(TreeError);
          }
        },
      ),
      { numRuns: 3000 },
    );
  });
});
