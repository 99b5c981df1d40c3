/** The bytes that the driver steers by (RFC 8259 §2), the tokens, and the places between them. */
import * as kernel from "../../../gen/json_kernel.ts";

export enum Byte {
  LineFeed = 0x0a,
  Space = 0x20,
  Quote = 0x22,
  Comma = 0x2c,
  Minus = 0x2d,
  Point = 0x2e,
  Zero = 0x30,
  Colon = 0x3a,
  BeginArray = 0x5b,
  Backslash = 0x5c,
  EndArray = 0x5d,
  F = 0x66,
  T = 0x74,
  BeginObject = 0x7b,
  EndObject = 0x7d,
  FirstOfMark = 0xef,
}

/** What comes next. grammar/json.wat describes each. */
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
