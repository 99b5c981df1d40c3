/** What the client's tests share: each kind of connection, and an upstream that a test plays. */
import { assert, assertEquals } from "@std/assert";
import { once } from "node:events";
import * as net from "node:net";
import { ClientConnection, ParseError } from "@weir/parsers/client";
import { RUNTIME, test } from "../server/support.js";
import { bytesOf, textOf } from "../support/cuts.js";

export const GET = { method: "GET", target: "/", fields: { Host: "h" } };
export const PUT = { ...GET, method: "PUT" };

export function response(status, body = "", ...fields) {
  return [`HTTP/1.1 ${status} X`, `Content-Length: ${body.length}`, ...fields, "", body]
    .join("\r\n");
}

export const CHUNKED = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n";

const nodeSocket = (port) => net.connect({ host: "127.0.0.1", port, allowHalfOpen: true });

const denoConn = (port) => Deno.connect({ hostname: "127.0.0.1", port });

/** Not `Duplex.toWeb`, which differs between runtimes. */
function webStreams(port) {
  const socket = nodeSocket(port).on("error", () => {}), chunks = socket[Symbol.asyncIterator]();
  const close = () => void socket.destroy();
  return {
    readable: new ReadableStream({
      async pull(controller) {
        const { done, value } = await chunks.next();
        return done ? controller.close() : controller.enqueue(value);
      },
      cancel: close,
    }),
    writable: new WritableStream({
      write: (bytes) =>
        new Promise((resolve, reject) => socket.write(bytes, (e) => e ? reject(e) : resolve())),
      close: () => void socket.end(),
      abort: close,
    }),
  };
}

/** The runtime's own kind of connection to a port on loopback. */
export const dial = RUNTIME === "deno" ? denoConn : nodeSocket;

const KINDS = {
  ...RUNTIME === "deno" && { "a Deno.Conn": denoConn },
  "a Node socket": nodeSocket,
  "web streams": webStreams,
};

/** Registers a test for each kind of connection. It gets {@linkcode link} for that kind. */
export function testEachKind(name, ...rest) {
  const fn = rest.pop();
  for (const [kind, open] of Object.entries(KINDS)) {
    test(`${name}, over ${kind}`, ...rest, () => fn((options) => link(options, open)));
  }
}

export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  return {
    port,
    addr: { hostname: "127.0.0.1", port },
    async [Symbol.asyncDispose]() {
      server.closeAllConnections?.();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** A `client`, and the `peer` at its other end. */
export async function link(options, open = dial) {
  const server = net.createServer({ allowHalfOpen: true, noDelay: true });
  const listening = await listen(server), accepted = once(server, "connection");
  const client = new ClientConnection(await open(listening.port), options);
  const peer = new Peer((await accepted)[0]);
  return {
    client,
    peer,
    async [Symbol.asyncDispose]() {
      client.close();
      peer.socket.destroy();
      await listening[Symbol.asyncDispose]();
    },
  };
}

class Peer {
  /** What has come, and has not been taken by `until()`. */
  unread = "";
  #wake = () => {};

  constructor(socket) {
    this.socket = socket.on("error", () => {}).on("data", (bytes) => {
      this.unread += textOf(bytes);
      this.#wake();
    });
    /** Resolves when the client has hung up. */
    this.hungUp = new Promise((resolve) => socket.on("end", resolve).on("close", resolve));
  }

  /** What comes up to and including `ending`, which by default is the end of a head. */
  async until(ending = "\r\n\r\n") {
    while (!this.unread.includes(ending)) await new Promise((resolve) => this.#wake = resolve);
    const text = this.unread.slice(0, this.unread.indexOf(ending) + ending.length);
    this.unread = this.unread.slice(text.length);
    return text;
  }

  write(text) {
    return new Promise((resolve) => this.socket.write(bytesOf(text), resolve));
  }

  /** Waits for a request's head, which it returns, and answers with `text`. */
  async answer(text) {
    const head = await this.until();
    await this.write(text);
    return head;
  }
}

/** The response to `request`, when the peer answers its head with `text`. */
export async function exchange({ client, peer }, request, text, options) {
  return (await Promise.all([client.send(request, options), peer.answer(text)]))[0];
}

export const failureOf = (promise) =>
  promise.then(() => Promise.reject(new Error("It did not fail")), (error) => error);

/** Checks that `promise` fails for the upstream's fault, and returns the error. */
export async function assertFault(promise, code, responseBegan, status = 502) {
  const error = await failureOf(promise);
  assert(error instanceof ParseError, String(error?.stack));
  assertEquals([error.code, error.status, error.responseBegan], [code, status, responseBegan]);
  return error;
}

/** A body that the test feeds, and that tells when it is `cancelled`. */
export function openBody() {
  const { promise: cancelled, resolve: cancel } = Promise.withResolvers();
  let controller;
  const stream = new ReadableStream({ start: (given) => void (controller = given), cancel });
  return {
    stream,
    cancelled,
    add: (text) => controller.enqueue(bytesOf(text)),
    end: () => controller.close(),
    fail: (error) => controller.error(error),
  };
}

export function* endless() {
  for (const piece = new Uint8Array(65_536);;) yield piece;
}
