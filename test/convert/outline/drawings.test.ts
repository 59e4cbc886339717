// Drawings as other tools and people make them.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromOutline } from "../../../src/index.js";
import { expectRefusal, forest, kids, show, trees } from "../../support/trees.js";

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
  ["│──", "│──", "│   "],
  ["│── ", "│── ", "│   "],
  ["│──", "└──", "│   "],
  ["┃━ ", "┗━ ", "┃  "],
  ["│-- ", "│-- ", "│   "],
  ["│__ ", "│__ ", "│   "],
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

describe("a trunk for a corner", () => {
  test.each([
    ["app\n│──src/\n│   │──a.ts\n│──docs/", "app(src/(a.ts),docs/)"],
    ["app\n│── src/\n│   ├── a.ts\n│   └── b.ts\n│── docs/", "app(src/(a.ts,b.ts),docs/)"],
    ["app\n└──src/\n    │──a.ts\n    └──b.ts", "app(src/(a.ts,b.ts))"],
    ["app\n├── src/\n│   │── a.ts\n│── docs/", "app(src/(a.ts),docs/)"],
    ["app\n└── a\n    │── b\n    │   └── c\n    └── d", "app(a(b(c),d))"],
    ["r\n├── a\n│   │── b\n│   │──c\n│   └── d\n└── e", "r(a(b,c,d),e)"],
    ["r\n└── a\n    │── b", "r(a(b))"],
    ["r\n└── a\n    │─── b", "r(a(b))"],
    ["app\n  │── a\n  │── b", "app(a,b)"],
    ["app\n│── a\n    more\n│── b", "app(a\nmore,b)"],
    ["│──src/\n│   │──__init__.py\n│──docs/", "src/(__init__.py),docs/"],
  ])("is a branch in %j", (text, expected) => expect(read(text)).toBe(expected));

  test.each([
    ["Glyphs\n  │── is not a corner\n  x", "Glyphs(│── is not a corner,x)"],
    ["Glyphs\n  x\n  │── long\n  │─ short", "Glyphs(x,│── long,│─ short)"],
    ["t\n  │-5 │ 3 │\n  │───┼───\n  │-2 │ 4 │", "t(│-5 │ 3 │,│───┼───,│-2 │ 4 │)"],
    ["r\n├── a\n│   │─ b\n└── c", "r(a\n│─ b,c)"],
    ["r\n└── a\n    ┃━━ 40%", "r(a\n┃━━ 40%)"],
    ["r\n└── a\n    │─────── 50%", "r(a\n│─────── 50%)"],
    ["r\n└── a\n    │──────┤ 5ms", "r(a\n│──────┤ 5ms)"],
    ["r\n└── a\n    │-b\n    └── c", "r(a\n│-b(c))"],
    ["r\n└── a\n    │── Title ──│\n    │──────", "r(a\n│── Title ──│\n│──────)"],
    ["r\n└── -+\n     │─b", "r(-+\n │─b)"],
    ["r\n└─ a\n   │── Title ──│\n   └─ c", "r(a\n│── Title ──│(c))"],
    ["│── r\n└── a", "│── r(a)"],
  ])("is part of a label in %j", (text, expected) => expect(read(text)).toBe(expected));

  test.each([
    ["app\n│── a\n│──── b", "Line 3 shows its level by the length"],
    ["app\n│── a\n│ b\n│── c", "Line 3 has no branch"],
    ["app\n│── │── a", "Line 2 has several nodes"],
  ])("is refused in %j", (text, part) => expectRefusal(() => fromOutline(text), "invalid", part));
});

