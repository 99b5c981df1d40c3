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
