// Generated from grammar/uri.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const HOST_END = 1;
export const RARE_ESCAPE = 2;
export const RARE_LITERAL = 3;
export const QUIRK_NON_ASCII = 4;
export const QUIRK_ZONE = 5;
export const SCHEME_COLON = 6;
export const AUTHORITY_SLASH = 7;
export const PASSWORD_COLON = 8;
export const AT_SIGN = 9;
export const AUTHORITY_END = 10;
export const QUESTION_MARK = 11;
export const NUMBER_SIGN = 12;
export const RARE_ASTERISK = 13;
export const QUIRK_UNESCAPED = 14;
export const QUIRKS = 16432;

const CLASS_0 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x39, 0x3b, 0x3b, 0x3d, 0x3d, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x30, 0x39, 0x41, 0x46, 0x61, 0x66]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x3b, 0x3d, 0x3d, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x41, 0x5a, 0x61, 0x7a]);
const CLASS_4 = /* @__PURE__ */ byteClass([0x2b, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x61, 0x7a]);
const CLASS_5 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_6 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x3a, 0x3b, 0x3d, 0x3d, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_7 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_8 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x3b, 0x3d, 0x3d, 0x3f, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_9 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2a, 0x2c, 0x2c, 0x3b, 0x3b, 0x3d, 0x3d, 0x40, 0x40, 0x5f, 0x5f, 0x7e, 0x7e]);
const CLASS_10 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x39, 0x3b, 0x3b, 0x3d, 0x3d, 0x40, 0x40, 0x5f, 0x5f, 0x7e, 0x7e]);
const CLASS_11 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x39, 0x3b, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const authorityForm: Machine = /* @__PURE__ */ machine({
  columns: [33,3,34,0,36,3,37,7,38,3,45,4,46,6,47,0,48,14,49,15,50,16,51,12,53,13,54,11,58,9,59,3,60,0,61,3,62,0,65,10,71,4,86,5,87,4,91,1,92,0,93,8,94,0,95,4,96,0,97,10,103,4,118,5,119,4,123,0,126,4,127,0,128,2],
  actionSets: [0,4,8,16,2,32],
  phrases: [
    "a letter, a digit or one of !$%&'()*+,-.;=[_~",
    "a letter, a digit or one of !$%&'()*+,-.:;=_~",
    "a hex digit",
    "a hex digit, \":\", \"V\" or \"v\"",
    "a digit",
    "a hex digit or \":\"",
    "\":\"",
    "a hex digit or \"]\"",
    "a hex digit or \".\"",
    "\"2\"",
    "a hex digit, \".\", \":\" or \"]\"",
    "a hex digit, \":\" or \"]\"",
    "a letter, a digit or one of !$&'()*+,-.:;=_~",
    "\"5\"",
    "a letter, a digit or one of !$&'()*+,-.:;=]_~",
    "a letter, a digit or one of %-._~",
    "\".\"",
    "a digit or \".\"",
    "a letter, a digit or one of %-.]_~",
    "one of .012345",
    "\":\" or \"]\"",
    "\"]\"",
    "a digit or \"]\"",
    "one of 012345]",
    "a hex digit, \".\" or \":\"",
  ],
  states: `
[0,-1,1,2052,2,3074,3,2,7,1027,8,0,10,2],
[1,-1,2,3074,3,2,7,1027,8,0,9,4101,10,2],
[2,-1,10,6],
[3,-1,5,9,6,0,9,8,10,7],
[4,-1,11,10],
[2,-1,10,2],
[5,-1,9,12,10,11],
[6,-1,9,13,10,0],
[2,-1,10,14],
[4,1024,11,10],
[5,-1,9,12,10,15],
[5,-1,9,17,10,16],
[7,-1,7,5138,8,24,9,0,10,23,11,22,14,19,15,20,16,21],
[8,-1,6,25,7,0,10,14],
[5,-1,9,12,10,26],
[5,-1,9,28,10,27],
[7,-1,7,5138,8,24,9,0,10,33,11,32,14,29,15,30,16,31],
[9,-1,16,34],
[10,-1,6,35,7,5138,8,24,9,37,10,36],
[10,-1,6,35,7,5138,8,24,9,37,10,36,11,38],
[10,-1,6,35,7,5138,8,24,9,37,10,36,11,40,12,38,13,39,14,38],
[10,-1,6,35,7,5138,8,24,9,37,10,36,11,40],
[11,-1,7,5138,8,24,9,37,10,36],
[6,-1,9,4101,10,0],
[12,-1,3,41,7,0,9,41],
[6,-1,9,12,10,0],
[5,-1,9,28,10,42],
[5,-1,9,44,10,43],
[10,-1,6,35,7,5138,8,24,9,46,10,45],
[10,-1,6,35,7,5138,8,24,9,46,10,45,11,47],
[10,-1,6,35,7,5138,8,24,9,46,10,45,11,49,12,47,13,48,14,47],
[10,-1,6,35,7,5138,8,24,9,46,10,45,11,49],
[11,-1,7,5138,8,24,9,46,10,45],
[13,-1,13,50,14,0],
[4,-1,11,54,14,51,15,52,16,53],
[11,-1,7,5138,8,24,9,37,10,55],
[2,-1,10,33,11,32,14,29,15,30,16,31],
[10,-1,6,35,7,5138,8,24,9,37,10,55,11,56],
[10,-1,6,35,7,5138,8,24,9,37,10,55,12,56],
[10,-1,6,35,7,5138,8,24,9,37,10,55],
[14,-1,3,41,7,0,8,24,9,41],
[5,-1,9,28,10,57],
[5,-1,9,59,10,58],
[7,-1,7,5138,8,24,9,0,10,64,11,63,14,60,15,61,16,62],
[11,-1,7,5138,8,24,9,46,10,65],
[2,-1,10,64,11,63,14,60,15,61,16,62],
[10,-1,6,35,7,5138,8,24,9,46,10,65,11,66],
[10,-1,6,35,7,5138,8,24,9,46,10,65,12,66],
[10,-1,6,35,7,5138,8,24,9,46,10,65],
[15,-1,4,68,7,67,8,0,10,68],
[16,-1,6,69,7,0],
[17,-1,6,69,7,0,11,54],
[17,-1,6,69,7,0,11,51,12,54,13,70,14,54],
[17,-1,6,69,7,0,11,51],
[11,-1,7,5138,8,24,9,37,10,71],
[10,-1,6,35,7,5138,8,24,9,37,10,71],
[6,-1,9,28,10,0],
[5,-1,9,59,10,72],
[5,-1,9,74,10,73],
[10,-1,6,35,7,5138,8,24,9,76,10,75],
[10,-1,6,35,7,5138,8,24,9,76,10,75,11,77],
[10,-1,6,35,7,5138,8,24,9,76,10,75,11,79,12,77,13,78,14,77],
[10,-1,6,35,7,5138,8,24,9,76,10,75,11,79],
[11,-1,7,5138,8,24,9,76,10,75],
[11,-1,7,5138,8,24,9,46,10,80],
[10,-1,6,35,7,5138,8,24,9,46,10,80],
[2,-1,10,81],
[18,-1,4,68,7,67,8,24,9,0,10,68],
[4,-1,11,85,14,82,15,83,16,84],
[19,-1,6,69,7,0,12,51],
[20,-1,7,5138,8,24,9,37,10,0],
[5,-1,9,59,10,86],
[5,-1,9,88,10,87],
[7,-1,7,5138,8,24,9,0,10,93,11,92,14,89,15,90,16,91],
[11,-1,7,5138,8,24,9,76,10,94],
[2,-1,10,93,11,92,14,89,15,90,16,91],
[10,-1,6,35,7,5138,8,24,9,76,10,94,11,95],
[10,-1,6,35,7,5138,8,24,9,76,10,94,12,95],
[10,-1,6,35,7,5138,8,24,9,76,10,94],
[20,-1,7,5138,8,24,9,46,10,0],
[2,-1,10,68],
[16,-1,6,96,7,0],
[17,-1,6,96,7,0,11,85],
[17,-1,6,96,7,0,11,82,12,85,13,97,14,85],
[17,-1,6,96,7,0,11,82],
[6,-1,9,59,10,0],
[5,-1,9,88,10,98],
[5,-1,9,100,10,99],
[10,-1,6,35,7,5138,8,24,9,102,10,101],
[10,-1,6,35,7,5138,8,24,9,102,10,101,11,103],
[10,-1,6,35,7,5138,8,24,9,102,10,101,11,105,12,103,13,104,14,103],
[10,-1,6,35,7,5138,8,24,9,102,10,101,11,105],
[11,-1,7,5138,8,24,9,102,10,101],
[11,-1,7,5138,8,24,9,76,10,106],
[10,-1,6,35,7,5138,8,24,9,76,10,106],
[4,-1,11,110,14,107,15,108,16,109],
[19,-1,6,96,7,0,12,82],
[5,-1,9,88,10,111],
[5,-1,9,113,10,112],
[7,-1,7,5138,8,24,9,0,10,118,11,117,14,114,15,115,16,116],
[11,-1,7,5138,8,24,9,102,10,119],
[2,-1,10,118,11,117,14,114,15,115,16,116],
[10,-1,6,35,7,5138,8,24,9,102,10,119,11,120],
[10,-1,6,35,7,5138,8,24,9,102,10,119,12,120],
[10,-1,6,35,7,5138,8,24,9,102,10,119],
[20,-1,7,5138,8,24,9,76,10,0],
[21,-1,7,5138,8,24,9,0],
[22,-1,7,5138,8,24,9,0,11,110],
[22,-1,7,5138,8,24,9,0,11,107,12,110,13,121,14,110],
[22,-1,7,5138,8,24,9,0,11,107],
[6,-1,9,88,10,0],
[5,-1,9,113,10,122],
[5,-1,9,124,10,123],
[10,-1,6,35,7,5138,8,24,9,126,10,125],
[10,-1,6,35,7,5138,8,24,9,126,10,125,11,127],
[10,-1,6,35,7,5138,8,24,9,126,10,125,11,129,12,127,13,128,14,127],
[10,-1,6,35,7,5138,8,24,9,126,10,125,11,129],
[11,-1,7,5138,8,24,9,126,10,125],
[11,-1,7,5138,8,24,9,102,10,130],
[10,-1,6,35,7,5138,8,24,9,102,10,130],
[23,-1,7,5138,8,24,9,0,12,107],
[5,-1,9,113,10,131],
[5,-1,9,133,10,132],
[7,-1,7,5138,8,24,9,0,10,138,11,137,14,134,15,135,16,136],
[11,-1,7,5138,8,24,9,126,10,139],
[2,-1,10,138,11,137,14,134,15,135,16,136],
[10,-1,6,35,7,5138,8,24,9,126,10,139,11,140],
[10,-1,6,35,7,5138,8,24,9,126,10,139,12,140],
[10,-1,6,35,7,5138,8,24,9,126,10,139],
[20,-1,7,5138,8,24,9,102,10,0],
[6,-1,9,113,10,0],
[5,-1,9,133,10,141],
[5,-1,9,146,10,147,11,145,14,142,15,143,16,144],
[10,-1,6,35,7,5138,8,24,9,149,10,148],
[10,-1,6,35,7,5138,8,24,9,149,10,148,11,150],
[10,-1,6,35,7,5138,8,24,9,149,10,148,11,152,12,150,13,151,14,150],
[10,-1,6,35,7,5138,8,24,9,149,10,148,11,152],
[11,-1,7,5138,8,24,9,149,10,148],
[11,-1,7,5138,8,24,9,126,10,153],
[10,-1,6,35,7,5138,8,24,9,126,10,153],
[5,-1,9,133,10,154],
[24,-1,6,35,7,0,9,156,10,155],
[24,-1,6,35,7,0,9,156,10,155,11,157],
[24,-1,6,35,7,0,9,156,10,155,11,159,12,157,13,158,14,157],
[24,-1,6,35,7,0,9,156,10,155,11,159],
[7,-1,7,5138,8,24,9,0,10,160],
[5,-1,9,156,10,155],
[11,-1,7,5138,8,24,9,149,10,161],
[2,-1,10,160],
[10,-1,6,35,7,5138,8,24,9,149,10,161,11,162],
[10,-1,6,35,7,5138,8,24,9,149,10,161,12,162],
[10,-1,6,35,7,5138,8,24,9,149,10,161],
[20,-1,7,5138,8,24,9,126,10,0],
[6,-1,9,133,10,0],
[5,-1,9,156,10,163],
[5,-1,9,107,10,160],
[24,-1,6,35,7,0,9,156,10,163,11,164],
[24,-1,6,35,7,0,9,156,10,163,12,164],
[24,-1,6,35,7,0,9,156,10,163],
[7,-1,7,5138,8,24,9,0,10,165],
[11,-1,7,5138,8,24,9,149,10,166],
[10,-1,6,35,7,5138,8,24,9,149,10,166],
[5,-1,9,156,10,167],
[24,-1,6,35,7,0,9,156,10,167],
[7,-1,7,5138,8,24,9,0,10,168],
[20,-1,7,5138,8,24,9,149,10,0],
[6,-1,9,156,10,0],
[7,-1,7,5138,8,24,9,0,10,107]`,
});

