// Generated from grammar/events.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const BLANK = 1;
export const DATA = 2;
export const TYPE = 3;
export const ID = 4;
export const RETRY = 5;
export const COMMENT = 6;
export const VALUE_START = 7;
export const BOM = 8;
export const RARE_LINE = 9;
export const QUIRKS = 0;

const CLASS_0 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0xff]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x01, 0x09, 0x0b, 0x0c, 0x0e, 0xff]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x00) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(CLASS_0[byte] !== 0)) break;
  }
  return at;
}

function skip1(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x1010101) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(CLASS_1[byte] !== 0)) break;
  }
  return at;
}

export const ID_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x01, 0x09, 0x0b, 0x0c, 0x0e, 0xff]);

export const lead: Machine = /* @__PURE__ */ machine({
  columns: [32,1,33,0,58,9,59,0,97,7,98,0,100,3,101,4,102,0,105,2,106,0,110,5,111,0,116,8,117,0,118,6,119,0],
  actionSets: [0,64,16,4,8],
  phrases: [
    "\":\", \"d\", \"e\" or \"i\"",
    "a space",
    "\"a\"",
    "\"v\"",
    "\"d\"",
    "nothing more",
    "\"t\"",
    "\"e\"",
    "\":\"",
    "\"n\"",
  ],
  states: `
[0,-1,2,5,3,3,4,4,5,0,9,1026],
[1,0,1,6,2,0],
[2,-1,7,7,8,0],
[3,-1,6,8,7,0],
[4,-1,3,9,4,0],
[5,0],
[6,-1,8,10,9,0],
[7,-1,4,11,5,0],
[8,-1,9,2050],
[2,-1,7,12,8,0],
[9,-1,5,13,6,0],
[8,-1,9,3074],
[6,-1,8,14,9,0],
[8,-1,9,4098]`,
});

export function scanLead(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to2: {
    if (at >= end) return -1;
    byte = bytes[at];
    if (byte === 0x64) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x61)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x74)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x61)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x3a)) return -1;
      marks[2] = at; fired |= 0x04; at++;
      break to2;
    }
    if (byte === 0x65) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x76)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x65)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x6e)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x74)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x3a)) return -1;
      marks[3] = at; fired |= 0x08; at++;
      break to2;
    }
    if (byte === 0x69) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x64)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x3a)) return -1;
      marks[4] = at; fired |= 0x10; at++;
      break to2;
    }
    if (!(byte === 0x3a)) return -1;
    marks[6] = at; fired |= 0x40; at++;
    break to2;
  }
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x20) {
    at++;
    { marks[0] = fired; return at; }
  }
  { marks[0] = fired; return at; }
}

export const line: Machine = /* @__PURE__ */ machine({
  columns: [1,1,10,17,11,1,13,17,14,1,32,16,33,1,48,12,58,15,59,1,97,11,98,1,100,9,101,14,102,1,105,8,106,1,110,2,111,1,114,10,115,1,116,13,117,1,118,3,119,1,121,4,122,1,187,5,188,1,191,6,192,1,239,7,240,1],
  actionSets: [0,512,2,128,192,64,144,256,132,16,136,4,8,32],
  phrases: [
    "any byte",
    "nothing more",
  ],
  states: `
[0,-1,0,1026,7,1033,8,1031,9,1029,10,1032,11,1026,14,1030,15,1028,16,1026,17,2051],
[0,-1,0,2,17,3],
[1,0],
[0,-1,0,3082,16,3083,17,4099],
[0,-1,0,2,11,12,12,2,17,3],
[0,-1,0,2,3,13,4,2,17,3],
[0,-1,0,2,9,14,10,2,17,3],
[0,-1,0,2,14,15,15,2,17,3],
[0,-1,0,2,5,16,6,2,17,3],
[0,-1,0,10,17,5123],
[0,-1,0,3082,17,4099],
[0,-1,0,2,13,17,14,2,17,3],
[0,-1,0,2,14,18,15,2,17,3],
[0,-1,0,2,15,19,16,2,17,6147],
[0,-1,0,2,13,20,14,2,17,3],
[0,-1,0,2,6,7189,7,2,17,3],
[0,-1,0,2,11,22,12,2,17,3],
[0,-1,0,2,2,23,3,2,17,3],
[0,-1,0,2,1,3096,16,3097,17,6147],
[0,-1,0,2,10,26,11,2,17,3],
[0,-1,0,2,8,7,9,5,10,8,11,2,14,6,15,4,16,2,17,2051],
[0,-1,0,2,15,27,16,2,17,8195],
[0,-1,0,2,13,28,14,2,17,3],
[0,-1,0,2,1,24,17,9219],
[0,-1,0,2,1,3096,17,6147],
[0,-1,0,2,4,29,5,2,17,3],
[0,-1,0,3102,16,3103,17,8195],
[0,-1,0,2,15,32,16,2,17,10243],
[0,-1,0,2,15,33,16,2,17,3],
[0,-1,0,30,17,11267],
[0,-1,0,3102,17,8195],
[0,-1,0,3106,16,3107,17,10243],
[0,-1,0,2,12,3109,13,2,16,36,17,3],
[0,-1,0,34,17,12291],
[0,-1,0,3106,17,10243],
[0,-1,0,2,12,3109,13,2,17,3],
[0,-1,0,2,12,37,13,2,17,13315]`,
  skips: { 2: skip0, 10: skip0, 24: skip1, 30: skip0, 34: skip0 },
});

export function scanLine(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0d || byte === 0x0a)) return -1;
  marks[1] = at; fired |= 0x02; at++;
  { marks[0] = fired; return at; }
}

export const LINE_END_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x0a, 0x0a, 0x0d, 0x0d]);

export const rest: Machine = /* @__PURE__ */ machine({
  columns: [1,1,10,2,11,1,13,2,14,1],
  actionSets: [0],
  phrases: [
    "a visible ASCII character, a byte over 0x7F, a space, a tab, CR, LF, 0x01 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
    "nothing more",
  ],
  states: `
[0,-1,1,1,2,2],
[1,0]`,
  skips: { 1: skip1 },
});

export function scanRest(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x1010101) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_1[byte] !== 0)) break;
  }
  if (!(byte === 0x0d || byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}
