// CSV as the usual parsers give it. Each makes something else of an empty line.
import { Readable } from "node:stream";
import csvParser from "csv-parser";
import { autoType, csvParse, csvParseRows } from "d3-dsv";
import Papa from "papaparse";

const streamed = (options?) => (text) => Readable.from([text]).pipe(csvParser(options)).toArray();
const mapValues = ({ value }) => autoType({ value }).value;

/** Parsers that take the fields' names from the first line. */
export const WITH_HEADER = Object.entries({
  "Papa Parse": (text) => Papa.parse(text, { header: true }).data,
  "Papa Parse, typed": (text) => Papa.parse(text, { header: true, dynamicTyping: true }).data,
  "csv-parser": streamed(),
  "csv-parser, typed": streamed({ mapValues }),
  "d3-dsv": (text) => csvParse(text),
  "d3-dsv, typed": (text) => csvParse(text, autoType),
});

/** Parsers that number the fields. */
export const WITHOUT_HEADER = Object.entries({
  "Papa Parse": (text) => Papa.parse(text).data,
  "Papa Parse, typed": (text) => Papa.parse(text, { dynamicTyping: true }).data,
  "csv-parser": streamed({ headers: false }),
  "csv-parser, typed": streamed({ headers: false, mapValues }),
  "d3-dsv": (text) => csvParseRows(text),
  "d3-dsv, typed": (text) => csvParseRows(text, autoType),
});
