import { TreeError } from "../../support/errors.js";
import type { Fields } from "../../support/kinds.js";
import { spellOut } from "../../support/spelling.js";
import { isRecord } from "./records.js";

/** Throws `invalid` if no record has `key`, but one lists objects under it in another letter case. */
export function checkListName(records: readonly Fields[], key: PropertyKey): void {
  if (typeof key !== "string" || records.some((record) => Object.hasOwn(record, key))) return;
  const isNear = (name: string): boolean => name.toLowerCase() === key.toLowerCase();
  for (const record of records) {
    for (const [name, field] of Object.entries(record)) {
      if (!Array.isArray(field) || !field.some(isRecord) || !isNear(name)) continue;
      throw new TreeError(
        "invalid",
        `No object has the field ${spellOut(key)}. Set children to ${spellOut(name)}.`,
      );
    }
  }
}
