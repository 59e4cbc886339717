/** One id, or several. */
export type Ids<Id> = Id | readonly Id[] | ReadonlySet<Id> | IterableIterator<Id>;

/** The ids in an array, a `Set` or an iterator. Anything else is one id, even a Buffer. */
export function idsIn(idOrIds: unknown): Set<unknown> {
  const given = idOrIds as Partial<IterableIterator<unknown>> | null;
  const isSeveral =
    Array.isArray(given) || given instanceof Set || (given?.next && given[Symbol.iterator]);
  const ids = new Set(isSeveral ? (given as Iterable<unknown>) : [given]);
  ids.delete(undefined);
  return ids;
}
