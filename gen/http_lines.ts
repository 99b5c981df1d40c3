// Generated from grammar/http_lines.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const BLANK = 1;
export const NAME_START = 2;
export const NAME_END = 3;
export const VALUE_START = 4;
export const VALUE_END = 5;
export const CONNECT = 6;
export const PROTOCOL_START = 7;
export const PROTOCOL_END = 8;
export const VERSION_START = 9;
export const STATUS_START = 10;
export const QUIRK_JUNK_LINE = 11;
export const QUIRK_NAME_GAP = 12;
export const QUIRK_SPACE_BEFORE_COLON = 13;
export const QUIRK_HTTP09 = 14;
export const QUIRK_BARE_LF = 15;
export const QUIRK_CONTROL_BYTE = 16;
export const QUIRK_FOLD = 17;
export const QUIRK_NON_ASCII_TARGET = 18;
export const QUIRK_PROTOCOL = 19;
export const QUIRK_VERSION = 20;
export const QUIRK_CHUNK_PADDING = 21;
export const QUIRK_TRANSCRIPT = 22;
export const QUIRK_JOINED_REASON = 23;
export const QUIRK_CHUNK_LF = 24;
export const QUIRKS = 33552384;

const CLASS_0 = /* @__PURE__ */ byteClass([0x30, 0x39, 0x41, 0x46, 0x61, 0x66]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x09, 0x09, 0x20, 0x7e, 0x80, 0xff]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x21, 0x7e, 0x80, 0xff]);
const CLASS_4 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x53, 0x55, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_5 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x42, 0x44, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_6 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x44, 0x46, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_7 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x4d, 0x4f, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_8 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x4e, 0x50, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_9 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x42, 0x44, 0x46, 0x48, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x20202020) | (word + 0x1010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(CLASS_1[byte] !== 0)) break;
  }
  return at;
}

function skip1(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x21212121) | (word + 0x1010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(byte - 0x21 >>> 0 <= 93)) break;
  }
  return at;
}

export const betweenChunks: Machine = /* @__PURE__ */ machine({
  columns: "2)3(5*6(X+b.(b5+b;(bU+b[(",
  actionSets: [0,4,8],
  phrases: [
    "CR",
    "LF",
    "a hex digit",
    "a hex digit or CR",
    "nothing more",
  ],
  states: `
((**+(
)()+*(
*(+tP
+(*bnA+,
)().*(
,)`,
});

export function scanBetweenChunks(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(CLASS_0[byte] !== 0)) return -1;
  marks[2] = at; fired |= 0x04; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_0[byte] !== 0)) break;
  }
  if (!(byte === 0x0d)) return -1;
  marks[3] = at; fired |= 0x08; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const chunkEnd: Machine = /* @__PURE__ */ machine({
  columns: "2*3(5)6(",
  actionSets: [0,16777216],
  phrases: [
    "CR",
    "nothing more",
    "LF",
  ],
  states: `
(()+*tN
))
*(**`,
});

export const chunkLine: Machine = /* @__PURE__ */ machine({
  columns: "1/223(516(H/I-J+K-P)R-T)U-W)X.b.)b/0b0)b1,b2)b5.b;-bO)bP*bQ)bR-bU.b[-c;)c<-c=)c>-c?(c@)",
  actionSets: [0,4,8,16777224,18874368,2097152,16777216],
  phrases: [
    "a hex digit",
    "a hex digit, a space, a tab, CR or \";\"",
    "a space, a tab or \";\"",
    "nothing more",
    "LF",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab, CR or one of !#$%&'*+-.;=^_`|~",
    "a space, a tab, \";\" or \"=\"",
    "a letter, a digit, a space, a tab or one of !\"#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab, CR or one of !#$%&'*+-.;^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "a space, a tab, CR or \";\"",
  ],
  states: `
((.tN/(
)(.*/bn?0bnB1bnA2ch0
*(/+0.1duE2daT
+)
,(2,
-(-//.0(
.(,1-//00.1-2eo4
/(,1-(/00.1duE2daT
0(+3,(-2/10(
1(-2/+0.1-2eo4
2()3*5+4,31(
3(/+0.1-2eo4
2()31(`,
});

