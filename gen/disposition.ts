// Generated from grammar/disposition.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const HEAD_START = 1;
export const HEAD_END = 2;
export const NAME_START = 3;
export const NAME_END = 4;
export const VALUE_START = 5;
export const VALUE_END = 6;
export const CAPITAL = 7;
export const BACKSLASH = 8;
export const HEAD = 9;
export const PAIR = 10;
export const CONTROL_START = 11;
export const CONTROL_END = 12;
export const QUIRKS = 0;

const CLASS_0 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x21, 0x23, 0xff]);

export const disposition: Machine = /* @__PURE__ */ machine({
  columns: [9,9,10,0,32,9,33,6,34,3,35,6,40,1,42,7,43,6,44,1,45,6,47,1,48,6,58,1,59,4,60,1,61,5,62,1,65,8,91,1,92,2,93,1,94,6,123,1,124,6,125,1,126,6,127,0,128,1],
  actionSets: [0,2,130,4,516,128,512,8,136,16,32,64,1088,96,288,1024,256],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;^_`|~",
    "a space, a tab or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.=^_`|~",
    "a space, a tab or \"=\"",
    "a letter, a digit, a space, a tab or one of !\"#$%&'*+-.^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
  ],
  states: `
[0,-1,6,1026,8,2050,9,1],
[1,516,4,4100,5,0,6,2,8,5122,9,3075],
[2,512,4,6148,5,0,9,3],
[0,-1,6,7173,8,8197,9,4],
[3,-1,5,9224,6,5,7,7,8,5125,9,9222],
[4,-1,5,8,6,0,9,6],
[3,-1,5,9226,6,5,7,7,8,5125,9,9225],
[5,-1,3,12,4,0,6,10251,9,8],
[4,-1,5,10,6,0,9,9],
[0,-1,6,10251,9,10],
[1,1088,4,12292,5,0,6,11,9,11277],
[6,-1,1,10254,2,14351,3,13325,4,10254],
[2,1024,4,15364,5,0,9,13],
[6,-1,1,14,2,16399,3,11277,4,14],
[6,-1,1,14]`,
});

export const formDisposition: Machine = /* @__PURE__ */ machine({
  columns: [0,1,9,20,10,1,32,20,33,2,34,0,35,2,40,1,42,2,44,1,45,3,46,2,47,1,48,2,58,1,59,21,60,1,61,19,62,1,65,18,66,6,68,5,69,6,70,7,71,6,77,8,78,6,79,9,80,6,82,10,83,6,84,11,85,6,91,1,94,2,97,17,98,2,100,4,101,2,102,13,103,2,109,14,110,2,111,15,112,2,114,16,115,2,116,12,117,2,123,1,124,2,125,1,126,2,127,1],
  actionSets: [0,8,136,16,128,32,96,1120,64,1088,1024],
  phrases: [
    "\"F\" or \"f\"",
    "\"O\" or \"o\"",
    "\"R\" or \"r\"",
    "\"M\" or \"m\"",
    "\"-\"",
    "\"D\" or \"d\"",
    "\"A\" or \"a\"",
    "\"T\" or \"t\"",
    "a space, a tab or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;=^_`|~",
    "a space, a tab, \";\" or \"=\"",
    "any byte",
    "a letter, a digit, a byte over 0x7F, a space, a tab, CR, LF, one of !#$%&'()*+,-./:;<=>?@[\\]^_`{|}~, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
  ],
  states: `
[0,-1,7,2,8,0,13,2,14,0],
[1,-1,9,3,10,0,15,3,16,0],
[2,-1,10,4,11,0,16,4,17,0],
[3,-1,8,5,9,0,14,5,15,0],
[4,-1,3,6,4,0],
[5,-1,4,7,6,0],
[6,-1,17,8,19,0],
[7,-1,11,9,13,0],
[6,-1,17,10,19,0],
[8,0,20,10,21,11],
[9,0,2,1036,5,2060,12,1036,18,2060,19,0,20,11],
[10,0,2,12,5,4108,12,12,18,4108,19,3086,20,3085,21,11],
[11,0,19,14,20,13,21,11],
[12,1120,0,16,1,5135,20,6158,21,7179],
[13,1088,1,15,20,8209,21,9227],
[12,-1,0,6163,1,5138],
[13,1024,1,15,20,17,21,10251],
[12,-1,0,8211,1,18],
[8,1024,20,19,21,10251]`,
});

