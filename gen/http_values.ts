// Generated from grammar/http_values.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const NAME_CONTENT_LENGTH = 1;
export const NAME_TRANSFER_ENCODING = 2;
export const NAME_CONNECTION = 3;
export const NAME_UPGRADE = 4;
export const NAME_EXPECT = 5;
export const DIGITS_END = 6;
export const SEPARATOR = 7;
export const CHUNKED = 8;
export const CHUNKED_AGAIN = 9;
export const OTHER_CODING = 10;
export const ENDS_IN_CHUNKED = 11;
export const CLOSE = 12;
export const KEEP_ALIVE = 13;
export const UPGRADE = 14;
export const CONTINUE = 15;
export const EXTENSION_NAME_START = 16;
export const EXTENSION_NAME_END = 17;
export const EXTENSION_VALUE_START = 18;
export const EXTENSION_VALUE_END = 19;
export const QUIRKS = 0;

export const BLANK_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x0a, 0x0d, 0x0d, 0x20, 0x20]);

export const chunkExtension: Machine = /* @__PURE__ */ machine({
  columns: [9,7,10,0,32,7,33,6,34,4,35,6,40,1,42,6,44,1,45,6,47,1,48,6,58,1,59,2,60,1,61,5,62,1,65,6,91,1,92,3,93,1,94,6,123,1,124,6,125,1,126,6,127,0,128,1],
  actionSets: [0,65536,131072,262144,524288],
  phrases: [
    "a space, a tab or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.=^_`|~",
    "a space, a tab or \"=\"",
    "a letter, a digit, a space, a tab or one of !\"#$%&'*+-.^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "a space or a tab",
  ],
  states: `
[0,-1,2,2,3,0,7,1],
[1,-1,6,1027,7,2],
[2,131072,5,2053,6,3,7,2052],
[3,0,5,5,6,0,7,4],
[4,-1,4,3079,5,0,6,3078,7,5],
[1,524288,6,6,7,4104],
[5,-1,1,7,3,10,4,9,5,7],
[6,0,7,8],
[6,524288,7,4104],
[5,-1,1,7]`,
});

export const connection: Machine = /* @__PURE__ */ machine({
  columns: [9,15,11,0,13,15,14,0,32,15,33,0,44,17,45,1,46,0,65,12,66,0,67,2,68,5,69,16,70,0,71,6,72,0,73,7,74,0,75,3,76,13,77,0,79,8,80,14,81,0,82,9,83,10,84,0,85,4,86,11,87,0,97,12,98,0,99,2,100,5,101,16,102,0,103,6,104,0,105,7,106,0,107,3,108,13,109,0,111,8,112,14,113,0,114,9,115,10,116,0,117,4,118,11,119,0],
  actionSets: [0,4096,16384,8192],
  phrases: [
    "any byte",
  ],
  states: `
[0,0,0,2,2,3,3,4,4,5,5,2,15,1,16,2,17,1],
[0,0,0,2,17,1],
[0,0,0,2,13,6,14,2,17,1],
[0,0,0,2,16,7,17,1],
[0,0,0,2,14,8,15,2,17,1],
[0,0,0,2,8,9,9,2,17,1],
[0,0,0,2,16,10,17,1],
[0,0,0,2,6,11,7,2,17,1],
[0,0,0,2,10,12,11,2,17,1],
[0,0,0,2,14,13,15,2,17,1],
[0,0,0,2,9,14,10,2,17,1],
[0,0,0,2,16,15,17,1],
[0,0,0,2,1,16,2,2,17,1],
[0,0,0,2,12,17,13,2,17,1],
[0,4096,0,2,15,15,16,2,17,1025],
[0,0,0,2,12,18,13,2,17,1],
[0,0,0,2,5,19,6,2,17,1],
[0,0,0,2,13,20,14,2,17,1],
[0,0,0,2,16,21,17,1],
[0,0,0,2,7,22,8,2,17,1],
[0,16384,0,2,15,21,16,2,17,2049],
[0,0,0,2,11,23,12,2,17,1],
[0,0,0,2,16,24,17,1],
[0,8192,0,2,15,24,16,2,17,3073]`,
});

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

