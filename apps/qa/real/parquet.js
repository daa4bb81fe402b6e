// Parquet files as the guide to keys makes them, and what their own statistics say.
import { FittedScheme } from "@planepath/graycode";

/** A fit to a sample of a file, and its forecast. `types` has the type of each axis by its name; the groups are by default the file's. */
export async function fitParquet(db, file, types, groups) {
  const [[ownGroups, count]] = await db.query(
    `SELECT num_row_groups, num_rows FROM parquet_file_metadata('${file}')`,
  );
  const names = Object.keys(types);
  const sample = await db.query(
    `SELECT ${names} FROM read_parquet('${file}', file_row_number = true)
     WHERE hash(file_row_number) % ${count} < 30000 ORDER BY file_row_number`,
  );
  const rows = sample.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
  const options = { groups: groups ?? Number(ownGroups) };
  const axes = names.map((name) => ({ name, type: types[name] }));
  const scheme = FittedScheme.fit(rows, { axes, ...options });
  return { scheme, ...options, forecast: scheme.forecast(rows, options) };
}

/** The share of a file's row groups that a filter on one row's values reads, as the mean over some 1,000 rows. */
export async function shareInFile(db, file, axes) {
  const stat = (name, end) =>
    `any_value(stats_${end}_value) FILTER (path_in_schema = '${name}') AS ${name}_${end}`;
  const encloses = (name) =>
    `${name} BETWEEN cast_to_type(${name}_min, ${name}) AND cast_to_type(${name}_max, ${name})`;
  const [[share]] = await db.query(`
    WITH zones AS (
      SELECT ${axes.flatMap((name) => [stat(name, "min"), stat(name, "max")])}
      FROM parquet_metadata('${file}') GROUP BY file_name, row_group_id
    ), probes AS (
      SELECT ${axes} FROM read_parquet('${file}', file_row_number = true)
      WHERE hash(file_row_number + 1e9::BIGINT) % (SELECT count(*) FROM '${file}') < 1000
        AND ${axes.map((name) => `${name} IS NOT NULL`).join(" AND ")}
    )
    SELECT avg(coalesce(${axes.map(encloses).join(" AND ")}, false)::INT) FROM probes, zones`);
  return Number(share);
}
