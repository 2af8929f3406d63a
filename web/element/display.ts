import type { Figure } from "./core.ts";
import { Frames } from "./frames.ts";
import { isPrinting, lookFor, ON_PAPER, reducedMotion } from "./look.ts";
import type { Model } from "./model.ts";
import { Pace } from "./pace.ts";
import { drawable, sharedSurface } from "./surface.ts";
import { watchSurroundings } from "./surroundings.ts";
import type { View } from "./view.ts";

const PRINT_RATIO = 2.5;

export interface Owner {
  /** With every change that has been asked for applied. */
  model(): Model | undefined;
  autoplays(): boolean;
  letGo(): void;
  /** A frame has been drawn, or would have been if the figure were on screen. */
  shown(): void;
}

/** Keeps an element's view drawn, as its figure and the page round it change. */
export class Display {
  theme = "auto";
  readonly #view: View;
  readonly #owner: Owner;
  readonly #pace = new Pace();
  readonly #frames: Frames;
  #watching: AbortController | undefined;

  constructor(view: View, owner: Owner) {
    this.#view = view;
    this.#owner = owner;
    this.#frames = new Frames((seconds, time) => this.#draw(seconds, time), owner.shown);
  }

  start(): void {
    const { stage } = this.#view;
    this.stop();
    sharedSurface();
    this.#watching = new AbortController();
    this.#frames.watch(stage.element, this.#watching.signal);
    const reactions = {
      redraw: () => {
        if (this.#owner.autoplays() && reducedMotion()) this.#owner.model()?.figure.pause();
        this.request();
      },
      checkSharpness: () => stage.isSharp() || this.request(),
      letGo: this.#owner.letGo,
      print: () => this.#print(),
    };
    watchSurroundings(stage.element, reactions, this.#watching.signal);
  }

  stop(): void {
    this.#watching?.abort();
  }

  request(): void {
    this.#frames.request();
  }

  color(figure: Figure, look = lookFor(this.theme, this.#view.probe)): void {
    this.#view.setLook(figure, look);
  }

  /** Gives a figure the page's size and preferences. Says whether it has any room there. */
  dress(figure: Figure): boolean {
    const shown = this.#view.stage.measure();
    figure.resize(...this.#view.stage.size);
    figure.setInertia(!reducedMotion());
    this.color(figure);
    return shown;
  }

  /** On screen or not, and in ink on paper whatever the theme. */
  #print(): void {
    const model = this.#owner.model();
    if (!model) return;
    this.dress(model.figure);
    this.color(model.figure, ON_PAPER);
    const [width, height] = this.#view.stage.size;
    this.#view.draw(model, drawable([PRINT_RATIO * width, PRINT_RATIO * height]));
  }

  #draw(seconds: number, time: number): boolean {
    const model = this.#owner.model();
    // The browser lays the page out for paper, which must not undo what was drawn for it.
    if (!model || isPrinting()) return false;
    const { figure } = model;
    const shown = this.dress(figure);
    figure.advance(seconds);
    const [held, moving] = [figure.held(), figure.moving()];
    if (held) this.#pace.watch(time);
    else if (figure.playing() || !moving) this.#pace.rest();
    const motion = { live: held || moving, quality: this.#pace.quality };
    if (shown) this.#view.draw(model, this.#view.stage.pixels(), motion);
    this.#owner.shown();
    return shown && moving;
  }
}
