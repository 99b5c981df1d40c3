// Generated from grammar/json.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const ESCAPED = 1;
export const NON_ASCII = 2;
export const FRACTION = 3;
export const EXPONENT = 4;
export const OPENS_IN_LINE = 5;
export const OPENS_LINE = 6;
export const NEEDS_OWN_LINE = 7;
export const QUIRK_RUN_ON = 8;
export const QUIRK_COMMENT = 9;
export const QUIRK_NON_FINITE = 10;
export const QUIRK_CONTROL_BYTE = 11;
export const QUIRK_BAD_ESCAPE = 12;
export const QUIRKS = 7936;

const CLASS_0 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x61, 0x7a]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2d, 0x41, 0x44, 0x46, 0x5a, 0x61, 0x64, 0x66, 0x7a]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2d, 0x30, 0x39, 0x41, 0x44, 0x46, 0x5a, 0x61, 0x64, 0x66, 0x7a]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2e, 0x41, 0x44, 0x46, 0x5a, 0x61, 0x64, 0x66, 0x7a]);
const CLASS_4 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2e, 0x41, 0x5a, 0x61, 0x7a]);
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

export const CLOSER: Uint8Array = /* @__PURE__ */ byteClass([0x5d, 0x5d, 0x7d, 0x7d]);

export const comment: Machine = /* @__PURE__ */ machine({
  columns: [0,1,10,0,11,1,13,0,14,1,42,2,43,1,47,3,48,1],
  actionSets: [0,512],
  phrases: [
    "nothing more",
    "\"*\" or \"/\"",
    "any byte",
    "a visible ASCII character, a byte over 0x7F, a space, a tab, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
  ],
  states: `
[0,-1,3,1026],
[1,-1,2,3,3,4],
[2,-1,0,3,2,5,3,3],
[3,0,1,4],
[2,-1,0,3,2,5,3,6],
[0,0]`,
});

export const FALSE_START: Uint8Array = /* @__PURE__ */ byteClass([0x66, 0x66]);

export const goodEscape: Machine = /* @__PURE__ */ machine({
  columns: [34,1,35,0,47,1,48,4,58,0,65,4,71,0,92,2,93,0,97,4,98,5,99,4,102,5,103,0,110,1,111,0,114,1,115,0,116,1,117,3,118,0],
  actionSets: [0],
  phrases: [
    "\"\\\"",
    "one of \"/\\bfnrtu",
    "nothing more",
    "a hex digit",
  ],
  states: `
[0,-1,2,2,3,0],
[1,-1,1,3,3,4,4,0,5,3],
[2,0],
[3,-1,4,5],
[3,-1,4,6],
[3,-1,4,7],
[3,-1,4,3]`,
});

export const LINE_FEED: Uint8Array = /* @__PURE__ */ byteClass([0x0a, 0x0a]);

export const literal: Machine = /* @__PURE__ */ machine({
  columns: [30,1,31,0,43,1,44,0,45,1,47,0,48,1,58,0,65,1,91,0,97,2,98,1,101,3,102,4,103,1,108,10,109,1,110,5,111,1,114,7,115,8,116,6,117,9,118,1,123,0],
  actionSets: [0,256],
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

export const NON_FINITE_START: Uint8Array = /* @__PURE__ */ byteClass([0x49, 0x49, 0x4e, 0x4e]);

export const number: Machine = /* @__PURE__ */ machine({
  columns: [30,1,31,0,43,2,44,0,45,3,46,10,47,0,48,14,49,15,58,0,65,1,69,11,70,1,73,4,74,1,78,5,79,1,91,0,97,6,98,1,101,11,102,7,103,1,105,12,106,1,110,13,111,1,116,8,117,1,121,9,122,1,123,0],
  actionSets: [0,1024,256,8,16],
  phrases: [
    "a digit or \"-\"",
    "a digit",
    "\".\", \"E\" or \"e\"",
    "a digit, \".\", \"E\" or \"e\"",
    "\"n\"",
    "\"a\"",
    "nothing more",
    "a digit, \"+\" or \"-\"",
    "\"f\"",
    "\"N\"",
    "a digit, \"E\" or \"e\"",
    "\"i\"",
    "\"t\"",
    "\"y\"",
  ],
  states: `
[0,-1,3,2,4,1029,5,1030,6,0,14,3,15,4],
[1,-1,4,1029,5,0,14,3,15,4],
[2,0,1,2055,10,3080,11,4105,12,2055],
[3,0,1,2055,10,3080,11,4105,12,2055,14,4],
[4,-1,13,10,14,0],
[5,-1,6,11,7,0],
[6,0],
[1,-1,14,12],
[7,-1,2,13,4,0,14,14],
[8,-1,7,15,8,0],
[9,-1,5,16,6,0],
[10,0,1,2055,11,4105,12,2055,14,12],
[1,-1,14,14],
[1,0,1,2055,14,14],
[11,-1,12,17,13,0],
[6,0,1,2055],
[4,-1,13,18,14,0],
[11,-1,12,19,13,0],
[12,-1,8,20,9,0],
[13,-1,9,16,10,0]`,
});

export function scanNumber(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to9: {
    to8: {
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
          break to9;
        }
        if (byte === 0x2e) {
          marks[3] = at; fired |= 0x08; at++;
          break to8;
        }
        if (CLASS_1[byte] !== 0) return -1;
        { marks[0] = fired; return at; }
      }
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x65 || byte === 0x45) {
        marks[4] = at; fired |= 0x10; at++;
        break to9;
      }
      if (byte === 0x2e) {
        marks[3] = at; fired |= 0x08; at++;
        break to8;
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
      break to9;
    }
    if (CLASS_3[byte] !== 0) return -1;
    { marks[0] = fired; return at; }
  }
  to14: {
    if (at >= end) return -1;
    byte = bytes[at];
    if (byte === 0x2d || byte === 0x2b) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x30 >>> 0 <= 9)) return -1;
      at++;
      break to14;
    }
    if (!(byte - 0x30 >>> 0 <= 9)) return -1;
    at++;
    break to14;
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

