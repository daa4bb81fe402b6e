// The steps by computer in the guide's proof that the Lévy dragon has the area 1/4.
// A directed step [x, y, direction] stands for the quarter of a square on its right.
import { CCurve } from "@planepath/ccurve";
import { expect, test } from "vitest";

const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** The corners of a step's triangle, in half units. */
function corners([x, y, direction]) {
  const [dx, dy] = STEPS[direction];
  return [
    [2 * x, 2 * y],
    [2 * (x + dx), 2 * (y + dy)],
    [2 * x + dx + dy, 2 * y + dy - dx],
  ];
}

function* stepsNear(x, y, reach) {
  for (let dx = -reach; dx <= reach; dx++)
    for (let dy = -reach; dy <= reach; dy++)
      for (let direction = 0; direction < 4; direction++) yield [x + dx, y + dy, direction];
}

/** A triangle and those that touch it. */
function around(step) {
  const own = corners(step).map(String);
  return [...stepsNear(step[0], step[1], 2)].filter((other) =>
    corners(other).some((corner) => own.includes(`${corner}`)),
  );
}

function children([x, y, direction]) {
  const [dx, dy] = STEPS[direction];
  return [
    [x - y, x + y, direction],
    [x - y + dx, x + y + dy, (direction + 1) & 3],
  ];
}

test("14 triangles touch a triangle", () => {
  expect(around([0, 0, 0])).toHaveLength(15);
});

test("the triangles round each half of a triangle are children of those round the whole", () => {
  const offspring = around([0, 0, 0]).flatMap(children).map(String);
  // Doubled, the first triangle has the corners (0, 0), (1, 1) and (1, 0).
  const halves = [
    [1, 0, 2],
    [1, 1, 3],
  ];
  expect(halves.map((half) => corners(half).join(" "))).toEqual(["2,0 0,0 1,1", "2,2 2,0 1,1"]);
  expect(offspring).toEqual(expect.arrayContaining(halves.flatMap(around).map(String)));
});

test("the first covered triangles are on level 14", () => {
  const curve = new CCurve();
  const patterns = [0, 1, 2, 3].map((direction) => around([0, 0, direction]));
  const key = (x, y, direction) => 4 * (4096 * x + y) + direction;
  const covered = (level) => {
    const steps = Array.from({ length: 2 ** level }, (_, n) => [
      ...curve.nToXY(n),
      curve.direction(n),
    ]);
    const drawn = new Set(steps.map((step) => key(...step)));
    return steps.filter(([x, y, direction]) =>
      patterns[direction].every(([dx, dy, way]) => drawn.has(key(x + dx, y + dy, way))),
    ).length;
  };
  expect([13, 14, 15, 16, 17, 18].map(covered)).toEqual([0, 8, 44, 172, 554, 1656]);
});