export function isContentLength(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return false;
  at = at + 1 | 0;
  for (;; at = at + 1 | 0) {
    if (at >= end) { marks[0] = fired; return true; }
    byte = bytes[at];
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  return false;
}

export const expect: Machine = /* @__PURE__ */ machine({
  columns: [9,2,10,1,11,0,13,1,14,0,32,2,33,3,34,16,35,3,44,15,45,4,46,3,48,13,49,5,50,3,67,6,68,3,69,7,70,3,73,8,74,3,78,14,79,9,80,3,84,10,85,11,86,3,92,12,93,3,99,6,100,3,101,7,102,3,105,8,106,3,110,14,111,9,112,3,116,10,117,11,118,3,127,0,128,3],
  actionSets: [0,32768],
  phrases: [
    "any byte",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
  ],
  states: `
[0,0,0,2,1,1,3,2,5,4,6,2,15,1,16,3],
[0,0,0,2,15,1,16,3],
[1,-1,2,3,12,5,13,3,16,2],
[0,0,0,2,13,6,14,2,15,1,16,3],
[1,-1,2,3],
[0,0,0,2,13,7,14,2,15,1,16,3],
[0,0,0,2,4,8,5,2,15,1,16,3],
[0,0,0,2,6,9,7,2,15,1,16,3],
[0,0,0,2,9,10,10,2,15,1,16,3],
[0,0,0,2,14,11,15,1,16,3],
[0,0,0,2,10,12,11,2,15,1,16,3],
[0,0,0,2,8,13,9,2,15,1,16,3],
[0,0,0,2,14,14,15,1,16,3],
[0,0,0,2,11,15,12,2,15,1,16,3],
[0,0,0,2,7,16,8,2,15,1,16,3],
[0,32768,0,2,1,16,3,2,15,1025,16,3]`,
});

export const framingName: Machine = /* @__PURE__ */ machine({
  columns: [45,7,46,0,65,8,66,0,67,15,68,9,69,17,70,1,71,12,72,2,73,10,74,0,76,3,77,0,78,18,79,13,80,11,81,0,82,14,83,4,84,16,85,5,86,0,88,6,89,0,97,8,98,0,99,15,100,9,101,17,102,1,103,12,104,2,105,10,106,0,108,3,109,0,110,18,111,13,112,11,113,0,114,14,115,4,116,16,117,5,118,0,120,6,121,0],
  actionSets: [0,32,16,8,2,4],
  phrases: [
    "one of CETUcetu",
    "\"O\" or \"o\"",
    "\"X\" or \"x\"",
    "\"R\" or \"r\"",
    "\"P\" or \"p\"",
    "\"N\" or \"n\"",
    "\"A\" or \"a\"",
    "\"G\" or \"g\"",
    "\"N\", \"T\", \"n\" or \"t\"",
    "\"E\" or \"e\"",
    "\"C\" or \"c\"",
    "\"S\" or \"s\"",
    "\"T\" or \"t\"",
    "\"F\" or \"f\"",
    "\"D\" or \"d\"",
    "nothing more",
    "\"I\" or \"i\"",
    "\"-\"",
    "\"L\" or \"l\"",
    "\"H\" or \"h\"",
  ],
  states: `
[0,-1,5,5,6,0,15,2,16,4,17,3,18,0],
[1,-1,13,6,14,0],
[2,-1,6,7,7,0],
[3,-1,14,8,15,0],
[4,-1,11,9,12,0],
[5,-1,18,10],
[4,-1,11,11,12,0],
[6,-1,8,12,9,0],
[7,-1,12,13,13,0],
[8,-1,16,15,17,0,18,14],
[9,-1,17,16,18,0],
[5,-1,18,17],
[3,-1,14,18,15,0],
[9,-1,17,19,18,0],
[9,-1,17,20,18,0],
[10,-1,15,21,16,0],
[11,-1,4,22,5,0],
[6,-1,8,23,9,0],
[10,-1,15,24,16,0],
[5,-1,18,25],
[12,-1,16,1050,17,0],
[13,-1,1,27,2,0],
[14,-1,9,28,10,0],
[12,-1,16,29,17,0],
[12,-1,16,30,17,0],
[15,0],
[9,-1,17,31,18,0],
[9,-1,17,2074,18,0],
[16,-1,10,32,11,0],
[17,-1,7,33,8,0],
[3,-1,14,34,15,0],
[1,-1,13,35,14,0],
[18,-1,3,36,4,0],
[17,-1,7,37,8,0],
[5,-1,18,3098],
[9,-1,17,38,18,0],
[9,-1,17,39,18,0],
[5,-1,18,40],
[5,-1,18,41],
[7,-1,12,42,13,0],
[10,-1,15,43,16,0],
[12,-1,16,44,17,0],
[1,-1,13,45,14,0],
[19,-1,2,4122,3,0],
[14,-1,9,46,10,0],
[16,-1,10,47,11,0],
[5,-1,18,48],
[7,-1,12,5146,13,0]`,
});

export const FRAMING_NAME_LENGTHS: Int32Array = /* @__PURE__ */ spread(new Int32Array(256), [67,17408,68,0,69,64,70,0,84,131072,85,128,86,0,99,17408,100,0,101,64,102,0,116,131072,117,128,118,0]);

export function isFramingName(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (byte === 0x63 || byte === 0x43) {
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6f || byte === 0x4f)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (byte === 0x6e || byte === 0x4e) {
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x65 || byte === 0x45)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x63 || byte === 0x43)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x74 || byte === 0x54)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x69 || byte === 0x49)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x6f || byte === 0x4f)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x6e || byte === 0x4e)) return false;
      marks[3] = at; fired |= 0x08; at = at + 1 | 0;
      if (at < end) return false;
      { marks[0] = fired; return true; }
    }
    if (!(byte === 0x74 || byte === 0x54)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x74 || byte === 0x54)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x2d)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6c || byte === 0x4c)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x67 || byte === 0x47)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x74 || byte === 0x54)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x68 || byte === 0x48)) return false;
    marks[1] = at; fired |= 0x02; at = at + 1 | 0;
    if (at < end) return false;
    { marks[0] = fired; return true; }
  }
  if (byte === 0x65 || byte === 0x45) {
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x78 || byte === 0x58)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x70 || byte === 0x50)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x63 || byte === 0x43)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x74 || byte === 0x54)) return false;
    marks[5] = at; fired |= 0x20; at = at + 1 | 0;
    if (at < end) return false;
    { marks[0] = fired; return true; }
  }
  if (byte === 0x74 || byte === 0x54) {
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x72 || byte === 0x52)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x61 || byte === 0x41)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x73 || byte === 0x53)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x66 || byte === 0x46)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x72 || byte === 0x52)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x2d)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x63 || byte === 0x43)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6f || byte === 0x4f)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x64 || byte === 0x44)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x69 || byte === 0x49)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x67 || byte === 0x47)) return false;
    marks[2] = at; fired |= 0x04; at = at + 1 | 0;
    if (at < end) return false;
    { marks[0] = fired; return true; }
  }
  if (!(byte === 0x75 || byte === 0x55)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x70 || byte === 0x50)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x67 || byte === 0x47)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x72 || byte === 0x52)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x61 || byte === 0x41)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x64 || byte === 0x44)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x65 || byte === 0x45)) return false;
  marks[4] = at; fired |= 0x10; at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const listedLength: Machine = /* @__PURE__ */ machine({
  columns: [9,2,11,0,13,2,14,0,32,2,33,0,44,1,45,0,48,3,58,0],
  actionSets: [0,64,192,128],
  phrases: [
    "a digit",
    "a digit, a space, a tab, CR, LF or \",\"",
    "a space, a tab, CR, LF or \",\"",
    "a space, a tab, CR or LF",
  ],
  states: `
[0,-1,3,2],
[1,64,1,2052,2,1027,3,2],
[2,-1,1,3076,2,3,3,0],
[3,0,2,4,3,0]`,
});

