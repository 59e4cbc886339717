// The layouts are those of `ps f` from procps.
import { expect, test } from "vitest";
import { fromOutline } from "../../../src/index.js";
import { expectRefusal, show } from "../../support/trees.js";

const read = (text) => show(fromOutline(text));

test.each([
  ["init\n \\_ login\n |   \\_ shell", "init(login(shell))"],
  ["a\n \\_ b\n |   \\_ c\n |       \\_ d\n \\_ e\n     \\_ f\ng", "a(b(c(d)),e(f)),g"],
  ["COMMAND\nsshd\n \\_ -bash\n     \\_ sh -c a | b\n", "sshd(-bash(sh -c a | b))"],
  ["CMD\n[kthreadd]\n \\_ [kworker/0:1]", "[kthreadd]([kworker/0:1])"],
  ["COMMAND  PID\na          1\n \\_ b      2", "a          1(b      2)"],
  ["COMMAND\n \\_ a\nCMD", "COMMAND(a),CMD"],
  [" \\_ a\n |   \\_ b\n \\_ c", "a(b),c"],
  [" \\_ a\n     \\_ b", "a(b)"],
])("reads %j, with or without a margin", (text, expected) => {
  for (const margin of ["", "    ", "# "]) expect(read(text.replace(/^/gm, margin))).toBe(expected);
});

test.each([
  ["  PID TTY  TIME COMMAND\n 4030 ?    0:00 bash\n 4031 ?    0:00  \\_ sleep 3", "Line 3"],
  ["  998 bash\n 1002  \\_ vim", "Line 2"],
  ["root bash\nroot  \\_ vim", "Line 2"],
  ["41  |   \\_ a\n42  |   \\_ b", "Line 2"],
])("refuses the columns in %j", (text, line) => {
  expectRefusal(() => fromOutline(text), "invalid", `${line} has other text before its branch`);
  expectRefusal(() => fromOutline(text), "invalid", "ps f -o args");
});

test.each(["a\n \\_ b\n |   \\_", "a\n \\_ b\n |   c\n |   \\_ d"])(
  "refuses %j, in which a line was cut short",
  (text) => expectRefusal(() => fromOutline(text), "invalid", "Line 3 has no branch"),
);

test.each([
  ["Escapes\n\\_ underscore", "Escapes,\\_ underscore"],
  ["Escapes\n \\_ underscore\n \\* star", "Escapes(\\_ underscore,\\* star)"],
  ["Escapes\n\t\\_ underscore", "Escapes(\\_ underscore)"],
  ["- ab c\n- a   \\_ b", "ab c,a   \\_ b"],
  ["r\n   x\n   y\nab  \\_ z", "r(x,y),ab  \\_ z"],
  ["- \\_ a\n- \\_ b", "\\_ a,\\_ b"],
  ["star  \\* x\nline  \\_ y", "star  \\* x,line  \\_ y"],
  ["r\n \\_\\_init\\_\\_", "r(\\_\\_init\\_\\_)"],
  ["r\n└── a\n     \\_ b", "r(a\n \\_ b)"],
  ["r\n+- \\_ a", "r(\\_ a)"],
])("ps did not draw %j, so it keeps its labels", (text, expected) => {
  expect(read(text)).toBe(expected);
});
