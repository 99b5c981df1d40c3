/**
 * A worker behind nginx, on a Unix socket. It finishes its requests and exits on SIGTERM, when its
 * parent's pipe closes, or past a request count or a memory size. A process manager restarts it.
 *
 *     deno run -A worker.ts /run/app/1.sock --parent-pipe --requests 10000 --megabytes 512
 *     node worker.ts /run/app/1.sock
 */
import process from "node:process";
import { parseArgs } from "node:util";
import { serve } from "@weir/parsers/server";

const { positionals: [path], values } = parseArgs({
  allowPositionals: true,
  options: {
    "parent-pipe": { type: "boolean" },
    requests: { type: "string", default: "Infinity" },
    megabytes: { type: "string", default: "Infinity" },
  },
});

async function app(request: Request): Promise<Response> {
  const { length } = await request.bytes();
  return Response.json({ pid: process.pid, length });
}

// Before we say that we are ready, or an early signal would end the process at once.
process.on("SIGTERM", () => retire("SIGTERM"));

let count = 0;
const server = serve({ path, onListen: () => console.log("ready") }, (request) => {
  if (++count >= Number(values.requests)) retire("request count");
  return app(request);
});

let isRetiring = false;
function retire(reason: string): void {
  if (!isRetiring) console.log(`retiring: ${reason}`);
  isRetiring = true;
  server.shutdown();
}

// The system closes the pipe however the parent dies, even by SIGKILL.
if (values["parent-pipe"]) process.stdin.on("end", () => retire("parent gone")).resume();

setInterval(() => {
  if (process.memoryUsage().rss > Number(values.megabytes) * 2 ** 20) retire("memory");
}, 500);

await server.finished;
process.exit();
