import { HalfTurn } from "./half-turn.ts";

export type { HalfTurn };

declare global {
  interface HTMLElementTagNameMap {
    "half-turn": HalfTurn;
  }
}

// A course page may well include the script once for each figure.
if (!customElements.get("half-turn")) customElements.define("half-turn", HalfTurn);
