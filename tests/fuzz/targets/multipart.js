/**
 * Multipart bodies: under any cuts, by the tables, by a plain split at the boundaries, and with
 * each switch against without.
 */
import { readNames, scanNames } from "../../../src/multipart/disposition.ts";
import * as weir from "../../../src/multipart/mod.ts";
import { read } from "../../multipart/support.js";
import { MACHINES } from "../../support/automata.js";
import { bytesOf, textOf, trace } from "../../support/cuts.js";
import { assertSame, outcomeOf, traceAllWays } from "../agreement.js";
import { walk } from "../inputs.js";

/** They overlap themselves, and the second may be taken to have its dashes already. */
const BOUNDARIES = ["-b-b", "--b--b"];
const DATA = ["\r", "\n", "\r\n", "-", "--", "b", "x", " ", "\r\n---b", "--b", "x".repeat(50)];
const DISPOSITION = "Content-Disposition=";
const SPACED = "spacedBoundary";
const LIMITS = ["body", "head", "part", "parts", "preamble", "epilogue"];

/** The machines that read a field's value, each once for every hundred of its moves. */
const SOURCES = MACHINES
  .filter(({ grammar, name }) => /^(disposition|extended)$/.test(grammar) || name === SPACED)
  .flatMap((entry) =>
    Array(Math.ceil(entry.machine.moves.filter(Boolean).length / 100)).fill(entry)
  );

/** The first byte of an input picks the boundary and the options, or says that it is no body. */
const BOUNDARY = 1, BARE_LF = 2, LOOSE = 4, TRUST = 8, VALUES = 16;

/** Values are quick to check, so many go in one input, with a byte between that none needs. */
const BETWEEN = "\x7f";

function fieldValue(random) {
  const { grammar, name } = random.pick(SOURCES);
  const text = walk(random, `${grammar}.${name}`);
  // This machine runs only on a value that has a comma, and may have stopped before it.
  if (name === "repeatedDisposition") return text + random.pick(["", ",", ', b="c"']);
  if (name === "sectionName") return `a;${text}=a''%41;filename*1*=%`;
  return grammar === "extended" ? `a;filename*=${text}` : text;
}

function generate(random) {
  if (random.chance(0.7)) return generateBody(random);
  return String.fromCharCode(VALUES) + random.list(1, 20, () => fieldValue(random)).join(BETWEEN);
}

function generateBody(random) {
  const choice = random.int(0, 15), boundary = BOUNDARIES[choice & BOUNDARY];
  const isSloppy = random.chance(0.5), sloppy = () => isSloppy && random.chance(0.3);
  const token = (machine) => {
    const text = walk(random, `multipart.${machine}`);
    return sloppy() ? text : text.replace(/\r?\n/g, "\r\n");
  };
  const data = (most) => random.text(0, most, [...DATA, `\r\n--${boundary}x`, `\n--${boundary}\r`]);
  const delimiter = () =>
    (sloppy() ? random.pick(["", "\n"]) : "\r\n") + (sloppy() ? "" : "--") + boundary;
  function part() {
    const fields = random.list(0, 2, () => token("headLine")), content = data(8);
    if (random.chance(0.5)) fields.push(`Content-Disposition: ${fieldValue(random)}\r\n`);
    const length = sloppy() ? token("contentLength") : content.length;
    if (random.chance(0.4)) fields.push(`Content-Length: ${length}\r\n`);
    const line = delimiter() +
      token(sloppy() ? random.pick(["afterLooseBoundary", "afterLineBoundary"]) : "boundaryEnd");
    return `${sloppy() ? line : ""}${line}${fields.join("")}\r\n${content}${
      sloppy() ? token("lineEnds") : ""
    }`;
  }
  const preamble = random.chance(0.3) ? random.pick([data(4), token("preamble")]) : "";
  const epilogue = random.chance(0.5) ? token("lastBoundaryEnd") + data(4) : "";
  const body = `${random.list(0, 3, part).join("")}${delimiter()}--${epilogue}`;
  const start = preamble + (random.chance(0.5) ? body.replace(/^\r\n/, "") : body);
  return String.fromCharCode(choice) + start;
}

/** The data of each part of a body that is known to be good, and has no preamble. */
function splitPlainly(text, boundary) {
  const [enclosed] = `\r\n${text}`.split(`\r\n--${boundary}--`);
  const parts = `${enclosed}\r\n`.split(new RegExp(`\r\n--${boundary}(?=[ \t]*\r\n)`)).slice(1);
  if (parts.length > 0) parts.push(parts.pop().slice(0, -2));
  return parts.map((part) => part.match(/\r\n\r\n(.*)/s)?.[1] ?? "");
}

