// The check that each path's package runs on its own bulk calls.
import { expect } from "vitest";

export function expectExactFloat32(path) {
  for (const length of [5, 3000]) {
    const [xs, ys, back] = [
      new Float32Array(length),
      new Float32Array(length),
      new Float64Array(length),
    ];
    const from = (start) => Float64Array.from({ length }, (_, at) => start + at);
    const points = Array.from(from(70000), (n) => path.nToXY(n));
    for (const fill of [
      (start) => path.fillXY(start, xs, ys),
      (start) => path.nToXYBatch(from(start), xs, ys),
    ]) {
      expect(() => fill(2 ** 53 - 99999)).toThrow(/Float32Array holds exactly/);
      fill(70000);
      expect(Array.from(xs, (x, at) => [x, ys[at]])).toEqual(points);
    }
    xs[1] -= 0.25;
    path.xyToNBatch(xs, ys, back);
    expect([...back]).toEqual(points.map(([x, y]) => path.xyToN(x, y)));
  }
}
