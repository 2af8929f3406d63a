import { html, SCRIPT } from "../web/site.ts";
import { watchResources } from "../web/support.ts";
import { short } from "./measure.ts";
import { visit } from "./pages.ts";

/** Runs in the page. A model is a wavy sheet, and a recording has EuRoC's columns. */
async function timeReading([kind, count]) {
  const pieces = [];
  const lines = (total, line) => {
    for (let at = 0; at < total; at += 1e4) {
      pieces.push(
        new Blob(Array.from({ length: Math.min(1e4, total - at) }, (_, i) => `${line(at + i)}\n`)),
      );
    }
  };
  const side = Math.ceil(Math.sqrt(count / 2)) + 1;
  const point = (i) => [
    i % side,
    Math.floor(i / side),
    (side / 9) * Math.sin((9 * (i % side)) / side),
  ];
  const corners = (i) => {
    const at = (i >> 1) + Math.floor((i >> 1) / (side - 1));
    return i % 2 ? [at, at + 1, at + side] : [at + 1, at + side + 1, at + side];
  };
  if (kind === "recording") {
    pieces.push("timestamp,px,py,pz,qw,qx,qy,qz,vx,vy,vz\n");
    const row = (t) => [1, 2, 3, Math.cos(t), Math.sin(t), 0, 0, t, t, t].map((x) => x.toFixed(6));
    lines(count, (i) => `${1403715524907143168n + 5000000n * BigInt(i)},${row(i / 999)}`);
  } else if (kind === "OBJ") {
    lines(
      side * side,
      (i) =>
        `v ${point(i)
          .map((x) => x.toFixed(6))
          .join(" ")}`,
    );
    lines(
      count,
      (i) =>
        `f ${corners(i)
          .map((index) => index + 1)
          .join(" ")}`,
    );
  } else {
    const bytes = new DataView(new ArrayBuffer(84 + 50 * count));
    bytes.setUint32(80, count, true);
    for (let i = 0; i < count; i++) {
      for (const [k, x] of corners(i).flatMap(point).entries())
        bytes.setFloat32(96 + 50 * i + 4 * k, x, true);
    }
    pieces.push(bytes);
  }
  const file = new File(pieces, "sample");
  const figure = document.querySelector("half-turn");
  await figure.ready;
  await file.slice(-1).arrayBuffer();
  const start = performance.now();
  let [last, stall] = [start, 0];
  const tick = () => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  };
  setInterval(tick);
  await figure.open(file);
  tick();
  return {
    seconds: (last - start) / 1000,
    stall,
    size: file.size,
    wasm: window.made.memories[0].buffer.byteLength,
  };
}

export async function files() {
  const pages = {
    "/page.html": html(`${SCRIPT}<half-turn controls="none" style="width: 320px"></half-turn>`),
  };
  for (const [kind, usual] of [
    ["recording", 1e5],
    ["OBJ", 2e5],
    ["STL", 2e5],
  ]) {
    for (const count of [usual, 10 * usual]) {
      const { seconds, stall, size, wasm } = await visit(
        pages,
        (page) => page.evaluate(timeReading, [kind, count]),
        watchResources,
      );
      console.log(
        `Reading ${kind}, ${count} items, ${short(size / 1e6)} MB: ${short(seconds)} s, ${short(wasm / 1e6)} MB of wasm memory, longest stall ${short(stall)} ms`,
      );
    }
  }
}
