export const format = (count: number): string => count.toLocaleString("en");

export const countEntries = (count: number): string =>
  `${format(count)} ${count === 1 ? "entry" : "entries"}`;
