import { CCurve } from "@planepath/ccurve";
import { parseNumber } from "@planepath/core";
import { GrayCode } from "@planepath/graycode";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convexHull, walkHull } from "../src/index.js";
import { stretchHull } from "../src/picture/frame.js";
import {
  drawScene,
  drawSvg,
  drawText,
  fitViewport,
  pixelToCell,
  pixelToPoint,
  pointToPixel,
  rasterize,
} from "../src/picture/index.js";
import { subjectOf } from "../src/picture/subject.js";

const curve = new CCurve();
const gray = new GrayCode();
const check = (property, numRuns) => fc.assert(property, { seed: 6, numRuns });
const paths = fc.constantFrom(
  curve,
  gray,
  new GrayCode({ applyType: "sF" }),
  new GrayCode({ radix: 3, grayType: "modular" }),
);

function shapesOf({ points }) {
  const shapes = [[]];
  for (let at = 0; at < points.length; at += 2) {
    if (Number.isNaN(points[at])) shapes.push([]);
    else shapes.at(-1).push([points[at], points[at + 1]]);
  }
  return shapes.slice(0, -1);
}

/** The control: every step of the stretch as its own line. */
function naiveScene(path, from, to, viewport) {
  const pixels = [...path.points(from, to)].map((point) => pointToPixel(viewport, ...point));
  const points = Float32Array.from([...pixels.flat(), Number.NaN, Number.NaN]);
  return {
    ...viewport,
    background: [255, 255, 255],
    layers: [{ color: [0, 0, 0], lineWidth: 2, points }],
    labels: [],
    labelSize: 0,
    labelColor: [0, 0, 0],
  };
}

function greatestDifference(a, b) {
  const [first, second] = [rasterize(a).data, rasterize(b).data];
  return first.reduce((most, value, at) => Math.max(most, Math.abs(value - second[at])), 0);
}

