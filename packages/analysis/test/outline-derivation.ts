// Derives the length of the C curve's outline and the area inside it from the doubling rule.
//
// A cell is a unit square. Each directed segment belongs to the cell on its right, and doubling pushes it
// in to that cell's centre. The cells of the next level are the diamonds round the old sides. A diamond
// can be outside the curve only if an outside cell next to it does not own that side: call it open.
//
// The open diamonds of one outside cell stay joined, unless it owns just two opposite sides: a corridor,
// which doubling cuts. The old outside is connected. So if every corridor has on one side a small pocket
// that no other corridor leads to, the new outside is all the open diamonds but those pockets. That is a
// local rule: the surroundings of a shore cell (outside, and touching the curve) fix those of the shore
// cells round its sides. Only finitely many surroundings occur, and `shores` checks each of them.
import { parentOf } from "./derivation.js";

const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
/** A cell's low four bits are the sides that it owns, from the east anticlockwise. */
const OUTSIDE = 16;
const UNKNOWN = 32;
/** Surroundings are a disc of this radius; a pocket and its corridor are at most `POCKET` across. */
const RADIUS = 17;
const POCKET = 4.5;
const POCKET_CELLS = 7;

const REACH = 26;
const WIDTH = 2 * REACH + 1;
const indexOf = (x, y) => (y + REACH) * WIDTH + x + REACH;
const NEIGHBOURS = STEPS.map(([dx, dy]) => dy * WIDTH + dx);
const CENTRE = indexOf(0, 0);
const GRID = Array.from({ length: WIDTH ** 2 }, (_, at) => [
  (at % WIDTH) - REACH,
  Math.floor(at / WIDTH) - REACH,
]);
const discOf = (radius) =>
  GRID.filter((cell) => Math.hypot(...cell) <= radius).map((cell) => indexOf(...cell) - CENTRE);
const DISC = discOf(RADIUS);

/** The segment that has a cell on its right along one side, and the other way round. */
const segmentOf = (x, y, side) => [
  x + (side < 1 || side > 2 ? 1 : 0),
  y + (side < 2 ? 1 : 0),
  (side + 3) & 3,
];
function ownerOf([x, y, direction]) {
  const side = (direction + 1) & 3;
  const [dx, dy] = segmentOf(0, 0, side);
  return [indexOf(x - dx, y - dy), side];
}

/** The new cell round one side of an old one: its middle times 1 + i. */
function diamondOf(x, y, side) {
  const [a, b] = [x + 0.5 + STEPS[side][0] / 2, y + 0.5 + STEPS[side][1] / 2];
  return indexOf(Math.floor(a - b), Math.floor(a + b));
}

/** For each new cell with both its old cells in the disc: those two, and the old owners of its four sides. */
const SOURCES = GRID.flatMap(([x, y]) =>
  [0, 1].flatMap((side) => {
    const [nextX, nextY] = [x + STEPS[side][0], y + STEPS[side][1]];
    if (Math.max(Math.hypot(x, y), Math.hypot(nextX, nextY)) > RADIUS) return [];
    const diamond = diamondOf(x, y, side);
    const owners = [0, 1, 2, 3].flatMap((own) =>
      ownerOf(parentOf(segmentOf(...GRID[diamond], own))),
    );
    return [Int32Array.of(diamond, indexOf(x, y), indexOf(nextX, nextY), side, ...owners)];
  }),
);

const NEARBY = SOURCES.filter(([, cell]) => Math.hypot(...GRID[cell]) <= 3);

const owns = (grid, at, side) => (grid[at] >> side) & 1;
const isOpen = (grid, at, side) => grid[at] & OUTSIDE && !owns(grid, at, side);
const hasWall = (grid, at, side) =>
  owns(grid, at, side) | owns(grid, at + NEIGHBOURS[side], side ^ 2);
const wallsOf = (grid, at) => [0, 1, 2, 3].reduce((sum, side) => sum + hasWall(grid, at, side), 0);
const isShore = (grid, at) => (grid[at] & OUTSIDE) !== 0 && wallsOf(grid, at) > 0;
const mouthsOf = (grid, at) =>
  grid[at] === OUTSIDE + 5 || grid[at] === OUTSIDE + 10
    ? [0, 1, 2, 3]
        .filter((side) => !owns(grid, at, side))
        .map((side) => diamondOf(...GRID[at], side))
    : [];

