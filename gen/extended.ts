// Generated from grammar/extended.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const CHARSET_END = 1;
export const TEXT_START = 2;
export const WELL_ESCAPED = 3;
export const QUIRKS = 0;

export const ATTR_CHAR_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x24, 0x26, 0x26, 0x2b, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);

export const extValue: Machine = /* @__PURE__ */ machine({
  columns: [33,2,34,0,35,2,37,3,38,2,39,9,40,0,43,2,44,0,45,8,46,1,47,0,48,5,58,0,65,6,71,7,91,0,94,2,97,6,103,7,123,4,124,1,125,4,126,2,127,0],
  actionSets: [0,2,4],
  phrases: [
    "a letter, a digit or one of !#$%&+-^_`{}~",
    "a letter, a digit or one of !#$%&'+-^_`{}~",
    "a letter or \"'\"",
    "a letter, a digit or one of !#$%&+-.^_`|~",
    "a letter, \"'\" or \"-\"",
    "a hex digit",
    "a letter or a digit",
    "a letter, a digit, \"'\" or \"-\"",
    "\"'\" or \"-\"",
  ],
  states: `
[0,-1,2,2,9,0],
[1,-1,2,2,9,1027],
[2,-1,6,5,8,0,9,4],
[3,12,1,2054,3,2055,4,0,5,2054,9,0],
[4,-1,6,9,8,8,9,4],
[3,8,1,6,3,7,4,0,5,6,9,0],
[5,-1,5,10,7,0],
[6,-1,5,11,8,0],
[4,-1,6,12,8,8,9,4],
[5,-1,5,6,7,0],
[7,-1,5,13,8,8,9,4],
[4,-1,6,14,8,8,9,4],
[7,-1,5,15,8,8,9,4],
[4,-1,6,16,8,8,9,4],
[7,-1,5,17,8,8,9,4],
[4,-1,6,18,8,8,9,4],
[7,-1,5,19,8,8,9,4],
[4,-1,6,20,8,8,9,4],
[7,-1,5,21,8,8,9,4],
[4,-1,6,22,8,8,9,4],
[7,-1,5,23,8,8,9,4],
[8,-1,8,8,9,4],
[7,-1,5,22,8,8,9,4]`,
});

export const looseExtValue: Machine = /* @__PURE__ */ machine({
  columns: [33,1,34,0,35,1,37,2,38,1,39,3,40,0,43,1,44,0,45,1,46,0,48,4,58,0,65,4,71,1,91,0,94,1,97,4,103,1,124,0,125,1,127,0],
  actionSets: [0,2,4],
  phrases: [
    "a letter, a digit or one of !#$%&'+-^_`{}~",
    "any byte",
  ],
  states: `
[0,-1,1,1,3,1026,4,1],
[1,-1,0,2,3,3,4,2],
[1,12,0,2052,2,2053,3,2052],
[1,8,0,4,2,5,3,4],
[1,0,0,6,4,7],
[1,0,0,6],
[1,0,0,6,4,4]`,
});
