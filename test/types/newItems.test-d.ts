// What `this` is in the methods and getters of an item that is put in, and of the objects in it.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { expectTypeOf, test } from "vitest";
import * as tw from "../../src/index.js";

type Counter = { count: number; run(): void; readonly next?: number; inner?: Inner };
type Inner = { deep: string; run(): void };
type Fields = {
  id: string;
  open?(): void;
  action?: Counter;
  data?: any;
  byName?: Record<string, Inner>;
  format?: { type: "text"; size: number; run(): void } | { type: "date"; run(): void };
  component?: { methods: { run(): void } } & ThisType<{ state: boolean }>;
};
type Menu = Fields & { children?: Menu[] };

declare const menus: Menu[];
declare const loose: (Fields & { children?: unknown[] })[];
declare const isAdmin: boolean;
const top = { parent: null };

test("an object in a new item is its own this, and so is the item", () => {
  tw.insertItem(
    menus,
    {
      id: "a",
      open() {
        expectTypeOf(this.id).toBeString();
      },
      action: {
        count: 0,
        run() {
          expectTypeOf(this.count++).toBeNumber();
          // @ts-expect-error the id is the item's
          void this.id;
        },
        get next() {
          return this.count + 1;
        },
      },
    },
    top,
  );
});

test("also in an array with empty entries, and in a union of items", () => {
  tw.insertItem(
    menus,
    [
      isAdmin && {
        id: "a",
        action: {
          count: 0,
          run() {
            expectTypeOf(this.count).toBeNumber();
          },
        },
      },
    ],
    top,
  );
  type Entry =
    | { id: string; kind: "file"; action: Counter }
    | { id: string; kind: "folder"; action: Inner; children: Entry[] };
  tw.insertItem(
    [] as Entry[],
    {
      id: "a",
      kind: "file",
      action: {
        count: 0,
        run() {
          expectTypeOf(this.count).toBeNumber();
        },
      },
    },
    top,
  );
});

test("in an update, also at any depth, and under an index signature", () => {
  tw.updateItem(menus, "a", (menu) => ({
    ...menu,
    action: {
      count: 0,
      run() {},
      inner: {
        deep: "",
        run() {
          expectTypeOf(this.deep).toBeString();
        },
      },
    },
    byName: {
      first: {
        deep: "",
        run() {
          expectTypeOf(this.deep).toBeString();
        },
      },
    },
  }));
});

test("an insert takes a deeper object whose field is declared first", () => {
  const action: Counter = {
    count: 0,
    run() {},
    inner: {
      deep: "",
      run() {
        expectTypeOf(this.deep).toBeString();
      },
    },
  };
  tw.insertItem(menus, { id: "a", action }, top);
});

test("an array of items keeps its context, however it is made", () => {
  type Item = { id: string; label?(): string; on?: (count: number) => void; children?: Item[] };
  const items = [] as Item[];
  tw.insertItem(
    items,
    ["a"].map((id) => ({ id, on: (count) => void expectTypeOf(count).toBeNumber() })),
    top,
  );
  tw.insertItem(
    items,
    [
      {
        id: "a",
        label() {
          return this.id;
        },
      },
    ],
    top,
  );
  tw.insertItem(
    items,
    Object.freeze([{ id: "a", on: (count) => void expectTypeOf(count).toBeNumber() }]),
    top,
  );
});

test("also where the id is computed", () => {
  const options = { id: (menu: Menu) => menu.id };
  tw.insertItem(
    menus,
    {
      id: "a",
      action: {
        count: 0,
        run() {
          this.count++;
        },
      },
    },
    top,
    options,
  );
  tw.insertItem(
    menus,
    [
      {
        id: "a",
        action: {
          count: 0,
          run() {
            this.count++;
          },
        },
      },
    ],
    top,
    options,
  );
});

test("an item is its own this among empty entries, and where children may be anything", () => {
  tw.insertItem(
    menus,
    [
      isAdmin && {
        id: "a",
        open() {
          expectTypeOf(this.id).toBeString();
        },
      },
    ],
    top,
  );
  tw.updateItem(loose, "a", (item) => ({
    ...item,
    open() {
      expectTypeOf(this.id).toBeString();
    },
  }));
  tw.insertItem(
    loose,
    {
      id: "a",
      open() {
        expectTypeOf(this.id).toBeString();
      },
    },
    top,
  );
});

test("a callback in an array of items keeps its parameters and its literal result", () => {
  type Route = { id: string; load?: () => Promise<{ kind: "page" }>; match?(url: URL): boolean };
  tw.insertItem([] as Route[], [{ id: "a", load: async () => ({ kind: "page" }) }], top);
  tw.insertItem([] as Route[], [isAdmin && { id: "a", match: (url) => url.host === "" }], top);
});

test("a getter that inserts needs no annotation, though the items point back to its class", () => {
  type Row = { id: string; store?: Store; children?: Row[] };
  class Store {
    rows: Row[] = [];
    get shown() {
      return tw.insertItem(this.rows, { id: "new" }, top);
    }
    get renamed() {
      return tw.updateItem(this.rows, "a", (row) => ({ ...row, id: "b" }));
    }
  }
  expectTypeOf(new Store().shown).toEqualTypeOf<Row[]>();
});

test("nor does a getter of one of the items' own classes", () => {
  class File {
    id = "";
    get size() {
      return this.id.length;
    }
  }
  class Folder {
    id = "";
    children: (File | Folder)[] = [];
    get size() {
      return tw.insertItem(this.children, new File(), top).length;
    }
  }
  expectTypeOf(new Folder().size).toBeNumber();
});

