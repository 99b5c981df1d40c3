// Every piece of advice in an error has an input that gets it, and a near miss that does not.
import { assert, assertEquals, assertRejects } from "@std/assert";
import { gzipSync } from "node:zlib";
import { ScgiParser } from "../../src/gateway/mod.ts";
import { parseMediaType } from "../../src/headers/mod.ts";
import { SWITCHES as CODING_SWITCHES } from "../../src/http/codings/options.ts";
import * as http from "../../src/http/mod.ts";
import { SWITCH_TABLES } from "../../src/http/parsing/options.ts";
import { SWITCHES as JSON_SWITCHES } from "../../src/json/lenience.ts";
import { JsonParser, parseJson, readJson } from "../../src/json/mod.ts";
import { parseMsgpack } from "../../src/msgpack/mod.ts";
import { readMultipart } from "../../src/multipart/mod.ts";
import { SWITCHES as MULTIPART_SWITCHES } from "../../src/multipart/options.ts";
import { parseUri, percentDecode } from "../../src/uri/mod.ts";
import { SWITCHES as URI_SWITCHES } from "../../src/uri/options.ts";
import { bytesOf, reusing, textOf } from "../support/cuts.js";
import { GET, OK, POST, TE } from "../support/http.js";

/** A reader takes `(bytes, options, size)`. One of a stream cuts the bytes into chunks of that size. */
const streaming = (read, fixed) => (bytes, options, size) =>
  Array.fromAsync(read(reusing(bytes, size), { ...fixed, ...options }));

const pulling = (Parser) => (bytes, options, size) => {
  const parser = new Parser(options);
  for (const chunk of reusing(bytes, size)) {
    parser.feed(chunk);
    while (parser.next() !== null);
  }
  parser.end();
  while (parser.next() !== null);
};

const whole = (parse) => (bytes, options) => parse(bytes, options);
const ofText = (parse) => (bytes, options) => parse(textOf(bytes), options);

const json = streaming(readJson), lines = streaming(readJson, { lines: true });
const request = pulling(http.RequestParser), response = pulling(http.ResponseParser);
const multipart = streaming(readMultipart, { contentType: "multipart/mixed; boundary=b" });
const uri = whole(parseUri);
const gzip = streaming((body, options) =>
  http.decodeBody({ fields: new http.Fields([["Content-Encoding", "gzip"]]), body }, options)
);

const GZIP = textOf(gzipSync("1"));
const END = "\r\n\r\n", LAST_CHUNK = `0${END}`;

/** For each switch: the reader, an input that needs only that switch, and one that it cannot save. */
const SWITCHES = [
  [JSON_SWITCHES, {
    comments: [json, "[1, /* a */ 2]", "[1, /a/]"],
    trailingCommas: [json, '{"a":[1,],}', "[,]"],
    nonFinite: [json, "[NaN, -Infinity]", "[NaNa]"],
    controlBytes: [json, '"a\tb"', "[\x01]"],
    badEscapes: [json, '"\\d"', "[\\d]"],
    recordSeparators: [lines, "\x1e[1]\n", "[\x1e1]\n"],
  }],
  [SWITCH_TABLES.request, {
    bareLf: [request, "GET / HTTP/1.1\n\n", "GET / HTTP/1.\n\n"],
    controlBytes: [request, `${GET}A: \x01${END}`, `${GET}A: \0${END}`],
    repeatedLength: [
      request,
      `${POST}Content-Length: 0, 0${END}`,
      `${POST}Content-Length: 0, 1${END}`,
    ],
    chunkPadding: [request, `${POST}${TE}\r\n0 ${END}`, `${POST}${TE}\r\n0 0${END}`],
    foldedFields: [request, `${GET}A: b\r\n c${END}`, `${GET} c${END}`],
    nonAsciiTarget: [request, `GET /\xe9 HTTP/1.1${END}`, `GET /\x7f HTTP/1.1${END}`],
    spaceBeforeColon: [response, `${OK}A : b${END}`, `${OK}A b: c${END}`],
    junkLines: [response, `${OK}no colon${END}`, `${OK}A: \0${END}`],
    conflictingFraming: [
      response,
      `${OK}Content-Length: 1\r\n${TE}\r\n${LAST_CHUNK}`,
      `${OK}Content-Length: 1\r\nContent-Length: 2${END}`,
    ],
    noSpaceAfterStatus: [response, `HTTP/1.1 200OK${END}`, `HTTP/1.1 2000${END}`],
    chunkedInHttp10: [
      response,
      `HTTP/1.0 200 OK\r\n${TE}\r\n${LAST_CHUNK}`,
      `HTTP/1.0 200 OK\r\nTransfer-Encoding: ;${END}`,
    ],
    bareLfInChunks: [response, `${OK}${TE}\r\n1\na\n0\n\n`, `${OK}${TE}\r\n\n`],
    emptyLength: [response, `${OK}Content-Length:${END}`, `${OK}Content-Length: -${END}`],
    http09: [request, "GET /a\r\n", "POST /a\r\n"],
    protocols: [response, `RTSP/1.0 200 OK${END}`, `RTSP/1.0 OK${END}`, ["RTSP"]],
    transcripts: [response, `HTTP/2 200${END}`, `HTTP/4 200${END}`],
  }],
  [CODING_SWITCHES, { trailingBytes: [gzip, `${GZIP}x`, `x${GZIP}`] }],
  [MULTIPART_SWITCHES, {
    bareLf: [multipart, "--b\n\na\n--b--\n", "--b\rx\n\na\n--b--\n"],
    looseBoundary: [multipart, `--b\r\n--b${END}a\r\n--b--`, `--b\r\n--c${END}a\r\n--b--`],
  }],
  [URI_SWITCHES, {
    unescaped: [uri, "/a|b", "/a b"],
    nonAscii: [uri, "/\xc3\xa9", "/\x7f"],
    ipv6Zone: [uri, "//[fe80::1%25en0]", "//[fe80:%25en0]"],
  }],
];

