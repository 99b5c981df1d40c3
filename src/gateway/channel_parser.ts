/** Passenger's message channel: arrays of strings, and scalars. */
import { emptyBytes } from "../core/bytes.ts";
import { Carry } from "../core/carry.ts";
import { tokenText } from "../core/input.ts";
import { Queue } from "../core/queue.ts";
import type { Driver } from "./driver.ts";
import { overLimit } from "./errors.ts";
import { type ChannelLimits, type ChannelOptions, readChannelLimits } from "./options.ts";
import { driverOf, inputOn, SizedParser } from "./parser.ts";
import * as syntax from "./syntax.ts";

/** The tokens of a message channel. */
export type ChannelToken = "array" | "string" | "array-end" | "scalar" | "data" | "scalar-end";

/** A scalar's pieces share one array: an array for each would cost far more than their bytes. */
interface Gathered {
  readonly strings: string[];
  carry?: Carry;
  held: number;
}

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
  #gathered: Gathered | null = null;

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
    const gathered: Gathered | null = this.#phase === Phase.Content
      ? this.#gathered
      : { strings: [], held: 0 };
    if (gathered === null) {
      const misuse = new TypeError("nextMessage() cannot finish a message that next() has begun");
      throw driverOf(this).input.failure ?? misuse;
    }
    for (let token; (token = this.next()) !== null;) {
      if (token === "string") gathered.strings.push(this.string());
      else if (token === "array-end") return gathered.strings;
      else if (token === "data") {
        const { bytes, dataStart, dataEnd } = this;
        (gathered.carry ??= Carry.borrow()).append(gathered.held, bytes, dataStart, dataEnd);
        gathered.held += dataEnd - dataStart;
      } else if (token === "scalar-end") {
        const scalar = gathered.carry?.bytes.slice(0, gathered.held) ?? emptyBytes();
        gathered.carry?.giveBack();
        return scalar;
      }
    }
    this.#gathered = gathered;
    return null;
  }

  /** Forgets all input, any error and any expected kinds, and keeps the options. */
  override reset(): void {
    super.reset();
    this.#expected = new Queue();
    this.#phase = Phase.Between;
    this.#gathered = null;
  }

  /** On `"string"`: the string, decoded as Latin-1. */
  string(): string {
    const input = inputOn(this, "string", "string()");
    return tokenText(input, input.from, input.to - 1);
  }

  /** Moves to the next token. */
  protected override step(): ChannelToken | null {
    const driver = driverOf(this);
    const token = this.#phase === Phase.Content ? this.#content(driver) : this.#size(driver);
    if (token !== null) this.#gathered = null;
    if (token === "array-end" || token === "scalar-end") this.#phase = Phase.Between;
    return token;
  }

  #size(driver: Driver): "array" | "scalar" | null {
    if (this.#phase === Phase.Between) {
      if (!driver.input.refillOrPark()) return null;
      this.#kind = this.#expected.shift() ?? "array";
      this.#phase = Phase.Size;
    }
    const kind = this.#kind;
    const outcome = driver.match(
      kind === "array" ? syntax.SIZE_16 : syntax.SIZE_32,
      syntax.SIZE_ROOM,
    );
    if (outcome === "starved") return null;
    const size = driver.bigEndian(), most = this.#limits[kind];
    if (size > most) throw driver.refuse(overLimit(kind, most, this.offset));
    if (kind === "array") driver.sizeLeft = size;
    else driver.remaining = size;
    this.#phase = Phase.Content;
    return kind;
  }

  #content(driver: Driver): ChannelToken | null {
    if (this.#kind === "scalar") return driver.payload("scalar-end");
    if (driver.sizeLeft > 0) return driver.matchWithinSize(syntax.STRING) ? "string" : null;
    driver.emptyToken();
    return "array-end";
  }
}
