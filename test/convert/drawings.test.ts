// Drawings as other tools and people make them.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromOutline } from "../../src/index.js";
import { expectRefusal, forest, kids, show, trees } from "../support/trees.js";

const read = (text) => show(fromOutline(text));

/** Each style's branch, last branch and trunk. */
const STYLES = [
  [" ┣ ", " ┗ ", " ┃"],
  [" ├ ", " └ ", " │"],
  ["+- ", "\\- ", "|  "],
  ["+--- ", "\\--- ", "|    "],
  [" |--", " |--", " | "],
  ["|---", "|---", "|   "],
  [" ¦--", " °--", " ¦  "],
  ["|- ", "`- ", "|  "],
  ["|-", "`-", "| "],
  ["|__ ", "|__ ", "|   "],
  ["|── ", "└── ", "|   "],
  ["├-- ", "└-- ", "│   "],
  ["╠═ ", "╚═ ", "║  "],
  ["├─> ", "╰─> ", "│   "],
  ["├─", "└─", "│ "],
];
const eachLine = (prefix) => (text) => text.replace(/^/gm, prefix);
const WRAPPINGS = [
  (text) => text,
  eachLine("[INFO] "),
  eachLine("# "),
  eachLine("-- "),
  eachLine("> "),
  (text) => ` *\n${eachLine(" * ")(text)}\n *`,
  (text) => `\`\`\`text\n${text}\n\`\`\`\n`,
  (text) => eachLine("/// ")(`~~~\n${text}\n~~~`),
  (text) => text.replace(/\w+/g, "\x1b[01;34m$&\x1b[0m").replace(/^/gm, "\x1b[90m\x1b[K"),
  (text) => text.replace(/\w+/g, "\x1b]8;;file:///x\x1b\\$&\x1b]8;;\x07"),
];

function draw(node, style, lead = "") {
  const [branch, lastBranch, trunk] = style;
  return kids(node).reduce((text, child) => {
    const below = lead + (child.nextSibling ? trunk : " ".repeat(trunk.length));
    return `${text}\n${lead}${child.nextSibling ? branch : lastBranch}${draw(child, style, below)}`;
  }, node.value);
}

test.each(STYLES)("reads the branches %j and %j, however they are wrapped", (...style) => {
  for (const wrap of WRAPPINGS)
    expect(read(wrap(draw(forest("r(a(b),c)")[0], style)))).toBe("r(a(b),c)");
});

