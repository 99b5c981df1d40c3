// Generated from grammar/http_lines.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const BLANK = 1;
export const NAME_START = 2;
export const NAME_END = 3;
export const VALUE_START = 4;
export const VALUE_END = 5;
export const CONNECT = 6;
export const PROTOCOL_START = 7;
export const PROTOCOL_END = 8;
export const VERSION_START = 9;
export const STATUS_START = 10;
export const QUIRK_JUNK_LINE = 11;
export const QUIRK_NAME_GAP = 12;
export const QUIRK_SPACE_BEFORE_COLON = 13;
export const QUIRK_HTTP09 = 14;
export const QUIRK_BARE_LF = 15;
export const QUIRK_CONTROL_BYTE = 16;
export const QUIRK_FOLD = 17;
export const QUIRK_NON_ASCII_TARGET = 18;
export const QUIRK_PROTOCOL = 19;
export const QUIRK_VERSION = 20;
export const QUIRK_CHUNK_PADDING = 21;
export const QUIRK_TRANSCRIPT = 22;
export const QUIRK_JOINED_REASON = 23;
export const QUIRK_CHUNK_LF = 24;
export const QUIRKS = 33552384;

const CLASS_0 = /* @__PURE__ */ byteClass([0x30, 0x39, 0x41, 0x46, 0x61, 0x66]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x09, 0x09, 0x20, 0x7e, 0x80, 0xff]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x21, 0x7e, 0x80, 0xff]);
const CLASS_4 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x53, 0x55, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_5 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x42, 0x44, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_6 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x44, 0x46, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_7 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x4d, 0x4f, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_8 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x4e, 0x50, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_9 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x42, 0x44, 0x46, 0x48, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x20202020) | (word + 0x1010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(CLASS_1[byte] !== 0)) break;
  }
  return at;
}

function skip1(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x21212121) | (word + 0x1010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(byte - 0x21 >>> 0 <= 93)) break;
  }
  return at;
}

export const betweenChunks: Machine = /* @__PURE__ */ machine({
  columns: [10,1,11,0,13,2,14,0,48,3,58,0,65,3,71,0,97,3,103,0],
  actionSets: [0,4,8],
  phrases: [
    "CR",
    "LF",
    "a hex digit",
    "a hex digit or CR",
    "nothing more",
  ],
  states: `
[0,-1,2,2,3,0],
[1,-1,1,3,2,0],
[2,-1,3,1028],
[3,-1,2,2053,3,4],
[1,-1,1,6,2,0],
[4,0]`,
});

export function scanBetweenChunks(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(CLASS_0[byte] !== 0)) return -1;
  marks[2] = at; fired |= 0x04; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_0[byte] !== 0)) break;
  }
  if (!(byte === 0x0d)) return -1;
  marks[3] = at; fired |= 0x08; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const chunkEnd: Machine = /* @__PURE__ */ machine({
  columns: [10,2,11,0,13,1,14,0],
  actionSets: [0,16777216],
  phrases: [
    "CR",
    "nothing more",
    "LF",
  ],
  states: `
[0,-1,1,3,2,1026],
[1,0],
[2,-1,2,2]`,
});

export const chunkLine: Machine = /* @__PURE__ */ machine({
  columns: [9,7,10,10,11,0,13,9,14,0,32,7,33,5,34,3,35,5,40,1,42,5,44,1,45,5,47,1,48,6,58,1,59,8,60,1,61,4,62,1,65,6,71,5,91,1,92,2,93,1,94,5,97,6,103,5,123,1,124,5,125,1,126,5,127,0,128,1],
  actionSets: [0,4,8,16777224,18874368,2097152,16777216],
  phrases: [
    "a hex digit",
    "a hex digit, a space, a tab, CR or \";\"",
    "a space, a tab or \";\"",
    "nothing more",
    "LF",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab, CR or one of !#$%&'*+-.;=^_`|~",
    "a space, a tab, \";\" or \"=\"",
    "a letter, a digit, a space, a tab or one of !\"#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab, CR or one of !#$%&'*+-.;^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "a space, a tab, CR or \";\"",
  ],
  states: `
[0,-1,6,1026,7,0],
[1,-1,6,2,7,2051,8,2054,9,2053,10,3076],
[2,-1,7,3,8,6,9,5125,10,4100],
[3,0],
[4,-1,10,4],
[5,-1,5,7,7,6,8,0],
[6,-1,4,9,5,7,7,8,8,6,9,5,10,6148],
[7,-1,4,9,5,0,7,8,8,6,9,5125,10,4100],
[8,-1,3,11,4,0,5,10,7,9,8,0],
[9,-1,5,10,7,3,8,6,9,5,10,6148],
[10,-1,1,11,2,13,3,12,4,11,9,0],
[11,-1,7,3,8,6,9,5,10,6148],
[10,-1,1,11,9,0]`,
});

