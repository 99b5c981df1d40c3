/**
 * What every streaming parser does. `Token` is the union of its tokens' names.
 *
 * How the input is cut never changes the tokens, the errors or the limits, except that payloads
 * arrive in pieces.
 */
export interface PullParser<Token extends string> {
  /**
   * Lends the parser the next chunk of input. Once `next()` has returned `null`, the chunk may be
   * overwritten. A chunk that is fed before then waits its turn.
   */
  feed(chunk: Uint8Array): void;
  /**
   * Moves to the next token and returns its name, or `null` if that takes more input. Bad input
   * throws a `ParseError`, and so does every later call until `reset()`.
   */
  next(): Token | null;
  /** Says that no more input will come. Call `next()` afterwards for the last tokens. */
  end(): void;
  /** The bytes that were fed but lie after the last token. They stay in the parser too. */
  unread(): Uint8Array<ArrayBuffer>;
  /** Forgets all input and any error, and keeps the options. */
  reset(): void;
  /** The position of the current token in the whole stream. */
  readonly offset: number;
  /** The array that the current token's ranges refer to, until the next call. */
  readonly bytes: Uint8Array;
}
