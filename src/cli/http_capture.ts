/** Requests or responses, whichever the input turns out to hold, as one series of tokens. */
import * as lines from "../../gen/http_lines.ts";
import { concat, NO_BYTES } from "../core/bytes.ts";
import { fired, matchPrefix, stoppedAt } from "../core/walk.ts";
import { type HttpOptions, type HttpToken, RequestParser, ResponseParser } from "../http/mod.ts";
import type { Parser } from "./http_tokens.ts";

/** Input that has not shown its kind by then is taken for requests. */
const MOST_TO_SNIFF = 64 * 1024;

export interface CaptureOptions {
  readonly parsing: HttpOptions;
  /** What the first responses answer. */
  readonly methods: readonly string[];
  /** Whether the others answer HEAD. */
  readonly headsOnly: boolean;
  readonly onEmpty: () => void;
  readonly onToken: (token: HttpToken, parser: Parser) => void;
}

export class Capture {
  readonly parser: Parser;
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #options: CaptureOptions;
  #hasEnded = false;

  static async open(source: AsyncIterable<Uint8Array>, options: CaptureOptions): Promise<Capture> {
    const chunks = source[Symbol.asyncIterator]();
    let opening = NO_BYTES, isResponse: boolean | undefined;
    while (isResponse === undefined && opening.length < MOST_TO_SNIFF) {
      const { done, value } = await chunks.next();
      if (done) break;
      opening = concat([opening, value]);
      isResponse = beginsWithResponse(opening);
    }
    // As when curl has failed. That is no fault of the input, but silence would look like success.
    if (opening.length === 0) options.onEmpty();
    const parser = new (isResponse ? ResponseParser : RequestParser)(options.parsing);
    parser.feed(opening);
    return new Capture(parser, chunks, options);
  }

  private constructor(parser: Parser, chunks: AsyncIterator<Uint8Array>, options: CaptureOptions) {
    this.parser = parser;
    this.#chunks = chunks;
    this.#options = options;
    for (const method of options.methods) this.#expect(method);
    if (options.headsOnly) this.#expect("HEAD");
  }

  /** The next token, or `null` if `readMore` must come first. */
  next(): HttpToken | null {
    const token = this.parser.next();
    if (token === null) return null;
    if (token === "message-end" && this.#options.headsOnly) this.#expect("HEAD");
    this.#options.onToken(token, this.parser);
    return token;
  }

  /** False once no more tokens can come. */
  async readMore(): Promise<boolean> {
    if (this.#hasEnded) return false;
    const { done = false, value } = await this.#chunks.next();
    if (done) this.parser.end();
    else this.parser.feed(value);
    this.#hasEnded = done;
    return true;
  }

  /** The bytes after the current token, unparsed. */
  async *rest(): AsyncIterable<Uint8Array> {
    yield this.parser.unread();
    yield* { [Symbol.asyncIterator]: () => this.#chunks };
  }

  #expect(method: string): void {
    if (this.parser instanceof ResponseParser) this.parser.expect(method);
  }
}

/** Asks the status line's grammar. Undefined while too little has come to tell. */
function beginsWithResponse(bytes: Uint8Array): boolean | undefined {
  let at = 0;
  while (matchPrefix(lines.statusLine, bytes, at, bytes.length) && fired(lines.BLANK)) {
    at = stoppedAt();
  }
  if ([lines.VERSION_START, lines.QUIRK_TRANSCRIPT, lines.STATUS_START].some(fired)) return true;
  return stoppedAt() < bytes.length ? false : undefined;
}