export const fieldLine: Machine = /* @__PURE__ */ machine({
  columns: [1,1,9,5,10,7,11,1,13,6,14,1,32,5,33,3,34,2,35,3,40,2,42,3,44,2,45,3,47,2,48,3,58,4,59,2,65,3,91,2,94,3,123,2,124,3,125,2,126,3,127,1,128,2],
  actionSets: [0,2048,32770,4,32768,2,4104,34816,8,8192,65552,32816,48,16,65536,32800,32,131072],
  phrases: [
    "a letter, a digit, CR or one of !#$%&'*+-.^_`|~",
    "CR",
    "nothing more",
    "LF",
    "a letter, a digit or one of !#$%&'*+-.:^_`|~",
    "a space or a tab",
    "a visible ASCII character, a byte over 0x7F, a space, a tab or CR",
  ],
  states: `
[0,-1,1,1026,3,3077,4,1026,6,4,7,2051],
[1,-1,1,1026,6,6,7,4099],
[2,0],
[3,-1,7,5123],
[4,-1,1,1026,3,5,4,8200,5,6151,6,1030,7,7171],
[3,-1,7,3],
[5,-1,1,1026,4,9224,5,7,6,1030,7,7171],
[6,-1,1,10249,2,13321,5,8,6,12299,7,11274],
[6,-1,1,14345,2,9,6,16397,7,15372],
[2,0,5,17416,6,0],
[3,-1,7,10],
[2,0,5,17417,6,0],
[3,-1,7,12]`,
  skips: { 9: skip0 },
});

export function scanFieldLine(bytes: Uint8Array, at: number, end: number): number {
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
  marks[2] = at; fired |= 0x04; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_2[byte] !== 0)) break;
  }
  if (!(byte === 0x3a)) return -1;
  marks[3] = at; fired |= 0x08; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x20 || byte === 0x09)) break;
  }
  if (CLASS_3[byte] !== 0) {
    marks[4] = at; fired |= 0x10; at++;
    for (const last = end - 4; at <= last; at += 4) {
      const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
      const stops = ((word - 0x20202020) | (word + 0x1010101)) & TOP_BITS;
      if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
    }
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(CLASS_1[byte] !== 0)) break;
    }
    if (!(byte === 0x0d)) return -1;
    marks[5] = at; fired |= 0x20; at++;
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
  marks[4] = at; marks[5] = at; fired |= 0x30; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x20 || byte === 0x09) return -1;
  { marks[0] = fired; return at; }
}

export const firstChunk: Machine = /* @__PURE__ */ machine({
  columns: [10,1,11,0,13,2,14,0,48,3,58,0,65,3,71,0,97,3,103,0],
  actionSets: [0,4,8],
  phrases: [
    "a hex digit",
    "a hex digit or CR",
    "LF",
    "nothing more",
  ],
  states: `
[0,-1,3,1026],
[1,-1,2,2051,3,2],
[2,-1,1,4,2,0],
[3,0]`,
});