export const looseDisposition: Machine = /* @__PURE__ */ machine({
  columns: [9,7,10,0,32,7,33,2,34,6,35,2,40,1,42,2,44,1,45,2,47,1,48,2,58,1,59,8,60,1,61,4,62,1,65,3,91,1,92,5,93,1,94,2,123,1,124,2,125,1,126,2,127,0,128,1],
  actionSets: [0,2,130,4,516,128,512,8,136,16,32,64,1088,96,288,1024,256],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;^_`|~",
    "a space, a tab or \";\"",
    "any byte",
  ],
  states: `
[0,-1,2,1026,3,2050,4,0,7,1,8,0],
[1,516,2,2,3,5122,4,0,7,3075,8,4100],
[2,512,7,3,8,6148],
[3,0,0,5,2,7174,3,8198,4,7,5,5,7,4],
[3,0,0,5,4,7,5,5,8,4],
[3,0,0,5,2,6,3,5126,4,9225,5,5,7,9224,8,4],
[3,0,0,10,6,11,7,7,8,4],
[3,0,0,5,4,9,5,5,7,8,8,4],
[3,0,0,10,1,10252,6,13,7,9,8,4],
[3,0,0,10,8,4],
[3,0,0,11,5,15,6,14,7,11],
[3,1088,0,10,1,12,7,11280,8,12292],
[3,1120,0,11,1,10257,5,14355,6,13330,7,10257],
[3,0,0,11,5,20,6,14,8,4],
[3,0,0,11],
[3,1024,0,10,1,12,7,16,8,15364],
[3,1088,0,11,1,17,5,16403,6,11282,7,17],
[3,1024,0,11,1,17,5,16405,6,11282,7,18,8,15364],
[3,1088,0,11,1,17,5,16401,6,11281,7,17],
[3,-1,0,11],
[3,-1,0,11,1,17,5,16401,6,11281,7,17]`,
});

export const mimeDisposition: Machine = /* @__PURE__ */ machine({
  columns: [0,1,9,6,10,1,32,6,33,4,34,0,35,4,40,1,42,4,44,1,45,4,47,1,48,4,58,1,59,7,60,1,61,2,62,1,65,5,91,1,92,3,93,1,94,4,123,1,124,4,125,1,126,4,127,1],
  actionSets: [0,2,130,4,516,128,512,8,136,16,32,96,1120,64,1088,288,1024,256],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;^_`|~",
    "a space, a tab or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;=^_`|~",
    "a space, a tab, \";\" or \"=\"",
    "any byte",
    "a letter, a digit, a byte over 0x7F, a space, a tab, CR, LF, one of !#$%&'()*+,-./:;<=>?@[\\]^_`{|}~, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
  ],
  states: `
[0,-1,4,1026,5,2050,6,1,7,0],
[1,516,4,2,5,5122,6,3075,7,4100],
[2,512,6,3,7,6148],
[1,0,4,7173,5,8197,6,4],
[3,0,2,9223,3,0,4,5,5,5125,6,9222,7,4],
[4,0,2,7,3,0,6,6,7,4],
[5,1120,0,9,1,10248,6,11271,7,12292],
[6,1088,1,8,6,13322,7,14340],
[5,-1,0,11276,1,10251,3,15373,4,10251],
[6,1024,1,8,6,10,7,16388],
[5,-1,0,13324,1,11,3,17421,4,11],
[2,1024,6,12,7,16388],
[5,-1,0,11]`,
});

