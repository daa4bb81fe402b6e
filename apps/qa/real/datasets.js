// Public tables from vega-datasets.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @param {string} file */
export const vega = (file) =>
  fileURLToPath(new URL(`node_modules/vega-datasets/data/${file}`, import.meta.url));

/** Three million flights of 2001, from the US Bureau of Transportation Statistics. */
export const FLIGHTS = vega("flights-3m.parquet");

/** A week of earthquakes, from the US Geological Survey. Most have no `felt`. */
export const quakes = () =>
  JSON.parse(readFileSync(vega("earthquakes.json"), "utf8")).features.map(
    ({ properties }) => properties,
  );

/**
 * The flights, and copies of them moved into later half-years, as a DuckDB query in date order.
 * @param {number} periods
 */
export const repeatedFlights = (periods) =>
  Array.from(
    { length: periods },
    (_, period) =>
      `SELECT * REPLACE (date + INTERVAL ${182 * period} DAY AS date) FROM '${FLIGHTS}'`,
  ).join(" UNION ALL ");
