// Generated from grammar/multipart.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const BLANK = 1;
export const NAME_END = 2;
export const VALUE_START = 3;
export const VALUE_END = 4;
export const LAST = 5;
export const LINE_START = 6;
export const NO_TEXT = 7;
export const PARAMETER = 8;
export const RARE_FOLD = 9;
export const QUIRK_BARE_LF = 10;
export const QUIRKS = 1024;

const CLASS_0 = /* @__PURE__ */ byteClass([0x09, 0x0a, 0x0d, 0x0d, 0x20, 0x20]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x01, 0x09, 0x0b, 0x0c, 0x0e, 0xff]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x01, 0x08, 0x0b, 0x0c, 0x0e, 0x1f, 0x21, 0xff]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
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

export const afterBoundary: Machine = /* @__PURE__ */ machine({
  columns: "1)3(5)6(H)I(U*V(",
  actionSets: [0,32],
  phrases: [
    "a space, a tab, CR, LF or \"-\"",
    "nothing more",
    "\"-\"",
  ],
  states: `
(()**+
))
*(*tN`,
});

export function scanAfterBoundary(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x2d) {
    at++;
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x2d)) return -1;
    marks[5] = at; fired |= 0x20; at++;
    { marks[0] = fired; return at; }
  }
  if (!(CLASS_0[byte] !== 0)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const afterLineBoundary: Machine = /* @__PURE__ */ machine({
  columns: "1*2,3(5+6(H*I(U)V(",
  actionSets: [0,32],
  phrases: [
    "a space, a tab, CR, LF or \"-\"",
    "a space, a tab, CR or LF",
    "nothing more",
    "\"-\"",
    "LF",
    "CR or LF",
  ],
  states: `
((),**++
)(*-++
*)
+()tR*(
)(*/++
))*0+1,+
)(*2++
))*3+1,+
,),+
)(*4++
))*5+1,+
)(*6++
))*7+1,+
)(*8++
))*9+1,+
)(*:++
))*;+1,+
)(*<++
))*=+1,+
)(*>++
))*?+1,+
)(*@++
))*A+1,+
)(*B++
))*C+1,+
)(*D++
))*E+1,+
)(*F++
))*G+1,+
)(*H++
))*I+1,+
)(*J++
))*K+1,+
-(++
))*L+1,+
))*M+1,+
-)+1,+`,
});

export const afterLooseBoundary: Machine = /* @__PURE__ */ machine({
  columns: "1*2,3(5+6(H*I(U)V(",
  actionSets: [0,32],
  phrases: [
    "a space, a tab, CR, LF or \"-\"",
    "a space, a tab, CR or LF",
    "nothing more",
    "LF",
    "\"-\"",
    "CR or LF",
  ],
  states: `
(()-**+,,+
)(*.+,,+
*)
+(,+
,()tS*(
)(*0+,,+
))*1+2,+
)(*3+,,+
))*4+2,+
+),+
)(*5+,,+
))*6+2,+
)(*7+,,+
))*8+2,+
)(*9+,,+
))*:+2,+
)(*;+,,+
))*<+2,+
)(*=+,,+
))*>+2,+
)(*?+,,+
))*@+2,+
)(*A+,,+
))*B+2,+
)(*C+,,+
))*D+2,+
)(*E+,,+
))*F+2,+
)(*G+,,+
))*H+2,+
)(*I+,,+
))*J+2,+
)(*K+,,+
))*L+2,+
-(+,,+
))*M+2,+
))*N+2,+
-)+2,+`,
});

export const BLANK_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x0a, 0x0d, 0x0d, 0x20, 0x20]);

export const BOUNDARY_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x20, 0x7e, 0x80, 0xff]);

export const boundaryEnd: Machine = /* @__PURE__ */ machine({
  columns: "1)2+3(5*6(H)I(",
  actionSets: [0,1024],
  phrases: [
    "a space, a tab or CR",
    "nothing more",
    "LF",
  ],
  states: `
(())*++tN
))
*(+*`,
});

export function scanBoundaryEnd(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x20 || byte === 0x09)) break;
  }
  if (!(byte === 0x0d)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  { marks[0] = fired; return at; }
}