test("reads any tree in any style", () => {
  const picks = [trees(), fc.constantFrom(...STYLES), fc.constantFrom(...WRAPPINGS)];
  fc.assert(
    fc.property(...picks, (numbers, style, wrap) => {
      const text = `r(${numbers.replace(/\d+/g, "n$&")})`;
      expect(read(wrap(draw(forest(text)[0], style)))).toBe(text);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  "r\n  • a\n    ◦ b\n  • c",
  "r\n\t•\ta\n\t\to\tb\n\t\uF0B7\tc",
  "r\n│ a\n│ │ b\n│\n│ c",
  "```\nr\n  a\n    b\n  c\n```",
  "r\n+- a\n|  +- b\n+- c",
])("%j is r(a(b),c)", (text) => expect(read(text)).toBe("r(a(b),c)"));

describe("Windows' tree /F", () => {
  const BANNER = "Folder PATH listing for volume OS\r\nVolume serial number is 1A2B-3C4D\r\n";
  const UNICODE =
    "r\n│   f\n│\n├───a\n│   │   g\n│   │\n│   └───b\n│           h\n│\n└───-5\n        i\n";
  const ASCII = UNICODE.replace(/[│├└─]/g, (glyph) => "|+\\-"["│├└─".indexOf(glyph)]);

  test.each([UNICODE, ASCII, BANNER + UNICODE, BANNER + ASCII])("drawing %#", (text) => {
    expect(read(text)).toBe("r(f,a(g,b(h)),-5(i))");
  });

  test.each([
    ["r\n│   f\n│\n└───a\n        g", "r(f,a(g))"],
    [`${BANNER}C:.\n    f\n    g\n\nNo subfolders exist \n`, "C:.(f,g)"],
    [`${BANNER}C:.\n`, "C:."],
    ["Auflistung der Ordnerpfade\nVolumeseriennummer : 0000 1A2B:3C4D\nD:\\R\n└───a", "D:\\R(a)"],
    ["C:.\n│  f\n│\n├─a\n│  └─b\n│          g\n└─c\n        h", "C:.(f,a(b(g)),c(h))"],
    ["r\n├───a\n│       g\n│   f", "r(a(g),f)"],
  ])("reads %j", (text, expected) => expect(read(text)).toBe(expected));
});

test.each([
  ["C++\n  -5\n  x | y\n  +-5\n  a - b", "C++(-5,x | y,+-5,a - b)"],
  ["C++\n+- -5\n+- x | y\n\\- C--", "C++(-5,x | y,C--)"],
  ["flags\n  `--force`\n  `-v` is verbose", "flags(`--force`,`-v` is verbose)"],
  ["mass\n  +- 2 kg\n  exact", "mass(+- 2 kg,exact)"],
  ["x y\nx +- 2", "x y,x +- 2"],
  ["a |-- b", "a |-- b"],
  ["`--force`\n`-- a\n+-5", "`--force`(a),+-5"],
  ["r\n+-a\n+-5", "r(a,5)"],
  ["r\n├── src ─── the source\n└── ├── odd", "r(src ─── the source,├── odd)"],
  ["│   ├── a\n│   └── b", "a,b"],
  ["Plan\nYears 2020-2024\nA: goals", "Plan,Years 2020-2024,A: goals"],
])("labels stay as they are in %j", (text, expected) => expect(read(text)).toBe(expected));

test.each([
  ["r─┬─a───b\n  └─c", "Line 1 has several nodes"],
  ["r───a───b", "Line 1 has several nodes"],
  ["r-+-a---b\n  `-c", "Line 1 has several nodes"],
  ["r\n└── a ─┬─ b\n       └─ c", "Line 2 has several nodes"],
  ["r\n├─a───b\n└─c", "Line 2 has several nodes"],
  ["r\n├─ ├─ a", "Line 2 has several nodes"],
  ["┌── a\nr\n└── b", "Line 1 has several nodes"],
  [" r\n ├── a\n+│   └── b\n └── c", "Line 3 has other text"],
  [" r\n |-- a\n+|   `-- b\n `-- c", "Line 3 has other text"],
  ["r\n|-- a\n- `-- b", "Line 3 has other text"],
  ["r\n│   f\n+│   g\n└───a", "Line 3 has other text"],
  ["12K r\n8K  ├── a\n4K  └── b", "Line 2 has other text"],
  [" 12K r\n  8K `-- a", "Line 2 has other text"],
  ["10:01 r\n10:02 +- a\n10:03 \\- b", "Line 3 has other text"],
  ["1 r\n2  ¦--a\n3  °--b", "Line 2 has other text"],
  ["r\n|-- a\n|---- b", "Line 3 shows its level by the length"],
  ["r\n├── a\n├──── b", "Line 3 shows its level by the length"],
  ["r\n  a\n  ├── b\n  c", "Line 2 has no branch"],
  ["r\n├── a\n│   └── b\n│   c", "Line 4 has no branch"],
  ["Layout:\n```\nr\n└── a\n```", "Line 2 is a code fence"],
  ["```\nr\n└── a\n```\nThat is all.", "Line 5 is outside the code fence"],
  ["r\nÃÄÄÄa", "Line 2 has NUL or unreadable"],
  ["r\nâ””â”€â”€ a", "Line 2 has NUL or unreadable"],
])("refuses %j", (text, part) => expectRefusal(() => fromOutline(text), "invalid", part));

test("only nodes count towards maxNodes", () => {
  expect(
    fromOutline("```\nr\n│\n└── a\n    more\n\n1 directory\n```", { maxNodes: 2 }).length,
  ).toBe(1);
  expect(fromOutline(".\n\n0 directories, 0 files", { maxNodes: 1 }).length).toBe(1);
});
