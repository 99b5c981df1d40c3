/**
 * Every reader, whole-message function, encoder and command, each on input that is about `size`
 * bytes. A row is `[what, make, use]`: `make(size)` gives the input as Latin-1 text, and `use` must
 * give back at least `size` bytes or characters, which shows that it did the work.
 */
import { gzipSync } from "node:zlib";
import * as events from "../../src/events/mod.ts";
import * as gateway from "../../src/gateway/mod.ts";
import * as headers from "../../src/headers/mod.ts";
import { parseFields } from "../../src/http/mod.ts";
import * as weir from "../../mod.ts";
import { readMultipart } from "../../src/multipart/mod.ts";
import { RewindableBody } from "../../src/server/mod.ts";
import { bytesOf, textOf } from "../support/cuts.js";

const letters = (size) => "a".repeat(size);
const between = (lead, unit, tail = "") => (size) => lead + unit.repeat(size) + tail;
const bigEndian = (size) =>
  String.fromCharCode(size >>> 24, size >> 16 & 255, size >> 8 & 255, size & 255);

const POST = "POST / HTTP/1.1\r\nHost: h\r\n", OK = "HTTP/1.1 200 OK\r\n";
const sized = (start) => (size) => `${start}Content-Length: ${size}\r\n\r\n${letters(size)}`;
const chunked = (start) =>
  between(`${start}Transfer-Encoding: chunked\r\n\r\n`, "1\r\na\r\n", "0\r\n\r\n");
const gzipped = (size) => textOf(gzipSync(letters(size), { level: 0 }));
const jsonString = between('{"a":"', "a", '"}');
const jsonEscapes = between('{"a":"', "\\n", '"}');
const msgpackOf = (format) => (size) => format + bigEndian(size) + letters(size);
const form = between("--b\r\nContent-Disposition: form-data; name=a\r\n\r\n", "a", "\r\n--b--\r\n");
const FORM = { contentType: "multipart/form-data; boundary=b" };

const first = async (values) => (await values.next()).value;
const drained = (stream) => new Response(stream).arrayBuffer().then((all) => new Uint8Array(all));

async function total(pieces) {
  let length = 0;
  for await (const piece of pieces) length += piece.length;
  return { length };
}

function bodies(name, open, inputs) {
  const ways = {
    "bytes()": (message) => message.bytes(),
    "text()": (message) => message.text(),
    "chunks()": (message) => total(message.chunks()),
    "body": (message) => total(message.body),
  };
  return Object.entries(inputs).flatMap(([input, make]) =>
    Object.entries(ways).map(([way, read]) => [
      `${name}, ${way} of ${input}`,
      make,
      async (source) => read(await first(open(source))),
    ])
  );
}

function partially(pieces) {
  const parser = new weir.PartialJsonParser();
  for (const piece of pieces) parser.push(piece);
  return parser.end().a;
}

function* asStrings(source) {
  for (const piece of source) yield textOf(piece);
}

/** `use` is given a source: once of one large piece, and once of a piece for each byte. */
export const READERS = [
  ...bodies("readRequests", weir.readRequests, { "a length": sized(POST), chunks: chunked(POST) }),
  ...bodies("readResponses", weir.readResponses, { "no length": between(`${OK}\r\n`, "a") }),
  ...bodies("readMultipart", (source) => readMultipart(source, FORM), { "a part": form }),
  [
    "readMultipart, a folded field",
    between("--b\r\nA: a", "\r\n a", "\r\n\r\n\r\n--b--"),
    async (source) => {
      const part = await first(readMultipart(source, { ...FORM, limits: { head: Infinity } }));
      return part.fields.get("a");
    },
  ],
  ["decodeBody", gzipped, (source) => {
    const fields = new weir.Fields([["Content-Encoding", "gzip"]]);
    return total(weir.decodeBody({ fields, body: ReadableStream.from(copies(source)) }));
  }],
  ["readJson", jsonString, async (source) => (await first(weir.readJson(source))).a],
  ["readJson, strings", jsonEscapes, (s) => first(weir.readJson(asStrings(s), { path: "$.a" }))],
  ["readJson, lines", jsonString, (s) => first(weir.readJson(s, { lines: true, path: "$.a" }))],
  ["readJson, pick", jsonString, async (s) => (await first(weir.readJson(s, { pick: ["$.a"] }))).a],
  ["readJson, number", between("1", "0"), (s) => first(weir.readJson(s, { number: String }))],
  [
    "readJsonEntries, a key",
    between('{"', "a", '":0}'),
    async (source) => (await first(weir.readJsonEntries(source, { path: "$.*" }))).path[0],
  ],
  ["PartialJsonParser", jsonEscapes, partially],
  ["PartialJsonParser, strings", jsonString, (source) => partially(asStrings(source))],
  ["readMsgpack, a string", msgpackOf("\xdb"), (source) => first(weir.readMsgpack(source))],
  ["readMsgpack, a binary", msgpackOf("\xc6"), (source) => first(weir.readMsgpack(source))],
  ["readEvents, a line", between("data:", "a", "\n\n"), readData],
  ["readEvents, many lines", (size) => between("", "data:a\n", "\n")(size / 2 + 1), readData],
  ["readEvents, strings", between("data:", "a", "\n\n"), (source) => readData(asStrings(source))],
  ["RewindableBody", between("", "a", "\n"), async (source) => {
    await using body = new RewindableBody(source, { limits: { line: Infinity } });
    return await body.readLine();
  }],
];

