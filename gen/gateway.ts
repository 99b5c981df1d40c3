// Generated from grammar/gateway.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const NAME_END = 1;
export const CONTENT_LENGTH = 2;
export const TRANSFER_ENCODING = 3;
export const CHUNKED = 4;
export const SCGI = 5;
export const COMMA = 6;
export const QUIRKS = 0;

const CLASS_0 = /* @__PURE__ */ byteClass([0x2d, 0x2d, 0x30, 0x39, 0x41, 0x5a, 0x61, 0x7a]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x01, 0x47, 0x49, 0xff]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x01, 0x53, 0x55, 0xff]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x01, 0x46, 0x48, 0xff]);
const CLASS_4 = /* @__PURE__ */ byteClass([0x01, 0x4d, 0x4f, 0xff]);
const CLASS_5 = /* @__PURE__ */ byteClass([0x01, 0x44, 0x46, 0xff]);
const CLASS_6 = /* @__PURE__ */ byteClass([0x01, 0x4b, 0x4d, 0xff]);
const CLASS_7 = /* @__PURE__ */ byteClass([0x01, 0x5e, 0x60, 0xff]);
const CLASS_8 = /* @__PURE__ */ byteClass([0x01, 0x4e, 0x50, 0xff]);
const CLASS_9 = /* @__PURE__ */ byteClass([0x01, 0x48, 0x4a, 0xff]);
const CLASS_10 = /* @__PURE__ */ byteClass([0x01, 0x42, 0x44, 0xff]);
const CLASS_11 = /* @__PURE__ */ byteClass([0x01, 0x42, 0x44, 0x52, 0x54, 0xff]);
const CLASS_12 = /* @__PURE__ */ byteClass([0x01, 0x1f, 0x21, 0x42, 0x44, 0x62, 0x64, 0xff]);
const CLASS_13 = /* @__PURE__ */ byteClass([0x01, 0x1f, 0x21, 0xff]);
const CLASS_14 = /* @__PURE__ */ byteClass([0x01, 0x43, 0x45, 0x63, 0x65, 0xff]);
const CLASS_15 = /* @__PURE__ */ byteClass([0x01, 0x44, 0x46, 0x64, 0x66, 0xff]);
const CLASS_16 = /* @__PURE__ */ byteClass([0x01, 0x4a, 0x4c, 0x6a, 0x6c, 0xff]);
const CLASS_17 = /* @__PURE__ */ byteClass([0x01, 0x4d, 0x4f, 0x6d, 0x6f, 0xff]);
const CLASS_18 = /* @__PURE__ */ byteClass([0x01, 0x54, 0x56, 0x74, 0x76, 0xff]);
const CLASS_19 = /* @__PURE__ */ byteClass([0x01, 0x47, 0x49, 0x67, 0x69, 0xff]);
const CLASS_20 = /* @__PURE__ */ byteClass([0x01, 0x43, 0x45, 0xff]);
const CLASS_21 = /* @__PURE__ */ byteClass([0x01, 0x51, 0x53, 0xff]);
const CLASS_22 = /* @__PURE__ */ byteClass([0x01, 0x45, 0x47, 0xff]);
const CLASS_23 = /* @__PURE__ */ byteClass([0x01, 0x52, 0x54, 0xff]);
const CLASS_24 = /* @__PURE__ */ byteClass([0x01, 0x40, 0x42, 0xff]);
const CLASS_25 = /* @__PURE__ */ byteClass([0x01, 0x4f, 0x51, 0xff]);
const CLASS_26 = /* @__PURE__ */ byteClass([0x01, 0x42, 0x44, 0x47, 0x49, 0xff]);
const CYCLE_0 = /* @__PURE__ */ spread(new Int32Array(256), [0,1023,9,191,10,1023,32,191,33,1023,44,997,45,1023,48,0,58,1023]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x1010101) | (word)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(byte - 0x01 >>> 0 <= 254)) break;
  }
  return at;
}

export const channelString: Machine = /* @__PURE__ */ machine({
  columns: "))",
  actionSets: [0],
  phrases: [
    "any byte",
    "nothing more",
  ],
  states: `
(((*))
))`,
  skips: { 1: skip0 },
});

export function scanChannelString(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x1010101) | (word)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x01 >>> 0 <= 254)) break;
  }
  if (!(byte === 0x00)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export function isChannelStringText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  run: {
    for (const last = end - 8 | 0; at <= last;) {
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
    }
    for (;; at = at + 1 | 0) {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte - 0x01 >>> 0 <= 254)) break;
    }
  }
  if (!(byte === 0x00)) return false;
  at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const firstScgiVariable: Machine = /* @__PURE__ */ machine({
  columns: "(/)(X0b.(b7)b8(b91b:(b;*b<+b=(b@,bA(bB2bC-bD(bH3bI(bS.bT(",
  actionSets: [0,6],
  phrases: [
    "\"C\"",
    "\"O\"",
    "\"N\"",
    "\"T\"",
    "\"E\"",
    "\"_\"",
    "\"L\"",
    "\"G\"",
    "\"H\"",
    "0x00",
    "a digit",
    "a digit or 0x00",
    "nothing more",
  ],
  states: `
(()**(
)(-+.(
*(2,3(
+(3-
,(1.2(
*(2/3(
+(30
-(.1/(
.(,2-(
,(132(
*(243(
/(*5+(
+(36
0(+7,(
1(/u(0(
2(091(
3(/:091(
4)`,
});

export function scanFirstScgiVariable(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x43)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x4f)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x4e)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x45)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x4e)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x5f)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x4c)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x45)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x4e)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x47)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x48)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x00)) return -1;
  marks[1] = at; marks[2] = at; fired |= 0x06; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  if (!(byte === 0x00)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export function isFirstScgiVariableText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x43)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x4f)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x4e)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x54)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x45)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x4e)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x54)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x5f)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x4c)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x45)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x4e)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x47)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x54)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x48)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte === 0x00)) return false;
  marks[1] = at; marks[2] = at; fired |= 0x06; at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte - 0x30 >>> 0 <= 9)) return false;
  at = at + 1 | 0;
  for (;; at = at + 1 | 0) {
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  if (!(byte === 0x00)) return false;
  at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const mappableName: Machine = /* @__PURE__ */ machine({
  columns: "U)V(X)b.(b5)bO(bU)c;(",
  actionSets: [0],
  phrases: [
    "a letter, a digit or \"-\"",
  ],
  states: `
(()*
())*`,
});

export function isMappableNameText(text: string, at: number, end: number): boolean {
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

export const netstringEnd: Machine = /* @__PURE__ */ machine({
  columns: "T)U(",
  actionSets: [0,64],
  phrases: [
    "\",\"",
    "nothing more",
  ],
  states: `
(()tN
))`,
});

export function scanNetstringEnd(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2c)) return -1;
  marks[6] = at; fired |= 0x40; at++;
  { marks[0] = fired; return at; }
}

