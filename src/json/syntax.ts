/** The bytes that the driver steers by (RFC 8259 §2), and the places it can be between tokens. */

export const enum Byte {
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

/** What comes next. */
export const enum Phase {
  /** At the top, or after a colon. The three phases that take a value come first. */
  Value,
  FirstElement,
  /** After a comma. */
  Element,
  AfterElement,
  FirstKey,
  /** After a comma. */
  Key,
  Colon,
  AfterMember,
  /** After the one value of a document. */
  Done,
}
