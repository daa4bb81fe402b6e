// The forecast from a sample, against the statistics of real Parquet files.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { FLIGHTS, repeatedFlights, vega } from "../real/datasets.js";
import { ENGINES } from "../real/engines.js";
import { fitParquet, shareInFile } from "../real/parquet.js";

const folder = mkdtempSync(join(tmpdir(), "planepath-forecast-"));
const db = await ENGINES.duckdb();
afterAll(() => {
  db.close();
  rmSync(folder, { recursive: true });
});

const SOURCES = {
  flights: `FROM '${FLIGHTS}'`,
  "flights, in part twice": `FROM (${repeatedFlights(2)}) LIMIT 4096000`,
  "zip codes": `FROM '${vega("zipcodes.csv")}'`,
};

test.each([
  ["flights", 367, 8192, { distance: "number", destination: "text" }],
  ["flights, in part twice", 2000, 2048, { origin: "text", delay: "number", date: "time" }],
  ["zip codes", 21, 2048, { latitude: "number", longitude: "number", state: "text" }],
])(
  "on the %s in %d groups, it is within 2 points under the key",
  async (name, groups, size, types) => {
    const [given, sorted] = ["given", "sorted"].map((file) => join(folder, `${file}.parquet`));
    await db.run(`COPY (${SOURCES[name]}) TO '${given}' (ROW_GROUP_SIZE ${size})`);
    const fitted = await fitParquet(db, given, types);
    expect(fitted.groups / groups).toBeCloseTo(1, 1);
    const key = fitted.scheme.toSql("duckdb");
    await db.run(`COPY (FROM '${given}' ORDER BY ${key}) TO '${sorted}' (ROW_GROUP_SIZE ${size})`);
    for (const { axes, before, after } of fitted.forecast) {
      const real = [await shareInFile(db, given, axes), await shareInFile(db, sorted, axes)];
      expect.soft(Math.abs(after - real[1]), `${axes}, after`).toBeLessThan(0.02);
      expect.soft(Math.abs(before - real[0]), `${axes}, before`).toBeLessThan(0.05);
    }
  },
);