export const oldDisposition: Machine = /* @__PURE__ */ machine({
  columns: [0,1,9,6,10,1,32,6,33,4,34,0,35,4,40,1,42,4,44,2,45,4,47,1,48,4,58,1,59,7,60,1,61,3,62,1,65,5,91,1,94,4,123,1,124,4,125,1,126,4,127,1],
  actionSets: [0,2,130,4,516,128,512,8,136,16,32,96,1120,64,1088,1024],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;^_`|~",
    "a space, a tab or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;=^_`|~",
    "a space, a tab, \";\" or \"=\"",
    "any byte",
    "a letter, a digit, a byte over 0x7F, a space, a tab, CR, LF, one of !#$%&'()*+,-./:;<=>?@[\\]^_`{|}~, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
    "a letter, a digit, a byte over 0x7F, a space, a tab, CR, LF, one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
  ],
  states: `
[0,-1,4,1026,5,2050,6,1,7,0],
[1,516,4,2,5,5122,6,3075,7,4100],
[2,512,6,3,7,6148],
[1,0,4,7173,5,8197,6,4],
[3,0,3,9223,4,5,5,5125,6,9222,7,4],
[4,0,3,7,4,0,6,6,7,4],
[5,1120,0,9,1,10248,6,11271,7,12292],
[6,1088,1,8,6,13322,7,14340],
[5,-1,0,11276,1,10251],
[6,1024,1,8,6,10,7,15364],
[5,-1,0,13324,1,11],
[5,1024,0,13324,1,11,2,13,3,11,6,12,7,15364],
[5,-1,0,13324,1,11,4,14,6,13,7,11],
[7,-1,0,13324,1,11,4,14,6,11,7,0]`,
});