export const onlyChunked: Machine = /* @__PURE__ */ machine({
  columns: [67,1,68,2,69,3,70,0,72,4,73,0,75,5,76,0,78,6,79,0,85,7,86,0,99,1,100,2,101,3,102,0,104,4,105,0,107,5,108,0,110,6,111,0,117,7,118,0],
  actionSets: [0],
  phrases: [
    "\"C\" or \"c\"",
    "\"H\" or \"h\"",
    "\"U\" or \"u\"",
    "\"N\" or \"n\"",
    "\"K\" or \"k\"",
    "\"E\" or \"e\"",
    "\"D\" or \"d\"",
    "nothing more",
  ],
  states: `
[0,-1,1,2,2,0],
[1,-1,4,3,5,0],
[2,-1,7,4],
[3,-1,6,5,7,0],
[4,-1,5,6,6,0],
[5,-1,3,7,4,0],
[6,-1,2,8,3,0],
[7,2304]`,
});

export const protocolName: Machine = /* @__PURE__ */ machine({
  columns: [33,1,34,0,35,1,40,0,42,1,44,0,45,1,47,0,48,1,58,0,65,1,72,2,73,1,80,3,81,1,84,4,85,1,91,0,94,1,123,0,124,1,125,0,126,1,127,0],
  actionSets: [0],
  phrases: [
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
  ],
  states: `
[0,-1,1,2,2,3,3,2],
[0,0,1,2],
[0,-1,1,2,4,4],
[0,-1,1,2,4,5],
[0,-1,1,2,3,6,4,2],
[0,-1,1,2]`,
});

