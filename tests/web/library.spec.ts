// These run in Node, with no DOM.

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { load } from "halfturn/core";
import { root } from "./support.ts";

const h = await load();
const flat = (value) => (typeof value === "number" ? [value] : Object.values(value).flatMap(flat));

function expectClose(actual, expected, digits = 12) {
  expect(flat(actual)).toEqual(flat(expected).map((number) => expect.closeTo(number, digits)));
}

const quarterZ = { w: Math.SQRT1_2, x: 0, y: 0, z: Math.SQRT1_2 };
const identity = { w: 1, x: 0, y: 0, z: 0 };
const quarterZMatrix = [
  [0, -1, 0],
  [1, 0, 0],
  [0, 0, 1],
];

test("the library has just the functions that its types declare", () => {
  const types = readFileSync(new URL("dist/core.d.ts", root), "utf8");
  const declared = [...types.matchAll(/^ {4}(\w+)\(/gm)].map((match) => match[1]);
  expect(Object.keys(h).sort()).toEqual(declared.sort());
});

test("pairs, quaternions, matrices and rotation vectors convert", () => {
  const pair = h.transvection([1e-300, 0, 0], new Float64Array([0, 1e300, 0]));
  expect(pair.first).toEqual([1, 0, 0]);
  expectClose(h.pairToQuat(pair), quarterZ);
  expectClose(h.pairToQuat(h.slidePair(pair, 2)), quarterZ);
  expectClose(h.rotate(pair, [2, 0, 5]), [0, 2, 5]);
  expectClose(h.rotate({ w: 3, x: 0, y: 0, z: 3 }, [2, 0, 5]), [0, 2, 5]);
  expectClose(h.halfTurn([0, 0, 9], [1, 2, 3]), [-1, -2, 3]);
  expectClose(h.pairToMatrix(h.quatToPair(quarterZ)), quarterZMatrix);
  expectClose(h.pairToQuat(h.matrixToPair(quarterZMatrix)), quarterZ);
  expectClose(h.matrixToQuat(h.quatToMatrix(quarterZ)), quarterZ);
  expectClose(h.rotvecToQuat([0, 0, Math.PI / 2]), quarterZ);
  expectClose(h.quatToRotvec(h.slerp(identity, quarterZ, 0.5)), [0, 0, Math.PI / 4]);
});

test("the trackball, the belt and the projections are there", () => {
  expectClose(h.horizonRadius(3) ** 2, 9 / 8);
  expectClose(h.trackballPoint([0, 0], 3), [0, 0, 1]);
  expectClose(h.trackballDrag(identity, [5, 0], [0, 5], 3), quarterZ);
  expectClose(h.pairToQuat(h.beltPair(2, 0, 0.125)), quarterZ);
  expectClose(h.spinningBelt(Math.PI / 2, 1), quarterZ);
  expectClose([h.airyRadius(1), h.airyRadius(1, Math.PI / 2)], [1.024368187, 0.856733728], 8);
  expectClose(h.projectionRadius("linear", Math.PI / 4), 1);
  expectClose(h.projectionStretch("stereographic", Math.PI / 2), { radial: 2, tangential: 2 });
  expectClose(h.localError("stereographic", Math.PI / 2), 2);
  expectClose(h.totalError("airy", 1, 1), 0.002604072, 8);
});

test("bad input throws an Error that names the cause", () => {
  expect(() => h.transvection([0, 0, 0], [1, 0, 0])).toThrow(
    "transvection: from is the zero vector",
  );
  expect(() => h.rotate(identity, [1, Number.NaN, 0])).toThrow("v must be a vector");
  expect(() => h.rotate(null, [1, 0, 0])).toThrow("quaternion");
  expect(() => h.pairToQuat({ first: [1, 0, 0] })).toThrow("pair.second must be a vector");
  expect(() => h.quatToMatrix({ w: 0, x: 0, y: 0, z: 0 })).toThrow("zero quaternion");
  expect(() => h.quatToMatrix([1, 0, 0, 0])).toThrow("{w, x, y, z}");
  expect(() => h.matrixToQuat(quarterZMatrix.toReversed())).toThrow("mirror");
  expect(() => h.airyRadius(90)).toThrow("less than π, not 90");
  expect(() => h.projectionRadius("linear", 2)).toThrow("π/2");
  expect(() => h.projectionRadius("fisheye", 1)).toThrow("equal-area or airy");
  for (const name of Object.keys(h)) expect(() => h[name]()).toThrow(`${name}: `);
});