describe("geometry", () => {
  test("N = 1 to 3 is one straight stroke, going up", () => {
    const { layers } = drawScene(curve, { from: 1, to: 3 });
    const [[start, end, ...more], ...others] = layers.flatMap(shapesOf);
    expect([more, others, start[0]]).toEqual([[], [], end[0]]);
    expect(end[1]).toBeLessThan(start[1]);
  });

  test("any window shows what drawing every step shows, even steps that only pass through", () => {
    check(
      fc.property(
        paths,
        fc.nat(3000),
        fc.integer({ min: 1, max: 5000 }),
        fc.nat(),
        fc.integer({ min: 2, max: 12 }),
        (path, from, length, pick, reach) => {
          const [x, y] = path.nToXY(from + (pick % length));
          const options = {
            from,
            to: from + length,
            window: [x - reach, y + reach, x + reach, y - 2],
            // Steps this short are never drawn as arcs.
            size: path === curve ? 120 : 6 * (2 * reach + 1),
          };
          const scene = drawScene(path, options);
          const plain = {
            ...scene,
            layers: [
              {
                color: [0, 0, 0],
                lineWidth: 2,
                points: Float32Array.from(scene.layers.flatMap((layer) => [...layer.points])),
              },
            ],
          };
          expect(
            greatestDifference(
              plain,
              naiveScene(path, from, from + length, fitViewport(path, options)),
            ),
          ).toBeLessThan(40);
        },
      ),
      60,
    );
  });

  test("a window 2^95 from the origin is the same picture as its copy near the origin", () => {
    const around = (level, power) => {
      const [x, y] = curve.nToXY(2n ** power);
      return drawScene(curve, { level, window: [x - 60n, y - 60n, x + 60n, y + 60n] });
    };
    const far = around(200, 190n);
    expect(far.layers[0].points.length).toBeGreaterThan(5000);
    expect(greatestDifference(far, around(32, 22n))).toBe(0);
  });

  test("a deep level is drawn to the picture's resolution, and fitted with a margin", () => {
    const [deep, shallow] = [300, 20].map((level) => drawScene(curve, { level, size: 300 }));
    expect(deep.layers[0].points.length).toBeLessThan(2 * 300 * 300);
    expect(greatestDifference(deep, shallow)).toBeLessThan(128);
    const xs = shapesOf(deep.layers[0])
      .flat()
      .map(([x]) => x)
      .sort((a, b) => a - b);
    expect([xs[0], xs.at(-1)].map((x) => Math.round(x / 4))).toEqual([3, 72]);
  });

  test.each([7, 8, 101])(
    "the chord of level %d can be made level, with the curve above it",
    (level) => {
      const viewport = fitViewport(curve, { level, levelChord: true });
      const [start, joint, end] = [0n, 2n ** BigInt(level - 1), 2n ** BigInt(level)].map((n) =>
        pointToPixel(viewport, ...curve.nToXY(n)),
      );
      expect(end[1]).toBeCloseTo(start[1], 3);
      expect(joint[1]).toBeLessThan(start[1]);
    },
  );

  test("pixels and points convert both ways at any turn", () => {
    check(
      fc.property(
        fc.nat(7),
        fc.double({ min: 1, max: 8, noNaN: true }),
        fc.bigInt(-99n, 99n),
        fc.bigInt(-99n, 99n),
        (turn, zoom, dx, dy) => {
          const viewport = {
            centre: [parseNumber("2^300+0.25"), parseNumber("-7.5")],
            zoom,
            turn,
            width: 300,
            height: 200,
          };
          const point = [2n ** 300n + dx, dy];
          expect(pixelToCell(viewport, ...pointToPixel(viewport, ...point))).toEqual(point);
          const { numerator, denominator } = pixelToPoint(viewport, 150, 100)[1];
          expect(Number(numerator) / Number(denominator)).toBe(-7.5);
        },
      ),
      200,
    );
  });

  test("the hull of a stretch from its blocks is the hull from its points", () => {
    check(
      fc.property(paths, fc.nat(9000), fc.nat(3000), (path, from, length) => {
        expect(stretchHull(subjectOf(path, { from, to: from + length }))).toEqual(
          walkHull(path, from, from + length).vertices,
        );
      }),
      80,
    );
  });

  test("the triangles of the 24 copies cover their square", () => {
    const options = {
      level: 8,
      tiling: "plane",
      style: "triangles",
      window: [1, 1, 15, 15],
      size: 150,
    };
    expect(drawScene(curve, { ...options, window: undefined }).layers).toHaveLength(24 + 1);
    const { data } = rasterize(drawScene(curve, { ...options, colorBy: "n", colors: [[0, 0, 0]] }));
    // Two colours that meet in a pixel each leave some white, a quarter at most with two and a third with more.
    expect(data.filter((_, at) => at % 4 === 0).every((red) => red < 100)).toBe(true);
  });

  test("a dense Gray path has no holes when it is turned", () => {
    const viewport = {
      centre: [parseNumber("32"), parseNumber("32")],
      zoom: 1,
      turn: 1,
      width: 40,
      height: 40,
    };
    const { data } = rasterize(
      drawScene(gray, { level: 6, viewport, colorBy: "n", colors: [[0, 0, 0]] }),
    );
    expect(data.filter((_, at) => at % 4 === 0).every((red) => red < 128)).toBe(true);
  });

  test("a dense Gray path is painted as areas, with colour following N", () => {
    const { data, width } = rasterize(
      drawScene(gray, {
        level: 500,
        size: 100,
        colors: [
          [0, 0, 0],
          [255, 0, 0],
        ],
      }),
    );
    const redAt = (x, y) => data[4 * (y * width + x)];
    const quadrants = [redAt(25, 75), redAt(75, 75), redAt(75, 25), redAt(25, 25)];
    expect(quadrants.map((red) => red >> 6)).toEqual([0, 1, 2, 3]);
  });
});