export const contentLength: Machine = /* @__PURE__ */ machine({
  columns: "X)b.(",
  actionSets: [0],
  phrases: [
    "a digit",
  ],
  states: `
(()*
())*`,
});

export const headLine: Machine = /* @__PURE__ */ machine({
  columns: "))1-2.3)5,6)H-I+J)K+P)R+T)U+W)X+b.*b/)b5+bO)bR+c;)c<+c=)c>+c?)",
  actionSets: [0,1026,2,4,8,1048,24,1040,16,512],
  phrases: [
    "a letter, a digit, CR or one of !#$%&'*+-.^_`|~",
    "nothing more",
    "LF",
    "a letter, a digit or one of !#$%&'*+-.:^_`|~",
    "any byte but LF or 0x00",
    "a space or a tab",
  ],
  states: `
((+,,+-(.tN
))
*(.bn>
+(*ch1+,,(
,()daV,eo8--.duG
,().,gbN-..fi)
-)-gv9.(
*(./
-)-gv:.(
*(.1`,
  skips: { 6: skip0 },
});

export function scanHeadLine(bytes: Uint8Array, at: number, end: number): number {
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
  at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(CLASS_2[byte] !== 0)) break;
  }
  if (!(byte === 0x3a)) return -1;
  marks[2] = at; fired |= 0x04; at++;
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x20 || byte === 0x09)) break;
  }
  if (CLASS_3[byte] !== 0) {
    marks[3] = at; fired |= 0x08; at++;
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
    if (!(byte === 0x0d)) return -1;
    marks[4] = at; fired |= 0x10; at++;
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
  marks[3] = at; marks[4] = at; fired |= 0x18; at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x0a)) return -1;
  at++;
  if (at >= end) return -1;
  byte = bytes[at];
  if (byte === 0x20 || byte === 0x09) return -1;
  { marks[0] = fired; return at; }
}

export const lastBoundaryEnd: Machine = /* @__PURE__ */ machine({
  columns: "1)2+3(5*6(H)I(",
  actionSets: [0],
  phrases: [
    "a space, a tab, CR or LF",
    "nothing more",
    "LF",
  ],
  states: `
(())*++*
))
*(+*`,
});

export const lineEnds: Machine = /* @__PURE__ */ machine({
  columns: "2*3(5)6(",
  actionSets: [0],
  phrases: [
    "CR or LF",
    "LF",
  ],
  states: `
())**)
)(*)`,
});

export const preamble: Machine = /* @__PURE__ */ machine({
  columns: "1)2-3(5-6(H)I(b1.b2(dG+dH(dK,dL(eG*eH(",
  actionSets: [0],
  phrases: [
    "any byte",
  ],
  states: `
(dM(*))*,+*-).+
()(*--.+
(eY(*--.+
()(*+.,*--.+
(b5(*)-*/+*--.+
()(*,)--.+
()(*+0,*--.+
()(*,-.+`,
});

export const spacedBoundary: Machine = /* @__PURE__ */ machine({
  columns: "142(H5I)J7K)b/6b0)b1*b2)b5+b6,b7)b8-b9)bB.bC/bD)bF0bG)bI1bJ)bM2bN)bP3bQ)bU+bV,bW)bX-bY)c..c//c0)c20c3)c51c6)c92c:)c?(c@)",
  actionSets: [0,8,16,272,24,256],
  phrases: [
    "any byte",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "nothing more",
  ],
  states: `
((()6+7*
)()*3,4*7)
(((),--)4+7*
)()*
((()/.0)6+7*
((()1/2)6+7*
((().0/)6+7*
((()-1.)6+7*
((()+2,)6+7*
((()031)6+7*
((()243)6+7*
((()*5+)446+7*
((())tZ456+77
(f5())64bnL5bnM6ch?7:
)()u,3,4u,7db,
(eY()486duS7*
(eY())648596duS7:
)f5):3?4bnQ5bnR6ch?76
*)
)()<3,4<7bnL
)eY)*3,4=6duS7)
)eY):3?4=5>6duS76
)f5):4bnQ5bnR6ch?7:`,
});
