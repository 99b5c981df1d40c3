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
  columns: "H)I(b.1b/(bU/bV(bX+bY,bZ(c)*c*(c.-c/(c40c5(c6.c7(",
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
((*-++,,-(1tN
))).*(
*(//0(
+(.0/(
,(+1,(
-)
.(021(
/(,3-(
0(1bn>
*(/40(
1(-5.(
0(1ch.
.(061(
0(1daR`,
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
  columns: "))293)596)H8I)X4b.7b/)bU3bV)bX1bY6bZ)c)0c*)c.*c/)c22c3)c45c5)c6+c7)c9,c:)dG-dH)dK.dL)eG/eH)",
  actionSets: [0,512,2,128,192,64,144,256,132,16,136,4,8,32],
  phrases: [
    "any byte",
    "nothing more",
  ],
  states: `
(((tN/tU0tS1tQ2tT3tN6tR7tP8tN9bn?
(((*9+
))
(((ch68ch79daS
(((*344*9+
(((*+5,*9+
(((*162*9+
(((*677*9+
(((*-8.*9+
(((29duC
(((ch69daS
(((*596*9+
(((*6:7*9+
(((*7;8*9eo3
(((*5<6*9+
(((*.fi5/*9+
(((*3>4*9+
(((**?+*9+
(((*)chD8chE9eo3
(((*2B3*9+
(((*0/1-203*6.7,8*9bn?
(((*7C8*9gbG
(((*5D6*9+
(((*)@9gv7
(((*)chD9eo3
(((*,E-*9+
(((chJ8chK9gbG
(((*7H8*9ho[
(((*7I8*9+
(((F9iiK
(((chJ9gbG
(((chN8chO9ho[
(((*4chQ5*8L9+
(((J9jc;
(((chN9ho[
(((*4chQ5*9+
(((*4M5*9jw+`,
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
  columns: "))2*3)5*6)",
  actionSets: [0],
  phrases: [
    "any byte but 0x00",
    "nothing more",
  ],
  states: `
(())**
))`,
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
