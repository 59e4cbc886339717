import { isObject } from "../../support/errors.js";
import { spellOut } from "../../support/spelling.js";
import { isLiteral, ownText } from "./idContent.js";

// An id may be a whole row, which may hold the rest of the table, or itself.
const LEVELS_SHOWN = 2;
const PARTS_SHOWN = 10;
const CHARACTERS_SHOWN = 200;

/** An id for a message: a value object as its text, and an array or object as it was written. */
export function describeId(id: unknown): string {
  if (!isObject(id)) return spellOut(id);
  const text = write(id, LEVELS_SHOWN);
  return text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)}…` : text;
}

function write(id: unknown, levels: number): string {
  const text = isObject(id) ? ownText(id) : undefined;
  if (text !== undefined) return text;
  if (!isLiteral(id) || levels === 0) return spellOut(id);
  const isList = Array.isArray(id);
  const entries = Object.entries(id);
  const parts = entries
    .slice(0, PARTS_SHOWN)
    .map(([name, part]) => (isList ? "" : `${spellOut(name)}:`) + write(part, levels - 1));
  if (entries.length > PARTS_SHOWN) parts.push("…");
  return isList ? `[${parts.join()}]` : `{${parts.join()}}`;
}
