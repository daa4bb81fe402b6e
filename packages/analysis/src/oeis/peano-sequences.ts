import { fromDigits, type Point, toDigits } from "@planepath/core";
import { lazily } from "@planepath/core/internal";
import { GrayCode } from "@planepath/graycode";
import { FROM_X_AXIS, FROM_Y_AXIS } from "./orders.js";
import { byIndex, type Sequence } from "./sequence.js";

/** The ternary digits of X and Y in turn, the lowest from X. */
function interleaved([x, y]: Point): bigint {
  const spread = (value: number): bigint => fromDigits(toDigits(value, 3), 9);
  return spread(x) + 3n * spread(y);
}

export function peanoSequences(): Sequence[] {
  // A path's tables take longer to make than all the rest of the catalogue.
  const path = lazily(() => new GrayCode({ radix: 3 }));
  const at = (n: number): Point => path().nToXY(n);
  const nAt = (x: number, y: number): number => path().xyToN(x, y) as number;
  const stepInto = (n: number): Point => (n === 0 ? [0, 0] : path().nToDxDy(n - 1));
  const peano = (
    id: string,
    offset: number,
    what: string,
    term: (n: number) => number | bigint,
  ): Sequence => byIndex(id, offset, `Peano curve: ${what}`, term);
  const change = (id: string, name: string, axis: number): Sequence =>
    peano(
      id,
      0,
      `change of ${name} in the step into N = n, after a first 0`,
      (n) => stepInto(n)[axis],
    );
  const turns = (id: string, order: string[]): Sequence =>
    peano(id, 1, `turn at N = n with Y up: 0 ${order[0]}, 1 ${order[1]}, 2 ${order[2]}`, (n) =>
      order.indexOf(path().nToTurn(n)),
    );
  const antidiagonalSum = (n: number): bigint => {
    const xs = Int32Array.from({ length: n + 1 }, (_, x) => x);
    const ns = new Float64Array(n + 1);
    path().xyToNBatch(xs, xs.toReversed(), ns);
    // A sum of 1,024 such N is exact in doubles while n is below a million.
    let sum = 0n;
    for (let start = 0; start <= n; start += 1024) {
      let part = 0;
      for (let each = start; each <= Math.min(n, start + 1023); each++) part += ns[each];
      sum += BigInt(part);
    }
    return sum;
  };
  return [
    peano("A163528", 0, "X at N = n", (n) => at(n)[0]),
    peano("A163529", 0, "Y at N = n", (n) => at(n)[1]),
    peano("A163530", 0, "X + Y at N = n", (n) => at(n)[0] + at(n)[1]),
    peano("A163531", 0, "X^2 + Y^2 at N = n", (n) => path().nToRSquared(n)),
    change("A163532", "X", 0),
    change("A163533", "Y", 1),
    peano("A163534", 1, "direction of the step into N = n, 0 east to 3 south", (n) => {
      const [dx, dy] = stepInto(n);
      return dx === 0 ? 2 - dy : 1 - dx;
    }),
    turns("A163536", ["straight", "left", "right"]),
    turns("A163537", ["straight", "right", "left"]),
    peano("A163332", 0, "the ternary digits of X and Y at N = n, interleaved", (n) =>
      interleaved(at(n)),
    ),
    peano("A163334", 0, `N along ${FROM_X_AXIS.name}`, (n) => nAt(...FROM_X_AXIS.cell(n))),
    peano("A163335", 0, "the inverse of A163334", (n) => FROM_X_AXIS.index(...at(n))),
    peano("A163336", 0, `N along ${FROM_Y_AXIS.name}`, (n) => nAt(...FROM_Y_AXIS.cell(n))),
    peano("A163337", 0, "the inverse of A163336", (n) => FROM_Y_AXIS.index(...at(n))),
    peano("A163342", 0, "sum of N over X + Y = n", antidiagonalSum),
    peano("A163343", 0, "N at (n, n)", (n) => nAt(n, n)),
    peano("A163480", 0, "N at (n, 0)", (n) => nAt(n, 0)),
    peano("A163481", 0, "N at (0, n)", (n) => nAt(0, n)),
  ];
}
