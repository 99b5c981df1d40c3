// Generated from grammar/multipart.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const BLANK = 1;
export const NAME_END = 2;
export const VALUE_START = 3;
export const VALUE_END = 4;
export const LAST = 5;
export const LINE_START = 6;
export const NO_TEXT = 7;
export const PARAMETER = 8;
export const RARE_FOLD = 9;
export const QUIRK_BARE_LF = 10;
export const QUIRKS = 1024;

const CLASS_0 = /* @__PURE__ */ byteClass([0x09, 0x0a, 0x0d, 0x0d, 0x20, 0x20]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x01, 0x09, 0x0b, 0x0c, 0x0e, 0xff]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x01, 0x08, 0x0b, 0x0c, 0x0e, 0x1f, 0x21, 0xff]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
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

export const afterBoundary: Machine = /* @__PURE__ */ machine({
  columns: [9,1,11,0,13,1,14,0,32,1,33,0,45,2,46,0],
  actionSets: [0,32],
  phrases: [
    "a space, a tab, CR, LF or \"-\"",
    "nothing more",
    "\"-\"",
  ],
  states: `
[0,-1,1,2,2,3],
[1,0],
[2,-1,2,1026]`,
});

export function scanAfterBoundary(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x2d) {
    at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x2d)) return -1;
    marks[5] = at; fired |= 0x20; at++;
    { marks[0] = fired; return at; }
  }
  if (!(CLASS_0[byte] !== 0)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const afterLineBoundary: Machine = /* @__PURE__ */ machine({
  columns: [9,2,10,4,11,0,13,3,14,0,32,2,33,0,45,1,46,0],
  actionSets: [0,32],
  phrases: [
    "a space, a tab, CR, LF or \"-\"",
    "a space, a tab, CR or LF",
    "nothing more",
    "\"-\"",
    "LF",
    "CR or LF",
  ],
  states: `
[0,-1,1,4,2,2,3,3],
[1,-1,2,5,3,3],
[2,0],
[3,-1,1,1030,2,0],
[1,-1,2,7,3,3],
[1,0,2,8,3,9,4,3],
[1,-1,2,10,3,3],
[1,0,2,11,3,9,4,3],
[4,0,4,3],
[1,-1,2,12,3,3],
[1,0,2,13,3,9,4,3],
[1,-1,2,14,3,3],
[1,0,2,15,3,9,4,3],
[1,-1,2,16,3,3],
[1,0,2,17,3,9,4,3],
[1,-1,2,18,3,3],
[1,0,2,19,3,9,4,3],
[1,-1,2,20,3,3],
[1,0,2,21,3,9,4,3],
[1,-1,2,22,3,3],
[1,0,2,23,3,9,4,3],
[1,-1,2,24,3,3],
[1,0,2,25,3,9,4,3],
[1,-1,2,26,3,3],
[1,0,2,27,3,9,4,3],
[1,-1,2,28,3,3],
[1,0,2,29,3,9,4,3],
[1,-1,2,30,3,3],
[1,0,2,31,3,9,4,3],
[1,-1,2,32,3,3],
[1,0,2,33,3,9,4,3],
[1,-1,2,34,3,3],
[1,0,2,35,3,9,4,3],
[5,-1,3,3],
[1,0,2,36,3,9,4,3],
[1,0,2,37,3,9,4,3],
[5,0,3,9,4,3]`,
});

export const afterLooseBoundary: Machine = /* @__PURE__ */ machine({
  columns: [9,2,10,4,11,0,13,3,14,0,32,2,33,0,45,1,46,0],
  actionSets: [0,32],
  phrases: [
    "a space, a tab, CR, LF or \"-\"",
    "a space, a tab, CR or LF",
    "nothing more",
    "LF",
    "\"-\"",
    "CR or LF",
  ],
  states: `
[0,-1,1,5,2,2,3,4,4,3],
[1,-1,2,6,3,4,4,3],
[2,0],
[3,-1,4,3],
[4,-1,1,1031,2,0],
[1,-1,2,8,3,4,4,3],
[1,0,2,9,3,10,4,3],
[1,-1,2,11,3,4,4,3],
[1,0,2,12,3,10,4,3],
[3,0,4,3],
[1,-1,2,13,3,4,4,3],
[1,0,2,14,3,10,4,3],
[1,-1,2,15,3,4,4,3],
[1,0,2,16,3,10,4,3],
[1,-1,2,17,3,4,4,3],
[1,0,2,18,3,10,4,3],
[1,-1,2,19,3,4,4,3],
[1,0,2,20,3,10,4,3],
[1,-1,2,21,3,4,4,3],
[1,0,2,22,3,10,4,3],
[1,-1,2,23,3,4,4,3],
[1,0,2,24,3,10,4,3],
[1,-1,2,25,3,4,4,3],
[1,0,2,26,3,10,4,3],
[1,-1,2,27,3,4,4,3],
[1,0,2,28,3,10,4,3],
[1,-1,2,29,3,4,4,3],
[1,0,2,30,3,10,4,3],
[1,-1,2,31,3,4,4,3],
[1,0,2,32,3,10,4,3],
[1,-1,2,33,3,4,4,3],
[1,0,2,34,3,10,4,3],
[1,-1,2,35,3,4,4,3],
[1,0,2,36,3,10,4,3],
[5,-1,3,4,4,3],
[1,0,2,37,3,10,4,3],
[1,0,2,38,3,10,4,3],
[5,0,3,10,4,3]`,
});

export const BLANK_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x0a, 0x0d, 0x0d, 0x20, 0x20]);

