/**
 * What the server's tests use of Deno, and of newer JavaScript, for running them on Node and Bun.
 * esbuild puts these exports in place of the globals in the tests alone: the package sees none.
 */
import { spawn } from "node:child_process";
import { on, once } from "node:events";
import * as fs from "node:fs";
import * as net from "node:net";
import { tmpdir } from "node:os";
import process from "node:process";
import { buffer } from "node:stream/consumers";

const PATIENCE_MS = 60_000;

const tests = [];

function test(...args) {
  const [name, fn] = [args[0], args.at(-1)];
  tests.push(typeof name === "string" ? { name, ...args.length > 2 && args[1], fn } : name);
}

/** Runs the tests whose names have the first argument. The process must then end by itself. */
async function runTests() {
  const counts = { passed: 0, failed: 0, ignored: 0 };
  for (const { name, ignore, fn } of tests.filter((t) => t.name.includes(process.argv[2] ?? ""))) {
    let timer;
    const late = new Promise((_, reject) => timer = setTimeout(reject, PATIENCE_MS, "It hangs"));
    try {
      if (!ignore) await Promise.race([fn(), late]);
      counts[ignore ? "ignored" : "passed"]++;
    } catch (error) {
      counts.failed++;
      console.error(`FAILED: ${name}\n`, error.suppressed ?? "", error.error ?? error);
    }
    clearTimeout(timer);
  }
  console.log(JSON.stringify(counts));
  if (counts.failed > 0) process.exit(1);
  setTimeout(() => {
    console.error("FAILED: a socket, process or timer that was left open holds the process");
    process.exit(1);
  }, PATIENCE_MS).unref();
}

class Conn {
  #socket;
  #wake = () => {};

  constructor(socket) {
    this.#socket = socket;
    for (const event of ["readable", "end", "error", "close"]) socket.on(event, () => this.#wake());
  }

  async read(into) {
    const socket = this.#socket;
    for (;;) {
      const bytes = socket.read(Math.min(into.length, socket.readableLength));
      if (bytes !== null) return into.set(bytes), bytes.length;
      if (socket.readableEnded) return null;
      if (socket.destroyed) throw socket.errored ?? new Error("The connection is closed");
      await new Promise((resolve) => this.#wake = resolve);
    }
  }

  write(bytes) {
    return new Promise((resolve, reject) => {
      this.#socket.once("close", reject).write(bytes, (error) => {
        this.#socket.off("close", reject);
        return error ? reject(error) : resolve(bytes.length);
      });
    });
  }

  closeWrite() {
    return new Promise((resolve) => this.#socket.end(resolve));
  }

  /** As the system would, had Node not read ahead: unread bytes make it a reset. */
  close() {
    const socket = this.#socket;
    if (socket.readableLength > 0 && socket.remotePort) socket.resetAndDestroy();
    else socket.destroy();
  }

  [Symbol.dispose]() {
    this.close();
  }
}

async function connect({ hostname: host, port, path }) {
  const socket = net.connect({ host, port, path, allowHalfOpen: true, noDelay: true });
  await once(socket, "connect");
  return new Conn(socket);
}

class Command {
  constructor(program, options) {
    Object.assign(this, { program, ...options });
  }

  spawn() {
    const stdio = [this.stdin, this.stdout, this.stderr]
      .map((kind) => ({ piped: "pipe", null: "ignore" })[kind] ?? "inherit");
    const child = spawn(this.program, this.args, { stdio });
    // One that a hanging test leaves behind would keep our stderr open, and whoever reads it waiting.
    const kill = () => child.kill("SIGKILL");
    process.once("exit", kill);
    child.once("exit", () => process.off("exit", kill));
    const chunksOf = async function* (events) {
      for await (const [chunk] of events) yield chunk;
    };
    const [stdout, stderr] = [child.stdout, child.stderr]
      .map((stream) => stream && chunksOf(on(stream, "data", { close: ["end"] })));
    return {
      pid: child.pid,
      stdin: { close: () => Promise.resolve(child.stdin.end()) },
      stdout,
      stderr,
      status: once(child, "exit").then(([code]) => ({ code })),
      kill: (signal) => child.kill(signal),
    };
  }

  async output() {
    const child = Object.assign(this, { stdin: "null", stdout: "piped", stderr: "piped" }).spawn();
    const [stdout, stderr] = await Promise.all([child.stdout, child.stderr].map((s) => buffer(s)));
    return { ...await child.status, stdout, stderr };
  }
}

const Deno = {
  test,
  runTests,
  connect,
  Command,
  execPath: () => process.execPath,
  uid: () => process.getuid(),
  env: { get: (name) => process.env[name] },
  permissions: { querySync: () => ({ state: "granted" }) },
  makeTempDir: ({ prefix = "" } = {}) => fs.promises.mkdtemp(`${tmpdir()}/${prefix}`),
  remove: (path, options) => options ? fs.promises.rm(path, options) : fs.promises.rmdir(path),
  statSync: (path) => ({ isFile: fs.statSync(path).isFile() }),
  readDirSync: (path) => fs.readdirSync(path).map((name) => ({ name })),
  readFileSync: (path) => new Uint8Array(fs.readFileSync(path)),
  readTextFileSync: (path) => fs.readFileSync(path, "utf8"),
  writeFile: fs.promises.writeFile,
  writeTextFile: fs.promises.writeFile,
};

function withResolvers() {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
}

async function fromAsync(items, map = (item) => item) {
  const all = [];
  for await (const item of items) all.push(await map(item));
  return all;
}

function streamFrom(items) {
  const iterator = items[Symbol.asyncIterator]?.() ?? items[Symbol.iterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => iterator.return?.(reason),
  }, { highWaterMark: 0 });
}

export {
  Deno,
  fromAsync as "Array.fromAsync",
  streamFrom as "ReadableStream.from",
  withResolvers as "Promise.withResolvers",
};
