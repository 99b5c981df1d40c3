/** `weir http --decode`: prints a body with its codings undone. */
import { ParseError } from "../core/error.ts";
import { DEFAULT_LIMITS } from "../http/codings/options.ts";
import {
  decodeBody,
  type DecodeBodyOptions,
  type Fields,
  type HttpToken,
  ResponseParser,
} from "../http/mod.ts";
import { type FlagValues, limitFlags, limitsFrom, listFrom } from "./command.ts";
import type { Capture } from "./http_capture.ts";
import type { Printer } from "./http_tokens.ts";
import { Failure } from "./failure.ts";
import { badInput } from "./report.ts";

const ALREADY_DECODED =
  "If curl --compressed saved this, it is already decoded: leave out --decode.";

/** `--allow` takes it, but `--lenient` leaves it off. */
export const DECODE_SWITCH = "trailingBytes";

/** `--max-body` is the parser's flag too. */
export const DECODE_FLAGS = limitFlags({ overhead: DEFAULT_LIMITS.overhead });

/** `undefined` without `--decode`. */
export function decodingFrom(flags: FlagValues): DecodeBodyOptions | undefined {
  const trailingBytes = listFrom(flags, "allow").includes(DECODE_SWITCH);
  if (flags.decode) {
    return { limits: limitsFrom(flags, DEFAULT_LIMITS), lenient: { trailingBytes } };
  }
  if (trailingBytes) throw new Failure(`--allow ${DECODE_SWITCH} goes with --decode`);
  if (flags["max-overhead"] !== undefined) throw new Failure("--max-overhead goes with --decode");
}

/** Whether decoding would change the body. Most messages are spared its cost. */
export function isCoded(fields: Fields): boolean {
  return fields.has("content-encoding") ||
    (fields.get("transfer-encoding") ?? "chunked") !== "chunked";
}

/** Starts at a body's first `"data"` token, and returns the token after the body, unprinted. */
export async function printDecoded(
  capture: Capture,
  fields: Fields,
  options: DecodeBodyOptions,
  print: Printer,
): Promise<HttpToken> {
  const { parser } = capture, { offset } = parser;
  let token: HttpToken | null = "data";
  let isReading = false, hasPrinted = false;

  async function* codedData(): AsyncIterable<Uint8Array> {
    while (token !== "trailer" && token !== "message-end") {
      if (token === "data") yield parser.data();
      else if (token === "chunk") print.token(token, parser);
      isReading = true;
      while ((token = capture.next()) === null) await capture.readMore();
      isReading = false;
    }
  }

  const body = codedData();
  try {
    for await (const bytes of decodeBody({ fields, body }, { ...options, preventCancel: true })) {
      print.data(offset, bytes);
      hasPrinted = true;
    }
  } catch (error) {
    if (isReading || !(error instanceof ParseError)) throw error;
    // The error's offset counts from the start of the body, so it has no excerpt.
    const isBadAtOnce = error.code === "bad-coding" && !hasPrinted && !error.switches;
    const mayBeDecoded = isBadAtOnce && parser instanceof ResponseParser;
    const { message } = badInput(error, undefined, mayBeDecoded ? ALREADY_DECODED : undefined);
    throw new Failure(`the body at offset ${offset}: ${message}`, 1);
  }
  // What is left of a long tail that was ignored.
  for await (const _ of body);
  return token;
}
