import fc from "fast-check";
import { expect, test } from "vitest";
import { moveViewport, pointToPixel } from "../src/picture/index.js";

const whole = (numerator) => ({ numerator, denominator: 1n });
const view = { centre: [whole(3n ** 300n), whole(-7n)], zoom: 3, turn: 0, width: 640, height: 480 };
const pixels = fc.tuple(fc.integer({ min: -100, max: 700 }), fc.integer({ min: -100, max: 500 }));
const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);

test("every point moves as in a picture that is enlarged about `from` and slid to `to`", () => {
  const property = fc.property(
    fc.record({ zoom: tenths(-400, 10), turn: fc.nat(7) }),
    pixels,
    pixels,
    pixels,
    tenths(-6, 6),
    (look, from, to, near, doublings) => {
      const before = { ...view, ...look };
      const point = near.map(
        (offset, axis) =>
          view.centre[axis].numerator + (BigInt(offset) << BigInt(Math.floor(-look.zoom))),
      );
      const after = moveViewport(before, from, to, doublings);
      const [was, is] = [before, after].map((each) => pointToPixel(each, ...point));
      for (const axis of [0, 1])
        expect(is[axis]).toBeCloseTo(to[axis] + (was[axis] - from[axis]) * 2 ** doublings, 1);
      expect(after).toEqual({ ...before, centre: after.centre, zoom: look.zoom + doublings });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a centre between the points survives a leap of 400 doublings", () => {
  const centre = [whole(3n ** 300n), { numerator: 1n, denominator: 4n }];
  const after = moveViewport({ ...view, centre, zoom: -396 }, [320, 240], [100, 100], 400);
  expect(pointToPixel(after, ...centre)).toEqual([100, 100]);
});

test("a thousand moves there and back do not drift", () => {
  let moved = view;
  for (let round = 0; round < 1000; round++)
    moved = moveViewport(moveViewport(moved, [10, 20], [33, 7], 0.25), [33, 7], [10, 20], -0.25);
  const [x, y] = pointToPixel(moved, ...view.centre);
  expect(Math.hypot(x - 320, y - 240)).toBeLessThan(0.1);
});

test("the zoom stops at its limit, and the place still goes to `to`", () => {
  const after = moveViewport(view, [320, 240], [5, 6], 100);
  expect(after.zoom).toBe(16);
  expect(pointToPixel(after, ...view.centre).map(Math.round)).toEqual([5, 6]);
});

test("a bad argument is named", () => {
  expect(() => moveViewport(view, { x: 1, y: 2 }, [0, 0])).toThrow("from's x must be a number");
  expect(() => moveViewport(view, [0, 0])).toThrow("to's x must be");
  expect(() => moveViewport(view, [0, 0], [0, 0], Number.NaN)).toThrow("doublings must be");
  expect(() => moveViewport({ ...view, zoom: 17 }, [0, 0], [0, 0])).toThrow("zoom must be");
});
