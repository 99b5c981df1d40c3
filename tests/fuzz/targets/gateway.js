/** SCGI, Passenger's session protocol and its message channel, under any cuts and by the tables. */
import { assertEquals } from "@std/assert";
import * as weir from "../../../src/gateway/mod.ts";
import { read } from "../../gateway/support.js";
import { traceAllWays } from "../agreement.js";
import { walk } from "../inputs.js";

const token = (random, name) => walk(random, `gateway.${name}`);
const some = (random, name) => random.list(0, 3, () => token(random, name)).join("");
const sized = (zeros, text) =>
  zeros + String.fromCharCode(text.length >> 8, text.length & 255) + text;

const CHUNKED = "HTTP_TRANSFER_ENCODING\0chunked\0";
const chunk = (data) => `${data.length.toString(16)}\r\n${data}\r\n`;
const chunks = (r) =>
  r.list(0, 3, () => chunk(r.text(1, 20))).join("") + r.pick(["0\r\n", "00;a=b\r\nA: b\r\n"]) +
  "\r\n";

function scgi(r) {
  const head = `${token(r, "firstScgiVariable")}${some(r, "scgiVariable")}SCGI\x001\0`;
  return `${r.chance(0.9) ? `${head.length}:` : token(r, "netstringSize")}${head},`;
}

/** The first byte of an input is the index of one of these. */
const PROTOCOLS = [
  ["ScgiParser", scgi],
  ["ScgiParser", scgi, { lastWins: true }],
  ["SessionParser", (r) => sized("\0\0", some(r, "sessionVariable"))],
  ["SessionParser", (r) => sized("\0\0", CHUNKED + some(r, "writtenSessionVariable")) + chunks(r), {
    dechunk: true,
  }],
  ["ChannelParser", (r) => sized("", some(r, "channelString"))],
];

function generate(random) {
  const index = random.int(0, PROTOCOLS.length - 1);
  return String.fromCharCode(index) + PROTOCOLS[index][1](random) + random.text(0, 9);
}

function check(input, random, plain) {
  const [name, , options] = PROTOCOLS[(input[0] ?? 0) % PROTOCOLS.length];
  traceAllWays(
    input.subarray(1),
    random,
    [weir, plain],
    (library) => new library[name](options),
    read,
  );
  const [variable, value] = token(random, "writtenSessionVariable").split("\0");
  const parser = new weir.SessionParser();
  parser.feed(plain.encodeSessionRequest({ [variable]: value }));
  if (variable !== "CONTENT_LENGTH") assertEquals(parser.nextHead()[variable], value);
  plain.cgiEnvironment({
    method: "GET",
    target: "/",
    version: "1.1",
    fields: new plain.Fields([[token(random, "mappableName"), ""]]),
  });
}

export default { grammars: ["gateway"], generate, check };
