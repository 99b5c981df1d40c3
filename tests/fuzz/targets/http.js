/** HTTP under any cuts, without fast paths, against llhttp, and against its own advice and writers. */
import * as weir from "../../../mod.ts";
import { SWITCH_TABLES } from "../../../src/http/parsing/options.ts";
import { textOf } from "../../support/cuts.js";
import { readHttp } from "../../support/http.js";
import {
  checkAdvice,
  checkLenientGivesStrict,
  checkWrittenBack,
} from "../../support/http_properties.js";
import { rival } from "../../support/kernels.js";
import { llhttpBoundaries } from "../../support/llhttp.js";
import { assertSame, outcomeOf, traceAllWays } from "../agreement.js";
import { walk } from "../inputs.js";

const SWITCHES = SWITCH_TABLES.response.names.filter((name) => name !== "protocols");
const LIMITS = ["head", "fields", "target", "chunkLine", "chunk", "body"];

const line = (random, name) => walk(random, `http_lines.${name}`);
const value = (random, name) => walk(random, `http_values.${name}`).replace(/[\r\n]/g, "\r\n ");

function field(r) {
  return r.pick([
    () => "Host: h\r\n",
    () => line(r, "fieldLine"),
    () => `${value(r, "framingName")}: ${r.pick(["0", "chunked", "close", "h2c"])}\r\n`,
    () => `Content-Length: ${value(r, r.pick(["contentLength", "listedLength"]))}0\r\n`,
    () => "Content-Length:\r\n",
    () => `Transfer-Encoding: ${value(r, "transferEncoding")}\r\n`,
    () => `Connection: ${value(r, "connection")}\r\n`,
    () => `Connection: ${value(r, "singleOption")}\r\n`,
    () => `Expect: ${value(r, "expect")}\r\n`,
  ])();
}

function chunk(r) {
  if (r.chance(0.3)) return line(r, "chunkLine");
  const data = r.text(1, 20, "0a\r\n");
  const extensions = r.list(0, 2, () => value(r, "chunkExtension").trimEnd()).join("");
  const end = r.chance(0.1) ? line(r, "chunkEnd") : "\r\n";
  return `${data.length.toString(16)}${extensions}\r\n${data}${end}`;
}

/** A framing value, now and then with something around it that parsers might read differently. */
function padded(r, text, extras) {
  const padding = () =>
    r.chance(0.8) ? "" : r.list(1, 2, () => r.pick([" ", "\t", ...extras])).join("");
  return padding() + text + padding();
}

function message(r, isResponse) {
  const version = r.pick(["HTTP/1.1", "HTTP/1.1", "HTTP/1.1", "HTTP/1.0"]);
  const startLine = r.chance(0.25)
    ? line(r, isResponse ? "statusLine" : "requestLine")
    : isResponse
    ? `${version} ${r.pick([200, 200, 200, 100, 101, 103, 204, 304])} K\r\n`
    : `${r.pick(["GET /", "POST /", "PUT /a", "CONNECT h:1"])} ${version}\r\n`;
  const fields = () => r.list(0, 2, () => field(r)).join("");
  const head = (framing) => `${startLine}${fields()}${framing}${r.chance(0.2) ? fields() : ""}\r\n`;
  const body = r.text(0, 12, "0a\r\n");
  return r.pick([
    () => head(""),
    () => head(`Content-Length:${padded(r, body.length, ["0", ","])}\r\n`) + body,
    () =>
      `${head(`Transfer-Encoding:${padded(r, "chunked", ["gzip,", ","])}\r\n`)}${
        r.list(0, 2, () => chunk(r)).join("")
      }` +
      `0\r\n${r.chance(0.3) ? fields() : ""}\r\n`,
  ])();
}

function randomOptions(random, firstWord) {
  const protocols = [firstWord].filter((name) => /^[A-GI-Z]+$/i.test(name));
  if (random.chance(0.05)) protocols.push(value(random, "protocolName"));
  const switches = SWITCHES.map((name) => [name, random.chance(0.8)]);
  return {
    lenient: { ...Object.fromEntries(switches), protocols },
    limits: random.chance(0.2) ? { [random.pick(LIMITS)]: random.int(0, 60) } : {},
  };
}

