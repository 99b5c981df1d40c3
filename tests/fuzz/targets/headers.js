/**
 * Header values: strict against lenient, fast paths against the tables, formatters against parsers,
 * and media types and structured fields against other implementations.
 */
import * as structured from "npm:structured-headers@2.1.0";
import MIMEType from "npm:whatwg-mimetype@4.0.0";
import * as weir from "../../../src/headers/mod.ts";
import { checkLeniency } from "../../headers/leniency.js";
import { PARSERS } from "../../headers/parsers.js";
import { MACHINES } from "../../support/automata.js";
import { textOf } from "../../support/cuts.js";
import * as agreement from "../agreement.js";
import { walk } from "../inputs.js";

const grammars = ["header_values", "header_dates", "header_structured"];

/** Machines that match part of a value: the parser that reaches each, and what must come first. */
const PARTS = {
  attributeValue: ["setCookie", "a=;x="],
  cookieDate: ["httpDate", ""],
  domainValue: ["setCookie", "a=;domain="],
  joinedMediaTypes: ["mediaType", "a/b,"],
  keptCookieName: ["setCookie", "a=;"],
  keptCookieValue: ["setCookie", "a="],
  keptDomain: ["setCookie", "a=;domain="],
  keptPath: ["setCookie", "a=;path="],
  maxAge: ["setCookie", "a=;max-age="],
  misquotedPair: ["forwarded", 'a="'],
  pathValue: ["setCookie", "a=;path="],
  plainCookieValue: ["setCookie", "a="],
  quotable: ["mediaType", 'a/b;c="'],
  usualMediaType: ["mediaType", ""],
  wholeToken: ["mediaType", "a/"],
  writableKey: ["structuredDictionary", ""],
  writableString: ["structuredItem", '"'],
  writableToken: ["structuredItem", ""],
};

const NAMES = Object.keys(PARSERS);
const SOURCES = MACHINES.filter(({ grammar }) => grammars.includes(grammar));

/** The first byte of an input is the index of its parser. */
function generate(random) {
  const { grammar, name } = random.pick(SOURCES);
  const strictName = name.replace(/^loose(.)/, (_, letter) => letter.toLowerCase());
  const [parser, prefix] = PARTS[name] ?? [strictName, ""];
  return String.fromCharCode(NAMES.indexOf(parser)) + prefix + walk(random, `${grammar}.${name}`);
}

/** JSON would show every Map as empty. */
function assertSame(actual, expected, what) {
  const spread = (_, value) => value instanceof Map ? [...value] : value;
  agreement.assertSame(JSON.stringify(actual, spread), JSON.stringify(expected, spread), what);
}

function strictly(library, parse, text, options) {
  try {
    return { value: parse(library, text, options) };
  } catch (error) {
    if (error.name !== "ParseError" || !(error.offset <= text.length)) throw error;
    return { message: error.message };
  }
}

/** Any limit sends a value to the tables. */
const limits = { length: Infinity };

function check(input, _, plain) {
  const name = NAMES[(input[0] ?? 0) % NAMES.length], parse = PARSERS[name];
  const text = textOf(input.subarray(1));
  const strict = strictly(weir, parse, text), lenient = parse(weir, text, { lenient: true });
  assertSame(strictly(plain, parse, text), strict, "the plain build differs");
  assertSame(strictly(plain, parse, text, { limits }), strict, "the tables differ");
  assertSame(parse(plain, text, { lenient: true, limits }), lenient, "the lenient tables differ");
  checkLeniency(name, text);
  if (lenient !== undefined) checkWriting(plain, name, lenient);
  if (name === "mediaType") checkAgainstBrowsers(text, lenient);
  if (name.startsWith("structured")) checkAgainstPeer(name, text, lenient);
}

const FORMATTERS = {
  disposition: "formatDisposition",
  mediaType: "formatMediaType",
  setCookie: "formatSetCookie",
  structuredDictionary: "formatStructured",
  structuredItem: "formatStructured",
  structuredList: "formatStructured",
};

function checkWriting(library, name, value) {
  if (!(name in FORMATTERS)) return;
  // Browsers keep cookies that a server may not set, which only a lenient writer takes.
  const isOdd = name === "setCookie" && attempt(() => library.formatSetCookie(value)) === undefined;
  const options = isOdd ? [{ lenient: true }] : [];
  const again = PARSERS[name](library, library[FORMATTERS[name]](value, ...options), ...options);
  if (name === "disposition") assertSame(again.filename, value.filename, "the filename changes");
  // A domain loses one leading dot each time that it is read.
  else if (!value.domain?.startsWith(".")) assertSame(again, value, "writing changes the value");
}

function checkAgainstBrowsers(text, ours) {
  // The standard's parser knows nothing of joined fields, and takes CR and LF for spaces.
  // It also trims the value, as the parser of a head has done by now.
  if (/[,\r\n]|[ \t]$/.test(text)) return;
  const theirs = attempt(() => new MIMEType(text));
  assertSame(
    ours && [ours.type, ours.subtype, [...ours.parameters]],
    theirs && [theirs.type, theirs.subtype, [...theirs.parameters]],
    "whatwg-mimetype disagrees",
  );
}

function checkAgainstPeer(name, text, ours) {
  // The peer reads a date only at the very end, and takes base64 and escapes that the RFC refuses.
  if (/[@:%]/.test(text)) return;
  const theirs = attempt(() => structured[name.replace("structured", "parse")](text));
  assertSame(ours === undefined, theirs === undefined, "structured-headers disagrees");
}

function attempt(make) {
  try {
    return make();
  } catch {
    return undefined;
  }
}

export default { grammars, generate, check };
