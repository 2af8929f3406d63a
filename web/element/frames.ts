/** The longest step of time between frames. A hidden tab gets no frames, and must not then leap. */
const LONGEST_STEP_SECONDS = 0.25;

/**
 * Decides when one figure is drawn: in the next frame after it changes, while it moves, and never
 * while it is off screen.
 */
export class Frames {
  /** Undefined until the browser has said. */
  #visible: boolean | undefined;
  #request = 0;
  #lastTime: number | undefined;
  #watching: AbortController | undefined;
  readonly #draw: (seconds: number) => boolean;
  readonly #skip: () => void;

  /** `draw` says whether it wants another frame. `skip` is called in its place when off screen. */
  constructor(draw: (seconds: number) => boolean, skip: () => void) {
    this.#draw = draw;
    this.#skip = skip;
  }

  /** `onChange` hears of anything that alters the look: size, pixel ratio or colour scheme. */
  watch(element: Element, onChange: () => void): void {
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    const sight = new IntersectionObserver(
      (entries) => {
        this.#visible = entries.at(-1)?.isIntersecting;
        this.request();
      },
      { rootMargin: "200px" },
    );
    const size = new ResizeObserver(onChange);
    for (const observer of [sight, size]) {
      observer.observe(element);
      signal.addEventListener("abort", () => observer.disconnect());
    }
    for (const query of ["(prefers-color-scheme: dark)", "(prefers-reduced-motion: reduce)"]) {
      matchMedia(query).addEventListener("change", onChange, { signal });
    }
    const watchRatio = () =>
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
        "change",
        () => {
          watchRatio();
          onChange();
        },
        { signal, once: true },
      );
    watchRatio();
  }

  stop(): void {
    this.#watching?.abort();
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.#visible = this.#lastTime = undefined;
  }

  request(): void {
    if (this.#visible === false) {
      this.#lastTime = undefined;
      this.#skip();
    } else if (this.#visible && !this.#request) {
      this.#request = requestAnimationFrame((time) => this.#frame(time));
    }
  }

  #frame(time: number): void {
    const seconds = Math.min((time - (this.#lastTime ?? time)) / 1000, LONGEST_STEP_SECONDS);
    this.#request = 0;
    const again = this.#draw(seconds);
    this.#lastTime = again ? time : undefined;
    if (again) this.request();
  }
}
