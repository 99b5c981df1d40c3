// Generated from grammar/multipart_usual.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const NAME_START = 1;
export const NAME_END = 2;
export const FILENAME_START = 3;
export const FILENAME_END = 4;
export const QUIRKS = 0;

const CLASS_0 = /* @__PURE__ */ byteClass([0x00, 0x0c, 0x0e, 0x21, 0x23, 0xff]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x00) | (word) | ((word ^ 0xd0d0d0d) - 0x01010101) | ((word ^ 0x22222222) - 0x01010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(CLASS_0[byte] !== 0)) break;
  }
  return at;
}

export const disposition: Machine = /* @__PURE__ */ machine({
  columns: [0,1,13,0,14,1,32,9,33,1,34,17,35,1,45,2,46,1,59,10,60,1,61,11,62,1,97,16,98,1,100,3,101,14,102,12,103,1,105,4,106,1,108,5,109,15,110,13,111,6,112,1,114,7,115,1,116,8,117,1],
  actionSets: [0,2,6,4,8,24,16],
  phrases: [
    "\"f\"",
    "\"o\"",
    "\"r\"",
    "\"m\"",
    "\"-\"",
    "\"d\"",
    "\"a\"",
    "\"t\"",
    "\";\"",
    "a space",
    "\"n\"",
    "\"e\"",
    "\"=\"",
    "'\"'",
    "a visible ASCII character, a byte over 0x7F, a space, a tab, LF, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
    "CR or \";\"",
    "nothing more",
    "\"i\"",
    "\"l\"",
    "CR",
  ],
  states: `
[0,-1,12,2,13,0],
[1,-1,6,3,7,0],
[2,-1,7,4,8,0],
[3,-1,15,5,16,0],
[4,-1,2,6,3,0],
[5,-1,3,7,4,0],
[6,-1,16,8,17,0],
[7,-1,8,9,9,0],
[6,-1,16,10,17,0],
[8,-1,10,11,11,0],
[9,-1,9,12,10,0],
[10,-1,13,13,14,0],
[6,-1,16,14,17,0],
[3,-1,15,15,16,0],
[11,-1,14,16,15,0],
[12,-1,11,17,12,0],
[13,-1,17,18],
[14,-1,1,1043,17,2068],
[14,-1,1,19,17,3092],
[15,-1,0,21,1,0,10,22,11,0],
[16,0],
[9,-1,9,23,10,0],
[0,-1,12,24,13,0],
[17,-1,4,25,5,0],
[18,-1,5,26,6,0],
[11,-1,14,27,15,0],
[10,-1,13,28,14,0],
[6,-1,16,29,17,0],
[3,-1,15,30,16,0],
[11,-1,14,31,15,0],
[12,-1,11,32,12,0],
[13,-1,17,33],
[14,-1,1,4130,17,5155],
[14,-1,1,34,17,6179],
[19,-1,0,21,1,0]`,
  skips: { 19: skip0, 34: skip0 },
});

export function scanDisposition(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x66)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x6f)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x72)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x6d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x64)) return -1;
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
  if (!(byte === 0x3b)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x20)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x6e)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x61)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x6d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x65)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x3d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x22)) return -1;
  at++;
  to20: {
    if (at >= end) return -1;
    byte = bytes[at];
    if (CLASS_0[byte] !== 0) {
      marks[1] = at; fired |= 0x02; at++;
      for (const last = end - 4; at <= last; at += 4) {
        const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
        const stops = ((word - 0x00) | (word) | ((word ^ 0xd0d0d0d) - 0x01010101) | ((word ^ 0x22222222) - 0x01010101)) & TOP_BITS;
        if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
      }
      for (;; at++) {
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(CLASS_0[byte] !== 0)) break;
      }
      if (!(byte === 0x22)) return -1;
      marks[2] = at; fired |= 0x04; at++;
      break to20;
    }
    if (!(byte === 0x22)) return -1;
    marks[1] = at; marks[2] = at; fired |= 0x06; at++;
    break to20;
  }
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x0d) {
    at++;
    { marks[0] = fired; return at; }
  }
  if (!(byte === 0x3b)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x20)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x66)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x69)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x6c)) return -1;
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
  if (!(byte === 0x61)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x6d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x65)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x3d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x22)) return -1;
  at++;
  to35: {
    if (at >= end) return -1;
    byte = bytes[at];
    if (CLASS_0[byte] !== 0) {
      marks[3] = at; fired |= 0x08; at++;
      for (const last = end - 4; at <= last; at += 4) {
        const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
        const stops = ((word - 0x00) | (word) | ((word ^ 0xd0d0d0d) - 0x01010101) | ((word ^ 0x22222222) - 0x01010101)) & TOP_BITS;
        if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
      }
      for (;; at++) {
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(CLASS_0[byte] !== 0)) break;
      }
      if (!(byte === 0x22)) return -1;
      marks[4] = at; fired |= 0x10; at++;
      break to35;
    }
    if (!(byte === 0x22)) return -1;
    marks[3] = at; marks[4] = at; fired |= 0x18; at++;
    break to35;
  }
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0d)) return -1;
  at++;
  { marks[0] = fired; return at; }
}
