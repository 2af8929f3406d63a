import type { Commands } from "./commands.ts";
import type { Core, Figure, Handle } from "./core.ts";
import { button, icon, make, setText } from "./dom.ts";
import { paint } from "./surface.ts";

const KEYS: Record<string, [x: number, y: number, z: number]> = {
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowDown: [0, -1, 0],
  ArrowUp: [0, 1, 0],
  PageDown: [0, 0, -1],
  PageUp: [0, 0, 1],
};
const FINE_STEP = 0.2;
/** For a figure that is exported while it has no size on the page. */
const UNSEEN_SIZE = [640, 480] as const;

/** The picture, and over it an unseen element for each handle, which takes focus and touches. */
export class Stage {
  readonly #canvas = make("canvas", { role: "img" });
  readonly #drawing = make("div", { class: "drawing", hidden: "" });
  readonly #handles = make("div", { class: "handles" });
  readonly #words = make("span", { role: "alert" });
  readonly #message = make(
    "div",
    { class: "message", part: "message", hidden: "" },
    this.#words,
    button({ class: "round", "aria-label": "Dismiss" }, icon("M6 6l12 12M18 6L6 18"), () =>
      this.say(""),
    ),
  );
  readonly element = make(
    "div",
    { class: "stage", part: "stage" },
    this.#canvas,
    this.#drawing,
    this.#handles,
    this.#message,
  );
  readonly #commands: Commands;
  size: readonly [number, number] = UNSEEN_SIZE;

  constructor(commands: Commands) {
    this.#commands = commands;
    const layer = this.#handles;
    const letGo = (event: PointerEvent) => commands.use((figure) => figure.cancel(event.pointerId));
    layer.addEventListener("pointerdown", (event) => this.#press(event));
    layer.addEventListener("pointermove", (event) => this.#move(event));
    layer.addEventListener("pointerup", (event) => this.#release(event));
    layer.addEventListener("pointercancel", letGo);
    layer.addEventListener("lostpointercapture", (event) => event.target === layer && letGo(event));
    layer.addEventListener("pointerleave", () => commands.use((figure) => figure.leave()));
    layer.addEventListener("keydown", (event) => this.#key(event));
  }

  /** Says whether the stage takes up any room. */
  measure(): boolean {
    const { clientWidth, clientHeight } = this.element;
    const shown = clientWidth > 0 && clientHeight > 0;
    if (shown) this.size = [clientWidth, clientHeight];
    return shown;
  }

  /** The figure's own pixel under a point of the window, whatever scale the page has put on it. */
  pixel(clientX: number, clientY: number): [x: number, y: number] {
    const box = this.element.getBoundingClientRect();
    return [
      ((clientX - box.left) * this.size[0]) / box.width,
      ((clientY - box.top) * this.size[1]) / box.height,
    ];
  }

  describe(description: string): void {
    this.#canvas.setAttribute("aria-label", description);
  }

  say(message: string): void {
    this.#message.hidden = message === "";
    setText(this.#words, message);
  }

  draw(core: Core, figure: Figure, handles: Handle[]): void {
    const painted = paint(core, figure, this.#canvas, this.size);
    this.#drawing.hidden = painted;
    if (!painted) {
      const svg = new DOMParser().parseFromString(figure.svg(), "image/svg+xml");
      this.#drawing.replaceChildren(svg.documentElement);
    }
    this.#placeHandles(handles);
  }

  showGrip(figure: Figure): void {
    this.#handles.style.cursor = figure.held() ? "grabbing" : figure.lively() ? "grab" : "";
  }

  #placeHandles(handles: Handle[]): void {
    // Elements are kept by id, so that one with the focus or a finger on it is never replaced.
    const stale = new Map<string | undefined, HTMLElement>();
    for (const child of this.#handles.querySelectorAll("div"))
      stale.set(child.dataset.handle, child);
    for (const { id, label, shape, box } of handles) {
      const element =
        stale.get(id) ??
        this.#handles.appendChild(
          make("div", {
            "data-handle": id,
            role: "application",
            "aria-roledescription": "handle, moved by the arrow keys",
            tabindex: 0,
          }),
        );
      stale.delete(id);
      element.className = shape;
      element.setAttribute("aria-label", label);
      const [left, top, width, height] = box.map((length) => `${length}px`);
      Object.assign(element.style, { left, top, width, height });
    }
    for (const element of stale.values()) element.remove();
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0) return;
    const scrolls =
      event.pointerType === "touch" &&
      event.target === this.#handles &&
      getComputedStyle(this.element).touchAction !== "none";
    this.#commands.use((figure) => {
      if (scrolls && !figure.held()) return;
      const [x, y] = this.pixel(event.clientX, event.clientY);
      if (figure.press(event.pointerId, x, y, event.timeStamp / 1000) && event.isTrusted) {
        this.#handles.setPointerCapture(event.pointerId);
      }
    });
  }

  #move(event: PointerEvent): void {
    this.#commands.use((figure) => {
      if (!figure.held()) {
        if (event.buttons === 0) figure.hover(...this.pixel(event.clientX, event.clientY));
        return;
      }
      // The whole path matters to a trackball, and not only where it had got to by this frame.
      const path = event.getCoalescedEvents?.() ?? [];
      for (const step of path.length > 0 ? path : [event]) {
        const [x, y] = this.pixel(step.clientX, step.clientY);
        figure.move(event.pointerId, x, y, step.timeStamp / 1000);
      }
    });
  }

  #release(event: PointerEvent): void {
    this.#commands.use((figure) => {
      figure.release(event.pointerId, event.timeStamp / 1000);
      if (event.pointerType !== "touch") figure.hover(...this.pixel(event.clientX, event.clientY));
    });
  }

  #key(event: KeyboardEvent): void {
    const keys = KEYS[event.key];
    const handle = (event.target as HTMLElement).dataset.handle;
    if (!keys || !handle || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const size = event.shiftKey ? FINE_STEP : 1;
    this.#commands.use((figure) =>
      figure.nudge(handle, size * keys[0], size * keys[1], size * keys[2]),
    );
  }
}
