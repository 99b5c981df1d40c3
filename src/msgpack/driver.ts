/**
 * Steps through MessagePack's headers and payloads, and counts what each container still holds.
 * A header well inside the chunk is known by its first byte; the tables match any other.
 */
import { header } from "../../gen/msgpack.ts";
import { mismatch, type ParseError } from "../core/error.ts";
import { Input } from "../core/input.ts";
import { stoppedAt } from "../core/walk.ts";
import { cutShort, limitError, msgpackError } from "./errors.ts";
import * as headers from "./header.ts";
import type { Limits } from "./options.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { count, Format, FORMATS, Kind, LONGEST_HEADER, payloadLength } = headers;

/** The name of a part of a MessagePack value. */
export type MsgpackToken =
  | "null"
  | "true"
  | "false"
  | "integer"
  | "float"
  | "string"
  | "binary"
  | "extension"
  | "data"
  | "array"
  | "array-end"
  | "map"
  | "map-end";

const TOKEN_OF_KIND: Readonly<Record<number, MsgpackToken>> = {
  [Kind.Nil]: "null",
  [Kind.False]: "false",
  [Kind.True]: "true",
  [Kind.PositiveFixint]: "integer",
  [Kind.NegativeFixint]: "integer",
  [Kind.Uint]: "integer",
  [Kind.Int]: "integer",
  [Kind.Float]: "float",
  [Kind.Str]: "string",
  [Kind.Bin]: "binary",
  [Kind.Ext]: "extension",
  [Kind.Array]: "array",
  [Kind.Map]: "map",
};

const FAILED = -1;

export class Driver {
  readonly input: Input = new Input();
  readonly limits: Limits;
  token: MsgpackToken | null = null;
  depth = 0;
  /** What is left of the payload. */
  remaining = 0;
  /** How many values the innermost container still holds, keys included; or `FAILED`. */
  left = 0;
  /** Two numbers for each open container: the `left` of the one around it, and its own kind. */
  #outer: number[] = [];
  #failure: ParseError | null = null;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  reset(): void {
    this.input.reset();
    this.token = this.#failure = null;
    this.depth = this.remaining = this.left = 0;
    this.#outer = [];
  }

  next(): MsgpackToken | null {
    if (this.remaining > 0) return this.token = this.#data();
    if (this.left <= 0) return this.token = this.#close();
    const { input } = this;
    const { chunk, at } = input;
    if (input.end - at < LONGEST_HEADER || input.held > 0) return this.token = this.#headerAtEdge();
    const format = FORMATS[chunk[at]];
    input.start = at;
    if (format === Format.Float64) {
      // These come in long runs. With a constant size, the next step need not wait for the table.
      input.at = at + 9;
      this.left--;
      return this.token = "float";
    }
    input.at = at + (format >> Format.SizeShift);
    return this.token = this.#begin(format, chunk, at);
  }

  /** A header that may straddle chunks or be cut short. */
  #headerAtEdge(): MsgpackToken | null {
    const { input } = this;
    if (input.isExhausted()) {
      if (!input.ended || this.depth === 0) return null;
      const container = this.#outer[2 * this.depth - 1] === Kind.Map ? "map's keys and" : "array's";
      throw this.#fail(cutShort(input.offset, `${this.left} more of the ${container} values`));
    }
    const outcome = input.match(header, LONGEST_HEADER, 0);
    if (outcome === "starved") return null;
    if (outcome === "cut-short") {
      throw this.#fail(cutShort(input.offsetOf(stoppedAt()), "the rest of a header"));
    }
    const { bytes, from } = input;
    return this.#begin(FORMATS[bytes[from]], bytes, from);
  }

  /** Takes up the value whose header is at `at`. */
  #begin(format: number, bytes: Uint8Array, at: number): MsgpackToken {
    const kind = format & Format.KindMask, size = format >> Format.SizeShift;
    this.left--;
    if (kind >= Kind.Array) this.#open(count(bytes, at, size), kind);
    else if (kind >= Kind.Str) this.#expectPayload(payloadLength(bytes, at, size, kind));
    else if (kind === Kind.Unused) throw this.#badFormat();
    return TOKEN_OF_KIND[kind];
  }

  #badFormat(): ParseError {
    const { bytes, from, offset } = this.input;
    const detail = mismatch(bytes[from], "the first byte of a value");
    return this.#fail(msgpackError("bad-format", offset, detail));
  }

  #expectPayload(length: number): void {
    if (length > this.limits.token) throw this.#overLimit("token");
    this.remaining = length;
  }

  #data(): MsgpackToken | null {
    const taken = this.input.take(this.remaining);
    this.remaining -= taken;
    return taken > 0 ? "data" : this.#awaitData();
  }

  #awaitData(): null {
    const { input } = this;
    if (!input.ended) return input.park();
    throw this.#fail(cutShort(input.offset, `${this.remaining} more of the payload's bytes`));
  }

  #open(length: number, kind: number): void {
    const { depth } = this;
    if (depth >= this.limits.depth) throw this.#overLimit("depth");
    this.#outer[2 * depth] = this.left;
    this.#outer[2 * depth + 1] = kind;
    this.depth = depth + 1;
    this.left = kind === Kind.Map ? 2 * length : length;
  }

  #close(): MsgpackToken | null {
    if (this.left === FAILED || this.depth === 0) return this.#outside();
    const { input } = this;
    const depth = --this.depth;
    this.left = this.#outer[2 * depth];
    input.start = input.at;
    return this.#outer[2 * depth + 1] === Kind.Map ? "map-end" : "array-end";
  }

  /** Outside any container there is always room for one more value, unless the parser has failed. */
  #outside(): MsgpackToken | null {
    if (this.left === FAILED) throw this.#failure;
    this.left = 1;
    return this.next();
  }

  #overLimit(limit: keyof Limits): ParseError {
    return this.#fail(limitError(this.limits, limit, this.input.offset));
  }

  #fail(error: ParseError): ParseError {
    this.input.retract();
    this.token = null;
    this.remaining = 0;
    this.left = FAILED;
    return this.#failure = error;
  }
}
