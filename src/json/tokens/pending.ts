/**
 * What a driver must finish before it can look for the next token. Not an enum, which a bundle would
 * keep whole.
 */

export const NONE = 0;
/** Whatever comes before the first token. */
export const PREAMBLE = 1;
/** A scalar that is carried from chunk to chunk. */
export const MATCHING = 2;
/** A scalar that is checked and dropped. */
export const PASSING = 3;
export const PIECES = 4;
/** A word that may be NaN or Infinity. */
export const WORD = 5;
export const COMMENT = 6;
/** An error that waits for a few more bytes, which may explain it. */
export const REFUSING = 7;
export const FAILED = 8;
