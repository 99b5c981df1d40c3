/**
 * Every way of reading each streaming format, in one form. A way is `(chunks, log, options)`. It
 * tells `log.item` of each whole thing that it is given, and `log.data` of each piece of a stream.
 */
import { Buffer } from "node:buffer";
import { EventParser, readEvents } from "../../src/events/mod.ts";
import { ChannelParser, ScgiParser, SessionParser } from "../../src/gateway/mod.ts";
import * as http from "../../src/http/mod.ts";
import * as json from "../../src/json/mod.ts";
import { MsgpackParser, parseMsgpack, readMsgpack } from "../../src/msgpack/mod.ts";
import { MultipartParser, readMultipart } from "../../src/multipart/mod.ts";
import { textOf } from "../support/cuts.js";
import { readHttp } from "../support/http.js";

/** JSON that keeps bigints, maps and bytes. A number ends in ";", so 12 does not begin 1250. */
function show(value) {
  return JSON.stringify(value, (_, each) => {
    if (typeof each === "number" || typeof each === "bigint") return `${each};`;
    if (each instanceof Uint8Array) return textOf(each);
    return each instanceof Map || each instanceof http.Fields ? [...each] : each;
  });
}

/** All that `way` gives, as one text, and the `ParseError` that it ends with, if any. */
export async function transcribe(way, chunks, options = {}) {
  let text = "";
  const log = {
    item: (...parts) => text += `${show(parts)}\n`,
    data: (piece) => text += typeof piece === "string" ? piece : textOf(piece),
  };
  try {
    await way(chunks, log, options);
    return { text };
  } catch (error) {
    if (!(error instanceof http.ParseError)) throw error;
    return { text, error };
  }
}

/** `pull(parser, log)` takes one step, and returns `null` if that needs more input. */
const pulling = (Parser, pull) => (chunks, log, options) => {
  const parser = new Parser(options);
  for (const chunk of chunks) {
    parser.feed(chunk);
    while (pull(parser, log) !== null);
  }
  parser.end();
  while (pull(parser, log) !== null);
};

const tokens = (Parser, read) =>
  pulling(Parser, (parser, log) => {
    const token = parser.next();
    if (token === "data") log.data(parser.data?.() ?? parser.string());
    else if (token !== null) log.item(token, read(token, parser));
    return token;
  });

const items = (Parser, method) =>
  pulling(Parser, (parser, log) => {
    const item = parser[method]();
    if (item !== null) log.item(item);
    return item;
  });

const iterating = (read, more) => async (chunks, log, options) => {
  for await (const item of read(chunks, { ...options, ...more })) log.item(item);
};

const whole = (parse) => (chunks, log, options) => log.item(parse(Buffer.concat(chunks), options));

/** For readers of messages or parts: one way for each way of taking a body. */
function withBodies(name, read, headOf) {
  const takers = {
    "chunks()": async (message, log) => {
      for await (const piece of message.chunks()) log.data(piece);
    },
    "body": async (message, log) => {
      for await (const piece of message.body ?? []) log.data(piece);
    },
    "bytes()": async (message, log) => log.item(await message.bytes()),
    "text()": async (message, log) => log.item(await message.text()),
  };
  return Object.fromEntries(
    Object.entries(takers).map((
      [how, take],
    ) => [`${name}, ${how}`, async (chunks, log, options) => {
      for await (const message of read(chunks, options)) {
        log.item(headOf(message));
        await take(message, log);
        log.item("end", message.trailers);
      }
    }]),
  );
}

const httpWays = (Parser, read) => ({
  "tokens": tokens(Parser, readHttp),
  "callbacks"(chunks, log, options) {
    const parser = new http.CallbackParser(new Parser(options), {
      onField: log.item,
      onChunk: log.item,
      onData: log.data,
      onTrailer: log.item,
      onMessageEnd: () => log.item("end"),
    });
    for (const chunk of chunks) parser.execute(chunk);
    parser.end();
  },
  ...withBodies(read.name, read, ({ target, status, fields }) => [target, status, fields]),
});