export const netstringSize: Machine = /* @__PURE__ */ machine({
  columns: "X)Y*b.+b/(",
  actionSets: [0],
  phrases: [
    "a digit",
    "\":\"",
    "a digit or \":\"",
    "nothing more",
  ],
  states: `
(()**++(
)(+,
*()++,
+)`,
});

export function scanNetstringSize(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x30) {
    at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x3a)) return -1;
    at++;
    { marks[0] = fired; return at; }
  }
  if (!(byte - 0x31 >>> 0 <= 8)) return -1;
  at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  if (!(byte === 0x3a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const scgiVariable: Machine = /* @__PURE__ */ machine({
  columns: "(6)(X)Y*Z)b.(b70b8(b92b:(b;3b<+b=,b>(b@-bA(bB4bC.bD(bG/bH5bI(bS1bT(",
  actionSets: [0,2,34,6],
  phrases: [
    "any byte but 0x00",
    "any byte",
    "nothing more",
    "\"1\"",
    "0x00",
    "a digit or 0x00",
  ],
  states: `
(((*/,0+1*6(
)((*6tQ
)((*../*6tQ
)((*0/1*6tQ
)((-60
)((*415*6tQ
)((*324*6tQ
*)
)((*536tQ
)((*,4-*6tQ
)((*253*6tQ
)((*6bnJ
)((*475*6tQ
+(*8+(
)((*596tQ
,(60
)((*1:2*6tQ
)((*-;.*6tQ
)((*2<3*6tQ
)((*4=5*6tQ
)((*3>4*6tQ
)((*5?6tQ
)((*+@,*6tQ
)((*6chE
-()A+(60`,
  skips: { 2: skip0, 5: skip0 },
});

export function scanScgiVariable(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to5: {
    to2: {
      if (at >= end) return -1;
      byte = bytes[at];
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
            if (byte === 0x54) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte === 0x45) {
                at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (byte === 0x4e) {
                  at++;
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (byte === 0x54) {
                    at++;
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (byte === 0x5f) {
                      at++;
                      if (at >= end) return -1;
                      byte = bytes[at];
                      if (byte === 0x4c) {
                        at++;
                        if (at >= end) return -1;
                        byte = bytes[at];
                        if (byte === 0x45) {
                          at++;
                          if (at >= end) return -1;
                          byte = bytes[at];
                          if (byte === 0x4e) {
                            at++;
                            if (at >= end) return -1;
                            byte = bytes[at];
                            if (byte === 0x47) {
                              at++;
                              if (at >= end) return -1;
                              byte = bytes[at];
                              if (byte === 0x54) {
                                at++;
                                if (at >= end) return -1;
                                byte = bytes[at];
                                if (byte === 0x48) {
                                  at++;
                                  if (at >= end) return -1;
                                  byte = bytes[at];
                                  if (byte - 0x01 >>> 0 <= 254) {
                                    at++;
                                    break to2;
                                  }
                                  if (!(byte === 0x00)) return -1;
                                  marks[1] = at; marks[2] = at; fired |= 0x06; at++;
                                  for (;; at++) {
                                    if (at >= end) return -1;
                                    byte = bytes[at];
                                    if (!(byte - 0x30 >>> 0 <= 9)) break;
                                  }
                                  if (!(byte === 0x00)) return -1;
                                  at++;
                                  { marks[0] = fired; return at; }
                                }
                                if (CLASS_1[byte] !== 0) {
                                  at++;
                                  break to2;
                                }
                                if (!(byte === 0x00)) return -1;
                                marks[1] = at; fired |= 0x02; at++;
                                break to5;
                              }
                              if (CLASS_2[byte] !== 0) {
                                at++;
                                break to2;
                              }
                              if (!(byte === 0x00)) return -1;
                              marks[1] = at; fired |= 0x02; at++;
                              break to5;
                            }
                            if (CLASS_3[byte] !== 0) {
                              at++;
                              break to2;
                            }
                            if (!(byte === 0x00)) return -1;
                            marks[1] = at; fired |= 0x02; at++;
                            break to5;
                          }
                          if (CLASS_4[byte] !== 0) {
                            at++;
                            break to2;
                          }
                          if (!(byte === 0x00)) return -1;
                          marks[1] = at; fired |= 0x02; at++;
                          break to5;
                        }
                        if (CLASS_5[byte] !== 0) {
                          at++;
                          break to2;
                        }
                        if (!(byte === 0x00)) return -1;
                        marks[1] = at; fired |= 0x02; at++;
                        break to5;
                      }
                      if (CLASS_6[byte] !== 0) {
                        at++;
                        break to2;
                      }
                      if (!(byte === 0x00)) return -1;
                      marks[1] = at; fired |= 0x02; at++;
                      break to5;
                    }
                    if (CLASS_7[byte] !== 0) {
                      at++;
                      break to2;
                    }
                    if (!(byte === 0x00)) return -1;
                    marks[1] = at; fired |= 0x02; at++;
                    break to5;
                  }
                  if (CLASS_2[byte] !== 0) {
                    at++;
                    break to2;
                  }
                  if (!(byte === 0x00)) return -1;
                  marks[1] = at; fired |= 0x02; at++;
                  break to5;
                }
                if (CLASS_4[byte] !== 0) {
                  at++;
                  break to2;
                }
                if (!(byte === 0x00)) return -1;
                marks[1] = at; fired |= 0x02; at++;
                break to5;
              }
              if (CLASS_5[byte] !== 0) {
                at++;
                break to2;
              }
              if (!(byte === 0x00)) return -1;
              marks[1] = at; fired |= 0x02; at++;
              break to5;
            }
            if (CLASS_2[byte] !== 0) {
              at++;
              break to2;
            }
            if (!(byte === 0x00)) return -1;
            marks[1] = at; fired |= 0x02; at++;
            break to5;
          }
          if (CLASS_4[byte] !== 0) {
            at++;
            break to2;
          }
          if (!(byte === 0x00)) return -1;
          marks[1] = at; fired |= 0x02; at++;
          break to5;
        }
        if (CLASS_8[byte] !== 0) {
          at++;
          break to2;
        }
        if (!(byte === 0x00)) return -1;
        marks[1] = at; fired |= 0x02; at++;
        break to5;
      }
      if (byte === 0x53) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (byte === 0x43) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x47) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x49) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte - 0x01 >>> 0 <= 254) {
                at++;
                break to2;
              }
              if (!(byte === 0x00)) return -1;
              marks[1] = at; marks[5] = at; fired |= 0x22; at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (!(byte === 0x31)) return -1;
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (!(byte === 0x00)) return -1;
              at++;
              { marks[0] = fired; return at; }
            }
            if (CLASS_9[byte] !== 0) {
              at++;
              break to2;
            }
            if (!(byte === 0x00)) return -1;
            marks[1] = at; fired |= 0x02; at++;
            break to5;
          }
          if (CLASS_3[byte] !== 0) {
            at++;
            break to2;
          }
          if (!(byte === 0x00)) return -1;
          marks[1] = at; fired |= 0x02; at++;
          break to5;
        }
        if (CLASS_10[byte] !== 0) {
          at++;
          break to2;
        }
        if (!(byte === 0x00)) return -1;
        marks[1] = at; fired |= 0x02; at++;
        break to5;
      }
      if (!(CLASS_11[byte] !== 0)) return -1;
      at++;
      break to2;
    }
    for (const last = end - 4; at <= last; at += 4) {
      const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
      const stops = ((word - 0x1010101) | (word)) & TOP_BITS;
      if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
    }
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x01 >>> 0 <= 254)) break;
    }
    if (!(byte === 0x00)) return -1;
    marks[1] = at; fired |= 0x02; at++;
    break to5;
  }
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x1010101) | (word)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x01 >>> 0 <= 254)) break;
  }
  if (!(byte === 0x00)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export function isScgiVariableText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  to5: {
    to2: {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (byte === 0x43) {
        at = at + 1 | 0;
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (byte === 0x4f) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (byte === 0x4e) {
            at = at + 1 | 0;
            if (at >= end) return false;
            byte = text.charCodeAt(at);
            if (byte === 0x54) {
              at = at + 1 | 0;
              if (at >= end) return false;
              byte = text.charCodeAt(at);
              if (byte === 0x45) {
                at = at + 1 | 0;
                if (at >= end) return false;
                byte = text.charCodeAt(at);
                if (byte === 0x4e) {
                  at = at + 1 | 0;
                  if (at >= end) return false;
                  byte = text.charCodeAt(at);
                  if (byte === 0x54) {
                    at = at + 1 | 0;
                    if (at >= end) return false;
                    byte = text.charCodeAt(at);
                    if (byte === 0x5f) {
                      at = at + 1 | 0;
                      if (at >= end) return false;
                      byte = text.charCodeAt(at);
                      if (byte === 0x4c) {
                        at = at + 1 | 0;
                        if (at >= end) return false;
                        byte = text.charCodeAt(at);
                        if (byte === 0x45) {
                          at = at + 1 | 0;
                          if (at >= end) return false;
                          byte = text.charCodeAt(at);
                          if (byte === 0x4e) {
                            at = at + 1 | 0;
                            if (at >= end) return false;
                            byte = text.charCodeAt(at);
                            if (byte === 0x47) {
                              at = at + 1 | 0;
                              if (at >= end) return false;
                              byte = text.charCodeAt(at);
                              if (byte === 0x54) {
                                at = at + 1 | 0;
                                if (at >= end) return false;
                                byte = text.charCodeAt(at);
                                if (byte === 0x48) {
                                  at = at + 1 | 0;
                                  if (at >= end) return false;
                                  byte = text.charCodeAt(at);
                                  if (byte - 0x01 >>> 0 <= 254) {
                                    at = at + 1 | 0;
                                    break to2;
                                  }
                                  if (!(byte === 0x00)) return false;
                                  marks[1] = at; marks[2] = at; fired |= 0x06; at = at + 1 | 0;
                                  for (;; at = at + 1 | 0) {
                                    if (at >= end) return false;
                                    byte = text.charCodeAt(at);
                                    if (!(byte - 0x30 >>> 0 <= 9)) break;
                                  }
                                  if (!(byte === 0x00)) return false;
                                  at = at + 1 | 0;
                                  if (at < end) return false;
                                  { marks[0] = fired; return true; }
                                }
                                if (byte <= 0xff && CLASS_1[byte] !== 0) {
                                  at = at + 1 | 0;
                                  break to2;
                                }
                                if (!(byte === 0x00)) return false;
                                marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                                break to5;
                              }
                              if (byte <= 0xff && CLASS_2[byte] !== 0) {
                                at = at + 1 | 0;
                                break to2;
                              }
                              if (!(byte === 0x00)) return false;
                              marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                              break to5;
                            }
                            if (byte <= 0xff && CLASS_3[byte] !== 0) {
                              at = at + 1 | 0;
                              break to2;
                            }
                            if (!(byte === 0x00)) return false;
                            marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                            break to5;
                          }
                          if (byte <= 0xff && CLASS_4[byte] !== 0) {
                            at = at + 1 | 0;
                            break to2;
                          }
                          if (!(byte === 0x00)) return false;
                          marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                          break to5;
                        }
                        if (byte <= 0xff && CLASS_5[byte] !== 0) {
                          at = at + 1 | 0;
                          break to2;
                        }
                        if (!(byte === 0x00)) return false;
                        marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                        break to5;
                      }
                      if (byte <= 0xff && CLASS_6[byte] !== 0) {
                        at = at + 1 | 0;
                        break to2;
                      }
                      if (!(byte === 0x00)) return false;
                      marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                      break to5;
                    }
                    if (byte <= 0xff && CLASS_7[byte] !== 0) {
                      at = at + 1 | 0;
                      break to2;
                    }
                    if (!(byte === 0x00)) return false;
                    marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                    break to5;
                  }
                  if (byte <= 0xff && CLASS_2[byte] !== 0) {
                    at = at + 1 | 0;
                    break to2;
                  }
                  if (!(byte === 0x00)) return false;
                  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                  break to5;
                }
                if (byte <= 0xff && CLASS_4[byte] !== 0) {
                  at = at + 1 | 0;
                  break to2;
                }
                if (!(byte === 0x00)) return false;
                marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                break to5;
              }
              if (byte <= 0xff && CLASS_5[byte] !== 0) {
                at = at + 1 | 0;
                break to2;
              }
              if (!(byte === 0x00)) return false;
              marks[1] = at; fired |= 0x02; at = at + 1 | 0;
              break to5;
            }
            if (byte <= 0xff && CLASS_2[byte] !== 0) {
              at = at + 1 | 0;
              break to2;
            }
            if (!(byte === 0x00)) return false;
            marks[1] = at; fired |= 0x02; at = at + 1 | 0;
            break to5;
          }
          if (byte <= 0xff && CLASS_4[byte] !== 0) {
            at = at + 1 | 0;
            break to2;
          }
          if (!(byte === 0x00)) return false;
          marks[1] = at; fired |= 0x02; at = at + 1 | 0;
          break to5;
        }
        if (byte <= 0xff && CLASS_8[byte] !== 0) {
          at = at + 1 | 0;
          break to2;
        }
        if (!(byte === 0x00)) return false;
        marks[1] = at; fired |= 0x02; at = at + 1 | 0;
        break to5;
      }
      if (byte === 0x53) {
        at = at + 1 | 0;
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (byte === 0x43) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (byte === 0x47) {
            at = at + 1 | 0;
            if (at >= end) return false;
            byte = text.charCodeAt(at);
            if (byte === 0x49) {
              at = at + 1 | 0;
              if (at >= end) return false;
              byte = text.charCodeAt(at);
              if (byte - 0x01 >>> 0 <= 254) {
                at = at + 1 | 0;
                break to2;
              }
              if (!(byte === 0x00)) return false;
              marks[1] = at; marks[5] = at; fired |= 0x22; at = at + 1 | 0;
              if (at >= end) return false;
              byte = text.charCodeAt(at);
              if (!(byte === 0x31)) return false;
              at = at + 1 | 0;
              if (at >= end) return false;
              byte = text.charCodeAt(at);
              if (!(byte === 0x00)) return false;
              at = at + 1 | 0;
              if (at < end) return false;
              { marks[0] = fired; return true; }
            }
            if (byte <= 0xff && CLASS_9[byte] !== 0) {
              at = at + 1 | 0;
              break to2;
            }
            if (!(byte === 0x00)) return false;
            marks[1] = at; fired |= 0x02; at = at + 1 | 0;
            break to5;
          }
          if (byte <= 0xff && CLASS_3[byte] !== 0) {
            at = at + 1 | 0;
            break to2;
          }
          if (!(byte === 0x00)) return false;
          marks[1] = at; fired |= 0x02; at = at + 1 | 0;
          break to5;
        }
        if (byte <= 0xff && CLASS_10[byte] !== 0) {
          at = at + 1 | 0;
          break to2;
        }
        if (!(byte === 0x00)) return false;
        marks[1] = at; fired |= 0x02; at = at + 1 | 0;
        break to5;
      }
      if (!(byte <= 0xff && CLASS_11[byte] !== 0)) return false;
      at = at + 1 | 0;
      break to2;
    }
    run: {
      for (const last = end - 8 | 0; at <= last;) {
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      }
      for (;; at = at + 1 | 0) {
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (!(byte - 0x01 >>> 0 <= 254)) break;
      }
    }
    if (!(byte === 0x00)) return false;
    marks[1] = at; fired |= 0x02; at = at + 1 | 0;
    break to5;
  }
  run: {
    for (const last = end - 8 | 0; at <= last;) {
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
    }
    for (;; at = at + 1 | 0) {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte - 0x01 >>> 0 <= 254)) break;
    }
  }
  if (!(byte === 0x00)) return false;
  at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const sessionVariable: Machine = /* @__PURE__ */ machine({
  columns: "(D)(1:2(H;I(T9U(X<b.(b5)b6(b72b84b9Ab:*b;=b<7b=+b>(b?,b@-bA(bBCbC>bD.bE(bF?bG/bHBbI0bJ(bS@bT(bW1bX3bY5bZ(c(6c)(c+,c,(c.8c/(c50c6(",
  actionSets: [0,2,6,10,16],
  phrases: [
    "any byte but 0x00",
    "any byte",
    "nothing more",
    "a digit, a space or a tab",
    "a digit, a space, a tab, \",\" or 0x00",
    "a space, a tab, \",\" or 0x00",
  ],
  states: `
(((*2+3*7,8*D(
)((*DtQ
)((*>.?*DtQ
)((*B/C*DtQ
)((-D0
)((*C1DtQ
)((*B2C*DtQ
*)
)((*B3C*DtQ
)((*.4/*DtQ
)((*A5B*DtQ
)((*@6A*DtQ
)((*C7DtQ
)((*B8C*DtQ
)((*B9C*DtQ
)((*?:@*DtQ
)((*@;A*DtQ
)((*)<**DtQ
)((*-=.*DtQ
)((*C>DtQ
)((*A?B*DtQ
)((*/@0*DtQ
)((*CADtQ
)((**B+*DtQ
)((*=C>*DtQ
)((*ADB*DtQ
)((*BEC*DtQ
)((*?F@*DtQ
)((*7G8*DtQ
)((*@HA*DtQ
)((*Dbo)
)((*AJB*DtQ
+(:I<K=(
)((*CLDtQ
,(9I:M<K=(D0
)((*2N3*DtQ
-(9I:M<(D0
)((*>O?*DtQ
)((*4P5*DtQ
)((*+Q,*DtQ
)((*CRDtQ
)((*=S>*DtQ
)((*DchX
)((-1U3-;T<-D0
)((-6V8-D0
)((-0W1-D0
)((-8X9-CXD0
)((-,Y--D0
)((-5Z6-AZB-D0
)((-3[5-D0
)((-;[<-DdaX`,
  skips: { 2: skip0, 5: skip0 },
});