/** Whether llhttp is known to read a message with this token otherwise; docs/http.md says why. */
function isIntendedDifference([, name, record]) {
  if (name === "start-line") return /^HTTP\/... 1(?!0[0-3])\d\d /.test(record);
  return name === "head-end" && record.includes("upgrade");
}

/** A list of codings that ends in an empty element or a tab, which llhttp takes for no `chunked`. */
const LOOSE_CODINGS = /^transfer-encoding:( *|.*[,\t] *)\r\n/im;

/** Where both have finished a message, they finished it at the same byte. */
function compareWithLlhttp(kind, bytes, tokens) {
  if (kind === "response" && LOOSE_CODINGS.test(textOf(bytes))) return;
  const differsAt = tokens.findIndex(isIntendedDifference);
  const ours = tokens.slice(0, differsAt < 0 ? undefined : differsAt)
    .filter(([, name]) => name === "message-end").map(([offset]) => offset);
  const theirs = llhttpBoundaries(kind, bytes);
  const shared = Math.min(ours.length, theirs.length);
  assertSame(ours.slice(0, shared), theirs.slice(0, shared), "llhttp ends a message elsewhere");
  target.compared += shared;
}

/** `nextHead()` gives the fields that the tokens do, in any pieces and with a rival at work. */
function compareHeads(make, bytes, tokens, random) {
  const expected = [], heads = [], parser = make();
  let fields;
  for (const [, name, record] of tokens) {
    if (name === "start-line") fields = [];
    else if (name === "field") fields.push(record);
    else if (name === "head-end") expected.push(fields);
  }
  const takeTurn = rival(make(), bytes);
  outcomeOf(() => {
    for (const piece of random.pieces(bytes, 1, random.pick([3, 20, 200]))) {
      parser.feed(piece);
      for (let head; (head = parser.nextHead());) {
        heads.push([...head.fields].map((field) => field.join("=")));
      }
      if (random.chance(0.2)) takeTurn();
    }
  });
  assertSame(heads, expected, "nextHead() differs from the tokens");
}

const target = {
  grammars: ["http_lines", "http_values"],
  /** The tables of these are never walked. */
  kernelOnly: ["contentLength", "onlyChunked", "singleOption"],
  /** How many messages were held against llhttp's. */
  compared: 0,

  // The first byte says which parser the rest is for.
  generate(random) {
    const isResponse = random.chance(0.5);
    return (isResponse ? "<" : ">") + random.list(1, 2, () => message(random, isResponse)).join("");
  },

  check(input, random, plain) {
    const kind = input[0] === 0x3c ? "response" : "request";
    const bytes = input.subarray(1);
    const isStrict = random.chance(0.4);
    const firstWord = String.fromCharCode(...bytes.subarray(0, 8)).split(/[ /]/)[0];
    const options = isStrict ? undefined : randomOptions(random, firstWord);
    const method = isStrict ? "GET" : random.pick(["GET", "GET", "HEAD", "CONNECT"]);
    const make = (library) => {
      if (kind === "request") return new library.RequestParser(options);
      const parser = new library.ResponseParser(options);
      parser.expect(method);
      return parser;
    };
    const { tokens } = traceAllWays(bytes, random, [weir, plain], make, readHttp);
    if (isStrict) compareWithLlhttp(kind, bytes, tokens);
    // Each of these reads the input several times more, so an input gets only one.
    random.pick([
      () => isStrict || checkLenientGivesStrict(kind, bytes, options),
      () => checkAdvice(kind, bytes, options?.lenient),
      // A writer never sends a transfer coding in HTTP/1.0.
      () => checkWrittenBack(kind, bytes, { ...options?.lenient, chunkedInHttp10: false }),
      () => compareHeads(() => make(weir), bytes, tokens, random),
    ])();
  },
};

export default target;
