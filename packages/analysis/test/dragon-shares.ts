// The exact share of the Lévy dragon's area in a rectangle, from its self-similarity alone.
//
// With its chord from 0 to 1 and the C above it, the dragon is four copies of half its size. A rectangle's
// share is the mean of its shares as each copy sees it. Corners on a grid stay on it, so the equations are finite.

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

/** Each copy's start in half chords, and its quarter turns anticlockwise. */
const COPIES = [
  [0n, 0n, 1],
  [0n, 1n, 0],
  [1n, 1n, 0],
  [2n, 1n, 3],
];

/** The corners are in units of 1/`unit`. The result is a fraction in lowest terms. */
export function shareOfArea(corners, unit) {
  // The dragon lies well within this box.
  const whole = [-unit, -unit, 2n * unit, 2n * unit];
  const clamp = (value) => (value < -unit ? -unit : value > 2n * unit ? 2n * unit : value);
  const seenBy = (box, [x, y, turns]) => {
    let [left, bottom, right, top] = box.map((value, at) => 2n * value - unit * (at % 2 ? y : x));
    for (let turn = 0; turn < turns; turn++)
      [left, bottom, right, top] = [bottom, -right, top, -left];
    return [left, bottom, right, top].map(clamp);
  };

  // A row has the coefficient of each box's share, and under "sum" what they add up to.
  const boxes = new Map([[`${corners}`, corners]]);
  const rows = new Map();
  for (const [name, box] of boxes) {
    const row = { [name]: 4n, sum: name === `${whole}` ? 4n : 0n };
    rows.set(name, row);
    if (name === `${whole}` || box[0] === box[2] || box[1] === box[3]) continue;
    for (const seen of COPIES.map((copy) => seenBy(box, copy))) {
      boxes.set(`${seen}`, seen);
      row[seen] = (row[seen] ?? 0n) - 1n;
    }
  }

  // Gauss-Jordan elimination, in integers.
  for (const [name, pivot] of rows) {
    if (!pivot[name]) throw new Error("the equations do not fix the shares");
    for (const row of rows.values()) {
      const factor = row[name];
      if (row === pivot || !factor) continue;
      for (const key of Object.keys({ ...row, ...pivot }))
        row[key] = (row[key] ?? 0n) * pivot[name] - (pivot[key] ?? 0n) * factor;
      const common = Object.values(row).reduce(gcd);
      for (const key of Object.keys(row)) row[key] /= common;
    }
  }
  const { sum, [corners]: coefficient } = rows.get(`${corners}`);
  return [sum, coefficient].map((value) => value / gcd(sum, coefficient));
}
