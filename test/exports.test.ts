// Whatever is exported must keep working in every release. Add to these lists on purpose only.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as tw from "../src/index.js";

const words = (text) => text.trim().split(/\s+/).sort();

const VALUES = words(`
  TreeError TreeNode createNode
  findItem locateItem pathToItem flattenItems filterItems mapItems updateItem insertItem removeItem moveItem
  insertRecord moveRecord removeRecord insertRecordInPlace moveRecordInPlace removeRecordInPlace
  indexRows insertRow moveRow removeRow
  buildItems checkStates setChecked indexBy fromLevels mergeTrees
  preOrder dfs postOrder bfs levels inOrder eachChild walk SKIP_CHILDREN STOP traverse
  children siblings childAt siblingIndex ancestors pathTo rootOf descendants leaves size depth height
  snakePaths find findAll findAncestor isAncestorOf commonAncestor pathBetween comparePosition
  branchingPoint equals
  addChild appendChild prependChild insertChildAt insertBefore insertAfter appendChildren setChildren
  remove removeChildren replace wrap spliceUp prune skip sortChildren sortTree
  clone mapTree filterTree fold diff patch
  unfold fromNested toNested fromJSON completeTree fromRows toRows fromPaths toPaths splitPath
  joinPath fromOutline
  render renderLines toDot toMermaid
  select topDown bottomUp unfoldAsync
  KeyedTree BinarySearchTree AvlTree RedBlackTree BTree Trie Heap
`);

const TYPES = words(`
  TreeErrorCode Roots TreeJSON Children TraversalOptions TraverseOptions Visitor FindOptions
  Change DiffOptions PatchOptions LimitOptions UnfoldOptions FromNestedOptions ToNestedOptions
  Nested NestedValue CompleteTreeOptions FromRowsOptions TreeRow FromPathsOptions ToPathsOptions
  PathValue LabelOptions RenderOptions NodeSelection PassOptions UnfoldAsyncOptions
  KeyPath SortedMap RangeOptions OrderOptions BTreeOptions
  BuiltItem FromOutlineOptions CheckState ItemLocation ItemOf ItemOptions ItemRow Place FromLevelsOptions MergeOptions DiagramOptions KeyedTreeJSON
  StoreOptions RowFault RowOptions IndexRowsOptions RowIndex RowEdit
`);

test("the exports are the promised ones", () => {
  expect(Object.keys(tw).sort()).toEqual(VALUES);
  const lists = readFileSync("src/index.ts", "utf8").match(/\{[^}]*\}/g);
  expect(words(lists.join(" ").replace(/[{},]|\btype\b/g, " "))).toEqual(
    [...VALUES, ...TYPES].sort(),
  );
});
