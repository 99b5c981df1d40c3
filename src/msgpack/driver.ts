/**
 * Makes the tokens of MessagePack. A value is a header of 1 to 9 bytes, which may declare a payload
 * of bytes or a number of further values. So the driver only has to count: the bytes left in the
 * payload, and the values left in each open container.
 *
 * A header's first byte decides its kind and size. Well inside a chunk, the driver looks that byte
 * up in `FORMATS`, which is made from the grammar. Near a chunk's end, where the header may be cut,
 * the tables match it. Payloads are never held: they come out as views of each chunk.
 */
import { header } from "../../gen/msgpack.ts";
import { mismatch, type ParseError } from "../core/error.ts";
import { Input } from "../core/input.ts";
import { stoppedAt } from "../core/walk.ts";
import { cutShort, msgpackError, overLimit } from "./errors.ts";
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

/** Stands in `left` after an error, so that `next()` needs no test of its own for that. */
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
  #enclosing: number[] = [];

  constructor(limits: Limits) {
    this.limits = limits;
  }

  reset(): void {
    this.input.reset();
    this.token = null;
    this.depth = this.remaining = this.left = 0;
    this.#enclosing = [];
  }

  next(): MsgpackToken | null {
    if (this.remaining > 0) return this.token = this.#data();
    if (this.left <= 0) return this.token = this.#close();
    const { input } = this;
    const { chunk, at } = input;
    if (input.end - at < LONGEST_HEADER || input.held > 0) return this.token = this.#headerAtEdge();
    const format = FORMATS[chunk[at]];
    if (format === Format.Float64) {
      // These come in long runs. A constant size lets the processor run ahead of the lookup.
      input.setToken(at, at + 9);
      this.left--;
      return this.token = "float";
    }
    input.setToken(at, at + (format >> Format.SizeShift));
    return this.token = this.#begin(format, chunk, at);
  }

  /** A header that may straddle chunks or be cut short. */
  #headerAtEdge(): MsgpackToken | null {
    const { input } = this;
    if (!input.refillOrPark()) {
      if (!input.ended || this.depth === 0) return null;
      const container = this.#enclosing[2 * this.depth - 1] === Kind.Map
        ? "map's keys and"
        : "array's";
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

  /** Begins the value whose header is at `at`. */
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
    this.#enclosing[2 * depth] = this.left;
    this.#enclosing[2 * depth + 1] = kind;
    this.depth = depth + 1;
    this.left = kind === Kind.Map ? 2 * length : length;
  }

  #close(): MsgpackToken | null {
    if (this.left === FAILED || this.depth === 0) return this.#topLevel();
    const { input } = this;
    const depth = --this.depth;
    this.left = this.#enclosing[2 * depth];
    input.moveTo(input.at);
    return this.#enclosing[2 * depth + 1] === Kind.Map ? "map-end" : "array-end";
  }

  /** Outside any container there is always room for one more value, unless the parser has failed. */
  #topLevel(): MsgpackToken | null {
    if (this.left === FAILED) throw this.input.failure;
    this.left = 1;
    return this.next();
  }

  #overLimit(limit: keyof Limits): ParseError {
    return this.#fail(overLimit(this.limits, limit, this.input.offset));
  }

  #fail(error: ParseError): ParseError {
    this.input.retract();
    this.token = null;
    this.remaining = 0;
    this.left = FAILED;
    return this.input.fail(error);
  }
}