export function scanSessionVariable(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  const cycle_0 = CYCLE_0;
  const class_1 = CLASS_1;
  const class_2 = CLASS_2;
  const class_3 = CLASS_3;
  const class_4 = CLASS_4;
  const class_5 = CLASS_5;
  const class_6 = CLASS_6;
  const class_7 = CLASS_7;
  const class_8 = CLASS_8;
  const class_12 = CLASS_12;
  const class_13 = CLASS_13;
  const class_14 = CLASS_14;
  const class_15 = CLASS_15;
  const class_16 = CLASS_16;
  const class_17 = CLASS_17;
  const class_18 = CLASS_18;
  const class_19 = CLASS_19;
  const class_9 = CLASS_9;
  const class_20 = CLASS_20;
  const class_10 = CLASS_10;
  const class_21 = CLASS_21;
  const class_22 = CLASS_22;
  const class_23 = CLASS_23;
  const class_24 = CLASS_24;
  const class_25 = CLASS_25;
  const class_26 = CLASS_26;
  to5: {
    to2: {
      if (at >= end) return -1;
      byte = bytes[at];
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
            if (byte === 0x54) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte === 0x45) {
                at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (byte === 0x4e) {
                  at++;
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (byte === 0x54) {
                    at++;
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (byte === 0x5f) {
                      at++;
                      if (at >= end) return -1;
                      byte = bytes[at];
                      if (byte === 0x4c) {
                        at++;
                        if (at >= end) return -1;
                        byte = bytes[at];
                        if (byte === 0x45) {
                          at++;
                          if (at >= end) return -1;
                          byte = bytes[at];
                          if (byte === 0x4e) {
                            at++;
                            if (at >= end) return -1;
                            byte = bytes[at];
                            if (byte === 0x47) {
                              at++;
                              if (at >= end) return -1;
                              byte = bytes[at];
                              if (byte === 0x54) {
                                at++;
                                if (at >= end) return -1;
                                byte = bytes[at];
                                if (byte === 0x48) {
                                  at++;
                                  if (at >= end) return -1;
                                  byte = bytes[at];
                                  if (byte - 0x01 >>> 0 <= 254) {
                                    at++;
                                    break to2;
                                  }
                                  if (!(byte === 0x00)) return -1;
                                  marks[1] = at; marks[2] = at; fired |= 0x06; at++;
                                  in33: for (;;) {
                                    for (;; at++) {
                                      if (at >= end) return -1;
                                      byte = bytes[at];
                                      if (!(byte === 0x20 || byte === 0x09)) break;
                                    }
                                    if (!(byte - 0x30 >>> 0 <= 9)) return -1;
                                    at++;
                                    for (let shift = 0;; at++) {
                                      if (at >= end) return -1;
                                      byte = bytes[at];
                                      const next = cycle_0[byte] >> shift;
                                      if ((next & 31) === 31) { if ((shift & 31) !== 0) return -1; break; }
                                      shift = next;
                                    }
                                    if (byte === 0x20 || byte === 0x09) {
                                      at++;
                                      for (;; at++) {
                                        if (at >= end) return -1;
                                        byte = bytes[at];
                                        if (!(byte === 0x20 || byte === 0x09)) break;
                                      }
                                      if (byte === 0x00) {
                                        at++;
                                        { marks[0] = fired; return at; }
                                      }
                                      if (!(byte === 0x2c)) return -1;
                                      at++;
                                      continue in33;
                                    }
                                    if (!(byte === 0x00)) return -1;
                                    at++;
                                    { marks[0] = fired; return at; }
                                  }
                                }
                                if (class_1[byte] !== 0) {
                                  at++;
                                  break to2;
                                }
                                if (!(byte === 0x00)) return -1;
                                marks[1] = at; fired |= 0x02; at++;
                                break to5;
                              }
                              if (class_2[byte] !== 0) {
                                at++;
                                break to2;
                              }
                              if (!(byte === 0x00)) return -1;
                              marks[1] = at; fired |= 0x02; at++;
                              break to5;
                            }
                            if (class_3[byte] !== 0) {
                              at++;
                              break to2;
                            }
                            if (!(byte === 0x00)) return -1;
                            marks[1] = at; fired |= 0x02; at++;
                            break to5;
                          }
                          if (class_4[byte] !== 0) {
                            at++;
                            break to2;
                          }
                          if (!(byte === 0x00)) return -1;
                          marks[1] = at; fired |= 0x02; at++;
                          break to5;
                        }
                        if (class_5[byte] !== 0) {
                          at++;
                          break to2;
                        }
                        if (!(byte === 0x00)) return -1;
                        marks[1] = at; fired |= 0x02; at++;
                        break to5;
                      }
                      if (class_6[byte] !== 0) {
                        at++;
                        break to2;
                      }
                      if (!(byte === 0x00)) return -1;
                      marks[1] = at; fired |= 0x02; at++;
                      break to5;
                    }
                    if (class_7[byte] !== 0) {
                      at++;
                      break to2;
                    }
                    if (!(byte === 0x00)) return -1;
                    marks[1] = at; fired |= 0x02; at++;
                    break to5;
                  }
                  if (class_2[byte] !== 0) {
                    at++;
                    break to2;
                  }
                  if (!(byte === 0x00)) return -1;
                  marks[1] = at; fired |= 0x02; at++;
                  break to5;
                }
                if (class_4[byte] !== 0) {
                  at++;
                  break to2;
                }
                if (!(byte === 0x00)) return -1;
                marks[1] = at; fired |= 0x02; at++;
                break to5;
              }
              if (class_5[byte] !== 0) {
                at++;
                break to2;
              }
              if (!(byte === 0x00)) return -1;
              marks[1] = at; fired |= 0x02; at++;
              break to5;
            }
            if (class_2[byte] !== 0) {
              at++;
              break to2;
            }
            if (!(byte === 0x00)) return -1;
            marks[1] = at; fired |= 0x02; at++;
            break to5;
          }
          if (class_4[byte] !== 0) {
            at++;
            break to2;
          }
          if (!(byte === 0x00)) return -1;
          marks[1] = at; fired |= 0x02; at++;
          break to5;
        }
        if (class_8[byte] !== 0) {
          at++;
          break to2;
        }
        if (!(byte === 0x00)) return -1;
        marks[1] = at; fired |= 0x02; at++;
        break to5;
      }
      if (byte === 0x48) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (byte === 0x54) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x54) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x50) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte === 0x5f) {
                at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (byte === 0x54) {
                  at++;
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (byte === 0x52) {
                    at++;
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (byte === 0x41) {
                      at++;
                      if (at >= end) return -1;
                      byte = bytes[at];
                      if (byte === 0x4e) {
                        at++;
                        if (at >= end) return -1;
                        byte = bytes[at];
                        if (byte === 0x53) {
                          at++;
                          if (at >= end) return -1;
                          byte = bytes[at];
                          if (byte === 0x46) {
                            at++;
                            if (at >= end) return -1;
                            byte = bytes[at];
                            if (byte === 0x45) {
                              at++;
                              if (at >= end) return -1;
                              byte = bytes[at];
                              if (byte === 0x52) {
                                at++;
                                if (at >= end) return -1;
                                byte = bytes[at];
                                if (byte === 0x5f) {
                                  at++;
                                  if (at >= end) return -1;
                                  byte = bytes[at];
                                  if (byte === 0x45) {
                                    at++;
                                    if (at >= end) return -1;
                                    byte = bytes[at];
                                    if (byte === 0x4e) {
                                      at++;
                                      if (at >= end) return -1;
                                      byte = bytes[at];
                                      if (byte === 0x43) {
                                        at++;
                                        if (at >= end) return -1;
                                        byte = bytes[at];
                                        if (byte === 0x4f) {
                                          at++;
                                          if (at >= end) return -1;
                                          byte = bytes[at];
                                          if (byte === 0x44) {
                                            at++;
                                            if (at >= end) return -1;
                                            byte = bytes[at];
                                            if (byte === 0x49) {
                                              at++;
                                              if (at >= end) return -1;
                                              byte = bytes[at];
                                              if (byte === 0x4e) {
                                                at++;
                                                if (at >= end) return -1;
                                                byte = bytes[at];
                                                if (byte === 0x47) {
                                                  at++;
                                                  if (at >= end) return -1;
                                                  byte = bytes[at];
                                                  if (byte - 0x01 >>> 0 <= 254) {
                                                    at++;
                                                    break to2;
                                                  }
                                                  if (!(byte === 0x00)) return -1;
                                                  marks[1] = at; marks[3] = at; fired |= 0x0a; at++;
                                                  for (;; at++) {
                                                    if (at >= end) return -1;
                                                    byte = bytes[at];
                                                    if (!(byte === 0x20)) break;
                                                  }
                                                  if (class_12[byte] !== 0) {
                                                    at++;
                                                    break to5;
                                                  }
                                                  if (byte === 0x63 || byte === 0x43) {
                                                    at++;
                                                    if (at >= end) return -1;
                                                    byte = bytes[at];
                                                    if (byte === 0x68 || byte === 0x48) {
                                                      at++;
                                                      if (at >= end) return -1;
                                                      byte = bytes[at];
                                                      if (byte === 0x75 || byte === 0x55) {
                                                        at++;
                                                        if (at >= end) return -1;
                                                        byte = bytes[at];
                                                        if (byte === 0x6e || byte === 0x4e) {
                                                          at++;
                                                          if (at >= end) return -1;
                                                          byte = bytes[at];
                                                          if (byte === 0x6b || byte === 0x4b) {
                                                            at++;
                                                            if (at >= end) return -1;
                                                            byte = bytes[at];
                                                            if (byte === 0x65 || byte === 0x45) {
                                                              at++;
                                                              if (at >= end) return -1;
                                                              byte = bytes[at];
                                                              if (byte === 0x64 || byte === 0x44) {
                                                                at++;
                                                                for (;; at++) {
                                                                  if (at >= end) return -1;
                                                                  byte = bytes[at];
                                                                  if (!(byte === 0x20)) break;
                                                                }
                                                                if (class_13[byte] !== 0) {
                                                                  at++;
                                                                  break to5;
                                                                }
                                                                if (!(byte === 0x00)) return -1;
                                                                marks[4] = at; fired |= 0x10; at++;
                                                                { marks[0] = fired; return at; }
                                                              }
                                                              if (byte === 0x00) {
                                                                at++;
                                                                { marks[0] = fired; return at; }
                                                              }
                                                              if (!(class_14[byte] !== 0)) return -1;
                                                              at++;
                                                              break to5;
                                                            }
                                                            if (byte === 0x00) {
                                                              at++;
                                                              { marks[0] = fired; return at; }
                                                            }
                                                            if (!(class_15[byte] !== 0)) return -1;
                                                            at++;
                                                            break to5;
                                                          }
                                                          if (byte === 0x00) {
                                                            at++;
                                                            { marks[0] = fired; return at; }
                                                          }
                                                          if (!(class_16[byte] !== 0)) return -1;
                                                          at++;
                                                          break to5;
                                                        }
                                                        if (byte === 0x00) {
                                                          at++;
                                                          { marks[0] = fired; return at; }
                                                        }
                                                        if (!(class_17[byte] !== 0)) return -1;
                                                        at++;
                                                        break to5;
                                                      }
                                                      if (byte === 0x00) {
                                                        at++;
                                                        { marks[0] = fired; return at; }
                                                      }
                                                      if (!(class_18[byte] !== 0)) return -1;
                                                      at++;
                                                      break to5;
                                                    }
                                                    if (byte === 0x00) {
                                                      at++;
                                                      { marks[0] = fired; return at; }
                                                    }
                                                    if (!(class_19[byte] !== 0)) return -1;
                                                    at++;
                                                    break to5;
                                                  }
                                                  if (!(byte === 0x00)) return -1;
                                                  at++;
                                                  { marks[0] = fired; return at; }
                                                }
                                                if (class_3[byte] !== 0) {
                                                  at++;
                                                  break to2;
                                                }
                                                if (!(byte === 0x00)) return -1;
                                                marks[1] = at; fired |= 0x02; at++;
                                                break to5;
                                              }
                                              if (class_4[byte] !== 0) {
                                                at++;
                                                break to2;
                                              }
                                              if (!(byte === 0x00)) return -1;
                                              marks[1] = at; fired |= 0x02; at++;
                                              break to5;
                                            }
                                            if (class_9[byte] !== 0) {
                                              at++;
                                              break to2;
                                            }
                                            if (!(byte === 0x00)) return -1;
                                            marks[1] = at; fired |= 0x02; at++;
                                            break to5;
                                          }
                                          if (class_20[byte] !== 0) {
                                            at++;
                                            break to2;
                                          }
                                          if (!(byte === 0x00)) return -1;
                                          marks[1] = at; fired |= 0x02; at++;
                                          break to5;
                                        }
                                        if (class_8[byte] !== 0) {
                                          at++;
                                          break to2;
                                        }
                                        if (!(byte === 0x00)) return -1;
                                        marks[1] = at; fired |= 0x02; at++;
                                        break to5;
                                      }
                                      if (class_10[byte] !== 0) {
                                        at++;
                                        break to2;
                                      }
                                      if (!(byte === 0x00)) return -1;
                                      marks[1] = at; fired |= 0x02; at++;
                                      break to5;
                                    }
                                    if (class_4[byte] !== 0) {
                                      at++;
                                      break to2;
                                    }
                                    if (!(byte === 0x00)) return -1;
                                    marks[1] = at; fired |= 0x02; at++;
                                    break to5;
                                  }
                                  if (class_5[byte] !== 0) {
                                    at++;
                                    break to2;
                                  }
                                  if (!(byte === 0x00)) return -1;
                                  marks[1] = at; fired |= 0x02; at++;
                                  break to5;
                                }
                                if (class_7[byte] !== 0) {
                                  at++;
                                  break to2;
                                }
                                if (!(byte === 0x00)) return -1;
                                marks[1] = at; fired |= 0x02; at++;
                                break to5;
                              }
                              if (class_21[byte] !== 0) {
                                at++;
                                break to2;
                              }
                              if (!(byte === 0x00)) return -1;
                              marks[1] = at; fired |= 0x02; at++;
                              break to5;
                            }
                            if (class_5[byte] !== 0) {
                              at++;
                              break to2;
                            }
                            if (!(byte === 0x00)) return -1;
                            marks[1] = at; fired |= 0x02; at++;
                            break to5;
                          }
                          if (class_22[byte] !== 0) {
                            at++;
                            break to2;
                          }
                          if (!(byte === 0x00)) return -1;
                          marks[1] = at; fired |= 0x02; at++;
                          break to5;
                        }
                        if (class_23[byte] !== 0) {
                          at++;
                          break to2;
                        }
                        if (!(byte === 0x00)) return -1;
                        marks[1] = at; fired |= 0x02; at++;
                        break to5;
                      }
                      if (class_4[byte] !== 0) {
                        at++;
                        break to2;
                      }
                      if (!(byte === 0x00)) return -1;
                      marks[1] = at; fired |= 0x02; at++;
                      break to5;
                    }
                    if (class_24[byte] !== 0) {
                      at++;
                      break to2;
                    }
                    if (!(byte === 0x00)) return -1;
                    marks[1] = at; fired |= 0x02; at++;
                    break to5;
                  }
                  if (class_21[byte] !== 0) {
                    at++;
                    break to2;
                  }
                  if (!(byte === 0x00)) return -1;
                  marks[1] = at; fired |= 0x02; at++;
                  break to5;
                }
                if (class_2[byte] !== 0) {
                  at++;
                  break to2;
                }
                if (!(byte === 0x00)) return -1;
                marks[1] = at; fired |= 0x02; at++;
                break to5;
              }
              if (class_7[byte] !== 0) {
                at++;
                break to2;
              }
              if (!(byte === 0x00)) return -1;
              marks[1] = at; fired |= 0x02; at++;
              break to5;
            }
            if (class_25[byte] !== 0) {
              at++;
              break to2;
            }
            if (!(byte === 0x00)) return -1;
            marks[1] = at; fired |= 0x02; at++;
            break to5;
          }
          if (class_2[byte] !== 0) {
            at++;
            break to2;
          }
          if (!(byte === 0x00)) return -1;
          marks[1] = at; fired |= 0x02; at++;
          break to5;
        }
        if (class_2[byte] !== 0) {
          at++;
          break to2;
        }
        if (!(byte === 0x00)) return -1;
        marks[1] = at; fired |= 0x02; at++;
        break to5;
      }
      if (!(class_26[byte] !== 0)) return -1;
      at++;
      break to2;
    }
    for (const last = end - 4; at <= last; at += 4) {
      const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
      const stops = ((word - 0x1010101) | (word)) & TOP_BITS;
      if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
    }
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x01 >>> 0 <= 254)) break;
    }
    if (!(byte === 0x00)) return -1;
    marks[1] = at; fired |= 0x02; at++;
    break to5;
  }
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x1010101) | (word)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x01 >>> 0 <= 254)) break;
  }
  if (!(byte === 0x00)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const size16: Machine = /* @__PURE__ */ machine({
  columns: "",
  actionSets: [0],
  phrases: [
    "any byte",
    "nothing more",
  ],
  states: `
(((*
(((+
))`,
});

export function scanSize16(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x00 >>> 0 <= 255)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x00 >>> 0 <= 255)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const size32: Machine = /* @__PURE__ */ machine({
  columns: "",
  actionSets: [0],
  phrases: [
    "any byte",
    "nothing more",
  ],
  states: `
(((*
(((+
(((,
(((-
))`,
});

