/** Passenger's message channel: arrays of strings, and scalars. */
import { concat } from "../core/bytes.ts";
import { Queue } from "../core/queue.ts";
import type { Cursor } from "./cursor.ts";
import { limitError } from "./errors.ts";
import { type ChannelLimits, type ChannelOptions, readChannelLimits } from "./options.ts";
import { cursorOf, inputOn, SizedParser } from "./sized_parser.ts";
import * as syntax from "./syntax.ts";

/** The tokens of a message channel. */
export type ChannelToken = "array" | "string" | "array-end" | "scalar" | "data" | "scalar-end";

const enum Phase {
  Between,
  Size,
  Content,
}

/**
 * Pulls the tokens of Phusion Passenger's message channel. An array message is `"array"`, any
 * number of `"string"`, and `"array-end"`; a scalar is `"scalar"`, any `"data"`, and `"scalar-end"`.
 */
export class ChannelParser extends SizedParser<ChannelToken> {
  readonly #limits: Required<ChannelLimits>;
  #expected = new Queue<"array" | "scalar">();
  #kind: "array" | "scalar" = "array";
  #phase = Phase.Between;
  /** What `nextMessage()` has of the current message, unless `next()` has taken parts of it. */
  #parts: (string | Uint8Array)[] | null = null;

  /** Makes a parser at the start of a stream. */
  constructor(options?: ChannelOptions) {
    super();
    this.#limits = readChannelLimits(options);
  }

  /**
   * Queues the kind of a message, which its bytes do not tell. Call it before pulling past the end
   * of the message before. With an empty queue, an array is assumed.
   */
  expect(kind: "array" | "scalar"): void {
    if (kind !== "array" && kind !== "scalar") {
      throw new TypeError('expect() takes "array" or "scalar"');
    }
    this.#expected.push(kind);
  }

  /** Pulls a whole message: its strings, or a copy of its bytes. `null` if that takes more input. */
  nextMessage(): string[] | Uint8Array | null {
    const parts = this.#phase === Phase.Content ? this.#parts : [];
    if (parts === null) {
      const misuse = new TypeError("nextMessage() cannot finish a message that next() has begun");
      throw cursorOf(this).failure ?? misuse;
    }
    for (let token; (token = this.next()) !== null;) {
      if (token === "string") parts.push(this.string());
      else if (token === "data") parts.push(new Uint8Array(this.data()));
      else if (token === "array-end") return parts as string[];
      else if (token === "scalar-end") return concat(parts as Uint8Array[]);
    }
    this.#parts = parts;
    return null;
  }

  /** Forgets all input, any error and any expected kinds, and keeps the options. */
  override reset(): void {
    super.reset();
    this.#expected = new Queue();
    this.#phase = Phase.Between;
    this.#parts = null;
  }

  /** On `"string"`: the string, of one code unit per byte. */
  string(): string {
    const input = inputOn(this, "string", "string()");
    return input.text(input.from, input.to - 1);
  }

  /** Moves to the next token. */
  protected override step(): ChannelToken | null {
    const cursor = cursorOf(this);
    const token = this.#phase === Phase.Content ? this.#content(cursor) : this.#size(cursor);
    if (token !== null) this.#parts = null;
    if (token === "array-end" || token === "scalar-end") this.#phase = Phase.Between;
    return token;
  }

  #size(cursor: Cursor): "array" | "scalar" | null {
    if (this.#phase === Phase.Between) {
      if (cursor.input.isExhausted()) return null;
      this.#kind = this.#expected.shift() ?? "array";
      this.#phase = Phase.Size;
    }
    const kind = this.#kind;
    const outcome = cursor.match(
      kind === "array" ? syntax.SIZE_16 : syntax.SIZE_32,
      syntax.SIZE_ROOM,
    );
    if (outcome === "starved") return null;
    const size = cursor.bigEndian(), most = this.#limits[kind];
    if (size > most) throw cursor.refuse(limitError(kind, most, this.offset));
    if (kind === "array") cursor.room = size;
    else cursor.remaining = size;
    this.#phase = Phase.Content;
    return kind;
  }

  #content(cursor: Cursor): ChannelToken | null {
    if (this.#kind === "scalar") return cursor.payload("scalar-end");
    if (cursor.room > 0) return cursor.matchWithinSize(syntax.STRING) ? "string" : null;
    cursor.mark();
    return "array-end";
  }
}