export const BOUNDARY_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x20, 0x7e, 0x80, 0xff]);

export const boundaryEnd: Machine = /* @__PURE__ */ machine({
  columns: [9,1,10,3,11,0,13,2,14,0,32,1,33,0],
  actionSets: [0,1024],
  phrases: [
    "a space, a tab or CR",
    "nothing more",
    "LF",
  ],
  states: `
[0,-1,1,1,2,3,3,1026],
[1,0],
[2,-1,3,2]`,
});

export function scanBoundaryEnd(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x20 || byte === 0x09)) break;
  }
  if (!(byte === 0x0d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const contentLength: Machine = /* @__PURE__ */ machine({
  columns: [48,1,58,0],
  actionSets: [0],
  phrases: [
    "a digit",
  ],
  states: `
[0,-1,1,2],
[0,0,1,2]`,
});

export const headLine: Machine = /* @__PURE__ */ machine({
  columns: [1,1,9,5,10,6,11,1,13,4,14,1,32,5,33,3,34,1,35,3,40,1,42,3,44,1,45,3,47,1,48,3,58,2,59,1,65,3,91,1,94,3,123,1,124,3,125,1,126,3,127,1],
  actionSets: [0,1026,2,4,8,1048,24,1040,16,512],
  phrases: [
    "a letter, a digit, CR or one of !#$%&'*+-.^_`|~",
    "nothing more",
    "LF",
    "a letter, a digit or one of !#$%&'*+-.:^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space, a tab, CR, 0x01 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
    "a space or a tab",
  ],
  states: `
[0,-1,3,4,4,3,5,0,6,1026],
[1,0],
[2,-1,6,2050],
[3,-1,2,3077,3,4,4,0],
[4,-1,1,4102,4,6152,5,5,6,5127],
[4,-1,1,6,4,8202,5,6,6,7177],
[5,0,5,9221,6,0],
[2,-1,6,7],
[5,0,5,9222,6,0],
[2,-1,6,9]`,
  skips: { 6: skip0 },
});

export function scanHeadLine(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x0d) {
    at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x0a)) return -1;
    marks[1] = at; fired |= 0x02; at++;
    { marks[0] = fired; return at; }
  }
  if (!(CLASS_2[byte] !== 0)) return -1;
  at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_2[byte] !== 0)) break;
  }
  if (!(byte === 0x3a)) return -1;
  marks[2] = at; fired |= 0x04; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x20 || byte === 0x09)) break;
  }
  if (CLASS_3[byte] !== 0) {
    marks[3] = at; fired |= 0x08; at++;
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
    if (!(byte === 0x0d)) return -1;
    marks[4] = at; fired |= 0x10; at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x0a)) return -1;
    at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (byte === 0x20 || byte === 0x09) return -1;
    { marks[0] = fired; return at; }
  }
  if (!(byte === 0x0d)) return -1;
  marks[3] = at; marks[4] = at; fired |= 0x18; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x20 || byte === 0x09) return -1;
  { marks[0] = fired; return at; }
}