export function isAuthorityForm(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(CLASS_0[byte] !== 0)) return false;
  at = at + 1 | 0;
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
  if (!(byte === 0x3a)) return false;
  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return false;
  at = at + 1 | 0;
  for (;; at = at + 1 | 0) {
    if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
    byte = bytes[at];
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  return false;
}

export function isAuthorityFormText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte <= 0xff && CLASS_0[byte] !== 0)) return false;
  at = at + 1 | 0;
  run: {
    for (const last = end - 8 | 0; at <= last;) {
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
    }
    for (;; at = at + 1 | 0) {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break;
    }
  }
  if (!(byte === 0x3a)) return false;
  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte - 0x30 >>> 0 <= 9)) return false;
  at = at + 1 | 0;
  for (;; at = at + 1 | 0) {
    if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
    byte = text.charCodeAt(at);
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  return false;
}

export const futureHost: Machine = /* @__PURE__ */ machine({
  columns: [33,3,34,0,36,3,37,0,38,3,46,4,47,0,48,5,58,3,60,0,61,3,62,0,65,5,71,3,86,6,87,3,91,1,92,0,93,2,94,0,95,3,96,0,97,5,103,3,118,6,119,3,123,0,126,3,127,0],
  actionSets: [0],
  phrases: [
    "\"[\"",
    "\"V\" or \"v\"",
    "a hex digit",
    "a hex digit or \".\"",
    "a letter, a digit or one of !$&'()*+,-.:;=_~",
    "a letter, a digit or one of !$&'()*+,-.:;=]_~",
    "nothing more",
  ],
  states: `
[0,-1,1,2,2,0],
[1,-1,6,3],
[2,-1,5,4,6,0],
[3,-1,4,5,5,4,6,0],
[4,-1,3,6],
[5,-1,2,7,3,6],
[6,0]`,
});

