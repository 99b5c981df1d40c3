// Generated from grammar/multipart.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const BLANK = 1;
export const NAME_END = 2;
export const VALUE_START = 3;
export const VALUE_END = 4;
export const RARE_FOLD = 5;
export const QUIRKS = 0;

const CLASS_0 = /* @__PURE__ */ byteClass([0x01, 0x09, 0x0b, 0x0c, 0x0e, 0xff]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x01, 0x08, 0x0b, 0x0c, 0x0e, 0x1f, 0x21, 0xff]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x1010101) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(CLASS_0[byte] !== 0)) break;
  }
  return at;
}

export const BLANK_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x0a, 0x0d, 0x0d, 0x20, 0x20]);

export const BOUNDARY_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x20, 0x7e, 0x80, 0xff]);

export const boundaryEnd: Machine = /* @__PURE__ */ machine({
  columns: [9,1,10,3,11,0,13,2,14,0,32,1,33,0],
  actionSets: [0],
  phrases: [
    "a space, a tab or CR",
    "LF",
    "nothing more",
  ],
  states: `
[0,-1,1,1,2,2,3,0],
[1,-1,3,3],
[2,0]`,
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

export const headLine: Machine = /* @__PURE__ */ machine({
  columns: [1,1,9,5,10,6,11,1,13,4,14,1,32,5,33,3,34,1,35,3,40,1,42,3,44,1,45,3,47,1,48,3,58,2,59,1,65,3,91,1,94,3,123,1,124,3,125,1,126,3,127,1],
  actionSets: [0,2,4,8,24,16,32],
  phrases: [
    "a letter, a digit, CR or one of !#$%&'*+-.^_`|~",
    "LF",
    "a letter, a digit or one of !#$%&'*+-.:^_`|~",
    "nothing more",
    "a visible ASCII character, a byte over 0x7F, a space, a tab, CR, 0x01 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
    "a space or a tab",
  ],
  states: `
[0,-1,3,3,4,2,5,0],
[1,-1,6,1028],
[2,-1,2,2053,3,3,4,0],
[3,0],
[4,-1,1,3078,4,4103,5,5,6,0],
[4,-1,1,6,4,5128,5,6,6,0],
[1,-1,6,9],
[1,-1,6,10],
[5,0,5,6149,6,0],
[5,0,5,6150,6,0]`,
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
  if (!(CLASS_1[byte] !== 0)) return -1;
  at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_1[byte] !== 0)) break;
  }
  if (!(byte === 0x3a)) return -1;
  marks[2] = at; fired |= 0x04; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x20 || byte === 0x09)) break;
  }
  if (CLASS_2[byte] !== 0) {
    marks[3] = at; fired |= 0x08; at++;
    for (const last = end - 4; at <= last; at += 4) {
      const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
      const stops = ((word - 0x1010101) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
      if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
    }
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(CLASS_0[byte] !== 0)) break;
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
