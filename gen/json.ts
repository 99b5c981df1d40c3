// Generated from grammar/json.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const ESCAPED = 1;
export const NON_ASCII = 2;
export const FRACTION = 3;
export const EXPONENT = 4;
export const QUIRK_RUN_ON = 5;
export const QUIRKS = 32;

const CLASS_0 = /* @__PURE__ */ byteClass([0x2b, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x61, 0x7a]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x2b, 0x2b, 0x2d, 0x2d, 0x41, 0x44, 0x46, 0x5a, 0x61, 0x64, 0x66, 0x7a]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x2b, 0x2b, 0x2d, 0x2d, 0x30, 0x39, 0x41, 0x44, 0x46, 0x5a, 0x61, 0x64, 0x66, 0x7a]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x2b, 0x2b, 0x2d, 0x2e, 0x41, 0x44, 0x46, 0x5a, 0x61, 0x64, 0x66, 0x7a]);
const CLASS_4 = /* @__PURE__ */ byteClass([0x2b, 0x2b, 0x2d, 0x2e, 0x41, 0x5a, 0x61, 0x7a]);
const CLASS_5 = /* @__PURE__ */ byteClass([0x20, 0x21, 0x23, 0x5b, 0x5d, 0x7f]);
const CLASS_6 = /* @__PURE__ */ byteClass([0xe1, 0xec, 0xee, 0xef]);
const CLASS_7 = /* @__PURE__ */ byteClass([0x30, 0x39, 0x41, 0x46, 0x61, 0x66]);
const CLASS_8 = /* @__PURE__ */ byteClass([0x22, 0x22, 0x2f, 0x2f, 0x5c, 0x5c, 0x62, 0x62, 0x66, 0x66, 0x6e, 0x6e, 0x72, 0x72, 0x74, 0x74]);
const CYCLE_0 = /* @__PURE__ */ spread(new Int32Array(256), [0,1073741823,32,1073741792,34,1073741823,35,1073741792,92,1073741823,93,1073741792,128,200610847,160,1045763103,192,1073741823,194,1073741797,224,1073741812,225,1073741802,237,1073741817,238,1073741802,240,1073741823,241,1073741807,244,1073741823]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x20202020) | (word) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(CLASS_5[byte] !== 0)) break;
  }
  return at;
}

export const BRACE: Uint8Array = /* @__PURE__ */ byteClass([0x7b, 0x7b, 0x7d, 0x7d]);

export const byteOrderMark: Machine = /* @__PURE__ */ machine({
  columns: [187,1,188,0,191,2,192,0,239,3,240,0],
  actionSets: [0],
  phrases: [
    "0xEF",
    "0xBB",
    "0xBF",
    "nothing more",
  ],
  states: `
[0,-1,3,2],
[1,-1,1,3,2,0],
[2,-1,2,4,3,0],
[3,0]`,
});

export const characters: Machine = /* @__PURE__ */ machine({
  columns: [32,1,34,3,35,1,47,2,48,13,58,1,65,13,71,1,92,4,93,1,97,13,98,14,99,13,102,14,103,1,110,2,111,1,114,2,115,1,116,2,117,5,118,1,128,15,144,16,160,17,192,0,194,6,224,7,225,8,237,9,238,8,240,10,241,11,244,12,245,0],
  actionSets: [0,2,4],
  phrases: [
    "a letter, a digit, a space, one of !#$%&'()*+,-./:;<=>?@[\\]^_`{|}~, 0x7F or 0xC2 to 0xF4",
    "one of \"/\\bfnrtu",
    "0x80 to 0xBF",
    "0xA0 to 0xBF",
    "0x80 to 0x9F",
    "0x90 to 0xBF",
    "0x80 to 0x8F",
    "a hex digit",
  ],
  states: `
[0,0,1,1,3,0,4,1026,5,1,6,3,7,4,8,5,9,6,10,7,11,8,12,9,13,1,15,0],
[1,-1,2,1,5,10,6,0,14,1,15,0],
[2,-1,15,2059],
[3,-1,17,3],
[2,-1,15,3],
[4,-1,15,3,17,0],
[5,-1,16,5],
[2,-1,15,5],
[6,-1,15,5,16,0],
[7,-1,13,12,15,0],
[0,0,1,11,3,0,4,1037,5,11,6,14,7,15,8,16,9,17,10,18,11,19,12,20,13,11,15,0],
[7,-1,13,21,15,0],
[1,-1,2,11,5,22,6,0,14,11,15,0],
[2,-1,15,11],
[3,-1,17,14],
[2,-1,15,14],
[4,-1,15,14,17,0],
[5,-1,16,16],
[2,-1,15,16],
[6,-1,15,16,16,0],
[7,-1,13,23,15,0],
[7,-1,13,24,15,0],
[7,-1,13,1,15,0],
[7,-1,13,25,15,0],
[7,-1,13,26,15,0],
[7,-1,13,11,15,0]`,
});

