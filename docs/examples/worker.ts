/**
 * A worker behind nginx, on a Unix socket. It finishes its requests and exits on SIGTERM, when its
 * parent's pipe closes, or past a request count or a memory size. A process manager restarts it.
 *
 *     deno run -A worker.ts /run/app/1.sock --parent-pipe --requests 10000 --megabytes 512
 */
import { parseArgs } from "node:util";
import { serve } from "../../src/server/mod.ts";

const { positionals: [path], values } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    "parent-pipe": { type: "boolean" },
    requests: { type: "string", default: "Infinity" },
    megabytes: { type: "string", default: "Infinity" },
  },
});

async function app(request: Request): Promise<Response> {
  const { length } = await request.bytes();
  return Response.json({ pid: Deno.pid, length });
}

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

Deno.addSignalListener("SIGTERM", () => retire("SIGTERM"));

// The system closes the pipe however the parent dies, even by SIGKILL.
if (values["parent-pipe"]) {
  Deno.stdin.readable.pipeTo(new WritableStream()).finally(() => retire("parent gone"));
}

setInterval(() => {
  if (Deno.memoryUsage().rss > Number(values.megabytes) * 2 ** 20) retire("memory");
}, 500);

await server.finished;
Deno.exit();
