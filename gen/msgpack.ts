// Generated from grammar/msgpack.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const NIL = 1;
export const FALSE = 2;
export const TRUE = 3;
export const POSITIVE_FIXINT = 4;
export const NEGATIVE_FIXINT = 5;
export const UINT = 6;
export const INT = 7;
export const FLOAT = 8;
export const STR = 9;
export const BIN = 10;
export const EXT = 11;
export const ARRAY = 12;
export const MAP = 13;
export const QUIRKS = 0;

export const header: Machine = /* @__PURE__ */ machine({
  columns: [0,1,128,2,144,3,160,4,192,5,193,0,194,6,195,7,196,8,197,9,198,10,199,11,200,12,201,13,202,14,203,15,204,16,205,17,206,18,207,19,208,20,209,21,210,22,211,23,212,24,217,25,218,26,219,27,220,28,221,29,222,30,223,31,224,32],
  actionSets: [0,16,8192,4096,512,2,4,8,1024,2048,256,64,128,32],
  phrases: [
    "a visible ASCII character, a space, a tab, CR, LF, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F, 0x7F to 0xC0 or 0xC2 to 0xFF",
    "nothing more",
    "any byte",
  ],
  states: `
[0,-1,1,1026,2,2050,3,3074,4,4098,5,5122,6,6146,7,7170,8,8195,9,8196,10,8197,11,9220,12,9222,13,9223,14,10245,15,10248,16,11267,17,11268,18,11269,19,11272,20,12291,21,12292,22,12293,23,12296,24,9219,25,4099,26,4100,27,4101,28,3076,29,3077,30,2052,31,2053,32,13314],
[1,0],
[2,-1,0,2],
[2,-1,0,3],
[2,-1,0,6],
[2,-1,0,4],
[2,-1,0,5],
[2,-1,0,9],
[2,-1,0,10],
[2,-1,0,7]`,
});

export const text: Machine = /* @__PURE__ */ machine({
  columns: [0,1,128,9,144,10,160,11,192,0,194,2,224,3,225,4,237,5,238,4,240,6,241,7,244,8,245,0],
  actionSets: [0],
  phrases: [
    "a visible ASCII character, a space, a tab, CR, LF, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F, 0x7F or 0xC2 to 0xF4",
    "0x80 to 0xBF",
    "0xA0 to 0xBF",
    "0x80 to 0x9F",
    "0x90 to 0xBF",
    "0x80 to 0x8F",
  ],
  states: `
[0,0,1,1,2,2,3,3,4,4,5,5,6,6,7,7,8,8,9,0],
[1,-1,9,1],
[2,-1,11,2],
[1,-1,9,2],
[3,-1,9,2,11,0],
[4,-1,10,4],
[1,-1,9,4],
[5,-1,9,4,10,0]`,
});