export function scanFirstChunk(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(CLASS_0[byte] !== 0)) return -1;
  marks[2] = at; fired |= 0x04; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_0[byte] !== 0)) break;
  }
  if (!(byte === 0x0d)) return -1;
  marks[3] = at; fired |= 0x08; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const requestLine: Machine = /* @__PURE__ */ machine({
  columns: [10,5,11,0,13,4,14,0,32,6,33,7,34,1,35,7,40,1,42,7,44,1,45,7,46,13,47,2,48,19,49,16,50,17,52,18,58,1,65,7,67,9,68,7,69,14,70,7,71,8,72,10,73,7,78,15,79,11,80,12,81,7,84,20,85,7,91,1,94,7,123,1,124,7,125,1,126,7,127,0,128,3],
  actionSets: [0,32770,2,8,16,262160,32,262144,524416,128,524288,256,49184,16416,512,72,32768,1049088,4194304,557312,524544],
  phrases: [
    "a letter, a digit, CR or one of !#$%&'*+-.^_`|~",
    "nothing more",
    "LF",
    "a letter, a digit, a space or one of !#$%&'*+-.^_`|~",
    "a visible ASCII character",
    "a visible ASCII character or a space",
    "\"H\"",
    "\"/\"",
    "\"T\"",
    "a digit",
    "\".\"",
    "\"P\"",
    "CR",
    "\"1\"",
    "\"0\"",
  ],
  states: `
[0,-1,4,3,5,1026,6,0,7,4,8,6,9,5,10,4],
[1,0],
[2,-1,5,2050,6,0],
[3,-1,6,3079,7,4],
[3,-1,6,3079,7,4,11,8,12,4],
[3,-1,6,3079,7,4,14,9,15,4],
[4,-1,1,4106,3,5130,4,0,7,4106],
[3,-1,6,3079,7,4,15,11,16,4],
[3,-1,6,3079,7,4,20,12],
[5,-1,1,10,3,7178,4,0,6,6157,7,10],
[3,-1,6,3079,7,4,15,14,16,4],
[3,-1,6,3087,7,4],
[6,-1,7,8208,10,9233,11,8208],
[3,-1,6,3079,7,4,14,18,15,4],
[4,-1,1,4115,3,5139,4,0,7,4115],
[7,-1,2,11284,3,0,7,10256],
[8,-1,7,10256,20,21],
[3,-1,6,3079,7,4,9,22,10,4],
[5,-1,1,19,3,7187,4,13335,5,12290,6,6157,7,19],
[9,-1,16,14360,20,0],
[8,-1,7,10256,20,25],
[3,-1,6,3079,7,4,20,26],
[2,-1,5,2,6,0],
[10,-1,13,27,14,0],
[11,-1,7,10256,12,28,13,10256],
[3,-1,6,15367,7,4],
[9,-1,16,29,20,0],
[7,-1,2,30,3,0,7,10256],
[12,-1,4,23,5,16386,6,0],
[13,-1,16,14360,17,18463,18,17432,20,0],
[10,-1,4,20503,5,19458,6,0,13,32,14,0],
[14,-1,19,33,20,0],
[1,-1,4,20503,5,19458,6,0]`,
  skips: { 10: skip1, 19: skip1 },
});