function variables(bytes, options) {
  const parser = new ScgiParser(options);
  parser.feed(bytes);
  return parser.nextHead();
}

const scgi = (variables) => {
  const head = `CONTENT_LENGTH\x000\0SCGI\x001\0${variables}`;
  return `${head.length}:${head},`;
};

/** The same for other options, each with the value that its advice gives. */
const OPTIONS = [
  ["sequence", json, "1 2", "1 ]"],
  ["embedded", json, '```json\n{"a":1}\n```', '["a", ```]'],
  ["embedded", json, '<think>a</think>{"a":1}', '<thinking>{"a":1}'],
  ["invalidUtf8", whole(parseMsgpack), "\xa1\xff", "\xa2\xff", "bytes"],
  ["invalidUtf8", ofText(percentDecode), "%ff", "%f", "replace"],
  ["lastWins", variables, scgi("A\0a\0A\0b\0"), scgi("CONTENT_LENGTH\x001\0")],
  ["lenient", ofText(parseMediaType), "text/plain; a", "text"],
];

/** Words of a message, the reader, an input that gets them, and any number that do not. */
const HINTS = [
  ["no comments", json, "[1] // a", "[1/2]"],
  ["no comments", json, "# a\n1", '"#" ]'],
  ["single quotes", json, "['a']", '["\'" 1]'],
  ["curly quote", json, "[\xe2\x80\x9ca]", "[\xe2\x80\xa6]", "\xe2\x82\xac5"],
  ["no-break space", json, "[\xc2\xa01]", "[\xc2\xa31]"],
  ["may only come first", json, "[\xef\xbb\xbf1]", "[\xef\xbc\x8c]"],
  ["RFC 7464", json, "\x1e1", "\x1d1"],
  ["code fence", json, "```\n1", "[`a`]"],
  ["reasoning", json, "<think>", "<thead>"],
  ["HTML or XML", json, "<!DOCTYPE html>", "< 5", "<<<<<<< HEAD"],
  ["NaN", json, "[NaN]", "Not Found", "[NumberLong(5)]"],
  ["None", json, "[None]", "Nonesuch"],
  ["Infinity", json, "[Infinity]", "Internal Server Error"],
  ["Infinity", json, "[-Infinity]", "-Inf"],
  ["true is written", json, "[True]", "Too Many Requests"],
  ["false is written", json, "[FALSE]", "Forbidden"],
  ["null is written", json, "[NULL]", "[NULLIF]"],
  ["trailing comma", json, "[1,]", "[1,}", '{"a":]'],
  ["key needs double quotes", json, "{a:1}", "{:1}", "[a]"],
  ["leading zero", json, "[01]", "[0x1]", "[true1]"],
  ["must be escaped", json, '"\n"', '"\xff"'],
  ["must be doubled", json, '"C:\\dir"', '"\\n\x01"'],
  ["legacy code page", json, '"caf\xe9"', '"\\u00e"'],
  ["without a byte-order mark", json, "[\x001\0]\0", "[1, 2\0]"],
  ["UTF-16, which", pulling(JsonParser), "\xff\xfe1\0", "\xff\xd8\xff\xe0"],
  ["gzip", json, GZIP, "\x1f[1]"],
  ["zip archive", lines, "PK\x03\x04\x14\0", "PKG\n"],
  ["a line holds one value", lines, "1 2\n", "1 ]\n"],
  ["the value began", streaming(readJson, { sequence: true }), '{"a":\n{"b":1}\n{', "1\n]"],
  ["several values", json, "{}{}", "{}}"],
  [
    "use JsonParser",
    (bytes) => parseJson(bytes, { bigint: true }),
    "7".repeat(300_001),
    `${"7".repeat(300_000)}x`,
  ],

  ["TLS handshake, which", request, "\x16\x03\x01", "G\x16"],
  ["TLS alert", response, "\x15\x03\x01", "\x14\x03\x01"],
  ["a response, not a request", request, `${OK}\r\n`, `HTTPS/1.1 200 OK${END}`],
  ["a request, not a response", response, `${GET}\r\n`, `Hello there${END}`],
  ["HTTP/2 preface", request, `PRI * HTTP/2.0${END}SM${END}`, `GET * HTTP/2.0${END}`],
  ["UTF-8 byte-order mark", request, `\xef\xbb\xbf${GET}`, `G\xef${GET}`],
  ["UTF-16 byte-order mark", request, "\xff\xfeG\0", "G\0E\0"],
  ["%20", request, `GET /a b HTTP/1.1${END}`, `GET /a HTTP/x${END}`],
  ["no version", request, "POST /a\r\n", "POST\r\n"],
  ["continues the last", request, `${GET}A: b\r\n c${END}`, `${GET}A: b\r\n:c${END}`],
  ["a colon after", request, `${GET}Host h${END}`, `${GET}Ho\0st: h${END}`],
  ["not look like an HTTP response", response, '{"temp":21}', `HTTP/1.1 2x0${END}`],
  ["longer than its head says", response, `${OK}Content-Length: 1${END}ab c\r\n`, "ab c\r\n"],
  ["several messages", whole(http.parseRequest), `${GET}\r\n${GET}\r\n`, GET],
  ["several values", whole(parseMsgpack), "\x01\x02", "\x92\x01"],
  ["Raise limits.depth", (bytes) => parseJson(bytes, { limits: { depth: 1 } }), "[[]]", "[}"],
];

