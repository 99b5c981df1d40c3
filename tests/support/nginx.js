/** Runs nginx on loopback for the length of a test. */
import { once } from "node:events";
import { createServer } from "node:net";
import { which } from "./needs.js";

/**
 * `locations` goes into the server block and `upstreams` into the http block, as nginx config text.
 * Gives `port` on 127.0.0.1 and `log()`, the error log so far. Stop it with `await using`.
 */
export async function startNginx({ locations, upstreams = "" }) {
  const prefix = await Deno.makeTempDir({ prefix: "weir-nginx-" });
  const port = await freePort();
  await Deno.writeTextFile(`${prefix}/nginx.conf`, config(port, locations, upstreams));
  const child = new Deno.Command(which("nginx") ?? "nginx", {
    args: ["-p", prefix, "-c", "nginx.conf", "-e", "error.log"],
    stdin: "null",
    stdout: "null",
    stderr: "piped",
  }).spawn();
  let hasExited = false;
  const started = Promise.withResolvers();
  const watched = watchNotices(child.stderr, () => started.resolve(true));
  const exited = Promise.all([child.status.then(() => hasExited = true), watched]);
  const nginx = {
    port,
    log: () => Deno.readTextFileSync(`${prefix}/error.log`),
    async [Symbol.asyncDispose]() {
      if (!hasExited) child.kill("SIGTERM");
      await exited;
      await Deno.remove(prefix, { recursive: true });
    },
  };

  if (await Promise.race([started.promise, exited]) === true) return nginx;
  await using failed = nginx;
  throw new Error(`nginx did not start:\n${failed.log()}`);
}

/** Reads to the end, so that nginx never blocks on a full pipe. */
async function watchNotices(stream, onStart) {
  let text = "";
  for await (const piece of stream) {
    text = text.slice(-100) + new TextDecoder().decode(piece);
    if (text.includes("start worker process")) onStart();
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function config(port, locations, upstreams) {
  const tempPaths = ["client_body", "proxy", "fastcgi", "scgi", "uwsgi"]
    .map((kind) => `${kind}_temp_path ${kind};`).join("\n");
  // Under root, workers would otherwise run as nobody, who cannot reach the test's sockets.
  return `
    ${Deno.uid() === 0 ? "user root;" : ""}
    daemon off;
    worker_processes 1;
    pid nginx.pid;
    error_log error.log;
    error_log stderr notice;
    events { worker_connections 512; }
    http {
      access_log off;
      client_max_body_size 0;
      ${tempPaths}
      ${upstreams}
      server {
        listen 127.0.0.1:${port};
        ${locations}
      }
    }
  `;
}
