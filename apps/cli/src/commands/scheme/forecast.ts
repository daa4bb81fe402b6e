import { showValue } from "@planepath/core";
import type { Forecast } from "@planepath/graycode";
import { count } from "../../output/messages.js";

/** A scan of fewer groups than this is so short that skipping some saves little of a query's time. */
const FEWEST_USEFUL_GROUPS = 64;
const GROUP_ROWS = { clickhouse: 8192, duckdb: 122880 };

const percent = (share: number): string => `${(100 * share).toFixed(share < 0.0995 ? 1 : 0)}%`;

/** `rows` is the table's size, where the user has not given its number of groups. */
function sizeNote(groups: number, rows: number | undefined): string[] {
  if (rows === undefined)
    return groups < FEWEST_USEFUL_GROUPS
      ? [`with only ${count(groups, "row group")}, the table is too small to gain much from a key`]
      : [];
  if (rows < FEWEST_USEFUL_GROUPS * GROUP_ROWS.clickhouse)
    return [
      `with only ${count(rows, "row")}, the table is too small to gain much by skipping row groups; if this is a sample, give --groups`,
    ];
  const larger = Math.ceil(rows / GROUP_ROWS.duckdb);
  const verdict =
    larger < FEWEST_USEFUL_GROUPS ? ", and the table is then too small to gain much" : "";
  return [
    `that is for groups of 8,192 rows, as in ClickHouse; for DuckDB's Parquet files give --groups ${larger}${verdict}`,
  ];
}

export function forecastNotes(forecast: Forecast[], groups: number, rows?: number): string[] {
  // With one axis, the filter on all of them is the same again.
  const lines = forecast.slice(0, forecast.length > 2 ? undefined : 1).map((each) => {
    const { axes, before, after } = each;
    const filter = axes.length > 1 ? "all the axes together" : showValue(axes[0]);
    const isSlower = after > Math.min(1.5 * before, before + 0.05);
    return `a filter on ${filter} reads ${percent(before)} of ${count(groups, "row group")} now, and ${percent(after)} under the key${isSlower ? ", so it will get slower" : ""}`;
  });
  return [...lines, ...sizeNote(groups, rows)];
}
