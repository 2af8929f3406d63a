import type { Core, Figure, Renderer } from "./core.ts";

export type Size = readonly [width: number, height: number];

/** Sends "change" when the context is lost or restored. */
export const surfaceEvents = new EventTarget();

/** The page's one WebGL2 context. Each figure is drawn here and copied to its own canvas. */
class Surface {
  readonly #canvas = document.createElement("canvas");
  readonly #gl = this.#canvas.getContext("webgl2", { alpha: false, antialias: true });
  #renderer: Renderer | undefined;

  constructor(core: Core) {
    if (!this.#gl) return;
    core.GL.makeContextCurrent(core.GL.registerContext(this.#gl, { majorVersion: 2 }));
    this.#renderer = new core.Renderer();
    const replace = (renderer?: Renderer) => {
      this.#renderer = renderer;
      surfaceEvents.dispatchEvent(new Event("change"));
    };
    this.#canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault(); // asks the browser to restore it
      this.#renderer?.delete();
      replace();
    });
    this.#canvas.addEventListener("webglcontextrestored", () => replace(new core.Renderer()));
  }

  get largestTexture(): number {
    return this.#gl?.getParameter(this.#gl.MAX_TEXTURE_SIZE) ?? 2048; // the least that WebGL2 allows
  }

  paint(figure: Figure, target: HTMLCanvasElement, [cssWidth, cssHeight]: Size): boolean {
    const context = target.getContext("2d");
    if (!this.#renderer || this.#gl?.isContextLost() || !context) return false;
    const { width, height } = target;
    const shared = this.#canvas;
    if (shared.width < width) shared.width = width;
    if (shared.height < height) shared.height = height;
    this.#renderer.draw(figure, width, height);
    context.resetTransform();
    context.drawImage(shared, 0, shared.height - height, width, height, 0, 0, width, height);
    context.scale(width / cssWidth, height / cssHeight);
    figure.letter(context);
    return true;
  }
}

/** Device pixels on a side. Every WebGL2 device that we aim at allows this many. */
const LONGEST_SIDE = 4096;

/** These pixels, or as many in the same shape as can be drawn. */
export function drawable([width, height]: Size): Size {
  const shrink = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  return [Math.max(1, Math.round(width * shrink)), Math.max(1, Math.round(height * shrink))];
}

let surface: Surface | undefined;

export function largestTexture(core: Core): number {
  surface ??= new Surface(core);
  return surface.largestTexture;
}

/** Draws a figure of `size` over `pixels` of `target`. False if there is no WebGL2. */
export function paint(
  core: Core,
  figure: Figure,
  target: HTMLCanvasElement,
  size: Size,
  [width, height]: Size,
): boolean {
  if (target.width !== width) target.width = width;
  if (target.height !== height) target.height = height;
  surface ??= new Surface(core);
  return surface.paint(figure, target, size);
}
