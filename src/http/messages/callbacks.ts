/** A push interface over a pull parser, in the manner of http-parser. */
import { checkBytes } from "../../core/bytes.ts";
import { quote } from "../../core/error.ts";
import { isSameName } from "../fields.ts";
import { HttpParser, type RequestParser, type ResponseParser } from "../parsing/parser.ts";

/** One optional callback for each token. Strings are made only for those that are given. */
export interface HttpCallbacks<Parser> {
  /** Read `method()` and `target()`, or `status` and `reason()`, from the parser. */
  onStartLine?(parser: Parser): void;
  /** A whole field, however the input was cut. */
  onField?(name: string, value: string): void;
  /** Read `contentLength`, `keepAlive` and the like from the parser, or call `skipBody()`. */
  onHeadEnd?(parser: Parser): void;
  /** The start of a chunk. The last has size 0. */
  onChunk?(size: number): void;
  /** A piece of the body, as a view of the chunk being executed. Copy it to keep it. */
  onData?(bytes: Uint8Array<ArrayBuffer>): void;
  /** A whole trailer field. */
  onTrailer?(name: string, value: string): void;
  /** The message is complete. */
  onMessageEnd?(parser: Parser): void;
}

const CALLBACK_NAMES = [
  "onStartLine",
  "onField",
  "onHeadEnd",
  "onChunk",
  "onData",
  "onTrailer",
  "onMessageEnd",
] as const;

/** Whether `name` looks meant for a callback, as `onHeader` and `onfield` do, and `once` does not. */
function looksLikeCallback(name: string): boolean {
  return /^on[A-Z_]/.test(name) || CALLBACK_NAMES.some((known) => isSameName(known, name));
}

/** The object may have state and methods of its own, but a misspelt callback would never be called. */
function checkCallbacks(callbacks: HttpCallbacks<never>): void {
  if (typeof callbacks !== "object" || callbacks === null || Array.isArray(callbacks)) {
    throw new TypeError("callbacks must be an object");
  }
  for (let object = callbacks; object !== null; object = Object.getPrototypeOf(object)) {
    for (const name of Object.getOwnPropertyNames(object).filter(looksLikeCallback)) {
      const known = CALLBACK_NAMES.find((known) => known === name);
      if (known === undefined) {
        const names = CALLBACK_NAMES.join(", ");
        throw new TypeError(`callbacks has no ${quote(name)}; it takes ${names}`);
      }
      if (callbacks[known] !== undefined && typeof callbacks[known] !== "function") {
        throw new TypeError(`callbacks.${name} must be a function`);
      }
    }
  }
}

/** Runs a pull parser over each chunk, and calls back for each token. */
export class CallbackParser<Parser extends RequestParser | ResponseParser> {
  readonly #parser: Parser;
  readonly #callbacks: HttpCallbacks<Parser>;
  #upgraded = false;
  #isRunning = false;
  #failure: { error: unknown } | null = null;

  /** Takes over `parser`, whose options apply. Only it may now feed that parser, or move it on. */
  constructor(parser: Parser, callbacks: HttpCallbacks<Parser>) {
    if (!(parser instanceof HttpParser)) {
      throw new TypeError("A CallbackParser needs a RequestParser or a ResponseParser");
    }
    checkCallbacks(callbacks);
    this.#parser = parser;
    this.#callbacks = callbacks;
  }

  /** Whether parsing has stopped after an upgrade or CONNECT, or after a request for one. */
  get upgrade(): boolean {
    return this.#upgraded;
  }

  /**
   * Parses `chunk`, which may be overwritten afterwards, and returns how many of its bytes were
   * used: all, unless `upgrade`. What the parser or a callback throws is thrown until `reset()`.
   */
  execute(chunk: Uint8Array): number {
    checkBytes("A chunk", chunk);
    if (!this.#canGoOn()) return 0;
    this.#parser.feed(chunk);
    this.#run();
    return this.#upgraded ? chunk.length - this.#parser.unread().length : chunk.length;
  }

  /** Says that no more input will come. Throws if it stopped in the middle of a message. */
  end(): void {
    if (!this.#canGoOn()) return;
    this.#parser.end();
    this.#run();
  }

  /** Starts afresh. To decline an upgrade, call this and execute the bytes that were not used. */
  reset(): void {
    this.#checkIdle();
    this.#parser.reset();
    this.#upgraded = false;
    this.#failure = null;
  }

  #canGoOn(): boolean {
    this.#checkIdle();
    if (this.#failure) throw this.#failure.error;
    return !this.#upgraded;
  }

  #checkIdle(): void {
    if (this.#isRunning) {
      throw new TypeError("A callback cannot execute, end or reset its parser");
    }
  }

  #run(): void {
    this.#isRunning = true;
    try {
      while (!this.#upgraded && this.#step());
    } catch (error) {
      // The parser is left in the middle of a chunk that the caller is now free to overwrite.
      this.#failure = { error };
      throw error;
    } finally {
      this.#isRunning = false;
    }
  }

  #step(): boolean {
    const parser = this.#parser, callbacks = this.#callbacks;
    switch (parser.next()) {
      case null:
        return false;
      case "field":
        callbacks.onField?.(parser.name(), parser.value());
        break;
      case "start-line":
        callbacks.onStartLine?.(parser);
        break;
      case "head-end":
        callbacks.onHeadEnd?.(parser);
        break;
      case "chunk":
        callbacks.onChunk?.(parser.chunkSize);
        break;
      case "data":
        callbacks.onData?.(parser.data());
        break;
      case "trailer":
        callbacks.onTrailer?.(parser.name(), parser.value());
        break;
      case "message-end":
        this.#upgraded = parser.upgrade;
        callbacks.onMessageEnd?.(parser);
    }
    return true;
  }
}
