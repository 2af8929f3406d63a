import type { Core, Figure, Renderer } from "./core.ts";

/** The page's one WebGL2 context. Each figure is drawn here and copied to its own canvas. */
class Surface {
  readonly #canvas = document.createElement("canvas");
  #renderer: Renderer | undefined;

  constructor(core: Core) {
    const gl = this.#canvas.getContext("webgl2", { alpha: false, antialias: true });
    if (!gl) return;
    core.GL.makeContextCurrent(core.GL.registerContext(gl, { majorVersion: 2 }));
    this.#renderer = new core.Renderer();
    this.#canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault(); // asks the browser to restore it
      this.#renderer?.delete();
      this.#renderer = undefined;
    });
    this.#canvas.addEventListener("webglcontextrestored", () => {
      this.#renderer = new core.Renderer();
    });
  }

  paint(figure: Figure, target: HTMLCanvasElement, cssWidth: number, cssHeight: number): boolean {
    const context = target.getContext("2d");
    if (!this.#renderer || !context) return false;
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

let surface: Surface | undefined;

/** Sizes `target` for the screen and draws the figure on it. False if there is no WebGL2. */
export function paint(
  core: Core,
  figure: Figure,
  target: HTMLCanvasElement,
  [cssWidth, cssHeight]: readonly [number, number],
): boolean {
  const ratio = Math.min(devicePixelRatio, LONGEST_SIDE / Math.max(cssWidth, cssHeight));
  const width = Math.max(1, Math.round(cssWidth * ratio));
  const height = Math.max(1, Math.round(cssHeight * ratio));
  if (target.width !== width) target.width = width;
  if (target.height !== height) target.height = height;
  surface ??= new Surface(core);
  return surface.paint(figure, target, cssWidth, cssHeight);
}

export async function toPNG(
  core: Core,
  figure: Figure,
  size: readonly [number, number],
): Promise<Blob> {
  const canvas = document.createElement("canvas");
  if (!paint(core, figure, canvas, size)) {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(figure.svg())}`;
    await image.decode();
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("The browser could not encode the figure as a PNG.");
  return blob;
}
