// Fixing the top digits of N fixes the top digits of X and Y, so a block is a full rectangle. One
// digit has up to 65,536 values, so a block holds a range of them, and splits by halving the range.
import type { Block, Box } from "@planepath/core";
import { boxSpan, compare, max, splitDigits } from "@planepath/core/internal";
import type { DigitConverter } from "./converters/by-digit.js";
import { DigitMachine } from "./digit-machine.js";

/** A digit's place in N. */
class Place {
  readonly machine: DigitMachine;
  readonly index: number;
  readonly isY: boolean;
  /** What 1 here is worth in N. */
  readonly weight: bigint;
  /** What 1 here is worth in X or Y. */
  readonly length: bigint;
  private lower: Place | undefined;

  constructor(machine: DigitMachine, index: number, above?: Place) {
    const radix = BigInt(machine.form.radix);
    this.machine = machine;
    this.index = index;
    this.isY = index % 2 === 1;
    this.weight = above ? above.weight / radix : radix ** BigInt(index);
    if (above) this.length = this.isY ? above.length / radix : above.length;
    else this.length = radix ** BigInt(index >> 1);
  }

  get next(): Place {
    this.lower ??= new Place(this.machine, this.index - 1, this);
    return this.lower;
  }

  /** The digit of X or Y for a digit of N. It leaves the machine in the state after it. */
  coordinateDigit(state: number, digit: number): number {
    this.machine.state = state;
    return this.machine.forward(digit, this.isY);
  }
}

function times(count: number, unit: bigint): bigint {
  return count === 1 ? unit : BigInt(count) * unit;
}

class GrayBlock implements Block {
  first: bigint;
  last: bigint;
  xMin: bigint;
  xMax: bigint;
  yMin: bigint;
  yMax: bigint;
  private place: Place;
  private state: number;
  private low = 0;
  private high: number;

  /** The block with every digit at `place`, after digits that left the machine in `state`. */
  constructor(extent: Omit<Block, "shape" | "split">, place: Place, state: number) {
    this.first = extent.first;
    this.last = extent.last;
    this.xMin = extent.xMin;
    this.xMax = extent.xMax;
    this.yMin = extent.yMin;
    this.yMax = extent.yMax;
    this.place = place;
    this.state = state;
    this.high = place.machine.form.radix - 1;
  }

  get shape(): string {
    return `${this.place.index} ${this.state} ${this.low} ${this.high}`;
  }

  split(): Block[] {
    const { place, state, low, high } = this;
    const { radix, modular } = place.machine.form;
    // A modular digit may wrap round to 0 within the range. Splitting there keeps both parts whole.
    const lowEnd = place.coordinateDigit(state, low);
    const rising = lowEnd < place.coordinateDigit(state, high);
    const count = modular && !rising ? radix - lowEnd : (high - low + 1) >> 1;
    const [early, late] = [new GrayBlock(this, place, state), new GrayBlock(this, place, state)];
    late.first = this.first + times(count, place.weight);
    early.last = late.first - 1n;

    const [near, far] = rising ? [early, late] : [late, early];
    const nearLength = times(rising ? count : high - low + 1 - count, place.length);
    if (place.isY) {
      far.yMin = this.yMin + nearLength;
      near.yMax = far.yMin - 1n;
    } else {
      far.xMin = this.xMin + nearLength;
      near.xMax = far.xMin - 1n;
    }
    early.keepDigits(low, low + count - 1);
    late.keepDigits(low + count, high);
    return [early, late];
  }

  private keepDigits(low: number, high: number): void {
    if (low === high && this.place.index > 0) {
      this.place.coordinateDigit(this.state, low);
      this.state = this.place.machine.state;
      this.place = this.place.next;
    } else {
      this.low = low;
      this.high = high;
    }
  }
}

/** The square of side radix^level in a given column and row of such squares. */
function square(converter: DigitConverter, top: Place, column: bigint, row: bigint): Block {
  const radix = BigInt(converter.form.radix);
  const [side, size] = [top.length * radix, top.weight * radix];
  const [index, state] = converter.findWithState(column, row);
  const [first, xMin, yMin] = [index * size, column * side, row * side];
  const extent = {
    first,
    last: first + size - 1n,
    xMin,
    xMax: xMin + side - 1n,
    yMin,
    yMax: yMin + side - 1n,
  };
  return new GrayBlock(extent, top, state);
}

function topPlace({ form }: DigitConverter, level: number): Place {
  return new Place(new DigitMachine(form), 2 * Math.max(level, 1) - 1);
}

export function rootBlock(converter: DigitConverter, n: bigint): Block {
  const level = Math.ceil(splitDigits(n, converter.form.radix).length / 2);
  let block = square(converter, topPlace(converter, level), 0n, 0n);
  while (block.last > 0n) {
    const [early] = block.split();
    if (early.last < n) break;
    block = early;
  }
  return block;
}

export function blocksOver(converter: DigitConverter, box: Box): Block[] {
  if (box.xMax < 0n || box.yMax < 0n) return [];
  const visited = { ...box, xMin: max(box.xMin, 0n), yMin: max(box.yMin, 0n) };
  const top = topPlace(converter, splitDigits(boxSpan(visited), converter.form.radix).length);
  const side = top.length * BigInt(converter.form.radix);
  const blocks: Block[] = [];
  for (let column = visited.xMin / side; column <= box.xMax / side; column++) {
    for (let row = visited.yMin / side; row <= box.yMax / side; row++) {
      blocks.push(square(converter, top, column, row));
    }
  }
  return blocks.sort((a, b) => compare(a.first, b.first));
}
