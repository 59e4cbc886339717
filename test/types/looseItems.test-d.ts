// Items whose types say little: `any`, index signatures, and children of another or a generic type.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { expectTypeOf, test } from "vitest";
import * as tw from "../../src/index.js";

type Task = { id: number; children?: Task[] };
type Menu = { name: string; children?: Menu[]; [key: string]: any };

declare const tasks: Task[];
declare const menus: Menu[];
declare const saved: Set<number> | undefined;

test("setChecked takes a bare new Set()", () => {
  expectTypeOf(tw.setChecked(tasks, new Set(), 1, true)).toEqualTypeOf<Set<number>>();
  expectTypeOf(tw.setChecked(tasks, saved ?? new Set(), 1, true)).toEqualTypeOf<Set<number>>();
  tw.setChecked(menus, new Set(), "a", true, { id: "name" });
  // @ts-expect-error the ids are numbers
  tw.setChecked(tasks, new Set(["a"]), 1, true);
});

test("generic code can assign the result of setChecked to itself", () => {
  function flash<T extends Task>(items: T[], checked: Set<number>) {
    let next = tw.setChecked(items, checked, 1, true);
    if (next.size > 9) next = tw.setChecked(items, [], 2, true);
    next = tw.setChecked(items, next, 2, false);
    return next;
  }
  expectTypeOf(flash(tasks, new Set())).toEqualTypeOf<Set<number>>();
});

test("setChecked adds no undefined to a set of ids that are optional", () => {
  const routes = [] as { id?: string }[];
  expectTypeOf(tw.setChecked(routes, new Set<string>(), "a", true)).toEqualTypeOf<Set<string>>();
});

test("nor where the optional id is generic", () => {
  function check<Id extends string>(items: { id?: Id }[], checked: Set<Id>, id: Id): Set<Id> {
    return tw.setChecked(items, checked, id, true);
  }
  expectTypeOf(check([], new Set<string>(), "a")).toEqualTypeOf<Set<string>>();
});

test("a test's parameter has its type where the id is any", () => {
  tw.findItem(menus, (menu) => expectTypeOf(menu).toEqualTypeOf<Menu>());
  tw.locateItem(menus, (menu) => expectTypeOf(menu).toEqualTypeOf<Menu>());
  tw.pathToItem(menus, (menu) => expectTypeOf(menu).toEqualTypeOf<Menu>());
  tw.updateItem(
    menus,
    (menu) => expectTypeOf(menu).toEqualTypeOf<Menu>(),
    (menu) => menu,
  );
  tw.removeItem(menus, (menu) => expectTypeOf(menu).toEqualTypeOf<Menu>());
  tw.moveItem(menus, (menu) => expectTypeOf(menu).toEqualTypeOf<Menu>(), { parent: null });
  tw.setChecked(menus, [], (menu) => expectTypeOf(menu).toEqualTypeOf<Menu>(), true);
});

test("and where the items are any, or their fields unknown", () => {
  const anything = [] as any[];
  tw.locateItem(anything, (item) => item.hidden);
  tw.pathToItem(anything, (item) => item.hidden);
  tw.updateItem(
    anything,
    (item) => item.hidden,
    (item) => item,
  );
  tw.removeItem(anything, (item) => item.hidden, { id: "key" });
  tw.moveItem(anything, (item) => item.hidden, { parent: null });
  tw.setChecked(anything, [], (item) => item.hidden, true);
  tw.removeItem([] as Record<string, unknown>[], (item) => expectTypeOf(item.hidden).toBeUnknown());
});

test("nested edits of an any take the type that is asked for", () => {
  const parsed = JSON.parse("[]");
  const asked: Task[] = tw.removeItem(tw.removeItem(parsed, 1), 2);
  expectTypeOf(tw.removeItem(tw.removeItem<Task>(parsed, 1), 2)).toEqualTypeOf(asked);
  expectTypeOf(tw.removeItem(tw.removeItem(parsed as any[], 1), 2)).toEqualTypeOf<any[]>();
});

test("a child of a generic type may be put in", () => {
  function add<C extends { id: string }>(groups: { id: string; children: C[] }[], child: C) {
    tw.updateItem(groups, "a", () => child);
    tw.insertItem(groups, [child], { parent: "a" }, { id: (item) => item.id });
    return tw.insertItem(groups, child, { parent: "a" });
  }
  expectTypeOf(add([], { id: "b" })).toEqualTypeOf<{ id: string; children: { id: string }[] }[]>();
});

test("any object may be put among children that are any or unknown, and only there", () => {
  const other = { id: 2, size: 1 };
  tw.insertItem([] as { id: number; name: string; children?: any }[], other, { parent: 1 });
  tw.insertItem([] as { id: number; name: string; children?: unknown[] }[], other, { parent: 1 });
  // @ts-expect-error a task has no size
  tw.insertItem(tasks, { id: 2, size: 1 }, { parent: 1 });
  // @ts-expect-error text is no item, even where children may be text
  tw.insertItem([] as { id: number; children?: string }[], "a", { parent: 1 });
});

test("a method or getter of a new item knows this, where the children may be anything", () => {
  const loose = [] as { id: number; name: string; children?: any }[];
  tw.updateItem(loose, 1, (item) => ({
    ...item,
    label() {
      return expectTypeOf(this.name).toBeString();
    },
  }));
  const unknown = [] as { id: number; children?: unknown[] }[];
  tw.insertItem(
    unknown,
    {
      id: 2,
      get twice() {
        return this.id * 2;
      },
    },
    { parent: 1 },
  );
  tw.updateItem(unknown, 1, (item) => ({
    ...item,
    get twice() {
      return this.id * 2;
    },
  }));
});