async function readData(source) {
  return (await first(events.readEvents(source))).data;
}

function* copies(source) {
  for (const piece of source) yield piece.slice();
}

const ofBytes = (use) => (text) => use(bytesOf(text));
const LENIENT = { lenient: true };
const quoted = (lead, tail = "") => between(`${lead}"`, "\\a", `"${tail}`);

function written(writer, head, text) {
  writer.head(head);
  return writer.data(bytesOf(text));
}

/** `use` is given the text itself. The many tiny pieces are within it: chunks, escapes, items. */
export const FUNCTIONS = [
  ["parseRequest", chunked(POST), ofBytes((bytes) => weir.parseRequest(bytes).body)],
  ["parseResponse", chunked(OK), ofBytes((bytes) => weir.parseResponse(bytes).body)],
  [
    "parseFields",
    between("A: ", "a", "\r\n"),
    ofBytes((bytes) => parseFields(bytes, { limits: { head: Infinity } }).get("a")),
  ],
  ["toRequest", sized(POST), ofBytes((b) => drained(weir.toRequest(weir.parseRequest(b)).body))],
  ["toResponse", sized(OK), ofBytes((b) => drained(weir.toResponse(weir.parseResponse(b)).body))],
  ["fromRequest", letters, (body) => {
    return total(weir.fromRequest(new Request("http://h/", { method: "POST", body })).body);
  }],
  ["fromResponse", letters, (text) => total(weir.fromResponse(new Response(text)).body)],
  [
    "RequestWriter",
    letters,
    (text) => written(new weir.RequestWriter(), { method: "PUT", target: "/", fields: [] }, text),
  ],
  [
    "ResponseWriter",
    letters,
    (a) => new weir.ResponseWriter().head({ status: 200, fields: { a } }),
  ],
  ["parseJson", jsonEscapes, ofBytes((bytes) => weir.parseJson(bytes).a)],
  ["parseJson, omit", between('{"b":[', "0,", "0]}"), (text) => {
    return Object.keys(weir.parseJson(bytesOf(text), { omit: ["$.b"] })).length === 0 && text;
  }],
  ["parseMsgpack", msgpackOf("\xdb"), ofBytes(weir.parseMsgpack)],
  ["encodeMsgpack, a string", between("", "\xe9"), weir.encodeMsgpack],
  ["encodeMsgpack, items", letters, (text) => weir.encodeMsgpack(Array(text.length).fill(0))],
  ["parseUri", between("", "/a"), (text) => weir.parseUri(text).path],
  ["parseTarget", between("/", "%20"), (text) => weir.parseTarget(text, "GET").path],
  ["resolveUri", between("", "/a"), (text) => weir.resolveUri("s://h", `/.${text}`)],
  ["normalizeUri, escapes", between("s:/", "%7e"), weir.normalizeUri],
  ["normalizeUri, segments", between("s:/.", "/a"), weir.normalizeUri],
  ["escapeUri", between("/", "\xe9"), weir.escapeUri],
  ["escapeUri, bytes", between("/", "\xe9"), ofBytes(weir.escapeUri)],
  ["percentEncode", between("", " "), (text) => weir.percentEncode(text, "segment")],
  ["percentDecode", between("", "%20"), weir.percentDecode],
  ["percentDecodeBytes", between("", "%FF"), weir.percentDecodeBytes],
  ["queryPairs", between("a=", "+"), (text) => weir.queryPairs(text)[0][1]],
  ["parseMediaType", quoted("a/b;c="), (v) => headers.parseMediaType(v).parameters.get("c")],
  ["parseDisposition", quoted("a;filename="), (v) => headers.parseDisposition(v).filename],
  [
    "parseDisposition, filename*",
    between("a;filename*=UTF-8''", "%20"),
    (value) => headers.parseDisposition(value, LENIENT).filename,
  ],
  ["parseAccept", quoted("a/b;c="), (v) => headers.parseAccept(v)[0].parameters.get("c")],
  ["negotiate", quoted("a/b;c=", ",*/*"), (v) => headers.negotiate("accept", v, ["d/e"]) && v],
  ["parseCacheControl", quoted("a="), (value) => headers.parseCacheControl(value).get("a")],
  ["parseChallenges", quoted("a b="), (v) => headers.parseChallenges(v)[0].parameters.get("b")],
  ["parseForwarded", quoted("a="), (value) => headers.parseForwarded(value)[0].get("a")],
  ["parseLinks", quoted("<a>;b="), (value) => headers.parseLinks(value)[0].parameters.get("b")],
  ["parseCookies", between("a=", "b"), (value) => headers.parseCookies(value, LENIENT)[0][1]],
  ["parseSetCookie", between("a=b", "; Secure"), (v) => headers.parseSetCookie(v).secure && v],
  ["parseEntityTags", between('"', "a", '"'), (v) => headers.parseEntityTags(v).length && v],
  ["parseRange", between("bytes=0-", "0"), (value) => headers.parseRange(value, 1).length && value],
  ["parseContentRange", between("bytes */", "0"), (v) => headers.parseContentRange(v) && v],
  ["parseRetryAfter", between("", "0"), (v) => headers.parseRetryAfter(v) === 0 && v],
  [
    "parseHttpDate",
    between("1 Jan 2000 00:00:00", " a"),
    (value) => headers.parseHttpDate(value, LENIENT) && value,
  ],
  ["parseStructured", between('"', '\\"', '"'), (v) => headers.parseStructured(v, "item").value],
  [
    "parseStructured, %",
    between('%"', "%25", '"'),
    (v) => headers.parseStructured(v, "item").value,
  ],
  [
    "formatMediaType",
    between("", '"'),
    (c) => headers.formatMediaType({ type: "a", subtype: "b", parameters: { c } }),
  ],
  [
    "formatDisposition",
    between("", "\xe9"),
    (filename) => headers.formatDisposition({ type: "attachment", filename }),
  ],
  ["formatSetCookie", letters, (value) => headers.formatSetCookie({ name: "a", value })],
  [
    "formatStructured",
    between("", "\xe9"),
    (value) => headers.formatStructured({ type: "display-string", value }),
  ],
  ["formatEvent", between("", "\n"), (data) => events.formatEvent({ data })],
  ["cgiEnvironment", between("/", "%20"), (target) => {
    const head = { method: "GET", target, version: "1.1", fields: new weir.Fields() };
    return gateway.cgiEnvironment(head).PATH_INFO;
  }],
  ["encodeScgiRequest", letters, (A) => gateway.encodeScgiRequest({ A })],
  ["encodeSessionRequest", letters, (A) => gateway.encodeSessionRequest({ A })],
  ["encodeChannelMessage", letters, ofBytes(gateway.encodeChannelMessage)],
];

