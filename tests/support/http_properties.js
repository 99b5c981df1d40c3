/** What must hold for any HTTP input. The tests and the fuzzer share these checks. */
import {
  RequestParser,
  RequestWriter,
  ResponseParser,
  ResponseWriter,
} from "../../src/http/mod.ts";
import { textOf, trace } from "./cuts.js";
import { readHttp } from "./http.js";

const KINDS = {
  request: { Parser: RequestParser, Writer: RequestWriter },
  response: { Parser: ResponseParser, Writer: ResponseWriter },
};
const LF = 0x0a;

const read = (kind, bytes, options) => trace(new KINDS[kind].Parser(options), [bytes], readHttp);

function check(holds, what, ...evidence) {
  if (!holds) throw new Error(`${what}: ${JSON.stringify(evidence)}`);
}

/** With `options`, a parser gives whatever it gives without their switches. */
export function checkLenientGivesStrict(kind, bytes, options) {
  const strict = read(kind, bytes, { ...options, lenient: false });
  const lenient = read(kind, bytes, options);
  if (strict.error) lenient.tokens.length = Math.min(lenient.tokens.length, strict.tokens.length);
  // Where a field may fold, the end of the input does not complete it.
  const mayFold = options?.lenient === true || options?.lenient?.foldedFields;
  const isWithheld = mayFold && strict.error?.code === "cut-short" && bytes.at(-1) === LF &&
    /^(field|trailer)$/.test(strict.tokens[lenient.tokens.length]?.[1]);
  if (isWithheld) strict.tokens.pop();
  const [a, b] = [strict, lenient].map(({ tokens }) => JSON.stringify(tokens));
  check(a === b && (strict.error || !lenient.error), "lenience lost something", strict, lenient);
}

/** The switches that an error names get the input past its line. Returns those switches. */
export function checkAdvice(kind, bytes, lenient = {}) {
  const { error } = read(kind, bytes, { lenient });
  const named = error?.message.match(/(?<=(Set|and) lenient\.)\w+/g) ?? [];
  check(error?.lenient === (named.length === 1 ? named[0] : undefined), "error.lenient", error);
  if (named.length === 0) return named;

  const lineEnd = bytes.indexOf(LF, error.offset);
  const wider = { ...lenient, ...Object.fromEntries(named.map((name) => [name, true])) };
  if (named.includes("protocols")) {
    wider.protocols = [...lenient.protocols ?? [], refusedProtocol(kind, bytes, lenient)];
  }
  const next = read(kind, bytes, { lenient: wider }).error;
  // A fold may yet spoil the value, and some faults of a head show only at its blank line.
  const isFolded = " \t".includes(String.fromCharCode(bytes[lineEnd + 1]));
  const isLater = !next || next.offset > lineEnd || isFolded || /end in chunked/.test(next.message);
  check(lineEnd >= 0 && isLater, `${named} did not help`, error, next);
  return named;
}

function refusedProtocol(kind, bytes, lenient) {
  const parser = new KINDS[kind].Parser({ lenient });
  trace(parser, [bytes], readHttp, { early: true });
  // A parser that has failed gives back the bad line.
  return textOf(parser.unread()).split(" ")[kind === "request" ? 2 : 0].split("/")[0];
}

/** What a writer refuses although a parser reads it. docs/messages.md lists these. */
const UNWRITABLE = /version to write|status must be|cannot have both|must be a list of codings/;

/** What a writer may leave out, merge or add, as docs/messages.md says. */
const OWN_FIELD = /^(content-length|transfer-encoding|connection)$/i;

/** The first head that a parser reads is written with the same fields. Returns whether one was. */
export function checkWrittenBack(kind, bytes, lenient = {}) {
  const { Parser, Writer } = KINDS[kind];
  const firstHead = (input) => {
    const parser = new Parser({ lenient });
    parser.feed(input);
    const head = parser.nextHead();
    return head && { ...head, protocol: parser.protocol };
  };
  let head, written;
  try {
    if ((head = firstHead(bytes)) === null) return false;
    written = new Writer({ lenient }).head(head);
  } catch (error) {
    if (error.name === "ParseError" || UNWRITABLE.test(error.message)) return false;
    throw error;
  }
  const isExact = kind === "request" && !lenient.repeatedLength;
  const [given, copy] = [head, firstHead(written)].map(({ fields, ...line }) =>
    JSON.stringify([line, [...fields].filter(([name]) => isExact || !OWN_FIELD.test(name))])
  );
  check(given === copy, "a head changed on being written", given, copy);
  return true;
}
