// csv-parse says where the fields of any record lie. Their text is always taken from the input itself.
import { type CsvError, parse } from "csv-parse/sync";
import { CR, type Dialect, LF, type Row } from "./row.js";

/** Finds the fields of the record at `row.start`, in bytes that end with a line end. False if a quote is still open there. */
export function parseRecord(row: Row, { delimiter, quotes }: Dialect): boolean {
  row.count = 0;
  try {
    parse(row.bytes.subarray(row.start), {
      delimiter,
      quote: quotes !== "none",
      record_delimiter: [Buffer.of(CR), Buffer.of(LF)],
      relax_quotes: true,
      ltrim: true,
      to: 1,
      cast: (_value, { bytes }) => {
        row.end = row.start + bytes;
        row.ends[row.count++] = row.end;
        return null;
      },
    });
    return true;
  } catch (error) {
    if ((error as CsvError).code === "CSV_QUOTE_NOT_CLOSED") return false;
    throw error;
  }
}
