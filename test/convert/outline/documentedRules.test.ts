// An example of each rule in the comment of `fromOutline`.
import { expect, test } from "vitest";
import { createNode, fromOutline, render } from "../../../src/index.js";
import { expectRefusal, show } from "../../support/trees.js";

test.each([
  ["Markdown's bullets are always dropped", "- a\n* b\n+ c", "a,b,c"],
  ["So are •, ◦, ▪ and the like, as a rule", "Todo\n  • a\n  • b\n  note", "Todo(a,b,note)"],
  ["Siblings that have different symbols keep them", "Lamps\n  ● on\n  ○ off", "Lamps(● on,○ off)"],
  ["●, ○ and ■ also stay if a sibling has no symbol", "git\n  ● main\n  dev", "git(● main,dev)"],
  ["A bullet needs white space after it", "-5\n*a*", "-5,*a*"],
  ["Numbers stay in labels", "1. a\n2. b", "1. a,2. b"],
  ["Every line is a node, even one that was only wrapped", "- a long\n  line", "a long(line)"],
  ["Vertical lines count as indentation, and make no node", "a\n│ b\n│\n│ │ c", "a(b(c))"],
  [
    "Word gives the level by its bullet",
    "•\tTrip\no\tPack\n▪\tTent\n•\tHome",
    "Trip(Pack(Tent)),Home",
  ],
  ["So does an outliner", "\t•\tTrip\n\t◦\tPack\n\t▪\tTent\n\t•\tHome", "Trip(Pack(Tent)),Home"],
  [
    "A vertical line can serve as the corner",
    "app\n│──src\n│   │──a.ts\n│──docs",
    "app(src(a.ts),docs)",
  ],
  ["A line with no indent is a new root", "app\n└── src\nlib", "app(src),lib"],
  [
    "An indented line with no branch continues the label",
    "app\n└── a long\n    name",
    "app(a long\nname)",
  ],
  ["The count that tree writes is dropped", ".\n└── a\n\n1 directory, 1 file", ".(a)"],
  ["A branch hangs from the heading", "a\n└── b\n[dev-dependencies]\n└── c", "a(b,c)"],
  [
    "--depth left a heading below a package",
    "a v1.0.0\n└── b v2.0.0\n    [build-dependencies]",
    "a v1.0.0(b v2.0.0)",
  ],
  [
    "These are the sections of a manifest",
    "[package]\n[dev-dependencies]\n└── c",
    "[package],[dev-dependencies](c)",
  ],
  ["The header is dropped", "COMMAND\nsshd\n \\_ bash\n     \\_ vim", "sshd(bash(vim))"],
  [
    "ps starts its branches one space from the edge",
    "Escapes\n  \\_ underscore",
    "Escapes(\\_ underscore)",
  ],
  [
    "An East Asian Windows draws one dash",
    "app\n│  a.js\n│\n└─src\n        b.js",
    "app(a.js,src(b.js))",
  ],
  ["The root's line was cut off", "│   a.js\n│\n└───src\n        b.js", "a.js,src(b.js)"],
  ["It is drawn by hand", "app\n│── src\n│   a.ts\n│── docs", "app(src(a.ts),docs)"],
  [
    "No line looks like a file's name",
    "app\n│── src holds\n│   the code\n│── docs",
    "app(src holds\nthe code,docs)",
  ],
  [
    "Nor does a remark in brackets",
    "app\n│── src\n│   (generated)\n└── docs",
    "app(src\n(generated),docs)",
  ],
  [
    "Of bare words, only a few usual names do",
    "app\n│── src\n│   Makefile\n│── docs",
    "app(src(Makefile),docs)",
  ],
  [
    "A comment is no file, nor is a line below a later word",
    "app\n│── src\n│   # code\n│── docs",
    "app(src\n# code,docs)",
  ],
  [
    "The line cuts through the vertical line",
    "app\n│── a long\n    name\n│── docs",
    "app(a long\nname,docs)",
  ],
  ["At the left edge below a root, it is a branch", "app\n+- src", "app(src)"],
  ["It is indented, and is the only one", "Mass\n  +- 2 kg", "Mass(+- 2 kg)"],
  [
    "Another line is indented without one",
    "Mass\n  exact\n  +- 2 kg\n  +- 5 kg",
    "Mass(exact,+- 2 kg,+- 5 kg)",
  ],
])("%s: %j", (_, text, tree) => expect(show(fromOutline(text))).toBe(tree));

test.each([
  ["Several nodes are on one line, as pstree draws them", "r─┬─a───b\n  └─c"],
  ["Other text, such as a size or a diff's +, is before a branch", "12K r\n8K  └── a"],
  ["A column of ps is before a branch", "1 sshd\n7  \\_ bash"],
  ["A longer branch shows the level", "r\n├── a\n├──── b"],
  ["A line has no branch, and starts left of the label above", "r\n├── a\n│ b"],
  ["The text starts inside a folder, and then leaves it", "│       a.js\n└───src"],
  ["Tab stops of 4 and of 8 give different trees", "r\n    a\n\tb"],
  ["There is text outside the code fence", "~~~\nr\n~~~\nThanks"],
  ["The text was decoded wrongly", "r\nÃÄÄÄa"],
])("refused: %s", (_, text) => expect(() => fromOutline(text)).toThrow(/[Ll]ine \d/));

test("a level that was never opened is refused", () => {
  expectRefusal(
    () => fromOutline("Trip\n    Pack\n  Book"),
    "invalid",
    "Line 3 goes back to a level that was never opened. Indent it like one of the lines it is under.",
  );
});

test("Maven's log is read without its margin", () => {
  const maven = "\n[INFO] shop\n[INFO] +- web\n[INFO] |  \\- json\n[INFO] \\- junit\n";
  expect(show(fromOutline(maven))).toBe("shop(web(json),junit)");
});

test("Windows' tree is read without its banner", () => {
  const banner = "\nFolder PATH listing\nVolume serial number is 1A2B-3C4D\n";
  const text = `${banner}C:.\n│   notes.txt\n│\n└───src\n        a.ts\n`;
  expect(show(fromOutline(text))).toBe("C:.(notes.txt,src(a.ts))");
});

test.each([
  ["", "a", "a"],
  [" r", "a", "r(a)"],
  ["Plan\nfor May", "a", "Plan,for May(a)"],
  ["├── Plan", "a", "Plan,a"],
  ["r", "src\n├── a.ts", "r(src(a.ts))"],
  ["r", "src\n│── a.ts", "r(src(a.ts))"],
  ["r", "src\n│", "r(src)"],
  ["r", "a\n2 directories, 1 file", "r(a)"],
  ["r", "a\0", "r(a\\x00)"],
])("what render drew of %j above %j comes back as %j", (root, child, tree) => {
  expect(show(fromOutline(render(createNode(root, [createNode(child)]))))).toBe(tree);
});