describe("a file without a branch", () => {
  test.each([
    ["app\n│  a.js\n│\n└─src\n        b.js", "app(a.js,src(b.js))"],
    ["app\n└─src\n        b.js", "app(src(b.js))"],
    ["app\n├─a\n│  │  f\n│  │\n│  └─b\n└─c", "app(a(f,b),c)"],
    ["app\n├─a\n│      f\n│      g\n└─c", "app(a(f,g),c)"],
    ["│   a.js\n│\n└───src\n        b.js", "a.js,src(b.js)"],
    ["|   a.js\n|   b.js\n|\n\\---src", "a.js,b.js,src"],
    ["¦   a.js\n¦\nL---src", "a.js,src"],
    ["│  a.js\n│\n└─src\n        b.js", "a.js,src(b.js)"],
    ["app\n│── src\n│   a.ts\n│── docs", "app(src(a.ts),docs)"],
    ["app\n│── src\n│   a.ts\n│   b.ts\n└── docs\n    c.md", "app(src(a.ts,b.ts),docs(c.md))"],
    ["app\n│── src\n│── docs\n    c.md", "app(src,docs(c.md))"],
    ["app\n│──src\n│  a.ts\n│──docs", "app(src(a.ts),docs)"],
    ["app\n│   a.js\n│── src\n│   │   b.ts\n│   │── lib", "app(a.js,src(b.ts,lib))"],
    [
      "app\n│── src\n│   lib\n│     a.ts\n│   bin\n│       └── b.ts",
      "app(src(lib(a.ts),bin(b.ts)))",
    ],
    ["│   a.js\n│── src\n│   b.ts", "a.js,src(b.ts)"],
    ["│── src\n│   a.ts\n└── docs", "src(a.ts),docs"],
  ])("is a node in %j", (text, expected) => {
    for (const wrap of WRAPPINGS) expect(read(wrap(text))).toBe(expected);
    expect(read(text.replaceAll(" ", "\u00a0"))).toBe(expected);
  });

  test.each([
    ["app\n├── src\n│   a.ts\n└── docs", "app(src\na.ts,docs)"],
    ["│   a.js\n└── src", "│   a.js(src)"],
    ["app\n├─a long\n│ name\n└─b\n        c", "app(a long\nname,b\n      c)"],
    ["app\n└─a\n    more", "app(a\n  more)"],
    ["app\n│── a\n    more\n│── b\n    too", "app(a\nmore,b\ntoo)"],
    ["app\n│── a\n│   # note\n│   f.ts\n│── b", "app(a\n# note(f.ts),b)"],
    ["app\n│── a  the\n│      long\n│      note\n│── b", "app(a  the\n   long\n   note,b)"],
  ])("is part of a label in %j", (text, expected) => expect(read(text)).toBe(expected));

  test.each([
    ["│       f\n│\n└───a", "Line 1 is in a folder that was cut off"],
    ["│   │   f\n│   g\n└───a", "Line 1 is in a folder that was cut off"],
    ["app\n│   lib\n│     a.ts\n│── src", "Line 2 has no branch"],
    ["app\n  a\n  │── b\n│── c", "Line 2 has no branch"],
  ])("is refused in %j", (text, part) => expectRefusal(() => fromOutline(text), "invalid", part));
});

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

  const RUSSIAN = "Структура папок тома OS\r\nСерийный номер тома: 1A2B-3C4D\r\n";

  test.each([
    ["C:.\n+---a\n¦   L---b\nL---c", "C:.(a(b),c)"],
    ["C:.\n+---a\n|   L---b\nL---c", "C:.(a(b),c)"],
    ["D:\\R\nL---a\n    L---b\n            f", "D:\\R(a(b(f)))"],
    ["C:.\n¦   f\n¦\n+---a\n¦       g\n¦\nL----5\n        h", "C:.(f,a(g),-5(h))"],
  ])("reads the Cyrillic code page's %j", (text, expected) => {
    for (const banner of ["", BANNER, RUSSIAN]) {
      expect(read(banner + text)).toBe(expected);
      expect(read(eachLine("# ")(banner.replaceAll("\r", "") + text))).toBe(expected);
    }
  });

  test.each([
    ["r\n¦   f\n¦\nL---a", "r(f,a)"],
    ["L---R\n  ¦ is the centre", "L---R(¦ is the centre)"],
    ["r\nL---a\n    ¦   f\n    L---b", "r(a(f,b))"],
    ["C:.\n│   L---R\n└───a", "C:.(L---R,a)"],
    ["C:.\n+---a\n|       L---R", "C:.(a(L---R))"],
    [`${BANNER}C:.\n    L---R\n\nNo subfolders exist`, "C:.(L---R)"],
    [`${BANNER}C:.\n└───a\n\nC:\\>`, "C:.(a)"],
    [`${BANNER}C:.\n    f\n\n???????? ???????????`, "C:.(f)"],
  ])("tells a branch from other text in %j", (text, expected) => expect(read(text)).toBe(expected));

  test.each(["АДДДa", "ГДДДa\nАДДДb", "????a"])("refuses %j below the banner", (text) => {
    expectRefusal(
      () => fromOutline(`${BANNER}C:.\n${text}`),
      "invalid",
      "Line 4 has NUL or unreadable",
    );
  });

  const JAPANESE = "フォルダー パスの一覧\r\nボリューム シリアル番号は 1234-ABCD です\r\n";
  const KOREAN = "폴더 PATH의 목록입니다.\r\n볼륨 일련 번호는 5830-1177입니다.\r\n";
  const WITH_FULL_STOP = "Výpis složky\r\nSériové číslo svazku je 1234-ABCD.\r\n";
  const WITH_WORD = "Karpeten zerrenda\r\nBolumenaren serie-zenbakia 1234-ABCD da\r\n";

  test.each([JAPANESE, KOREAN, WITH_FULL_STOP, WITH_WORD])(
    "passes over the banner %j",
    (banner) => {
      for (const root of ["C:.", "D:\\R"]) {
        for (const body of ["│  f\n│\n└─a\n    └─b", "|   f\n|\n\\---a\n    \\---b"])
          expect(read(`${banner}${root}\n${body}`)).toBe(`${root}(f,a(b))`);
      }
      expect(read(`${banner}C:.\n    f\n\nサブフォルダーは存在しません`)).toBe("C:.(f)");
    },
  );

  test.each([JAPANESE, KOREAN])("knows %j by its words where there is no folder", (banner) => {
    expect(read(`${banner}D:\\R\n    f\n\nサブフォルダーは存在しません`)).toBe("D:\\R(f)");
  });

  test.each([
    ["Fix PATH\nBug ABCD-1234 is open\nC:\\bin\n  x", "Fix PATH,Bug ABCD-1234 is open,C:\\bin(x)"],
    ["Backup\nVolume 2023-2024 notes\nC:.\n└───a", "Backup,Volume 2023-2024 notes,C:.(a)"],
    ["Bugs\nSee ABCD-1234 first\nC:.\n└───a", "Bugs,See ABCD-1234 first,C:.(a)"],
    ["資料\n計画 2023-2024 年度\nC:.\n└─a", "資料,計画 2023-2024 年度,C:.(a)"],
    ["Bugs\nSee ABCD-1234 first\nr\n└───a", "Bugs,See ABCD-1234 first,r(a)"],
  ])("finds no banner in %j", (text, expected) => expect(read(text)).toBe(expected));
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