export const repeatedDisposition: Machine = /* @__PURE__ */ machine({
  columns: [9,20,10,0,32,20,33,2,34,19,35,2,40,0,42,3,43,2,44,18,45,4,46,2,47,0,48,2,58,0,59,1,60,0,61,22,62,0,65,17,66,2,67,5,68,6,69,14,70,10,71,2,72,7,73,11,74,2,76,12,77,13,78,15,79,8,80,2,82,9,83,2,84,16,85,2,91,0,92,21,93,0,94,2,97,17,98,2,99,5,100,6,101,14,102,10,103,2,104,7,105,11,106,2,108,12,109,13,110,15,111,8,112,2,114,9,115,2,116,16,117,2,123,0,124,2,125,0,126,2,127,0],
  actionSets: [0,2],
  phrases: [
    "any byte",
    "nothing more",
  ],
  states: `
[0,-1,0,2,18,4,19,3,20,1],
[0,-1,0,2,18,4,19,5,20,1],
[0,-1,0,3,19,7,20,6,21,8,22,6],
[0,-1,0,2,10,1035,11,1036,12,2,17,1034,18,4,19,5,20,9,21,1],
[0,-1,0,3,18,14,19,7,20,13,21,8,22,6],
[0,-1,0,3,19,2,20,6,21,8,22,6],
[0,-1,0,2,18,16,19,5,20,15,21,1],
[0,-1,0,3,20,6],
[0,-1,0,2,10,1035,11,1036,12,2,17,1034,18,4,19,3,20,9,21,1],
[0,-1,0,2,16,17,17,2,18,4,19,5,20,1],
[0,-1,0,2,8,19,9,2,11,18,12,2,18,4,19,5,20,1],
[0,-1,0,2,15,20,16,2,18,4,19,5,20,1],
[0,-1,0,3,18,14,19,2,20,13,21,8,22,6],
[0,-1,0,3,2,1046,18,3,19,7,20,21,21,8,22,6],
[0,-1,0,2,18,16,19,3,20,15,21,1],
[0,-1,0,2,2,1048,10,1050,11,1051,12,1048,17,1049,18,4,19,5,20,23,21,1],
[0,-1,0,2,16,28,17,2,18,4,19,5,20,1],
[0,-1,0,2,12,29,13,2,18,4,19,5,20,1],
[0,-1,0,2,9,30,10,2,18,4,19,5,20,1],
[0,-1,0,2,12,31,13,2,18,4,19,5,20,1],
[0,-1,0,3,2,1046,18,3,19,2,20,21,21,8,22,6],
[0,-1,0,3,1,32,2,22,18,3,19,7,20,6,21,8,22,6],
[0,-1,0,2,2,1048,10,1050,11,1051,12,1048,17,1049,18,4,19,3,20,23,21,1],
[0,-1,0,2,1,32,2,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,16,33,17,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,8,35,9,24,11,34,12,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,15,36,16,24,18,4,19,5,20,1],
[0,-1,0,2,17,37,18,4,19,5,20,1],
[0,-1,0,2,14,38,15,2,18,4,19,5,20,1],
[0,-1,0,2,13,39,14,2,18,4,19,5,20,1],
[0,-1,0,2,11,40,12,2,18,4,19,5,20,1],
[1,0],
[0,-1,0,2,1,32,2,24,16,41,17,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,12,42,13,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,9,43,10,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,12,44,13,24,18,4,19,5,20,1],
[0,-1,0,2,5,45,6,2,18,4,19,5,20,1],
[0,-1,0,2,15,46,16,2,18,4,19,5,20,1],
[0,-1,0,2,4,47,5,2,18,4,19,5,20,1],
[0,-1,0,2,15,48,16,2,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,17,49,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,14,50,15,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,13,51,14,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,11,52,12,24,18,4,19,5,20,1],
[0,-1,0,2,7,53,8,2,18,4,19,5,20,1],
[0,-1,0,2,17,54,18,4,19,5,20,1],
[0,-1,0,2,6,55,7,2,18,4,19,5,20,1],
[0,-1,0,2,14,56,15,2,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,5,57,6,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,15,58,16,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,4,59,5,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,15,60,16,24,18,4,19,5,20,1],
[0,-1,0,2,13,61,14,2,18,4,19,5,20,1],
[0,-1,0,2,13,62,14,2,18,4,19,5,20,1],
[0,-1,0,2,17,63,18,4,19,5,20,1],
[0,0,0,2,1,32,2,2,18,32,19,5,20,64,21,1],
[0,-1,0,2,1,32,2,24,7,65,8,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,17,66,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,6,67,7,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,14,68,15,24,18,4,19,5,20,1],
[0,-1,0,2,14,69,15,2,18,4,19,5,20,1],
[0,-1,0,2,14,70,15,2,18,4,19,5,20,1],
[0,-1,0,2,16,71,17,2,18,4,19,5,20,1],
[0,0,0,2,1,32,2,2,18,32,19,3,20,64,21,1],
[0,-1,0,2,1,32,2,24,13,72,14,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,13,73,14,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,17,74,18,4,19,5,20,1],
[0,0,0,2,1,32,2,24,18,32,19,5,20,64,21,1],
[0,-1,0,2,15,75,16,2,18,4,19,5,20,1],
[0,-1,0,2,3,76,4,2,18,4,19,5,20,1,22,32],
[0,-1,0,2,17,56,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,14,77,15,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,14,78,15,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,16,79,17,24,18,4,19,5,20,1],
[0,-1,0,2,16,56,17,2,18,4,19,5,20,1],
[0,-1,0,2,18,4,19,5,20,1,22,32],
[0,-1,0,2,1,32,2,24,15,80,16,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,3,81,4,24,18,4,19,5,20,1,22,32],
[0,-1,0,2,1,32,2,24,17,68,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,16,68,17,24,18,4,19,5,20,1],
[0,-1,0,2,1,32,2,24,18,4,19,5,20,1,22,32]`,
});

export const sectionName: Machine = /* @__PURE__ */ machine({
  columns: [42,7,43,0,48,8,58,0,97,1,98,0,101,9,102,2,103,0,105,3,106,0,108,4,109,5,110,6,111,0],
  actionSets: [0],
  phrases: [
    "\"f\"",
    "\"i\"",
    "\"l\"",
    "\"e\"",
    "\"n\"",
    "\"a\"",
    "\"m\"",
    "\"*\"",
    "a digit",
    "a digit or \"*\"",
    "nothing more",
  ],
  states: `
[0,-1,2,2,3,0],
[1,-1,3,3,4,0],
[2,-1,4,4,5,0],
[3,-1,9,5],
[4,-1,6,6,7,0],
[5,-1,1,7,2,0],
[6,-1,5,8,6,0],
[3,-1,9,9],
[7,-1,7,10,8,0],
[8,-1,8,11,9,0],
[9,0,7,12,8,11,9,0],
[10,0]`,
});