export const opening: Machine = /* @__PURE__ */ machine({
  columns: [0,1,9,13,10,14,11,1,13,14,14,1,30,0,31,1,32,13,33,1,34,15,35,1,42,24,43,0,44,1,45,3,46,0,47,23,48,3,58,1,65,0,73,4,74,0,78,5,79,0,91,17,92,1,93,2,94,1,97,10,98,0,101,6,102,11,103,0,105,19,106,0,108,21,109,0,110,22,111,0,114,7,115,8,116,12,117,20,118,0,121,9,122,0,123,18,124,1,125,16,126,1],
  actionSets: [0,128,512],
  phrases: [
    "\"[\" or \"{\"",
    "a digit, a space, a tab, CR, LF or one of \"-IN[]fnt{",
    "a space, a tab, CR, LF, '\"' or \"}\"",
    "nothing more",
    "\"*\" or \"/\"",
    "\"n\"",
    "\"a\"",
    "\"u\"",
    "\"r\"",
    "any byte",
    "\"f\"",
    "\"N\"",
    "\"l\"",
    "\"i\"",
    "a byte over 0x7F, a space, a tab, CR, LF, one of !\"#$%&'()*,/:;<=>?@[\\]^_`{|}~, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1D, 0x1F or 0x7F",
    "\"s\"",
    "\"e\"",
    "\"t\"",
    "\"y\"",
  ],
  states: `
[0,-1,17,2,18,3,19,0],
[1,-1,2,1028,4,1030,5,1031,6,0,11,1032,12,1034,13,2,15,4,16,0,17,4,19,0,22,1033,23,2053,24,0],
[2,-1,13,3,15,4,17,0,23,2059,24,0],
[3,0],
[4,-1,23,13,24,12],
[5,-1,22,14,23,0],
[6,-1,10,15,11,0],
[6,-1,10,16,11,0],
[7,-1,20,17,21,0],
[8,-1,7,18,8,0],
[4,-1,23,20,24,19],
[9,-1,0,12,24,21],
[9,-1,0,13,14,2,15,13],
[10,-1,11,22,12,0],
[11,-1,5,23,6,0],
[12,-1,21,24,22,0],
[12,-1,21,25,22,0],
[7,-1,20,26,21,0],
[9,-1,0,19,24,27],
[9,-1,0,20,14,3,15,20],
[9,-1,0,12,23,2,24,21],
[13,-1,19,28,20,0],
[14,-1,1,4,3,0,13,4,19,0,23,4],
[15,-1,8,26,9,0],
[12,-1,21,23,22,0],
[16,-1,6,23,7,0],
[9,-1,0,19,23,3,24,27],
[5,-1,22,29,23,0],
[13,-1,19,30,20,0],
[17,-1,12,31,13,0],
[18,-1,9,23,10,0]`,
});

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

