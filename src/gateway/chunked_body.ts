/** Takes the content out of a chunked body (RFC 9112 §7.1), by HTTP's own tables. */
import { BLANK } from "../../gen/http_lines.ts";
import { tokenText } from "../core/input.ts";
import { fired } from "../core/walk.ts";
import type { Driver, Syntax } from "./driver.ts";
import { overLimit } from "./errors.ts";
import type { GatewayLimits } from "./options.ts";
import { CHUNK_END, CHUNK_LINE, TRAILER } from "./syntax.ts";

const enum Phase {
  Line,
  Data,
  DataEnd,
  Trailers,
}

export class ChunkedBody {
  readonly #driver: Driver;
  readonly #limits: Required<GatewayLimits>;
  #phase = Phase.Line;
  /** The sum of the sizes so far. */
  #length = 0;
  /** What the next line may take. The trailers share one allowance. */
  #room: number;

  constructor(driver: Driver, limits: Required<GatewayLimits>) {
    this.#driver = driver;
    this.#limits = limits;
    this.#room = limits.head;
  }

  next(): "data" | "message-end" | null {
    if (this.#phase === Phase.Data) {
      const token = this.#driver.payload("chunk-end");
      if (token !== "chunk-end") return token;
      this.#phase = Phase.DataEnd;
    }
    if (this.#phase === Phase.DataEnd) {
      if (!this.#match(CHUNK_END)) return null;
      this.#phase = Phase.Line;
    }
    if (this.#phase === Phase.Trailers) return this.#passTrailers();
    if (!this.#match(CHUNK_LINE)) return null;
    this.#beginChunk();
    return this.next();
  }

  #beginChunk(): void {
    const driver = this.#driver, { input } = driver, { body } = this.#limits;
    // The line has been matched, and parseInt stops where its digits do.
    const size = parseInt(tokenText(input, input.from, input.to), 16);
    if (size > body - this.#length) throw driver.refuse(overLimit("body", body, input.offset));
    this.#length += size;
    driver.remaining = size;
    this.#phase = size > 0 ? Phase.Data : Phase.Trailers;
  }

  #passTrailers(): "message-end" | null {
    const { input } = this.#driver;
    do {
      if (!this.#match(TRAILER)) return null;
      this.#room -= input.to - input.from;
    } while (!fired(BLANK));
    this.#driver.emptyToken();
    return "message-end";
  }

  /** False if the line takes more input. */
  #match(line: Syntax): boolean {
    const driver = this.#driver;
    const outcome = driver.match(line, this.#room);
    if (outcome !== "too-long") return outcome === "matched";
    throw driver.fail(overLimit("head", this.#limits.head, driver.input.offset + this.#room));
  }
}