export const usualDisposition: Machine = /* @__PURE__ */ machine({
  columns: [0,1,10,0,11,1,13,0,14,1,32,9,33,1,34,17,35,1,45,2,46,1,59,10,60,1,61,11,62,1,97,16,98,1,100,3,101,14,102,12,103,1,105,4,106,1,108,5,109,15,110,13,111,6,112,1,114,7,115,1,116,8,117,1],
  actionSets: [0,8,16,2048,32,4192,4160,1024,96,64],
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
    "a visible ASCII character, a byte over 0x7F, a space, a tab, 0x00 to 0x08, 0x0B to 0x0C, 0x0E to 0x1F or 0x7F",
    "\"i\"",
    "\"l\"",
    "nothing more",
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
[10,-1,13,1037,14,0],
[6,-1,16,14,17,0],
[3,-1,15,15,16,0],
[11,-1,14,16,15,0],
[12,-1,11,2065,12,0],
[13,-1,17,3090],
[14,-1,1,4115,17,5140],
[14,-1,1,19,17,6164],
[8,1024,10,7189,11,0],
[9,-1,9,22,10,0],
[0,-1,12,1047,13,0],
[15,-1,4,24,5,0],
[16,-1,5,25,6,0],
[11,-1,14,26,15,0],
[10,-1,13,27,14,0],
[6,-1,16,28,17,0],
[3,-1,15,29,16,0],
[11,-1,14,30,15,0],
[12,-1,11,2079,12,0],
[13,-1,17,32],
[14,-1,1,4129,17,8226],
[14,-1,1,33,17,9250],
[17,1024]`,
});

export function isUsualDisposition(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x66)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x6f)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x72)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x6d)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x2d)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x64)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x61)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x74)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x61)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x3b)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x20)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x6e)) return false;
  marks[3] = at; fired |= 0x08; at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x61)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x6d)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x65)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x3d)) return false;
  marks[4] = at; fired |= 0x10; at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x22)) return false;
  marks[11] = at; fired |= 0x800; at = at + 1 | 0;
  to20: {
    if (at >= end) return false;
    byte = bytes[at];
    if (CLASS_0[byte] !== 0) {
      marks[5] = at; fired |= 0x20; at = at + 1 | 0;
      run: {
        for (const last = end - 8 | 0; at <= last;) {
          byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
        }
        for (;; at = at + 1 | 0) {
          if (at >= end) return false;
          byte = bytes[at];
          if (!(CLASS_0[byte] !== 0)) break;
        }
      }
      if (!(byte === 0x22)) return false;
      marks[6] = at; marks[12] = at; fired |= 0x1040; at = at + 1 | 0;
      break to20;
    }
    if (!(byte === 0x22)) return false;
    marks[5] = at; marks[6] = at; marks[12] = at; fired |= 0x1060; at = at + 1 | 0;
    break to20;
  }
  if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
  byte = bytes[at];
  if (!(byte === 0x3b)) return false;
  marks[10] = at; fired |= 0x400; at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x20)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x66)) return false;
  marks[3] = at; fired |= 0x08; at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x69)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x6c)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x65)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x6e)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x61)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x6d)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x65)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x3d)) return false;
  marks[4] = at; fired |= 0x10; at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x22)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (CLASS_0[byte] !== 0) {
    marks[5] = at; fired |= 0x20; at = at + 1 | 0;
    run: {
      for (const last = end - 8 | 0; at <= last;) {
        byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
      }
      for (;; at = at + 1 | 0) {
        if (at >= end) return false;
        byte = bytes[at];
        if (!(CLASS_0[byte] !== 0)) break;
      }
    }
    if (!(byte === 0x22)) return false;
    marks[6] = at; fired |= 0x40; at = at + 1 | 0;
    if (at < end) return false;
    { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
  }
  if (!(byte === 0x22)) return false;
  marks[5] = at; marks[6] = at; fired |= 0x60; at = at + 1 | 0;
  if (at < end) return false;
  { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
}