export const prose: Machine = /* @__PURE__ */ machine({
  columns: [9,1,10,9,11,0,13,1,14,0,32,1,33,0,47,2,48,0,60,11,61,0,62,3,63,0,91,10,92,0,104,4,105,5,106,0,107,6,108,0,110,7,111,0,116,8,117,0,123,10,124,0],
  actionSets: [0,96,32],
  phrases: [
    "any byte",
  ],
  states: `
[0,0,0,2,1,1,2,2,9,1,10,1026,11,3],
[0,0,0,2,9,1,10,2050,11,3],
[0,0,0,2,8,4,9,1,10,2050,11,3],
[0,0,0,2,4,5,5,2,9,1,10,2050,11,3],
[0,0,0,2,5,6,6,2,9,1,10,2050,11,3],
[0,0,0,2,7,7,8,2,9,1,10,2050,11,3],
[0,0,0,2,6,8,7,2,9,1,10,2050,11,3],
[0,0,0,2,3,9,4,2,9,1,10,2050,11,3],
[0,0,0,9,11,10],
[0,0,0,9,2,11,3,9,11,10],
[0,0,0,9,8,12,9,9,11,10],
[0,0,0,9,4,13,5,9,11,10],
[0,0,0,9,5,14,6,9,11,10],
[0,0,0,9,7,15,8,9,11,10],
[0,0,0,9,6,16,7,9,11,10],
[0,0,0,9,3,1,4,9,11,10]`,
});

export const QUOTATION_MARK: Uint8Array = /* @__PURE__ */ byteClass([0x22, 0x22]);

export const RECORD_SEPARATOR: Uint8Array = /* @__PURE__ */ byteClass([0x1e, 0x1e]);

export const string: Machine = /* @__PURE__ */ machine({
  columns: [0,4,32,5,34,11,35,5,47,6,48,8,58,5,65,8,71,5,92,10,93,5,97,8,98,9,99,8,102,9,103,5,110,6,111,5,114,6,115,5,116,6,117,7,118,5,128,1,144,2,160,3,192,0,194,12,224,13,225,14,237,15,238,14,240,16,241,17,244,18,245,0],
  actionSets: [0,2048,2,6144,4096,4,4098],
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
[0,-1,11,2,12,0],
[1,-1,4,1026,5,2,10,2052,11,3,12,5,13,6,14,7,15,8,16,9,17,10,18,11],
[2,0],
[3,-1,4,3074,5,4098,6,2,7,12,8,4098,9,2,12,4101,13,4102,14,4103,15,4104,16,4105,17,4106,18,4107],
[4,-1,1,5133,4,0],
[5,-1,3,5,4,0],
[4,-1,1,5,4,0],
[6,-1,1,5,3,0],
[7,-1,2,7,4,0],
[4,-1,1,7,4,0],
[8,-1,1,7,2,0],
[9,-1,4,3074,5,4098,8,14,10,6148,11,4099,12,4101,13,4102,14,4103,15,4104,16,4105,17,4106,18,4107],
[1,-1,4,1037,5,13,10,2063,11,3,12,16,13,17,14,18,15,19,16,20,17,21,18,22],
[9,-1,4,3074,5,4098,8,23,10,6148,11,4099,12,4101,13,4102,14,4103,15,4104,16,4105,17,4106,18,4107],
[3,-1,4,3085,5,4109,6,13,7,24,8,4109,9,13,12,4112,13,4113,14,4114,15,4115,16,4116,17,4117,18,4118],
[4,-1,1,13,4,0],
[5,-1,3,16,4,0],
[4,-1,1,16,4,0],
[6,-1,1,16,3,0],
[7,-1,2,18,4,0],
[4,-1,1,18,4,0],
[8,-1,1,18,2,0],
[9,-1,4,3074,5,4098,8,25,10,6148,11,4099,12,4101,13,4102,14,4103,15,4104,16,4105,17,4106,18,4107],
[9,-1,4,3085,5,4109,8,26,10,6159,11,4099,12,4112,13,4113,14,4114,15,4115,16,4116,17,4117,18,4118],
[9,-1,4,3074,5,4098,8,2,10,6148,11,4099,12,4101,13,4102,14,4103,15,4104,16,4105,17,4106,18,4107],
[9,-1,4,3085,5,4109,8,27,10,6159,11,4099,12,4112,13,4113,14,4114,15,4115,16,4116,17,4117,18,4118],
[9,-1,4,3085,5,4109,8,28,10,6159,11,4099,12,4112,13,4113,14,4114,15,4115,16,4116,17,4117,18,4118],
[9,-1,4,3085,5,4109,8,13,10,6159,11,4099,12,4112,13,4113,14,4114,15,4115,16,4116,17,4117,18,4118]`,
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