export function isFutureHostText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x5b)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x76 || byte === 0x56)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte <= 0xff && CLASS_1[byte] !== 0)) return false;
  at = at + 1 | 0;
  run: {
    for (const last = end - 8 | 0; at <= last;) {
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break run; at = at + 1 | 0;
    }
    for (;; at = at + 1 | 0) {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break;
    }
  }
  if (!(byte === 0x2e)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte <= 0xff && CLASS_2[byte] !== 0)) return false;
  at = at + 1 | 0;
  run: {
    for (const last = end - 8 | 0; at <= last;) {
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_2[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_2[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_2[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_2[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_2[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_2[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_2[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_2[byte] !== 0)) break run; at = at + 1 | 0;
    }
    for (;; at = at + 1 | 0) {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_2[byte] !== 0)) break;
    }
  }
  if (!(byte === 0x5d)) return false;
  at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const hostField: Machine = /* @__PURE__ */ machine({
  columns: [33,3,34,0,36,3,37,7,38,3,45,4,46,6,47,0,48,14,49,15,50,16,51,12,53,13,54,11,58,9,59,3,60,0,61,3,62,0,65,10,71,4,86,5,87,4,91,1,92,0,93,8,94,0,95,4,96,0,97,10,103,4,118,5,119,4,123,0,126,4,127,0,128,2],
  actionSets: [0,4,2,8,16,32],
  phrases: [
    "a letter, a digit or one of !$%&'()*+,-.:;=[_~",
    "a letter, a digit or one of !$%&'()*+,-.:;=_~",
    "a hex digit",
    "a digit",
    "a hex digit, \":\", \"V\" or \"v\"",
    "a hex digit or \":\"",
    "\":\"",
    "a hex digit or \"]\"",
    "a hex digit or \".\"",
    "\"2\"",
    "a hex digit, \".\", \":\" or \"]\"",
    "a hex digit, \":\" or \"]\"",
    "a letter, a digit or one of !$&'()*+,-.:;=_~",
    "\"5\"",
    "a letter, a digit or one of !$&'()*+,-.:;=]_~",
    "a letter, a digit or one of %-._~",
    "\".\"",
    "a digit or \".\"",
    "a letter, a digit or one of %-.]_~",
    "one of .012345",
    "\":\" or \"]\"",
    "\"]\"",
    "a digit or \"]\"",
    "one of 012345]",
    "a hex digit, \".\" or \":\"",
  ],
  states: `
[0,2,1,3077,2,4098,3,2,7,1027,8,0,9,2052,10,2],
[1,2,2,4098,3,2,7,1027,8,0,9,2052,10,2],
[2,-1,10,6],
[3,0,11,4],
[4,-1,5,9,6,0,9,8,10,7],
[2,-1,10,2],
[5,-1,9,11,10,10],
[6,-1,9,12,10,0],
[2,-1,10,13],
[5,-1,9,11,10,14],
[5,-1,9,16,10,15],
[7,-1,7,5137,8,23,9,0,10,22,11,21,14,18,15,19,16,20],
[8,-1,6,24,7,0,10,13],
[5,-1,9,11,10,25],
[5,-1,9,27,10,26],
[7,-1,7,5137,8,23,9,0,10,32,11,31,14,28,15,29,16,30],
[9,-1,16,33],
[10,-1,6,34,7,5137,8,23,9,36,10,35],
[10,-1,6,34,7,5137,8,23,9,36,10,35,11,37],
[10,-1,6,34,7,5137,8,23,9,36,10,35,11,39,12,37,13,38,14,37],
[10,-1,6,34,7,5137,8,23,9,36,10,35,11,39],
[11,-1,7,5137,8,23,9,36,10,35],
[6,2,9,2052,10,0],
[12,-1,3,40,7,0,9,40],
[6,-1,9,11,10,0],
[5,-1,9,27,10,41],
[5,-1,9,43,10,42],
[10,-1,6,34,7,5137,8,23,9,45,10,44],
[10,-1,6,34,7,5137,8,23,9,45,10,44,11,46],
[10,-1,6,34,7,5137,8,23,9,45,10,44,11,48,12,46,13,47,14,46],
[10,-1,6,34,7,5137,8,23,9,45,10,44,11,48],
[11,-1,7,5137,8,23,9,45,10,44],
[13,-1,13,49,14,0],
[3,-1,11,53,14,50,15,51,16,52],
[11,-1,7,5137,8,23,9,36,10,54],
[2,-1,10,32,11,31,14,28,15,29,16,30],
[10,-1,6,34,7,5137,8,23,9,36,10,54,11,55],
[10,-1,6,34,7,5137,8,23,9,36,10,54,12,55],
[10,-1,6,34,7,5137,8,23,9,36,10,54],
[14,-1,3,40,7,0,8,23,9,40],
[5,-1,9,27,10,56],
[5,-1,9,58,10,57],
[7,-1,7,5137,8,23,9,0,10,63,11,62,14,59,15,60,16,61],
[11,-1,7,5137,8,23,9,45,10,64],
[2,-1,10,63,11,62,14,59,15,60,16,61],
[10,-1,6,34,7,5137,8,23,9,45,10,64,11,65],
[10,-1,6,34,7,5137,8,23,9,45,10,64,12,65],
[10,-1,6,34,7,5137,8,23,9,45,10,64],
[15,-1,4,67,7,66,8,0,10,67],
[16,-1,6,68,7,0],
[17,-1,6,68,7,0,11,53],
[17,-1,6,68,7,0,11,50,12,53,13,69,14,53],
[17,-1,6,68,7,0,11,50],
[11,-1,7,5137,8,23,9,36,10,70],
[10,-1,6,34,7,5137,8,23,9,36,10,70],
[6,-1,9,27,10,0],
[5,-1,9,58,10,71],
[5,-1,9,73,10,72],
[10,-1,6,34,7,5137,8,23,9,75,10,74],
[10,-1,6,34,7,5137,8,23,9,75,10,74,11,76],
[10,-1,6,34,7,5137,8,23,9,75,10,74,11,78,12,76,13,77,14,76],
[10,-1,6,34,7,5137,8,23,9,75,10,74,11,78],
[11,-1,7,5137,8,23,9,75,10,74],
[11,-1,7,5137,8,23,9,45,10,79],
[10,-1,6,34,7,5137,8,23,9,45,10,79],
[2,-1,10,80],
[18,-1,4,67,7,66,8,23,9,0,10,67],
[3,-1,11,84,14,81,15,82,16,83],
[19,-1,6,68,7,0,12,50],
[20,-1,7,5137,8,23,9,36,10,0],
[5,-1,9,58,10,85],
[5,-1,9,87,10,86],
[7,-1,7,5137,8,23,9,0,10,92,11,91,14,88,15,89,16,90],
[11,-1,7,5137,8,23,9,75,10,93],
[2,-1,10,92,11,91,14,88,15,89,16,90],
[10,-1,6,34,7,5137,8,23,9,75,10,93,11,94],
[10,-1,6,34,7,5137,8,23,9,75,10,93,12,94],
[10,-1,6,34,7,5137,8,23,9,75,10,93],
[20,-1,7,5137,8,23,9,45,10,0],
[2,-1,10,67],
[16,-1,6,95,7,0],
[17,-1,6,95,7,0,11,84],
[17,-1,6,95,7,0,11,81,12,84,13,96,14,84],
[17,-1,6,95,7,0,11,81],
[6,-1,9,58,10,0],
[5,-1,9,87,10,97],
[5,-1,9,99,10,98],
[10,-1,6,34,7,5137,8,23,9,101,10,100],
[10,-1,6,34,7,5137,8,23,9,101,10,100,11,102],
[10,-1,6,34,7,5137,8,23,9,101,10,100,11,104,12,102,13,103,14,102],
[10,-1,6,34,7,5137,8,23,9,101,10,100,11,104],
[11,-1,7,5137,8,23,9,101,10,100],
[11,-1,7,5137,8,23,9,75,10,105],
[10,-1,6,34,7,5137,8,23,9,75,10,105],
[3,-1,11,109,14,106,15,107,16,108],
[19,-1,6,95,7,0,12,81],
[5,-1,9,87,10,110],
[5,-1,9,112,10,111],
[7,-1,7,5137,8,23,9,0,10,117,11,116,14,113,15,114,16,115],
[11,-1,7,5137,8,23,9,101,10,118],
[2,-1,10,117,11,116,14,113,15,114,16,115],
[10,-1,6,34,7,5137,8,23,9,101,10,118,11,119],
[10,-1,6,34,7,5137,8,23,9,101,10,118,12,119],
[10,-1,6,34,7,5137,8,23,9,101,10,118],
[20,-1,7,5137,8,23,9,75,10,0],
[21,-1,7,5137,8,23,9,0],
[22,-1,7,5137,8,23,9,0,11,109],
[22,-1,7,5137,8,23,9,0,11,106,12,109,13,120,14,109],
[22,-1,7,5137,8,23,9,0,11,106],
[6,-1,9,87,10,0],
[5,-1,9,112,10,121],
[5,-1,9,123,10,122],
[10,-1,6,34,7,5137,8,23,9,125,10,124],
[10,-1,6,34,7,5137,8,23,9,125,10,124,11,126],
[10,-1,6,34,7,5137,8,23,9,125,10,124,11,128,12,126,13,127,14,126],
[10,-1,6,34,7,5137,8,23,9,125,10,124,11,128],
[11,-1,7,5137,8,23,9,125,10,124],
[11,-1,7,5137,8,23,9,101,10,129],
[10,-1,6,34,7,5137,8,23,9,101,10,129],
[23,-1,7,5137,8,23,9,0,12,106],
[5,-1,9,112,10,130],
[5,-1,9,132,10,131],
[7,-1,7,5137,8,23,9,0,10,137,11,136,14,133,15,134,16,135],
[11,-1,7,5137,8,23,9,125,10,138],
[2,-1,10,137,11,136,14,133,15,134,16,135],
[10,-1,6,34,7,5137,8,23,9,125,10,138,11,139],
[10,-1,6,34,7,5137,8,23,9,125,10,138,12,139],
[10,-1,6,34,7,5137,8,23,9,125,10,138],
[20,-1,7,5137,8,23,9,101,10,0],
[6,-1,9,112,10,0],
[5,-1,9,132,10,140],
[5,-1,9,145,10,146,11,144,14,141,15,142,16,143],
[10,-1,6,34,7,5137,8,23,9,148,10,147],
[10,-1,6,34,7,5137,8,23,9,148,10,147,11,149],
[10,-1,6,34,7,5137,8,23,9,148,10,147,11,151,12,149,13,150,14,149],
[10,-1,6,34,7,5137,8,23,9,148,10,147,11,151],
[11,-1,7,5137,8,23,9,148,10,147],
[11,-1,7,5137,8,23,9,125,10,152],
[10,-1,6,34,7,5137,8,23,9,125,10,152],
[5,-1,9,132,10,153],
[24,-1,6,34,7,0,9,155,10,154],
[24,-1,6,34,7,0,9,155,10,154,11,156],
[24,-1,6,34,7,0,9,155,10,154,11,158,12,156,13,157,14,156],
[24,-1,6,34,7,0,9,155,10,154,11,158],
[7,-1,7,5137,8,23,9,0,10,159],
[5,-1,9,155,10,154],
[11,-1,7,5137,8,23,9,148,10,160],
[2,-1,10,159],
[10,-1,6,34,7,5137,8,23,9,148,10,160,11,161],
[10,-1,6,34,7,5137,8,23,9,148,10,160,12,161],
[10,-1,6,34,7,5137,8,23,9,148,10,160],
[20,-1,7,5137,8,23,9,125,10,0],
[6,-1,9,132,10,0],
[5,-1,9,155,10,162],
[5,-1,9,106,10,159],
[24,-1,6,34,7,0,9,155,10,162,11,163],
[24,-1,6,34,7,0,9,155,10,162,12,163],
[24,-1,6,34,7,0,9,155,10,162],
[7,-1,7,5137,8,23,9,0,10,164],
[11,-1,7,5137,8,23,9,148,10,165],
[10,-1,6,34,7,5137,8,23,9,148,10,165],
[5,-1,9,155,10,166],
[24,-1,6,34,7,0,9,155,10,166],
[7,-1,7,5137,8,23,9,0,10,167],
[20,-1,7,5137,8,23,9,148,10,0],
[6,-1,9,155,10,0],
[7,-1,7,5137,8,23,9,0,10,106]`,
});

export function isHostFieldText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  to4: {
    if (at >= end) { marks[1] = at; fired |= 0x02; marks[0] = fired; return true; }
    byte = text.charCodeAt(at);
    if (byte <= 0xff && CLASS_0[byte] !== 0) {
      at = at + 1 | 0;
      run: {
        for (const last = end - 8 | 0; at <= last;) {
          byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break run; at = at + 1 | 0;
        }
        for (;; at = at + 1 | 0) {
          if (at >= end) { marks[1] = at; fired |= 0x02; marks[0] = fired; return true; }
          byte = text.charCodeAt(at);
          if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break;
        }
      }
      if (!(byte === 0x3a)) return false;
      marks[1] = at; fired |= 0x02; at = at + 1 | 0;
      break to4;
    }
    if (!(byte === 0x3a)) return false;
    marks[1] = at; fired |= 0x02; at = at + 1 | 0;
    break to4;
  }
  for (;; at = at + 1 | 0) {
    if (at >= end) { marks[0] = fired; return true; }
    byte = text.charCodeAt(at);
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  return false;
}

export const ipv4Host: Machine = /* @__PURE__ */ machine({
  columns: [46,1,47,0,48,4,49,5,50,6,51,3,53,7,54,2,58,0],
  actionSets: [0],
  phrases: [
    "a digit",
    "\".\"",
    "a digit or \".\"",
    "one of .012345",
    "nothing more",
    "one of 012345",
  ],
  states: `
[0,-1,2,5,4,2,5,3,6,4,7,5],
[1,-1,1,6,2,0],
[2,-1,1,6,2,5],
[2,-1,1,6,2,2,3,5,7,7],
[2,-1,1,6,2,2],
[0,-1,2,11,4,8,5,9,6,10,7,11],
[3,-1,1,6,2,0,3,2],
[1,-1,1,12,2,0],
[2,-1,1,12,2,11],
[2,-1,1,12,2,8,3,11,7,13],
[2,-1,1,12,2,8],
[0,-1,2,17,4,14,5,15,6,16,7,17],
[3,-1,1,12,2,0,3,8],
[1,-1,1,18,2,0],
[2,-1,1,18,2,17],
[2,-1,1,18,2,14,3,17,7,19],
[2,-1,1,18,2,14],
[0,-1,2,23,4,20,5,21,6,22,7,23],
[3,-1,1,18,2,0,3,14],
[4,0],
[0,0,2,23],
[0,0,2,20,3,23,7,24],
[0,0,2,20],
[5,0,3,20]`,
});

export function isIpv4HostText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  to6: {
    to2: {
      to5: {
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (byte === 0x31) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (byte - 0x30 >>> 0 <= 9) {
            at = at + 1 | 0;
            break to5;
          }
          if (!(byte === 0x2e)) return false;
          at = at + 1 | 0;
          break to6;
        }
        if (byte === 0x32) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (byte === 0x35) {
            at = at + 1 | 0;
            if (at >= end) return false;
            byte = text.charCodeAt(at);
            if (byte - 0x30 >>> 0 <= 5) {
              at = at + 1 | 0;
              break to2;
            }
            if (!(byte === 0x2e)) return false;
            at = at + 1 | 0;
            break to6;
          }
          if (byte - 0x30 >>> 0 <= 4) {
            at = at + 1 | 0;
            break to5;
          }
          if (byte - 0x36 >>> 0 <= 3) {
            at = at + 1 | 0;
            break to2;
          }
          if (!(byte === 0x2e)) return false;
          at = at + 1 | 0;
          break to6;
        }
        if (byte - 0x33 >>> 0 <= 6) {
          at = at + 1 | 0;
          break to5;
        }
        if (!(byte === 0x30)) return false;
        at = at + 1 | 0;
        break to2;
      }
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (byte - 0x30 >>> 0 <= 9) {
        at = at + 1 | 0;
        break to2;
      }
      if (!(byte === 0x2e)) return false;
      at = at + 1 | 0;
      break to6;
    }
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (!(byte === 0x2e)) return false;
    at = at + 1 | 0;
    break to6;
  }
  to12: {
    to8: {
      to11: {
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (byte === 0x31) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (byte - 0x30 >>> 0 <= 9) {
            at = at + 1 | 0;
            break to11;
          }
          if (!(byte === 0x2e)) return false;
          at = at + 1 | 0;
          break to12;
        }
        if (byte === 0x32) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (byte === 0x35) {
            at = at + 1 | 0;
            if (at >= end) return false;
            byte = text.charCodeAt(at);
            if (byte - 0x30 >>> 0 <= 5) {
              at = at + 1 | 0;
              break to8;
            }
            if (!(byte === 0x2e)) return false;
            at = at + 1 | 0;
            break to12;
          }
          if (byte - 0x30 >>> 0 <= 4) {
            at = at + 1 | 0;
            break to11;
          }
          if (byte - 0x36 >>> 0 <= 3) {
            at = at + 1 | 0;
            break to8;
          }
          if (!(byte === 0x2e)) return false;
          at = at + 1 | 0;
          break to12;
        }
        if (byte - 0x33 >>> 0 <= 6) {
          at = at + 1 | 0;
          break to11;
        }
        if (!(byte === 0x30)) return false;
        at = at + 1 | 0;
        break to8;
      }
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (byte - 0x30 >>> 0 <= 9) {
        at = at + 1 | 0;
        break to8;
      }
      if (!(byte === 0x2e)) return false;
      at = at + 1 | 0;
      break to12;
    }
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (!(byte === 0x2e)) return false;
    at = at + 1 | 0;
    break to12;
  }
  to18: {
    to14: {
      to17: {
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (byte === 0x31) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (byte - 0x30 >>> 0 <= 9) {
            at = at + 1 | 0;
            break to17;
          }
          if (!(byte === 0x2e)) return false;
          at = at + 1 | 0;
          break to18;
        }
        if (byte === 0x32) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (byte === 0x35) {
            at = at + 1 | 0;
            if (at >= end) return false;
            byte = text.charCodeAt(at);
            if (byte - 0x30 >>> 0 <= 5) {
              at = at + 1 | 0;
              break to14;
            }
            if (!(byte === 0x2e)) return false;
            at = at + 1 | 0;
            break to18;
          }
          if (byte - 0x30 >>> 0 <= 4) {
            at = at + 1 | 0;
            break to17;
          }
          if (byte - 0x36 >>> 0 <= 3) {
            at = at + 1 | 0;
            break to14;
          }
          if (!(byte === 0x2e)) return false;
          at = at + 1 | 0;
          break to18;
        }
        if (byte - 0x33 >>> 0 <= 6) {
          at = at + 1 | 0;
          break to17;
        }
        if (!(byte === 0x30)) return false;
        at = at + 1 | 0;
        break to14;
      }
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (byte - 0x30 >>> 0 <= 9) {
        at = at + 1 | 0;
        break to14;
      }
      if (!(byte === 0x2e)) return false;
      at = at + 1 | 0;
      break to18;
    }
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (!(byte === 0x2e)) return false;
    at = at + 1 | 0;
    break to18;
  }
  to23: {
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (byte === 0x30) {
      at = at + 1 | 0;
      if (at < end) return false;
      { marks[0] = fired; return true; }
    }
    if (byte === 0x31) {
      at = at + 1 | 0;
      if (at >= end) { marks[0] = fired; return true; }
      byte = text.charCodeAt(at);
      if (!(byte - 0x30 >>> 0 <= 9)) return false;
      at = at + 1 | 0;
      break to23;
    }
    if (byte === 0x32) {
      at = at + 1 | 0;
      if (at >= end) { marks[0] = fired; return true; }
      byte = text.charCodeAt(at);
      if (byte === 0x35) {
        at = at + 1 | 0;
        if (at >= end) { marks[0] = fired; return true; }
        byte = text.charCodeAt(at);
        if (!(byte - 0x30 >>> 0 <= 5)) return false;
        at = at + 1 | 0;
        if (at < end) return false;
        { marks[0] = fired; return true; }
      }
      if (byte - 0x30 >>> 0 <= 4) {
        at = at + 1 | 0;
        break to23;
      }
      if (!(byte - 0x36 >>> 0 <= 3)) return false;
      at = at + 1 | 0;
      if (at < end) return false;
      { marks[0] = fired; return true; }
    }
    if (!(byte - 0x33 >>> 0 <= 6)) return false;
    at = at + 1 | 0;
    break to23;
  }
  if (at >= end) { marks[0] = fired; return true; }
  byte = text.charCodeAt(at);
  if (!(byte - 0x30 >>> 0 <= 9)) return false;
  at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const LINK_FRAGMENT_PATTERN: RegExp = /[#][!$&-;=?-Z_a-z~]*(?:[%][0-9A-Fa-f][0-9A-Fa-f][!$&-;=?-Z_a-z~]*)*/y;

export const LINK_ORIGIN_PATTERN: RegExp = /http(?:[:][\/][\/][!$&-.0-9;=A-Z_a-z~]*|s[:][\/][\/][!$&-.0-9;=A-Z_a-z~]*)/y;

export const LINK_PATH_PATTERN: RegExp = /(?:[\/][!$&-;=@-Z_a-z~]*(?:[%][0-9A-Fa-f][0-9A-Fa-f][!$&-;=@-Z_a-z~]*)*|)/y;

export const LINK_PORT_PATTERN: RegExp = /[:][0-9]*/y;

export const LINK_QUERY_PATTERN: RegExp = /[?][!$&-;=?-Z_a-z~]*(?:[%][0-9A-Fa-f][0-9A-Fa-f][!$&-;=?-Z_a-z~]*)*/y;

export const NAME_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x39, 0x3b, 0x3b, 0x3d, 0x3d, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const PAIR_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x27, 0x2a, 0x2c, 0x3a, 0x3f, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const PATH_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const percentEscape: Machine = /* @__PURE__ */ machine({
  columns: [37,1,38,0,48,2,58,0,65,2,71,0,97,2,103,0],
  actionSets: [0],
  phrases: [
    "\"%\"",
    "a hex digit",
    "nothing more",
  ],
  states: `
[0,-1,1,2,2,0],
[1,-1,2,3],
[1,-1,2,4],
[2,0]`,
});

export const PERCENT_ESCAPE_LENGTHS: Int32Array = /* @__PURE__ */ spread(new Int32Array(256), [37,8,38,0]);

export function isPercentEscape(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x25)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(CLASS_1[byte] !== 0)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(CLASS_1[byte] !== 0)) return false;
  at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export function isPercentEscapeText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x25)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte <= 0xff && CLASS_1[byte] !== 0)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte <= 0xff && CLASS_1[byte] !== 0)) return false;
  at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const QUERY_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x3b, 0x3d, 0x3d, 0x3f, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const requestTarget: Machine = /* @__PURE__ */ machine({
  columns: [33,5,34,0,36,5,37,17,38,5,42,6,43,7,44,5,45,8,46,15,47,12,48,23,49,24,50,25,51,21,53,22,54,20,58,18,59,5,60,0,61,5,62,0,63,13,64,4,65,19,71,9,86,10,87,9,91,3,92,1,93,16,94,2,95,11,96,2,97,19,103,9,118,10,119,9,123,2,126,11,127,0,128,14],
  actionSets: [0,8192,2048,16384,16,64,18432,16400,4,128,1026,258,3074,512,8,1024,3072,2,32],
  phrases: [
    "a letter, \"*\" or \"/\"",
    "nothing more",
    "a letter, a digit or one of !$%&'()*+,-./:;=?@_~",
    "a letter, a digit, \"+\", \"-\", \".\" or \":\"",
    "a hex digit",
    "a letter, a digit or one of !$%&'()*+,-./:;=?@[_~",
    "a letter, a digit or one of !$%&'()*+,-./:;=?[_~",
    "a hex digit, \":\", \"V\" or \"v\"",
    "a letter, a digit or one of !$%&'()*+,-.:;=@_~",
    "a letter, a digit or one of !$%&'()*+,-./:;=?_~",
    "a digit, \"/\" or \"?\"",
    "a hex digit or \":\"",
    "\":\"",
    "a hex digit or \"]\"",
    "a hex digit or \".\"",
    "\"2\"",
    "a hex digit, \".\", \":\" or \"]\"",
    "a hex digit, \":\" or \"]\"",
    "\"/\", \":\" or \"?\"",
    "a letter, a digit or one of !$&'()*+,-.:;=_~",
    "\"5\"",
    "a digit",
    "a letter, a digit or one of !$&'()*+,-.:;=]_~",
    "a letter, a digit or one of %-._~",
    "\".\"",
    "a digit or \".\"",
    "a letter, a digit or one of %-.]_~",
    "one of .012345",
    "\":\" or \"]\"",
    "\"]\"",
    "a digit or \"]\"",
    "one of 012345]",
    "a hex digit, \".\" or \":\"",
  ],
  states: `
[0,-1,6,1026,7,0,9,4,11,0,12,3,13,0,19,4,20,0],
[1,0],
[2,0,2,3075,4,3,13,2054,14,4099,15,3,16,3075,17,5,18,3],
[3,-1,7,4,11,0,15,4,16,0,18,5127,19,4],
[4,16384,2,3075,13,6150,14,7171,15,3075,17,3077,18,3075,19,8],
[2,0,1,3078,4,6,14,4102,15,6,16,3078,17,9,18,6],
[2,0,2,3075,4,3,12,10,13,2054,14,4099,15,3,16,3075,17,8197,18,3],
[4,16384,2,3075,13,6150,14,7171,15,3075,17,3077,18,3075,19,3],
[4,16384,1,3078,14,7174,15,3078,17,3081,18,3078,19,11],
[2,0,2,3075,4,3,12,9228,13,2054,14,4099,15,3,16,3075,17,8197,18,3],
[4,16384,1,3078,14,7174,15,3078,17,3081,18,3078,19,6],
[5,1026,3,14353,4,13328,5,13,12,10243,13,12294,14,4109,15,13,16,0,17,8206,18,11279,19,13],
[2,1026,4,13328,5,13,12,10243,13,12294,14,4109,15,13,16,0,17,8206,18,11279,19,13],
[4,-1,19,18],
[2,1024,4,13328,5,19,12,15363,13,16390,14,4115,15,19,16,0,17,8212,18,19,20,15],
[6,1026,3,14353,4,0,5,21,12,10243,13,12294,14,4117,15,21,16,0,17,8214,18,17431,19,21],
[7,-1,10,26,11,0,18,25,19,24],
[4,-1,19,13],
[8,-1,4,13328,5,19,12,0,14,4115,15,19,16,0,17,8212,18,19],
[4,-1,19,27],
[9,1026,5,21,12,10243,13,12294,14,4117,15,21,16,0,17,8214,18,17431,19,21],
[4,-1,19,28],
[10,1024,12,15363,13,16390,14,0,20,23],
[11,-1,18,30,19,29],
[12,-1,18,31,19,0],
[4,-1,19,32],
[4,-1,19,19],
[4,-1,19,21],
[11,-1,18,30,19,33],
[11,-1,18,35,19,34],
[13,-1,16,42,17,18468,18,0,19,41,20,40,23,37,24,38,25,39],
[14,-1,15,43,16,0,19,32],
[11,-1,18,30,19,44],
[11,-1,18,46,19,45],
[13,-1,16,42,17,18468,18,0,19,51,20,50,23,47,24,48,25,49],
[15,-1,25,52],
[16,-1,15,53,16,42,17,18468,18,55,19,54],
[16,-1,15,53,16,42,17,18468,18,55,19,54,20,56],
[16,-1,15,53,16,42,17,18468,18,55,19,54,20,58,21,56,22,57,23,56],
[16,-1,15,53,16,42,17,18468,18,55,19,54,20,58],
[17,-1,16,42,17,18468,18,55,19,54],
[18,1026,12,10243,13,12294,14,0,18,17431,19,0],
[19,-1,5,59,12,0,15,59,16,0,18,59],
[12,-1,18,30,19,0],
[11,-1,18,46,19,60],
[11,-1,18,62,19,61],
[16,-1,15,53,16,42,17,18468,18,64,19,63],
[16,-1,15,53,16,42,17,18468,18,64,19,63,20,65],
[16,-1,15,53,16,42,17,18468,18,64,19,63,20,67,21,65,22,66,23,65],
[16,-1,15,53,16,42,17,18468,18,64,19,63,20,67],
[17,-1,16,42,17,18468,18,64,19,63],
[20,-1,22,68,23,0],
[21,-1,20,72,23,69,24,70,25,71],
[17,-1,16,42,17,18468,18,55,19,73],
[4,-1,19,51,20,50,23,47,24,48,25,49],
[16,-1,15,53,16,42,17,18468,18,55,19,73,20,74],
[16,-1,15,53,16,42,17,18468,18,55,19,73,21,74],
[16,-1,15,53,16,42,17,18468,18,55,19,73],
[22,-1,5,59,12,0,15,59,16,42,17,0,18,59],
[11,-1,18,46,19,75],
[11,-1,18,77,19,76],
[13,-1,16,42,17,18468,18,0,19,82,20,81,23,78,24,79,25,80],
[17,-1,16,42,17,18468,18,64,19,83],
[4,-1,19,82,20,81,23,78,24,79,25,80],
[16,-1,15,53,16,42,17,18468,18,64,19,83,20,84],
[16,-1,15,53,16,42,17,18468,18,64,19,83,21,84],
[16,-1,15,53,16,42,17,18468,18,64,19,83],
[23,-1,8,86,12,0,15,86,16,0,17,85,18,0,19,86],
[24,-1,15,87,16,0],
[25,-1,15,87,16,0,20,72],
[25,-1,15,87,16,0,20,69,21,72,22,88,23,72],
[25,-1,15,87,16,0,20,69],
[17,-1,16,42,17,18468,18,55,19,89],
[16,-1,15,53,16,42,17,18468,18,55,19,89],
[12,-1,18,46,19,0],
[11,-1,18,77,19,90],
[11,-1,18,92,19,91],
[16,-1,15,53,16,42,17,18468,18,94,19,93],
[16,-1,15,53,16,42,17,18468,18,94,19,93,20,95],
[16,-1,15,53,16,42,17,18468,18,94,19,93,20,97,21,95,22,96,23,95],
[16,-1,15,53,16,42,17,18468,18,94,19,93,20,97],
[17,-1,16,42,17,18468,18,94,19,93],
[17,-1,16,42,17,18468,18,64,19,98],
[16,-1,15,53,16,42,17,18468,18,64,19,98],
[4,-1,19,99],
[26,-1,8,86,12,0,15,86,16,42,17,85,18,0,19,86],
[21,-1,20,103,23,100,24,101,25,102],
[27,-1,15,87,16,0,21,69],
[28,-1,16,42,17,18468,18,55,19,0],
[11,-1,18,77,19,104],
[11,-1,18,106,19,105],
[13,-1,16,42,17,18468,18,0,19,111,20,110,23,107,24,108,25,109],
[17,-1,16,42,17,18468,18,94,19,112],
[4,-1,19,111,20,110,23,107,24,108,25,109],
[16,-1,15,53,16,42,17,18468,18,94,19,112,20,113],
[16,-1,15,53,16,42,17,18468,18,94,19,112,21,113],
[16,-1,15,53,16,42,17,18468,18,94,19,112],
[28,-1,16,42,17,18468,18,64,19,0],
[4,-1,19,86],
[24,-1,15,114,16,0],
[25,-1,15,114,16,0,20,103],
[25,-1,15,114,16,0,20,100,21,103,22,115,23,103],
[25,-1,15,114,16,0,20,100],
[12,-1,18,77,19,0],
[11,-1,18,106,19,116],
[11,-1,18,118,19,117],
[16,-1,15,53,16,42,17,18468,18,120,19,119],
[16,-1,15,53,16,42,17,18468,18,120,19,119,20,121],
[16,-1,15,53,16,42,17,18468,18,120,19,119,20,123,21,121,22,122,23,121],
[16,-1,15,53,16,42,17,18468,18,120,19,119,20,123],
[17,-1,16,42,17,18468,18,120,19,119],
[17,-1,16,42,17,18468,18,94,19,124],
[16,-1,15,53,16,42,17,18468,18,94,19,124],
[21,-1,20,128,23,125,24,126,25,127],
[27,-1,15,114,16,0,21,100],
[11,-1,18,106,19,129],
[11,-1,18,131,19,130],
[13,-1,16,42,17,18468,18,0,19,136,20,135,23,132,24,133,25,134],
[17,-1,16,42,17,18468,18,120,19,137],
[4,-1,19,136,20,135,23,132,24,133,25,134],
[16,-1,15,53,16,42,17,18468,18,120,19,137,20,138],
[16,-1,15,53,16,42,17,18468,18,120,19,137,21,138],
[16,-1,15,53,16,42,17,18468,18,120,19,137],
[28,-1,16,42,17,18468,18,94,19,0],
[29,-1,16,42,17,18468,18,0],
[30,-1,16,42,17,18468,18,0,20,128],
[30,-1,16,42,17,18468,18,0,20,125,21,128,22,139,23,128],
[30,-1,16,42,17,18468,18,0,20,125],
[12,-1,18,106,19,0],
[11,-1,18,131,19,140],
[11,-1,18,142,19,141],
[16,-1,15,53,16,42,17,18468,18,144,19,143],
[16,-1,15,53,16,42,17,18468,18,144,19,143,20,145],
[16,-1,15,53,16,42,17,18468,18,144,19,143,20,147,21,145,22,146,23,145],
[16,-1,15,53,16,42,17,18468,18,144,19,143,20,147],
[17,-1,16,42,17,18468,18,144,19,143],
[17,-1,16,42,17,18468,18,120,19,148],
[16,-1,15,53,16,42,17,18468,18,120,19,148],
[31,-1,16,42,17,18468,18,0,21,125],
[11,-1,18,131,19,149],
[11,-1,18,151,19,150],
[13,-1,16,42,17,18468,18,0,19,156,20,155,23,152,24,153,25,154],
[17,-1,16,42,17,18468,18,144,19,157],
[4,-1,19,156,20,155,23,152,24,153,25,154],
[16,-1,15,53,16,42,17,18468,18,144,19,157,20,158],
[16,-1,15,53,16,42,17,18468,18,144,19,157,21,158],
[16,-1,15,53,16,42,17,18468,18,144,19,157],
[28,-1,16,42,17,18468,18,120,19,0],
[12,-1,18,131,19,0],
[11,-1,18,151,19,159],
[11,-1,18,164,19,165,20,163,23,160,24,161,25,162],
[16,-1,15,53,16,42,17,18468,18,167,19,166],
[16,-1,15,53,16,42,17,18468,18,167,19,166,20,168],
[16,-1,15,53,16,42,17,18468,18,167,19,166,20,170,21,168,22,169,23,168],
[16,-1,15,53,16,42,17,18468,18,167,19,166,20,170],
[17,-1,16,42,17,18468,18,167,19,166],
[17,-1,16,42,17,18468,18,144,19,171],
[16,-1,15,53,16,42,17,18468,18,144,19,171],
[11,-1,18,151,19,172],
[32,-1,15,53,16,0,18,174,19,173],
[32,-1,15,53,16,0,18,174,19,173,20,175],
[32,-1,15,53,16,0,18,174,19,173,20,177,21,175,22,176,23,175],
[32,-1,15,53,16,0,18,174,19,173,20,177],
[13,-1,16,42,17,18468,18,0,19,178],
[11,-1,18,174,19,173],
[17,-1,16,42,17,18468,18,167,19,179],
[4,-1,19,178],
[16,-1,15,53,16,42,17,18468,18,167,19,179,20,180],
[16,-1,15,53,16,42,17,18468,18,167,19,179,21,180],
[16,-1,15,53,16,42,17,18468,18,167,19,179],
[28,-1,16,42,17,18468,18,144,19,0],
[12,-1,18,151,19,0],
[11,-1,18,174,19,181],
[11,-1,18,125,19,178],
[32,-1,15,53,16,0,18,174,19,181,20,182],
[32,-1,15,53,16,0,18,174,19,181,21,182],
[32,-1,15,53,16,0,18,174,19,181],
[13,-1,16,42,17,18468,18,0,19,183],
[17,-1,16,42,17,18468,18,167,19,184],
[16,-1,15,53,16,42,17,18468,18,167,19,184],
[11,-1,18,174,19,185],
[32,-1,15,53,16,0,18,174,19,185],
[13,-1,16,42,17,18468,18,0,19,186],
[28,-1,16,42,17,18468,18,167,19,0],
[12,-1,18,174,19,0],
[13,-1,16,42,17,18468,18,0,19,125]`,
});

