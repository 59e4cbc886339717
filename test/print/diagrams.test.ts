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

  // test/browser/mermaid.test.ts has Mermaid draw such labels.
  test.each([
    ["my_file.ts: it's 50% = a@b & c", "my_file.ts: it's 50% = a@b & c"],
    ['say "hi"', "say &quot;hi&quot;<br>"],
    ['"a"\nb', "&quot;a&quot;<br>b"],
    ["a\\\nb", "a\\\u2060<br>b"],
    ['"a"', "\u2060&quot;a&quot;<br>"],
    ["_a_", "_a_\u2060"],
    ["<b>&lt;", "#lt;b#gt;#amp;lt;"],
    ["two\nlines", "two<br>lines"],
    ["#35;", "#\u206035;"],
    ["`code`", "\u2060`code`"],
    ["%%{init}", "%%\u2060{init}"],
    ["direction LR", "direction\u2060 LR"],
    ["style:<", "styl\u2060e:#lt;"],
    ["C:\\new $$ fa:fa-car", "C:\\\u2060new $\u2060$ fa:\u2060fa-car"],
    [" a\t b", "\u2060 a \u2060 b"],
    ["", "\u2060"],
  ])("escapes %j", (label, escaped) => {
    expect(toMermaid(createNode(label))).toBe(`flowchart TD\n  n0["${escaped}"]`);
  });
});

test.each([toDot, toMermaid])("%o takes a maxDepth", (write) => {
  expect(write(forest("r(a(b),c)"), { maxDepth: 1 })).toBe(write(forest("r(a,c)")));
});
