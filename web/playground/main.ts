// The page round the figure. It uses the element only as any other page could.

import type { Scene } from "../element/core.ts";
import { make } from "../element/dom.ts";
import type { HalfTurn } from "../element/half-turn.ts";
import { formatAddress, parseAddress } from "./address.ts";
import { card } from "./gallery.ts";
import { Recorder } from "./history.ts";
import { serveParent } from "./messages.ts";
import { ShareDialog } from "./share/dialog.ts";

const find = <Found extends Element>(selector: string) => document.querySelector(selector) as Found;
const figure = find<HalfTurn>("main half-turn");
const gallery = find<HTMLDialogElement>("#gallery");
const share = new ShareDialog(find("#share"), figure);
const themeButton = find<HTMLButtonElement>("#theme");
const systemDark = matchMedia("(prefers-color-scheme: dark)");

let address = parseAddress(location.hash);
let scenes: Scene[] = [];
let following = false;
const recorder = new Recorder(() => address);

const linkTo = (scene: Scene) => formatAddress({ ...address, scene: scene.id, state: "" });
const isDark = () => address.theme === "dark" || (address.theme !== "light" && systemDark.matches);

function showPage(): void {
  const { classList } = document.documentElement;
  classList.toggle("dark", isDark());
  classList.toggle("embed", address.embed);
  classList.toggle("fit", address.embed && address.fit);
  classList.toggle("framed", address.embed || parent !== window);
  themeButton.setAttribute("aria-pressed", String(isDark()));
  for (const [i, link] of [...find("nav").children].entries()) {
    const scene = scenes[i] as Scene;
    const current = scene.id === address.scene;
    link.setAttribute("href", linkTo(scene));
    link.setAttribute("aria-current", current ? "page" : "false");
    if (!current) continue;
    document.title = `${scene.title} · Halfturn`;
    // Not scrollIntoView, which would also scroll a page that frames this one.
    const { left, width } = link.getBoundingClientRect();
    find("nav").scrollLeft += left + width / 2 - innerWidth / 2;
  }
}

function followAddress(): void {
  recorder.forget();
  address = parseAddress(location.hash);
  following = true;
  figure.setAttribute("theme", address.theme);
  figure.setAttribute("controls", address.controls);
  figure.toggleAttribute("lesson", !address.embed || address.lesson);
  figure.toggleAttribute("autoplay", address.autoplay);
  figure.scene = address.scene;
  figure.state = address.state;
  following = false;
  showPage();
}

figure.addEventListener("change", (event) => {
  if (following) return;
  address = { ...address, ...(event as CustomEvent<{ scene: string; state: string }>).detail };
  recorder.changed();
});
addEventListener("hashchange", followAddress);
systemDark.addEventListener("change", showPage);

// Before a link leaves this state, put it in the history for Back to return to.
addEventListener("click", (event) => {
  const target = event.target as Element;
  // Not a form with method="dialog", which a sandbox would block.
  target.closest(".heading button")?.closest("dialog")?.close();
  if (!target.closest("a")) return;
  recorder.flush();
  gallery.close();
});

themeButton.addEventListener("click", () => {
  const dark = !isDark();
  address.theme = dark === systemDark.matches ? "auto" : dark ? "dark" : "light";
  figure.setAttribute("theme", address.theme);
  recorder.changed();
  showPage();
});

find("#open-gallery").addEventListener("click", () => {
  const theme = isDark() ? "dark" : "light";
  find("dialog ul").replaceChildren(...scenes.map((scene) => card(scene, linkTo(scene), theme)));
  gallery.showModal();
});
gallery.addEventListener("close", () => find("dialog ul").replaceChildren());

find("#open-share").addEventListener("click", () => {
  const scene = scenes.find(({ id }) => id === address.scene);
  if (scene) share.open(scene, { ...address, state: figure.state });
});

followAddress();
serveParent(figure);
(figure.constructor as typeof HalfTurn).scenes.then((found) => {
  scenes = found;
  find("nav").append(...scenes.map((scene) => make("a", {}, scene.title)));
  showPage();
});
