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
export const QUIRKS = 0;

const CLASS_0 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0xff]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x01, 0x09, 0x0b, 0x0c, 0x0e, 0xff]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x39, 0x3b, 0x63, 0x66, 0x68, 0x6a, 0x71, 0x73, 0xff]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0xbe, 0xc0, 0xff]);
const CLASS_4 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0xba, 0xbc, 0xff]);
const CLASS_5 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x39, 0x3b, 0x63, 0x66, 0x68, 0x6a, 0x71, 0x73, 0xee, 0xf0, 0xff]);
const CLASS_6 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x2f, 0x3a, 0xff]);
const CLASS_7 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x1f, 0x21, 0x2f, 0x3a, 0xff]);
const CLASS_8 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x39, 0x3b, 0xff]);
const CLASS_9 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x78, 0x7a, 0xff]);
const CLASS_10 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x71, 0x73, 0xff]);
const CLASS_11 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x73, 0x75, 0xff]);
const CLASS_12 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x64, 0x66, 0xff]);
const CLASS_13 = /* @__PURE__ */ byteClass([0x01, 0x09, 0x0b, 0x0c, 0x0e, 0x1f, 0x21, 0xff]);
const CLASS_14 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x63, 0x65, 0xff]);
const CLASS_15 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x1f, 0x21, 0xff]);
const CLASS_16 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x6d, 0x6f, 0xff]);
const CLASS_17 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x75, 0x77, 0xff]);
const CLASS_18 = /* @__PURE__ */ byteClass([0x00, 0x09, 0x0b, 0x0c, 0x0e, 0x60, 0x62, 0xff]);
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

export const firstLine: Machine = /* @__PURE__ */ machine({
  columns: [1,1,10,17,11,1,13,17,14,1,32,16,33,1,48,12,58,15,59,1,97,11,98,1,100,9,101,14,102,1,105,8,106,1,110,2,111,1,114,10,115,1,116,13,117,1,118,3,119,1,121,4,122,1,187,5,188,1,191,6,192,1,239,7,240,1],
  actionSets: [0,2,128,192,64,144,132,16,136,4,8,32],
  phrases: [
    "any byte",
    "nothing more",
  ],
  states: `
[0,-1,0,2,7,9,8,7,9,5,10,8,11,2,14,6,15,4,16,2,17,1027],
[0,-1,0,2,17,3],
[1,0],
[0,-1,0,2058,16,2059,17,3075],
[0,-1,0,2,11,12,12,2,17,3],
[0,-1,0,2,3,13,4,2,17,3],
[0,-1,0,2,9,14,10,2,17,3],
[0,-1,0,2,14,15,15,2,17,3],
[0,-1,0,2,5,16,6,2,17,3],
[0,-1,0,10,17,4099],
[0,-1,0,2058,17,3075],
[0,-1,0,2,13,17,14,2,17,3],
[0,-1,0,2,14,18,15,2,17,3],
[0,-1,0,2,15,19,16,2,17,5123],
[0,-1,0,2,13,20,14,2,17,3],
[0,-1,0,2,6,21,7,2,17,3],
[0,-1,0,2,11,22,12,2,17,3],
[0,-1,0,2,2,23,3,2,17,3],
[0,-1,0,2,1,2072,16,2073,17,5123],
[0,-1,0,2,10,26,11,2,17,3],
[0,-1,0,2,8,7,9,5,10,8,11,2,14,6,15,4,16,2,17,1027],
[0,-1,0,2,15,27,16,2,17,6147],
[0,-1,0,2,13,28,14,2,17,3],
[0,-1,0,2,1,24,17,7171],
[0,-1,0,2,1,2072,17,5123],
[0,-1,0,2,4,29,5,2,17,3],
[0,-1,0,2078,16,2079,17,6147],
[0,-1,0,2,15,32,16,2,17,8195],
[0,-1,0,2,15,33,16,2,17,3],
[0,-1,0,30,17,9219],
[0,-1,0,2078,17,6147],
[0,-1,0,2082,16,2083,17,8195],
[0,-1,0,2,12,2085,13,2,16,36,17,3],
[0,-1,0,34,17,10243],
[0,-1,0,2082,17,8195],
[0,-1,0,2,12,2085,13,2,17,3],
[0,-1,0,2,12,37,13,2,17,11267]`,
  skips: { 2: skip0, 10: skip0, 24: skip1, 30: skip0, 34: skip0 },
});

