// Generated from grammar/json.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const ESCAPED = 1;
export const NON_ASCII = 2;
export const FRACTION = 3;
export const EXPONENT = 4;
export const SPANS_LINES = 5;
export const OPENS_IN_LINE = 6;
export const OPENS_LINE = 7;
export const NEEDS_OWN_LINE = 8;
export const QUIRK_RUN_ON = 9;
export const QUIRK_COMMENT = 10;
export const QUIRK_NON_FINITE = 11;
export const QUIRK_CONTROL_BYTE = 12;
export const QUIRK_BAD_ESCAPE = 13;
export const QUIRKS = 15872;

const CLASS_0 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x61, 0x7a]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2d, 0x41, 0x44, 0x46, 0x5a, 0x61, 0x64, 0x66, 0x7a]);
const CLASS_2 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2d, 0x30, 0x39, 0x41, 0x44, 0x46, 0x5a, 0x61, 0x64, 0x66, 0x7a]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2e, 0x41, 0x44, 0x46, 0x5a, 0x61, 0x64, 0x66, 0x7a]);
const CLASS_4 = /* @__PURE__ */ byteClass([0x1e, 0x1e, 0x2b, 0x2b, 0x2d, 0x2e, 0x41, 0x5a, 0x61, 0x7a]);
const CLASS_5 = /* @__PURE__ */ byteClass([0x20, 0x21, 0x23, 0x5b, 0x5d, 0x7f]);
const CLASS_6 = /* @__PURE__ */ byteClass([0xe1, 0xec, 0xee, 0xef]);
const CLASS_7 = /* @__PURE__ */ byteClass([0x30, 0x39, 0x41, 0x46, 0x61, 0x66]);
const CLASS_8 = /* @__PURE__ */ byteClass([0x22, 0x22, 0x2f, 0x2f, 0x5c, 0x5c, 0x62, 0x62, 0x66, 0x66, 0x6e, 0x6e, 0x72, 0x72, 0x74, 0x74]);
const CYCLE_0 = /* @__PURE__ */ spread(new Int32Array(256), [0,1073741823,32,1073741792,34,1073741823,35,1073741792,92,1073741823,93,1073741792,128,200610847,160,1045763103,192,1073741823,194,1073741797,224,1073741812,225,1073741802,237,1073741817,238,1073741802,240,1073741823,241,1073741807,244,1073741823]);
const TOP_BITS = 0x80808080 | 0;

function skip0(bytes: Uint8Array, at: number, end: number): number {
  for (const last = end - 4; at <= last; at += 4) {
    const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    const stops = ((word - 0x20202020) | (word) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & TOP_BITS;
    if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
  }
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(CLASS_5[byte] !== 0)) break;
  }
  return at;
}

export const BACKSLASH: Uint8Array = /* @__PURE__ */ byteClass([0x5c, 0x5c]);

export const BRACE: Uint8Array = /* @__PURE__ */ byteClass([0x7b, 0x7b, 0x7d, 0x7d]);

export const byteOrderMark: Machine = /* @__PURE__ */ machine({
  columns: "dG)dH(dK*dL(eG+eH(",
  actionSets: [0],
  phrases: [
    "0xEF",
    "0xBB",
    "0xBF",
    "nothing more",
  ],
  states: `
((+*
)()+*(
*(*,+(
+)`,
});

export const CLOSER: Uint8Array = /* @__PURE__ */ byteClass([0x5d, 0x5d, 0x7d, 0x7d]);

export const comment: Machine = /* @__PURE__ */ machine({
  columns: "(*2(3*5)6*R+S*W,X*",
  actionSets: [0,1024,32],
  phrases: [
    "nothing more",
    "\"*\" or \"/\"",
    "any byte",
    "any byte but CR or LF",
  ],
  states: `
((,tN
)(++,,
*((bn?)++-,+
+)*,
*((bn?)++-,.
()`,
});

export const FALSE_START: Uint8Array = /* @__PURE__ */ byteClass([0x66, 0x66]);

export const LINE_FEED: Uint8Array = /* @__PURE__ */ byteClass([0x0a, 0x0a]);

export const literal: Machine = /* @__PURE__ */ machine({
  columns: "F)G(S)T(U)W(X)b.(b5)bO(bU*bV)bY+bZ,b[)c,2c-)c.-c/)c2/c30c4.c51c6)c;(",
  actionSets: [0,512],
  phrases: [
    "\"f\", \"n\" or \"t\"",
    "\"a\"",
    "\"u\"",
    "\"r\"",
    "\"l\"",
    "\"s\"",
    "\"e\"",
    "nothing more",
  ],
  states: `
((,*-+.,/(
)(*-+(
*(1.2(
+(//0(
,(20
,(21
*(122(
-(021(
,(23
.(+3,(
/))tX
/)`,
});

