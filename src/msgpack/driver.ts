/**
 * Steps through MessagePack's headers and payloads, and counts what each container still holds.
 * A header that lies in the chunk is known by its first byte; the tables match any other.
 */
import { header } from "../../gen/msgpack.ts";
import { mismatch, type ParseError } from "../core/error.ts";
import { Input } from "../core/input.ts";
import { stoppedAt } from "../core/walk.ts";
import { cutShort, limitError, msgpackError } from "./errors.ts";
import * as headers from "./header.ts";
import { Format, Kind } from "./header.ts";
import type { Limits } from "./options.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { count, extensionLength, FORMATS, LONGEST_HEADER, payloadLength } = headers;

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

const FAILED = -1;

export class Driver {
  readonly input: Input = new Input();
  readonly limits: Limits;
  token: MsgpackToken | null = null;
  depth = 0;
  /** What is left of the payload. */
  remaining = -0;
  /** How many values the innermost container still holds, keys included; or `FAILED`. */
  left = Infinity;
  /** For each open container: twice the `left` of the one around it, plus 1 if it is a map. */
  #outer: number[] = [];
  #failure: ParseError | null = null;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  reset(): void {
    this.input.reset();
    this.token = this.#failure = null;
    this.depth = this.remaining = 0;
    this.left = Infinity;
    this.#outer = [];
  }

  next(): MsgpackToken | null {
    return this.token = this.remaining > 0
      ? this.#data()
      : this.left > 0
      ? this.#header()
      : this.#close();
  }

  #header(): MsgpackToken | null {
    const { input } = this;
    let { chunk: bytes, at } = input;
    let format = at < input.end && input.held === 0 ? FORMATS[bytes[at]] : Kind.Unused;
    const stop = at + (format >> Format.SizeShift);
    if (format !== Kind.Unused && stop <= input.end) {
      input.start = at;
      input.at = stop;
    } else {
      if (!this.#matchHeader()) return null;
      ({ bytes, from: at } = input);
      format = FORMATS[bytes[at]];
    }
    this.left--;

    const size = format >> Format.SizeShift;
    switch (format & Format.KindMask) {
      case Kind.Nil:
        return "null";
      case Kind.False:
        return "false";
      case Kind.True:
        return "true";
      case Kind.Float:
        return "float";
      case Kind.Str:
        this.#expectPayload(payloadLength(bytes, at, size));
        return "string";
      case Kind.Bin:
        this.#expectPayload(payloadLength(bytes, at, size));
        return "binary";
      case Kind.Ext:
        this.#expectPayload(extensionLength(bytes, at, size));
        return "extension";
      case Kind.Array:
        this.#open(count(bytes, at, size), 0);
        return "array";
      case Kind.Map:
        this.#open(2 * count(bytes, at, size), 1);
        return "map";
      default:
        return "integer";
    }
  }

  /** Whether the tables matched a header; false if they need more input. */
  #matchHeader(): boolean {
    const { input } = this;
    if (input.isExhausted()) {
      if (!input.ended || this.depth === 0) return false;
      const container = this.#outer[this.depth - 1] % 2 === 1 ? "map's keys and" : "array's";
      throw this.#fail(cutShort(input.offset, `${this.left} more of the ${container} values`));
    }
    const outcome = input.match(header, LONGEST_HEADER, 0);
    if (outcome === "matched" || outcome === "starved") return outcome === "matched";
    const offset = input.offsetOf(stoppedAt());
    if (outcome === "cut-short") throw this.#fail(cutShort(offset, "the rest of a header"));
    const detail = mismatch(input.bytes[stoppedAt()], "the first byte of a value");
    throw this.#fail(msgpackError("bad-format", offset, detail));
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

  #open(values: number, mapBit: number): void {
    const { depth } = this;
    if (depth >= this.limits.depth) throw this.#overLimit("depth");
    this.#outer[depth] = depth === 0 ? mapBit : 2 * this.left + mapBit;
    this.depth = depth + 1;
    this.left = values;
  }

  #close(): MsgpackToken {
    if (this.left === FAILED) throw this.#failure;
    const { input } = this;
    const outer = this.#outer[--this.depth];
    const mapBit = outer & 1;
    this.left = this.depth === 0 ? Infinity : (outer - mapBit) / 2;
    input.start = input.at;
    return mapBit === 1 ? "map-end" : "array-end";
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
