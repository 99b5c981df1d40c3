/**
 * A program for Node: does the same random operations on the light classes and on the runtime's
 * own, and fails at the first difference in a result or an error. Arguments: how many rounds, and
 * the first seed.
 */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { connect } from "node:net";
import { argv, versions } from "node:process";
import { inspect } from "node:util";
import { readResponses } from "@weir/parsers/http";
import { serve, useFastFetchTypes } from "@weir/parsers/server";
import { Random } from "../../support/random.js";

const OWN = { Request, Response };
useFastFetchTypes();
const LIGHT = { Request, Response };
assert.notEqual(LIGHT.Response, OWN.Response);

const NAMES = ["a", "A", "Content-Type", "content-length", "Cookie", "set-cookie", "Set-Cookie"];
const ODD_NAMES = ["", "a b", "é", "\u212a", "__proto__", 7, null, undefined, Symbol.iterator];
const VALUES = ["1", "a=1", "b, c", "é", "text/x; a=b", "application/x-www-form-urlencoded"];
const ODD_VALUES = [" a", "a\t", "a\r\n", "a\nb", "a\0", "€", 5, null, undefined, ["a", "b"]];
const TEXTS = ["", "k=v", '{"a":[1]}', "\ufeff[]", "é\u{1f331}", "\ud800", "x".repeat(70_000)];

const bytesOf = (text) => new TextEncoder().encode(text);
const mostly = (random, usual, odd) => random.pick(random.chance(0.08) ? odd : usual);
const pairOf = (random) => [mostly(random, NAMES, ODD_NAMES), mostly(random, VALUES, ODD_VALUES)];

function headersInit(random) {
  const pairs = random.list(0, 3, () => pairOf(random));
  return mostly(random, [
    () => undefined,
    () => [...pairs, ["Empty", ""]],
    () => Object.fromEntries(pairs),
    () => new Headers(pairs),
  ], [
    () => null,
    () => "a",
    () => [["a"]],
    () => pairs.values(),
    () => new Map(pairs),
    () => Object.create({ inherited: "a" }),
    () => Object.defineProperty({}, "hidden", { value: "a" }),
  ])();
}

function responseInit(random) {
  const init = {
    status: mostly(random, [undefined, 200, 201, 404], [204, 304, 101, 600, "201", 200.5, null]),
    statusText: mostly(random, [undefined, "", "Fine"], [" é\t", "a\n", "€", 7, null]),
    headers: headersInit(random),
  };
  return mostly(random, [init, init, init, undefined], [null, 7, "a", Object.create(init)]);
}

function bodyInit(random) {
  const text = random.pick(TEXTS), bytes = bytesOf(text);
  return mostly(random, [
    () => text,
    () => text,
    () => null,
    () => undefined,
    () => bytes,
    () => bytes.subarray(1),
    () => bytes.buffer,
    () => Buffer.from(text),
    () => new Blob([text], { type: "text/x" }).stream(),
  ], [
    () => 7,
    () => ({}),
    () => new Blob([text], { type: "text/x" }),
    () => new URLSearchParams({ text }),
    () => new DataView(bytes.buffer),
    () => new Uint8Array(new SharedArrayBuffer(2)),
    () => new Uint8Array(new ArrayBuffer(2, { maxByteLength: 4 })),
    () => (structuredClone(bytes, { transfer: [bytes.buffer] }), bytes),
  ])();
}

function newResponse(random, { Response }) {
  const [body, init] = [bodyInit(random), responseInit(random)];
  const data = mostly(random, [{ a: ["é"] }, null, "\ud800"], [undefined, 1n, () => {}]);
  const response = mostly(random, [
    () => new Response(body, init),
    () => new Response(body, init),
    () => Response.json(data, init),
  ], [
    () => new Response(),
    () => Response.json(),
    () => Response.error(),
    () => Response.redirect("http://h/a", 307),
    () => new (class Mine extends Response {})(body, init),
  ])();
  // A response must have copied what it was given.
  if (body instanceof Uint8Array && body.length > 0) body.fill(0x21);
  if (init?.headers instanceof Headers) init.headers.set("later", "1");
  else if (init?.headers?.constructor === Object) init.headers.later = "1";
  return response;
}

