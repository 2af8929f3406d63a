import type { Commands } from "./commands.ts";
import type { Editor, Figure, Verdict } from "./core.ts";
import { button, make, setText } from "./dom.ts";

const SILENT: Verdict = { accepted: true, note: "", offer: "" };

/** One grid of cells. What the reader types stays until the figure is changed some other way. */
class Cells {
  readonly element: HTMLElement;
  readonly #legend = make("legend");
  readonly #heads: HTMLElement[];
  readonly #inputs: HTMLInputElement[];
  readonly #note = make("p", { class: "note", role: "status" });
  readonly #offer: HTMLElement;
  #verdict = SILENT;
  /** The figure's state just after the last edit here. */
  #typedAt: string | undefined;

  constructor({ name, columns, heads }: Editor, commands: Commands) {
    const typing = {
      type: "text",
      spellcheck: "false",
      autocapitalize: "off",
      autocomplete: "off",
    };
    this.#heads = heads.map(() => make("span"));
    this.#inputs = heads.map(() => make("input", typing));
    const labels = this.#inputs.map((input, i) => make("label", {}, this.#heads[i] ?? "", input));
    const grid = make("div", { class: "cells" }, ...labels);
    grid.style.gridTemplateColumns = `repeat(${columns}, 1fr)`;
    grid.addEventListener("input", () =>
      commands.use((figure) => {
        this.#judge(figure.edit(name, this.#inputs.map((input) => input.value).join("\n")));
        this.#typedAt = figure.state();
      }),
    );
    this.#offer = button({ hidden: "" }, "Use the nearest rotation", () => {
      this.#typedAt = undefined;
      this.#inputs[0]?.focus();
      commands.set(Object.fromEntries(new URLSearchParams(this.#verdict.offer)));
    });
    this.element = make("fieldset", { name }, this.#legend, grid, this.#note, this.#offer);
  }

  show({ label, heads, cells }: Editor, state: string): void {
    setText(this.#legend, label);
    for (const [i, head] of this.#heads.entries()) setText(head, heads[i] ?? "");
    if (state === this.#typedAt) return;
    this.#typedAt = undefined;
    this.#judge(SILENT);
    for (const [i, input] of this.#inputs.entries()) {
      if (input.value !== cells[i]) input.value = cells[i] ?? "";
    }
  }

  /** Lets the next `show` overwrite what was typed. */
  forget(): void {
    this.#typedAt = undefined;
  }

  #judge(verdict: Verdict): void {
    this.#verdict = verdict;
    setText(this.#note, verdict.note);
    this.#offer.hidden = verdict.offer === "";
    this.element.classList.toggle("refused", !verdict.accepted);
  }
}

/** A scene's editors, and the text that it offers for copying. */
export class Form {
  readonly element: HTMLElement;
  readonly #commands: Commands;
  readonly #grid = make("div", { class: "editors" });
  readonly #output = make("pre", { tabindex: 0 });
  readonly #copy = button({}, "Copy", () => this.#copyOutput());
  #editors: Cells[] | undefined;

  constructor(commands: Commands, outputControls: HTMLElement) {
    this.#commands = commands;
    outputControls.append(this.#copy);
    this.element = make("div", {}, this.#grid, outputControls, this.#output);
  }

  show(figure: Figure): void {
    const contents = figure.form();
    if (!contents) return;
    if (!this.#editors) {
      this.#editors = contents.editors.map((editor) => new Cells(editor, this.#commands));
      this.#grid.append(...this.#editors.map((cells) => cells.element));
    }
    const state = figure.state();
    for (const [i, editor] of contents.editors.entries()) this.#editors[i]?.show(editor, state);
    if (this.#output.textContent !== contents.output) this.#copy.textContent = "Copy";
    setText(this.#output, contents.output);
  }

  forgetTyping(): void {
    for (const cells of this.#editors ?? []) cells.forget();
  }

  async #copyOutput(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.#output.textContent ?? "");
      this.#copy.textContent = "Copied";
    } catch {
      // A sandbox or an insecure page has no clipboard.
      getSelection()?.selectAllChildren(this.#output);
      this.#copy.textContent = "Selected: now copy it";
    }
  }
}