export function isRequestTarget(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  const class_3 = CLASS_3;
  const class_4 = CLASS_4;
  const class_5 = CLASS_5;
  const class_0 = CLASS_0;
  const class_6 = CLASS_6;
  const class_2 = CLASS_2;
  const class_7 = CLASS_7;
  const class_1 = CLASS_1;
  const class_8 = CLASS_8;
  to6: {
    to3: {
      if (at >= end) return false;
      byte = bytes[at];
      if (class_3[byte] !== 0) {
        at = at + 1 | 0;
        run: {
          for (const last = end - 8 | 0; at <= last;) {
            byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
          }
          for (;; at = at + 1 | 0) {
            if (at >= end) return false;
            byte = bytes[at];
            if (!(class_4[byte] !== 0)) break;
          }
        }
        if (!(byte === 0x3a)) return false;
        marks[6] = at; fired |= 0x40; at = at + 1 | 0;
        if (at >= end) { marks[0] = fired; return true; }
        byte = bytes[at];
        if (byte === 0x2f) {
          at = at + 1 | 0;
          if (at >= end) { marks[0] = fired; return true; }
          byte = bytes[at];
          if (class_5[byte] !== 0) {
            at = at + 1 | 0;
            break to3;
          }
          if (byte === 0x2f) {
            marks[7] = at; fired |= 0x80; at = at + 1 | 0;
            to16: {
              to15: {
                if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                byte = bytes[at];
                if (class_0[byte] !== 0) {
                  at = at + 1 | 0;
                  run: {
                    for (const last = end - 8 | 0; at <= last;) {
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    }
                    for (;; at = at + 1 | 0) {
                      if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                      byte = bytes[at];
                      if (!(class_0[byte] !== 0)) break;
                    }
                  }
                  if (byte === 0x2f) {
                    marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                    break to3;
                  }
                  if (byte === 0x3a) {
                    marks[1] = at; marks[8] = at; fired |= 0x102; at = at + 1 | 0;
                    break to15;
                  }
                  if (byte === 0x3f) {
                    marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                    break to6;
                  }
                  if (!(byte === 0x40)) return false;
                  marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                  break to16;
                }
                if (byte === 0x2f) {
                  marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x3a) {
                  marks[1] = at; marks[8] = at; fired |= 0x102; at = at + 1 | 0;
                  break to15;
                }
                if (byte === 0x3f) {
                  marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                  break to6;
                }
                if (!(byte === 0x40)) return false;
                marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                break to16;
              }
              for (;; at = at + 1 | 0) {
                if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
                byte = bytes[at];
                if (!(byte - 0x30 >>> 0 <= 9)) break;
              }
              if (class_6[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) return false;
                    byte = bytes[at];
                    if (!(class_2[byte] !== 0)) break;
                  }
                }
                if (!(byte === 0x40)) return false;
                marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                break to16;
              }
              if (byte === 0x2f) {
                marks[10] = at; fired |= 0x400; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x3f) {
                marks[10] = at; marks[11] = at; fired |= 0xc00; at = at + 1 | 0;
                break to6;
              }
              if (!(byte === 0x40)) return false;
              marks[9] = at; fired |= 0x200; at = at + 1 | 0;
              break to16;
            }
            to23: {
              if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
              byte = bytes[at];
              if (class_0[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                    byte = bytes[at];
                    if (!(class_0[byte] !== 0)) break;
                  }
                }
                if (byte === 0x2f) {
                  marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x3a) {
                  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                  break to23;
                }
                if (!(byte === 0x3f)) return false;
                marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                break to6;
              }
              if (byte === 0x2f) {
                marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x3a) {
                marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                break to23;
              }
              if (!(byte === 0x3f)) return false;
              marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
              break to6;
            }
            for (;; at = at + 1 | 0) {
              if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
              byte = bytes[at];
              if (!(byte - 0x30 >>> 0 <= 9)) break;
            }
            if (byte === 0x2f) {
              marks[10] = at; fired |= 0x400; at = at + 1 | 0;
              break to3;
            }
            if (!(byte === 0x3f)) return false;
            marks[10] = at; marks[11] = at; fired |= 0xc00; at = at + 1 | 0;
            break to6;
          }
          if (!(byte === 0x3f)) return false;
          marks[11] = at; fired |= 0x800; at = at + 1 | 0;
          break to6;
        }
        if (class_5[byte] !== 0) {
          at = at + 1 | 0;
          break to3;
        }
        if (!(byte === 0x3f)) return false;
        marks[11] = at; fired |= 0x800; at = at + 1 | 0;
        break to6;
      }
      if (!(byte === 0x2f)) return false;
      at = at + 1 | 0;
      break to3;
    }
    in3: for (;;) {
      run: {
        for (const last = end - 8 | 0; at <= last;) {
          byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
        }
        for (;; at = at + 1 | 0) {
          if (at >= end) { marks[0] = fired; return true; }
          byte = bytes[at];
          if (!(class_7[byte] !== 0)) break;
        }
      }
      if (byte === 0x25) {
        at = at + 1 | 0;
        if (at >= end) return false;
        byte = bytes[at];
        if (!(class_1[byte] !== 0)) return false;
        at = at + 1 | 0;
        if (at >= end) return false;
        byte = bytes[at];
        if (!(class_1[byte] !== 0)) return false;
        at = at + 1 | 0;
        continue in3;
      }
      if (!(byte === 0x3f)) return false;
      marks[11] = at; fired |= 0x800; at = at + 1 | 0;
      break to6;
    }
  }
  in6: for (;;) {
    run: {
      for (const last = end - 8 | 0; at <= last;) {
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
      }
      for (;; at = at + 1 | 0) {
        if (at >= end) { marks[0] = fired; return true; }
        byte = bytes[at];
        if (!(class_8[byte] !== 0)) break;
      }
    }
    if (!(byte === 0x25)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(class_1[byte] !== 0)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(class_1[byte] !== 0)) return false;
    at = at + 1 | 0;
    continue in6;
  }
}