/** Each takes a message, with `headers` as they were first seen, and gives a result to compare. */
const OF_BOTH = {
  get: ({ headers }, random) => headers.get(...pairOf(random).slice(random.chance(0.1) ? 2 : 0)),
  has: ({ headers }, random) => headers.has(pairOf(random)[0]),
  set: ({ headers }, random) => headers.set(...pairOf(random)),
  // Never one of several values: the space before it would be lost in a copy of the light headers.
  setEmpty: ({ headers }) => [headers.get("empty"), headers.set("empty", "")],
  append: ({ headers }, random) => headers.append(...pairOf(random)),
  delete: ({ headers }, random) => headers.delete(pairOf(random)[0]),
  list: ({ headers }) => [[...headers], [...headers.keys()], headers.getSetCookie()],
  copyHeaders: ({ headers }) => [...new Headers(headers)],
  intoResponse: ({ headers }, _, { Response }) => new Response("a", { headers }),
  sameHeaders: ({ message, headers }) => [message.headers === headers, headers instanceof Headers],
  read: ({ message }, random) =>
    message[random.pick(["text", "json", "bytes", "arrayBuffer", "blob", "formData"])](),
  bodyUsed: ({ message }) => message.bodyUsed,
  body: ({ message }) => [unused(message)?.locked, message.body === message.body],
  lock: ({ message }) => void unused(message)?.getReader(),
  lockAndRelease: ({ message }) => unused(message)?.getReader().releaseLock(),
  // Cancelling one of two clones waits for the other.
  cancel: ({ message }) => void message.body?.cancel().catch(() => {}),
  clone: ({ message }) => message.clone(),
  member: ({ message }, random) => {
    const value = message[random.pick(keysIn(message))];
    return typeof value === "function" ? [value.name, value.length] : inspect(value, { depth: -1 });
  },
  kind: ({ message }, _, { Request, Response }) => [
    [Request, Response, OWN.Request, OWN.Response].map((Class) => message instanceof Class),
    [`${message}`, message.constructor.name, JSON.stringify(message), keysIn(message)],
  ],
  byPrototype: ({ message }, _, { Request, Response }) =>
    (message instanceof Request ? Request : Response).prototype.text.call(message),
  // Only here would the case and order of the headers show.
  inspect: ({ message }) => inspect(message).replace(/headers: .*?},/s, ""),
};

const OF_RESPONSES = {
  ...OF_BOTH,
  head: ({ message }) => [message.status, message.statusText, message.ok],
  anew: ({ message }, _, { Response }) => new Response(message.body, message),
};

const OF_REQUESTS = {
  ...OF_BOTH,
  head: ({ message }) => [message.method, message.url, message.signal.aborted],
  copy: ({ message }, _, { Request }) => new Request(message),
  changed: ({ message }, _, { Request }) => new Request(message, { method: "PUT", body: "b" }),
  moved: ({ message }, _, { Request }) => new Request("http://i/", message),
  subclass: ({ message }, _, { Request }) => new (class Mine extends Request {})(message),
  // From Node 24 on, the runtime's class cannot be shown a light request.
  earlier: ({ message }) => parseInt(versions.node) < 24 && new OWN.Request(message),
  byConstructor: ({ message }) =>
    new message.constructor("http://i/", { method: "PUT", body: "c" }),
};

/** Whether a used body is still locked depends on how far a pipe from it has got. */
function unused(message) {
  return message.bodyUsed ? null : message.body;
}

function keysIn(object) {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys.sort();
}