export function scanRequestLine(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to13: {
    to7: {
      to4: {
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
        if (byte === 0x43) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x4f) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x4e) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte === 0x4e) {
                at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (byte === 0x45) {
                  at++;
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (byte === 0x43) {
                    at++;
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (byte === 0x54) {
                      at++;
                      if (at >= end) return -1;
                      byte = bytes[at];
                      if (CLASS_2[byte] !== 0) {
                        at++;
                        break to4;
                      }
                      if (!(byte === 0x20)) return -1;
                      marks[3] = at; marks[6] = at; fired |= 0x48; at++;
                      break to7;
                    }
                    if (CLASS_4[byte] !== 0) {
                      at++;
                      break to4;
                    }
                    if (!(byte === 0x20)) return -1;
                    marks[3] = at; fired |= 0x08; at++;
                    break to7;
                  }
                  if (CLASS_5[byte] !== 0) {
                    at++;
                    break to4;
                  }
                  if (!(byte === 0x20)) return -1;
                  marks[3] = at; fired |= 0x08; at++;
                  break to7;
                }
                if (CLASS_6[byte] !== 0) {
                  at++;
                  break to4;
                }
                if (!(byte === 0x20)) return -1;
                marks[3] = at; fired |= 0x08; at++;
                break to7;
              }
              if (CLASS_7[byte] !== 0) {
                at++;
                break to4;
              }
              if (!(byte === 0x20)) return -1;
              marks[3] = at; fired |= 0x08; at++;
              break to7;
            }
            if (CLASS_7[byte] !== 0) {
              at++;
              break to4;
            }
            if (!(byte === 0x20)) return -1;
            marks[3] = at; fired |= 0x08; at++;
            break to7;
          }
          if (CLASS_8[byte] !== 0) {
            at++;
            break to4;
          }
          if (!(byte === 0x20)) return -1;
          marks[3] = at; fired |= 0x08; at++;
          break to7;
        }
        if (byte === 0x47) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x45) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x54) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (CLASS_2[byte] !== 0) {
                at++;
                break to4;
              }
              if (!(byte === 0x20)) return -1;
              marks[3] = at; fired |= 0x08; at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (!(byte - 0x21 >>> 0 <= 93)) return -1;
              marks[4] = at; fired |= 0x10; at++;
              for (const last = end - 4; at <= last; at += 4) {
                const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
                const stops = ((word - 0x21212121) | (word + 0x1010101)) & TOP_BITS;
                if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
              }
              for (;; at++) {
                if (at >= end) return -1;
                byte = bytes[at];
                if (!(byte - 0x21 >>> 0 <= 93)) break;
              }
              if (!(byte === 0x20)) return -1;
              marks[5] = at; fired |= 0x20; at++;
              break to13;
            }
            if (CLASS_4[byte] !== 0) {
              at++;
              break to4;
            }
            if (!(byte === 0x20)) return -1;
            marks[3] = at; fired |= 0x08; at++;
            break to7;
          }
          if (CLASS_6[byte] !== 0) {
            at++;
            break to4;
          }
          if (!(byte === 0x20)) return -1;
          marks[3] = at; fired |= 0x08; at++;
          break to7;
        }
        if (!(CLASS_9[byte] !== 0)) return -1;
        at++;
        break to4;
      }
      for (;; at++) {
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(CLASS_2[byte] !== 0)) break;
      }
      if (!(byte === 0x20)) return -1;
      marks[3] = at; fired |= 0x08; at++;
      break to7;
    }
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x21 >>> 0 <= 93)) return -1;
    marks[4] = at; fired |= 0x10; at++;
    for (const last = end - 4; at <= last; at += 4) {
      const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
      const stops = ((word - 0x21212121) | (word + 0x1010101)) & TOP_BITS;
      if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
    }
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x21 >>> 0 <= 93)) break;
    }
    if (!(byte === 0x20)) return -1;
    marks[5] = at; fired |= 0x20; at++;
    break to13;
  }
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x48)) return -1;
  marks[7] = at; fired |= 0x80; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x50)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2f)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x31)) return -1;
  marks[9] = at; fired |= 0x200; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2e)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const statusLine: Machine = /* @__PURE__ */ machine({
  columns: [9,1,10,10,11,0,13,9,14,0,32,11,33,4,34,2,35,4,40,2,42,4,44,2,45,4,46,7,47,3,48,15,49,12,50,13,52,14,58,2,65,4,72,5,73,4,80,6,81,4,84,8,85,4,91,2,94,4,123,2,124,4,125,2,126,4,127,0,128,2],
  actionSets: [0,32770,524416,128,2,256,524288,1024,512,32816,48,1049088,4194304,16,524544,32800,32,8388624],
  phrases: [
    "CR or \"H\"",
    "nothing more",
    "LF",
    "a space or \"/\"",
    "\"T\"",
    "a digit",
    "\".\"",
    "\"P\"",
    "\"/\"",
    "a space or CR",
    "a space",
    "\"1\"",
    "a visible ASCII character, a byte over 0x7F, a space, a tab or CR",
    "\"0\"",
  ],
  states: `
[0,-1,4,2052,5,3077,6,2052,9,3,10,1026,11,0,12,2052],
[1,0],
[2,-1,10,4098,11,0],
[3,-1,3,5127,4,6148,9,0,11,5126,12,6148],
[4,-1,4,6148,8,8,9,0,12,6148],
[5,-1,12,7177],
[5,-1,12,8202],
[4,-1,4,6148,8,11,9,0,12,6148],
[5,-1,12,12],
[6,-1,7,13,8,0],
[7,-1,4,6148,6,14,7,6148,9,0,12,6148],
[5,-1,12,15],
[5,-1,12,16],
[8,-1,3,17,4,6148,9,0,12,6148],
[9,-1,9,10258,10,9218,11,19,12,0],
[10,-1,11,20,12,0],
[11,-1,12,8202,13,12309,14,11274],
[2,-1,10,2,11,0],
[12,-1,1,13334,9,10258,10,9218,11,13334],
[5,-1,12,7191],
[6,-1,7,24,8,0,11,14342,12,0],
[12,-1,1,22,9,16402,10,15362,11,22],
[5,-1,12,25],
[13,-1,15,26],
[5,-1,12,27],
[1,-1,11,14342,12,0],
[9,-1,2,17430,9,10258,10,9218,11,19,12,0]`,
  skips: { 22: skip0 },
});

export function scanStatusLine(bytes: Uint8Array, at: number, end: number): number {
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
  if (!(byte === 0x48)) return -1;
  marks[7] = at; fired |= 0x80; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x50)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2f)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x31)) return -1;
  marks[9] = at; fired |= 0x200; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2e)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x20)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  marks[10] = at; fired |= 0x400; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  at++;
  to18: {
    if (at >= end) return -1;
    byte = bytes[at];
    if (byte === 0x20) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (CLASS_1[byte] !== 0) {
        marks[4] = at; fired |= 0x10; at++;
        for (const last = end - 4; at <= last; at += 4) {
          const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
          const stops = ((word - 0x20202020) | (word + 0x1010101)) & TOP_BITS;
          if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
        }
        for (;; at++) {
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(CLASS_1[byte] !== 0)) break;
        }
        if (!(byte === 0x0d)) return -1;
        marks[5] = at; fired |= 0x20; at++;
        break to18;
      }
      if (!(byte === 0x0d)) return -1;
      marks[4] = at; marks[5] = at; fired |= 0x30; at++;
      break to18;
    }
    if (!(byte === 0x0d)) return -1;
    marks[4] = at; marks[5] = at; fired |= 0x30; at++;
    break to18;
  }
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}