describe("colours, overlays and labels", () => {
  const lengthOf = (layer, { zoom }) =>
    Math.round(
      (2 *
        shapesOf(layer)
          .flatMap((shape) =>
            shape.slice(1).map(([x, y], at) => Math.hypot(x - shape[at][0], y - shape[at][1])),
          )
          .reduce((a, b) => a + b)) /
        2 ** zoom,
    ) / 2;
  const lengths = (options) =>
    drawScene(curve, options).layers.map((layer) => lengthOf(layer, fitViewport(curve, options)));

  test("each direction and each visit count has its share of the length", () => {
    expect(lengths({ level: 7, colorBy: "direction", levelChord: true })).toEqual([36, 28, 28, 36]);
    expect(lengths({ level: 12, colorBy: "visits" })).toEqual([2135 - 1, 2 * 853, 3 * 84, 4 * 1]);
  });

  test("overlays have the measured lengths", () => {
    const { integer, sqrt2 } = convexHull(10).perimeter;
    const hull = Math.round(2 * (Number(integer) + Number(sqrt2) * Math.SQRT2)) / 2;
    expect(lengths({ level: 10, overlays: ["box", "hull", "boundary"] })).toEqual([
      1024,
      2 * (38 + 62),
      hull,
      198,
    ]);
    expect(lengths({ from: 15 * 2 ** 20, to: 15 * 2 ** 20 + 16, overlays: ["boundary"] })).toEqual([
      16, 14,
    ]);
  });

  test("a turned bounding box is inside the picture", () => {
    const { layers, width, height } = drawScene(curve, {
      level: 11,
      levelChord: true,
      overlays: ["box"],
    });
    expect(
      shapesOf(layers[1])
        .flat()
        .every(([x, y]) => x > 0 && x < width && y > 0 && y < height),
    ).toBe(true);
  });

  test("each run of a query begins with a dot", () => {
    const { layers } = drawScene(gray, { level: 4, query: [3, 3, 8, 10] });
    const dots = layers
      .flatMap(shapesOf)
      .filter((shape) => shape.length === 2 && String(shape[0]) === String(shape[1]));
    expect(dots).toHaveLength(20);
  });

  test("labels give every N, and are refused where they cannot fit", () => {
    const texts = drawScene(curve, { level: 4, labels: true }).labels.map(({ text }) => text);
    expect(texts.join(" ")).toBe("0 1 2 3 4 5 6 7,9 8 10 11 12 13 14 15 16");
    expect(() => drawScene(curve, { level: 14, labels: true })).toThrow(/labels need/);
    expect(drawScene(curve, { level: 14, labels: "auto" }).labels).toEqual([]);
  });
});

describe("SVG", () => {
  test("level 20 is a handful of elements", () => {
    const svg = drawSvg(curve, { level: 20 });
    expect(svg.match(/<\w/g).length).toBeLessThan(6);
    expect(svg.length).toBeLessThan(1e7);
  });

  test("the heaviest options stay under 10 MB", () => {
    expect(
      drawSvg(curve, {
        level: 99,
        size: 16384,
        tiling: "plane",
        style: "triangles",
        colorBy: "direction",
      }).length,
    ).toBeLessThan(1e7);
  });

  test("a title stays text", () => {
    expect(drawSvg(curve, { level: 1, title: "</title><script>&\0" })).toContain(
      "<title>&#60;/title&#62;&#60;script&#62;&#38;\ufffd</title>",
    );
    expect(() => drawSvg(curve, { level: 1, colors: [['"/><script>', 0, 0]] })).toThrow(TypeError);
  });
});

test("the text grid has numbers, joins and axes", () => {
  expect([...drawText(curve, { level: 4 })]).toEqual([
    "  3 |        11---10--7,9----6----5",
    "    |         |         |         |",
    "  2 |   13---12         8         4----3",
    "    |    |                             |",
    "  1 |   14                             2",
    "    |    |                             |",
    "Y=0 |   15---16                   0----1",
    "    +-----------------------------------",
    "        -5   -4   -3   -2   -1  X=0    1",
  ]);
  expect([...drawText(new GrayCode({ applyType: "sF" }), { to: 7 })][1]).toBe(
    "    |     \\       /",
  );
});

test.each([
  [
    () => drawSvg(curve, { level: 3, overlay: ["hull"] }),
    /an option must be one of.*got "overlay"/,
  ],
  [() => drawScene(curve, { level: 1001 }), /limit of 1000/],
  [() => drawScene(curve, { to: 2n ** 1000n + 1n }), /limit of level 1000/],
  [() => drawScene(curve, { level: 1, size: 16385 }), /limit of 16384/],
  [() => drawScene(curve, { level: 1, to: 5 }), /either level, or from and to/],
  [() => drawScene(gray, { level: 2, tiling: "pair" }), /whole level of the C curve/],
  [() => drawText(curve, { level: 1, window: [0, 0, 1000, 999] }), /limit of 1000000 cells/],
])("refusal %#", (draw, message) => {
  expect(draw).toThrow(message);
});
