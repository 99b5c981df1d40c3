/** The bytes that JSON's code steers by (RFC 8259 §2). Not an enum, which a bundle would keep whole. */

export const LINE_FEED = 0x0a;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const CAPITAL_I = 0x49;
export const CAPITAL_N = 0x4e;
export const BEGIN_ARRAY = 0x5b;
export const BACKSLASH = 0x5c;
export const END_ARRAY = 0x5d;
export const LETTER_F = 0x66;
export const LETTER_T = 0x74;
export const LETTER_Y = 0x79;
export const BEGIN_OBJECT = 0x7b;
export const END_OBJECT = 0x7d;
export const FIRST_OF_MARK = 0xef;
