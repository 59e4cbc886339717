// Where a directory's bytes are, in one screenful: npm run example -- [directory]
import { lstatSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { descendants, fold, prune, render, size, sortTree, unfold } from "../src/index.js";

interface Entry {
  path: string;
  name: string;
  isDirectory: boolean;
  bytes: number;
}

const ENTRIES_SHOWN = 20;
let unreadable = 0;

/** Files can vanish or be closed to us. Such a one is counted, and the rest goes on. */
function tryReading<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    unreadable++;
    return undefined;
  }
}

function readEntry(directory: string, name: string): Entry {
  const path = join(directory, name);
  // lstat describes a symbolic link itself, so no link is followed.
  const stats = lstatSync(path);
  const isDirectory = stats.isDirectory();
  return { path, name, isDirectory, bytes: isDirectory ? 0 : stats.size };
}

function list({ path, isDirectory }: Entry): (Entry | undefined)[] | undefined {
  const names = isDirectory ? tryReading(() => readdirSync(path)) : undefined;
  return names?.map((name) => tryReading(() => readEntry(path, name)));
}

function formatBytes(bytes: number): string {
  const power = Math.floor((String(bytes).length - 1) / 3);
  const unit = ["B", "kB", "MB", "GB", "TB", "PB"][power];
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${unit}`;
}

const name = process.argv[2] ?? "node_modules";
// npm runs scripts in the project's folder, and says in INIT_CWD where it was called.
const path = process.argv[2]
  ? resolve(process.env.INIT_CWD ?? ".", name)
  : fileURLToPath(new URL("../node_modules", import.meta.url));
if (!tryReading(() => statSync(path))?.isDirectory()) {
  console.error(`No such directory: ${name}`);
  process.exit(1);
}

const root = unfold<Entry>({ path, name, isDirectory: true, bytes: 0 }, list);
const entries = size(root) - 1;

fold(
  root,
  ({ value }, sizes: number[]) => (value.bytes = sizes.reduce((a, b) => a + b, value.bytes)),
);

// A folder is no smaller than what it holds, and the sort is stable, so parents make the cut first.
const largest = descendants(root).sort((a, b) => b.value.bytes - a.value.bytes);
const shown = new Set([root, ...largest.slice(0, ENTRIES_SHOWN)]);
prune(root, (node) => !shown.has(node));
sortTree(root, (a, b) => b.value.bytes - a.value.bytes);

// A file's name may hold a terminal's control characters.
const printable = (text: string): string => text.replace(/\p{Cc}/gu, "?");
console.log(
  render(root, { label: ({ value }) => `${printable(value.name)}  ${formatBytes(value.bytes)}` }),
);
console.log(`\nThe largest ${shown.size - 1} of ${entries} entries.`);
if (unreadable > 0) console.log(`${unreadable} could not be read.`);