export const CLOSER: Uint8Array = /* @__PURE__ */ byteClass([0x5d, 0x5d, 0x7d, 0x7d]);

export const FALSE_START: Uint8Array = /* @__PURE__ */ byteClass([0x66, 0x66]);

export const LINE_FEED: Uint8Array = /* @__PURE__ */ byteClass([0x0a, 0x0a]);

export const literal: Machine = /* @__PURE__ */ machine({
  columns: [43,1,44,0,45,1,47,0,48,1,58,0,65,1,91,0,97,2,98,1,101,3,102,4,103,1,108,10,109,1,110,5,111,1,114,7,115,8,116,6,117,9,118,1,123,0],
  actionSets: [0,32],
  phrases: [
    "\"f\", \"n\" or \"t\"",
    "\"a\"",
    "\"u\"",
    "\"r\"",
    "\"l\"",
    "\"s\"",
    "\"e\"",
    "nothing more",
  ],
  states: `
[0,-1,4,2,5,3,6,4,7,0],
[1,-1,2,5,3,0],
[2,-1,9,6,10,0],
[3,-1,7,7,8,0],
[4,-1,10,8],
[4,-1,10,9],
[2,-1,9,10,10,0],
[5,-1,8,10,9,0],
[4,-1,10,11],
[6,-1,3,11,4,0],
[7,0,1,1036],
[7,0]`,
});

export function scanLiteral(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to11: {
    to10: {
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x66) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x61)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x6c)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x73)) return -1;
        at++;
        break to10;
      }
      if (byte === 0x6e) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x75)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x6c)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x6c)) return -1;
        at++;
        break to11;
      }
      if (!(byte === 0x74)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x72)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x75)) return -1;
      at++;
      break to10;
    }
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x65)) return -1;
    at++;
    break to11;
  }
  if (at >= end) return -1;
  byte = bytes[at];
  if (CLASS_0[byte] !== 0) return -1;
  { marks[0] = fired; return at; }
}

export const LITERAL_START: Uint8Array = /* @__PURE__ */ byteClass([0x66, 0x66, 0x6e, 0x6e, 0x74, 0x74]);

export const MINUS: Uint8Array = /* @__PURE__ */ byteClass([0x2d, 0x2d]);

export const NAME_SEPARATOR: Uint8Array = /* @__PURE__ */ byteClass([0x3a, 0x3a]);

export const number: Machine = /* @__PURE__ */ machine({
  columns: [43,3,44,0,45,4,46,1,47,0,48,6,49,7,58,0,65,2,69,5,70,2,91,0,97,2,101,5,102,2,123,0],
  actionSets: [0,32,8,16],
  phrases: [
    "a digit or \"-\"",
    "a digit",
    "\".\", \"E\" or \"e\"",
    "a digit, \".\", \"E\" or \"e\"",
    "nothing more",
    "a digit, \"+\" or \"-\"",
    "a digit, \"E\" or \"e\"",
  ],
  states: `
[0,-1,4,2,5,0,6,3,7,4],
[1,-1,6,3,7,4],
[2,0,1,2054,2,1029,5,3079,6,1029],
[3,0,1,2054,2,1029,5,3079,6,4],
[4,0],
[1,-1,6,8],
[5,-1,3,9,5,0,6,10],
[6,0,1,1029,5,3079,6,8],
[1,-1,6,10],
[1,0,1,1029,6,10]`,
});

