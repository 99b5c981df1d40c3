import { assertEquals } from "@std/assert";
import {
  ask,
  connect,
  GET,
  request,
  spawnExample,
  temporaryDirectory,
  test,
} from "../server/support.js";
import { needs } from "../support/needs.js";
import { startNginx } from "../support/nginx.js";

async function startWorker(path, ...flags) {
  const worker = await spawnExample("worker", ["-A"], [path, ...flags]);
  return { ...worker, addr: { transport: "unix", path } };
}

for (
  const [reason, flags, cause] of [
    ["SIGTERM", [], ({ child }) => child.kill("SIGTERM")],
    ["parent gone", ["--parent-pipe"], ({ child }) => child.stdin.close()],
    ["request count", ["--requests", "2"], (worker) => ask(worker, GET)],
    ["memory", ["--megabytes", "1"], () => {}],
  ]
) {
  test(`the worker finishes its request and exits: ${reason}`, async () => {
    await using directory = await temporaryDirectory();
    await using worker = await startWorker(`${directory.path}/w.sock`, ...flags);
    const head = request("PUT /", "Content-Length: 2", "Expect: 100-continue");
    using client = await connect(worker, head);
    assertEquals((await client.next()).status, 100);
    await cause(worker);
    assertEquals(await worker.line(), `retiring: ${reason}`);
    await client.send("ab");
    assertEquals(JSON.parse((await client.next()).text), { pid: worker.child.pid, length: 2 });
    client.conn.close();
    assertEquals([(await worker.status).code, [...Deno.readDirSync(directory.path)]], [0, []]);
  });
}

test("two workers behind nginx are restarted in turn under load", needs("nginx"), async () => {
  await using directory = await temporaryDirectory();
  const paths = ["a", "b"].map((name) => `${directory.path}/${name}.sock`);
  const workers = [];
  await using _ = {
    [Symbol.asyncDispose]: () => Promise.all(workers.map((w) => w[Symbol.asyncDispose]())),
  };
  for (const path of paths) workers.push(await startWorker(path));
  const servers = paths.map((path) => `server unix:${path} max_fails=0;`).join(" ");
  await using nginx = await startNginx({
    upstreams: `upstream old { ${servers} } upstream new { ${servers} keepalive 8; }`,
    locations: `
      location /1.0 { proxy_pass http://old; proxy_http_version 1.0; }
      location /1.1 { proxy_pass http://new; proxy_http_version 1.1; proxy_set_header Connection ""; }`,
  });

  // nginx does not send a POST twice, so its retries cannot hide one that a worker drops.
  const pids = new Set(), failures = [];
  let isOver = false, answered = Promise.withResolvers();
  const load = Array.from({ length: 8 }, async (_, i) => {
    while (!isOver) {
      const url = `http://127.0.0.1:${nginx.port}/1.${i % 2}`;
      const response = await fetch(url, { method: "POST", body: "abc" });
      if (response.ok) pids.add((await response.json()).pid);
      else failures.push(await response.text());
      answered.resolve();
      answered = Promise.withResolvers();
    }
  });
  const hasServed = async ({ child }) => {
    while (!pids.has(child.pid) && failures.length === 0) {
      await Promise.race([answered.promise, ...load]);
    }
  };
  try {
    for (const index of [0, 1, 0, 1]) {
      await Promise.all(workers.map(hasServed));
      workers[index].child.kill("SIGTERM");
      assertEquals((await workers[index].status).code, 0);
      await workers[index][Symbol.asyncDispose]();
      workers[index] = await startWorker(paths[index]);
    }
    await Promise.all(workers.map(hasServed));
  } finally {
    isOver = true;
    await Promise.all(load);
  }
  const surprises = nginx.log().split("\n").filter((line) => !line.includes("No such file"));
  assertEquals([failures, pids.size], [[], 6], surprises.join("\n"));
});
