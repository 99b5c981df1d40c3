/** What passes between a body and the reader that owns it. */

/** Some of a body's data. A pull parser that is on a `"data"` token is one. */
export interface Piece {
  readonly bytes: Uint8Array;
  readonly dataStart: number;
  readonly dataEnd: number;
  /** Where it begins in the whole input. */
  readonly offset: number;
  /** Whether no data follows, if that is known of a body whose length was not. */
  readonly isLast?: boolean;
}

/** What a body needs of the reader that it came from. One may serve many bodies in turn. */
export interface BodyOwner {
  /** What has the body, for an error's message: such as `"a part"`. */
  readonly noun: string;
  /** `limits.value`. */
  readonly valueLimit: number;
  /** Whether the stream takes BYOB readers. It then takes away the buffer of each piece. */
  readonly hasByteStream?: boolean;
  /** The open body has become hungry. Never called from within `write()`, and must not throw. */
  pull(): void;
  /** Whoever read the open body has stopped before its end. Must not throw. */
  cancel?(): void;
  /** The error for the first byte past `most`, which lies at `offset`. */
  valueError(most: number, offset: number): Error;
  /** A piece as an array that the stream's reader may keep. By default it is copied. */
  keep?(piece: Piece): Uint8Array<ArrayBuffer>;
}