/** The error for `text`, which must be the same if that comes a byte at a time. */
async function errorOf(read, text) {
  const [error, bytewise] = await Promise.all(
    [text.length, 1].map((size) =>
      assertRejects(
        async () => await read(bytesOf(text), {}, size),
        http.ParseError,
        "",
        JSON.stringify(text),
      )
    ),
  );
  assertEquals(bytewise.message, error.message);
  return error;
}

Deno.test("a switch is named where it gets the input read, and not for a near miss", async (t) => {
  for (const [table, rows] of SWITCHES) {
    assertEquals(Object.keys(rows).sort(), table.names.toSorted());
    for (const [name, [read, text, nearMiss, value = true]] of Object.entries(rows)) {
      await t.step(name, async () => {
        const error = await errorOf(read, text), other = await errorOf(read, nearMiss);
        assertEquals(error.switches, [name]);
        assert(error.message.includes(`lenient.${name}`), error.message);
        await read(bytesOf(text), { lenient: { [name]: value } }, text.length);
        assert(!other.message.includes(`lenient.${name}`), other.message);
      });
    }
  }
});

Deno.test("an option is named where it gets the input read, and not for a near miss", async (t) => {
  for (const [option, read, text, nearMiss, value = true] of OPTIONS) {
    await t.step(option, async () => {
      const error = await errorOf(read, text), other = await errorOf(read, nearMiss);
      assertEquals([error.option, other.option], [option, undefined]);
      assert(error.message.includes(option), error.message);
      await read(bytesOf(text), { [option]: value }, text.length);
    });
  }
});

Deno.test("a hint is given for its input, and not for a near miss", async (t) => {
  for (const [words, read, text, ...nearMisses] of HINTS) {
    await t.step(words, async () => {
      for (const input of [text, ...nearMisses]) {
        const { message } = await errorOf(read, input);
        assertEquals(message.includes(words), input === text, message);
      }
    });
  }
});
