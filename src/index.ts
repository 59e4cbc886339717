// Core
export { TreeError, type TreeErrorCode } from "./support/errors.js";
export { type Roots, type TreeJSON, TreeNode } from "./core/node.js";

// Plain items
export { buildItems, type BuiltItem } from "./items/buildItems.js";
export { type CheckState, checkStates } from "./items/checkStates.js";
export { filterItems } from "./items/filterItems.js";
export { findItem } from "./items/findItem.js";
export { flattenItems, type ItemRow } from "./items/flattenItems.js";
export { insertItem } from "./items/insertItem.js";
export { type ItemLocation, locateItem } from "./items/locateItem.js";
export { mapItems } from "./items/mapItems.js";
export { moveItem } from "./items/moveItem.js";
export { pathToItem } from "./items/pathToItem.js";
export type { Place } from "./plain/place.js";
export { removeItem } from "./items/removeItem.js";
export { setChecked } from "./items/setChecked.js";
export type { ItemOf, ItemOptions } from "./items/types.js";
export { updateItem } from "./items/updateItem.js";

// Stores
export { insertRecord } from "./stores/insertRecord.js";
export { insertRecordInPlace } from "./stores/insertRecordInPlace.js";
export { moveRecord } from "./stores/moveRecord.js";
export { moveRecordInPlace } from "./stores/moveRecordInPlace.js";
export { removeRecord } from "./stores/removeRecord.js";
export { removeRecordInPlace } from "./stores/removeRecordInPlace.js";
export type { StoreOptions } from "./stores/types.js";

// Rows
export { indexRows, type IndexRowsOptions } from "./rows/indexRows.js";
export { insertRow } from "./rows/insertRow.js";
export { moveRow } from "./rows/moveRow.js";
export { removeRow } from "./rows/removeRow.js";
export type { RowIndex } from "./rows/RowIndex.js";
export type { RowEdit, RowOptions } from "./rows/types.js";

// Traversal
export { bfs } from "./traversal/bfs.js";
export type { Children } from "./traversal/checkChildren.js";
export { eachChild } from "./traversal/eachChild.js";
export { inOrder } from "./traversal/inOrder.js";
export { levels } from "./traversal/levels.js";
export { postOrder } from "./traversal/postOrder.js";
export { dfs, preOrder } from "./traversal/preOrder.js";
export type { TraversalOptions } from "./traversal/scope.js";
export { traverse, type TraverseOptions } from "./traversal/traverse.js";
export { SKIP_CHILDREN, STOP } from "./traversal/signals.js";
export { type Visitor, walk } from "./traversal/walk.js";

// Queries
export {
  ancestors,
  branchingPoint,
  depth,
  findAncestor,
  pathTo,
  rootOf,
} from "./queries/ancestors.js";
export { childAt, children } from "./queries/children.js";
export { equals } from "./queries/equals.js";
export { find, findAll, type FindOptions } from "./queries/find.js";
export { indexBy } from "./queries/indexBy.js";
export { isAncestorOf } from "./queries/isAncestorOf.js";
export { commonAncestor, comparePosition, pathBetween } from "./queries/relations.js";
export { siblingIndex, siblings } from "./queries/siblings.js";
export { snakePaths } from "./queries/snakePaths.js";
export { descendants, height, leaves, size } from "./queries/subtree.js";
export type { NodeSelection } from "./pipeline/NodeSelection.js";
export { select } from "./pipeline/select.js";

// Mutation
export { addChild } from "./mutation/addChild.js";
export { createNode } from "./mutation/createNode.js";
export {
  appendChild,
  insertAfter,
  insertBefore,
  insertChildAt,
  prependChild,
} from "./mutation/insert.js";
export { prune } from "./mutation/prune.js";
export { remove, removeChildren } from "./mutation/remove.js";
export { replace } from "./mutation/replace.js";
export { appendChildren, setChildren } from "./mutation/setChildren.js";
export { skip } from "./mutation/skip.js";
export { sortChildren, sortTree } from "./mutation/sort.js";
export { spliceUp } from "./mutation/spliceUp.js";
export { wrap } from "./mutation/wrap.js";

// Transform
export { clone } from "./transform/clone.js";
export { filterTree } from "./transform/filterTree.js";
export { fold } from "./transform/fold.js";
export { mapTree } from "./transform/mapTree.js";
export { type MergeOptions, mergeTrees } from "./transform/mergeTrees.js";

// Convert
export { completeTree, type CompleteTreeOptions } from "./convert/completeTree.js";
export { fromJSON } from "./convert/nested/fromJSON.js";
export { fromLevels, type FromLevelsOptions } from "./convert/rows/fromLevels.js";
export { fromNested, type FromNestedOptions } from "./convert/nested/fromNested.js";
export { fromOutline, type FromOutlineOptions } from "./convert/outline/fromOutline.js";
export { fromPaths, type FromPathsOptions } from "./convert/paths/fromPaths.js";
export type { PathValue } from "./convert/paths/PathTable.js";
export { fromRows } from "./convert/rows/fromRows.js";
export type { FromRowsOptions } from "./rows/read/options.js";
export type { RowFault } from "./rows/read/faults.js";
export { joinPath } from "./convert/paths/joinPath.js";
export type { LimitOptions } from "./support/limits.js";
export type { Nested, NestedValue } from "./convert/nested/nestedTypes.js";
export { splitPath } from "./convert/paths/splitPath.js";
export { toNested, type ToNestedOptions } from "./convert/nested/toNested.js";
export { toPaths, type ToPathsOptions } from "./convert/paths/toPaths.js";
export { toRows, type TreeRow } from "./convert/rows/toRows.js";
export { unfold, type UnfoldOptions } from "./convert/unfold.js";
export type { Change, PatchOptions } from "./transform/change.js";
export { diff, type DiffOptions } from "./transform/diff.js";
export { patch } from "./transform/patch.js";

// Print
export type { DiagramOptions } from "./print/diagram.js";
export type { RenderOptions } from "./print/drawing.js";
export type { LabelOptions } from "./print/label.js";
export { render } from "./print/render.js";
export { renderLines } from "./print/renderLines.js";
export { toDot } from "./print/toDot.js";
export { toMermaid } from "./print/toMermaid.js";

// Pipeline
export { bottomUp } from "./pipeline/bottomUp.js";
export type { PassOptions } from "./pipeline/pass.js";
export { topDown } from "./pipeline/topDown.js";
export { unfoldAsync, type UnfoldAsyncOptions } from "./pipeline/unfoldAsync.js";

// Collections
export { Heap } from "./collections/Heap.js";
export type { KeyedTreeJSON } from "./collections/keyedJSON.js";
export { KeyedTree, type KeyPath } from "./collections/KeyedTree.js";
export type { OrderOptions } from "./collections/order.js";
export { AvlTree } from "./collections/sorted/AvlTree.js";
export { BinarySearchTree } from "./collections/sorted/BinarySearchTree.js";
export { BTree, type BTreeOptions } from "./collections/sorted/BTree.js";
export { RedBlackTree } from "./collections/sorted/RedBlackTree.js";
export type { RangeOptions, SortedMap } from "./collections/sorted/SortedMap.js";
export { Trie } from "./collections/trie/Trie.js";
