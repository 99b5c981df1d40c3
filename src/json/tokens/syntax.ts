/** The bytes that the driver steers by (RFC 8259 §2), the tokens, and the places between them. */

export enum Byte {
  LineFeed = 0x0a,
  Space = 0x20,
  Quote = 0x22,
  Comma = 0x2c,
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

/** What comes next. grammar/json.wat has the same numbers. */
export enum Phase {
  /** At the top, or after a colon. The three phases that take a value come first. */
  Value = 0,
  FirstElement = 1,
  /** After a comma. */
  Element = 2,
  FirstKey = 3,
  /** After a comma. */
  Key = 4,
  Colon = 5,
  AfterElement = 6,
  AfterMember = 7,
  /** After the one value of a document. */
  Done = 8,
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
