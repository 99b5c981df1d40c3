/** A parsed URI: its text and the places of its delimiters. Components are sliced on demand. */
import { FIRED as FIRED_REGISTER, marks as registers } from "../../gen/runtime.ts";
import * as grammar from "../../gen/uri.ts";
import { quote } from "../core/error.ts";
import { matchText } from "./match.ts";

// Engines fold local constants into the code, which they do not do for imports. Destructuring
// `grammar` would make bundlers keep all of it.
const marks = registers, FIRED = FIRED_REGISTER;
const SCHEME_COLON = grammar.SCHEME_COLON, AUTHORITY_SLASH = grammar.AUTHORITY_SLASH;
const PASSWORD_COLON = grammar.PASSWORD_COLON, AT_SIGN = grammar.AT_SIGN;
const HOST_END = grammar.HOST_END, AUTHORITY_END = grammar.AUTHORITY_END;
const QUESTION_MARK = grammar.QUESTION_MARK, NUMBER_SIGN = grammar.NUMBER_SIGN;

/** The name of a part of a URI. */
export type UriComponent =
  | "scheme"
  | "user"
  | "password"
  | "host"
  | "port"
  | "path"
  | "query"
  | "fragment";

export const COMPONENTS: readonly UriComponent[] = [
  "scheme",
  "user",
  "password",
  "host",
  "port",
  "path",
  "query",
  "fragment",
];

/** Which rule of RFC 3986 §3.2.2 a host matches. */
export type HostKind = "name" | "ipv4" | "ipv6" | "ipvfuture";

/**
 * A URI reference. Components are as written, without their delimiters, and `undefined` when
 * absent, which is not the same as empty. Bytes are decoded as Latin-1.
 */
export interface Uri {
  /** In its own case. */
  readonly scheme: string | undefined;
  /** The user information up to its first colon. */
  readonly user: string | undefined;
  /** The user information after its first colon. */
  readonly password: string | undefined;
  /** Present, though perhaps empty, whenever there is an authority. A literal keeps its brackets. */
  readonly host: string | undefined;
  /** `"name"` is all that is no address in RFC 3986's strict sense, such as `0x7f.1`. */
  readonly hostKind: HostKind | undefined;
  /** Any number of digits, as text. */
  readonly port: string | undefined;
  /** Always present, though perhaps empty. */
  readonly path: string;
  /** What follows the first `?`, up to the fragment. */
  readonly query: string | undefined;
  /** What follows the first `#`. */
  readonly fragment: string | undefined;
  /** Where a component lies in the text or bytes that were given. */
  range(component: UriComponent): [start: number, end: number] | undefined;
  /** The URI as it was written. */
  toString(): string;
  /** The URI as it was written. */
  toJSON(): string;
}

/** Which of the four forms of RFC 9112 §3.2 a request target has. */
export type TargetForm = "origin" | "absolute" | "authority" | "asterisk";

/** A request target. It never has a fragment. */
export interface RequestTarget extends Uri {
  /** In `"authority"` form the path is empty, and in `"asterisk"` form it is `*`. */
  readonly form: TargetForm;
}

const ABSENT = -1;

/** Where `action` fired in a text that begins at `origin`. Past 2 GiB, a mark has wrapped around. */
function markIn(action: number, origin: number): number {
  return marks[action] - origin | 0;
}

export class ParsedUri implements Uri {
  readonly #text: string;
  /** Where `#text` began in the input. All other positions are in `#text`. */
  readonly #origin: number = 0;
  readonly #schemeEnd: number = ABSENT;
  readonly #authorityStart: number = ABSENT;
  readonly #userEnd: number = ABSENT;
  readonly #hostStart: number = ABSENT;
  readonly #hostEnd: number = ABSENT;
  readonly #pathStart: number = 0;
  readonly #pathEnd: number = 0;
  readonly #queryEnd: number = 0;

