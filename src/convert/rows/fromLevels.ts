import { link } from "../../core/links.js";
import { TreeNode } from "../../core/node.js";
import { checkList } from "../../support/checks.js";
import { isBlank, isEmptyRow } from "../../support/emptyRows.js";
import { TreeError } from "../../support/errors.js";
import { type FieldOf, fieldReader } from "../../support/fields.js";
import { type LimitOptions, nodeCounter, readEach } from "../../support/limits.js";
import { spellOut } from "../../support/spelling.js";

/** What `fromLevels` takes. */
export interface FromLevelsOptions<Item> extends LimitOptions {
  /**
   * An item's level, as a number, a bigint or a numeric string: a property name, or a function of
   * the item.
   */
  level: FieldOf<Item> | ((item: Item) => number | string);
}

/**
 * Roots for a list in reading order, such as a document's headings. An item's parent is the nearest
 * earlier item with a smaller level, so levels may start anywhere and jump. The values are the
 * items. Empty rows, as {@link fromRows} describes them, are passed over. O(n).
 *
 * If an item's parent was filtered out, the item lands under whichever shallower one comes before
 * it, without an error. An outline number such as 1.2 is no level, but a path for
 * {@link fromPaths}.
 *
 * @throws `invalid` for a level that is no finite number; `limit` past `maxNodes`.
 * @example
 * fromLevels([{ h: 1 }, { h: 3 }, { h: 2 }], { level: "h" }); // 1(3,2)
 */
export function fromLevels<Item>(
  items: Iterable<Item>,
  options: FromLevelsOptions<Item>,
): TreeNode<Item>[] {
  const readLevel = fieldReader<Item>("level", options?.level);
  checkList("items", items);
  const countNode = nodeCounter(options);
  const roots: TreeNode<Item>[] = [];
  const path: { node: TreeNode<Item>; level: number }[] = [];
  readEach(items, (item, index) => {
    if (isEmptyRow(item)) return false;
    const level = checkLevel(readLevel(item), index, roots.length > 0);
    countNode();
    const node = new TreeNode(item);
    while (path.length > 0 && path.at(-1)!.level >= level) path.pop();
    if (path.length > 0) link(path.at(-1)!.node, node, null);
    else roots.push(node);
    path.push({ node, level });
    return true;
  });
  return roots;
}

function checkLevel(written: unknown, index: number, othersHaveLevels: boolean): number {
  const isConvertible =
    typeof written === "bigint" || (typeof written === "string" && !isBlank(written));
  const level = isConvertible ? Number(written) : written;
  if (Number.isFinite(level)) return level as number;
  const advice = othersHaveLevels
    ? "Other items have one, so filter this one out, or correct it."
    : "Set level to the property that holds it, or to a function. If other items have one, filter this one out.";
  throw new TreeError(
    "invalid",
    `The item at index ${index} has the level ${spellOut(written)}, which is no number. ${advice}`,
  );
}
