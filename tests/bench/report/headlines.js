/** The rows of the README and of docs/performance.md, and the suite that each comes from. */
import { allSuites } from "../suites.js";

const PARSE = "`JSON.parse()`";
const LOOP = "`JSON.parse()` and a loop";

/** A row is the mean of `suite`, or one `workload` of it. Those with `readme` are there too. */
const row = (work, peer, suite, more) => ({ work, peer, suite, ...more });
const readme = true;

export const PARSERS = [
  row("`readJson`, whole records", PARSE, "readJson, whole records", { readme }),
  row("`readJson`, two or three members of each", PARSE, "readJson, picked members", { readme }),
  row("`readJson`, `where` keeps 1 in 100 by `==`", LOOP, "JSON query: where keeps 1 in 100", {
    readme,
  }),
  row("`readJson`, the same by a number", LOOP, "JSON query: where keeps 1 in 100, by a number"),
  row(
    "`readJson`, the same by `>` on strings",
    LOOP,
    "JSON query: where keeps 1 in 100, by the order of strings",
  ),
  row("`readJson`, `$..id`", "`JSON.parse()` and a walk", "JSON query: $..id", { readme }),
  row("`readJson`, JSON Lines", "`split()` and `JSON.parse()`", "JSON Lines"),
  row(
    "`readJson`, exact numbers",
    "lossless-json's `parse()`; a reviver",
    "readJson, numbers as written",
  ),
  row("`parseJson`, a whole document", PARSE, "parseJson", { readme }),
  row("`parseJson`, one small record", PARSE, "parseJson, one small record", { readme }),
  row(
    "`parseJson`, with comments",
    "jsonc-parser's `parse()`",
    "Lenient JSON, a comment on every fourth line",
    { readme },
  ),
  row(
    "`PartialJsonParser`",
    "jsonriver's `parse()`; @streamparser/json's `write()`",
    "Partial JSON values",
    { readme },
  ),
  row("`JsonParser`, tokens", PARSE, "JSON tokens"),
  row(
    "`nextHead()`, request heads as strings",
    "`execute()` of llhttp; of http-parser-js",
    "HTTP heads, all strings",
    { readme },
  ),
  row(
    "`RequestParser`, request heads as ranges",
    "llhttp-wasm's `execute()`",
    "HTTP heads, ranges",
  ),
  row("`readRequests`, a GET", "Weir's own `nextHead()`", "Messages: readRequests", { readme }),
  row(
    "`readRequests`, a POST and its `bytes()`",
    "Weir's own `nextHead()`",
    "Messages: readRequests, bytes()",
  ),
  row(
    "`RequestWriter` and `ResponseWriter`",
    "joined strings and `TextEncoder.encode()`",
    "HTTP writers",
    { readme },
  ),
  row("`decodeBody`", "`DecompressionStream`", "decodeBody"),
  row(
    "`readMultipart`, with `chunks()`",
    "`write()` of busboy; of multipasta; Remix's `parseMultipartStream()`",
    "readMultipart, part.chunks()",
    { readme },
  ),
  row("`readEvents`", "eventsource-parser's `EventSourceParserStream`", "readEvents", { readme }),
  row(
    "`nextEvent()`, small events",
    "eventsource-parser's `feed()` with a callback",
    "EventParser, nextEvent()",
    { readme, workload: "small events" },
  ),
  row("`parseMsgpack`", "msgpackr's `unpack()`; @msgpack/msgpack's `decode()`", "parseMsgpack", {
    readme,
  }),
  row("`parseUri`, real links", "`URL.parse()`", "URI, real links", { readme }),
];

export const RECORDS = [
  row("`readJson`, each record let go", PARSE, "readJson, whole records"),
  row("Every record kept", PARSE, "readJson, every record kept"),
  row("Without generated code", PARSE, "readJson, whole records, generating no code"),
  row("`parseJson`", PARSE, "parseJson"),
  ...["1 MB", "20 MB", "200 MB"].map((size) =>
    row(`A fresh process, a file of ${size}`, PARSE, `${size}, whole records`)
  ),
  row("The same, two or three members of each", PARSE, "200 MB, picked members"),
];

const HONO = "@hono/node-server's `serve()`";
const NODE_HTTP = "`http.createServer()`";
const FAST = "Hono on `serve`, with `useFastFetchTypes()`";

/** The README has the GET of these. */
export const SERVERS = [
  row("`serve`", "`Deno.serve()`", "serve / Deno.serve", { on: "Deno", readme }),
  row("`serveRaw`", "`Deno.serve()`", "serveRaw / Deno.serve", { on: "Deno", readme }),
  ...[
    row(FAST, HONO, "Hono on fast serve / Hono on @hono/node-server", { readme }),
    row(FAST, "srvx's `serve()`, with `FastResponse`", "Hono on fast serve / Hono on srvx"),
    row("Hono on `serve` alone", HONO, "Hono on serve / Hono on @hono/node-server", { readme }),
    row("`serveRaw`", NODE_HTTP, "serveRaw / node:http", { readme }),
    row("A loop over `readRequests`", NODE_HTTP, "readRequests / node:http"),
    row("The example proxy", "A proxy on `http.request()`", "the example on Node / node:http"),
  ].map((each) => ({ ...each, on: "Node 24" })),
];

export const COMMANDS = [
  row("`--lines --path $.key`", "`.key`", "lines, one member"),
  row("`--lines --path $`", "`.`", "lines, whole records"),
  row("`--lines --where '@.key == …'`", "`select(.key == …)`", "lines, where"),
  row("`--path $[*].key`", "`.[].key`", "array, one member"),
  row("`--path $[*]`", "`.[]`", "array, whole records"),
];

/** The columns of the table of documents in docs/workloads.md. */
export const BY_DOCUMENT = {
  "Whole records": "readJson, whole records",
  "All kept": "readJson, every record kept",
  "`parseJson`": "parseJson",
  "Picked members": "readJson, picked members",
  "JSON Lines": "JSON Lines",
};

/** A row whose suite had been renamed would keep its old figures for ever. */
export async function checkHeadlines() {
  const names = (await allSuites()).map(({ name }) => name);
  const lost = [...PARSERS.map(({ suite }) => suite), ...Object.values(BY_DOCUMENT)]
    .filter((suite) => !names.includes(suite));
  if (lost.length > 0) throw new Error(`No suite is called: ${lost.join("; ")}`);
}
