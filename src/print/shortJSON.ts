// A value may hold its whole subtree, or its parent and so all its siblings. Without these limits,
// printing a tree would be quadratic.
import { isNode } from "../core/checkNode.js";
import type { Fields } from "../support/kinds.js";

const MAX_DEPTH = 4;
const MAX_LENGTH = 300;

/** What the `toJSON` of each collection gave. It copies the whole, and many values may share one. */
export type Copies = WeakMap<object, unknown>;

/** One line of JSON, with `…` for what is too deep, circular or too long. It reads no further. */
export function shortJSON(value: object, copies: Copies): string {
  let text = "";
  for (const piece of piecesOf(toData(value, copies), [], copies)) {
    text += piece;
    // Without half of a surrogate pair at the cut.
    if (text.length > MAX_LENGTH)
      return `${text.slice(0, MAX_LENGTH).replace(/[\uD800-\uDBFF]$/, "")}…`;
  }
  return text;
}

/** The recursion ends at `MAX_DEPTH`. `path` holds the objects that `data` is inside. */
function* piecesOf(data: unknown, path: readonly unknown[], copies: Copies): Generator<string> {
  if (typeof data !== "object" || data === null) {
    const isText = typeof data === "string" || typeof data === "bigint";
    yield (
      JSON.stringify(isText ? String(data).slice(0, MAX_LENGTH) : data) ??
      (path.length > 0 ? "null" : "")
    );
  } else if (path.length >= MAX_DEPTH || path.includes(data)) {
    yield '"…"';
  } else {
    const isList = isCollection(data);
    const inner = [...path, data];
    let comma = "";
    yield isList ? "[" : "{";
    for (const [name, field] of isList
      ? membersOf(data, copies)
      : fieldsOf(data as Fields, copies)) {
      yield comma + name;
      yield* piecesOf(field, inner, copies);
      comma = ",";
    }
    yield isList ? "]" : "}";
  }
}

function* membersOf(list: Iterable<unknown>, copies: Copies): Generator<[string, unknown]> {
  for (const member of list) yield ["", toData(member, copies)];
}

function* fieldsOf(record: Fields, copies: Copies): Generator<[string, unknown]> {
  for (const name of Object.keys(record)) {
    const field = toData(record[name], copies);
    const isLeftOut = ["undefined", "function", "symbol"].includes(typeof field);
    if (!isLeftOut) yield [`${JSON.stringify(name.slice(0, MAX_LENGTH))}:`, field];
  }
}

/** What JSON writes for `value`, but only its own value for a node. */
function toData(value: unknown, copies: Copies): unknown {
  if (isNode(value)) return { value: value.value };
  const { toJSON } = Object(value) as Fields;
  if (typeof toJSON !== "function") return value;
  if (!isCollection(value)) return toJSON.call(value);
  if (!copies.has(value)) copies.set(value, toJSON.call(value));
  return copies.get(value);
}

/** Not just any iterable, since reading a generator would use it up. */
function isCollection(value: unknown): value is Iterable<unknown> {
  const object = Object(value) as Fields;
  return (
    typeof value === "object" &&
    Symbol.iterator in object &&
    typeof (object.length ?? object.size) === "number"
  );
}
