// A guess may rescue an outline, but must not change one that has a plain reading.
import fc from "fast-check";
import { expect, test } from "vitest";
import { equals, fromOutline, mapTree, render } from "../../../src/index.js";
import { expectRefusal, forest, show, trees } from "../../support/trees.js";

const read = (text, options?) => show(fromOutline(text, options));

test.each([
  ["○○商事\n  営業", "○○商事(営業)"],
  ["Card\n  •••• 42", "Card(•••• 42)"],
  ["● on\n○ off", "● on,○ off"],
  ["• lamps\n  ● on\n  ○ off\n• fans", "lamps(● on,○ off),fans"],
  ["git\n  ● main\n  dev", "git(● main,dev)"],
  ["Buy\n• tea\n• jam", "Buy,tea,jam"],
  ["```\n└── ¦\n    ¦", "```(¦\n¦)"],
  ["[INFO] r\n[INFO] +- a\n[INFO] |  +- b", "r(a(b))"],
  ["- a\n* b\n+ c", "a,b,c"],
  ["Args\n  `-` is stdin\nOther\n  more", "Args(`-` is stdin),Other(more)"],
  ["- 10°-20°\n- 10°-30°", "10°-20°,10°-30°"],
  ["|-3| = 3\n|-5| = 5", "|-3| = 3,|-5| = 5"],
  ["Vowels\n  a\t1\n  o\t4", "Vowels(a\t1,o\t4)"],
  ["Reports\n  2023-2024\nC:\\data\n  x", "Reports(2023-2024),C:\\data(x)"],
  ["Reports\nYears 2023-2024\nC:\\data\n  x", "Reports,Years 2023-2024,C:\\data(x)"],
  ["- t\n  | a | b |\n  |---|---|\n  | 1 | 2 |", "t(| a | b |,|---|---|,| 1 | 2 |)"],
  ["- t\n  - |---|---|\n- u", "t(|---|---|),u"],
  ["線\n  甲───乙", "線(甲───乙)"],
  ["r\n  a\n  \\- x\n  b", "r(a,\\- x,b)"],
  ["r\n  \\- x", "r(\\- x)"],
  ["- mass\n- +- 2 kg", "mass,+- 2 kg"],
  ["Glyphs\n  draw with ├── and └──", "Glyphs(draw with ├── and └──)"],
  ["~~~ Part one\n  a", "~~~ Part one(a)"],
  ["r\n├── t\n│   |---|---|\n└── u\n    `-` is stdin", "r(t\n|---|---|,u\n`-` is stdin)"],
])("%j keeps its labels", (text, expected) => expect(read(text)).toBe(expected));

test.each([
  "```shell-session\nr\n  a\n    b\n  c\n```",
  '```text title="x"\nr\n├── a\n│   └── b\n└── c\n```\n',
  "[INFO] r\n[INFO] +- a\n[INFO] |  +- b\n[INFO] +- c",
  "•\tr\no\ta\n▪\tb\no\tc",
  "\uF0B7\tr\r\no\ta\r\n\uF0A7\tb\r\no\tc",
])("%j is r(a(b),c)", (text) => expect(read(text)).toBe("r(a(b),c)"));

test("a list from Word goes back to its first level", () => {
  expect(read("•\ta\no\tb\n•\tc")).toBe("a(b),c");
});

test("with plain, only indentation counts", () => {
  const text = "\uFEFF```\r\n  - a\n\n    ├── b \n  │ c\n1 directory";
  expect(read(text, { plain: true })).toBe("```(- a(├── b ),│ c),1 directory");
  expectRefusal(() => fromOutline("a\0", { plain: true }), "invalid", "UTF-16");
  expectRefusal(() => fromOutline("a\nb", { plain: true, maxNodes: 1 }), "limit");
  for (const refused of ["r─┬─a\n  └─b", "12K r\n8K  ├── a", "```\na\n```\nb"])
    expectRefusal(() => fromOutline(refused), "invalid", "{ plain: true }");
});

test("render's labels come back, however much punctuation their lines hold", () => {
  const pieces = fc.constantFrom(..."ao1 -+*|`\\°_•●#>[]~", "--", "|-", "`-", "+-", "───");
  // These are a branch or a spacer wherever they stand.
  const isDrawn = /^[\s|]*(?:[|`+\\]--(?:\s|$)|[+\\]---|\|─+ |$)|^(?:```|~~~)/;
  const line = fc
    .string({ unit: pieces, minLength: 1, maxLength: 6 })
    .filter((text) => text === text.trim() && !isDrawn.test(text));
  const lines = fc.array(line, { minLength: 1, maxLength: 3 });
  const style = fc.constantFrom("unicode", "ascii");
  fc.assert(
    fc.property(trees(), fc.func(lines), style, (text, linesOf, style) => {
      const roots = mapTree(forest(`r(${text})`), ({ value, isRoot }) =>
        linesOf(value)
          .slice(0, isRoot ? 1 : 3)
          .join("\n"),
      );
      return equals(fromOutline(render(roots, { style })), roots);
    }),
    { numRuns: 1000 },
  );
});
