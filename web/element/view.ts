import lessons from "lessons:all";
import type { Commands } from "./commands.ts";
import { Controls } from "./controls.ts";
import type { Core, Figure, Scene } from "./core.ts";
import { button, make } from "./dom.ts";
import { Form } from "./form.ts";
import { LessonCard } from "./lesson.ts";
import { Readouts } from "./readouts.ts";
import { Stage } from "./stage.ts";
import controlStyles from "./styles/controls.css";
import formStyles from "./styles/form.css";
import layoutStyles from "./styles/layout.css";
import lessonStyles from "./styles/lesson.css";

export type ControlLevel = "full" | "minimal" | "none";

let sheet: CSSStyleSheet | undefined;

/** Everything inside the element's shadow root. */
export class View {
  readonly stage: Stage;
  readonly #commands: Commands;
  readonly #layout = make("div", { class: "layout" });
  #controls: Controls | undefined;
  #readouts: Readouts | undefined;
  #form: Form | undefined;
  #lesson: LessonCard | undefined;

  constructor(root: ShadowRoot, commands: Commands) {
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(layoutStyles + controlStyles + formStyles + lessonStyles);
    }
    root.adoptedStyleSheets = [sheet];
    this.#commands = commands;
    this.stage = new Stage(commands);
    this.#layout.append(this.stage.element);
    root.append(make("div", { class: "frame" }, this.#layout));
  }

  setColors(palette: Record<string, string>, dark: boolean): void {
    const { style } = this.#layout;
    for (const [ink, color] of Object.entries(palette)) style.setProperty(`--${ink}`, color);
    style.colorScheme = dark ? "dark" : "light";
  }

  build(scene: Scene, level: ControlLevel, withLesson: boolean): void {
    const full = level === "full";
    const lesson = full && withLesson ? lessons[scene.id] : undefined;
    this.#controls = level === "none" ? undefined : new Controls(scene, this.#commands, !full);
    this.#readouts = full && !scene.hasForm ? new Readouts() : undefined;
    this.#form =
      scene.hasForm && this.#controls ? new Form(this.#commands, this.#controls.output) : undefined;
    this.#layout.classList.toggle("with-form", scene.hasForm);
    this.#lesson = lesson && new LessonCard(lesson, this.#commands);
    this.stage.describe(`${scene.title}. ${scene.summary}`);
    this.#layout.dataset.controls = level;
    while (this.stage.element.nextSibling) this.stage.element.nextSibling.remove();
    if (!this.#controls) return;

    const explore = make("div", { class: "explore" }, this.#controls.settings);
    const numbers = this.#form ?? this.#readouts;
    if (numbers) explore.append(numbers.element);
    if (full) explore.append(this.#controls.folded);
    const panel = make("div", { class: "panel" }, explore);
    if (this.#lesson) panel.prepend(tabsFor(panel), this.#lesson.element);
    this.#layout.append(this.#controls.bar, panel);
  }

  /** Drops half-typed text, which a reset should clear even if the state is as it was. */
  forgetTyping(): void {
    this.#form?.forgetTyping();
  }

  /** For a browser that cannot run the figure: the page's own stand-in, and the reason. */
  fallBack(message: string): void {
    this.#layout.replaceChildren(make("slot"), make("p", { role: "alert" }, message));
  }

  draw(core: Core, figure: Figure): void {
    const frame = figure.frame();
    this.stage.draw(core, figure, frame.handles);
    this.#controls?.show(frame);
    this.#readouts?.show(figure.readouts());
    this.#form?.show(figure);
    this.#lesson?.show(frame.solved);
  }
}

/** A narrow panel has room for the controls or the lesson. A wide one shows both, and no tabs. */
function tabsFor(panel: HTMLElement): HTMLElement {
  const choose = (name: string) => {
    panel.dataset.tab = name;
    for (const tab of tabs) tab.setAttribute("aria-pressed", String(tab.textContent === name));
  };
  const tabs = ["Controls", "Lesson"].map((name) => button({}, name, () => choose(name)));
  choose("Controls");
  return make("div", { class: "tabs" }, ...tabs);
}
