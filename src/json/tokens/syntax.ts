/** The tokens, and the places between them. */
import * as kernel from "../../../gen/json_kernel.ts";

/** What comes next. grammar/kernels/json/structure.ts describes each. */
export const Phase = {
  Value: kernel.VALUE,
  FirstElement: kernel.FIRST_ELEMENT,
  Element: kernel.ELEMENT,
  FirstKey: kernel.FIRST_KEY,
  Key: kernel.NEXT_KEY,
  Colon: kernel.COLON,
  AfterElement: kernel.AFTER_ELEMENT,
  AfterMember: kernel.AFTER_MEMBER,
  Done: kernel.DONE,
} as const;

export type Phase = typeof Phase[keyof typeof Phase];

/** What must be finished before the next token can be looked for. */
export const enum Pending {
  None,
  /** Any preamble. */
  Start,
  /** A scalar that is carried from chunk to chunk. */
  Matching,
  /** A scalar that is checked and dropped. */
  Passing,
  Pieces,
  /** A word that may be NaN or Infinity. */
  Word,
  Comment,
  /** An error that waits for a few more bytes, which may explain it. */
  Refusing,
  Failed,
}

/**
 * The name of a part of a JSON text. `"data"` and `"string-end"` come only with `pieces`, and
 * `"value"` only after `collect()`.
 */
export type JsonToken =
  | "object"
  | "object-end"
  | "array"
  | "array-end"
  | "key"
  | "string"
  | "number"
  | "true"
  | "false"
  | "null"
  | "data"
  | "string-end"
  | "value";
