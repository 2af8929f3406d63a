import { execFileSync } from "node:child_process";
import { html, SCRIPT } from "../web/site.ts";
import { short } from "./measure.ts";
import { visit } from "./pages.ts";

function show(where, counts, rows) {
  console.log(`The race ${where}, in ns a vector with set-up:\n| Runner | ${counts.join(" | ")} |`);
  for (const slerps of [false, true]) {
    for (const { name, times } of rows.filter((row) => row.slerps === slerps)) {
      console.log(`| ${slerps ? "Slerp: " : ""}${name} | ${times.map(short).join(" | ")} |`);
    }
  }
}

export async function race() {
  const { counts, rows } = await visit({ "/page.html": html(SCRIPT) }, (page) =>
    page.evaluate(() =>
      customElements
        .get("half-turn")
        .race({ counts: [1, 2, 3, 4, 8, 16, 100, 1e4, 1e6], trials: 7 }),
    ),
  );
  show("in wasm", counts, rows);
  const lines = execFileSync("build/bench/race", counts.map(String), { encoding: "utf8" })
    .trim()
    .split("\n");
  show(
    "natively",
    counts,
    lines.map((line) => {
      const [slerps, name, ...times] = line.split("\t");
      return { slerps: slerps === "1", name, times: times.map(Number) };
    }),
  );
}
