// Generated from grammar/header_usual.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const HEAD_SLASH = 1;
export const HEAD_END = 2;
export const NAME_START = 3;
export const NAME_END = 4;
export const QUIRKS = 0;

const CLASS_0 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x2b, 0x2d, 0x3a, 0x3c, 0x5b, 0x5d, 0x7e]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);

export const COOKIE_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x2b, 0x2d, 0x3a, 0x3c, 0x5b, 0x5d, 0x7e]);

export const SPACE_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x09, 0x20, 0x20]);

export const usualCookieName: Machine = /* @__PURE__ */ machine({
  columns: [33,1,34,0,35,1,40,0,42,1,44,0,45,1,47,0,48,1,58,0,65,1,91,0,94,1,123,0,124,1,125,0,126,1,127,0],
  actionSets: [0],
  phrases: [
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
  ],
  states: `
[0,-1,1,2],
[0,0,1,2]`,
});

export function isUsualCookieNameText(text: string, at: number, end: number): boolean {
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
      if (at >= end) { marks[0] = fired; return true; }
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break;
    }
  }
  return false;
}

export const usualCookieValue: Machine = /* @__PURE__ */ machine({
  columns: [33,2,34,1,35,2,44,0,45,2,59,0,60,2,92,0,93,2,127,0],
  actionSets: [0],
  phrases: [
    "a letter, a digit or one of !\"#$%&'()*+-./:<=>?@[]^_`{|}~",
    "a letter, a digit or one of !#$%&'()*+-./:<=>?@[]^_`{|}~",
    "nothing more",
  ],
  states: `
[0,0,1,3,2,2],
[1,0,2,2],
[0,-1,1,4,2,3],
[2,0]`,
});

export function isUsualCookieValueText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) { marks[0] = fired; return true; }
  byte = text.charCodeAt(at);
  if (byte === 0x22) {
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
    if (!(byte === 0x22)) return false;
    at = at + 1 | 0;
    if (at < end) return false;
    { marks[0] = fired; return true; }
  }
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
      if (at >= end) { marks[0] = fired; return true; }
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break;
    }
  }
  return false;
}

export const usualMediaType: Machine = /* @__PURE__ */ machine({
  columns: [32,1,33,6,34,0,35,6,40,0,42,6,44,0,45,6,47,2,48,6,58,0,59,3,60,0,61,4,62,0,65,5,91,0,94,6,123,0,124,6,125,0,126,6,127,0],
  actionSets: [0,2,4,8,16],
  phrases: [
    "a digit or one of !#$%&'*+-.^_`abcdefghijklmnopqrstuvwxyz|~",
    "a digit or one of !#$%&'*+-./^_`abcdefghijklmnopqrstuvwxyz|~",
    "a digit or one of !#$%&'*+-.;^_`abcdefghijklmnopqrstuvwxyz|~",
    "a digit, a space or one of !#$%&'*+-.^_`abcdefghijklmnopqrstuvwxyz|~",
    "a digit or one of !#$%&'*+-.=^_`abcdefghijklmnopqrstuvwxyz|~",
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
  ],
  states: `
[0,-1,6,2],
[1,-1,2,1027,3,0,6,2],
[0,-1,6,4],
[2,-1,3,2053,4,0,6,4],
[3,-1,1,6,2,0,6,3079],
[0,-1,6,3079],
[4,-1,4,4104,5,0,6,7],
[5,-1,5,9],
[5,0,5,9]`,
});

export function isUsualMediaTypeText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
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
  if (!(byte === 0x2f)) return false;
  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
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
  if (!(byte === 0x3b)) return false;
  marks[2] = at; fired |= 0x04; at = at + 1 | 0;
  to7: {
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (byte === 0x20) {
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_2[byte] !== 0)) return false;
      marks[3] = at; fired |= 0x08; at = at + 1 | 0;
      break to7;
    }
    if (!(byte <= 0xff && CLASS_2[byte] !== 0)) return false;
    marks[3] = at; fired |= 0x08; at = at + 1 | 0;
    break to7;
  }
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
  if (!(byte === 0x3d)) return false;
  marks[4] = at; fired |= 0x10; at = at + 1 | 0;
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
      if (at >= end) { marks[0] = fired; return true; }
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_0[byte] !== 0)) break;
    }
  }
  return false;
}
