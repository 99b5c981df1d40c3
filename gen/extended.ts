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
  columns: [33,1,34,0,35,1,37,2,38,1,39,7,40,0,43,1,44,0,45,6,46,0,48,3,58,0,65,4,71,5,91,0,94,1,97,4,103,5,123,1,124,0,125,1,127,0],
  actionSets: [0,2,4],
  phrases: [
    "a letter, a digit or one of !#$%&'+-^_`{}~",
    "a letter or \"'\"",
    "any byte",
    "a letter, \"'\" or \"-\"",
    "a letter or a digit",
    "a letter, a digit, \"'\" or \"-\"",
    "\"'\" or \"-\"",
  ],
  states: `
[0,-1,1,2,7,1027],
[0,-1,1,2,7,1028],
[1,-1,4,6,6,0,7,5],
[2,-1,0,4,7,5],
[2,12,0,2055,2,2056,3,2055],
[3,-1,4,10,6,9,7,5],
[2,8,0,7,2,8,3,7],
[2,0,0,11,3,12,5,11],
[4,-1,3,13,6,0],
[3,-1,4,14,6,9,7,5],
[2,0,0,11],
[2,0,0,11,3,7,5,11],
[5,-1,3,15,6,9,7,5],
[3,-1,4,16,6,9,7,5],
[5,-1,3,17,6,9,7,5],
[3,-1,4,18,6,9,7,5],
[5,-1,3,19,6,9,7,5],
[3,-1,4,20,6,9,7,5],
[5,-1,3,21,6,9,7,5],
[3,-1,4,22,6,9,7,5],
[5,-1,3,23,6,9,7,5],
[3,-1,4,24,6,9,7,5],
[5,-1,3,25,6,9,7,5],
[6,-1,6,9,7,5],
[5,-1,3,24,6,9,7,5]`,
});
