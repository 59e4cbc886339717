// The recipes on `Task` promise to take any tree, so here they meet other types in its place.
import { expect, test } from "vitest";
import * as source from "../../src/index.js";
import { inline, table } from "../cookbook/page.js";
import { compile, node, write } from "./app.js";
import { examples, FLAGS } from "./manual.js";

const TASK = "type Task = { id: number; title: string; children?: Task[] };\n";
const SAMPLE_DATA = /^const (\w+): (Task(?:\[\])?) = [[{][^;]*;$/gm;

/** The tables' expressions as a program. It is only compiled: test/cookbook runs them. */
const oneLiners = {
  name: "one-liners",
  output: "",
  code: `import { ${Object.keys(source)} } from "treewright";
${TASK}const tasks: Task[] = [];
const shown: Task[] = [];
type Post = { id: number; text: string; replies: Post[] };
type Row = { id: number; parentId: number | null; ancestry: string | null; region: string | null }
  & Record<"path" | "wbs" | "code" | "shop", string>;
(id: number, thread: Post, text: string, rows: Row[]) => {
  const at = ${inline("locateItem(shown")};
  const named = ${inline("(field: unknown)")};
  ${Object.values({ ...table("To"), ...table("To read") }).join(";\n")};
};
`,
};

const recipes = [...examples.filter(({ path }) => path === "docs/cookbook.md"), oneLiners];
const forAnyTree = recipes.filter(({ code }) => code.includes(TASK));

const withoutData = (code) => code.replace(SAMPLE_DATA, "const $1 = given<$2>();");
const GIVEN = "declare function given<Data>(): Data;\n";

/** Each rewrites a recipe. Those that keep its data are run as well. */
const VARIANTS = {
  plain: (code) => code,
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
  expect(forAnyTree).toHaveLength(3);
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