export const REQUESTS = httpWays(http.RequestParser, http.readRequests);
export const RESPONSES = httpWays(http.ResponseParser, http.readResponses);
export const HEADS = { "nextHead()": items(http.RequestParser, "nextHead") };
export const ONE_REQUEST = { parseRequest: whole(http.parseRequest) };
export const ONE_RESPONSE = { parseResponse: whole(http.parseResponse) };

export const CODINGS = {
  async decodeBody(body, log, { coding }) {
    const fields = new http.Fields([["Content-Encoding", coding]]);
    for await (const piece of http.decodeBody({ fields, body })) log.data(piece);
  },
};

const pair = (token, parser) =>
  token === "field" || token === "variable" ? [parser.name(), parser.value()] : null;

export const MULTIPART = {
  tokens: tokens(MultipartParser, pair),
  ...withBodies(
    "readMultipart",
    (chunks, { boundary, ...options }) =>
      readMultipart(chunks, { contentType: `multipart/mixed; boundary=${boundary}`, ...options }),
    ({ name, filename, fields }) => [name, filename, fields],
  ),
};

export const EVENTS = {
  "tokens": pulling(EventParser, (parser, log) => {
    const token = parser.next();
    if (token !== null) log.item(token, token === "event-end" || parser.value());
    return token;
  }),
  "nextEvent()": items(EventParser, "nextEvent"),
  "readEvents": iterating(readEvents),
};

export const SCGI = { tokens: tokens(ScgiParser, pair) };
export const SESSION = { tokens: tokens(SessionParser, pair) };
export const CHANNEL = {
  "tokens": tokens(ChannelParser, (token, parser) => token === "string" && parser.string()),
  "nextMessage()": items(ChannelParser, "nextMessage"),
};

export const MSGPACK = {
  "tokens": tokens(
    MsgpackParser,
    (token, parser) => /integer|float/.test(token) && parser.number(),
  ),
  "readMsgpack": iterating(readMsgpack),
  "readMsgpack, a path": iterating(readMsgpack, { path: "$.totals[*]" }),
};
export const ONE_MSGPACK = { parseMsgpack: whole(parseMsgpack) };

/** These suit a document that has `totals`, a list of numbers, and `items`, a list of records. */
const SELECTIONS = [
  {},
  { path: "$.totals[*]" },
  { path: "$.totals[*]", number: String },
  { path: "$.totals[*]", bigint: true },
  { path: "$.totals[*]", raw: true },
  { path: "$.totals[*]", where: "@ < 1000" },
  { path: "$.totals[?@ < 1000]" },
  { path: "$.*" },
  { path: "$..*" },
  { path: "$..id" },
  { path: "$.items[*].*" },
  { path: "$.items[*]", pick: "$.id" },
  { path: "$.items[*]", omit: "$..id" },
];

const nameOf = (options) => JSON.stringify(options, (_, value) => value?.name ?? value);

export const JSON_READERS = Object.fromEntries(
  [json.readJson, json.readJsonEntries].flatMap((read) =>
    SELECTIONS.map((
      options,
    ) => [`${read.name} ${nameOf(options)}`, iterating(withoutOffsets(read), options)])
  ),
);

/** So that the rest of an input, read alone, gives what it gave as a part of the whole. */
function withoutOffsets(read) {
  if (read === json.readJson) return read;
  return async function* (chunks, options) {
    for await (const { path, value } of read(chunks, options)) yield [path, value];
  };
}

export const JSON_TOKENS = {
  "tokens": tokens(json.JsonParser, (_, parser) => parser.raw()),
  "tokens, in pieces": (chunks, log, options) =>
    tokens(json.JsonParser, (token, parser) => token === "number" && parser.number())(
      chunks,
      log,
      { ...options, pieces: true },
    ),
  "collect()": pulling(json.JsonParser, (parser, log) => {
    const token = parser.next();
    if (token === "key") parser.collect();
    if (token === "value") log.item(parser.value());
    return token;
  }),
};

export const ONE_JSON = {
  "parseJson": whole(json.parseJson),
  "a partial value"(chunks, log, options) {
    const parser = new json.PartialJsonParser(options);
    try {
      for (const chunk of chunks) parser.push(chunk);
      parser.end();
    } finally {
      // Without its last closers, it is the start of what it will grow to be.
      log.data(show(parser.value)?.replace(/["\]}]+$/, "") ?? "");
    }
  },
};
