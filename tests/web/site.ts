import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { root } from "./support.ts";

// Like Moodle, this knows no type for .wasm or .mjs.
const TYPES = { html: "text/html", js: "text/javascript", css: "text/css" };

/** Serves `pages` by path, and the checkout behind them, on a loopback port of its own. */
export async function startSite(pages = {}, headers = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    if (pathname === "/favicon.ico") return response.writeHead(204).end();
    requests.push(pathname);
    try {
      const body = pages[pathname] ?? readFileSync(new URL(`.${pathname}`, root));
      const type = TYPES[pathname.split(".").pop()] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": `${type}; charset=utf-8`, ...headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

export const html = (body) =>
  `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Course</title><body>${body}`;

export const SCRIPT = `<script src="/dist/halfturn.js"></script>`;