export const fieldLine: Machine = /* @__PURE__ */ machine({
  columns: "))1-2/3)5.6)H-I+J*K+P*R+T*U+W*X+b.,b/*b5+bO*bR+c;*c<+c=*c>+c?)c@*",
  actionSets: [0,2048,32770,4,32768,2,4104,34816,8,8192,65552,32816,48,16,65536,32800,32,131072],
  phrases: [
    "a letter, a digit, CR or one of !#$%&'*+-.^_`|~",
    "CR",
    "nothing more",
    "LF",
    "a letter, a digit or one of !#$%&'*+-.:^_`|~",
    "a space or a tab",
    "a visible ASCII character, a byte over 0x7F, a space, a tab or CR",
  ],
  states: `
(()tN+ch1,tN.,/bn?
)()tN../daS
*)
+(/duC
,()tN+-,gbL-eo7.tR/fhW
+(/+
-()tN,gv<-/.tR/fhW
.()hp-*jw1-0.jcC/iiR
.()kpU*1.md9/ljH
*)-mwX.(
+(/2
*)-mwY.(
+(/4`,
  skips: { 9: skip0 },
});

export function scanFieldLine(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x0d) {
    at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x0a)) return -1;
    marks[1] = at; fired |= 0x02; at++;
    { marks[0] = fired; return at; }
  }
  if (!(CLASS_2[byte] !== 0)) return -1;
  marks[2] = at; fired |= 0x04; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_2[byte] !== 0)) break;
  }
  if (!(byte === 0x3a)) return -1;
  marks[3] = at; fired |= 0x08; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x20 || byte === 0x09)) break;
  }
  if (CLASS_3[byte] !== 0) {
    marks[4] = at; fired |= 0x10; at++;
    for (const last = end - 4; at <= last; at += 4) {
      const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
      const stops = ((word - 0x20202020) | (word + 0x1010101)) & TOP_BITS;
      if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
    }
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(CLASS_1[byte] !== 0)) break;
    }
    if (!(byte === 0x0d)) return -1;
    marks[5] = at; fired |= 0x20; at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x0a)) return -1;
    at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (byte === 0x20 || byte === 0x09) return -1;
    { marks[0] = fired; return at; }
  }
  if (!(byte === 0x0d)) return -1;
  marks[4] = at; marks[5] = at; fired |= 0x30; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x20 || byte === 0x09) return -1;
  { marks[0] = fired; return at; }
}

export const firstChunk: Machine = /* @__PURE__ */ machine({
  columns: "2)3(5*6(X+b.(b5+b;(bU+b[(",
  actionSets: [0,4,8],
  phrases: [
    "a hex digit",
    "a hex digit or CR",
    "LF",
    "nothing more",
  ],
  states: `
((+tN
)(*bn?+*
*(),*(
+)`,
});

export function scanFirstChunk(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(CLASS_0[byte] !== 0)) return -1;
  marks[2] = at; fired |= 0x04; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_0[byte] !== 0)) break;
  }
  if (!(byte === 0x0d)) return -1;
  marks[3] = at; fired |= 0x08; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const requestLine: Machine = /* @__PURE__ */ machine({
  columns: "2-3(5,6(H.I/J)K/P)R/T)U/V5W*X;Y8Z9b(:b.)b5/b71b8/b96b:/b;0b<2b=/bB7bC3bD4bE/bH<bI/bO)bR/c;)c</c=)c>/c?(c@+",
  actionSets: [0,32770,2,8,16,262160,32,262144,524416,128,524288,256,49184,16416,512,72,32768,1049088,4194304,557312,524544],
  phrases: [
    "a letter, a digit, CR or one of !#$%&'*+-.^_`|~",
    "nothing more",
    "LF",
    "a letter, a digit, a space or one of !#$%&'*+-.^_`|~",
    "a visible ASCII character",
    "a visible ASCII character or a space",
    "\"H\"",
    "\"/\"",
    "\"T\"",
    "a digit",
    "\".\"",
    "\"P\"",
    "CR",
    "\"1\"",
    "\"0\"",
  ],
  states: `
((,+-tN.(/,0.1-2,
))
*(-bn>.(
+(.ch3/,
+(.ch3/,304,
+(.ch3/,617,
,()daZ+duJ,(/daZ
+(.ch3/,738,
+(.ch3/,<4
-()2+fi*,(.eo=/2
+(.ch3/,768,
+(.ch;/,
.(/gbT2gvE3gbT
+(.ch3/,6:7,
,()db/+duS,(/db/
/(*ij(+(/hp4
0(/hp4<=
+(.ch3/,1>2,
-();+fi3,jw?-jc:.eo=/;
1(8kq0<(
0(/hp4<A
+(.ch3/,<B
*(-*.(
2(5C6(
3(/hp44D5hp4
+(.ljC/,
1(8E<(
/(*F+(/hp4
4(,?-md..(
5(8kq09nr+:mx4<(
2(,pe7-ok2.(5H6(
6(;I<(
)(,pe7-ok2.(`,
  skips: { 10: skip1, 19: skip1 },
});

