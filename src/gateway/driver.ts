/**
 * Reads the three things that SCGI and Passenger's two protocols are made of: a size, tokens that
 * must end within that size, and a payload. Each protocol's parser keeps its own phase, and asks
 * the driver for one of these at a time.
 *
 * A token that lies whole in a chunk is taken by its scanner. The tables take any other, and find
 * the errors. A payload is never held: it comes out as views of each chunk.
 */
import type { Machine } from "../../gen/runtime.ts";
import { mismatch, type ParseError } from "../core/error.ts";
import { Input } from "../core/input.ts";
import { expected, stoppedAt } from "../core/walk.ts";
import { type Code, gatewayError, overLimit } from "./errors.ts";

/** A machine with its scanner, and the code for input that does not fit it. */
export interface Syntax {
  readonly machine: Machine;
  readonly scan: (bytes: Uint8Array, at: number, end: number) => number;
  readonly code: Code;
  /** What to say was expected in place of `byte`, where a list of bytes would not help. */
  readonly wanted?: (byte: number) => string | undefined;
  /** The grammar's actions that may not fire. */
  readonly refused: number;
}

export class Driver {
  readonly input: Input = new Input();
  token: string | null = null;
  /** What is left of the declared size whose tokens are being read. */
  sizeLeft = 0;
  /** What is left of a payload, or of its limit if it runs to the end of the input. */
  remaining = 0;
  /** The limit of a payload that runs to the end of the input. */
  #openEndedLimit: number | undefined;

  get isOpenEnded(): boolean {
    return this.#openEndedLimit !== undefined;
  }

  reset(): void {
    this.input.reset();
    this.token = null;
    this.#openEndedLimit = undefined;
    this.sizeLeft = this.remaining = 0;
  }

  fail(error: ParseError): ParseError {
    this.token = null;
    return this.input.fail(error);
  }

  /** Fails on a token that was matched, and hands it back to `unread()`. */
  refuse(error: ParseError): ParseError {
    this.input.retract();
    return this.fail(error);
  }

  /** Makes the current token an empty one, after the last. */
  emptyToken(): void {
    this.input.moveTo(this.input.at);
  }

  /** Matches a token of up to `room` bytes. Longer ones are left for the caller to report. */
  match(
    { machine, scan, code, refused, wanted }: Syntax,
    room: number,
  ): "matched" | "starved" | "too-long" {
    const { input } = this;
    if (input.held === 0 && input.accept(scan(input.chunk, input.at, input.end), room)) {
      return "matched";
    }
    const outcome = input.match(machine, room, refused);
    if (outcome === "matched") return outcome;
    // A token that has used up its room need not wait for one more byte to be too long.
    const length = outcome === "starved" ? input.held : stoppedAt() - input.from;
    if (length >= room) return "too-long";
    if (outcome === "starved") return outcome;
    if (outcome === "cut-short") throw this.#cutShort(expected(machine));
    const byte = input.bytes[stoppedAt()];
    const detail = mismatch(byte, wanted?.(byte) ?? expected(machine));
    throw this.fail(gatewayError(code, input.offsetOf(stoppedAt()), detail));
  }

  /** Matches a token that has to end within the declared size. False if that takes more input. */
  matchWithinSize(syntax: Syntax): boolean {
    const { input } = this;
    const outcome = this.match(syntax, this.sizeLeft);
    if (outcome === "too-long") {
      const detail = "the declared size ends here, before the last NUL";
      throw this.fail(gatewayError(syntax.code, input.offset + this.sizeLeft, detail));
    }
    if (outcome === "matched") this.sizeLeft -= input.to - input.from;
    return outcome === "matched";
  }

  /** The current token as a big-endian number. */
  bigEndian(): number {
    const { bytes, from, to } = this.input;
    let value = 0;
    for (let at = from; at < to; at++) value = value * 256 + bytes[at];
    return value;
  }

  /** Begins a payload that runs to the end of the input. */
  beginOpenEnded(limit: number): void {
    this.remaining = this.#openEndedLimit = limit;
  }

  /** Takes the next piece of the payload. After the last, the token is an empty one. */
  payload<End extends string>(end: End): "data" | End | null {
    const { input } = this;
    if (this.remaining > 0 || this.isOpenEnded) {
      if (input.refillOrPark()) return this.#piece();
      if (!input.ended) return null;
      if (!this.isOpenEnded) throw this.#cutShort(`${this.remaining} more of the declared bytes`);
      this.remaining = 0;
      this.#openEndedLimit = undefined;
    }
    this.emptyToken();
    return end;
  }

  skip(count: number): void {
    const allowed = Math.min(count, this.remaining);
    this.token = null;
    if (count === 0) return;
    this.input.skip(allowed);
    this.remaining -= allowed;
    if (allowed < count) throw this.#overLimit();
  }

  #piece(): "data" {
    const { input } = this;
    if (this.remaining === 0) throw this.#overLimit();
    this.remaining -= input.take(this.remaining);
    return "data";
  }

  #overLimit(): ParseError {
    return this.fail(overLimit("body", this.#openEndedLimit!, this.input.base + this.input.at));
  }

  #cutShort(wanted: string): ParseError {
    const detail = `the input ended, expected ${wanted}`;
    return this.fail(gatewayError("cut-short", this.input.base + this.input.end, detail));
  }
}
