// A value may hold its whole subtree, or its parent and so all its siblings. Without these limits,
// printing a tree would be quadratic.
import { isNode } from "../checks.js";
import type { Fields } from "../kinds.js";

const MAX_DEPTH = 4;
const MAX_LENGTH = 300;

/** One line of JSON, with `…` for what is too deep, circular or too long. It reads no further. */
export function shortJSON(value: object): string {
  let text = "";
  for (const piece of piecesOf(toData(value), [])) {
    text += piece;
    // Without half of a surrogate pair at the cut.
    if (text.length > MAX_LENGTH)
      return `${text.slice(0, MAX_LENGTH).replace(/[\uD800-\uDBFF]$/, "")}…`;
  }
  return text;
}

/** The recursion ends at `MAX_DEPTH`. `path` holds the objects that `data` is inside. */
function* piecesOf(data: unknown, path: readonly unknown[]): Generator<string> {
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
    for (const [name, field] of isList ? membersOf(data) : fieldsOf(data as Fields)) {
      yield comma + name;
      yield* piecesOf(field, inner);
      comma = ",";
    }
    yield isList ? "]" : "}";
  }
}

function* membersOf(list: Iterable<unknown>): Generator<[string, unknown]> {
  for (const member of list) yield ["", toData(member)];
}

function* fieldsOf(record: Fields): Generator<[string, unknown]> {
  for (const name of Object.keys(record)) {
    const field = toData(record[name]);
    const isLeftOut = ["undefined", "function", "symbol"].includes(typeof field);
    if (!isLeftOut) yield [`${JSON.stringify(name.slice(0, MAX_LENGTH))}:`, field];
  }
}

/** What JSON writes for `value`, but without calling a `toJSON` that copies a whole structure. */
function toData(value: unknown): unknown {
  if (isNode(value)) return { value: value.value };
  const { toJSON } = Object(value) as Fields;
  return typeof toJSON === "function" && !isCollection(value) ? toJSON.call(value) : value;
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