export function scanRequestLine(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to13: {
    to7: {
      to4: {
        if (at >= end) return -1;
        byte = bytes[at];
        if (byte === 0x0d) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte === 0x0a)) return -1;
          marks[1] = at; fired |= 0x02; at++;
          { marks[0] = fired; return at; }
        }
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
              if (byte === 0x4e) {
                at++;
                if (at >= end) return -1;
                byte = bytes[at];
                if (byte === 0x45) {
                  at++;
                  if (at >= end) return -1;
                  byte = bytes[at];
                  if (byte === 0x43) {
                    at++;
                    if (at >= end) return -1;
                    byte = bytes[at];
                    if (byte === 0x54) {
                      at++;
                      if (at >= end) return -1;
                      byte = bytes[at];
                      if (CLASS_2[byte] !== 0) {
                        at++;
                        break to4;
                      }
                      if (!(byte === 0x20)) return -1;
                      marks[3] = at; marks[6] = at; fired |= 0x48; at++;
                      break to7;
                    }
                    if (CLASS_4[byte] !== 0) {
                      at++;
                      break to4;
                    }
                    if (!(byte === 0x20)) return -1;
                    marks[3] = at; fired |= 0x08; at++;
                    break to7;
                  }
                  if (CLASS_5[byte] !== 0) {
                    at++;
                    break to4;
                  }
                  if (!(byte === 0x20)) return -1;
                  marks[3] = at; fired |= 0x08; at++;
                  break to7;
                }
                if (CLASS_6[byte] !== 0) {
                  at++;
                  break to4;
                }
                if (!(byte === 0x20)) return -1;
                marks[3] = at; fired |= 0x08; at++;
                break to7;
              }
              if (CLASS_7[byte] !== 0) {
                at++;
                break to4;
              }
              if (!(byte === 0x20)) return -1;
              marks[3] = at; fired |= 0x08; at++;
              break to7;
            }
            if (CLASS_7[byte] !== 0) {
              at++;
              break to4;
            }
            if (!(byte === 0x20)) return -1;
            marks[3] = at; fired |= 0x08; at++;
            break to7;
          }
          if (CLASS_8[byte] !== 0) {
            at++;
            break to4;
          }
          if (!(byte === 0x20)) return -1;
          marks[3] = at; fired |= 0x08; at++;
          break to7;
        }
        if (byte === 0x47) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x45) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte === 0x54) {
              at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (CLASS_2[byte] !== 0) {
                at++;
                break to4;
              }
              if (!(byte === 0x20)) return -1;
              marks[3] = at; fired |= 0x08; at++;
              if (at >= end) return -1;
              byte = bytes[at];
              if (!(byte - 0x21 >>> 0 <= 93)) return -1;
              marks[4] = at; fired |= 0x10; at++;
              for (const last = end - 4; at <= last; at += 4) {
                const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
                const stops = ((word - 0x21212121) | (word + 0x1010101)) & TOP_BITS;
                if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
              }
              for (;; at++) {
                if (at >= end) return -1;
                byte = bytes[at];
                if (!(byte - 0x21 >>> 0 <= 93)) break;
              }
              if (!(byte === 0x20)) return -1;
              marks[5] = at; fired |= 0x20; at++;
              break to13;
            }
            if (CLASS_4[byte] !== 0) {
              at++;
              break to4;
            }
            if (!(byte === 0x20)) return -1;
            marks[3] = at; fired |= 0x08; at++;
            break to7;
          }
          if (CLASS_6[byte] !== 0) {
            at++;
            break to4;
          }
          if (!(byte === 0x20)) return -1;
          marks[3] = at; fired |= 0x08; at++;
          break to7;
        }
        if (!(CLASS_9[byte] !== 0)) return -1;
        at++;
        break to4;
      }
      for (;; at++) {
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(CLASS_2[byte] !== 0)) break;
      }
      if (!(byte === 0x20)) return -1;
      marks[3] = at; fired |= 0x08; at++;
      break to7;
    }
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x21 >>> 0 <= 93)) return -1;
    marks[4] = at; fired |= 0x10; at++;
    for (const last = end - 4; at <= last; at += 4) {
      const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
      const stops = ((word - 0x21212121) | (word + 0x1010101)) & TOP_BITS;
      if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
    }
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x21 >>> 0 <= 93)) break;
    }
    if (!(byte === 0x20)) return -1;
    marks[5] = at; fired |= 0x20; at++;
    break to13;
  }
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x48)) return -1;
  marks[7] = at; fired |= 0x80; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x50)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2f)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x31)) return -1;
  marks[9] = at; fired |= 0x200; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2e)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const statusLine: Machine = /* @__PURE__ */ machine({
  columns: "1)223(516(H3I,J*K,P*R,T*U,V/W+X7Y4Z5b(6b.*b5,b<-b=,bD.bE,bH0bI,bO*bR,c;*c<,c=*c>,c?(c@*",
  actionSets: [0,32770,524416,128,2,256,524288,1024,512,32816,48,1049088,4194304,16,524544,32800,32,8388624],
  phrases: [
    "CR or \"H\"",
    "nothing more",
    "LF",
    "a space or \"/\"",
    "\"T\"",
    "a digit",
    "\".\"",
    "\"P\"",
    "\"/\"",
    "a space or CR",
    "a space",
    "\"1\"",
    "a visible ASCII character, a byte over 0x7F, a space, a tab or CR",
    "\"0\"",
  ],
  states: `
((,bn@-ch1.bn@1+2tN3(4bn@
))
*(2daR3(
+(+duG,eo41(3duF4eo4
,(,eo4001(4eo4
-(4fi)
-(4gbN
,(,eo4031(4eo4
-(44
.(/50(
/(,eo4.6/eo41(4eo4
-(47
-(48
0(+9,eo41(4eo4
1(1hp62gv63;4(
2(3<4(
3(4gbN5jcM6iiR
*(2*3(
4()jw>1hp62gv63jw>
-(4fi7
.(/@0(3kpR4(
4()>1md>2lj>3>
-(4A
5(7B
-(4C
)(3kpR4(
1(*mx21hp62gv63;4(`,
  skips: { 22: skip0 },
});