export function scanLiteral(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to11: {
    to10: {
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x66) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x61)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x6c)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x73)) return -1;
        at++;
        break to10;
      }
      if (byte === 0x6e) {
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x75)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x6c)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte === 0x6c)) return -1;
        at++;
        break to11;
      }
      if (!(byte === 0x74)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x72)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte === 0x75)) return -1;
      at++;
      break to10;
    }
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte === 0x65)) return -1;
    at++;
    break to11;
  }
  if (at >= end) return -1;
  byte = bytes[at];
  if (CLASS_0[byte] !== 0) return -1;
  { marks[0] = fired; return at; }
}

export const LITERAL_START: Uint8Array = /* @__PURE__ */ byteClass([0x66, 0x66, 0x6e, 0x6e, 0x74, 0x74]);

export const MINUS: Uint8Array = /* @__PURE__ */ byteClass([0x2d, 0x2d]);

export const NAME_SEPARATOR: Uint8Array = /* @__PURE__ */ byteClass([0x3a, 0x3a]);

export const NON_FINITE_START: Uint8Array = /* @__PURE__ */ byteClass([0x49, 0x49, 0x4e, 0x4e]);

export const number: Machine = /* @__PURE__ */ machine({
  columns: "F)G(S*T(U+V2W(X6Y7b.(b5)b93b:)b=,b>)bB-bC)bO(bU.bV)bY3bZ/b[)c)4c*)c.5c/)c40c5)c91c:)c;(",
  actionSets: [0,2048,512,8,16],
  phrases: [
    "a digit or \"-\"",
    "a digit",
    "\".\", \"E\" or \"e\"",
    "a digit, \".\", \"E\" or \"e\"",
    "\"n\"",
    "\"a\"",
    "nothing more",
    "a digit, \"+\" or \"-\"",
    "\"f\"",
    "\"N\"",
    "a digit, \"E\" or \"e\"",
    "\"i\"",
    "\"t\"",
    "\"y\"",
  ],
  states: `
((+*,tQ-tR.(6+7,
)(,tQ-(6+7,
*))bnC2ch43daY4bnC
+))bnC2ch43daY4bnC6,
,(526(
-(.3/(
.)
)(64
/(*5,(66
0(/70(
1(-8.(
2))bnC3daY4bnC64
)(66
)))bnC66
3(495(
.))bnC
,(5:6(
3(4;5(
4(0<1(
5(182(`,
});

export function scanNumber(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  to9: {
    to8: {
      to3: {
        to4: {
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x2d) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (byte - 0x31 >>> 0 <= 8) {
              at++;
              break to4;
            }
            if (!(byte === 0x30)) return -1;
            at++;
            break to3;
          }
          if (byte - 0x31 >>> 0 <= 8) {
            at++;
            break to4;
          }
          if (!(byte === 0x30)) return -1;
          at++;
          break to3;
        }
        for (;; at++) {
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x30 >>> 0 <= 9)) break;
        }
        if (byte === 0x65 || byte === 0x45) {
          marks[4] = at; fired |= 0x10; at++;
          break to9;
        }
        if (byte === 0x2e) {
          marks[3] = at; fired |= 0x08; at++;
          break to8;
        }
        if (CLASS_1[byte] !== 0) return -1;
        { marks[0] = fired; return at; }
      }
      if (at >= end) return -1;
      byte = bytes[at];
      if (byte === 0x65 || byte === 0x45) {
        marks[4] = at; fired |= 0x10; at++;
        break to9;
      }
      if (byte === 0x2e) {
        marks[3] = at; fired |= 0x08; at++;
        break to8;
      }
      if (CLASS_2[byte] !== 0) return -1;
      { marks[0] = fired; return at; }
    }
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x30 >>> 0 <= 9)) return -1;
    at++;
    for (;; at++) {
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x30 >>> 0 <= 9)) break;
    }
    if (byte === 0x65 || byte === 0x45) {
      marks[4] = at; fired |= 0x10; at++;
      break to9;
    }
    if (CLASS_3[byte] !== 0) return -1;
    { marks[0] = fired; return at; }
  }
  to14: {
    if (at >= end) return -1;
    byte = bytes[at];
    if (byte === 0x2d || byte === 0x2b) {
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x30 >>> 0 <= 9)) return -1;
      at++;
      break to14;
    }
    if (!(byte - 0x30 >>> 0 <= 9)) return -1;
    at++;
    break to14;
  }
  for (;; at++) {
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  if (CLASS_4[byte] !== 0) return -1;
  { marks[0] = fired; return at; }
}

export const NUMBER_START: Uint8Array = /* @__PURE__ */ byteClass([0x2d, 0x2d, 0x30, 0x39]);

