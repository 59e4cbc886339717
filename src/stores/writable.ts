// Whether a write would succeed, found without trying it. `Object.isFrozen` would miss sealed
// objects, getters without setters, and the read-only fields of Valtio's snapshots.
import type { Store } from "./store.js";

/** What may be written in one store. */
export interface WriteChecks {
  /** Whether `target[name] = …` would succeed. */
  canSet(target: object, name: PropertyKey): boolean;
  /** Whether `target` has this field of its own, and may lose it. */
  canDelete(target: object, name: PropertyKey): boolean;
  /** Whether entries may be taken out of `list` and put into it. */
  canSplice(list: readonly unknown[]): boolean;
}

export function writeChecksFor(store: Store): WriteChecks {
  // The proxies of Automerge and SyncedStore call every field read-only, and yet take writes. The
  // fields of a Valtio snapshot look the same and take none, but its lists are ordinary arrays.
  const list = firstList(store);
  const trustsWritable = list !== undefined && !hasOwnSplice(list);

  function isReadOnly({ writable, configurable }: PropertyDescriptor): boolean {
    return writable === false && (trustsWritable || !configurable);
  }

  function canSet(target: object, name: PropertyKey): boolean {
    for (let owner: unknown = target; owner; owner = Object.getPrototypeOf(owner)) {
      const property = Object.getOwnPropertyDescriptor(owner, name);
      if (!property) continue;
      // `setField` does not go through the setter that every object inherits under this name.
      if (name === "__proto__" && owner !== target) break;
      if (!("value" in property)) return property.set !== undefined;
      if (isReadOnly(property)) return false;
      if (owner === target) return true;
      break;
    }
    return Object.isExtensible(target);
  }

  function canDelete(target: object, name: PropertyKey): boolean {
    const property = Object.getOwnPropertyDescriptor(target, name);
    return property?.configurable === true && !isReadOnly(property);
  }

  function canSplice(list: readonly unknown[]): boolean {
    return Object.isExtensible(list) && canSet(list, "length") && canSet(list, 0);
  }

  return { canSet, canDelete, canSplice };
}

/** The roots come last, since a caller may have put a plain list of them beside a library's table. */
function firstList({ roots, records, readList }: Store): readonly unknown[] | undefined {
  for (const record of records.values()) {
    const list = readList(record);
    if (Array.isArray(list)) return list as unknown[];
  }
  return roots ?? undefined;
}

/** Whether a library has given this list a `splice` of its own. */
export function hasOwnSplice(list: readonly unknown[]): boolean {
  return (list as unknown[]).splice !== Array.prototype.splice;
}

/** `target[name] = value`, where "__proto__" is a name like any other. */
export function setField(target: object, name: PropertyKey, value: unknown): void {
  if (name === "__proto__" && !Object.hasOwn(target, name)) {
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, name, property);
  } else (target as Record<PropertyKey, unknown>)[name] = value;
}
