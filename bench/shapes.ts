// A tree is each node's parent, with -1 for the root, which is node 0. Parents come first.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import wordListPath from "word-list";
import { type Job, seededRandom, shuffled } from "./job.js";

export interface Shape {
  name: string;
  /** How many fresh processes each contender gets, unless `--rounds` says. */
  rounds: number;
  make(): number[];
}

const SIZES = [
  { name: "1k", size: 1000, rounds: 4 },
  { name: "10k", size: 10_000, rounds: 4 },
  { name: "100k", size: 100_000, rounds: 2 },
  { name: "1M", size: 1_000_000, rounds: 1 },
];
const EXTREME_SIZE = 50_000;

function generated(size: number, parentOf: (node: number) => number): number[] {
  return Array.from({ length: size }, (_, node) => (node === 0 ? -1 : parentOf(node)));
}

function typescriptAst(): number[] {
  const path = createRequire(import.meta.url).resolve("typescript/lib/lib.dom.d.ts");
  const parents: number[] = [];
  const visit = (item: ts.Node, parent: number): void => {
    const node = parents.push(parent) - 1;
    ts.forEachChild(item, (child) => visit(child, node));
  };
  visit(ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest), -1);
  return parents;
}

function permutation(size: number): number[] {
  return shuffled(Array(size).keys(), 1);
}

function atEachSize(make: (size: number) => number[]): Shape[] {
  return SIZES.map(({ name, size, rounds }) => ({ name, rounds, make: () => make(size) }));
}

export const SHAPES: Record<Job["input"], Shape[]> = {
  tree: [
    ...atEachSize((size) => generated(size, seededRandom(1))),
    { name: "chain", rounds: 1, make: () => generated(EXTREME_SIZE, (node) => node - 1) },
    { name: "star", rounds: 1, make: () => generated(EXTREME_SIZE, () => 0) },
    { name: "AST", rounds: 1, make: typescriptAst },
  ],
  keys: atEachSize(permutation),
  words: [
    {
      name: "words",
      rounds: 1,
      make: () => permutation(readFileSync(wordListPath, "utf8").split("\n").length),
    },
  ],
};