function codedResponse(size) {
  const body = gzipped(size);
  return `${OK}Content-Encoding: gzip\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
}

const many = (make, each) => (size) => make(Math.ceil(size / each));
const numbers = many(between("[", "1234567,", "0]"), 7);
const lines = many(between("", '{"a":1}\n'), 8);

/** Here `what` is the command's arguments. It reads the input, and must print `size` bytes. */
export const COMMANDS = [
  ["http --json", sized(POST)],
  ["http", many(chunked(POST), 20)],
  ["http --body", chunked(POST)],
  ["http --decode", codedResponse],
  ["multipart --part 1", form],
  ["json --path $", jsonEscapes],
  ["json --path $[*] --keys", many(numbers, 2)],
  ["json --path $[*]", numbers],
  ["json --lines", lines],
  ["json --lines --pick $.a", lines],
  ["json -r", between('"', "\\n", '"')],
  ["json --lines --where @.a", lines],
  ["json --lines", (size) => textOf(gzipSync(bytesOf(lines(size))))],
  ["json", many(numbers, 2)],
  ["msgpack --json", msgpackOf("\xc6")],
  ["msgpack --path $", msgpackOf("\xdb")],
  ["msgpack --json", many(between("", "\x01"), 20)],
  ["uri --escape", between("/", " a")],
  ["uri --normalize", between("s:/", "%7e")],
  ["uri --normalize", many(between("", "s:/a/b/c\n"), 9)],
].map(([args, make]) => [`weir ${args}`, make]);
