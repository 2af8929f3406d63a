// The script of an offline page, which holds one figure.

import type { HalfTurn } from "../element/half-turn.ts";
import { parseAddress } from "./address.ts";
import { serveParent } from "./messages.ts";

document.documentElement.classList.toggle("fit", parseAddress(location.hash).fit);
serveParent(document.querySelector("half-turn") as HalfTurn);
