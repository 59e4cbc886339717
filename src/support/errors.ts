/** Why a call was refused. */
export type TreeErrorCode =
  "cycle" | "no-parent" | "duplicate-id" | "orphan" | "invalid" | "limit" | "modified";

/**
 * The one error that the library throws. Branch on `code`; the message is for people, and names
 * the cause and the way out. Exceptions from your own callbacks pass through as they are,
 * unless they were thrown on an empty row, which is passed over.
 */
export class TreeError extends Error {
  override name = "TreeError";
  readonly code: TreeErrorCode;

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
