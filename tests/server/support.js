/** What the server's tests share: strict sanitizers, servers on loopback, and a client by hand. */
import { assertEquals } from "@std/assert";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { readResponses } from "../../src/http/mod.ts";
import { serve, serveRaw } from "@weir/parsers/server";
import { bytesOf, textOf } from "../support/cuts.js";
import { systemTest } from "../support/needs.js";

/** On Node and Bun, tests/package/installs/server.js runs these tests with a stand-in for `Deno`. */
export const RUNTIME = "Deno" in globalThis ? "deno" : "Bun" in globalThis ? "bun" : "node";

/** Test options. */
export const onlyOn = (...runtimes) => ({ ignore: !runtimes.includes(RUNTIME) });

/** Test options, for what needs a socket of which one side has ended. Bun 1.3 closes it. */
export const needsHalfOpen = { ignore: globalThis.Bun?.version.startsWith("1.3.") ?? false };

/** Test options, for the package `ws` on a tunnel. Bun 1.3 puts its own in its place, which cannot. */
export const needsWs = needsHalfOpen;

/** For a script to import. */
export const SERVER = import.meta.resolve("@weir/parsers/server");

/** `Deno.test`, failing on any socket, file or timer that is left behind. */
export function test(name, ...rest) {
  const fn = rest.pop();
  systemTest({ name, sanitizeOps: true, sanitizeResources: true, ...rest[0], fn });
}

export const start = (handler, options) => launch(serve, handler, options);
export const startRaw = (handler, options) => launch(serveRaw, handler, options);

/** Adds `url`, and `errors` that reached `onError`. A test must take out those that it expects. */
function launch(serve, handler, options = {}) {
  const errors = [];
  const aborter = new AbortController();
  const server = serve({
    ...(options.path || options.listener ? {} : { hostname: "127.0.0.1", port: 0 }),
    signal: aborter.signal,
    onError: (error) => void errors.push(error),
    ...options,
  }, handler);
  return {
    ...server,
    errors,
    url: `http://127.0.0.1:${server.addr.port}`,
    async [Symbol.asyncDispose]() {
      aborter.abort();
      await server.finished;
      assertEquals(errors, []);
    },
  };
}

export function request(line, ...fields) {
  return [`${line} HTTP/1.1`, "Host: h", ...fields, "", ""].join("\r\n");
}

export const GET = request("GET /");

/** Connects, and sends `first` if it is given. */
export async function connect({ addr }, first) {
  const conn = await Deno.connect(addr);
  const responses = readResponses(chunksOf(conn));
  const client = {
    conn,
    responses,
    async send(data) {
      const bytes = typeof data === "string" ? bytesOf(data) : data;
      for (let at = 0; at < bytes.length;) at += await conn.write(bytes.subarray(at));
    },
    /** The next response with its body as `text`, or `null` if the server has closed. */
    async next() {
      const { value } = await responses.next();
      return value ? { ...value, text: await new Response(value.body).text() } : null;
    },
    /** All that is still to come, unparsed. */
    rest: () => new Response(responses.unread()).text(),
    [Symbol.dispose]: () => conn[Symbol.dispose](),
  };
  if (first !== undefined) await client.send(first);
  return client;
}

async function* chunksOf(conn) {
  const buffer = new Uint8Array(16_384);
  for (let count; (count = await conn.read(buffer)) !== null;) yield buffer.subarray(0, count);
}

/** The first response to `text`, on a connection of its own. */
export async function ask(server, text) {
  using client = await connect(server, text);
  return await client.next();
}

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export const nextTurn = () => setImmediate();

/** Settles once the servers of this process have had their turn at all that was sent to them. */
export async function roundTrip() {
  await using server = startRaw(() => ({ status: 204 }));
  await ask(server, GET);
}

export function assertIsGone(error) {
  assertEquals(error.name, "Interrupted");
  if (RUNTIME === "deno") assertEquals(error.constructor, Deno.errors.Interrupted);
}

export const aborted = (signal) =>
  new Promise((resolve) => signal.aborted ? resolve() : signal.addEventListener("abort", resolve));

export async function temporaryDirectory() {
  const path = await Deno.makeTempDir({ prefix: "weir-test-" });
  return { path, [Symbol.asyncDispose]: () => Deno.remove(path, { recursive: true }) };
}

const PRELOADS =
  RUNTIME === "deno" && Deno.permissions.querySync({ name: "env" }).state === "granted" &&
    Deno.env.get("WEIR_REQUEST") === "portable"
    ? [`--preload=${import.meta.resolve("./with_portable_request.js")}`]
    : [];

/** The program and arguments that run the text of a module. `heap` is in megabytes. */
export function scriptCommand(script, { heap, flags = [] } = {}) {
  const forV8 = heap ? [...flags, `--max-old-space-size=${heap}`] : flags;
  const args = {
    deno: ["eval", "--unstable-net", ...PRELOADS, ...forV8.map((flag) => `--v8-flags=${flag}`)],
    node: [...forV8, "--input-type=module", "--eval"],
    bun: ["--eval"],
  };
  return [Deno.execPath(), ...args[RUNTIME], script];
}

export function spawnScript(script, options) {
  const [program, ...args] = scriptCommand(script, options);
  return spawn(program, args);
}

/** Starts one of docs/examples. `permissions` are for Deno. */
export function spawnExample(name, permissions, args) {
  const command = RUNTIME === "deno"
    ? ["run", ...permissions, import.meta.resolve(`../../docs/examples/${name}.ts`)]
    : [fileURLToPath(new URL(`examples/${name}.js`, import.meta.url))];
  return spawn(Deno.execPath(), [...command, ...args]);
}

/** Starts a program and waits for its `firstLine`. `line()` gives each later one. */
export async function spawn(program, args) {
  const child = new Deno.Command(program, { args, stdin: "piped", stdout: "piped" }).spawn();
  const lines = linesOf(child.stdout);
  const line = async () => (await lines.next()).value;
  let hasExited = false;
  const status = child.status.finally(() => hasExited = true);
  return {
    child,
    status,
    line,
    firstLine: await line(),
    async [Symbol.asyncDispose]() {
      if (!hasExited) child.kill("SIGKILL");
      await status;
      await child.stdin.close().catch(() => {});
      while (await line() !== undefined);
    },
  };
}

async function* linesOf(stream) {
  let text = "";
  for await (const piece of stream) {
    const lines = (text + textOf(piece)).split("\n");
    text = lines.pop();
    yield* lines;
  }
}
