// The recipes on `Task` promise to take any tree, so here they meet other types in its place.
import { expect, test } from "vitest";
import { compile, node, write } from "./app.js";
import { examples, FLAGS } from "./manual.js";

const TASK = "type Task = { id: number; title: string; children?: Task[] };\n";
const SAMPLE_DATA = /^const (\w+): (Task(?:\[\])?) = [[{][^;]*;$/gm;

const recipes = examples.filter(({ path }) => path === "docs/recipes.md");
const forAnyTree = recipes.filter(({ code }) => code.includes(TASK));

const withoutData = (code) => code.replace(SAMPLE_DATA, "const $1 = given<$2>();");
const GIVEN = "declare function given<Data>(): Data;\n";

/** Each rewrites a recipe. Those that keep its data are run as well. */
const VARIANTS = {
  nullable: (code) =>
    code.replace(TASK, TASK.replace("children?: Task[]", "children?: readonly Task[] | null")),
  union: (code) =>
    code.replace(
      TASK,
      `type Task = { id: number; title: string; size?: number }
        | { id: number; title: string; children: Task[] };`,
    ),
  tagged: (code) =>
    withoutData(code).replace(
      TASK,
      `type Task = { kind: "file"; id: number; title: string; size: number }
        | { kind: "folder"; id: number; title: string; children: Task[] }; ${GIVEN}`,
    ),
  generic: (code) =>
    withoutData(code).replace(
      TASK,
      `${GIVEN} export function recipe<Task extends { id: number; title: string; children?: Task[] }>() {`,
    ) + "}",
};

test("no recipe has a cast, a non-null assertion or an any", () => {
  expect(forAnyTree.length).toBeGreaterThan(8);
  for (const { code } of recipes) expect(code).not.toMatch(/ as (?!const)|[\w)\]]![^=]|\bany\b/);
});

test.each(["typescript-5.4", "typescript"])("they take any tree under %s", (compiler) => {
  const programs = forAnyTree.flatMap(({ name, code, output }) =>
    Object.entries(VARIANTS).map(([variant, rewrite]) => ({
      file: `${name}-${variant}`,
      code: rewrite(code),
      output,
    })),
  );
  for (const { file, code } of programs) write(`${file}.ts`, code);
  compile(
    compiler,
    programs.map(({ file }) => `${file}.ts`),
    ...FLAGS,
  );
  if (compiler !== "typescript") return;
  for (const { file, code, output } of programs) {
    if (!code.includes(GIVEN)) expect(node(`${file}.js`)).toBe(output);
  }
});
