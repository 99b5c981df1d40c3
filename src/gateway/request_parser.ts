/** SCGI and Passenger's session requests: a sized block of variables, and then a body. */
import { CHUNKED, CONTENT_LENGTH, NAME_END, SCGI, TRANSFER_ENCODING } from "../../gen/gateway.ts";
import { marks } from "../../gen/runtime.ts";
import { type ParseError, quote } from "../core/error.ts";
import { tokenText } from "../core/input.ts";
import { firedActions } from "../core/walk.ts";
import { ChunkedBody } from "./chunked_body.ts";
import type { Driver } from "./driver.ts";
import { addVariable, type Environment, firstLength } from "./environment.ts";
import { gatewayError, overLimit } from "./errors.ts";
import {
  type GatewayLimits,
  readSettings,
  type ScgiOptions,
  type SessionOptions,
} from "./options.ts";
import { driverOf, inputOn, SizedParser } from "./parser.ts";
import * as syntax from "./syntax.ts";

/** The tokens of an SCGI or session request. */
export type GatewayToken = "head" | "variable" | "head-end" | "data" | "message-end";

const enum Phase {
  Size,
  Variables,
  Body,
}

/**
 * What {@linkcode ScgiParser} and {@linkcode SessionParser} share. A request is `"head"`, any
 * number of `"variable"`, `"head-end"`, any number of `"data"`, and `"message-end"`.
 */
export abstract class GatewayParser extends SizedParser<GatewayToken> {
  readonly #isScgi: boolean;
  readonly #limits: Required<GatewayLimits>;
  readonly #dechunks: boolean;
  readonly #lastWins: boolean;
  #phase = Phase.Size;
  #count = 0;
  #nameEnd = 0;
  #length = 0;
  /** The grammar's actions that have fired in this head. */
  #seen = 0;
  /** The value of HTTP_TRANSFER_ENCODING and its offset, unless it is `chunked`. */
  #otherCoding: readonly [string, number] | null = null;
  /** Set during a body whose chunking is being removed. */
  #chunks: ChunkedBody | null = null;
  /** The environment that `nextHead()` is in the middle of, and how many variables it has had. */
  #environment: Environment | null = null;
  #gathered = 0;

  /** Use one of the subclasses. */
  protected constructor(
    protocol: "scgi" | "session",
    options: ScgiOptions & SessionOptions | undefined,
  ) {
    super();
    this.#isScgi = protocol === "scgi";
    const { limits, dechunk, lastWins } = readSettings(protocol, options);
    this.#limits = limits;
    this.#dechunks = dechunk;
    this.#lastWins = lastWins;
  }

  /**
   * Pulls through the next `"head-end"` and returns that head's variables, or `null` if it takes
   * more input. In SCGI, repeated `HTTP_` variables are joined and any other repeat needs
   * `lastWins`; in a session, the last always wins. What is left of the request before, body
   * included, is passed over.
   */
  nextHead(): Environment | null {
    if (this.#phase === Phase.Variables && this.#gathered !== this.#count) {
      const misuse = new TypeError(
        "nextHead() cannot finish a head that next() has taken parts of",
      );
      throw driverOf(this).input.failure ?? misuse;
    }
    for (let token; (token = this.next()) !== null;) {
      if (token === "variable") this.#gather();
      if (token !== "head-end") continue;
      const environment = this.#environment ?? Object.create(null);
      this.#environment = null;
      return environment;
    }
    return null;
  }

  /** Forgets all input and any error, and keeps the options. */
  override reset(): void {
    super.reset();
    this.#phase = Phase.Size;
    this.#environment = null;
  }