export const OPENER: Uint8Array = /* @__PURE__ */ byteClass([0x5b, 0x5b, 0x7b, 0x7b]);

export const opening: Machine = /* @__PURE__ */ machine({
  columns: "()15263)566)F(G)H5I)J7K)R@S(T)U+V(W?X+b.)b5(b=,b>(bB-bC(bO9bP)bQ*bR)bU2bV(bY.bZ3b[(c);c*(c,=c-(c.>c/(c2/c30c44c5<c6(c91c:(c;:c<)c=8c>)",
  actionSets: [0,256,1024],
  phrases: [
    "\"[\" or \"{\"",
    "a digit, a space, a tab, CR, LF or one of \"-IN[]fnt{",
    "a space, a tab, CR, LF, '\"' or \"}\"",
    "nothing more",
    "\"*\" or \"/\"",
    "\"n\"",
    "\"a\"",
    "\"u\"",
    "\"r\"",
    "any byte",
    "\"f\"",
    "\"N\"",
    "\"l\"",
    "\"i\"",
    "any byte but a letter, a digit, \"+\", \"-\", \".\" or 0x1E",
    "\"s\"",
    "\"e\"",
    "\"t\"",
    "\"y\"",
  ],
  states: `
((9*:+;(
)(*tP,tR-tS.(3tT4tV5*7,8(9,;(>tU?bnA@(
*(5+7,9(?bnG@(
+)
,(?5@4
-(>6?(
.(273(
.(283(
/(<9=(
0(/:0(
,(?<@;
1((4@=
1((56*75
2(3>4(
3(-?.(
4(=@>(
4(=A>(
/(<B=(
1((;@C
1((<6+7<
1((4?*@=
5(;D<(
6(),+(5,;(?,
7(0B1(
4(=?>(
8(.?/(
1((;?+@C
-(>E?(
5(;F<(
9(4G5(
:(1?2(`,
});

export const plainString: Machine = /* @__PURE__ */ machine({
  columns: "H)J*K)bP(bQ)c@(",
  actionSets: [0],
  phrases: [
    "'\"'",
    "a letter, a digit, a space, one of !\"#$%&'()*+,-./:;<=>?@[]^_`{|}~ or 0x7F",
    "nothing more",
  ],
  states: `
((**
)()**+
*)`,
});

export const prose: Machine = /* @__PURE__ */ machine({
  columns: "1)213(5)6(H)I(W*X(b03b1(b2+b3(bO2bP(c(,c)-c*(c+.c,(c./c/(c40c5(c;2c<(",
  actionSets: [0,192,64],
  phrases: [
    "any byte",
  ],
  states: `
()(*))**1)2tN3+
()(*1)2bn>3+
()(*0,1)2bn>3+
()(*,--*1)2bn>3+
()(*-..*1)2bn>3+
()(*//0*1)2bn>3+
()(*.0/*1)2bn>3+
()(*+1,*1)2bn>3+
()(132
()(1*3+132
()(1041132
()(1,5-132
()(1-6.132
()(1/70132
()(1.8/132
()(1+),132`,
});

export const QUOTATION_MARK: Uint8Array = /* @__PURE__ */ byteClass([0x22, 0x22]);

export const RECORD_SEPARATOR: Uint8Array = /* @__PURE__ */ byteClass([0x1e, 0x1e]);

export const string: Machine = /* @__PURE__ */ machine({
  columns: "(,H-J3K-W.X0b.-b50b;-bP2bQ-bU0bV1bW0bZ1b[-c..c/-c2.c3-c4.c5/c6-c@)cP*d,+dL(dN4e85e96eE7eF6eH8eI9eL:eM(",
  actionSets: [0,4096,2,12288,8192,4,8194],
  phrases: [
    "'\"'",
    "a visible ASCII character, a space, 0x7F or 0xC2 to 0xF4",
    "nothing more",
    "one of \"/\\bfnrtu",
    "0x80 to 0xBF",
    "0xA0 to 0xBF",
    "0x80 to 0x9F",
    "0x90 to 0xBF",
    "0x80 to 0x8F",
    "a hex digit",
  ],
  states: `
((3*4(
)(,tN-*2bn@3+4-5.6/708192:3
*)
+(,ch.-daR.*/40daR1*4daU5daV6daW7daX8daY9daZ:da[
,()duM,(
-(+-,(
,()-,(
.()-+(
/(*/,(
,()/,(
0()/*(
1(,ch.-daR062eo43daS4daU5daV6daW7daX8daY9daZ:da[
)(,tY-52bnK3+48596:7;8<9=:>
1(,ch.-daR0?2eo43daS4daU5daV6daW7daX8daY9daZ:da[
+(,ch9-db).5/@0db)154db,5db-6db.7db/8db09db1:db2
,()5,(
-(+8,(
,()8,(
.()8+(
/(*:,(
,():,(
0():*(
1(,ch.-daR0A2eo43daS4daU5daV6daW7daX8daY9daZ:da[
1(,ch9-db)0B2eo?3daS4db,5db-6db.7db/8db09db1:db2
1(,ch.-daR0*2eo43daS4daU5daV6daW7daX8daY9daZ:da[
1(,ch9-db)0C2eo?3daS4db,5db-6db.7db/8db09db1:db2
1(,ch9-db)0D2eo?3daS4db,5db-6db.7db/8db09db1:db2
1(,ch9-db)052eo?3daS4db,5db-6db.7db/8db09db1:db2`,
  skips: { 2: skip0, 13: skip0 },
});

