/**
 * Why a call was refused.
 *
 * - `cycle`: a node, object or row would be inside itself.
 * - `no-parent`: a node was to go beside a root, or in its place.
 * - `duplicate-id`: an id, key or path is there twice.
 * - `orphan`: a row's parent is missing.
 * - `invalid`: an argument or the data has the wrong form, or an edit would change something
 *   frozen.
 * - `limit`: an import or `getChildren` passed its limits, or there is too much text for `render`.
 * - `modified`: an ancestor was spliced up during a walk, or a comparator edited the tree.
 */
export type TreeErrorCode =
  "cycle" | "no-parent" | "duplicate-id" | "orphan" | "invalid" | "limit" | "modified";

/**
 * The one error that the library throws. A call that throws it has changed nothing. Branch on
 * `code`; the message is for people, and names the cause and the way out. Exceptions from your own
 * callbacks pass through as they are, unless they were thrown on an empty row, which is passed
 * over.
 *
 * A program that loads both the ESM and the CommonJS build has two `TreeError` classes, so test
 * `code` there, and not `instanceof`.
 */
export class TreeError extends Error {
  /** Always `"TreeError"`. */
  override name = "TreeError";
  /** Why the call was refused. */
  readonly code: TreeErrorCode;

  /** Makes an error with this code and message. O(1). */
  constructor(code: TreeErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** A short, safe mention of any value, for error messages. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  return isObject(value) ? `(${Array.isArray(value) ? "array" : typeof value})` : String(value);
}

/** Whether `value` has an identity: an object or a function. */
export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}
