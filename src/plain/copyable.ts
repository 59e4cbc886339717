import { TreeError } from "../support/errors.js";

/** The error for an instance of a class that an edit would have to copy. `name` mentions it. */
export function notCopyable(name: string): TreeError {
  return new TreeError(
    "invalid",
    `A copy of ${name} would lose the methods of its class. Use plain objects.`,
  );
}