  /**
   * Takes the marks of the match that has just succeeded, in which `text` began at `origin`. They are
   * no argument, since engines read a constant array faster: by a tenth of the time for a short link.
   */
  constructor(text: string, origin: number) {
    const fired = marks[FIRED];
    this.#text = text;
    this.#origin = origin;
    const queryEnd = fired & 1 << NUMBER_SIGN ? markIn(NUMBER_SIGN, origin) : text.length;
    this.#queryEnd = queryEnd;
    this.#pathEnd = fired & 1 << QUESTION_MARK ? markIn(QUESTION_MARK, origin) : queryEnd;
    if (fired & 1 << SCHEME_COLON) {
      this.#pathStart = (this.#schemeEnd = markIn(SCHEME_COLON, origin)) + 1;
    }
    if (fired & 1 << AUTHORITY_END) {
      const start = fired & 1 << AUTHORITY_SLASH ? markIn(AUTHORITY_SLASH, origin) + 1 : 0;
      this.#authorityStart = this.#hostStart = start;
      this.#hostEnd = markIn(HOST_END, origin);
      this.#pathStart = markIn(AUTHORITY_END, origin);
      if (fired & 1 << AT_SIGN) {
        this.#userEnd = markIn(fired & 1 << PASSWORD_COLON ? PASSWORD_COLON : AT_SIGN, origin);
        this.#hostStart = markIn(AT_SIGN, origin) + 1;
      }
    }
  }

  get scheme(): string | undefined {
    return this.#slice(0, this.#schemeEnd);
  }

  get user(): string | undefined {
    return this.#slice(this.#authorityStart, this.#userEnd);
  }

  get password(): string | undefined {
    if (this.#userEnd === ABSENT) return undefined;
    return this.#slice(this.#userEnd + 1, this.#hostStart - 1);
  }

  get host(): string | undefined {
    return this.#slice(this.#hostStart, this.#hostEnd);
  }

  get hostKind(): HostKind | undefined {
    const { host } = this;
    if (host === undefined) return undefined;
    if (host[0] !== "[") return matchText(grammar.ipv4Host, host, 0) ? "ipv4" : "name";
    return matchText(grammar.futureHost, host, 0) ? "ipvfuture" : "ipv6";
  }

  get port(): string | undefined {
    if (this.#hostEnd === ABSENT) return undefined;
    return this.#slice(this.#hostEnd + 1, this.#pathStart);
  }

  get path(): string {
    return this.#text.slice(this.#pathStart, this.#pathEnd);
  }

  get query(): string | undefined {
    return this.#slice(this.#pathEnd + 1, this.#queryEnd);
  }

  get fragment(): string | undefined {
    return this.#slice(this.#queryEnd + 1, this.#text.length);
  }

  range(component: UriComponent): [start: number, end: number] | undefined {
    const start = this.#origin + this.#startOf(component);
    const text = this[component];
    return text === undefined ? undefined : [start, start + text.length];
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }

  /** Without this, `console.log` would show an empty object. */
  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return { ...this, ...Object.fromEntries(COMPONENTS.map((name) => [name, this[name]])) };
  }

  /** A component whose delimiter is missing would begin after its own end. */
  #slice(start: number, end: number): string | undefined {
    return end === ABSENT || start > end ? undefined : this.#text.slice(start, end);
  }

  #startOf(component: UriComponent): number {
    switch (component) {
      case "scheme":
        return 0;
      case "user":
        return this.#authorityStart;
      case "password":
        return this.#userEnd + 1;
      case "host":
        return this.#hostStart;
      case "port":
        return this.#hostEnd + 1;
      case "path":
        return this.#pathStart;
      case "query":
        return this.#pathEnd + 1;
      case "fragment":
        return this.#queryEnd + 1;
    }
    throw new TypeError(`range() takes ${COMPONENTS.join(", ")}; not ${quote(String(component))}`);
  }
}

export class ParsedTarget extends ParsedUri implements RequestTarget {
  readonly form: TargetForm;

  constructor(text: string, origin: number) {
    super(text, origin);
    const fired = marks[FIRED];
    if (fired & 1 << SCHEME_COLON) this.form = "absolute";
    else if (fired & 1 << AUTHORITY_END) this.form = "authority";
    else this.form = fired & 1 << grammar.RARE_ASTERISK ? "asterisk" : "origin";
  }
}