export function scanNumber(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to7: {
    to6: {
      to3: {
        to4: {
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x2d) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte - 0x31 >>> 0 <= 8) {
              at++;
              break to4;
            }
            if (!(byte === 0x30)) return -1;
            at++;
            break to3;
          }
          if (byte - 0x31 >>> 0 <= 8) {
            at++;
            break to4;
          }
          if (!(byte === 0x30)) return -1;
          at++;
          break to3;
        }
        for (;; at++) {
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x30 >>> 0 <= 9)) break;
        }
        if (byte === 0x65 || byte === 0x45) {
          marks[4] = at; fired |= 0x10; at++;
          break to7;
        }
        if (byte === 0x2e) {
          marks[3] = at; fired |= 0x08; at++;
          break to6;
        }
        if (CLASS_1[byte] !== 0) return -1;
        { marks[0] = fired; return at; }
      }
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x65 || byte === 0x45) {
        marks[4] = at; fired |= 0x10; at++;
        break to7;
      }
      if (byte === 0x2e) {
        marks[3] = at; fired |= 0x08; at++;
        break to6;
      }
      if (CLASS_2[byte] !== 0) return -1;
      { marks[0] = fired; return at; }
    }
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x30 >>> 0 <= 9)) return -1;
    at++;
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x30 >>> 0 <= 9)) break;
    }
    if (byte === 0x65 || byte === 0x45) {
      marks[4] = at; fired |= 0x10; at++;
      break to7;
    }
    if (CLASS_3[byte] !== 0) return -1;
    { marks[0] = fired; return at; }
  }
  to10: {
    if (at >= end) return -1;
    byte = bytes[at];
    if (byte === 0x2d || byte === 0x2b) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x30 >>> 0 <= 9)) return -1;
      at++;
      break to10;
    }
    if (!(byte - 0x30 >>> 0 <= 9)) return -1;
    at++;
    break to10;
  }
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  if (CLASS_4[byte] !== 0) return -1;
  { marks[0] = fired; return at; }
}

export const NUMBER_START: Uint8Array = /* @__PURE__ */ byteClass([0x2d, 0x2d, 0x30, 0x39]);

export const OPENER: Uint8Array = /* @__PURE__ */ byteClass([0x5b, 0x5b, 0x7b, 0x7b]);

export const plainString: Machine = /* @__PURE__ */ machine({
  columns: [32,1,34,2,35,1,92,0,93,1,128,0],
  actionSets: [0],
  phrases: [
    "'\"'",
    "a letter, a digit, a space, one of !\"#$%&'()*+,-./:;<=>?@[]^_`{|}~ or 0x7F",
    "nothing more",
  ],
  states: `
[0,-1,2,2],
[1,-1,1,2,2,3],
[2,0]`,
});

export const QUOTATION_MARK: Uint8Array = /* @__PURE__ */ byteClass([0x22, 0x22]);

export const string: Machine = /* @__PURE__ */ machine({
  columns: [32,1,34,4,35,1,47,2,48,13,58,1,65,13,71,1,92,3,93,1,97,13,98,14,99,13,102,14,103,1,110,2,111,1,114,2,115,1,116,2,117,5,118,1,128,15,144,16,160,17,192,0,194,6,224,7,225,8,237,9,238,8,240,10,241,11,244,12,245,0],
  actionSets: [0,2,4],
  phrases: [
    "'\"'",
    "a visible ASCII character, a space, 0x7F or 0xC2 to 0xF4",
    "nothing more",
    "one of \"/\\bfnrtu",
    "0x80 to 0xBF",
    "0xA0 to 0xBF",
    "0x80 to 0x9F",
    "0x90 to 0xBF",
    "0x80 to 0x8F",
    "a hex digit",
  ],
  states: `
[0,-1,4,2,5,0],
[1,-1,1,2,3,1028,4,3,5,2,6,5,7,6,8,7,9,8,10,9,11,10,12,11,13,2,15,0],
[2,0],
[3,-1,2,2,5,12,6,0,14,2,15,0],
[4,-1,15,2061],
[5,-1,17,5],
[4,-1,15,5],
[6,-1,15,5,17,0],
[7,-1,16,7],
[4,-1,15,7],
[8,-1,15,7,16,0],
[9,-1,13,14,15,0],
[1,-1,1,13,3,1039,4,3,5,13,6,16,7,17,8,18,9,19,10,20,11,21,12,22,13,13,15,0],
[9,-1,13,23,15,0],
[3,-1,2,13,5,24,6,0,14,13,15,0],
[4,-1,15,13],
[5,-1,17,16],
[4,-1,15,16],
[6,-1,15,16,17,0],
[7,-1,16,18],
[4,-1,15,18],
[8,-1,15,18,16,0],
[9,-1,13,25,15,0],
[9,-1,13,26,15,0],
[9,-1,13,2,15,0],
[9,-1,13,27,15,0],
[9,-1,13,28,15,0],
[9,-1,13,13,15,0]`,
  skips: { 2: skip0, 13: skip0 },
});

