/** Checks and encodes the lines of a message in one pass, and notes what they say about framing. */
import * as values from "../../../gen/http_values.ts";
import { quote } from "../../core/error.ts";
import { decodeLatin1 } from "../../core/latin1.ts";
import { firedActions, matchRange } from "../../core/walk.ts";
import { Fields, type FieldsInit } from "../fields.ts";
import {
  factsOfConnection,
  factsOfExpect,
  repeatsChunked,
  withCodings,
} from "../parsing/framing.ts";
import { framingName, trimmedEnd } from "../parsing/framing_values.ts";
import type { Alphabet, SendBuffer } from "./send_buffer.ts";
import { REASONS } from "./reasons.ts";
import { Fact } from "../parsing/state.ts";

const COLON = 0x3a, SPACE = 0x20;

const TOKEN: Alphabet = { bytes: values.TOKEN_BYTES };
const REASON: Alphabet = { bytes: values.VALUE_BYTES };

/** What is known of the head that is being written. */
export interface Draft {
  facts: number;
  /** The caller's Content-Length, if `facts` say that there is one. */
  length: number;
  /** False for a response that takes neither Content-Length nor Transfer-Encoding from its caller. */
  isFramed: boolean;
}

const NO_FIELDS: readonly string[] = [];

/** Name, value, name, value… */
export function rawFields(init: FieldsInit | undefined): readonly string[] {
  if (init === undefined) return NO_FIELDS;
  return (init instanceof Fields ? init : new Fields(init)).raw;
}

/** `protocol` is a name that the dialect has given, such as `HTTP/1.1`. */
export function writeRequestLine(
  out: SendBuffer,
  method: string,
  target: string,
  alphabet: Alphabet,
  protocol: string,
): void {
  if (method === "" || target === "") throw new TypeError("A request needs a method and a target");
  out.checkedText(method, TOKEN, "the method");
  out.text(" ");
  out.checkedText(target, alphabet, "the target");
  out.text(" ");
  out.text(protocol);
  out.endLine();
}

/** The HTTP/1.1 status lines with their standard phrases, as they have been needed. */
const usualLines = /* @__PURE__ */ new Map<number, Uint8Array>();

export function writeStatusLine(
  out: SendBuffer,
  protocol: string,
  status: number,
  reason: string | undefined,
): void {
  if (typeof status !== "number") throw new TypeError("A status must be a number");
  const isUsual = (reason === undefined || reason === REASONS[status]) && protocol === "HTTP/1.1";
  const line = isUsual ? usualLines.get(status) : undefined;
  if (line !== undefined) return out.append(line);

  if (!(Number.isInteger(status) && status >= 100 && status <= 999)) {
    throw new RangeError(`A status must be a whole number from 100 to 999, not ${status}`);
  }
  const start = out.length;
  out.text(`${protocol} ${status} `);
  out.checkedText(reason ?? REASONS[status] ?? "", REASON, "the reason");
  out.endLine();
  if (isUsual) usualLines.set(status, out.bytes.slice(start, out.length));
}

/** Writes header fields or, without a `draft`, trailer fields. */
export function writeFields(
  out: SendBuffer,
  raw: readonly string[],
  alphabet: Alphabet,
  draft: Draft | null,
): void {
  for (let i = 0; i < raw.length; i += 2) {
    const name = raw[i], start = out.length;
    if (name === "") throw new TypeError("A field's name cannot be empty");
    out.checkedText(name, TOKEN, "the field name");
    const nameEnd = out.length;
    out.pair(COLON, SPACE);
    out.checkedText(raw[i + 1], alphabet, "the value of", name);
    const framing = framingName(out.bytes, start, nameEnd);
    if (framing !== 0) {
      if (draft === null) throw new TypeError(`${name} cannot be a trailer`);
      if (!noteOutgoing(draft, framing, out.bytes, nameEnd + 2, out.length)) {
        out.length = start;
        continue;
      }
    }
    out.endLine();
  }
}

/** Takes note of a field whose `framingName` is `name`, and returns whether it is to be sent. */
function noteOutgoing(
  draft: Draft,
  name: number,
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  while (start < end && values.BLANK_BYTES[bytes[start]] !== 0) start++;
  end = trimmedEnd(bytes, start, end);
  if (name & 1 << values.NAME_CONNECTION) {
    draft.facts |= factsOfConnection(bytes, start, end);
  } else if (name & 1 << values.NAME_EXPECT) {
    draft.facts |= factsOfExpect(bytes, start, end);
  } else if (name & 1 << values.NAME_CONTENT_LENGTH) {
    return draft.isFramed && noteLength(draft, bytes, start, end);
  } else if (name & 1 << values.NAME_TRANSFER_ENCODING) {
    return draft.isFramed && noteCodings(draft, bytes, start, end);
  }
  return true;
}

function noteLength(draft: Draft, bytes: Uint8Array, start: number, end: number): boolean {
  let length = 0;
  for (let at = start; at < end; at++) length = length * 10 + (bytes[at] & 0x0f);
  if (!values.isContentLength(bytes, start, end) || length > Number.MAX_SAFE_INTEGER) {
    const text = decodeLatin1(bytes, start, end);
    throw new TypeError(`Content-Length must be one whole number, not ${quote(text)}`);
  }
  if (draft.facts & Fact.hasLength) throw new TypeError("Content-Length cannot be given twice");
  draft.facts |= Fact.hasLength;
  draft.length = length;
  return true;
}

function noteCodings(draft: Draft, bytes: Uint8Array, start: number, end: number): boolean {
  const refuse = (why: string): never => {
    const text = quote(decodeLatin1(bytes, start, end));
    throw new TypeError(`Transfer-Encoding cannot be ${text}: ${why}`);
  };
  const codings = matchRange(values.transferEncoding, bytes, start, end) ? firedActions() : 0;
  if (codings === 0) refuse("it must be a list of codings");
  if (!(draft.facts & Fact.modern)) {
    // Chunking is ours to leave out, but another coding has already been applied to the body.
    return (codings & 1 << values.OTHER_CODING) !== 0 && refuse("HTTP/1.0 has no transfer codings");
  }
  if (repeatsChunked(draft.facts, codings)) refuse("chunked would be applied twice");
  draft.facts = withCodings(draft.facts, codings);
  return true;
}
