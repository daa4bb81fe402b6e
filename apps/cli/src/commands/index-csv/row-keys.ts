// From a row to its key: straight from the bytes where the cells are short decimals, else with care.
import {
  type Fraction,
  formatDecimal,
  type Integer,
  parseNumber,
  showValue,
} from "@planepath/core";
import { AmbiguityError } from "../../table/ambiguity.js";
import type { Coordinate } from "../../table/coordinates.js";
import type { Habits } from "../../table/habits.js";
import type { Row } from "../../table/row.js";
import { ShortDecimal } from "../../table/short-decimal.js";
import type { Keyer } from "./keyers.js";

export class RowKeys {
  /** Whether decimal commas and odd dates may pass without a look, as nothing more is to be done about them. */
  passesOddities = false;
  private readonly keyer: Keyer;
  private readonly habits: Habits;
  private readonly decimal = new ShortDecimal();
  private readonly near: Float64Array;
  private readonly far: Float64Array;

  constructor(keyer: Keyer, habits: Habits) {
    this.keyer = keyer;
    this.habits = habits;
    this.near = new Float64Array(keyer.columns.length);
    this.far = new Float64Array(keyer.columns.length);
  }

  /** The key of a row of the full width, or `undefined` if it needs `read`. */
  quickKey(row: Row): Integer | undefined {
    const { near, far, keyer } = this;
    try {
      let isExact = true;
      for (let axis = 0; axis < near.length; axis++) {
        if (!(keyer.columns[axis].isTime ? this.quickTime(row, axis) : this.quickNumber(row, axis)))
          return undefined;
        isExact &&= near[axis] === far[axis];
      }
      // A cell of the grid that holds both ends of the doubt holds the value too.
      const key = keyer.key(near);
      return isExact || keyer.key(far) === key ? key : undefined;
    } catch {
      return undefined;
    }
  }

  private quickNumber(row: Row, axis: number): boolean {
    const { decimal } = this;
    const { layout, reader } = this.habits;
    const at = layout.columns[axis];
    if (!decimal.read(row.bytes, row.startOf(at), row.ends[at], row.hasQuotes)) return false;
    const { mark, places } = decimal;
    this.near[axis] = decimal.near;
    this.far[axis] = decimal.far;
    if (mark === "," && !this.passesOddities) return false;
    return !mark || reader.decimals.isSettled(mark, places === 3, this.keyer.columns[axis]);
  }

  private quickTime(row: Row, axis: number): boolean {
    const { layout, reader } = this.habits;
    const text = row.value(layout.columns[axis]);
    this.near[axis] = reader.readTime(text, this.keyer.columns[axis]);
    this.far[axis] = this.near[axis];
    return this.passesOddities || reader.isPlainTime(text);
  }

  /** @throws an error that names the line, the column and the cell. */
  read(row: Row): [key: Integer, coordinates: Coordinate[]] {
    const { layout, reader } = this.habits;
    const { keyer } = this;
    const coordinates = layout.columns.map((at, axis) =>
      this.aboutCell(row, at, () => reader.read(row.value(at), keyer.columns[axis])),
    );
    try {
      return [keyer.key(coordinates.map(({ value }) => value)), coordinates];
    } catch (error) {
      for (const [axis, at] of layout.columns.entries()) {
        this.aboutCell(row, at, () => {
          const fault = keyer.faultOf(coordinates[axis].value, axis);
          if (fault) throw new Error(fault);
        });
      }
      throw error;
    }
  }

  private aboutCell<T>(row: Row, at: number, work: () => T): T {
    try {
      return work();
    } catch (error) {
      const { names } = this.habits.layout;
      const cell = row.value(at) === "" ? "the cell" : showValue(row.value(at));
      const place = `line ${row.line}, column ${names ? showValue(names[at]) : at + 1}`;
      const Fault = error instanceof AmbiguityError ? AmbiguityError : Error;
      throw new Fault(`${place}: ${cell} ${(error as Error).message}`);
    }
  }

  /** A coordinate as ISO 8601 or a plain decimal. A decimal that never ends, as a third of a degree, is cut where it keeps its key. */
  plainText(coordinates: Coordinate[], axis: number): string {
    const values: Fraction[] = coordinates.map(({ value }) => value);
    const { numerator, denominator } = values[axis];
    if (this.keyer.columns[axis].isTime)
      return new Date(Number(numerator / denominator)).toISOString();
    if (/^10*$/.test(String(denominator))) return formatDecimal(values[axis]);
    const key = this.keyer.key(values);
    for (let places = 10; ; places *= 2) {
      // A cell holds its lower edge, so rounding up can always be made to stay inside.
      const scale = 2n * 10n ** BigInt(places);
      const raised = {
        numerator: numerator * scale + denominator,
        denominator: denominator * scale,
      };
      for (const text of [values[axis], raised].map((value) => formatDecimal(value, places))) {
        const value = parseNumber(text);
        if (!this.keyer.faultOf(value, axis) && this.keyer.key(values.with(axis, value)) === key)
          return text;
      }
    }
  }
}
