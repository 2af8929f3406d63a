// The script of an offline page, which holds one figure.

import type { HalfTurn } from "../element/half-turn.ts";
import { parseAddress } from "./address.ts";
import { serveParent } from "./messages.ts";

document.documentElement.classList.toggle("fit", parseAddress(location.hash).fit);
const figure = document.querySelector("half-turn") as HalfTurn;
serveParent(figure);

async function openEnclosedFiles(): Promise<void> {
  await figure.ready;
  const { state } = figure;
  for (const holder of document.querySelectorAll<HTMLElement>("[data-file]")) {
    const parts: Blob[] = [];
    for (const piece of holder.children) {
      const url = `data:application/octet-stream;base64,${piece.textContent}`;
      parts.push(await (await fetch(url)).blob());
    }
    holder.remove();
    const { file = "", choices = "{}" } = holder.dataset;
    await figure.open(new File(parts, file), JSON.parse(choices));
    figure.state = state; // opening a recording rewinds it
  }
}

openEnclosedFiles().catch(() => {}); // the figure shows the cause
