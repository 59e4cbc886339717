import { checkList } from "../../support/checks.js";
import { describe, TreeError } from "../../support/errors.js";
import { checkSeparator, segmentText, splitPath } from "./splitPath.js";

/**
 * One path from its segments: the inverse of {@link splitPath}. The separator is `"/"` by default.
 * O(length).
 *
 * @throws `invalid` if the path would not split back the same: a segment is empty, or holds the
 * separator.
 * @example
 * joinPath(["docs", 2]); // "docs/2"
 */
export function joinPath(segments: Iterable<string | number>, separator: string = "/"): string {
  checkList("segments", segments);
  checkSeparator(separator);
  const names = Array.from(segments, (segment) => segmentText(segment));
  const path = names.join(separator);
  const readBack = splitPath(path, separator);
  const wrong = names.find((name, index) => name !== readBack[index]);
  if (wrong === undefined) return path;
  throw new TreeError(
    "invalid",
    `The segment ${describe(wrong)} would not split back at ${describe(separator)}. ` +
      "Rename it, or use another separator.",
  );
}