export function isRequestTargetText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  const class_3 = CLASS_3;
  const class_4 = CLASS_4;
  const class_5 = CLASS_5;
  const class_0 = CLASS_0;
  const class_6 = CLASS_6;
  const class_2 = CLASS_2;
  const class_7 = CLASS_7;
  const class_1 = CLASS_1;
  const class_8 = CLASS_8;
  to6: {
    to3: {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (byte <= 0xff && class_3[byte] !== 0) {
        at = at + 1 | 0;
        run: {
          for (const last = end - 8 | 0; at <= last;) {
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
          }
          for (;; at = at + 1 | 0) {
            if (at >= end) return false;
            byte = text.charCodeAt(at);
            if (!(byte <= 0xff && class_4[byte] !== 0)) break;
          }
        }
        if (!(byte === 0x3a)) return false;
        marks[6] = at; fired |= 0x40; at = at + 1 | 0;
        if (at >= end) { marks[0] = fired; return true; }
        byte = text.charCodeAt(at);
        if (byte === 0x2f) {
          at = at + 1 | 0;
          if (at >= end) { marks[0] = fired; return true; }
          byte = text.charCodeAt(at);
          if (byte <= 0xff && class_5[byte] !== 0) {
            at = at + 1 | 0;
            break to3;
          }
          if (byte === 0x2f) {
            marks[7] = at; fired |= 0x80; at = at + 1 | 0;
            to16: {
              to15: {
                if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                byte = text.charCodeAt(at);
                if (byte <= 0xff && class_0[byte] !== 0) {
                  at = at + 1 | 0;
                  run: {
                    for (const last = end - 8 | 0; at <= last;) {
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    }
                    for (;; at = at + 1 | 0) {
                      if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                      byte = text.charCodeAt(at);
                      if (!(byte <= 0xff && class_0[byte] !== 0)) break;
                    }
                  }
                  if (byte === 0x2f) {
                    marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                    break to3;
                  }
                  if (byte === 0x3a) {
                    marks[1] = at; marks[8] = at; fired |= 0x102; at = at + 1 | 0;
                    break to15;
                  }
                  if (byte === 0x3f) {
                    marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                    break to6;
                  }
                  if (!(byte === 0x40)) return false;
                  marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                  break to16;
                }
                if (byte === 0x2f) {
                  marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x3a) {
                  marks[1] = at; marks[8] = at; fired |= 0x102; at = at + 1 | 0;
                  break to15;
                }
                if (byte === 0x3f) {
                  marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                  break to6;
                }
                if (!(byte === 0x40)) return false;
                marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                break to16;
              }
              for (;; at = at + 1 | 0) {
                if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
                byte = text.charCodeAt(at);
                if (!(byte - 0x30 >>> 0 <= 9)) break;
              }
              if (byte <= 0xff && class_6[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) return false;
                    byte = text.charCodeAt(at);
                    if (!(byte <= 0xff && class_2[byte] !== 0)) break;
                  }
                }
                if (!(byte === 0x40)) return false;
                marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                break to16;
              }
              if (byte === 0x2f) {
                marks[10] = at; fired |= 0x400; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x3f) {
                marks[10] = at; marks[11] = at; fired |= 0xc00; at = at + 1 | 0;
                break to6;
              }
              if (!(byte === 0x40)) return false;
              marks[9] = at; fired |= 0x200; at = at + 1 | 0;
              break to16;
            }
            to23: {
              if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
              byte = text.charCodeAt(at);
              if (byte <= 0xff && class_0[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                    byte = text.charCodeAt(at);
                    if (!(byte <= 0xff && class_0[byte] !== 0)) break;
                  }
                }
                if (byte === 0x2f) {
                  marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x3a) {
                  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                  break to23;
                }
                if (!(byte === 0x3f)) return false;
                marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                break to6;
              }
              if (byte === 0x2f) {
                marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x3a) {
                marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                break to23;
              }
              if (!(byte === 0x3f)) return false;
              marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
              break to6;
            }
            for (;; at = at + 1 | 0) {
              if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
              byte = text.charCodeAt(at);
              if (!(byte - 0x30 >>> 0 <= 9)) break;
            }
            if (byte === 0x2f) {
              marks[10] = at; fired |= 0x400; at = at + 1 | 0;
              break to3;
            }
            if (!(byte === 0x3f)) return false;
            marks[10] = at; marks[11] = at; fired |= 0xc00; at = at + 1 | 0;
            break to6;
          }
          if (!(byte === 0x3f)) return false;
          marks[11] = at; fired |= 0x800; at = at + 1 | 0;
          break to6;
        }
        if (byte <= 0xff && class_5[byte] !== 0) {
          at = at + 1 | 0;
          break to3;
        }
        if (!(byte === 0x3f)) return false;
        marks[11] = at; fired |= 0x800; at = at + 1 | 0;
        break to6;
      }
      if (!(byte === 0x2f)) return false;
      at = at + 1 | 0;
      break to3;
    }
    in3: for (;;) {
      run: {
        for (const last = end - 8 | 0; at <= last;) {
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
        }
        for (;; at = at + 1 | 0) {
          if (at >= end) { marks[0] = fired; return true; }
          byte = text.charCodeAt(at);
          if (!(byte <= 0xff && class_7[byte] !== 0)) break;
        }
      }
      if (byte === 0x25) {
        at = at + 1 | 0;
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
        at = at + 1 | 0;
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
        at = at + 1 | 0;
        continue in3;
      }
      if (!(byte === 0x3f)) return false;
      marks[11] = at; fired |= 0x800; at = at + 1 | 0;
      break to6;
    }
  }
  in6: for (;;) {
    run: {
      for (const last = end - 8 | 0; at <= last;) {
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
      }
      for (;; at = at + 1 | 0) {
        if (at >= end) { marks[0] = fired; return true; }
        byte = text.charCodeAt(at);
        if (!(byte <= 0xff && class_8[byte] !== 0)) break;
      }
    }
    if (!(byte === 0x25)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
    at = at + 1 | 0;
    continue in6;
  }
}

