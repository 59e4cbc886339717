// Ids that are not identical may still mean the same. The functions here give a key that such ids
// share, or undefined for an id that only its identity can find.
import { isObject } from "../../support/errors.js";
import { isPlain } from "../../support/kinds.js";

/** How value objects give their content, the most exact way first. A date's text drops its ms. */
interface ValueObject {
  toHexString?(): unknown;
  toJSON?(): unknown;
  toString?(): string;
}

/** A number, a bigint and their text share this key. */
export function textKey(id: unknown): string | undefined {
  return ["string", "number", "bigint"].includes(typeof id) ? String(id) : undefined;
}

/**
 * Objects with equal content share this key, and an ObjectId shares it with its hex string. So do
 * texts that differ by spaces around them, or by the case of a UUID.
 */
export function contentKey(id: unknown): string | undefined {
  const text = isObject(id) ? contentOf(id) : textKey(id);
  return text?.trim().replace(/^[\da-f-]{24,}$/i, (hex) => hex.toLowerCase());
}

/**
 * Value objects that are one id share this key. It is stricter than `contentKey`, since a row is
 * dropped by it: `[1]` is not `["1"]`, and a row that is its own id is no value.
 */
export function valueKey(id: unknown, row: unknown): string | undefined {
  const content = isObject(id) && id !== row ? contentOf(id) : undefined;
  if (content === undefined || !isLiteral(id)) return content;
  return (
    content +
    Object.values(id)
      .map((part) => typeof part)
      .join()
  );
}

/** A parent id without the `.0` that a spreadsheet gives to the numbers of a column with blanks. */
export function withoutZeroDecimals(parentId: unknown): unknown {
  return typeof parentId === "string" ? parentId.replace(/^(\s*-?\d+)\.0+\s*$/, "$1") : parentId;
}

function contentOf(id: object): string | undefined {
  const text = ownText(id);
  if (text !== undefined) return text;
  // A composite key, or `{ $oid }`. Anything deeper is a record and not a value.
  const parts = isLiteral(id)
    ? Object.entries(id).map(([name, part]) => [name, textKey(part)])
    : [];
  return parts[0] && parts.every(([, part]) => part) ? JSON.stringify(parts) : undefined;
}

/** The text of a value object, such as an ObjectId, a date or a Buffer. Other objects have none. */
export function ownText(id: ValueObject): string | undefined {
  if (Array.isArray(id)) return undefined;
  if (ArrayBuffer.isView(id)) {
    const bytes = new Uint8Array(id.buffer, id.byteOffset, id.byteLength);
    return `<${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}>`;
  }
  const text =
    textKey(call(id, "toHexString") ?? call(id, "toJSON")) ?? textKey(call(id, "toString"));
  return text && !text.startsWith("[object") ? text : undefined;
}

/** Plain data may have a field by the name of a method. */
function call(id: ValueObject, method: keyof ValueObject): unknown {
  return typeof id[method] === "function" ? id[method]() : undefined;
}

/** Whether `id` is an array or a plain object. */
export function isLiteral(id: unknown): id is object {
  return Array.isArray(id) || isPlain(id);
}