  /** On `"variable"`: its name. */
  name(): string {
    const input = inputOn(this, "variable", "name()");
    return tokenText(input, input.from, this.#nameEnd);
  }

  /** On `"variable"`: its value. */
  value(): string {
    const input = inputOn(this, "variable", "value()");
    return tokenText(input, this.#nameEnd + 1, input.to - 1);
  }

  /** On `"variable"`: where the name begins in `bytes`. */
  get nameStart(): number {
    return inputOn(this, "variable", "nameStart").from;
  }

  /** On `"variable"`: where the name ends in `bytes`. */
  get nameEnd(): number {
    inputOn(this, "variable", "nameEnd");
    return this.#nameEnd;
  }

  /** On `"variable"`: where the value begins in `bytes`. */
  get valueStart(): number {
    inputOn(this, "variable", "valueStart");
    return this.#nameEnd + 1;
  }

  /** On `"variable"`: where the value ends in `bytes`. */
  get valueEnd(): number {
    return inputOn(this, "variable", "valueEnd").to - 1;
  }

  /** Moves to the next token. */
  protected override step(): GatewayToken | null {
    const driver = driverOf(this);
    if (this.#phase === Phase.Size) return this.#size(driver);
    if (this.#phase === Phase.Variables) {
      return driver.sizeLeft > 0 ? this.#variable(driver) : this.#headEnd(driver);
    }
    const token = this.#chunks ? this.#chunks.next() : driver.payload("message-end");
    if (token === "message-end") this.#phase = Phase.Size;
    return token;
  }

  #size(driver: Driver): "head" | null {
    const { input } = driver;
    const { head } = this.#limits;
    if (!input.refillOrPark()) return null;
    const size = this.#isScgi ? syntax.NETSTRING_SIZE : syntax.SIZE_32;
    const outcome = driver.match(size, syntax.SIZE_ROOM);
    if (outcome === "starved") return null;
    if (outcome === "too-long") throw driver.fail(overLimit("head", head, input.offset));
    const room = this.#isScgi
      ? Number(tokenText(input, input.from, input.to - 1))
      : driver.bigEndian();
    if (room > head) throw driver.refuse(overLimit("head", head, input.offset));
    driver.sizeLeft = room;
    this.#count = this.#gathered = 0;
    this.#seen = this.#length = 0;
    this.#environment = null;
    this.#phase = Phase.Variables;
    return "head";
  }

  #variable(driver: Driver): "variable" | null {
    const { input } = driver;
    const { variables } = this.#limits;
    if (this.#count === variables) {
      driver.emptyToken();
      throw driver.fail(overLimit("variables", variables, input.offset));
    }
    const scgi = this.#count === 0 ? syntax.FIRST_SCGI_VARIABLE : syntax.SCGI_VARIABLE;
    if (!driver.matchWithinSize(this.#isScgi ? scgi : syntax.SESSION_VARIABLE)) return null;
    const actions = firedActions();
    this.#nameEnd = marks[NAME_END];
    if (actions & 1 << CONTENT_LENGTH) this.#readLength(driver);
    if (actions & 1 << TRANSFER_ENCODING) this.#readCoding(driver, actions);
    this.#seen |= actions;
    this.#count++;
    return "variable";
  }

  #readCoding({ input }: Driver, actions: number): void {
    const value = tokenText(input, this.#nameEnd + 1, input.to - 1);
    this.#otherCoding = actions & 1 << CHUNKED ? null : [value, input.offset];
  }

  #readLength(driver: Driver): void {
    const { input } = driver;
    const { body } = this.#limits;
    const start = this.#nameEnd + 1;
    const text = tokenText(input, start, input.to - 1);
    if (this.#has(CONTENT_LENGTH)) return this.#checkSecondLength(driver, text);
    const [length, ...repeats] = text.split(",").map(Number);
    if (length > body) throw driver.refuse(overLimit("body", body, input.offsetOf(start)));
    if (repeats.some((repeat) => repeat !== length)) {
      const detail = `CONTENT_LENGTH is ${quote(text)}, whose numbers differ`;
      throw driver.refuse(gatewayError("bad-variable", input.offsetOf(start), detail));
    }
    this.#length = length;
  }

  /** nginx sends the length itself, and `$content_length` is the same number, or else empty. */
  #checkSecondLength(driver: Driver, text: string): void {
    const isHarmless = this.#isScgi && (text === "" || Number(text) === this.#length);
    if (isHarmless && this.#lastWins) return;
    const option = isHarmless ? "lastWins" : undefined;
    throw driver.refuse(repeated("CONTENT_LENGTH", driver.input.offset, option));
  }

  #headEnd(driver: Driver): "head-end" | null {
    if (!this.#isScgi) driver.emptyToken();
    else if (driver.match(syntax.NETSTRING_END, 1) === "starved") return null;
    else if (!this.#has(SCGI)) {
      const detail = "it lacks the variable SCGI";
      throw driver.refuse(gatewayError("bad-head", driver.input.offset, detail));
    }
    this.#beginBody(driver);
    return "head-end";
  }

  /**
   * Passenger gives a length to a chunked body that it has buffered. Any other it passes on with its
   * chunk lines, and then shuts its side of the socket.
   */
  #beginBody(driver: Driver): void {
    this.#phase = Phase.Body;
    this.#chunks = null;
    const isCoded = this.#has(TRANSFER_ENCODING);
    // A client's own length of 0 is passed on too, beside its chunks.
    if (isCoded && this.#dechunks && this.#otherCoding === null && this.#length === 0) {
      this.#chunks = new ChunkedBody(driver, this.#limits);
    } else if (!isCoded || this.#has(CONTENT_LENGTH)) driver.remaining = this.#length;
    else if (!this.#dechunks) driver.beginOpenEnded(this.#limits.body);
    else {
      // Passenger takes such a request to have no body, so waiting for one would never end.
      const [value, offset] = this.#otherCoding!;
      const detail = `HTTP_TRANSFER_ENCODING is ${quote(value)}, expected "chunked" alone`;
      throw driver.fail(gatewayError("unsupported-coding", offset, detail));
    }
  }

  #has(action: number): boolean {
    return (this.#seen & 1 << action) !== 0;
  }

  #gather(): void {
    const name = this.name();
    const environment: Environment = this.#environment ??= Object.create(null);
    const value = this.value();
    if (name === "CONTENT_LENGTH") environment.CONTENT_LENGTH ??= firstLength(value);
    // Passenger puts the variables that it is configured with last, to overrule the request's.
    else if (!this.#isScgi) environment[name] = value;
    else if (!addVariable(environment, name, value)) this.#overrule(environment, name, value);
    this.#gathered++;
  }

  #overrule(environment: Environment, name: string, value: string): void {
    if (!this.#lastWins) throw driverOf(this).refuse(repeated(name, this.offset, "lastWins"));
    environment[name] = value;
  }
}

function repeated(name: string, offset: number, option?: "lastWins"): ParseError {
  return gatewayError("bad-variable", offset, `${quote(name)} comes twice`, option);
}

/** Pulls the tokens of SCGI requests, as nginx's `scgi_pass` sends them. */
export class ScgiParser extends GatewayParser {
  /** Makes a parser at the start of a stream. */
  constructor(options?: ScgiOptions) {
    super("scgi", options);
  }
}

/** Pulls the tokens of the requests of Phusion Passenger's session protocol. */
export class SessionParser extends GatewayParser {
  /** Makes a parser at the start of a stream. */
  constructor(options?: SessionOptions) {
    super("session", options);
  }
}
