import { HalfTurn } from "./half-turn.ts";

// A course page may well include the script once for each figure.
if (!customElements.get("half-turn")) customElements.define("half-turn", HalfTurn);
