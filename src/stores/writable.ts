// Whether a write would succeed, found without trying it. `Object.isFrozen` would miss sealed
// objects and getters without setters. A field that is configurable passes for writable, since the
// proxies of Automerge and SyncedStore leave `writable` out of their descriptors.

/** Whether `target[name] = …` would succeed. */
export function canSet(target: object, name: PropertyKey): boolean {
  for (let owner: unknown = target; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, name);
    if (!property) continue;
    // `setField` does not go through the setter that every object inherits under this name.
    if (name === "__proto__" && owner !== target) break;
    if (!("value" in property)) return property.set !== undefined;
    if (!property.writable && !property.configurable) return false;
    if (owner === target) return true;
    break;
  }
  return Object.isExtensible(target);
}

/** Whether `target` has this field of its own, and may lose it. */
export function canDelete(target: object, name: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(target, name)?.configurable === true;
}

/** Whether entries may be taken out of `list` and put into it. */
export function canSplice(list: readonly unknown[]): boolean {
  return Object.isExtensible(list) && canSet(list, "length") && canSet(list, 0);
}

/** `target[name] = value`, where "__proto__" is a name like any other. */
export function setField(target: object, name: PropertyKey, value: unknown): void {
  if (name === "__proto__" && !Object.hasOwn(target, name)) {
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, name, property);
  } else (target as Record<PropertyKey, unknown>)[name] = value;
}