export function scanFirstLine(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to2: {
    to4: {
      to5: {
        to6: {
          to7: {
            to8: {
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte === 0xef) {
                at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (byte === 0x0d || byte === 0x0a) {
                  at++;
                  { marks[0] = fired; return at; }
                }
                if (byte === 0xbb) {
                  at++;
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (byte === 0x0d || byte === 0x0a) {
                    at++;
                    { marks[0] = fired; return at; }
                  }
                  if (byte === 0xbf) {
                    at++;
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (CLASS_2[byte] !== 0) {
                      at++;
                      break to2;
                    }
                    if (byte === 0x0d || byte === 0x0a) {
                      marks[1] = at; fired |= 0x02; at++;
                      { marks[0] = fired; return at; }
                    }
                    if (byte === 0x3a) {
                      at++;
                      break to4;
                    }
                    if (byte === 0x64) {
                      at++;
                      break to5;
                    }
                    if (byte === 0x65) {
                      at++;
                      break to6;
                    }
                    if (byte === 0x69) {
                      at++;
                      break to7;
                    }
                    if (!(byte === 0x72)) return -1;
                    at++;
                    break to8;
                  }
                  if (!(CLASS_3[byte] !== 0)) return -1;
                  at++;
                  break to2;
                }
                if (!(CLASS_4[byte] !== 0)) return -1;
                at++;
                break to2;
              }
              if (CLASS_5[byte] !== 0) {
                at++;
                break to2;
              }
              if (byte === 0x0d || byte === 0x0a) {
                marks[1] = at; fired |= 0x02; at++;
                { marks[0] = fired; return at; }
              }
              if (byte === 0x3a) {
                at++;
                break to4;
              }
              if (byte === 0x64) {
                at++;
                break to5;
              }
              if (byte === 0x65) {
                at++;
                break to6;
              }
              if (byte === 0x69) {
                at++;
                break to7;
              }
              if (!(byte === 0x72)) return -1;
              at++;
              break to8;
            }
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x0d || byte === 0x0a) {
              at++;
              { marks[0] = fired; return at; }
            }
            if (byte === 0x65) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte === 0x0d || byte === 0x0a) {
                at++;
                { marks[0] = fired; return at; }
              }
              if (byte === 0x74) {
                at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (byte === 0x0d || byte === 0x0a) {
                  at++;
                  { marks[0] = fired; return at; }
                }
                if (byte === 0x72) {
                  at++;
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (byte === 0x0d || byte === 0x0a) {
                    at++;
                    { marks[0] = fired; return at; }
                  }
                  if (byte === 0x79) {
                    at++;
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (byte === 0x0d || byte === 0x0a) {
                      at++;
                      { marks[0] = fired; return at; }
                    }
                    if (byte === 0x3a) {
                      at++;
                      to37: {
                        if (at >= end) return -1;
                        byte = bytes[at];
                        if (byte === 0x0d || byte === 0x0a) {
                          at++;
                          { marks[0] = fired; return at; }
                        }
                        if (byte === 0x20) {
                          at++;
                          if (at >= end) return -1;
                          byte = bytes[at];
                          if (byte === 0x0d || byte === 0x0a) {
                            at++;
                            { marks[0] = fired; return at; }
                          }
                          if (CLASS_6[byte] !== 0) {
                            at++;
                            break to2;
                          }
                          if (!(byte - 0x30 >>> 0 <= 9)) return -1;
                          marks[7] = at; fired |= 0x80; at++;
                          break to37;
                        }
                        if (CLASS_7[byte] !== 0) {
                          at++;
                          break to2;
                        }
                        if (!(byte - 0x30 >>> 0 <= 9)) return -1;
                        marks[7] = at; fired |= 0x80; at++;
                        break to37;
                      }
                      for (;; at++) {
                        if (at >= end) return -1;
                        byte = bytes[at];
                        if (!(byte - 0x30 >>> 0 <= 9)) break;
                      }
                      if (CLASS_6[byte] !== 0) {
                        at++;
                        break to2;
                      }
                      if (!(byte === 0x0d || byte === 0x0a)) return -1;
                      marks[5] = at; fired |= 0x20; at++;
                      { marks[0] = fired; return at; }
                    }
                    if (!(CLASS_8[byte] !== 0)) return -1;
                    at++;
                    break to2;
                  }
                  if (!(CLASS_9[byte] !== 0)) return -1;
                  at++;
                  break to2;
                }
                if (!(CLASS_10[byte] !== 0)) return -1;
                at++;
                break to2;
              }
              if (!(CLASS_11[byte] !== 0)) return -1;
              at++;
              break to2;
            }
            if (!(CLASS_12[byte] !== 0)) return -1;
            at++;
            break to2;
          }
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x0d || byte === 0x0a) {
            at++;
            { marks[0] = fired; return at; }
          }
          if (byte === 0x64) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x3a) {
              at++;
              to24: {
                if (at >= end) return -1;
                byte = bytes[at];
                if (CLASS_13[byte] !== 0) {
                  marks[7] = at; fired |= 0x80; at++;
                  break to24;
                }
                if (byte === 0x0d || byte === 0x0a) {
                  marks[4] = at; marks[7] = at; fired |= 0x90; at++;
                  { marks[0] = fired; return at; }
                }
                if (byte === 0x00) {
                  at++;
                  break to2;
                }
                if (!(byte === 0x20)) return -1;
                marks[7] = at; fired |= 0x80; at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (CLASS_1[byte] !== 0) {
                  marks[7] = at; fired |= 0x80; at++;
                  break to24;
                }
                if (byte === 0x0d || byte === 0x0a) {
                  marks[4] = at; marks[7] = at; fired |= 0x90; at++;
                  { marks[0] = fired; return at; }
                }
                if (!(byte === 0x00)) return -1;
                at++;
                break to2;
              }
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
              if (byte === 0x0d || byte === 0x0a) {
                marks[4] = at; fired |= 0x10; at++;
                { marks[0] = fired; return at; }
              }
              if (!(byte === 0x00)) return -1;
              at++;
              break to2;
            }
            if (CLASS_8[byte] !== 0) {
              at++;
              break to2;
            }
            if (!(byte === 0x0d || byte === 0x0a)) return -1;
            marks[4] = at; marks[7] = at; fired |= 0x90; at++;
            { marks[0] = fired; return at; }
          }
          if (!(CLASS_14[byte] !== 0)) return -1;
          at++;
          break to2;
        }
        if (at >= end) return -1;
        byte = bytes[at];
        if (byte === 0x0d || byte === 0x0a) {
          at++;
          { marks[0] = fired; return at; }
        }
        if (byte === 0x76) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x0d || byte === 0x0a) {
            at++;
            { marks[0] = fired; return at; }
          }
          if (byte === 0x65) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x0d || byte === 0x0a) {
              at++;
              { marks[0] = fired; return at; }
            }
            if (byte === 0x6e) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte === 0x0d || byte === 0x0a) {
                at++;
                { marks[0] = fired; return at; }
              }
              if (byte === 0x74) {
                at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (byte === 0x3a) {
                  at++;
                  to34: {
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (CLASS_15[byte] !== 0) {
                      marks[7] = at; fired |= 0x80; at++;
                      break to34;
                    }
                    if (byte === 0x0d || byte === 0x0a) {
                      marks[3] = at; marks[7] = at; fired |= 0x88; at++;
                      { marks[0] = fired; return at; }
                    }
                    if (!(byte === 0x20)) return -1;
                    marks[7] = at; fired |= 0x80; at++;
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (CLASS_0[byte] !== 0) {
                      marks[7] = at; fired |= 0x80; at++;
                      break to34;
                    }
                    if (!(byte === 0x0d || byte === 0x0a)) return -1;
                    marks[3] = at; marks[7] = at; fired |= 0x88; at++;
                    { marks[0] = fired; return at; }
                  }
                  for (const last = end - 4; at <= last; at += 4) {
                    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
                    const stops = ((word - 0x00) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
                    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
                  }
                  for (;; at++) {
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (!(CLASS_0[byte] !== 0)) break;
                  }
                  if (!(byte === 0x0d || byte === 0x0a)) return -1;
                  marks[3] = at; fired |= 0x08; at++;
                  { marks[0] = fired; return at; }
                }
                if (CLASS_8[byte] !== 0) {
                  at++;
                  break to2;
                }
                if (!(byte === 0x0d || byte === 0x0a)) return -1;
                marks[3] = at; marks[7] = at; fired |= 0x88; at++;
                { marks[0] = fired; return at; }
              }
              if (!(CLASS_11[byte] !== 0)) return -1;
              at++;
              break to2;
            }
            if (!(CLASS_16[byte] !== 0)) return -1;
            at++;
            break to2;
          }
          if (!(CLASS_12[byte] !== 0)) return -1;
          at++;
          break to2;
        }
        if (!(CLASS_17[byte] !== 0)) return -1;
        at++;
        break to2;
      }
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x0d || byte === 0x0a) {
        at++;
        { marks[0] = fired; return at; }
      }
      if (byte === 0x61) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (byte === 0x0d || byte === 0x0a) {
          at++;
          { marks[0] = fired; return at; }
        }
        if (byte === 0x74) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x0d || byte === 0x0a) {
            at++;
            { marks[0] = fired; return at; }
          }
          if (byte === 0x61) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x3a) {
              at++;
              to30: {
                if (at >= end) return -1;
                byte = bytes[at];
                if (CLASS_15[byte] !== 0) {
                  marks[7] = at; fired |= 0x80; at++;
                  break to30;
                }
                if (byte === 0x0d || byte === 0x0a) {
                  marks[2] = at; marks[7] = at; fired |= 0x84; at++;
                  { marks[0] = fired; return at; }
                }
                if (!(byte === 0x20)) return -1;
                marks[7] = at; fired |= 0x80; at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (CLASS_0[byte] !== 0) {
                  marks[7] = at; fired |= 0x80; at++;
                  break to30;
                }
                if (!(byte === 0x0d || byte === 0x0a)) return -1;
                marks[2] = at; marks[7] = at; fired |= 0x84; at++;
                { marks[0] = fired; return at; }
              }
              for (const last = end - 4; at <= last; at += 4) {
                const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
                const stops = ((word - 0x00) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
                if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
              }
              for (;; at++) {
                if (at >= end) return -1;
                byte = bytes[at];
                if (!(CLASS_0[byte] !== 0)) break;
              }
              if (!(byte === 0x0d || byte === 0x0a)) return -1;
              marks[2] = at; fired |= 0x04; at++;
              { marks[0] = fired; return at; }
            }
            if (CLASS_8[byte] !== 0) {
              at++;
              break to2;
            }
            if (!(byte === 0x0d || byte === 0x0a)) return -1;
            marks[2] = at; marks[7] = at; fired |= 0x84; at++;
            { marks[0] = fired; return at; }
          }
          if (!(CLASS_18[byte] !== 0)) return -1;
          at++;
          break to2;
        }
        if (!(CLASS_11[byte] !== 0)) return -1;
        at++;
        break to2;
      }
      if (!(CLASS_18[byte] !== 0)) return -1;
      at++;
      break to2;
    }
    to10: {
      if (at >= end) return -1;
      byte = bytes[at];
      if (CLASS_15[byte] !== 0) {
        marks[7] = at; fired |= 0x80; at++;
        break to10;
      }
      if (byte === 0x0d || byte === 0x0a) {
        marks[6] = at; marks[7] = at; fired |= 0xc0; at++;
        { marks[0] = fired; return at; }
      }
      if (!(byte === 0x20)) return -1;
      marks[7] = at; fired |= 0x80; at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (CLASS_0[byte] !== 0) {
        marks[7] = at; fired |= 0x80; at++;
        break to10;
      }
      if (!(byte === 0x0d || byte === 0x0a)) return -1;
      marks[6] = at; marks[7] = at; fired |= 0xc0; at++;
      { marks[0] = fired; return at; }
    }
    for (const last = end - 4; at <= last; at += 4) {
      const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
      const stops = ((word - 0x00) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
      if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
    }
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(CLASS_0[byte] !== 0)) break;
    }
    if (!(byte === 0x0d || byte === 0x0a)) return -1;
    marks[6] = at; fired |= 0x40; at++;
    { marks[0] = fired; return at; }
  }
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x00) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_0[byte] !== 0)) break;
  }
  if (!(byte === 0x0d || byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const lead: Machine = /* @__PURE__ */ machine({
  columns: [32,1,33,0,58,6,59,0,97,7,98,0,100,2,101,3,102,0,110,4,111,0,116,8,117,0,118,5,119,0],
  actionSets: [0,8],
  phrases: [
    "\"d\" or \"e\"",
    "\"a\"",
    "\"v\"",
    "\"t\"",
    "\"e\"",
    "\"n\"",
    "\":\"",
    "a space",
    "nothing more",
  ],
  states: `
[0,-1,2,2,3,3,4,0],
[1,-1,7,4,8,0],
[2,-1,5,5,6,0],
[3,-1,8,6],
[4,-1,3,7,4,0],
[1,-1,7,8,8,0],
[5,-1,4,9,5,0],
[6,-1,6,10,7,0],
[3,-1,8,11],
[7,0,1,12,2,0],
[6,-1,6,1034,7,0],
[8,0]`,
});

export function scanLead(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to10: {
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
      at++;
      break to10;
    }
    if (!(byte === 0x65)) return -1;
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
    break to10;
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
  columns: [1,1,10,14,11,1,13,14,14,1,32,12,33,1,48,10,58,13,59,1,97,7,98,1,100,3,101,9,102,1,105,2,106,1,110,4,111,1,114,8,115,1,116,11,117,1,118,5,119,1,121,6,122,1],
  actionSets: [0,2,128,192,64,144,132,16,136,4,8,32],
  phrases: [
    "any byte",
    "nothing more",
  ],
  states: `
[0,-1,0,2,2,7,3,5,4,2,8,8,9,6,10,2,13,4,14,1027],
[0,-1,0,2,14,3],
[1,0],
[0,-1,0,2057,12,2058,13,2057,14,3075],
[0,-1,0,2,7,11,8,2,14,3],
[0,-1,0,2,5,12,6,2,14,3],
[0,-1,0,2,3,13,4,2,14,3],
[0,-1,0,2,9,14,10,2,14,3],
[0,-1,0,9,14,4099],
[0,-1,0,2057,14,3075],
[0,-1,0,2,11,15,12,2,14,3],
[0,-1,0,2,9,16,10,2,14,3],
[0,-1,0,2,13,17,14,5123],
[0,-1,0,2,11,18,12,2,14,3],
[0,-1,0,2,7,19,8,2,14,3],
[0,-1,0,2,4,20,5,2,14,3],
[0,-1,0,2,1,2069,12,2070,13,2069,14,5123],
[0,-1,0,2,8,23,9,2,14,3],
[0,-1,0,2,13,24,14,6147],
[0,-1,0,2,11,25,12,2,14,3],
[0,-1,0,2,1,21,14,7171],
[0,-1,0,2,1,2069,14,5123],
[0,-1,0,2,6,26,7,2,14,3],
[0,-1,0,2075,12,2076,13,2075,14,6147],
[0,-1,0,2,13,29,14,8195],
[0,-1,0,2,13,30,14,3],
[0,-1,0,27,14,9219],
[0,-1,0,2075,14,6147],
[0,-1,0,2079,12,2080,13,2079,14,8195],
[0,-1,0,2,10,2082,11,2,12,33,13,2,14,3],
[0,-1,0,31,14,10243],
[0,-1,0,2079,14,8195],
[0,-1,0,2,10,2082,11,2,14,3],
[0,-1,0,2,10,34,11,2,14,11267]`,
  skips: { 2: skip0, 9: skip0, 21: skip1, 27: skip0, 31: skip0 },
});

export function scanLine(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to2: {
    if (at >= end) return -1;
    byte = bytes[at];
    if (byte === 0x3a) {
      at++;
      to9: {
        if (at >= end) return -1;
        byte = bytes[at];
        if (CLASS_15[byte] !== 0) {
          marks[7] = at; fired |= 0x80; at++;
          break to9;
        }
        if (byte === 0x0d || byte === 0x0a) {
          marks[6] = at; marks[7] = at; fired |= 0xc0; at++;
          { marks[0] = fired; return at; }
        }
        if (!(byte === 0x20)) return -1;
        marks[7] = at; fired |= 0x80; at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (CLASS_0[byte] !== 0) {
          marks[7] = at; fired |= 0x80; at++;
          break to9;
        }
        if (!(byte === 0x0d || byte === 0x0a)) return -1;
        marks[6] = at; marks[7] = at; fired |= 0xc0; at++;
        { marks[0] = fired; return at; }
      }
      for (const last = end - 4; at <= last; at += 4) {
        const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
        const stops = ((word - 0x00) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
        if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
      }
      for (;; at++) {
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(CLASS_0[byte] !== 0)) break;
      }
      if (!(byte === 0x0d || byte === 0x0a)) return -1;
      marks[6] = at; fired |= 0x40; at++;
      { marks[0] = fired; return at; }
    }
    if (byte === 0x64) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x0d || byte === 0x0a) {
        at++;
        { marks[0] = fired; return at; }
      }
      if (byte === 0x61) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (byte === 0x0d || byte === 0x0a) {
          at++;
          { marks[0] = fired; return at; }
        }
        if (byte === 0x74) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x0d || byte === 0x0a) {
            at++;
            { marks[0] = fired; return at; }
          }
          if (byte === 0x61) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x3a) {
              at++;
              to27: {
                if (at >= end) return -1;
                byte = bytes[at];
                if (CLASS_15[byte] !== 0) {
                  marks[7] = at; fired |= 0x80; at++;
                  break to27;
                }
                if (byte === 0x0d || byte === 0x0a) {
                  marks[2] = at; marks[7] = at; fired |= 0x84; at++;
                  { marks[0] = fired; return at; }
                }
                if (!(byte === 0x20)) return -1;
                marks[7] = at; fired |= 0x80; at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (CLASS_0[byte] !== 0) {
                  marks[7] = at; fired |= 0x80; at++;
                  break to27;
                }
                if (!(byte === 0x0d || byte === 0x0a)) return -1;
                marks[2] = at; marks[7] = at; fired |= 0x84; at++;
                { marks[0] = fired; return at; }
              }
              for (const last = end - 4; at <= last; at += 4) {
                const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
                const stops = ((word - 0x00) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
                if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
              }
              for (;; at++) {
                if (at >= end) return -1;
                byte = bytes[at];
                if (!(CLASS_0[byte] !== 0)) break;
              }
              if (!(byte === 0x0d || byte === 0x0a)) return -1;
              marks[2] = at; fired |= 0x04; at++;
              { marks[0] = fired; return at; }
            }
            if (CLASS_8[byte] !== 0) {
              at++;
              break to2;
            }
            if (!(byte === 0x0d || byte === 0x0a)) return -1;
            marks[2] = at; marks[7] = at; fired |= 0x84; at++;
            { marks[0] = fired; return at; }
          }
          if (!(CLASS_18[byte] !== 0)) return -1;
          at++;
          break to2;
        }
        if (!(CLASS_11[byte] !== 0)) return -1;
        at++;
        break to2;
      }
      if (!(CLASS_18[byte] !== 0)) return -1;
      at++;
      break to2;
    }
    if (byte === 0x65) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x0d || byte === 0x0a) {
        at++;
        { marks[0] = fired; return at; }
      }
      if (byte === 0x76) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (byte === 0x0d || byte === 0x0a) {
          at++;
          { marks[0] = fired; return at; }
        }
        if (byte === 0x65) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x0d || byte === 0x0a) {
            at++;
            { marks[0] = fired; return at; }
          }
          if (byte === 0x6e) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x0d || byte === 0x0a) {
              at++;
              { marks[0] = fired; return at; }
            }
            if (byte === 0x74) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte === 0x3a) {
                at++;
                to31: {
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (CLASS_15[byte] !== 0) {
                    marks[7] = at; fired |= 0x80; at++;
                    break to31;
                  }
                  if (byte === 0x0d || byte === 0x0a) {
                    marks[3] = at; marks[7] = at; fired |= 0x88; at++;
                    { marks[0] = fired; return at; }
                  }
                  if (!(byte === 0x20)) return -1;
                  marks[7] = at; fired |= 0x80; at++;
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (CLASS_0[byte] !== 0) {
                    marks[7] = at; fired |= 0x80; at++;
                    break to31;
                  }
                  if (!(byte === 0x0d || byte === 0x0a)) return -1;
                  marks[3] = at; marks[7] = at; fired |= 0x88; at++;
                  { marks[0] = fired; return at; }
                }
                for (const last = end - 4; at <= last; at += 4) {
                  const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
                  const stops = ((word - 0x00) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
                  if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
                }
                for (;; at++) {
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (!(CLASS_0[byte] !== 0)) break;
                }
                if (!(byte === 0x0d || byte === 0x0a)) return -1;
                marks[3] = at; fired |= 0x08; at++;
                { marks[0] = fired; return at; }
              }
              if (CLASS_8[byte] !== 0) {
                at++;
                break to2;
              }
              if (!(byte === 0x0d || byte === 0x0a)) return -1;
              marks[3] = at; marks[7] = at; fired |= 0x88; at++;
              { marks[0] = fired; return at; }
            }
            if (!(CLASS_11[byte] !== 0)) return -1;
            at++;
            break to2;
          }
          if (!(CLASS_16[byte] !== 0)) return -1;
          at++;
          break to2;
        }
        if (!(CLASS_12[byte] !== 0)) return -1;
        at++;
        break to2;
      }
      if (!(CLASS_17[byte] !== 0)) return -1;
      at++;
      break to2;
    }
    if (byte === 0x69) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x0d || byte === 0x0a) {
        at++;
        { marks[0] = fired; return at; }
      }
      if (byte === 0x64) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (byte === 0x3a) {
          at++;
          to21: {
            if (at >= end) return -1;
            byte = bytes[at];
            if (CLASS_13[byte] !== 0) {
              marks[7] = at; fired |= 0x80; at++;
              break to21;
            }
            if (byte === 0x0d || byte === 0x0a) {
              marks[4] = at; marks[7] = at; fired |= 0x90; at++;
              { marks[0] = fired; return at; }
            }
            if (byte === 0x00) {
              at++;
              break to2;
            }
            if (!(byte === 0x20)) return -1;
            marks[7] = at; fired |= 0x80; at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (CLASS_1[byte] !== 0) {
              marks[7] = at; fired |= 0x80; at++;
              break to21;
            }
            if (byte === 0x0d || byte === 0x0a) {
              marks[4] = at; marks[7] = at; fired |= 0x90; at++;
              { marks[0] = fired; return at; }
            }
            if (!(byte === 0x00)) return -1;
            at++;
            break to2;
          }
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
          if (byte === 0x0d || byte === 0x0a) {
            marks[4] = at; fired |= 0x10; at++;
            { marks[0] = fired; return at; }
          }
          if (!(byte === 0x00)) return -1;
          at++;
          break to2;
        }
        if (CLASS_8[byte] !== 0) {
          at++;
          break to2;
        }
        if (!(byte === 0x0d || byte === 0x0a)) return -1;
        marks[4] = at; marks[7] = at; fired |= 0x90; at++;
        { marks[0] = fired; return at; }
      }
      if (!(CLASS_14[byte] !== 0)) return -1;
      at++;
      break to2;
    }
    if (byte === 0x72) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x0d || byte === 0x0a) {
        at++;
        { marks[0] = fired; return at; }
      }
      if (byte === 0x65) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (byte === 0x0d || byte === 0x0a) {
          at++;
          { marks[0] = fired; return at; }
        }
        if (byte === 0x74) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x0d || byte === 0x0a) {
            at++;
            { marks[0] = fired; return at; }
          }
          if (byte === 0x72) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x0d || byte === 0x0a) {
              at++;
              { marks[0] = fired; return at; }
            }
            if (byte === 0x79) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (byte === 0x0d || byte === 0x0a) {
                at++;
                { marks[0] = fired; return at; }
              }
              if (byte === 0x3a) {
                at++;
                to34: {
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (byte === 0x0d || byte === 0x0a) {
                    at++;
                    { marks[0] = fired; return at; }
                  }
                  if (byte === 0x20) {
                    at++;
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (byte === 0x0d || byte === 0x0a) {
                      at++;
                      { marks[0] = fired; return at; }
                    }
                    if (CLASS_6[byte] !== 0) {
                      at++;
                      break to2;
                    }
                    if (!(byte - 0x30 >>> 0 <= 9)) return -1;
                    marks[7] = at; fired |= 0x80; at++;
                    break to34;
                  }
                  if (CLASS_7[byte] !== 0) {
                    at++;
                    break to2;
                  }
                  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
                  marks[7] = at; fired |= 0x80; at++;
                  break to34;
                }
                for (;; at++) {
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (!(byte - 0x30 >>> 0 <= 9)) break;
                }
                if (CLASS_6[byte] !== 0) {
                  at++;
                  break to2;
                }
                if (!(byte === 0x0d || byte === 0x0a)) return -1;
                marks[5] = at; fired |= 0x20; at++;
                { marks[0] = fired; return at; }
              }
              if (!(CLASS_8[byte] !== 0)) return -1;
              at++;
              break to2;
            }
            if (!(CLASS_9[byte] !== 0)) return -1;
            at++;
            break to2;
          }
          if (!(CLASS_10[byte] !== 0)) return -1;
          at++;
          break to2;
        }
        if (!(CLASS_11[byte] !== 0)) return -1;
        at++;
        break to2;
      }
      if (!(CLASS_12[byte] !== 0)) return -1;
      at++;
      break to2;
    }
    if (CLASS_2[byte] !== 0) {
      at++;
      break to2;
    }
    if (!(byte === 0x0d || byte === 0x0a)) return -1;
    marks[1] = at; fired |= 0x02; at++;
    { marks[0] = fired; return at; }
  }
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x00) | (word) | ((word ^ 0xa0a0a0a) - 0x01010101) | ((word ^ 0xd0d0d0d) - 0x01010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_0[byte] !== 0)) break;
  }
  if (!(byte === 0x0d || byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}