export function scanStatusLine(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x0d) {
    at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x0a)) return -1;
    marks[1] = at; fired |= 0x02; at++;
    { marks[0] = fired; return at; }
  }
  if (!(byte === 0x48)) return -1;
  marks[7] = at; fired |= 0x80; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x54)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x50)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2f)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x31)) return -1;
  marks[9] = at; fired |= 0x200; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x2e)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x20)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  marks[10] = at; fired |= 0x400; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return -1;
  at++;
  to18: {
    if (at >= end) return -1;
    byte = bytes[at];
    if (byte === 0x20) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (CLASS_1[byte] !== 0) {
        marks[4] = at; fired |= 0x10; at++;
        for (const last = end - 4; at <= last; at += 4) {
          const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
          const stops = ((word - 0x20202020) | (word + 0x1010101)) & TOP_BITS;
          if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
        }
        for (;; at++) {
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(CLASS_1[byte] !== 0)) break;
        }
        if (!(byte === 0x0d)) return -1;
        marks[5] = at; fired |= 0x20; at++;
        break to18;
      }
      if (!(byte === 0x0d)) return -1;
      marks[4] = at; marks[5] = at; fired |= 0x30; at++;
      break to18;
    }
    if (!(byte === 0x0d)) return -1;
    marks[4] = at; marks[5] = at; fired |= 0x30; at++;
    break to18;
  }
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}
