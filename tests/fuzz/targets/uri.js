/** URIs as text and as bytes, without fast paths, and against RFC 3986 as a regular expression. */
import * as library from "../../../mod.ts";
import { parseHost } from "../../../src/uri/host.ts";
import { bytesOf, textOf } from "../../support/cuts.js";
import { checkEscaping } from "../../uri/escaping.js";
import { REFERENCE } from "../../uri/rfc3986.js";
import { checkSwitches } from "../../uri/switches.js";
import { assertSame, outcomeOf } from "../agreement.js";
import { walk } from "../inputs.js";

const weir = { ...library, parseHost };
const PARTS = [
  "scheme",
  "user",
  "password",
  "host",
  "hostKind",
  "port",
  "path",
  "query",
  "fragment",
];

/** The first byte of an input is the index of one of these: a machine, and how to reach it. */
const ENTRANCES = [
  ["uriReference", (uri, input, options) => uri.parseUri(input, options)],
  ["uriReference", (uri, input, options) => uri.parseUri(input, options)],
  ["requestTarget", (uri, input, options) => uri.parseTarget(input, "OPTIONS", options)],
  ["authorityForm", (uri, input, options) => uri.parseTarget(input, "CONNECT", options)],
  ["hostField", (uri, _, __, text) => uri.parseHost(text) ?? {}],
  ["ipv4Host", (uri, _, options, text) => uri.parseUri(`//${text}`, options)],
  ["futureHost", (uri, _, options, text) => uri.parseUri(`//${text}`, options)],
  ["percentEscape", (uri, _, __, text) => ({ path: textOf(uri.percentDecodeBytes(text)) })],
  ["schemePrefix", (uri, _, __, text) => ({ path: uri.escapeUri(text) })],
];

/** Few walks of the automaton begin as a web link, which has a fast path of its own. */
function webLink(random) {
  const rest = walk(random, "uri.uriReference").replace(/^[^/?#]*:\/*/, "");
  return `\0${random.pick(["http", "https"])}://${rest}`;
}

function generate(random) {
  if (random.chance(0.15)) return webLink(random);
  const index = random.int(0, ENTRANCES.length - 1);
  return String.fromCharCode(index) + walk(random, `uri.${ENTRANCES[index][0]}`);
}

function checkCoding(text, random) {
  checkEscaping(text);
  const escaped = weir.escapeUri(text, { latin1: true });
  assertSame(weir.escapeUri(bytesOf(text)), escaped, "bytes are escaped otherwise than Latin-1");
  const component = random.pick(["segment", "query", "fragment", "user"]);
  const encoded = weir.percentEncode(text, component);
  assertSame(weir.percentDecode(encoded), text, "encoding and decoding changes the text");
  assertSame(REFERENCE.test(`?${encoded}`), true, "encoded text is not valid in a URI");
  const query = `a=${text.replace(/[^!-~]|&/g, "")}`;
  const options = { invalidUtf8: "replace", plusAsSpace: true, lenient: true };
  assertSame(
    weir.queryPairs(query, options),
    [...new URLSearchParams(query)],
    "URLSearchParams differs",
  );
}

function check(input, random, plain) {
  const [machine, parse] = ENTRANCES[(input[0] ?? 0) % ENTRANCES.length];
  const bytes = input.subarray(1), text = textOf(bytes);
  const options = random.chance(0.5) ? { lenient: true } : undefined;
  const read = (uri, form) =>
    outcomeOf(() => {
      const parsed = parse(uri, form, options, text);
      return PARTS.map((part) => parsed[part]);
    }, { detailed: true });
  const result = read(weir, text);
  assertSame(read(weir, bytes), result, "bytes are read otherwise than text");
  assertSame(read(plain, text), result, "the plain tables differ");
  if (random.chance(0.3)) checkCoding(text, random);
  if (machine !== "percentEscape") checkSwitches((given) => parse(weir, text, given, text), text);
  if (machine !== "uriReference" || options) return;

  assertSame(!result.isRefused, REFERENCE.test(text), "RFC 3986 disagrees");
  if (result.isRefused) return;
  const normal = weir.normalizeUri(text);
  assertSame(weir.normalizeUri(normal), normal, "normalizing twice changes more");
  assertSame(
    weir.parseUri(normal).host === undefined,
    result.value[3] === undefined,
    "a host appears",
  );
  weir.parseUri(weir.resolveUri("s://h/a/b?c", text));
}

export default { grammars: ["uri"], generate, check };
