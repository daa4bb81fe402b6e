// The picture in the guide to keys: a fitted key over the cities of Europe. It is as wide as a phone.
import { FittedScheme } from "@planepath/graycode";
import { cities as world } from "./cities.js";

const [WEST, EAST, SOUTH, NORTH] = [-10, 32, 36, 60];
const SCALE = 9.3;
const STRETCH = 1.5;
const cities = world.filter(
  ({ lon, lat }) => lon > WEST && lon < EAST && lat > SOUTH && lat < NORTH,
);
const [WIDTH, HEIGHT] = [(EAST - WEST) * SCALE, (NORTH - SOUTH) * SCALE * STRETCH].map(Math.round);
const xOf = (lon) => Math.round((lon - WEST) * SCALE);
const yOf = (lat) => Math.round((NORTH - lat) * SCALE * STRETCH);

/** Six strips of four cells. A real fit has too many to draw. */
function coarseScheme() {
  const cutsOf = (name, every) =>
    FittedScheme.fit(cities, { axes: [name], groups: 3 })
      .toJSON()
      .axes[0].cuts.filter((_, at) => (at + 1) % every === 0);
  const axes = [
    ["lon", 4],
    ["lat", 6],
  ].map(([name, every]) => ({ name, type: "number", cuts: cutsOf(name, every) }));
  return new FittedScheme({ version: 2, axes });
}

export function snakeFigure() {
  const scheme = coarseScheme();
  const [lons, lats] = scheme.toJSON().axes.map(({ cuts }) => cuts);
  const dots = new Set(
    cities.filter((_, at) => at % 10 === 0).map(({ lon, lat }) => `M${xOf(lon)} ${yOf(lat)}h0`),
  );
  const cuts = [
    ...lons.map((lon) => `M${xOf(lon)} 0V${HEIGHT}`),
    ...lats.map((lat) => `M0 ${yOf(lat)}H${WIDTH}`),
  ];
  const middles = Array.from({ length: scheme.maxKey + 1 }, (_, key) => {
    const {
      lon: [west = WEST, east = EAST],
      lat: [south = SOUTH, north = NORTH],
    } = scheme.decode(key);
    return [xOf((west + east) / 2), yOf((south + north) / 2)];
  });
  const keys = middles.map(
    ([x, y], key) =>
      `<circle cx="${x}" cy="${y}" r="11" fill="#1d5fb8"/><text x="${x}" y="${y + 4.5}">${key}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}">
<title>A fitted key over the cities of Europe. Data: GeoNames, CC BY 4.0</title>
<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>
<path d="${[...dots].join("")}" stroke="#9aa3b0" stroke-width="2" stroke-linecap="round"/>
<path d="${cuts.join("")}" stroke="#d9730d"/>
<path d="M${middles.join("L")}" fill="none" stroke="#1d5fb8" stroke-width="3"/>
<g fill="#fff" font-family="sans-serif" font-size="12.5" text-anchor="middle">${keys.join("")}</g>
</svg>
`;
}