/** Operates on what `make` gives and on the messages that come of it. Returns one, and the log. */
async function operate(seed, classes, make) {
  const random = new Random(seed), subjects = [], log = [];
  const attempt = async (name, operation) => {
    try {
      let result = await operation();
      if (result instanceof OWN.Request || result instanceof OWN.Response) {
        result = subjects.push({
          message: result,
          headers: random.chance(0.5) ? result.headers : null,
        });
      }
      if (result instanceof Blob) result = [result.type, await result.text()];
      log.push([name, result instanceof FormData ? [...result] : result]);
    } catch (error) {
      log.push([name, error.name, error.message]);
    }
  };
  await attempt("make", () => make(random, classes));
  if (subjects.length === 0) return { log };
  for (let count = random.int(0, 8); count > 0; count--) {
    const subject = random.pick(subjects);
    const operations = subject.message instanceof OWN.Request ? OF_REQUESTS : OF_RESPONSES;
    const [name, operation] = random.pick(Object.entries(operations));
    const view = {
      message: subject.message,
      get headers() {
        return subject.headers ??= subject.message.headers;
      },
    };
    await attempt(name, () => operation(view, random, classes));
  }
  return { log, message: random.pick(subjects).message };
}

let handler;
const server = serve({
  hostname: "127.0.0.1",
  port: 0,
  onError: (error) => new Response(error.name, { status: 500 }),
}, (...args) => handler(...args));
const socket = connect({ port: server.addr.port, host: "127.0.0.1", noDelay: true });
const responses = readResponses(socket);

async function ask(bytes, method = "GET") {
  responses.expect(method);
  socket.write(bytes);
  const { value } = await responses.next();
  const { status, reason, fields } = value;
  for (const name of ["date", "content-length", "transfer-encoding"]) fields.delete(name);
  return [status, reason, [...new Headers(fields)], await value.text()];
}

/** The log ends with what a client gets of one of the responses. */
async function logOfResponse(seed, classes) {
  const { log, message } = await operate(seed, classes, newResponse);
  if (!(message instanceof OWN.Response)) return log;
  // A wrong length would cut a streamed body, and the connection with it.
  if (message.headers.has("content-length")) return log;
  handler = () => message;
  return [...log, await ask("GET / HTTP/1.1\r\nHost: h\r\n\r\n")];
}

async function logsOfRequest(seed) {
  const random = new Random(seed), method = random.pick(["GET", "HEAD", "POST", "POST", "PUT"]);
  const hasBody = method[0] === "P";
  const body = hasBody ? random.pick([...TEXTS.map(bytesOf), Uint8Array.of(0x22, 0xff, 0x22)]) : [];
  const isChunked = body.length > 0 && random.chance(0.3);
  const headers = [
    ["Host", "h"],
    ["Empty", ""],
    ...random.list(0, 4, () => [random.pick(NAMES), random.pick(VALUES)])
      .filter(([name]) => name !== "content-length"),
    isChunked ? ["Transfer-Encoding", "chunked"] : ["Content-Length", `${body.length}`],
  ];
  const head = [`${method} /a?b HTTP/1.1`, ...headers.map((pair) => pair.join(": ")), "", ""];
  const [before, after] = isChunked
    ? [`${body.length.toString(16)}\r\n`, "\r\n0\r\n\r\n"]
    : ["", ""];

  const stream = hasBody ? new Blob([body]).stream() : null;
  const own = new OWN.Request("http://h/a?b", { method, headers, body: stream, duplex: "half" });
  const logs = [(await operate(seed, OWN, () => own)).log];
  handler = async (request) => {
    logs.push((await operate(seed, LIGHT, () => request)).log);
    return new Response();
  };
  const parts = [Buffer.from(head.join("\r\n") + before, "latin1"), body, after];
  await ask(Buffer.concat(parts.map((part) => Buffer.from(part))), method);
  return logs;
}

const [rounds = 1000, first = 1] = argv.slice(2).map(Number);
for (let seed = first; seed < first + rounds; seed++) {
  try {
    assert.deepEqual(await logOfResponse(seed, LIGHT), await logOfResponse(seed, OWN));
    const [own, light] = await logsOfRequest(seed);
    assert.deepEqual(light, own);
  } catch (error) {
    console.error(`With seed ${seed}:`);
    throw error;
  }
}
socket.destroy();
await server.shutdown();
console.log(`${rounds} rounds agree`);
