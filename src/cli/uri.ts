/** `weir uri`: lists the components of URIs, or resolves or normalizes them. */
import { escapeText, ParseError } from "../core/error.ts";
import { Transcoder } from "../json/transcoder.ts";
import { normalizeUri, resolveUri } from "../uri/normalize.ts";
import { DEFAULT_LIMITS, SWITCH_NAMES, type UriOptions } from "../uri/options.ts";
import { parseTarget, parseUri } from "../uri/parse.ts";
import { type PercentDecodeOptions, queryPairs } from "../uri/percent.ts";
import { COMPONENTS, type RequestTarget, type Uri } from "../uri/uri.ts";
import {
  checkMethod,
  type Command,
  Failure,
  type FlagValues,
  lenientFlags,
  limitFlags,
  limitsFrom,
  switchesFrom,
} from "./command.ts";
import { type Output, safeJson, tokenLine } from "./output.ts";
import { readInput } from "./reader.ts";
import { badInput } from "./report.ts";

/** Lines are held whole, so the command needs the limit that the library can do without. */
const LIMITS = { ...DEFAULT_LIMITS, length: 16 * 1024 * 1024 };

const LF = 0x0a;

export const uri: Command = {
  summary: "List the components of URIs, given as operands or as lines of standard input",
  operands: "[uri...]",
  flags: {
    json: { help: "print one JSON object for each URI" },
    pairs: { help: "list the query's decoded pairs too" },
    plus: { help: "with --pairs, read + as a space" },
    method: { value: "METHOD", help: "read request targets, as for GET or CONNECT" },
    base: { value: "URI", help: "print each reference resolved against URI" },
    normalize: { help: "print each URI in its normal form" },
    ...lenientFlags(SWITCH_NAMES),
    ...limitFlags(LIMITS),
  },
  async run(flags, operands, output) {
    const limits = { ...LIMITS, ...limitsFrom(flags, LIMITS) };
    const options = { limits, lenient: switchesFrom(flags, SWITCH_NAMES) };
    const print = (flags.base !== undefined || flags.normalize ? rewriter : lister)(
      flags,
      options,
      output,
    );
    if (operands.length > 0 && operands.join() !== "-") {
      for (const text of operands) showingFaults(text, print);
      return;
    }
    await readInput([], output, async (chunks) => {
      for await (const [number, line] of lines(chunks, limits.length)) {
        if (line !== "") showingFaults(line, print, `line ${number}: `);
      }
    });
  },
};

type Print = (text: string) => void;

function rewriter(flags: FlagValues, options: UriOptions, output: Output): Print {
  const clash = ["pairs", "plus", "method"].find((flag) => flags[flag] !== undefined);
  if (clash) throw new Failure(`--${clash} does not go with --base or --normalize`);
  const base = flags.base as string | undefined;
  if (base !== undefined) showingFaults(base, () => resolveUri(base, "", options), "--base: ", 2);
  return (text) => {
    if (base !== undefined) text = resolveUri(base, text, options);
    // A resolved URI may be longer than the limit that its two sources kept to.
    const again = base === undefined ? options : { lenient: options.lenient };
    if (flags.normalize) text = normalizeUri(text, again);
    output.line(flags.json ? safeJson(text) : output.isTerminal ? escapeText(text) : text);
  };
}

function lister(flags: FlagValues, options: UriOptions, output: Output): Print {
  if (flags.plus && !flags.pairs) throw new Failure("--plus goes with --pairs");
  const method = flags.method === undefined ? undefined : checkMethod(flags.method as string);
  const decoding = { plusAsSpace: flags.plus === true, lenient: options.lenient };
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

function showingFaults(text: string, use: Print, place = "", exitCode = 1): void {
  try {
    use(text);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // Offsets count code units, and the excerpt counts bytes.
    const encoder = new TextEncoder();
    const start = error.offset - encoder.encode(text.slice(0, error.offset)).length;
    const { message } = badInput(error, { bytes: encoder.encode(text), start });
    throw new Failure(place + message, exitCode);
  }
}

/** Numbered lines of text. One that grows past `longest` is given unfinished, to be refused. */
async function* lines(
  chunks: AsyncIterable<Uint8Array>,
  longest: number,
): AsyncIterable<[number, string]> {
  const transcoder = new Transcoder();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let number = 1, line = "";
  function decode(bytes: Uint8Array, stream: boolean): string {
    try {
      return decoder.decode(bytes, { stream });
    } catch {
      throw new Failure(`line ${number} is not ${transcoder.isUtf16 ? "UTF-16" : "UTF-8"}`, 1);
    }
  }
  for await (const chunk of chunks) {
    const bytes = transcoder.push(chunk);
    let at = 0;
    for (let end; (end = bytes.indexOf(LF, at) + 1) > 0; at = end) {
      line += decode(bytes.subarray(at, end), true);
      yield [number++, line.slice(0, line.endsWith("\r\n") ? -2 : -1)];
      line = "";
    }
    line += decode(bytes.subarray(at), true);
    if (line.length > longest + "\r".length) return yield [number, line];
  }
  line += decode(transcoder.flush(), false);
  yield [number, line.endsWith("\r") ? line.slice(0, -1) : line];
}
