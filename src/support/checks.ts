// Argument checks, for callers that the compiler cannot see.
import { describe, TreeError } from "./errors.js";

/** Throws `invalid` unless the option `name` is an integer from `min` up, or Infinity. */
export function checkCount(name: string, count: number, min: number): void {
  if (!((Number.isInteger(count) || count === Infinity) && count >= min)) {
    throw new TreeError(
      "invalid",
      `${name} must be an integer from ${min} up, not ${describe(count)}.`,
    );
  }
}

/** Throws `invalid` unless the argument `name` is an integer. */
export function checkInteger(name: string, value: number): void {
  if (!Number.isInteger(value)) {
    throw new TreeError("invalid", `${name} must be an integer, not ${describe(value)}.`);
  }
}

/**
 * Throws `invalid` unless `index` is an integer from 0 to `last`. `omitsMoved` says that the list
 * holds something that is being moved, which `last` does not count.
 */
export function checkIndex(
  index: unknown,
  last: number,
  omitsMoved: boolean = false,
): asserts index is number {
  if (typeof index === "number" && Number.isInteger(index) && index >= 0 && index <= last) return;
  const isPastTheEnd = typeof index === "number" && index > last;
  const advice =
    omitsMoved && isPastTheEnd
      ? " What is being moved is not counted, so subtract 1 for each moved child before that index."
      : "";
  throw new TreeError(
    "invalid",
    `index must be from 0 to ${last}, not ${describe(index)}.${advice}`,
  );
}

/** Throws `invalid` unless the argument `name` is a function. */
export function checkFunction(name: string, callback: unknown): void {
  if (typeof callback !== "function") {
    throw new TreeError("invalid", `${name} must be a function, not ${describe(callback)}.`);
  }
}

/** Throws `invalid` unless the option `name` is one of `choices`. */
export function checkChoice(name: string, choice: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(choice)) {
    const allowed = choices.map(describe).join(" or ");
    throw new TreeError("invalid", `${name} must be ${allowed}, not ${describe(choice)}.`);
  }
}

/** Whether `value` is an iterable other than a string, which is never meant as a list. */
export function isList(value: unknown): value is Iterable<unknown> {
  // Automerge's proxy of an array can be iterated, but denies that it has an iterator.
  return Array.isArray(value) || (typeof value === "object" && !!value && Symbol.iterator in value);
}

/** Throws `invalid` unless the argument `name` is a list. */
export function checkList(name: string, list: unknown): void {
  if (!isList(list)) {
    throw new TreeError("invalid", `${name} must be an array or iterable, not ${describe(list)}.`);
  }
}
