import { jsonField, type Value } from "./listing.js";

/** Nested objects as indented JSON, with numbers written as listings write them. */
export function toJson(value: unknown, indent: string = ""): string {
  if (typeof value !== "object" || value === null || "numerator" in value)
    return jsonField(value as Value);
  if (Array.isArray(value)) return `[${value.map((item) => toJson(item)).join(", ")}]`;
  const entries = Object.entries(value).map(
    ([key, item]) => `${indent}  "${key}": ${toJson(item, `${indent}  `)}`,
  );
  return `{\n${entries.join(",\n")}\n${indent}}`;
}

/** Labels and values in two columns. */
export function toTable(rows: Array<[label: string, value: unknown]>): string {
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  return rows.map(([label, value]) => `${label.padEnd(width)}${value}\n`).join("");
}
