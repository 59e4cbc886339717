// The layouts are those of cargo 1.95.
import { describe, expect, test } from "vitest";
import { fromOutline } from "../../../src/index.js";
import { show } from "../../support/trees.js";

const read = (text) => show(fromOutline(text));
const BUILD = "[build-dependencies]";
const DEV = "[dev-dependencies]";

describe.each([
  ["Unicode", (text) => text],
  ["ASCII", (text) => text.replace(/[│├└─]/g, (glyph) => "||`-"["│├└─".indexOf(glyph)])],
  ["colour", (text) => text.replace(/\[.*\]/g, "\x1b[94m\x1b[1m$&\x1b[39m\x1b[22m")],
  ["a comment", (text) => text.replace(/^/gm, "// ")],
  ["no-break spaces", (text) => text.replaceAll("   ", "\u00a0\u00a0 ")],
])("in %s", (_, write) => {
  test.each([
    [`a\n└── b\n    ${BUILD}\n    └── c\n${DEV}\n└── d`, "a(b(c),d)"],
    [`a\n├── b\n│   └── e\n│   ${BUILD}\n│   └── c\n└── f`, "a(b(e,c),f)"],
    [`a\n${DEV}\n└── d`, "a(d)"],
    [`a\n${BUILD}\n└── c\n    ${BUILD}\n    └── e\n\nb\n\nf\n${DEV}\n└── e`, "a(c(e)),b,f(e)"],
    [`a\n├── b\n│   ${BUILD}\n└── e\n${BUILD}\n${DEV}\n└── d`, "a(b,e,d)"],
    [`a v0.1.0\n└── b v0.2.0\n    ${BUILD}`, "a v0.1.0(b v0.2.0)"],
    [`├── b\n│   ${BUILD}\n│   └── c\n└── e`, "b(c),e"],
  ])("the headings of %j are dropped", (text, expected) => {
    expect(read(write(text))).toBe(expected);
  });
});

test("the headings are dropped where there is no branch at all", () => {
  const text = `a v0.1.0 (/a)\n${BUILD}\n${DEV}\n\nb v0.1.0-rc.1 (proc-macro) (/b)\n${DEV}\n`;
  expect(read(text)).toBe("a v0.1.0 (/a),b v0.1.0-rc.1 (proc-macro) (/b)");
});

test.each([
  [`${DEV}\n└── a\n${BUILD}\n└── b`, `${DEV}(a),${BUILD}(b)`],
  [`[dependencies]\n└── a\n${DEV}\n└── b`, `[dependencies](a),${DEV}(b)`],
  [`r\n└── ${DEV}\n    └── a`, `r(${DEV}(a))`],
  [`r\n└── a\n    ${DEV}`, `r(a\n${DEV})`],
  [`r\n└── a v1.0.0\n    ${DEV}\n    b = "1"`, `r(a v1.0.0\n${DEV}\nb = "1")`],
  [`r\n└── a v1.0.0\n      ${DEV}`, `r(a v1.0.0\n  ${DEV})`],
  [`r\n└── a\n${DEV}\ns\n└── b`, `r(a),${DEV},s(b)`],
  [`r\n+- a\n${DEV}\n+- b`, `r(a),${DEV}(b)`],
  [`Cargo.toml\n  ${DEV}\n    a`, `Cargo.toml(${DEV}(a))`],
])("cargo did not draw %j, so it keeps its labels", (text, expected) => {
  expect(read(text)).toBe(expected);
});