export const lastBoundaryEnd: Machine = /* @__PURE__ */ machine({
  columns: [9,1,10,3,11,0,13,2,14,0,32,1,33,0],
  actionSets: [0],
  phrases: [
    "a space, a tab, CR or LF",
    "nothing more",
    "LF",
  ],
  states: `
[0,-1,1,1,2,3,3,2],
[1,0],
[2,-1,3,2]`,
});

export const lineEnds: Machine = /* @__PURE__ */ machine({
  columns: [10,2,11,0,13,1,14,0],
  actionSets: [0],
  phrases: [
    "CR or LF",
    "LF",
  ],
  states: `
[0,0,1,2,2,1],
[1,-1,2,1]`,
});

export const preamble: Machine = /* @__PURE__ */ machine({
  columns: [9,1,10,5,11,0,13,5,14,0,32,1,33,0,61,6,62,0,187,3,188,0,191,4,192,0,239,2,240,0],
  actionSets: [0],
  phrases: [
    "any byte",
  ],
  states: `
[0,192,0,2,1,1,2,4,3,2,5,1,6,3],
[0,0,0,2,5,5,6,3],
[0,256,0,2,5,5,6,3],
[0,0,0,2,3,6,4,2,5,5,6,3],
[0,64,0,2,1,5,2,7,3,2,5,5,6,3],
[0,0,0,2,4,1,5,5,6,3],
[0,0,0,2,3,8,4,2,5,5,6,3],
[0,0,0,2,4,5,6,3]`,
});

export const spacedBoundary: Machine = /* @__PURE__ */ machine({
  columns: [9,12,10,0,32,13,33,1,34,15,35,1,59,14,60,1,61,2,62,1,65,3,66,4,67,1,68,5,69,1,78,6,79,7,80,1,82,8,83,1,85,9,86,1,89,10,90,1,92,11,93,1,97,3,98,4,99,1,100,5,101,1,110,6,111,7,112,1,114,8,115,1,117,9,118,1,121,10,122,1,127,0,128,1],
  actionSets: [0,8,16,272,24,256],
  phrases: [
    "any byte",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "nothing more",
  ],
  states: `
[0,-1,0,1,14,3,15,2],
[1,-1,1,2,11,4,12,2,15,1],
[0,-1,0,1,4,5,5,1,12,3,15,2],
[1,-1,1,2],
[0,-1,0,1,7,6,8,1,14,3,15,2],
[0,-1,0,1,9,7,10,1,14,3,15,2],
[0,-1,0,1,6,8,7,1,14,3,15,2],
[0,-1,0,1,5,9,6,1,14,3,15,2],
[0,-1,0,1,3,10,4,1,14,3,15,2],
[0,-1,0,1,8,11,9,1,14,3,15,2],
[0,-1,0,1,10,12,11,1,14,3,15,2],
[0,-1,0,1,2,13,3,1,12,12,14,3,15,2],
[0,-1,0,1,1,1038,12,13,14,3,15,15],
[0,272,0,1,1,14,12,2064,13,2065,14,3091,15,18],
[1,-1,1,1044,11,4,12,1044,15,4112],
[0,256,0,1,12,16,14,5139,15,2],
[0,256,0,1,1,14,12,16,13,17,14,5139,15,18],
[1,272,1,18,11,23,12,2069,13,2070,14,3091,15,14],
[2,0],
[1,-1,1,20,11,4,12,20,15,2064],
[1,256,1,2,11,4,12,21,14,5139,15,1],
[1,256,1,18,11,23,12,21,13,22,14,5139,15,14],
[1,272,1,18,12,2069,13,2070,14,3091,15,18]`,
});