export function scanString(bytes: Uint8Array, at: number, end: number): number {
  at &= 0x3fffffff, end &= 0x3fffffff;
  let byte = 0, fired = 0;
  const class_5 = CLASS_5;
  const class_6 = CLASS_6;
  const class_7 = CLASS_7;
  const class_8 = CLASS_8;
  const cycle_0 = CYCLE_0;
  if (at >= end) return -1;
  byte = bytes[at];
  if (!(byte === 0x22)) return -1;
  at++;
  in2: for (;;) {
    to5: {
      to7: {
        for (const last = end - 4; at <= last; at += 4) {
          const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
          const stops = ((word - 0x20202020) | (word) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & TOP_BITS;
          if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & 0x3fffffff; break; }
        }
        for (;; at++) {
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(class_5[byte] !== 0)) break;
        }
        if (byte - 0xc2 >>> 0 <= 29) {
          at++;
          break to5;
        }
        if (class_6[byte] !== 0) {
          at++;
          break to7;
        }
        if (byte - 0xf1 >>> 0 <= 2) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x80 >>> 0 <= 63)) return -1;
          at++;
          break to7;
        }
        if (byte === 0x22) {
          at++;
          { marks[0] = fired; return at; }
        }
        if (byte === 0x5c) {
          marks[1] = at; fired |= 0x02; at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x75) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            continue in2;
          }
          if (!(class_8[byte] !== 0)) return -1;
          at++;
          continue in2;
        }
        if (byte === 0xe0) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0xa0 >>> 0 <= 31)) return -1;
          at++;
          break to5;
        }
        if (byte === 0xed) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x80 >>> 0 <= 31)) return -1;
          at++;
          break to5;
        }
        if (byte === 0xf0) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x90 >>> 0 <= 47)) return -1;
          at++;
          break to7;
        }
        if (!(byte === 0xf4)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte - 0x80 >>> 0 <= 15)) return -1;
        at++;
        break to7;
      }
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x80 >>> 0 <= 63)) return -1;
      at++;
      break to5;
    }
    if (at >= end) return -1;
    byte = bytes[at];
    if (!(byte - 0x80 >>> 0 <= 63)) return -1;
    marks[2] = at; fired |= 0x04; at++;
    in13: for (;;) {
      to18: {
        for (let shift = 0;; at++) {
          if (at >= end) return -1;
          byte = bytes[at];
          const next = cycle_0[byte] >> shift;
          if ((next & 31) === 31) { if ((shift & 31) !== 0) return -1; break; }
          shift = next;
        }
        if (byte === 0x22) {
          at++;
          { marks[0] = fired; return at; }
        }
        if (byte === 0x5c) {
          marks[1] = at; fired |= 0x02; at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (byte === 0x75) {
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            if (at >= end) return -1;
            byte = bytes[at];
            if (!(class_7[byte] !== 0)) return -1;
            at++;
            continue in13;
          }
          if (!(class_8[byte] !== 0)) return -1;
          at++;
          continue in13;
        }
        if (byte === 0xf0) {
          at++;
          if (at >= end) return -1;
          byte = bytes[at];
          if (!(byte - 0x90 >>> 0 <= 47)) return -1;
          at++;
          break to18;
        }
        if (!(byte === 0xf4)) return -1;
        at++;
        if (at >= end) return -1;
        byte = bytes[at];
        if (!(byte - 0x80 >>> 0 <= 15)) return -1;
        at++;
        break to18;
      }
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x80 >>> 0 <= 63)) return -1;
      at++;
      if (at >= end) return -1;
      byte = bytes[at];
      if (!(byte - 0x80 >>> 0 <= 63)) return -1;
      at++;
      continue in13;
    }
  }
}

export const TRUE_START: Uint8Array = /* @__PURE__ */ byteClass([0x74, 0x74]);

export const VALUE_SEPARATOR: Uint8Array = /* @__PURE__ */ byteClass([0x2c, 0x2c]);

export const WHITESPACE: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x0a, 0x0d, 0x0d, 0x20, 0x20]);
