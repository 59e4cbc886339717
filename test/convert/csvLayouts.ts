import { WITH_HEADER, WITHOUT_HEADER } from "../support/csv.js";

/** The text as it is, and with empty lines at its end and inside. It has three columns. */
export const savings = (text) => [
  text,
  `${text}\n`,
  `${text}\n\n\n`.replaceAll("\n", "\r\n"),
  `${text.replace(/\n.*$/, "\n\n,,$&")}\n,,\n`,
  `${text}\n \n`,
];

export const PARSERS = [
  ...WITH_HEADER.map(([name, parse]) => ({
    name,
    parse: (text) => parse(`first,second,third${text.includes("\r") ? "\r\n" : "\n"}${text}`),
    columns: ["first", "second", "third"],
  })),
  ...WITHOUT_HEADER.map(([name, parse]) => ({
    name: `${name}, no header`,
    parse,
    columns: [0, 1, 2],
  })),
];
