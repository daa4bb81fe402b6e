import { fromDigits, toDigits } from "@planepath/core";
import { lazily } from "@planepath/core/internal";
import { fromGray, GrayCode, type GrayType, grayChanges, toGray } from "@planepath/graycode";
import { type CellOrder, FROM_X_AXIS, FROM_Y_AXIS, PEANO, swapTwosAndThrees } from "./orders.js";
import { byIndex, bySums, type Sequence } from "./sequence.js";

export function codeSequences(): Sequence[] {
  const code = (
    id: string,
    convert: typeof toGray,
    radix: number,
    grayType: GrayType,
  ): Sequence => {
    const way = convert === toGray ? "n to" : "n from";
    return byIndex(id, 0, `Gray code: ${way} ${grayType} code in radix ${radix}`, (n) =>
      convert(n, { radix, grayType }),
    );
  };
  return [
    code("A003188", toGray, 2, "reflected"),
    code("A006068", fromGray, 2, "reflected"),
    code("A128173", toGray, 3, "reflected"),
    code("A105530", toGray, 3, "modular"),
    code("A105529", fromGray, 3, "modular"),
    code("A003100", toGray, 10, "reflected"),
    code("A174025", fromGray, 10, "reflected"),
    code("A098488", toGray, 10, "modular"),
    code("A226134", fromGray, 10, "modular"),
    code("A247891", fromGray, 4, "modular"),
    byIndex("A064706", 0, "Gray code: n to binary code twice", (n) => toGray(toGray(n))),
    byIndex("A064707", 0, "Gray code: n from binary code twice", (n) => fromGray(fromGray(n))),
    byIndex("A381668", 0, "Gray code: the modular code of n in radix 3, written in ternary", (n) =>
      fromDigits(toGray(toDigits(n, 3), { radix: 3, grayType: "modular" }), 10),
    ),
    bySums("A048641", 1, "Gray code: sum of the binary codes of 0 to n-1", (n) => toGray(n - 1)),
    byIndex("A014550", 0, "Gray code: the binary code of n, written in binary", (n) =>
      fromDigits(toGray(toDigits(n, 2)), 10),
    ),
    byIndex(
      "A055975",
      1,
      "Gray code: the binary code of n less that of n-1",
      (n) => toGray(n) - toGray(n - 1),
    ),
  ];
}

/** More digits than any count of steps can reach. */
const PLACES = 64;

export function changeSequences(): Sequence[] {
  const changes = (
    id: string,
    what: string,
    radixAt: (place: number) => number,
    isSigned: boolean = false,
  ): Sequence => ({
    id,
    offset: 1,
    description: `Gray code: the ${what} that changes from n-1 to n, the lowest being 1${isSigned ? "; negative if it is cleared" : ""}`,
    *terms(): Generator<bigint, void> {
      const radices = Array.from({ length: PLACES }, (_, index) => radixAt(PLACES - index));
      for (const [index, digit] of grayChanges({ radices }))
        yield BigInt(isSigned && digit === 0 ? index - PLACES : PLACES - index);
    },
  });
  return [
    changes("A164677", "bit", () => 2, true),
    changes("A051064", "ternary digit", () => 3),
    changes("A055881", "factorial-base digit", (place) => place + 1),
  ];
}

export function pathSequences(): Sequence[] {
  const [plain, ts] = [new GrayCode(), new GrayCode({ applyType: "Ts" })];
  // A path's tables take longer to make than all the rest of the catalogue.
  const modular = lazily(() => new GrayCode({ radix: 3, grayType: "modular", applyType: "FsT" }));
  const split = lazily(() => new GrayCode({ radix: 3, applyType: "sT" }));
  return [
    byIndex("A059905", 0, "Gray path: X xor Y at N = n", (n) =>
      plain.nToXY(n).reduce((x, y) => x ^ y),
    ),
    byIndex(
      "A039963",
      0,
      "Gray path: 1 if the turn at N = n+1 is left, 0 if reverse",
      (n) => plain.nToTurn(n + 1) === "left",
    ),
    byIndex(
      "A065882",
      1,
      "Gray path: last nonzero digit of n in base 4, odd if N = 2n turns left",
      (n) => toDigits(n, 4).findLast(Boolean) as number,
    ),
    byIndex("A309952", 0, "Gray path Ts: X at N = n", (n) => ts.nToXY(n)[0]),
    byIndex(
      "A208665",
      1,
      "Gray path FsT, modular in radix 3: N at (n, n)",
      (n) => modular().xyToN(n, n) as number,
    ),
    byIndex("A001196", 0, "Gray path: N at (0, n)", (n) => plain.xyToN(0, n) as number),
    byIndex("A062880", 0, "Gray path Ts: N at (n, n)", (n) => ts.xyToN(n, n) as number),
    byIndex(
      "A163344",
      0,
      "Gray path sT in radix 3: N at (n, 0)",
      (n) => split().xyToN(n, 0) as number,
    ),
  ];
}

export function permutationSequences(): Sequence[] {
  const path = new GrayCode({ applyType: "sF" });
  const nAt = (x: number, y: number): number => path.xyToN(x, y) as number;
  const pair = (
    id: string,
    offset: number,
    inverseId: string,
    order: CellOrder,
    swap?: typeof swapTwosAndThrees,
  ): Sequence[] => {
    const recode = swap ?? Number;
    const description = `Gray path sF: N along ${order.name}${swap ? ", base 4 digits 2 and 3 exchanged" : ""}`;
    return [
      byIndex(id, offset, description, (n) => recode(nAt(...order.cell(n)))),
      byIndex(inverseId, 0, `Gray path sF: the inverse of ${id}`, (n) =>
        order.index(...path.nToXY(recode(n))),
      ),
    ];
  };
  // X and Y have separate bits of N, so N(x, y) = N(x, 0) + N(0, y), and each sum extends the last.
  const growth = (n: number): number => nAt(n, 0) + nAt(0, n);
  return [
    ...pair("A163233", 0, "A163234", FROM_X_AXIS),
    ...pair("A163235", 0, "A163236", FROM_Y_AXIS),
    ...pair("A163237", 0, "A163238", FROM_X_AXIS, swapTwosAndThrees),
    ...pair("A163239", 0, "A163240", FROM_Y_AXIS, swapTwosAndThrees),
    ...pair("A099896", 1, "A100280", PEANO),
    bySums("A163242", 0, "Gray path sF: sum of N over X + Y = n", growth),
    bySums(
      "A163478",
      0,
      "Gray path sF: a third of the sum of N over X + Y = n",
      (n) => growth(n) / 3,
    ),
  ];
}