export const schemePrefix: Machine = /* @__PURE__ */ machine({
  columns: [43,1,44,0,45,1,47,0,48,1,58,2,59,0,65,3,91,0,97,3,123,0],
  actionSets: [0,64],
  phrases: [
    "a letter",
    "a letter, a digit, \"+\", \"-\", \".\" or \":\"",
    "nothing more",
  ],
  states: `
[0,-1,3,2],
[1,-1,1,2,2,1027,3,2],
[2,0]`,
});

export function isSchemePrefixText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte <= 0xff && CLASS_3[byte] !== 0)) return false;
  at = at + 1 | 0;
  run: {
    for (const last = end - 8 | 0; at <= last;) {
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_4[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_4[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_4[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_4[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_4[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_4[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_4[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_4[byte] !== 0)) break run; at = at + 1 | 0;
    }
    for (;; at = at + 1 | 0) {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_4[byte] !== 0)) break;
    }
  }
  if (!(byte === 0x3a)) return false;
  marks[6] = at; fired |= 0x40; at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const SEGMENT_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x39, 0x3b, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const UNRESERVED_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const uriReference: Machine = /* @__PURE__ */ machine({
  columns: [33,5,34,0,35,13,36,5,37,17,38,5,43,6,44,5,45,7,46,15,47,11,48,23,49,24,50,25,51,21,53,22,54,20,58,18,59,5,60,0,61,5,62,0,63,12,64,4,65,19,71,8,86,9,87,8,91,3,92,1,93,16,94,2,95,10,96,2,97,19,103,8,118,9,119,8,123,2,126,10,127,0,128,14],
  actionSets: [0,4096,4,2048,16384,16,20480,16388,18432,16400,128,64,5122,1026,258,3074,512,8,5120,1024,3072,2,32],
  phrases: [
    "a letter, a digit or one of !#$%&'()*+,-./;=?@_~",
    "a letter, a digit or one of !$%&'()*+,-./:;=?@_~",
    "a hex digit",
    "a letter, a digit or one of !#$%&'()*+,-./:;=?@_~",
    "a letter, a digit or one of !#$%&'()*+,-./:;=?@[_~",
    "a letter, a digit or one of !#$%&'()*+,-./:;=?[_~",
    "a hex digit, \":\", \"V\" or \"v\"",
    "a letter, a digit or one of !$%&'()*+,-.:;=@_~",
    "a letter, a digit or one of !#$%&'()*+,-./:;=?_~",
    "a digit, \"#\", \"/\" or \"?\"",
    "a hex digit or \":\"",
    "\":\"",
    "a hex digit or \"]\"",
    "a hex digit or \".\"",
    "\"2\"",
    "a hex digit, \".\", \":\" or \"]\"",
    "a hex digit, \":\" or \"]\"",
    "\"#\", \"/\", \":\" or \"?\"",
    "a letter, a digit or one of !$&'()*+,-.:;=_~",
    "\"5\"",
    "a digit",
    "a letter, a digit or one of !$&'()*+,-.:;=]_~",
    "a letter, a digit or one of %-._~",
    "\".\"",
    "a digit or \".\"",
    "a letter, a digit or one of %-.]_~",
    "one of .012345",
    "\":\" or \"]\"",
    "\"]\"",
    "a digit or \"]\"",
    "one of 012345]",
    "a hex digit, \".\" or \":\"",
  ],
  states: `
[0,0,2,4098,4,2,8,7,10,2,11,5,12,3078,13,1027,14,5122,15,2,16,4098,17,2052,18,0,19,7,20,2],
[0,0,2,4098,4,2,11,8,12,3078,13,1027,14,5122,15,2,16,4098,17,2052,18,0,19,2],
[1,0,1,4099,4,3,13,4099,14,5123,15,3,16,4099,17,9,18,3],
[2,16384,2,4098,11,4104,12,8198,13,6147,14,9218,15,4098,17,7172,18,0,19,10],
[3,0,2,4104,4,8,11,10252,12,3078,13,1027,14,5128,15,8,16,4104,17,2059,18,8],
[3,0,1,4102,4,6,13,1027,14,5126,15,6,16,4102,17,13,18,6],
[3,0,2,4098,4,2,6,7,10,2,11,8,12,3078,13,1027,14,5122,15,7,16,4098,17,2052,18,11278,19,7],
[3,0,2,4104,4,8,12,3078,13,1027,14,5128,15,8,16,4104,17,11,18,8],
[2,16384,1,4099,14,9219,15,4099,17,4105,18,4099,19,15],
[2,16384,2,4098,11,4104,12,8198,13,6147,14,9218,15,4098,17,7172,18,0,19,2],
[2,16384,2,4104,12,8198,13,6147,14,9224,15,4104,17,4107,18,4104,19,16],
[4,1026,3,17429,4,16404,5,17,11,13320,12,15366,13,12291,14,5137,15,17,16,0,17,2066,18,14355,19,17],
[2,16384,1,4102,13,6147,14,9222,15,4102,17,4109,18,4102,19,22],
[3,0,2,4104,4,8,11,5,12,3078,13,1027,14,5128,15,8,16,4104,17,2059,18,8],
[2,16384,1,4099,14,9219,15,4099,17,4105,18,4099,19,3],
[2,16384,2,4104,12,8198,13,6147,14,9224,15,4104,17,4107,18,4104,19,8],
[3,1026,4,16404,5,17,11,13320,12,15366,13,12291,14,5137,15,17,16,0,17,2066,18,14355,19,17],
[2,-1,19,23],
[3,1024,4,16404,5,24,11,19464,12,20486,13,18435,14,5144,15,24,16,0,17,2073,18,24,20,19],
[5,1026,3,17429,4,0,5,26,11,13320,12,15366,13,12291,14,5146,15,26,16,0,17,2075,18,21532,19,26],
[6,-1,9,31,10,0,18,30,19,29],
[2,16384,1,4102,13,6147,14,9222,15,4102,17,4109,18,4102,19,6],
[2,-1,19,17],
[7,-1,4,16404,5,24,11,0,14,5144,15,24,16,0,17,2073,18,24],
[2,-1,19,32],
[8,1026,5,26,11,13320,12,15366,13,12291,14,5146,15,26,16,0,17,2075,18,21532,19,26],
[2,-1,19,33],
[9,1024,11,19464,12,20486,13,18435,14,0,20,28],
[10,-1,18,35,19,34],
[11,-1,18,36,19,0],
[2,-1,19,37],
[2,-1,19,24],
[2,-1,19,26],
[10,-1,18,35,19,38],
[10,-1,18,40,19,39],
[12,-1,16,47,17,22569,18,0,19,46,20,45,23,42,24,43,25,44],
[13,-1,15,48,16,0,19,37],
[10,-1,18,35,19,49],
[10,-1,18,51,19,50],
[12,-1,16,47,17,22569,18,0,19,56,20,55,23,52,24,53,25,54],
[14,-1,25,57],
[15,-1,15,58,16,47,17,22569,18,60,19,59],
[15,-1,15,58,16,47,17,22569,18,60,19,59,20,61],
[15,-1,15,58,16,47,17,22569,18,60,19,59,20,63,21,61,22,62,23,61],
[15,-1,15,58,16,47,17,22569,18,60,19,59,20,63],
[16,-1,16,47,17,22569,18,60,19,59],
[17,1026,11,13320,12,15366,13,12291,14,0,18,21532,19,0],
[18,-1,5,64,11,0,15,64,16,0,18,64],
[11,-1,18,35,19,0],
[10,-1,18,51,19,65],
[10,-1,18,67,19,66],
[15,-1,15,58,16,47,17,22569,18,69,19,68],
[15,-1,15,58,16,47,17,22569,18,69,19,68,20,70],
[15,-1,15,58,16,47,17,22569,18,69,19,68,20,72,21,70,22,71,23,70],
[15,-1,15,58,16,47,17,22569,18,69,19,68,20,72],
[16,-1,16,47,17,22569,18,69,19,68],
[19,-1,22,73,23,0],
[20,-1,20,77,23,74,24,75,25,76],
[16,-1,16,47,17,22569,18,60,19,78],
[2,-1,19,56,20,55,23,52,24,53,25,54],
[15,-1,15,58,16,47,17,22569,18,60,19,78,20,79],
[15,-1,15,58,16,47,17,22569,18,60,19,78,21,79],
[15,-1,15,58,16,47,17,22569,18,60,19,78],
[21,-1,5,64,11,0,15,64,16,47,17,0,18,64],
[10,-1,18,51,19,80],
[10,-1,18,82,19,81],
[12,-1,16,47,17,22569,18,0,19,87,20,86,23,83,24,84,25,85],
[16,-1,16,47,17,22569,18,69,19,88],
[2,-1,19,87,20,86,23,83,24,84,25,85],
[15,-1,15,58,16,47,17,22569,18,69,19,88,20,89],
[15,-1,15,58,16,47,17,22569,18,69,19,88,21,89],
[15,-1,15,58,16,47,17,22569,18,69,19,88],
[22,-1,7,91,11,0,15,91,16,0,17,90,18,0,19,91],
[23,-1,15,92,16,0],
[24,-1,15,92,16,0,20,77],
[24,-1,15,92,16,0,20,74,21,77,22,93,23,77],
[24,-1,15,92,16,0,20,74],
[16,-1,16,47,17,22569,18,60,19,94],
[15,-1,15,58,16,47,17,22569,18,60,19,94],
[11,-1,18,51,19,0],
[10,-1,18,82,19,95],
[10,-1,18,97,19,96],
[15,-1,15,58,16,47,17,22569,18,99,19,98],
[15,-1,15,58,16,47,17,22569,18,99,19,98,20,100],
[15,-1,15,58,16,47,17,22569,18,99,19,98,20,102,21,100,22,101,23,100],
[15,-1,15,58,16,47,17,22569,18,99,19,98,20,102],
[16,-1,16,47,17,22569,18,99,19,98],
[16,-1,16,47,17,22569,18,69,19,103],
[15,-1,15,58,16,47,17,22569,18,69,19,103],
[2,-1,19,104],
[25,-1,7,91,11,0,15,91,16,47,17,90,18,0,19,91],
[20,-1,20,108,23,105,24,106,25,107],
[26,-1,15,92,16,0,21,74],
[27,-1,16,47,17,22569,18,60,19,0],
[10,-1,18,82,19,109],
[10,-1,18,111,19,110],
[12,-1,16,47,17,22569,18,0,19,116,20,115,23,112,24,113,25,114],
[16,-1,16,47,17,22569,18,99,19,117],
[2,-1,19,116,20,115,23,112,24,113,25,114],
[15,-1,15,58,16,47,17,22569,18,99,19,117,20,118],
[15,-1,15,58,16,47,17,22569,18,99,19,117,21,118],
[15,-1,15,58,16,47,17,22569,18,99,19,117],
[27,-1,16,47,17,22569,18,69,19,0],
[2,-1,19,91],
[23,-1,15,119,16,0],
[24,-1,15,119,16,0,20,108],
[24,-1,15,119,16,0,20,105,21,108,22,120,23,108],
[24,-1,15,119,16,0,20,105],
[11,-1,18,82,19,0],
[10,-1,18,111,19,121],
[10,-1,18,123,19,122],
[15,-1,15,58,16,47,17,22569,18,125,19,124],
[15,-1,15,58,16,47,17,22569,18,125,19,124,20,126],
[15,-1,15,58,16,47,17,22569,18,125,19,124,20,128,21,126,22,127,23,126],
[15,-1,15,58,16,47,17,22569,18,125,19,124,20,128],
[16,-1,16,47,17,22569,18,125,19,124],
[16,-1,16,47,17,22569,18,99,19,129],
[15,-1,15,58,16,47,17,22569,18,99,19,129],
[20,-1,20,133,23,130,24,131,25,132],
[26,-1,15,119,16,0,21,105],
[10,-1,18,111,19,134],
[10,-1,18,136,19,135],
[12,-1,16,47,17,22569,18,0,19,141,20,140,23,137,24,138,25,139],
[16,-1,16,47,17,22569,18,125,19,142],
[2,-1,19,141,20,140,23,137,24,138,25,139],
[15,-1,15,58,16,47,17,22569,18,125,19,142,20,143],
[15,-1,15,58,16,47,17,22569,18,125,19,142,21,143],
[15,-1,15,58,16,47,17,22569,18,125,19,142],
[27,-1,16,47,17,22569,18,99,19,0],
[28,-1,16,47,17,22569,18,0],
[29,-1,16,47,17,22569,18,0,20,133],
[29,-1,16,47,17,22569,18,0,20,130,21,133,22,144,23,133],
[29,-1,16,47,17,22569,18,0,20,130],
[11,-1,18,111,19,0],
[10,-1,18,136,19,145],
[10,-1,18,147,19,146],
[15,-1,15,58,16,47,17,22569,18,149,19,148],
[15,-1,15,58,16,47,17,22569,18,149,19,148,20,150],
[15,-1,15,58,16,47,17,22569,18,149,19,148,20,152,21,150,22,151,23,150],
[15,-1,15,58,16,47,17,22569,18,149,19,148,20,152],
[16,-1,16,47,17,22569,18,149,19,148],
[16,-1,16,47,17,22569,18,125,19,153],
[15,-1,15,58,16,47,17,22569,18,125,19,153],
[30,-1,16,47,17,22569,18,0,21,130],
[10,-1,18,136,19,154],
[10,-1,18,156,19,155],
[12,-1,16,47,17,22569,18,0,19,161,20,160,23,157,24,158,25,159],
[16,-1,16,47,17,22569,18,149,19,162],
[2,-1,19,161,20,160,23,157,24,158,25,159],
[15,-1,15,58,16,47,17,22569,18,149,19,162,20,163],
[15,-1,15,58,16,47,17,22569,18,149,19,162,21,163],
[15,-1,15,58,16,47,17,22569,18,149,19,162],
[27,-1,16,47,17,22569,18,125,19,0],
[11,-1,18,136,19,0],
[10,-1,18,156,19,164],
[10,-1,18,169,19,170,20,168,23,165,24,166,25,167],
[15,-1,15,58,16,47,17,22569,18,172,19,171],
[15,-1,15,58,16,47,17,22569,18,172,19,171,20,173],
[15,-1,15,58,16,47,17,22569,18,172,19,171,20,175,21,173,22,174,23,173],
[15,-1,15,58,16,47,17,22569,18,172,19,171,20,175],
[16,-1,16,47,17,22569,18,172,19,171],
[16,-1,16,47,17,22569,18,149,19,176],
[15,-1,15,58,16,47,17,22569,18,149,19,176],
[10,-1,18,156,19,177],
[31,-1,15,58,16,0,18,179,19,178],
[31,-1,15,58,16,0,18,179,19,178,20,180],
[31,-1,15,58,16,0,18,179,19,178,20,182,21,180,22,181,23,180],
[31,-1,15,58,16,0,18,179,19,178,20,182],
[12,-1,16,47,17,22569,18,0,19,183],
[10,-1,18,179,19,178],
[16,-1,16,47,17,22569,18,172,19,184],
[2,-1,19,183],
[15,-1,15,58,16,47,17,22569,18,172,19,184,20,185],
[15,-1,15,58,16,47,17,22569,18,172,19,184,21,185],
[15,-1,15,58,16,47,17,22569,18,172,19,184],
[27,-1,16,47,17,22569,18,149,19,0],
[11,-1,18,156,19,0],
[10,-1,18,179,19,186],
[10,-1,18,130,19,183],
[31,-1,15,58,16,0,18,179,19,186,20,187],
[31,-1,15,58,16,0,18,179,19,186,21,187],
[31,-1,15,58,16,0,18,179,19,186],
[12,-1,16,47,17,22569,18,0,19,188],
[16,-1,16,47,17,22569,18,172,19,189],
[15,-1,15,58,16,47,17,22569,18,172,19,189],
[10,-1,18,179,19,190],
[31,-1,15,58,16,0,18,179,19,190],
[12,-1,16,47,17,22569,18,0,19,191],
[27,-1,16,47,17,22569,18,172,19,0],
[11,-1,18,179,19,0],
[12,-1,16,47,17,22569,18,0,19,130]`,
});

export function isUriReference(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  const class_3 = CLASS_3;
  const class_4 = CLASS_4;
  const class_9 = CLASS_9;
  const class_5 = CLASS_5;
  const class_10 = CLASS_10;
  const class_0 = CLASS_0;
  const class_6 = CLASS_6;
  const class_2 = CLASS_2;
  const class_11 = CLASS_11;
  const class_7 = CLASS_7;
  const class_1 = CLASS_1;
  const class_8 = CLASS_8;
  to3: {
    to6: {
      to8: {
        to2: {
          to5: {
            if (at >= end) { marks[0] = fired; return true; }
            byte = bytes[at];
            if (class_3[byte] !== 0) {
              at = at + 1 | 0;
              run: {
                for (const last = end - 8 | 0; at <= last;) {
                  byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_4[byte] !== 0)) break run; at = at + 1 | 0;
                }
                for (;; at = at + 1 | 0) {
                  if (at >= end) { marks[0] = fired; return true; }
                  byte = bytes[at];
                  if (!(class_4[byte] !== 0)) break;
                }
              }
              if (class_9[byte] !== 0) {
                at = at + 1 | 0;
                break to2;
              }
              if (byte === 0x23) {
                marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x2f) {
                at = at + 1 | 0;
                break to8;
              }
              if (byte === 0x3a) {
                marks[6] = at; fired |= 0x40; at = at + 1 | 0;
                if (at >= end) { marks[0] = fired; return true; }
                byte = bytes[at];
                if (class_5[byte] !== 0) {
                  at = at + 1 | 0;
                  break to8;
                }
                if (byte === 0x23) {
                  marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x2f) {
                  at = at + 1 | 0;
                  break to5;
                }
                if (!(byte === 0x3f)) return false;
                marks[11] = at; fired |= 0x800; at = at + 1 | 0;
                break to6;
              }
              if (!(byte === 0x3f)) return false;
              marks[11] = at; fired |= 0x800; at = at + 1 | 0;
              break to6;
            }
            if (class_10[byte] !== 0) {
              at = at + 1 | 0;
              break to2;
            }
            if (byte === 0x23) {
              marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
              break to3;
            }
            if (byte === 0x2f) {
              at = at + 1 | 0;
              break to5;
            }
            if (!(byte === 0x3f)) return false;
            marks[11] = at; fired |= 0x800; at = at + 1 | 0;
            break to6;
          }
          if (at >= end) { marks[0] = fired; return true; }
          byte = bytes[at];
          if (class_5[byte] !== 0) {
            at = at + 1 | 0;
            break to8;
          }
          if (byte === 0x23) {
            marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
            break to3;
          }
          if (byte === 0x2f) {
            marks[7] = at; fired |= 0x80; at = at + 1 | 0;
            to20: {
              to19: {
                if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                byte = bytes[at];
                if (class_0[byte] !== 0) {
                  at = at + 1 | 0;
                  run: {
                    for (const last = end - 8 | 0; at <= last;) {
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    }
                    for (;; at = at + 1 | 0) {
                      if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                      byte = bytes[at];
                      if (!(class_0[byte] !== 0)) break;
                    }
                  }
                  if (byte === 0x23) {
                    marks[1] = at; marks[10] = at; marks[12] = at; fired |= 0x1402; at = at + 1 | 0;
                    break to3;
                  }
                  if (byte === 0x2f) {
                    marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                    break to8;
                  }
                  if (byte === 0x3a) {
                    marks[1] = at; marks[8] = at; fired |= 0x102; at = at + 1 | 0;
                    break to19;
                  }
                  if (byte === 0x3f) {
                    marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                    break to6;
                  }
                  if (!(byte === 0x40)) return false;
                  marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                  break to20;
                }
                if (byte === 0x23) {
                  marks[1] = at; marks[10] = at; marks[12] = at; fired |= 0x1402; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x2f) {
                  marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                  break to8;
                }
                if (byte === 0x3a) {
                  marks[1] = at; marks[8] = at; fired |= 0x102; at = at + 1 | 0;
                  break to19;
                }
                if (byte === 0x3f) {
                  marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                  break to6;
                }
                if (!(byte === 0x40)) return false;
                marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                break to20;
              }
              for (;; at = at + 1 | 0) {
                if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
                byte = bytes[at];
                if (!(byte - 0x30 >>> 0 <= 9)) break;
              }
              if (class_6[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_2[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) return false;
                    byte = bytes[at];
                    if (!(class_2[byte] !== 0)) break;
                  }
                }
                if (!(byte === 0x40)) return false;
                marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                break to20;
              }
              if (byte === 0x23) {
                marks[10] = at; marks[12] = at; fired |= 0x1400; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x2f) {
                marks[10] = at; fired |= 0x400; at = at + 1 | 0;
                break to8;
              }
              if (byte === 0x3f) {
                marks[10] = at; marks[11] = at; fired |= 0xc00; at = at + 1 | 0;
                break to6;
              }
              if (!(byte === 0x40)) return false;
              marks[9] = at; fired |= 0x200; at = at + 1 | 0;
              break to20;
            }
            to28: {
              if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
              byte = bytes[at];
              if (class_0[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_0[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                    byte = bytes[at];
                    if (!(class_0[byte] !== 0)) break;
                  }
                }
                if (byte === 0x23) {
                  marks[1] = at; marks[10] = at; marks[12] = at; fired |= 0x1402; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x2f) {
                  marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                  break to8;
                }
                if (byte === 0x3a) {
                  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                  break to28;
                }
                if (!(byte === 0x3f)) return false;
                marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                break to6;
              }
              if (byte === 0x23) {
                marks[1] = at; marks[10] = at; marks[12] = at; fired |= 0x1402; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x2f) {
                marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                break to8;
              }
              if (byte === 0x3a) {
                marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                break to28;
              }
              if (!(byte === 0x3f)) return false;
              marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
              break to6;
            }
            for (;; at = at + 1 | 0) {
              if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
              byte = bytes[at];
              if (!(byte - 0x30 >>> 0 <= 9)) break;
            }
            if (byte === 0x23) {
              marks[10] = at; marks[12] = at; fired |= 0x1400; at = at + 1 | 0;
              break to3;
            }
            if (byte === 0x2f) {
              marks[10] = at; fired |= 0x400; at = at + 1 | 0;
              break to8;
            }
            if (!(byte === 0x3f)) return false;
            marks[10] = at; marks[11] = at; fired |= 0xc00; at = at + 1 | 0;
            break to6;
          }
          if (!(byte === 0x3f)) return false;
          marks[11] = at; fired |= 0x800; at = at + 1 | 0;
          break to6;
        }
        run: {
          for (const last = end - 8 | 0; at <= last;) {
            byte = bytes[at]; if (!(class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_11[byte] !== 0)) break run; at = at + 1 | 0;
          }
          for (;; at = at + 1 | 0) {
            if (at >= end) { marks[0] = fired; return true; }
            byte = bytes[at];
            if (!(class_11[byte] !== 0)) break;
          }
        }
        if (byte === 0x23) {
          marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
          break to3;
        }
        if (byte === 0x2f) {
          at = at + 1 | 0;
          break to8;
        }
        if (!(byte === 0x3f)) return false;
        marks[11] = at; fired |= 0x800; at = at + 1 | 0;
        break to6;
      }
      in8: for (;;) {
        run: {
          for (const last = end - 8 | 0; at <= last;) {
            byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_7[byte] !== 0)) break run; at = at + 1 | 0;
          }
          for (;; at = at + 1 | 0) {
            if (at >= end) { marks[0] = fired; return true; }
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) break;
          }
        }
        if (byte === 0x23) {
          marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
          break to3;
        }
        if (byte === 0x25) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = bytes[at];
          if (!(class_1[byte] !== 0)) return false;
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = bytes[at];
          if (!(class_1[byte] !== 0)) return false;
          at = at + 1 | 0;
          continue in8;
        }
        if (!(byte === 0x3f)) return false;
        marks[11] = at; fired |= 0x800; at = at + 1 | 0;
        break to6;
      }
    }
    in6: for (;;) {
      run: {
        for (const last = end - 8 | 0; at <= last;) {
          byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        }
        for (;; at = at + 1 | 0) {
          if (at >= end) { marks[0] = fired; return true; }
          byte = bytes[at];
          if (!(class_8[byte] !== 0)) break;
        }
      }
      if (byte === 0x23) {
        marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
        break to3;
      }
      if (!(byte === 0x25)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(class_1[byte] !== 0)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(class_1[byte] !== 0)) return false;
      at = at + 1 | 0;
      continue in6;
    }
  }
  in3: for (;;) {
    run: {
      for (const last = end - 8 | 0; at <= last;) {
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = bytes[at]; if (!(class_8[byte] !== 0)) break run; at = at + 1 | 0;
      }
      for (;; at = at + 1 | 0) {
        if (at >= end) { marks[0] = fired; return true; }
        byte = bytes[at];
        if (!(class_8[byte] !== 0)) break;
      }
    }
    if (!(byte === 0x25)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(class_1[byte] !== 0)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(class_1[byte] !== 0)) return false;
    at = at + 1 | 0;
    continue in3;
  }
}