/** The cells joined to one, if they are few and all known. */
function pocketAt(grid, start) {
  const pocket = new Set([start]);
  for (const at of pocket) {
    if (pocket.size > POCKET_CELLS || NEIGHBOURS.some((step) => grid[at + step] === UNKNOWN))
      return [];
    for (const [side, step] of NEIGHBOURS.entries())
      if (!hasWall(grid, at, side)) pocket.add(at + step);
  }
  return [...pocket];
}

function insist(condition, claim) {
  if (!condition) throw new Error(`it is not so that ${claim}`);
}

/** The next level of some surroundings. It checks the claim about the middle cell, if that is a corridor. */
function doubled(old) {
  const grid = new Uint8Array(WIDTH ** 2).fill(UNKNOWN);
  for (const source of SOURCES) {
    let cell =
      isOpen(old, source[1], source[3]) || isOpen(old, source[2], source[3] ^ 2) ? OUTSIDE : 0;
    for (let side = 0; side < 4; side++)
      cell |= owns(old, source[4 + 2 * side], source[5 + 2 * side]) << side;
    grid[source[0]] = cell;
  }
  const mouths = DISC.flatMap((step) => mouthsOf(old, CENTRE + step)).filter(
    (at) => grid[at] !== UNKNOWN,
  );
  const own = mouthsOf(old, CENTRE).map((mouth) => pocketAt(grid, mouth));
  if (own.length > 0) {
    const pocket = own.flat();
    insist(
      mouths.filter((mouth) => pocket.includes(mouth)).length === 1,
      "a corridor has one pocket to itself",
    );
    // The old cell's centre is now the point (0, 1).
    const places = [[-0.5, 0.5], ...pocket.map((at) => GRID[at])];
    insist(
      places.every(([x, y]) => places.every(([u, v]) => Math.hypot(x - u, y - v) <= POCKET)),
      "a pocket is narrow",
    );
    const touchesShore = (at) =>
      SOURCES.some(
        (source) => source[0] === at && (isShore(old, source[1]) || isShore(old, source[2])),
      );
    insist(pocket.every(touchesShore), "a pocket lies along the shore");
  }
  for (const at of mouths.flatMap((mouth) => pocketAt(grid, mouth))) grid[at] &= ~OUTSIDE;
  insist(
    NEARBY.every(
      ([diamond, one, other]) =>
        !isShore(grid, diamond) || isShore(old, one) || isShore(old, other),
    ),
    "every new shore cell comes from an old one",
  );
  return grid;
}

const keyOf = (grid, at) => String.fromCharCode(...DISC.map((step) => grid[at + step]));

/**
 * Every kind of shore cell: the walls that it has, twice the area that the inside gains round it beyond
 * doubling, the kinds that it turns into, and the one of those
 * on its west side. The first two kinds are those of level 0, the cell to the right of the step first.
 */
export function shores() {
  const known = new Set(SOURCES.map((source) => source[0]));
  for (const side of [0, 1, 2, 3]) {
    const needed = discOf(RADIUS + POCKET + 1).map((step) => diamondOf(0, 0, side) + step);
    insist(
      needed.every((at) => known.has(at)),
      "surroundings fix those of the next level",
    );
  }
  const first = new Uint8Array(WIDTH ** 2).fill(OUTSIDE);
  const [owner, side] = ownerOf([0, 0, 0]);
  first[owner] |= 1 << side;
  const indices = new Map(
    [owner, owner + NEIGHBOURS[side]].map((at, index) => [keyOf(first, at), index]),
  );
  const kinds = [];
  for (const key of indices.keys()) {
    const old = new Uint8Array(WIDTH ** 2).fill(UNKNOWN);
    for (const [at, step] of DISC.entries()) old[CENTRE + step] = key.charCodeAt(at);
    const grid = doubled(old);
    const kind = { walls: wallsOf(old, CENTRE), gain: 0, children: [] };
    for (const [side, step] of NEIGHBOURS.entries()) {
      const diamond = diamondOf(0, 0, side);
      if (side === 2 && isShore(grid, diamond)) kind.west = keyOf(grid, diamond);
      // A side between two shore cells is counted by the one to its west or south.
      if (side > 1 && isShore(old, CENTRE + step)) continue;
      kind.gain += (grid[diamond] & OUTSIDE ? 0 : 2) - (old[CENTRE + step] & OUTSIDE ? 0 : 1);
      if (!isShore(grid, diamond)) continue;
      const child = keyOf(grid, diamond);
      if (!indices.has(child)) indices.set(child, indices.size);
      kind.children.push(indices.get(child));
    }
    kinds.push(kind);
  }
  return kinds.map((kind) => ({ ...kind, west: indices.get(kind.west) }));
}
