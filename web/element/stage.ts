import type { Commands } from "./commands.ts";
import type { Core, Figure, Handle } from "./core.ts";
import { button, icon, make, setText } from "./dom.ts";
import { drawable, type Painting, paint, type Size } from "./surface.ts";

const KEYS: Record<string, [x: number, y: number, z: number]> = {
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowDown: [0, -1, 0],
  ArrowUp: [0, 1, 0],
  PageDown: [0, 0, -1],
  PageUp: [0, 0, 1],
};
export type Motion = Omit<Painting, "size">;

const FINE_STEP = 0.2;
const MOST_PINCH = 3;
/** For a figure that is exported while it has no size on the page. */
const UNSEEN_SIZE = [640, 480] as const;

/** The picture, and over it an unseen element for each handle, which takes focus and touches. */
export class Stage {
  /** It takes the focus only until the first frame, so that Tab finds a figure that is off screen. */
  readonly #canvas = make("canvas", { role: "img", tabindex: 0 });
  readonly #drawing = make("div", { class: "drawing", hidden: "", "aria-hidden": "true" });
  readonly #handles = make("div", { class: "handles" }, make("i"), make("i"));
  readonly #words = make("span", { role: "alert" });
  readonly #message = make(
    "div",
    { class: "message", part: "message", hidden: "" },
    this.#words,
    button({ class: "round", "aria-label": "Dismiss" }, icon("M6 6l12 12M18 6L6 18"), () =>
      this.say(""),
    ),
  );
  readonly #doing = make("span");
  readonly #progress = make("progress");
  readonly #busy = make(
    "div",
    { class: "message busy", hidden: "" },
    make("label", {}, this.#doing, this.#progress),
    button({}, "Cancel", () => this.#commands.cancelReading()),
  );
  readonly element = make(
    "div",
    { class: "stage", part: "stage" },
    this.#canvas,
    this.#drawing,
    this.#handles,
    this.#message,
    this.#busy,
  );
  readonly #commands: Commands;
  #sincePlaced = 0;
  size: Size = UNSEEN_SIZE;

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
    // A long press would open a menu, or select the page, in the middle of a drag.
    for (const type of ["contextmenu", "selectstart", "dragstart"]) {
      layer.addEventListener(type, (event) => layer.matches(".held") && event.preventDefault());
    }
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

  /** The device's pixels that the stage covers, after the page's transforms and a pinch. */
  pixels(): Size {
    const { left, right, top, bottom } = this.element.getBoundingClientRect();
    const ratio = devicePixelRatio * Math.min(visualViewport?.scale ?? 1, MOST_PINCH);
    // The browser snaps each edge to a pixel, so the sides must be rounded the same way.
    const side = (from: number, to: number) => Math.round(to * ratio) - Math.round(from * ratio);
    return drawable([side(left, right), side(top, bottom)]);
  }

  isSharp(): boolean {
    const [width, height] = this.pixels();
    return Math.abs(width - this.#canvas.width) + Math.abs(height - this.#canvas.height) <= 2;
  }

  /** After a change of scene, the next frame must place the new handles. */
  forgetHandles(): void {
    this.#sincePlaced = -1;
  }

  describe(description: string): void {
    this.#canvas.setAttribute("aria-label", description);
  }

  say(message: string): void {
    this.#message.hidden = message === "";
    setText(this.#words, message);
  }

  showProgress(busy: { words: string; done: number } | undefined): void {
    this.#busy.hidden = !busy;
    setText(this.#doing, busy?.words ?? "");
    this.#progress.value = busy?.done ?? 0;
  }

  draw(core: Core, figure: Figure, pixels: Size, motion: Motion): void {
    const painted = paint(core, figure, this.#canvas, pixels, { size: this.size, ...motion });
    this.#drawing.toggleAttribute("hidden", painted);
    if (painted) {
      this.#drawing.replaceChildren();
    } else {
      const svg = new DOMParser().parseFromString(figure.svg(), "image/svg+xml");
      this.#drawing.replaceChildren(svg.documentElement);
    }
    // A figure that plays by itself would move these sixty times a second for nobody. A knob is
    // 44 pixels across, so a few frames' lag does not lose a touch.
    this.#sincePlaced = motion.live && !figure.held() ? (this.#sincePlaced + 1) % 6 : 0;
    if (this.#sincePlaced === 0) this.#placeHandles(figure.handles());
    if (this.#canvas.matches(":focus")) this.#handles.querySelector("div")?.focus();
    this.#canvas.removeAttribute("tabindex");
  }

  showGrip(figure: Figure): void {
    this.#handles.classList.toggle("held", figure.held());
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
      if (element.className !== shape) element.className = shape;
      if (element.getAttribute("aria-label") !== label) element.setAttribute("aria-label", label);
      // A transform moves it with no layout.
      const [left, top, width, height] = box.map((length) => `${length}px`);
      Object.assign(element.style, { translate: `${left} ${top}`, width, height });
    }
    for (const element of stale.values()) element.remove();
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0) return;
    const scrolls =
      event.pointerType === "touch" &&
      !(event.target as HTMLElement).dataset.handle &&
      getComputedStyle(this.element).touchAction !== "none";
    this.#commands.use((figure) => {
      if (event.isPrimary) figure.letGo(); // no other finger is down, whatever we last heard
      if (scrolls && !figure.held()) return;
      const [x, y] = this.pixel(event.clientX, event.clientY);
      if (figure.press(event.pointerId, x, y, event.timeStamp / 1000) && event.isTrusted) {
        this.#handles.setPointerCapture(event.pointerId);
      }
    });
  }

  #move(event: PointerEvent): void {
    this.#commands.use((figure) => {
      // A release that happened out of hearing, as under a system menu.
      if (event.buttons === 0 && event.pointerType === "mouse") figure.cancel(event.pointerId);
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
    const size = event.shiftKey ? FINE_STEP : 1;
    this.#commands.use((figure) =>
      figure.nudge(handle, size * keys[0], size * keys[1], size * keys[2]),
    );
  }
}
