/** web/wasm/library/batch_bindings.cpp documents these. */
export interface BatchExports {
  scratch(): Float32Array;
  setRotation(given: [unknown]): string;
  rotatePiece(floats: number): void;
  slerpPiece(floats: number, times: number): boolean;
}

/** Not `instanceof`, which fails for an array from another frame. */
const isFloats = (value: unknown): value is Float32Array =>
  Object.prototype.toString.call(value) === "[object Float32Array]";

function check(name: string, holds: boolean, message: string): asserts holds {
  if (!holds) throw new Error(`${name}: ${message}`);
}

/** `out`, or a new array. It may be one of the inputs, but may not overlap one part of the way. */
function outputFor(name: string, out: unknown, inputs: Float32Array[]): Float32Array {
  const { length } = inputs[0] as Float32Array;
  if (out === undefined) return new Float32Array(length);
  check(
    name,
    isFloats(out) && out.length === length,
    `out must be a Float32Array of length ${length}`,
  );
  const straddles = ({ buffer, byteOffset, byteLength }: Float32Array) =>
    buffer === out.buffer &&
    byteOffset < out.byteOffset &&
    out.byteOffset < byteOffset + byteLength;
  check(
    name,
    !inputs.some(straddles),
    "out may be an input, but may not start in the middle of one",
  );
  return out;
}

export function batchFunctions(core: BatchExports) {
  function rotateMany(rotation: unknown, xyz: unknown, out?: unknown): Float32Array {
    const name = "rotateMany";
    const failure = core.setRotation([rotation]);
    check(name, !failure, failure);
    check(
      name,
      isFloats(xyz) && xyz.length % 3 === 0,
      "xyz must be a Float32Array whose length is a multiple of 3",
    );
    const result = outputFor(name, out, [xyz]);
    const scratch = core.scratch(); // afresh, since growing the memory detaches it
    const piece = scratch.length / 4;
    const done = scratch.subarray(3 * piece);
    for (let at = 0; at < xyz.length; at += piece) {
      const count = Math.min(piece, xyz.length - at);
      scratch.set(xyz.subarray(at, at + count));
      core.rotatePiece(count);
      result.set(count < piece ? done.subarray(0, count) : done, at);
    }
    return result;
  }

  function slerpMany(a: unknown, b: unknown, t: unknown, out?: unknown): Float32Array {
    const name = "slerpMany";
    check(
      name,
      isFloats(a) && a.length % 4 === 0,
      "a must be a Float32Array whose length is a multiple of 4",
    );
    check(
      name,
      isFloats(b) && b.length === a.length,
      `b must be a Float32Array of length ${a.length}, as a is`,
    );
    const inRange = (each: unknown) => typeof each === "number" && each >= 0 && each <= 1;
    const badTime = "t must be a number from 0 to 1, or a Float32Array with one for each pair";
    const each = isFloats(t) ? t : undefined;
    check(name, each ? 4 * each.length === a.length : inRange(t), badTime);
    const result = outputFor(name, out, [a, b]);
    const scratch = core.scratch();
    const piece = scratch.length / 4;
    const done = scratch.subarray(3 * piece);
    if (!each) scratch[2 * piece] = t as number;
    for (let at = 0; at < a.length; at += piece) {
      const count = Math.min(piece, a.length - at);
      scratch.set(a.subarray(at, at + count));
      scratch.set(b.subarray(at, at + count), piece);
      if (each) scratch.set(each.subarray(at / 4, (at + count) / 4), 2 * piece);
      if (!core.slerpPiece(count, each ? count / 4 : 1)) {
        check(name, each?.every(inRange) ?? true, badTime);
        check(name, false, "a quaternion is zero, not finite, or has a length outside 1e-9 to 1e9");
      }
      result.set(count < piece ? done.subarray(0, count) : done, at);
    }
    return result;
  }

  return { rotateMany, slerpMany };
}