function checkDisposition(value, plain) {
  const names = readNames(value);
  assertSame(plain.readNames(value), names, "the plain tables differ");
  for (const scan of [scanNames, plain.scanNames]) {
    assertSame(scan(bytesOf(value), 0, value.length) ?? names, names, "the scanner differs");
  }
  const download = (options) => {
    const { parameters = [], ...rest } = plain.parseDisposition(value, options) ?? {};
    return [rest, ...parameters];
  };
  const strict = outcomeOf(download), lenient = download({ lenient: true });
  // Only a lenient reading takes a filename as UTF-8.
  if (strict.isRefused || /[\x80-\xff]/.test(value)) return;
  assertSame(lenient, strict.value, "leniency changes a valid disposition");
}

/** Whatever the Content-Type, it gives a boundary or a `ParseError`. */
function checkContentType(parameters, plain) {
  // The grammar runs only if the boundary is missing or begins with a space. It passes over this one.
  const contentType = `multipart/mixed;${
    parameters.length % 2 ? 'boundary=" \\b";' : ""
  }${parameters}`;
  try {
    plain.readMultipart([], { contentType });
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    if (error.lenient) plain.readMultipart([], { contentType, lenient: { [error.lenient]: true } });
  }
}

/** With the switch that the error names, reading gets further, or finds an earlier boundary. */
function checkRemedy({ tokens, error }, traceWith) {
  const { tokens: others, error: next } = traceWith({ [error.lenient]: true });
  // A limit or a length is judged only once the line is read, and may point back into it.
  if (!next || next.offset > error.offset || next.limit || next.code === "bad-length") return;
  const isSameSoFar = tokens.every((token, at) => String(token) === String(others[at]));
  if (!isSameSoFar || others.length > tokens.length) return;
  if (tokens.length === 0 && next.message !== error.message) return;
  throw new Error(`${error.message} But then: ${next.message}`);
}

function check(input, random, plain) {
  const choice = input[0] ?? 0, bytes = input.subarray(1);
  if ((choice & VALUES) === 0) return checkBody(choice, bytes, random, plain);
  for (const value of textOf(bytes).split(BETWEEN)) {
    checkDisposition(value, plain);
    checkContentType(value, plain);
  }
}

function checkBody(choice, bytes, random, plain) {
  const text = textOf(bytes);
  const boundary = BOUNDARIES[choice & BOUNDARY], trustLength = (choice & TRUST) !== 0;
  const lenient = { bareLf: (choice & BARE_LF) !== 0, looseBoundary: (choice & LOOSE) !== 0 };
  const limits = random.chance(0.7) ? {} : { [random.pick(LIMITS)]: random.int(0, 30) };
  const make = (library, switches) =>
    new library.MultipartParser({
      boundary,
      limits,
      trustLength,
      lenient: { ...lenient, ...switches },
    });
  const traceWith = (switches) => trace(make(weir, switches), [bytes], read);
  const whole = traceAllWays(bytes, random, [weir, plain], make, read), data = [];
  for (const [, token, record] of whole.tokens) {
    if (token === "part") data.push("");
    else if (token === "data") data[data.length - 1] = record;
    else if (record?.startsWith(DISPOSITION)) {
      checkDisposition(record.slice(DISPOSITION.length), plain);
    }
  }
  if (whole.error?.lenient) checkRemedy(whole, traceWith);
  if (whole.error || lenient.bareLf || lenient.looseBoundary) return;
  const startsWell = new RegExp(`^(\r\n)?--${boundary}[ \t]*\r\n`);
  if (!trustLength && startsWell.test(text)) {
    assertSame(data, splitPlainly(text, boundary), "a plain split differs");
  }
  // A switch can find a boundary in a preamble or in data that holds one, and only there.
  const endsLine = new RegExp(`${boundary}(--)?[ \t]*[\r\n]`);
  if (data.length === 0 || data.some((text) => endsLine.test(`${text}\r\n`))) return;
  if (endsLine.test(text.slice(0, whole.tokens[0][0] - 1))) return;
  const switches = { bareLf: random.chance(0.7), looseBoundary: random.chance(0.7) };
  assertSame(traceWith(switches), whole, "leniency changes a valid body");
}

export default { grammars: ["multipart", "disposition", "extended"], generate, check };
