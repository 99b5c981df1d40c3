/** Taking an address, and giving it up. */
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { readdirSync, unlinkSync, watch, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { serve, serveRaw } from "@weir/parsers/server";
import {
  ask,
  connect,
  GET,
  nextTurn,
  onlyOn,
  RUNTIME,
  SERVER,
  spawn,
  spawnScript,
  start,
  temporaryDirectory,
  test,
} from "./support.js";

const saying = (text) => () => new Response(text);
const ok = saying("ok");

/** Deno throws what it cannot bind, and elsewhere `finished` rejects. */
async function listening(options, handler = ok) {
  const { promise, resolve } = Promise.withResolvers();
  const server = serve({ ...options, onListen: resolve }, handler);
  await Promise.race([promise, server.finished]);
  return server;
}

const isInUse = (error) => error.name === "AddrInUse" || error.code === "EADDRINUSE";

test("a port may be text, as from the environment", async () => {
  await using first = start(ok, { port: "0" });
  await first.shutdown();
  await using second = start(ok, { port: String(first.addr.port) });
  assertEquals([second.addr.port, (await ask(second, GET)).text], [first.addr.port, "ok"]);
  for (const [port, Kind] of [["", TypeError], ["http", TypeError], ["65536", RangeError]]) {
    assertThrows(() => serveRaw({ hostname: "127.0.0.1", port }, ok), Kind, "options.port");
  }
});

test("an address that is in use is an error, and its owner serves on", async () => {
  await using directory = await temporaryDirectory();
  // Bun takes a Unix socket's path from whoever has it.
  for (const options of [{}, ...RUNTIME === "bun" ? [] : [{ path: `${directory.path}/s` }]]) {
    await using owner = start(ok, options);
    assert(isInUse(await assertRejects(() => listening(owner.addr))));
    assertEquals((await ask(owner, GET)).text, "ok");
  }
});

test("a hostname that has to be looked up is in addr by the time of onListen", async () => {
  await using server = await listening({ hostname: "localhost", port: 0 });
  assert(["127.0.0.1", "::1"].includes(server.addr.hostname));
  assertEquals((await ask(server, GET)).text, "ok");
});

test("a server that is stopped at once, or whose onListen throws, frees its port", async () => {
  const options = { hostname: "localhost", port: 0 };
  const stopped = serve(options, ok);
  await stopped.shutdown();
  await assertRejects(() => connect(stopped));
  let addr;
  const onListen = (given) => (addr = given, JSON.parse(""));
  await assertRejects(async () => await serve({ ...options, onListen }, ok).finished, SyntaxError);
  await assertRejects(() => connect({ addr }));
});

test("on a Unix socket, remoteAddr has the listener's path", async () => {
  await using directory = await temporaryDirectory();
  const path = `${directory.path}/s`;
  await using server = start((_, { remoteAddr }) => Response.json(remoteAddr), { path });
  assertEquals(JSON.parse((await ask(server, GET)).text), { transport: "unix", path });
});

async function assertSucceeded(successor, directory) {
  assertEquals((await ask(successor, GET)).text, "new");
  assertEquals(readdirSync(directory.path), [basename(successor.addr.path)]);
  await successor.shutdown();
  assertEquals(readdirSync(directory.path), []);
}

test("a successor may bind a Unix socket's path at any moment of a shutdown", async () => {
  await using directory = await temporaryDirectory();
  const path = `${directory.path}/s`;
  for (const turns of [0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144]) {
    const finished = serve({ path }, ok).shutdown();
    for (let turn = 0; turn < turns; turn++) await nextTurn();
    let successor;
    while (!successor) {
      successor = await listening({ path }, saying("new")).catch((
        e,
      ) => (assert(isInUse(e)), nextTurn()));
    }
    await finished;
    await assertSucceeded(successor, directory);
  }
});

test("a successor that has already taken the path keeps it, however we stop", async () => {
  await using directory = await temporaryDirectory();
  const stops = [(server) => server.shutdown(), (_, aborter) => aborter.abort()];
  // The longer path leaves no room for a temporary name.
  const paths = [`${directory.path}/s`, `${directory.path}/`.padEnd(100, "s")];
  for (const [path, stop] of paths.flatMap((path) => stops.map((stop) => [path, stop]))) {
    const aborter = new AbortController(), old = serve({ path, signal: aborter.signal }, ok);
    unlinkSync(path);
    await using successor = await listening({ path }, saying("new"));
    stop(old, aborter);
    await old.finished;
    await assertSucceeded(successor, directory);
  }
});

test("a successor's file is not touched as we close", onlyOn("node"), async () => {
  await using directory = await temporaryDirectory();
  const path = `${directory.path}/s`, changed = [];
  const old = serve({ path }, ok);
  unlinkSync(path);
  await using _successor = await listening({ path });
  const { promise, resolve } = Promise.withResolvers();
  const watcher = watch(
    directory.path,
    (_, name) => name === "end" ? resolve() : changed.push(name),
  );
  await old.shutdown();
  writeFileSync(`${directory.path}/end`, "");
  await promise;
  watcher.close();
  assertEquals(changed, []);
});

test("a process that ends without shutdown() removes its socket's file", async () => {
  await using directory = await temporaryDirectory();
  for (const ending of ["server.unref()", "setTimeout(() => { throw 'An expected crash'; })"]) {
    await using worker = await spawnScript(`
      import { serveRaw } from "${SERVER}";
      const server = serveRaw({ path: ${JSON.stringify(`${directory.path}/s`)} }, () => {});
      console.log("listening");
      ${ending}`);
    await worker.status;
    assertEquals([worker.firstLine, readdirSync(directory.path)], ["listening", []]);
  }
});

test("cluster workers share a port, and finish when disconnected", onlyOn("node"), async () => {
  await using directory = await temporaryDirectory();
  const file = `${directory.path}/cluster.mjs`;
  const script = `
    import cluster from "node:cluster";
    import { once } from "node:events";
    import { serve } from "${SERVER}";
    if (cluster.isPrimary) {
      const workers = [cluster.fork(), cluster.fork()];
      const ports = await Promise.all(workers.map((worker) => once(worker, "message")));
      console.log(JSON.stringify(ports.flatMap(([port]) => port)));
      await once(process.stdin.resume(), "end");
      cluster.disconnect();
    } else {
      const onListen = ({ port }) => process.send(port);
      await serve({ hostname: "127.0.0.1", port: 0, onListen }, () => new Response("ok")).finished;
      console.log("finished");
    }`;
  writeFileSync(file, script);
  await using primary = await spawn(Deno.execPath(), [file]);
  const [port, other] = JSON.parse(primary.firstLine);
  // It keeps its connection, which must not keep the worker.
  using client = await connect({ addr: { hostname: "127.0.0.1", port } }, GET);
  const { text } = await client.next();
  await primary.child.stdin.close();
  const lines = [await primary.line(), await primary.line()];
  assertEquals([other, text, lines], [port, "ok", ["finished", "finished"]]);
});
