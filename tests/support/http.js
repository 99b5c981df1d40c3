/** Traces HTTP input as lines that read like the protocol. */
import { assertEquals } from "@std/assert";
import { RequestParser, ResponseParser } from "../../src/http/mod.ts";
import { textOf, traceEveryCut } from "./cuts.js";

export const OK = "HTTP/1.1 200 OK\r\n";
export const GET = "GET / HTTP/1.1\r\n";
export const POST = "POST / HTTP/1.1\r\n";
export const TE = "Transfer-Encoding: chunked\r\n";

const FLAGS = ["chunked", "keepAlive", "upgrade", "expectsContinue", "interim"];

/** What `trace` records of each token. */
export function readHttp(token, parser) {
  switch (token) {
    case "start-line": {
      const version = `${parser.protocol}/${parser.version}`;
      return "method" in parser
        ? `${parser.method()} ${parser.target()} ${version}`
        : `${version} ${parser.status} ${parser.reason()}`;
    }
    case "field":
    case "trailer":
      return `${parser.name()}=${parser.value()}`;
    case "head-end": {
      const length = parser.contentLength === undefined ? [] : [`length=${parser.contentLength}`];
      return [...length, ...FLAGS.filter((flag) => parser[flag])].join(" ");
    }
    case "chunk":
      return [parser.chunkSize, ...parser.chunkExtensions().map((e) => e.join("="))].join(";");
    case "data":
      return textOf(parser.data());
    default:
      return "";
  }
}

function run(makeParser, input) {
  const { tokens, error, unread } = traceEveryCut(makeParser, input, readHttp);
  const records = (name) => tokens.filter((token) => token[1] === name).map((token) => token[2]);
  return {
    lines: tokens.map(([offset, name, record]) => `${offset} ${name} ${record}`.trimEnd()),
    startLines: records("start-line"),
    fields: records("field"),
    heads: records("head-end"),
    chunks: records("chunk"),
    body: records("data").join(""),
    trailers: records("trailer"),
    messages: records("message-end").length,
    error,
    unread,
  };
}

/** Parses requests under every cut. */
export function requests(input, options) {
  return run(() => new RequestParser(options), input);
}

/** Parses responses to `methods` under every cut. */
export function responses(input, { methods = [], ...options } = {}) {
  return run(() => {
    const parser = new ResponseParser(options);
    for (const method of methods) parser.expect(method);
    return parser;
  }, input);
}

/** Checks that there was no error, and the parts of `result` that `expected` names. */
export function assertParsed(result, expected) {
  assertEquals(result.error, undefined);
  assertEquals(only(result, expected), expected);
}

/** Checks the parts of the error that `expected` names. No switch may be offered unless named. */
export function assertRefused(result, expected) {
  expected = { lenient: undefined, ...expected };
  assertEquals(only(result.error ?? {}, expected), expected, JSON.stringify(result));
  for (const name of [expected.lenient, expected.limit].filter(Boolean)) {
    assertEquals(result.error.message.includes(name), true, result.error.message);
  }
}

function only(object, like) {
  return Object.fromEntries(Object.keys(like).map((key) => [key, object[key]]));
}