export function isUriReferenceText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  const class_3 = CLASS_3;
  const class_4 = CLASS_4;
  const class_9 = CLASS_9;
  const class_5 = CLASS_5;
  const class_10 = CLASS_10;
  const class_0 = CLASS_0;
  const class_6 = CLASS_6;
  const class_2 = CLASS_2;
  const class_11 = CLASS_11;
  const class_7 = CLASS_7;
  const class_1 = CLASS_1;
  const class_8 = CLASS_8;
  to3: {
    to6: {
      to8: {
        to2: {
          to5: {
            if (at >= end) { marks[0] = fired; return true; }
            byte = text.charCodeAt(at);
            if (byte <= 0xff && class_3[byte] !== 0) {
              at = at + 1 | 0;
              run: {
                for (const last = end - 8 | 0; at <= last;) {
                  byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = text.charCodeAt(at); if (!(byte <= 0xff && class_4[byte] !== 0)) break run; at = at + 1 | 0;
                }
                for (;; at = at + 1 | 0) {
                  if (at >= end) { marks[0] = fired; return true; }
                  byte = text.charCodeAt(at);
                  if (!(byte <= 0xff && class_4[byte] !== 0)) break;
                }
              }
              if (byte <= 0xff && class_9[byte] !== 0) {
                at = at + 1 | 0;
                break to2;
              }
              if (byte === 0x23) {
                marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x2f) {
                at = at + 1 | 0;
                break to8;
              }
              if (byte === 0x3a) {
                marks[6] = at; fired |= 0x40; at = at + 1 | 0;
                if (at >= end) { marks[0] = fired; return true; }
                byte = text.charCodeAt(at);
                if (byte <= 0xff && class_5[byte] !== 0) {
                  at = at + 1 | 0;
                  break to8;
                }
                if (byte === 0x23) {
                  marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x2f) {
                  at = at + 1 | 0;
                  break to5;
                }
                if (!(byte === 0x3f)) return false;
                marks[11] = at; fired |= 0x800; at = at + 1 | 0;
                break to6;
              }
              if (!(byte === 0x3f)) return false;
              marks[11] = at; fired |= 0x800; at = at + 1 | 0;
              break to6;
            }
            if (byte <= 0xff && class_10[byte] !== 0) {
              at = at + 1 | 0;
              break to2;
            }
            if (byte === 0x23) {
              marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
              break to3;
            }
            if (byte === 0x2f) {
              at = at + 1 | 0;
              break to5;
            }
            if (!(byte === 0x3f)) return false;
            marks[11] = at; fired |= 0x800; at = at + 1 | 0;
            break to6;
          }
          if (at >= end) { marks[0] = fired; return true; }
          byte = text.charCodeAt(at);
          if (byte <= 0xff && class_5[byte] !== 0) {
            at = at + 1 | 0;
            break to8;
          }
          if (byte === 0x23) {
            marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
            break to3;
          }
          if (byte === 0x2f) {
            marks[7] = at; fired |= 0x80; at = at + 1 | 0;
            to20: {
              to19: {
                if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                byte = text.charCodeAt(at);
                if (byte <= 0xff && class_0[byte] !== 0) {
                  at = at + 1 | 0;
                  run: {
                    for (const last = end - 8 | 0; at <= last;) {
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                      byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    }
                    for (;; at = at + 1 | 0) {
                      if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                      byte = text.charCodeAt(at);
                      if (!(byte <= 0xff && class_0[byte] !== 0)) break;
                    }
                  }
                  if (byte === 0x23) {
                    marks[1] = at; marks[10] = at; marks[12] = at; fired |= 0x1402; at = at + 1 | 0;
                    break to3;
                  }
                  if (byte === 0x2f) {
                    marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                    break to8;
                  }
                  if (byte === 0x3a) {
                    marks[1] = at; marks[8] = at; fired |= 0x102; at = at + 1 | 0;
                    break to19;
                  }
                  if (byte === 0x3f) {
                    marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                    break to6;
                  }
                  if (!(byte === 0x40)) return false;
                  marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                  break to20;
                }
                if (byte === 0x23) {
                  marks[1] = at; marks[10] = at; marks[12] = at; fired |= 0x1402; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x2f) {
                  marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                  break to8;
                }
                if (byte === 0x3a) {
                  marks[1] = at; marks[8] = at; fired |= 0x102; at = at + 1 | 0;
                  break to19;
                }
                if (byte === 0x3f) {
                  marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                  break to6;
                }
                if (!(byte === 0x40)) return false;
                marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                break to20;
              }
              for (;; at = at + 1 | 0) {
                if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
                byte = text.charCodeAt(at);
                if (!(byte - 0x30 >>> 0 <= 9)) break;
              }
              if (byte <= 0xff && class_6[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_2[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) return false;
                    byte = text.charCodeAt(at);
                    if (!(byte <= 0xff && class_2[byte] !== 0)) break;
                  }
                }
                if (!(byte === 0x40)) return false;
                marks[9] = at; fired |= 0x200; at = at + 1 | 0;
                break to20;
              }
              if (byte === 0x23) {
                marks[10] = at; marks[12] = at; fired |= 0x1400; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x2f) {
                marks[10] = at; fired |= 0x400; at = at + 1 | 0;
                break to8;
              }
              if (byte === 0x3f) {
                marks[10] = at; marks[11] = at; fired |= 0xc00; at = at + 1 | 0;
                break to6;
              }
              if (!(byte === 0x40)) return false;
              marks[9] = at; fired |= 0x200; at = at + 1 | 0;
              break to20;
            }
            to28: {
              if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
              byte = text.charCodeAt(at);
              if (byte <= 0xff && class_0[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = text.charCodeAt(at); if (!(byte <= 0xff && class_0[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) { marks[1] = at; marks[10] = at; fired |= 0x402; marks[0] = fired; return true; }
                    byte = text.charCodeAt(at);
                    if (!(byte <= 0xff && class_0[byte] !== 0)) break;
                  }
                }
                if (byte === 0x23) {
                  marks[1] = at; marks[10] = at; marks[12] = at; fired |= 0x1402; at = at + 1 | 0;
                  break to3;
                }
                if (byte === 0x2f) {
                  marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                  break to8;
                }
                if (byte === 0x3a) {
                  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                  break to28;
                }
                if (!(byte === 0x3f)) return false;
                marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
                break to6;
              }
              if (byte === 0x23) {
                marks[1] = at; marks[10] = at; marks[12] = at; fired |= 0x1402; at = at + 1 | 0;
                break to3;
              }
              if (byte === 0x2f) {
                marks[1] = at; marks[10] = at; fired |= 0x402; at = at + 1 | 0;
                break to8;
              }
              if (byte === 0x3a) {
                marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                break to28;
              }
              if (!(byte === 0x3f)) return false;
              marks[1] = at; marks[10] = at; marks[11] = at; fired |= 0xc02; at = at + 1 | 0;
              break to6;
            }
            for (;; at = at + 1 | 0) {
              if (at >= end) { marks[10] = at; fired |= 0x400; marks[0] = fired; return true; }
              byte = text.charCodeAt(at);
              if (!(byte - 0x30 >>> 0 <= 9)) break;
            }
            if (byte === 0x23) {
              marks[10] = at; marks[12] = at; fired |= 0x1400; at = at + 1 | 0;
              break to3;
            }
            if (byte === 0x2f) {
              marks[10] = at; fired |= 0x400; at = at + 1 | 0;
              break to8;
            }
            if (!(byte === 0x3f)) return false;
            marks[10] = at; marks[11] = at; fired |= 0xc00; at = at + 1 | 0;
            break to6;
          }
          if (!(byte === 0x3f)) return false;
          marks[11] = at; fired |= 0x800; at = at + 1 | 0;
          break to6;
        }
        run: {
          for (const last = end - 8 | 0; at <= last;) {
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_11[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_11[byte] !== 0)) break run; at = at + 1 | 0;
          }
          for (;; at = at + 1 | 0) {
            if (at >= end) { marks[0] = fired; return true; }
            byte = text.charCodeAt(at);
            if (!(byte <= 0xff && class_11[byte] !== 0)) break;
          }
        }
        if (byte === 0x23) {
          marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
          break to3;
        }
        if (byte === 0x2f) {
          at = at + 1 | 0;
          break to8;
        }
        if (!(byte === 0x3f)) return false;
        marks[11] = at; fired |= 0x800; at = at + 1 | 0;
        break to6;
      }
      in8: for (;;) {
        run: {
          for (const last = end - 8 | 0; at <= last;) {
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
            byte = text.charCodeAt(at); if (!(byte <= 0xff && class_7[byte] !== 0)) break run; at = at + 1 | 0;
          }
          for (;; at = at + 1 | 0) {
            if (at >= end) { marks[0] = fired; return true; }
            byte = text.charCodeAt(at);
            if (!(byte <= 0xff && class_7[byte] !== 0)) break;
          }
        }
        if (byte === 0x23) {
          marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
          break to3;
        }
        if (byte === 0x25) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
          at = at + 1 | 0;
          continue in8;
        }
        if (!(byte === 0x3f)) return false;
        marks[11] = at; fired |= 0x800; at = at + 1 | 0;
        break to6;
      }
    }
    in6: for (;;) {
      run: {
        for (const last = end - 8 | 0; at <= last;) {
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
          byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        }
        for (;; at = at + 1 | 0) {
          if (at >= end) { marks[0] = fired; return true; }
          byte = text.charCodeAt(at);
          if (!(byte <= 0xff && class_8[byte] !== 0)) break;
        }
      }
      if (byte === 0x23) {
        marks[12] = at; fired |= 0x1000; at = at + 1 | 0;
        break to3;
      }
      if (!(byte === 0x25)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
      at = at + 1 | 0;
      continue in6;
    }
  }
  in3: for (;;) {
    run: {
      for (const last = end - 8 | 0; at <= last;) {
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte <= 0xff && class_8[byte] !== 0)) break run; at = at + 1 | 0;
      }
      for (;; at = at + 1 | 0) {
        if (at >= end) { marks[0] = fired; return true; }
        byte = text.charCodeAt(at);
        if (!(byte <= 0xff && class_8[byte] !== 0)) break;
      }
    }
    if (!(byte === 0x25)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (!(byte <= 0xff && class_1[byte] !== 0)) return false;
    at = at + 1 | 0;
    continue in3;
  }
}

export const USERINFO_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x3b, 0x3d, 0x3d, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