export function scanString(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  const class_5 = CLASS_5;
  const class_6 = CLASS_6;
  const class_7 = CLASS_7;
  const class_8 = CLASS_8;
  const cycle_0 = CYCLE_0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x22)) return -1;
  at++;
  in2: for (;;) {
    to5: {
      to7: {
        for (const last = end - 4; at <= last; at += 4) {
          const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
          const stops = ((word - 0x20202020) | (word) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & TOP_BITS;
          if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
        }
        for (;; at++) {
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(class_5[byte] !== 0)) break;
        }
        if (byte - 0xc2 >>> 0 <= 29) {
          at++;
          break to5;
        }
        if (class_6[byte] !== 0) {
          at++;
          break to7;
        }
        if (byte - 0xf1 >>> 0 <= 2) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x80 >>> 0 <= 63)) return -1;
          at++;
          break to7;
        }
        if (byte === 0x22) {
          at++;
          { marks[0] = fired; return at; }
        }
        if (byte === 0x5c) {
          marks[1] = at; fired |= 0x02; at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x75) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            continue in2;
          }
          if (!(class_8[byte] !== 0)) return -1;
          at++;
          continue in2;
        }
        if (byte === 0xe0) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0xa0 >>> 0 <= 31)) return -1;
          at++;
          break to5;
        }
        if (byte === 0xed) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x80 >>> 0 <= 31)) return -1;
          at++;
          break to5;
        }
        if (byte === 0xf0) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x90 >>> 0 <= 47)) return -1;
          at++;
          break to7;
        }
        if (!(byte === 0xf4)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte - 0x80 >>> 0 <= 15)) return -1;
        at++;
        break to7;
      }
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x80 >>> 0 <= 63)) return -1;
      at++;
      break to5;
    }
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x80 >>> 0 <= 63)) return -1;
    marks[2] = at; fired |= 0x04; at++;
    in13: for (;;) {
      to18: {
        for (let shift = 0;; at++) {
          if (at >= end) return -1;
          byte = bytes[at];
          const next = cycle_0[byte] >> shift;
          if ((next & 31) === 31) { if ((shift & 31) !== 0) return -1; break; }
          shift = next;
        }
        if (byte === 0x22) {
          at++;
          { marks[0] = fired; return at; }
        }
        if (byte === 0x5c) {
          marks[1] = at; fired |= 0x02; at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x75) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            continue in13;
          }
          if (!(class_8[byte] !== 0)) return -1;
          at++;
          continue in13;
        }
        if (byte === 0xf0) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x90 >>> 0 <= 47)) return -1;
          at++;
          break to18;
        }
        if (!(byte === 0xf4)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte - 0x80 >>> 0 <= 15)) return -1;
        at++;
        break to18;
      }
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x80 >>> 0 <= 63)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x80 >>> 0 <= 63)) return -1;
      at++;
      continue in13;
    }
  }
}

export const TRUE_START: Uint8Array = /* @__PURE__ */ byteClass([0x74, 0x74]);

export const VALUE_SEPARATOR: Uint8Array = /* @__PURE__ */ byteClass([0x2c, 0x2c]);

export const WHITESPACE: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x0a, 0x0d, 0x0d, 0x20, 0x20]);
