import { instance } from "@viz-js/viz";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createNode, toDot, toMermaid } from "../../src/index.js";
import { forest } from "../support/trees.js";

describe("toDot", async () => {
  const graphviz = await instance();
  const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'", "#45": "-", "#160": " " };
  const drawnText = (label) => {
    const svg = graphviz.renderString(toDot(createNode(label)), { format: "svg" });
    const lines = Array.from(svg.matchAll(/<text[^>]*>(.*?)<\/text>/g), (match) => match[1]);
    return lines.join("\n").replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]);
  };

  test("writes each node, then its edge", () => {
    expect(toDot(forest("r(a),r"), { label: (node) => node.value.toUpperCase() })).toBe(`digraph {
  ordering=out;
  n0 [label="R"];
  n1 [label="A"];
  n0 -> n1;
  n2 [label="R"];
}`);
    expect(graphviz.renderJSON(toDot([])).objects).toBeUndefined();
  });

  test.each([
    ...['say "hi"', "ends\\", "a\\nb", "\\N \\G \\l", "[x] {y|z}", "<b>b</b>", "a --> b", "end"],
    ...[
      "two\nlines",
      "&amp; &#35; &",
      "é 😀",
      "",
      '"]; n9 [label="x',
      `${"😀\\".repeat(9)}\n`.repeat(500) + ".",
    ],
  ])("Graphviz draws label %# as typed", (label) => expect(drawnText(label)).toBe(label));

  test("Graphviz draws any printable label as typed", () => {
    fc.assert(fc.property(fc.string(), (label) => drawnText(label) === label));
  });

  test("control characters show, in your own labels too", () => {
    expect(toDot(createNode(1), { label: () => "a\0b" })).toContain('"a\\\\x00b"');
  });
});

describe("toMermaid", () => {
  test("writes each node, then its edge", () => {
    expect(toMermaid(forest("r(end)"))).toBe('flowchart TD\n  n0["r"]\n  n1["end"]\n  n0 --> n1');
  });

  // Mermaid 11 draws each of these as typed.
  test.each([
    ['say "hi"', "say #34;hi#34;"],
    ["back\\slash\\", "back#92;slash#92;"],
    ["[x] (y) {z}", "#91;x#93; (y) #123;z#125;"],
    ["<b>bold</b>", "#60;b#62;bold#60;/b#62;"],
    ["a --> b", "a #45;-#62; b"],
    ["two\nlines", "two<br>lines"],
    ["#35; #quot;", "#35;35#59; #35;quot#59;"],
    ["`code`", "#96;code#96;"],
    ["**b** _i_ ~~s~~", "#42;#42;b#42;#42; #95;i#95; #126;#126;s#126;#126;"],
    ["- item", "#45; item"],
    ["fa:fa-car", "fa#58;fa-car"],
    ["$$x^2$$", "#36;#36;x#94;2#36;#36;"],
    ["%% c", "#37;#37; c"],
    ["direction LR", "direction#32;LR"],
    ["  lead", "#160;#160;lead"],
    ["ﬂ°°35¶ß", "ﬂ#8288;°°35¶#8288;ß"],
    ["a-b.c/d, e? (f)", "a-b.c/d, e? (f)"],
    ["", "#160;"],
  ])("escapes %j", (label, escaped) => {
    expect(toMermaid(createNode(label))).toBe(`flowchart TD\n  n0["${escaped}"]`);
  });
});
