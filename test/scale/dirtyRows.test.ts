import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";

describe.each([100_000, 1_000_000])("%i rows that are all faulty", (n) => {
  test.each([
    ["orphans", (i) => [`r${i}`, `gone${i}`], [n, n, n]],
    ["their own parents", (i) => [i, i], [n, n, n]],
    ["loops of two", (i) => [i, n - 1 - i], [n, n / 2, n]],
    ["one loop", (i) => [i, (i + 1) % n], [n, 1, n]],
    ["one id", () => ["same", null], [1, 1, n]],
    ["pairs of value objects", (i) => [new Date(i % (n / 2)), null], [n / 2, n / 2, n]],
    ["repeated orphans and loops", (i) => [i >> 1, i & 2 ? i >> 1 : -1], [n / 2, n, 1.5 * n]],
  ])("%s", (_, pairAt, expected) => {
    const rows = Array.from({ length: n }, (_, i) => pairAt(i));
    let [faults, faultyRows, latest] = [0, 0, 0];
    const onFault = ({ indexes }) => {
      if (indexes[0] < latest) throw new Error("Out of order");
      latest = indexes[0];
      faults++;
      faultyRows += indexes.length;
    };
    const options = { orphans: "root", cycles: "root", duplicates: "last", onFault };
    const roots = tw.fromRows(rows, { id: 0, parentId: 1, ...options });
    expect([tw.size(roots), faults, faultyRows]).toEqual(expected);
  });
});
