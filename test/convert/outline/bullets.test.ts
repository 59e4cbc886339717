import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { depth, fromOutline, preOrder } from "../../../src/index.js";
import { forest, forests, show } from "../../support/trees.js";

const read = (text) => show(fromOutline(text));
const PLAIN = [..."·•◦▪▫‣⁃\uF0A7\uF0B7"];

describe("beside a sibling without a glyph", () => {
  test.each(PLAIN)("%j is only a bullet", (bullet) => {
    expect(read(`Todo\n  ${bullet} a\n  ${bullet} b\n  note`)).toBe("Todo(a,b,note)");
    expect(read(`${bullet} a long\nline\n${bullet} b`)).toBe("a long,line,b");
    expect(read(`${bullet} a\n- b`)).toBe("a,b");
  });

  test.each([..."●○■"])("%j is data", (glyph) => {
    expect(read(`Units\n  ${glyph} a\n  b`)).toBe(`Units(${glyph} a,b)`);
    expect(read(`Units\n  ${glyph} a\n  ${glyph} b`)).toBe("Units(a,b)");
  });

  test("any lines of a list may lack their bullet", () => {
    const picks = [forests(), fc.constantFrom(...PLAIN), fc.func(fc.boolean())];
    fc.assert(
      fc.property(...picks, (text, bullet, hasBullet) => {
        const line = (node) =>
          "  ".repeat(depth(node)) + (hasBullet(node.value) ? `${bullet} ` : "") + node.value;
        expect(read(Array.from(preOrder(forest(text)), line).join("\n"))).toBe(text);
      }),
    );
  });
});

test.each([
  ["r\n  • on\n  ◦ off\n  note", "r(• on,◦ off,note)"],
  ["r\n  • a\n  ● b", "r(• a,● b)"],
  ["•\ta\n▪\tb\n•\tc", "a,▪\tb,c"],
])("siblings that differ in their glyphs keep them in %j", (text, expected) => {
  expect(read(text)).toBe(expected);
});

test.each([
  ["\t•\tTrip\n\t◦\tPack\n\t▪\tTent\n\t•\tHome", "Trip(Pack(Tent)),Home"],
  ["•\tTrip\r\n◦\tPack\r\n▪\tTent\r\n▪\tStove\r\n◦\tBook", "Trip(Pack(Tent,Stove),Book)"],
  ["Plans\n\t•\tTrip\n\t◦\tPack\nDone\n\t•\tHome", "Plans(Trip(Pack)),Done(Home)"],
  ["\t•\tTrip\n\t\t◦\tPack\n\t\t\t▪\tTent\n\t•\tHome", "Trip(Pack(Tent)),Home"],
  ["◦\ta\n◦\tb", "a,b"],
  ["•\tr\n\t◦\tlamps\n\t\t■\ton\n\t\t○\toff", "r(lamps(■\ton,○\toff))"],
])("reads the outliner's list %j", (text, expected) => expect(read(text)).toBe(expected));
