import { isList } from "../support/checks.js";
import { isBlank } from "../support/emptyRows.js";
import { describe, TreeError } from "../support/errors.js";
import { isPlain } from "../support/kinds.js";

/**
 * What a `getChildren` callback returns: an array or other iterable, but not a string. Null and
 * undefined mean no children, and are passed over among the children.
 */
export type Children<T> = Iterable<T | null | undefined> | null | undefined;

/** Checks what a `getChildren` callback returned. Throws `invalid` unless it is a list or nothing. */
export function checkChildren<T>(children: Children<T>): Iterable<T | null | undefined> {
  if (children === null || children === undefined) return [];
  if (isList(children)) return children;
  throw new TreeError(
    "invalid",
    `Children must be a list, not ${describe(children)}. ${adviceFor(children)}`,
  );
}

function adviceFor(children: unknown): string {
  if (isThenable(children)) return "Use unfoldAsync for promises.";
  if (!children || children === true || isBlank(children)) {
    return "If that marks a leaf, use unfold with a getChildren that returns null for it.";
  }
  if (!isPlain(children)) return "Wrap one child in [].";
  const isKeyedByName = Object.values(children).every(
    (child) => typeof child === "object" && !Array.isArray(child),
  );
  return isKeyedByName
    ? "For children keyed by name, use unfold with a getChildren that returns their Object.values."
    : "Wrap one child in []. If the list is inside that object, use unfold with a getChildren that returns it.";
}

/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}
