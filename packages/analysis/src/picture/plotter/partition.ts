// Splitting the plane at medians. Records are runs of `stride` numbers that begin with X and Y.

export type Records = Int32Array | Uint16Array;

function swap(records: Records, stride: number, a: number, b: number): void {
  for (let at = 0; at < stride; at++) {
    const value = records[a * stride + at];
    records[a * stride + at] = records[b * stride + at];
    records[b * stride + at] = value;
  }
}

/** Which of X and Y the records from `low` up to `high` spread further along: 0 or 1. */
export function longerAxis(records: Records, stride: number, low: number, high: number): number {
  const spread = (axis: number): number => {
    let least = records[low * stride + axis];
    let most = least;
    for (let at = low * stride + axis; at < high * stride; at += stride) {
      if (records[at] < least) least = records[at];
      else if (records[at] > most) most = records[at];
    }
    return most - least;
  };
  return Number(spread(1) > spread(0));
}

/** Rearranges records so that the median on an axis is in the middle, with none greater before it and none less after. */
export function splitAtMedian(
  records: Records,
  stride: number,
  low: number,
  high: number,
  axis: number,
): number {
  const middle = (low + high) >> 1;
  for (let [left, right, round] = [low, high - 1, 1]; left < right; round++) {
    // Paths are regular enough to defeat a pivot that is always in the same place.
    const pick = left + Math.floor(((round * 0.6180339887) % 1) * (right - left));
    const pivot = records[pick * stride + axis];
    let up = left;
    let down = right;
    while (up <= down) {
      while (records[up * stride + axis] < pivot) up++;
      while (records[down * stride + axis] > pivot) down--;
      if (up <= down) swap(records, stride, up++, down--);
    }
    if (middle <= down) right = down;
    else if (middle >= up) left = up;
    else break;
  }
  return middle;
}

/** The records in groups of at most `most`, each from one rectangle of the plane. */
export function* neighbourhoods(
  records: Records,
  stride: number,
  most: number,
): Generator<Records, void> {
  const count = records.length / stride;
  if (count <= most) {
    yield records;
    return;
  }
  const middle = splitAtMedian(records, stride, 0, count, longerAxis(records, stride, 0, count));
  yield* neighbourhoods(records.subarray(0, middle * stride), stride, most);
  yield* neighbourhoods(records.subarray(middle * stride), stride, most);
}
