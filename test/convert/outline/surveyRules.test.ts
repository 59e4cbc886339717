// The examples that stand beside the rules in src/convert/outline/survey.ts, in their order.
import { describe, expect, test } from "vitest";
import { fromOutline } from "../../../src/index.js";
import { show } from "../../support/trees.js";

const read = (text) => show(fromOutline(text));

describe.each([
  {
    rule: "startsWithBanner",
    accepts: ["Folder PATH listing\nVolume serial number is 1A2B-3C4D", ""],
    protects: ["Reports\nYears 2023-2024", "Reports,Years 2023-2024"],
  },
  {
    rule: "hasFirmBranch",
    accepts: ["app\n└── src", "app(src)"],
    protects: ["Glyphs\n  draw with └──", "Glyphs(draw with └──)"],
  },
  {
    rule: "hasCargoHeadings",
    accepts: ["app v1.0.0 (/app)\n[dev-dependencies]", "app v1.0.0 (/app)"],
    protects: ["serde v1.0.0\n[dev-dependencies]", "serde v1.0.0,[dev-dependencies]"],
  },
  {
    rule: "hasPsBranches",
    accepts: ["init\n \\_ login", "init(login)"],
    protects: ["Escapes\n  \\_ underscore", "Escapes(\\_ underscore)"],
  },
  {
    rule: "hasCyrillicBranch",
    accepts: ["C:.\nL---src", "C:.(src)"],
    protects: ["Balance\nL---R", "Balance,L---R"],
  },
  {
    rule: "hasNoBranch",
    accepts: ["app\n`-src", "app(src)"],
    protects: ["Flags\n`--force`", "Flags,`--force`"],
  },
  {
    rule: "hasOneIndentedBranch",
    accepts: ["app\n+- src", "app(src)"],
    protects: ["Mass\n  +- 2 kg", "Mass(+- 2 kg)"],
  },
  {
    rule: "hasTrunkCornerAtEdge",
    accepts: ["app\n│──src", "app(src)"],
    protects: ["Table\n│─────│", "Table,│─────│"],
  },
  {
    rule: "hasIndentedText",
    accepts: ["+- src\n+- docs\n   and more", "src,docs\nand more"],
    protects: ["+- 2 kg\n+- 5 kg\n  at most", "+- 2 kg,+- 5 kg(at most)"],
  },
  {
    rule: "hasUnlikeBranches",
    accepts: ["+-src\n\\-docs", "src,docs"],
    protects: ["+-x\n+-y", "+-x,+-y"],
  },
  {
    rule: "hasOddMargin",
    accepts: ["# app\n# +- src", "app(src)"],
    protects: ["- Mass\n- +- 2 kg", "Mass,+- 2 kg"],
  },
  {
    rule: "startsWithRoot",
    accepts: ["app\n+- src", "app(src)"],
    protects: ["+- 2 kg\nMass", "+- 2 kg,Mass"],
  },
  {
    rule: "hasSpacedBranches",
    accepts: ["|- src\n|- docs", "src,docs"],
    protects: ["|-x\n|-y", "|-x,|-y"],
  },
])("$rule", ({ accepts, protects }) => {
  test("accepts a drawing", () => expect(read(accepts[0])).toBe(accepts[1]));
  test("protects labels", () => expect(read(protects[0])).toBe(protects[1]));
});
