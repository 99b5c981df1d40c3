/** Runs nginx on loopback for the length of a test. */
import { which } from "./needs.js";

/**
 * `locations` goes into the server block and `upstreams` into the http block, as nginx config text.
 * Gives `port` on 127.0.0.1 and `log()`, the error log so far. Stop it with `await using`.
 */
export async function startNginx({ locations, upstreams = "" }) {
  const prefix = await Deno.makeTempDir({ prefix: "weir-nginx-" });
  const port = freePort();
  await Deno.writeTextFile(`${prefix}/nginx.conf`, config(port, locations, upstreams));
  const child = new Deno.Command(which("nginx") ?? "nginx", {
    args: ["-p", prefix, "-c", "nginx.conf", "-e", "error.log"],
    stdin: "null",
    stdout: "null",
    stderr: "null",
  }).spawn();
  let hasExited = false;
  const exited = child.status.then(() => hasExited = true);
  const nginx = {
    port,
    log: () => Deno.readTextFileSync(`${prefix}/error.log`),
    async [Symbol.asyncDispose]() {
      if (!hasExited) child.kill("SIGTERM");
      await exited;
      await Deno.remove(prefix, { recursive: true });
    },
  };

  // nginx writes its pid file once it listens.
  for (let tries = 0; !await Deno.stat(`${prefix}/nginx.pid`).catch(() => false); tries++) {
    if (hasExited || tries === 2000) {
      await using failed = nginx;
      throw new Error(`nginx did not start:\n${failed.log()}`);
    }
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  return nginx;
}

function freePort() {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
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