export const singleOption: Machine = /* @__PURE__ */ machine({
  columns: [9,15,11,0,13,15,14,0,32,15,33,0,45,1,46,0,65,12,66,0,67,2,68,5,69,16,70,0,71,6,72,0,73,7,74,0,75,3,76,13,77,0,79,8,80,14,81,0,82,9,83,10,84,0,85,4,86,11,87,0,97,12,98,0,99,2,100,5,101,16,102,0,103,6,104,0,105,7,106,0,107,3,108,13,109,0,111,8,112,14,113,0,114,9,115,10,116,0,117,4,118,11,119,0],
  actionSets: [0],
  phrases: [
    "one of CKUcku",
    "\"L\" or \"l\"",
    "\"E\" or \"e\"",
    "\"P\" or \"p\"",
    "\"O\" or \"o\"",
    "\"G\" or \"g\"",
    "\"S\" or \"s\"",
    "\"R\" or \"r\"",
    "\"-\"",
    "\"A\" or \"a\"",
    "a space, a tab, CR or LF",
    "\"D\" or \"d\"",
    "\"I\" or \"i\"",
    "\"V\" or \"v\"",
  ],
  states: `
[0,-1,2,2,3,3,4,4,5,0],
[1,-1,13,5,14,0],
[2,-1,16,6],
[3,-1,14,7,15,0],
[4,-1,8,8,9,0],
[2,-1,16,9],
[5,-1,6,10,7,0],
[6,-1,10,11,11,0],
[3,-1,14,12,15,0],
[7,-1,9,13,10,0],
[2,-1,16,14],
[8,-1,1,15,2,0],
[9,-1,12,16,13,0],
[10,4096,15,14,16,0],
[9,-1,12,17,13,0],
[11,-1,5,18,6,0],
[1,-1,13,19,14,0],
[2,-1,16,20],
[12,-1,7,21,8,0],
[10,16384,15,20,16,0],
[13,-1,11,22,12,0],
[2,-1,16,23],
[10,8192,15,23,16,0]`,
});

