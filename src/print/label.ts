import type { TreeNode } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { isObject } from "../support/errors.js";
import { type Copies, shortJSON } from "./shortJSON.js";

/** The option that every printing function takes. */
export interface LabelOptions<T> {
  /**
   * Gives a node's text, which may have several lines. The default never throws, and is the first
   * of these that applies to the value:
   *
   * 1. A primitive's text.
   * 2. The object's own `toString`, if that gives one line. Arrays and functions skip this step.
   * 3. Its `name`, `label`, `title` or `id`.
   * 4. One line of JSON, after any `toJSON`, cut off with `…` after 300 characters, below four
   *    levels and at circular references.
   *
   * The default writes control characters, except tabs and newlines, as `\x1b`, so that data cannot
   * steer your terminal. `render` and `renderLines` leave the labels of your own function as they
   * are, colours included. The diagrams write them as `\x1b` in every label.
   */
  label?: ((node: TreeNode<T>) => string | number) | undefined;
}

/** A function that gives a node's text, with each line ending as `\n`. */
export function labeller<T>(options: LabelOptions<T> | undefined): (node: TreeNode<T>) => string {
  const label = options?.label;
  const copies: Copies = new WeakMap();
  if (label === undefined) return (node) => showControls(unifyLineEnds(textOf(node.value, copies)));
  checkFunction("label", label);
  return (node) => unifyLineEnds(textOf(label(node), copies));
}

function unifyLineEnds(text: string): string {
  return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
}

/** Writes control characters as `\x1b`, except tabs and newlines. */
export function showControls(text: string): string {
  return text.replace(
    // eslint-disable-next-line no-control-regex -- finding them is the point
    /[\0-\x08\x0b-\x1f\x7f-\x9f]/g,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** The readable text of any value. Never throws. */
export function textOf(value: unknown, copies?: Copies): string {
  if (!isObject(value)) return String(value);
  const asJSON = (object: object): string => shortJSON(object, copies ?? new WeakMap());
  for (const describe of [ownText, nameOf, asJSON]) {
    try {
      const text = describe(value);
      if (text) return text;
    } catch {
      // A getter, a toString or a toJSON threw. The next way may still work.
    }
  }
  return "(object)";
}

function ownText(value: { toString(): unknown }): string | undefined {
  if (value.toString === Object.prototype.toString) return undefined;
  if (Array.isArray(value) || typeof value === "function") return undefined;
  const text = value.toString();
  return typeof text === "string" && !/[\r\n]|\[object \w+\]/.test(text) ? text : undefined;
}

function nameOf(value: object): string | undefined {
  for (const field of ["name", "label", "title", "id"]) {
    const name = (value as Record<string, unknown>)[field];
    if (name !== undefined && name !== null && name !== "" && !isObject(name)) return textOf(name);
  }
  return undefined;
}
