// Serves the playground on loopback. Usage: serve [port]

import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

const HOST = "127.0.0.1";
const asked = process.argv[2];
const port = Number(asked ?? 8173);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`The port must be a whole number from 0 to 65535, not "${asked}".`);
  process.exit(1);
}

// Only the page and what it loads: the rest of the checkout is not for the browser.
const PUBLIC = /^\/(index\.html|(dist|docs\/example)\/[\w.-]*)?(\?|$)/;
const files = sirv(".", { dev: true });
const server = createServer((request, response) => {
  if (PUBLIC.test(request.url ?? "")) files(request, response);
  else response.writeHead(404).end("Not found");
});

server.on("listening", () => {
  const address = server.address() as AddressInfo;
  console.log(`\nHalfturn is at http://${HOST}:${address.port}/ (Ctrl+C stops it)`);
});
server.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EADDRINUSE" && asked === undefined) {
    server.listen(0, HOST);
  } else {
    console.error(`Cannot serve on port ${port}: ${error.message}`);
    process.exit(1);
  }
});
server.listen(port, HOST);
