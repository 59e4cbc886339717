import { isEmptyEntry } from "../plain/entries.js";
import { checkChoice } from "../support/checks.js";
import { describe, isObject, TreeError } from "../support/errors.js";
import { fieldReader, isPropertyName } from "../support/fields.js";
import { type Fields, isMap, isPlain } from "../support/kinds.js";
import { plainKey, readPlainTable } from "./plainTable.js";
import { type Key, type Listing, nameOf, type Store, type StoreShape, TOP } from "./store.js";

const FOR_ARRAYS =
  "For rows, use insertRow, moveRow or removeRow. For nested objects, use the item functions";

/** Checks the options and the state, indexes the table, and notes where each id is listed. O(n). */
export function readStore(
  state: unknown,
  options: unknown,
  readTable: typeof readPlainTable = readPlainTable,
): Store {
  const shape = { ...(options as StoreShape & { id?: unknown }) };
  const table = (state as Fields | undefined)?.[shape.records];
  const isMapTable = isMap(table);
  const isTable = isMapTable || isPlain(table);
  // This comes before the options, which are likely to be those of the right function.
  if (!isTable && Array.isArray(state)) {
    throw new TreeError("invalid", `The state must be an object, not an array. ${FOR_ARRAYS}.`);
  }
  checkShape(shape);
  if (!isTable) {
    const advice = adviceOnTable(table);
    throw wrongField("records", shape.records, "a plain object or a Map", table, advice);
  }
  const store: Store = {
    shape,
    keyOf: isMapTable ? (id) => id : plainKey,
    idOf: fieldReader("id", shape.id ?? "id"),
    readList: fieldReader("childIds", shape.childIds),
    table,
    records: isMapTable ? new Map(table) : readTable(table),
    roots: shape.roots === null ? null : checkedRoots(state as Fields, shape.roots),
    listings: new Map<Key, Listing>(),
  };
  noteList(store, TOP, store.roots);
  store.records.forEach((record, key) => noteList(store, key, store.readList(record)));
  return store;
}

/** Notes that `parent` lists these ids. Throws `invalid` unless `list` is a list of ids or nothing. */
export function noteList({ shape, keyOf, listings }: Store, parent: Key, list: unknown): void {
  if (list === undefined || list === null) return;
  if (!Array.isArray(list)) {
    throw new TreeError(
      "invalid",
      `The ${describe(shape.childIds)} of ${nameOf(parent)} must be an array of ids, not ${describe(list)}. ` +
        adviceOnList(list),
    );
  }
  for (let index = 0, { length } = list; index < length; index++) {
    const id: unknown = list[index];
    if (isEmptyEntry(id)) continue;
    if (keyOf === plainKey && isObject(id)) {
      throw new TreeError(
        "invalid",
        `Entry ${index} of ${nameOf(parent)} must be an id, not ${describe(id)}. For nested objects, use the item functions.`,
      );
    }
    const key = keyOf(id);
    listings.set(key, { id, parent, index, other: listings.get(key) });
  }
}

function adviceOnTable(notATable: unknown): string {
  if (Array.isArray(notATable)) return FOR_ARRAYS;
  return isObject(notATable)
    ? "If that is a ref, pass a state that unwraps it, such as reactive({ … })"
    : "Pass a bare table as { table }";
}

function adviceOnList(notAList: unknown): string {
  if (notAList === true) return "Mark children that are not loaded in another field.";
  return notAList ? "Put the ids in an array." : "For a leaf, leave it out.";
}

function checkShape(shape: StoreShape): void {
  checkName("records", shape.records);
  checkName("childIds", shape.childIds);
  if (shape.roots !== null) checkName("roots", shape.roots, " or null");
  if (shape.parentId !== undefined) checkName("parentId", shape.parentId);
  checkChoice("noParent", shape.noParent ?? "null", ["null", "omit"]);
}

function checkName(option: string, name: unknown, orElse: string = ""): void {
  if (isPropertyName(name)) return;
  throw new TreeError(
    "invalid",
    `${option} must be a property name${orElse}, not ${describe(name)}.`,
  );
}

function checkedRoots(state: Fields, field: PropertyKey): unknown[] {
  const roots = state[field];
  if (Array.isArray(roots)) return roots;
  throw wrongField("roots", field, "an array of ids", roots, "If there is none, pass null");
}

function wrongField(
  option: string,
  field: PropertyKey,
  wanted: string,
  found: unknown,
  advice: string,
): TreeError {
  return new TreeError(
    "invalid",
    `${option} must name ${wanted}, but the state's ${describe(field)} is ${describe(found)}. ${advice}.`,
  );
}
