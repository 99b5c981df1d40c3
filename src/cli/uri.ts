/** `weir uri`: lists the components of URIs, or escapes, resolves or normalizes them. */
import { escapeText, ParseError } from "../core/error.ts";
import { escapeUri } from "../uri/escape.ts";
import { normalizeUri, resolveUri } from "../uri/normalize.ts";
import { DEFAULT_LIMITS, SWITCHES, type UriOptions } from "../uri/options.ts";
import { parseTarget, parseUri } from "../uri/parse.ts";
import { type PercentDecodeOptions, queryPairs } from "../uri/percent.ts";
import { COMPONENTS, type RequestTarget, type Uri } from "../uri/uri.ts";
import {
  checkMethod,
  type Command,
  type FlagValues,
  lenientFlags,
  limitFlags,
  limitsFrom,
  switchesFrom,
} from "./command.ts";
import { Failure } from "./failure.ts";
import { type Output, safeJson, tokenLine } from "./output.ts";
import { readInput } from "./reader.ts";
import { badInput, flagsToTry } from "./report.ts";
import { lines } from "./uri_lines.ts";

/** Lines are held whole, so the command needs the limit that the library can do without. */
const LIMITS = { ...DEFAULT_LIMITS, length: 16 * 1024 * 1024 };

export const uri: Command = {
  summary: "List the components of URIs, given as operands or as lines of standard input",
  operands: "[uri...]",
  flags: {
    json: { help: "print one JSON object for each URI" },
    pairs: { help: "list the query's decoded pairs too" },
    plus: { help: "with --pairs, read + as a space" },
    replace: { help: "with --pairs, read escapes that are not UTF-8 as U+FFFD" },
    method: { value: "METHOD", help: "read request targets, as for GET or CONNECT" },
    escape: { help: "first escape what a URI may not hold, such as spaces, and print the result" },
    base: { value: "URI", help: "print each reference resolved against URI" },
    normalize: { help: "print each URI in its normal form" },
    ...lenientFlags(SWITCHES),
    ...limitFlags(LIMITS),
  },
  async run(flags, operands, output) {
    const limits = { ...LIMITS, ...limitsFrom(flags, LIMITS) };
    const options = { limits, lenient: switchesFrom(flags, SWITCHES) };
    const print = (isRewriting(flags) ? rewriter : lister)(flags, options, output);
    function take(text: string, place?: Place): void {
      // A line over the limit may be unfinished, so trimming must not bring it back under.
      const isEscaped = flags.escape && text.length <= limits.length;
      showingFaults(isEscaped ? escapeUri(text) : text, print, place);
    }
    if (operands.length > 0 && operands.join() !== "-") {
      for (const text of operands) take(text);
      return;
    }
    await readInput([], output, async (chunks) => {
      for await (const { number, text, isUtf16 } of lines(chunks, limits.length)) {
        if (text !== "") take(text, { label: `line ${number}: `, isUtf16 });
      }
    });
  },
};

type Print = (text: string) => void;

const LISTING_FLAGS = ["pairs", "plus", "replace", "method"];

function isRewriting(flags: FlagValues): boolean {
  if (flags.base !== undefined || flags.normalize) return true;
  return flags.escape === true && LISTING_FLAGS.every((flag) => flags[flag] === undefined);
}

function rewriter(flags: FlagValues, options: UriOptions, output: Output): Print {
  const clash = LISTING_FLAGS.find((flag) => flags[flag] !== undefined);
  if (clash) throw new Failure(`--${clash} does not go with --base or --normalize`);
  let base = flags.base as string | undefined;
  if (base !== undefined) {
    if (flags.escape) base = escapeUri(base);
    const place = { label: "--base: ", exitCode: 2 };
    showingFaults(base, (text) => resolveUri(text, "", options), place);
  }
  return (text) => {
    const uri = parseUri(text, options);
    if (base !== undefined) text = resolveUri(base, uri, options);
    // A resolved URI may be longer than the limit that its two sources kept to.
    const { lenient } = options;
    if (flags.normalize) text = normalizeUri(base === undefined ? uri : text, { lenient });
    output.line(flags.json ? safeJson(text) : output.isTerminal ? escapeText(text) : text);
  };
}

function lister(flags: FlagValues, options: UriOptions, output: Output): Print {
  const stray = ["plus", "replace"].find((flag) => flags[flag] && !flags.pairs);
  if (stray) throw new Failure(`--${stray} goes with --pairs`);
  const method = flags.method === undefined ? undefined : checkMethod(flags.method as string);
  const decoding: PercentDecodeOptions = {
    plusAsSpace: flags.plus === true,
    lenient: options.lenient,
    invalidUtf8: flags.replace ? "replace" : "error",
  };
  let isFirst = true;
  return (text) => {
    const uri = method === undefined ? parseUri(text, options) : parseTarget(text, method, options);
    const { form } = uri as Partial<RequestTarget>;
    const pairs = flags.pairs ? pairsOf(uri, decoding) : undefined;
    if (flags.json) {
      const components = Object.fromEntries(COMPONENTS.map((name) => [name, uri[name]]));
      return output.line(safeJson({ form, ...components, hostKind: uri.hostKind, pairs }));
    }
    if (!isFirst) output.line("");
    isFirst = false;
    if (form) output.line(tokenLine(0, "form", form));
    for (const name of COMPONENTS) {
      const range = uri.range(name);
      const kind = name === "host" ? ` (${uri.hostKind})` : "";
      if (range) output.line(tokenLine(range[0], name, safeJson(uri[name]) + kind));
    }
    for (const pair of pairs ?? []) {
      const sides = pair.filter((side) => side !== undefined).map(safeJson);
      output.line(tokenLine(uri.range("query")![0], "pair", sides.join(" = ")));
    }
  };
}

function pairsOf(uri: Uri, options: PercentDecodeOptions): ReturnType<typeof queryPairs> {
  // Empty parts in front of the query make the offset of an error count from the start of the URI.
  const [start] = uri.range("query") ?? [0];
  return queryPairs("&".repeat(start) + (uri.query ?? ""), options);
}

/** Where a URI came from, for an error. */
interface Place {
  readonly label?: string;
  readonly exitCode?: number;
  readonly isUtf16?: boolean;
}

function showingFaults(text: string, use: Print, place: Place = {}): void {
  try {
    use(text);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // Offsets count code units, and the excerpt counts bytes.
    const encoder = new TextEncoder();
    const bytes = encoder.encode(text);
    const start = error.offset - encoder.encode(text.slice(0, error.offset)).length;
    // Beyond ASCII, an excerpt of UTF-16 would show bytes that are not in the input.
    const context = place.isUtf16 && bytes.length > text.length ? undefined : { bytes, start };
    const { message } = badInput(
      error,
      context,
      hintFor(error, text) ?? flagsToTry(error, SWITCHES),
    );
    throw new Failure((place.label ?? "") + message, place.exitCode ?? 1);
  }
}

function hintFor({ code, lenient, option }: ParseError, text: string): string | undefined {
  if (option === "invalidUtf8") return "Try --replace.";
  if (code !== "bad-uri" || !isUri(escapeUri(text))) return undefined;
  if (lenient === undefined) return "Try --escape.";
  const isCommon = SWITCHES.common.some((name) => name === lenient);
  return `Try --escape, ${isCommon ? "--lenient, " : ""}or --allow ${lenient}.`;
}

function isUri(text: string): boolean {
  try {
    parseUri(text);
    return true;
  } catch {
    return false;
  }
}
