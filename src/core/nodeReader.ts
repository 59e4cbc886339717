import { fieldReader } from "../support/fields.js";
import type { TreeNode } from "./node.js";

/** As `fieldReader`, where a function gets the node and a name is a property of its value. */
export function nodeReader<T>(option: string, field: unknown): (node: TreeNode<T>) => unknown {
  const read = fieldReader<unknown>(option, field);
  return typeof field === "function" ? read : (node) => read(node.value);
}