test("also in an update, and in a union", () => {
  tw.updateItem(menus, "a", (item) => ({
    ...item,
    open() {
      expectTypeOf(this.id).toBeString();
    },
    format: {
      type: "text",
      size: 1,
      run() {
        expectTypeOf(this.size).toBeNumber();
      },
    },
  }));
});

test("in an update, also in a field that is any, as a route's handle is", () => {
  const routes = [] as { id: string; handle?: any; children?: { id: string }[] }[];
  tw.updateItem(routes, "a", (route) => ({
    ...route,
    handle: {
      title: "",
      crumb() {
        expectTypeOf(this.title).toBeAny();
      },
    },
  }));
});

test("a field that has a ThisType of its own keeps it", () => {
  tw.updateItem(menus, "a", (menu) => ({
    ...menu,
    component: {
      methods: {
        run() {
          expectTypeOf(this.state).toBeBoolean();
        },
      },
    },
  }));
});

test("under a field with no known fields, this is still an object", () => {
  type Bag = { id: string; data?: unknown; meta?: object; children?: Bag[] };
  const items = [] as Bag[];
  tw.insertItem(
    items,
    {
      id: "a",
      data: {
        toJSON() {
          return { ...this };
        },
      },
      meta: {
        keys() {
          return Object.keys(this);
        },
      },
    },
    top,
  );
  tw.updateItem([] as { id: string; meta?: object; [name: string]: any }[], "a", (item) => ({
    ...item,
    meta: {
      count: 0,
      add() {
        expectTypeOf(this.count).toBeAny();
      },
    },
  }));
});

test("a field that is a union gives its callbacks their parameters", () => {
  type Cell =
    { type: "count"; show(count: number): void } | { type: "text"; show(text: string): void };
  tw.insertItem(
    [] as { id: string; cell: Cell }[],
    { id: "a", cell: { type: "count", show: (count) => void expectTypeOf(count).toBeNumber() } },
    top,
  );
});

test("a tag may be any of a union's tags, in an item and in an object inside it", () => {
  type Entry = Fields & ({ kind: "file" } | { kind: "folder"; children?: Entry[] });
  const edit = (tree: Entry[], kind: Entry["kind"], patch: Partial<Entry>) => [
    tw.insertItem(tree, { id: "a", kind, data: null }, top),
    tw.insertItem(tree, [{ id: "a", kind: isAdmin ? "file" : "folder" }], top),
    tw.updateItem(tree, "a", (entry) => ({ ...entry, ...patch })),
  ];
  expectTypeOf(edit).returns.toEqualTypeOf<Entry[][]>();

  type Box = { id: string; state: { open: true; page?: number } | { open: false } };
  tw.insertItem([] as Box[], { id: "a", state: { open: isAdmin } }, top);

  type Both = { id: string; children?: Both[]; state: Box["state"] } & (
    { kind: "file" } | { kind: "folder" }
  );
  tw.insertItem(
    [] as Both[],
    { id: "a", kind: isAdmin ? "file" : "folder", state: { open: isAdmin } },
    top,
  );

  type Tagged<V> = { id: string; data: V; children?: Tagged<V>[] } & (
    { kind: "file" } | { kind: "folder" }
  );
  const add = <V>(tree: Tagged<V>[], kind: "file" | "folder", data: V) =>
    tw.insertItem(tree, { id: "a", kind, data }, top);
  expectTypeOf(add<Date>).returns.toEqualTypeOf<Tagged<Date>[]>();
});

test("a generic field takes a call that gets its type from where it stands", () => {
  type Holder<V> = { id: string; data: V; children?: Holder<V>[] };
  const parse = <Parsed>(text: string): Parsed => JSON.parse(text);
  const reload = <V>(tree: Holder<V>[]) =>
    tw.updateItem(tree, "a", (holder) => ({ ...holder, data: parse("1") }));
  expectTypeOf(reload<number>).returns.toEqualTypeOf<Holder<number>[]>();
});

test("generic code may add an object with methods", () => {
  function stamp<T extends { id: string }>(items: T[], id: string) {
    return tw.updateItem(items, id, (item) => ({
      ...item,
      clock: {
        ticks: 0,
        read() {
          return this.ticks;
        },
      },
    }));
  }
  expectTypeOf(stamp(menus, "a")).toEqualTypeOf<Menu[]>();
});

test("no value is let in that is not an item", () => {
  class Secret {
    private readonly key = 1;
    name = String(this.key);
    children?: Secret[];
  }
  type Styled = { id: string; style?: { color?: string }; secret?: Secret; children?: Styled[] };
  const items = [] as Styled[];
  // @ts-expect-error a literal is no instance
  tw.insertItem(items, { id: "a", secret: { name: "" } }, top);
  // @ts-expect-error nor is it one of an item's class
  tw.insertItem([] as Secret[], { name: "" }, top, { id: "name" });
  // @ts-expect-error text is no style, though every field of a style is optional
  tw.insertItem(items, { id: "a", style: "red" }, top);
  type Lazy = { id: string; children?: (Lazy | (() => Lazy))[] };
  // @ts-expect-error a number is no item, though a child may be a function
  tw.insertItem([] as Lazy[], 5, top);
  // @ts-expect-error the action has no run
  tw.insertItem(menus, { id: "a", action: { count: 0 } }, top);
});
