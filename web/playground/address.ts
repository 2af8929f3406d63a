/** What the part of the address after "#" says. */
export interface Address {
  scene: string;
  /** The scene's parameters, as the element's state string. */
  state: string;
  embed: boolean;
  theme: string;
}

const DEFAULTS = { scene: "trackball", theme: "auto" };

export function parseAddress(hash: string): Address {
  const text = hash.replace(/^#/, "");
  const keys = new URLSearchParams(text);
  const isParameter = (entry: string) => entry && !/^(scene|embed|theme)(=|$)/.test(entry);
  return {
    scene: keys.get("scene") ?? DEFAULTS.scene,
    state: text.split("&").filter(isParameter).join("&"),
    embed: keys.has("embed"),
    theme: keys.get("theme") ?? DEFAULTS.theme,
  };
}

export function formatAddress({ scene, state, embed, theme }: Address): string {
  const entries = [
    `scene=${encodeURIComponent(scene)}`,
    state,
    theme === DEFAULTS.theme ? "" : `theme=${encodeURIComponent(theme)}`,
    embed ? "embed" : "",
  ];
  return `#${entries.filter(Boolean).join("&")}`;
}