export const TARGET_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x7e]);

export const TOKEN_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);

export const transferEncoding: Machine = /* @__PURE__ */ machine({
  columns: [9,7,10,8,11,0,13,8,14,0,32,7,33,9,34,3,35,9,40,1,42,9,44,6,45,9,47,1,48,9,58,1,59,5,60,1,61,4,62,1,65,9,67,16,68,10,69,11,70,9,72,12,73,9,75,13,76,9,78,14,79,9,85,15,86,9,91,1,92,2,93,1,94,9,99,16,100,10,101,11,102,9,104,12,105,9,107,13,108,9,110,14,111,9,117,15,118,9,123,1,124,9,125,1,126,9,127,0,128,1],
  actionSets: [0,1024,256,768],
  phrases: [
    "a letter, a digit, a space, a tab, CR, LF or one of !#$%&'*+,-.^_`|~",
    "a letter, a digit, a space, a tab, CR, LF or one of !#$%&'*+,-.;^_`|~",
    "a space, a tab, CR, LF, \",\" or \";\"",
    "a letter, a digit, a space, a tab, CR, LF or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab, CR, LF or one of !#$%&'*+-.=^_`|~",
    "a space, a tab, CR, LF or \"=\"",
    "a letter, a digit, a space, a tab, CR, LF or one of !\"#$%&'*+-.^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "a space, a tab, CR, LF or \",\"",
  ],
  states: `
[0,0,6,1,9,2,16,3],
[1,1024,5,5,6,1025,7,1028,9,2],
[1,1024,5,5,6,1025,7,1028,9,2,12,6,13,2],
[2,0,5,5,6,1,7,4,9,0],
[3,-1,7,5,9,7],
[1,1024,5,5,6,1025,7,1028,9,2,15,8,16,2],
[4,-1,4,10,5,0,7,9,9,7],
[1,1024,5,5,6,1025,7,1028,9,2,14,11,15,2],
[5,-1,4,10,5,0,7,9,9,0],
[6,-1,3,12,4,0,7,10,9,2],
[1,1024,5,5,6,1025,7,1028,9,2,13,13,14,2],
[7,-1,1,12,2,15,3,14,4,12,8,0,9,12],
[1,1024,5,5,6,1025,7,1028,9,2,11,16,12,2],
[2,1024,5,5,6,1025,7,1028,9,0],
[7,-1,1,12,8,0,9,12],
[1,1024,5,5,6,1025,7,1028,9,2,10,17,11,2],
[0,2304,6,2067,7,2066,9,2],
[8,2048,6,19,7,18,9,0],
[0,2048,6,19,9,20,16,21],
[1,1024,5,24,6,1047,7,1046,9,20],
[1,1024,5,24,6,1047,7,1046,9,20,12,25,13,20],
[2,0,5,24,6,23,7,22,9,0],
[0,0,6,23,9,20,16,21],
[3,-1,7,24,9,26],
[1,1024,5,24,6,1047,7,1046,9,20,15,27,16,20],
[4,-1,4,29,5,0,7,28,9,26],
[1,1024,5,24,6,1047,7,1046,9,20,14,30,15,20],
[5,-1,4,29,5,0,7,28,9,0],
[6,-1,3,31,4,0,7,29,9,20],
[1,1024,5,24,6,1047,7,1046,9,20,13,32,14,20],
[7,-1,1,31,2,34,3,33,4,31,8,0,9,31],
[1,1024,5,24,6,1047,7,1046,9,20,11,35,12,20],
[2,1024,5,24,6,1047,7,1046,9,0],
[7,-1,1,31,8,0,9,31],
[1,1024,5,24,6,1047,7,1046,9,20,10,36,11,20],
[0,2816,6,3091,7,3090,9,20]`,
});

export const VALUE_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x09, 0x20, 0x7e, 0x80, 0xff]);
