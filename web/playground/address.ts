/** What the part of the address after "#" says. */
export interface Address {
  scene: string;
  /** The scene's parameters, as the element's state string. */
  state: string;
  theme: string;
  controls: string;
  /** Only the figure and its controls. */
  embed: boolean;
  /** With `embed`: the lesson too. */
  lesson: boolean;
  /** With `embed`: as tall as the figure would like, and not as the window. */
  fit: boolean;
  autoplay: boolean;
}

const DEFAULTS = { scene: "trackball", theme: "auto", controls: "full" };
const FLAGS = ["embed", "lesson", "fit", "autoplay"] as const;

export function parseAddress(hash: string): Address {
  const text = hash.replace(/^#/, "");
  const keys = new URLSearchParams(text);
  const own: string[] = [...Object.keys(DEFAULTS), ...FLAGS];
  const isParameter = (entry: string) => entry && !own.includes(entry.split("=")[0] ?? "");
  return {
    scene: keys.get("scene") ?? DEFAULTS.scene,
    state: text.split("&").filter(isParameter).join("&"),
    theme: keys.get("theme") ?? DEFAULTS.theme,
    controls: keys.get("controls") ?? DEFAULTS.controls,
    embed: keys.has("embed"),
    lesson: keys.has("lesson"),
    fit: keys.has("fit"),
    autoplay: keys.has("autoplay"),
  };
}

export function formatAddress(address: Address): string {
  const choice = (key: "theme" | "controls") =>
    address[key] === DEFAULTS[key] ? "" : `${key}=${encodeURIComponent(address[key])}`;
  const entries = [
    `scene=${encodeURIComponent(address.scene)}`,
    address.state,
    choice("theme"),
    choice("controls"),
    ...FLAGS.filter((flag) => address[flag]),
  ];
  return `#${entries.filter(Boolean).join("&")}`;
}
