import * as wasm from "wasm:library";
import { instantiate } from "./instantiate.ts";

export type Vector = [x: number, y: number, z: number];
/** Rows. The columns are the turned x, y and z axes. */
export type Matrix = [Vector, Vector, Vector];
/** Any array of numbers of the right length, typed arrays included. */
export type Numbers = ArrayLike<number>;

/** One that is passed in may have any length but zero. One that is returned has length 1. */
export interface Quaternion {
  w: number;
  x: number;
  y: number;
  z: number;
}

/** Half a turn about `first`, then half a turn about `second`. */
export interface Pair<V = Vector> {
  first: V;
  second: V;
}

export type Projection = "linear" | "stereographic" | "equidistant" | "equal-area" | "airy";

/**
 * Angles are radians, and rotations are active and right-handed. Every function takes and returns
 * plain values, and throws an `Error` that names the cause.
 */
export interface Halfturn {
  /** Keeps the part of `v` along `axis` and reverses the rest. */
  halfTurn(axis: Numbers, v: Numbers): Vector;
  /**
   * The least rotation that takes the direction `from` to `to`: the pair of `from` and their
   * bisector. Opposite directions go by way of the north (+z).
   */
  transvection(from: Numbers, to: Numbers): Pair;
  rotate(rotation: Pair<Numbers> | Quaternion, v: Numbers): Vector;
  /** The same rotation, with both vectors moved by `angle` round their great circle. */
  slidePair(pair: Pair<Numbers>, angle: number): Pair;

  /** [first · second, first × second]. */
  pairToQuat(pair: Pair<Numbers>): Quaternion;
  /** One of the pairs whose quaternion is `q`, sign included. */
  quatToPair(q: Quaternion): Pair;
  pairToMatrix(pair: Pair<Numbers>): Matrix;
  /** Takes what `matrixToQuat` takes. */
  matrixToPair(matrix: ArrayLike<Numbers>): Pair;
  quatToMatrix(q: Quaternion): Matrix;
  /**
   * The quaternion with w ≥ 0. A matrix rounded to three decimals gives the nearest rotation; a
   * mirror, a scale or a shear throws.
   */
  matrixToQuat(matrix: ArrayLike<Numbers>): Quaternion;
  /** The axis times the whole angle, which is at most π. */
  quatToRotvec(q: Quaternion): Vector;
  rotvecToQuat(rotvec: Numbers): Quaternion;
  /** Turns steadily from `a` at t = 0 to `b` at t = 1, by the shorter arc. */
  slerp(a: Quaternion, b: Quaternion, t: number): Quaternion;

  /** The radius of the unit ball's outline in the image plane, for an eye at `distance` > 1. */
  horizonRadius(distance: number): number;
  /**
   * The unit vector that a pointer at `image` = [x, y] holds: on the ball inside the horizon, and
   * in the image plane outside it. x is right, y is up and z is towards the eye.
   */
  trackballPoint(image: Numbers, distance: number): Vector;
  /** `orientation` after the pointer has gone straight from the image point `from` to `to`. */
  trackballDrag(orientation: Quaternion, from: Numbers, to: Numbers, distance: number): Quaternion;

  /**
   * The rotation of a belt with `turns` (0 to 4) about z. `time` (0 to 1) untwists it, and `along`
   * runs from 0 at the wall to 1 at the object.
   */
  beltPair(turns: number, time: number, along: number): Pair;
  /** The rotation of a belt whose object has spun by `angle` about z. It repeats after 4π. */
  spinningBelt(angle: number, along: number): Quaternion;

  /**
   * The radius at which Airy's perspective draws a direction `theta` from the line of sight. It has
   * the least total error out to `beta`; the default, 0, gives Coffey's Eq 26.
   */
  airyRadius(theta: number, beta?: number): number;
  /** r(θ). Here and below, `beta` matters only to "airy". */
  projectionRadius(projection: Projection, theta: number, beta?: number): number;
  /** The semi-axes of the image of a small circle of radius 1. */
  projectionStretch(
    projection: Projection,
    theta: number,
    beta?: number,
  ): { radial: number; tangential: number };
  /** Airy's measure Q = (dr/dθ − 1)² + (r/sin θ − 1)². */
  localError(projection: Projection, theta: number, beta?: number): number;
  /** The integral of Q sin θ from 0 to `limit`. */
  totalError(projection: Projection, limit: number, beta?: number): number;
}

interface Exports {
  names(): (keyof Halfturn)[];
  call(index: number, given: unknown[]): { value?: unknown; error?: string };
}

function wrap(exports: Exports): Halfturn {
  const functions = exports.names().map((name, index) => {
    const call = (...given: unknown[]) => {
      const { value, error } = exports.call(index, given);
      if (error) throw new Error(`${name}: ${error}`);
      return value;
    };
    return [name, call];
  });
  return Object.freeze(Object.fromEntries(functions));
}

let loading: Promise<Halfturn> | undefined;

/** Starts the library. Every call gives the same one. */
export function load(): Promise<Halfturn> {
  loading ??= instantiate<Exports>(wasm).then(wrap);
  return loading;
}
