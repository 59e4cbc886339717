// Changes a list by `splice` alone, which libraries for shared documents record as one insertion or
// deletion. Assigning to indexes would overwrite what a collaborator does to the rest of the list.

/** How many ids one call is given. Engines limit the number of arguments. */
const MAX_ARGUMENTS = 10_000;

/** Each splice shifts the rest of the list, so one for each of many runs would take quadratic time. */
const MAX_RUNS = 100;

/** Puts ids into `list`, so that the first of them has this index. */
export function spliceIn(list: unknown[], index: number, ids: readonly unknown[]): void {
  for (let done = 0; done < ids.length; done += MAX_ARGUMENTS) {
    list.splice(index + done, 0, ...ids.slice(done, done + MAX_ARGUMENTS));
  }
}

/** Takes out the entries at these rising indexes, with one splice for each run of neighbours. */
export function spliceOut(list: unknown[], indexes: readonly number[]): void {
  const runs: { start: number; end: number }[] = [];
  for (const index of indexes) {
    const run = runs.at(-1);
    if (run?.end === index) run.end++;
    else runs.push({ start: index, end: index + 1 });
  }
  if (runs.length <= MAX_RUNS) {
    for (const { start, end } of runs.reverse()) list.splice(start, end - start);
    return;
  }
  const first = indexes[0]!;
  const leaving = new Set(indexes);
  const span = [...list.splice(first, indexes.at(-1)! + 1 - first)];
  const staying = span.filter((_, offset) => !leaving.has(first + offset));
  spliceIn(list, first, staying);
}
