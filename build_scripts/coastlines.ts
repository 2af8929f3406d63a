// Writes Natural Earth's land as C++ arrays, for core/models/globe.cpp.

import { readFileSync } from "node:fs";
import earcut, { refine } from "earcut";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import { writeIfChanged } from "./files.ts";

type Vector = [number, number, number];
/** Longitude and latitude, in whole units. */
type Place = [number, number];

const UNIT_DEGREES = 0.05;

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

function direction([longitude, latitude]: Place): Vector {
  const east = (longitude * UNIT_DEGREES * Math.PI) / 180;
  const north = (latitude * UNIT_DEGREES * Math.PI) / 180;
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

/** The middle of the smallest cap that holds the points, by stepping towards the furthest. */
function middleOf(points: Vector[]): Vector {
  let middle: Vector = [0, 0, 0];
  for (let step = 1; step <= 200; step++) {
    const from = middle;
    const far = points.reduce((a, b) => (dot(a, from) <= dot(b, from) ? a : b));
    middle = [from[0] + far[0], from[1] + far[1], from[2] + far[2]];
  }
  const length = Math.hypot(...middle);
  return [middle[0] / length, middle[1] / length, middle[2] / length];
}

/**
 * Triangles that run anticlockwise seen from space. In the gnomonic projection great circles are
 * straight, so a flat triangulation is also a spherical one, at the poles and the date line too.
 */
function triangulate(rings: Place[][]): number[] {
  const points = rings.flat().map(direction);
  const [x, y, z] = middleOf(points);
  const east: Vector = [-y, x, 0];
  const north: Vector = [-x * z, -y * z, x * x + y * y];
  const plane = points.flatMap((p) => {
    const depth = dot(p, [x, y, z]);
    if (depth <= 0) throw new Error("a land mass does not fit in a hemisphere");
    return [dot(p, east) / depth, dot(p, north) / depth];
  });
  const holes = rings.slice(1).map((_, i) => rings.slice(0, i + 1).flat().length);
  const triangles = earcut(plane, holes);
  refine(triangles, plane);
  return triangles;
}

function readLand(): Place[][][] {
  const path = "node_modules/world-atlas/land-110m.json";
  const atlas: Topology<{ land: GeometryCollection }> = JSON.parse(readFileSync(path, "utf8"));
  const toPlace = ([longitude = 0, latitude = 0]: number[]): Place => [
    Math.round(longitude / UNIT_DEGREES),
    Math.round(latitude / UNIT_DEGREES),
  ];
  return feature(atlas, atlas.objects.land)
    .features.flatMap(({ geometry }) =>
      geometry.type === "MultiPolygon" ? geometry.coordinates : [],
    )
    .map((polygon) => polygon.map((ring) => ring.slice(1).map(toPlace)));
}

/** Each number less the one `lag` before it: small numbers compress well. */
const steps = (numbers: number[], lag: number): number[] =>
  numbers.map((number, i) => number - (numbers[i - lag] ?? 0));

const array = (comment: string, name: string, numbers: number[]): string =>
  `/// ${comment}\nconstexpr std::array<int16_t, ${numbers.length}> ${name}{${numbers}};\n`;

const land = readLand();
const indices = land.flatMap((rings, i) => {
  const before = land.slice(0, i).flat(2).length;
  return triangulate(rings).map((index) => before + index);
});
const lengths = land.flat().map((ring) => ring.length);

writeIfChanged(
  "build/generated/coastlines.inc",
  `constexpr double kCoastUnit = ${UNIT_DEGREES};  // degrees\n` +
    array("The points in each closed coast.", "kCoastLengths", lengths) +
    array("Longitude and latitude, less the last point's.", "kCoastSteps", steps(land.flat(3), 2)) +
    array("The triangles' corners, each less the last.", "kLandSteps", steps(indices, 1)),
);
