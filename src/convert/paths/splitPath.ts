import { describe, TreeError } from "../../support/errors.js";
import { isRegExp } from "../../support/kinds.js";

/**
 * The segments of a path, without the empty ones. The separator is `"/"` by default, and `.`, `..`
 * and `*` are ordinary names. O(length).
 *
 * @throws `invalid` for a path that is no string, or an empty separator.
 * @example
 * splitPath("/a//b/"); // ["a", "b"]
 */
export function splitPath(path: string, separator: string | RegExp = "/"): string[] {
  if (typeof path !== "string") {
    throw new TreeError("invalid", `path must be a string, not ${describe(path)}.`);
  }
  return splitter(separator)(path);
}

/** `splitPath` with its separator checked once. */
export function splitter(separator: string | RegExp): (path: string) => string[] {
  if (isRegExp(separator)) {
    // `split` puts what each group captured between the segments.
    const stride = new RegExp(`${separator.source}|`, separator.flags).exec("")!.length;
    return (path) => path.split(separator).filter((part, at) => at % stride === 0 && part !== "");
  }
  checkSeparator(separator);
  return (path) => {
    const parts = path.split(separator);
    return parts.includes("") ? parts.filter((part) => part !== "") : parts;
  };
}

/** Throws `invalid` unless `separator` is a string with something in it. */
export function checkSeparator(separator: string): void {
  if (typeof separator !== "string" || separator === "") {
    throw new TreeError(
      "invalid",
      `separator must be a non-empty string, not ${describe(separator)}.`,
    );
  }
}

/** A segment as text. Throws `invalid`, naming the `item`, unless it is a string or a number. */
export function segmentText(segment: unknown, item?: number): string {
  if (typeof segment === "string" || typeof segment === "number") return String(segment);
  const owner = item === undefined ? "" : ` of the item at index ${item}`;
  throw new TreeError(
    "invalid",
    `A path segment${owner} must be a string or a number, not ${describe(segment)}.`,
  );
}