export function scanSize32(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x00 >>> 0 <= 255)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x00 >>> 0 <= 255)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x00 >>> 0 <= 255)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x00 >>> 0 <= 255)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const writtenSessionVariable: Machine = /* @__PURE__ */ machine({
  columns: "))X0b.)b7*b8)b91b:)b;+b<,b=)b@-bA)bB2bC.bD)bH3bI)bS/bT)",
  actionSets: [0,2,6],
  phrases: [
    "any byte but 0x00",
    "any byte",
    "nothing more",
    "a digit",
    "a digit or 0x00",
  ],
  states: `
(()**++*
)((tP)*
)((tP)*.-/*
)((.),
)((tP)*2/3*
*)
)((tP)*30
)((tP)*112*
)((tP)*223*
)((tP)*33
)((tP)*/40*
)((tP)*-5.*
)((tP)*162*
)((tP)*273*
)((tP)*+8,*
)((tP)*39
)((tP)*,:-*
)((bnO)*
+(0<1(
,((.)(0<1(`,
});

export function isWrittenSessionVariableText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  to4: {
    to2: {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (byte === 0x43) {
        at = at + 1 | 0;
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (byte === 0x4f) {
          at = at + 1 | 0;
          if (at >= end) return false;
          byte = text.charCodeAt(at);
          if (byte === 0x4e) {
            at = at + 1 | 0;
            if (at >= end) return false;
            byte = text.charCodeAt(at);
            if (byte === 0x54) {
              at = at + 1 | 0;
              if (at >= end) return false;
              byte = text.charCodeAt(at);
              if (byte === 0x45) {
                at = at + 1 | 0;
                if (at >= end) return false;
                byte = text.charCodeAt(at);
                if (byte === 0x4e) {
                  at = at + 1 | 0;
                  if (at >= end) return false;
                  byte = text.charCodeAt(at);
                  if (byte === 0x54) {
                    at = at + 1 | 0;
                    if (at >= end) return false;
                    byte = text.charCodeAt(at);
                    if (byte === 0x5f) {
                      at = at + 1 | 0;
                      if (at >= end) return false;
                      byte = text.charCodeAt(at);
                      if (byte === 0x4c) {
                        at = at + 1 | 0;
                        if (at >= end) return false;
                        byte = text.charCodeAt(at);
                        if (byte === 0x45) {
                          at = at + 1 | 0;
                          if (at >= end) return false;
                          byte = text.charCodeAt(at);
                          if (byte === 0x4e) {
                            at = at + 1 | 0;
                            if (at >= end) return false;
                            byte = text.charCodeAt(at);
                            if (byte === 0x47) {
                              at = at + 1 | 0;
                              if (at >= end) return false;
                              byte = text.charCodeAt(at);
                              if (byte === 0x54) {
                                at = at + 1 | 0;
                                if (at >= end) return false;
                                byte = text.charCodeAt(at);
                                if (byte === 0x48) {
                                  at = at + 1 | 0;
                                  if (at >= end) return false;
                                  byte = text.charCodeAt(at);
                                  if (byte - 0x01 >>> 0 <= 254) {
                                    at = at + 1 | 0;
                                    break to2;
                                  }
                                  if (!(byte === 0x00)) return false;
                                  marks[1] = at; marks[2] = at; fired |= 0x06; at = at + 1 | 0;
                                  if (at >= end) return false;
                                  byte = text.charCodeAt(at);
                                  if (!(byte - 0x30 >>> 0 <= 9)) return false;
                                  at = at + 1 | 0;
                                  for (;; at = at + 1 | 0) {
                                    if (at >= end) return false;
                                    byte = text.charCodeAt(at);
                                    if (!(byte - 0x30 >>> 0 <= 9)) break;
                                  }
                                  if (!(byte === 0x00)) return false;
                                  at = at + 1 | 0;
                                  if (at < end) return false;
                                  { marks[0] = fired; return true; }
                                }
                                if (byte <= 0xff && CLASS_1[byte] !== 0) {
                                  at = at + 1 | 0;
                                  break to2;
                                }
                                if (!(byte === 0x00)) return false;
                                marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                                break to4;
                              }
                              if (byte <= 0xff && CLASS_2[byte] !== 0) {
                                at = at + 1 | 0;
                                break to2;
                              }
                              if (!(byte === 0x00)) return false;
                              marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                              break to4;
                            }
                            if (byte <= 0xff && CLASS_3[byte] !== 0) {
                              at = at + 1 | 0;
                              break to2;
                            }
                            if (!(byte === 0x00)) return false;
                            marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                            break to4;
                          }
                          if (byte <= 0xff && CLASS_4[byte] !== 0) {
                            at = at + 1 | 0;
                            break to2;
                          }
                          if (!(byte === 0x00)) return false;
                          marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                          break to4;
                        }
                        if (byte <= 0xff && CLASS_5[byte] !== 0) {
                          at = at + 1 | 0;
                          break to2;
                        }
                        if (!(byte === 0x00)) return false;
                        marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                        break to4;
                      }
                      if (byte <= 0xff && CLASS_6[byte] !== 0) {
                        at = at + 1 | 0;
                        break to2;
                      }
                      if (!(byte === 0x00)) return false;
                      marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                      break to4;
                    }
                    if (byte <= 0xff && CLASS_7[byte] !== 0) {
                      at = at + 1 | 0;
                      break to2;
                    }
                    if (!(byte === 0x00)) return false;
                    marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                    break to4;
                  }
                  if (byte <= 0xff && CLASS_2[byte] !== 0) {
                    at = at + 1 | 0;
                    break to2;
                  }
                  if (!(byte === 0x00)) return false;
                  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                  break to4;
                }
                if (byte <= 0xff && CLASS_4[byte] !== 0) {
                  at = at + 1 | 0;
                  break to2;
                }
                if (!(byte === 0x00)) return false;
                marks[1] = at; fired |= 0x02; at = at + 1 | 0;
                break to4;
              }
              if (byte <= 0xff && CLASS_5[byte] !== 0) {
                at = at + 1 | 0;
                break to2;
              }
              if (!(byte === 0x00)) return false;
              marks[1] = at; fired |= 0x02; at = at + 1 | 0;
              break to4;
            }
            if (byte <= 0xff && CLASS_2[byte] !== 0) {
              at = at + 1 | 0;
              break to2;
            }
            if (!(byte === 0x00)) return false;
            marks[1] = at; fired |= 0x02; at = at + 1 | 0;
            break to4;
          }
          if (byte <= 0xff && CLASS_4[byte] !== 0) {
            at = at + 1 | 0;
            break to2;
          }
          if (!(byte === 0x00)) return false;
          marks[1] = at; fired |= 0x02; at = at + 1 | 0;
          break to4;
        }
        if (byte <= 0xff && CLASS_8[byte] !== 0) {
          at = at + 1 | 0;
          break to2;
        }
        if (!(byte === 0x00)) return false;
        marks[1] = at; fired |= 0x02; at = at + 1 | 0;
        break to4;
      }
      if (!(byte <= 0xff && CLASS_10[byte] !== 0)) return false;
      at = at + 1 | 0;
      break to2;
    }
    run: {
      for (const last = end - 8 | 0; at <= last;) {
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
        byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      }
      for (;; at = at + 1 | 0) {
        if (at >= end) return false;
        byte = text.charCodeAt(at);
        if (!(byte - 0x01 >>> 0 <= 254)) break;
      }
    }
    if (!(byte === 0x00)) return false;
    marks[1] = at; fired |= 0x02; at = at + 1 | 0;
    break to4;
  }
  run: {
    for (const last = end - 8 | 0; at <= last;) {
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte - 0x01 >>> 0 <= 254)) break run; at = at + 1 | 0;
    }
    for (;; at = at + 1 | 0) {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte - 0x01 >>> 0 <= 254)) break;
    }
  }
  if (!(byte === 0x00)) return false;
  at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}
