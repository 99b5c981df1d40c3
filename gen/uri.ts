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
const CLASS_2 = /* @__PURE__ */ byteClass([0x41, 0x5a, 0x61, 0x7a]);
const CLASS_3 = /* @__PURE__ */ byteClass([0x2b, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x61, 0x7a]);
const CLASS_4 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_5 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x3a, 0x3b, 0x3d, 0x3d, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_6 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x3b, 0x3d, 0x3d, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_7 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_8 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x3b, 0x3d, 0x3d, 0x3f, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
const CLASS_9 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2a, 0x2c, 0x2c, 0x3b, 0x3b, 0x3d, 0x3d, 0x40, 0x40, 0x5f, 0x5f, 0x7e, 0x7e]);
const CLASS_10 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x39, 0x3b, 0x3b, 0x3d, 0x3d, 0x40, 0x40, 0x5f, 0x5f, 0x7e, 0x7e]);
const CLASS_11 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x39, 0x3b, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const authorityForm: Machine = /* @__PURE__ */ machine({
  columns: "I+J(L+M/N+U,V.W(X6Y7Z8[4b)5b*3b.1b/+b0(b1+b2(b52b;,bJ-bK,bO)bP(bQ0bR(bS,bT(bU2b[,c6-c7,c;(c>,c?(c@*",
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
(()bn@*ch.+*/tO0(2*
)(*ch.+*/tO0(1daU2*
*(2.
+(-1.(102/
,(32
*(2*
-(1423
.(152(
*(26
,tM32
-(1427
-(1928
/(/duR0@1(2?3>6;7<8=
0(.A/(26
-(142B
-(1D2C
/(/duR0@1(2I3H6E7F8G
1(8J
2(.K/duR0@1M2L
2(.K/duR0@1M2L3N
2(.K/duR0@1M2L3P4N5O6N
2(.K/duR0@1M2L3P
3(/duR0@1M2L
.(1daU2(
4(+Q/(1Q
.(142(
-(1D2R
-(1T2S
2(.K/duR0@1V2U
2(.K/duR0@1V2U3W
2(.K/duR0@1V2U3Y4W5X6W
2(.K/duR0@1V2U3Y
3(/duR0@1V2U
5(5Z6(
,(3b*6[7b(8b)
3(/duR0@1M2b+
*(2I3H6E7F8G
2(.K/duR0@1M2b+3b,
2(.K/duR0@1M2b+4b,
2(.K/duR0@1M2b+
6(+Q/(0@1Q
-(1D2b-
-(1b/2b.
/(/duR0@1(2b43b36b07b18b2
3(/duR0@1V2b5
*(2b43b36b07b18b2
2(.K/duR0@1V2b53b6
2(.K/duR0@1V2b54b6
2(.K/duR0@1V2b5
7(,b8/b70(2b8
8(.b9/(
9(.b9/(3b*
9(.b9/(3[4b*5b:6b*
9(.b9/(3[
3(/duR0@1M2b;
2(.K/duR0@1M2b;
.(1D2(
-(1b/2b<
-(1b>2b=
2(.K/duR0@1b@2b?
2(.K/duR0@1b@2b?3bA
2(.K/duR0@1b@2b?3bC4bA5bB6bA
2(.K/duR0@1b@2b?3bC
3(/duR0@1b@2b?
3(/duR0@1V2bD
2(.K/duR0@1V2bD
*(2bE
:(,b8/b70@1(2b8
,(3bI6bF7bG8bH
;(.b9/(4[
<(/duR0@1M2(
-(1b/2bJ
-(1bL2bK
/(/duR0@1(2bQ3bP6bM7bN8bO
3(/duR0@1b@2bR
*(2bQ3bP6bM7bN8bO
2(.K/duR0@1b@2bR3bS
2(.K/duR0@1b@2bR4bS
2(.K/duR0@1b@2bR
<(/duR0@1V2(
*(2b8
8(.bT/(
9(.bT/(3bI
9(.bT/(3bF4bI5bU6bI
9(.bT/(3bF
.(1b/2(
-(1bL2bV
-(1bX2bW
2(.K/duR0@1bZ2bY
2(.K/duR0@1bZ2bY3b[
2(.K/duR0@1bZ2bY3c)4b[5c(6b[
2(.K/duR0@1bZ2bY3c)
3(/duR0@1bZ2bY
3(/duR0@1b@2c*
2(.K/duR0@1b@2c*
,(3c.6c+7c,8c-
;(.bT/(4bF
-(1bL2c/
-(1c12c0
/(/duR0@1(2c63c56c27c38c4
3(/duR0@1bZ2c7
*(2c63c56c27c38c4
2(.K/duR0@1bZ2c73c8
2(.K/duR0@1bZ2c74c8
2(.K/duR0@1bZ2c7
<(/duR0@1b@2(
=(/duR0@1(
>(/duR0@1(3c.
>(/duR0@1(3c+4c.5c96c.
>(/duR0@1(3c+
.(1bL2(
-(1c12c:
-(1c<2c;
2(.K/duR0@1c>2c=
2(.K/duR0@1c>2c=3c?
2(.K/duR0@1c>2c=3cA4c?5c@6c?
2(.K/duR0@1c>2c=3cA
3(/duR0@1c>2c=
3(/duR0@1bZ2cB
2(.K/duR0@1bZ2cB
?(/duR0@1(4c+
-(1c12cC
-(1cE2cD
/(/duR0@1(2cJ3cI6cF7cG8cH
3(/duR0@1c>2cK
*(2cJ3cI6cF7cG8cH
2(.K/duR0@1c>2cK3cL
2(.K/duR0@1c>2cK4cL
2(.K/duR0@1c>2cK
<(/duR0@1bZ2(
.(1c12(
-(1cE2cM
-(1cR2cS3cQ6cN7cO8cP
2(.K/duR0@1cU2cT
2(.K/duR0@1cU2cT3cV
2(.K/duR0@1cU2cT3cX4cV5cW6cV
2(.K/duR0@1cU2cT3cX
3(/duR0@1cU2cT
3(/duR0@1c>2cY
2(.K/duR0@1c>2cY
-(1cE2cZ
@(.K/(1d(2c[
@(.K/(1d(2c[3d)
@(.K/(1d(2c[3d+4d)5d*6d)
@(.K/(1d(2c[3d+
/(/duR0@1(2d,
-(1d(2c[
3(/duR0@1cU2d-
*(2d,
2(.K/duR0@1cU2d-3d.
2(.K/duR0@1cU2d-4d.
2(.K/duR0@1cU2d-
<(/duR0@1c>2(
.(1cE2(
-(1d(2d/
-(1c+2d,
@(.K/(1d(2d/3d0
@(.K/(1d(2d/4d0
@(.K/(1d(2d/
/(/duR0@1(2d1
3(/duR0@1cU2d2
2(.K/duR0@1cU2d2
-(1d(2d3
@(.K/(1d(2d3
/(/duR0@1(2d4
<(/duR0@1cU2(
.(1d(2(
/(/duR0@1(2c+`,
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

export const futureHost: Machine = /* @__PURE__ */ machine({
  columns: "I+J(L+M(N+V,W(X-b.+b0(b1+b2(b5-b;+bJ.bK+bO)bP(bQ*bR(bS+bT(bU-b[+c6.c7+c;(c>+c?(",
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
(()**(
)(.+
*(-,.(
+(,--,.(
,(+.
-(*/+.
.)`,
});

export const hostField: Machine = /* @__PURE__ */ machine({
  columns: "I+J(L+M/N+U,V.W(X6Y7Z8[4b)5b*3b.1b/+b0(b1+b2(b52b;,bJ-bK,bO)bP(bQ0bR(bS,bT(bU2b[,c6-c7,c;(c>,c?(c@*",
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
(+)ch1*daR+*/tO0(1bn@2*
)+*daR+*/tO0(1bn@2*
*(2.
+)3,
,(-1.(102/
*(2*
-(1322
.(142(
*(25
-(1326
-(1827
/(/duQ0?1(2>3=6:7;8<
0(.@/(25
-(132A
-(1C2B
/(/duQ0?1(2H3G6D7E8F
1(8I
2(.J/duQ0?1L2K
2(.J/duQ0?1L2K3M
2(.J/duQ0?1L2K3O4M5N6M
2(.J/duQ0?1L2K3O
3(/duQ0?1L2K
.+1bn@2(
4(+P/(1P
.(132(
-(1C2Q
-(1S2R
2(.J/duQ0?1U2T
2(.J/duQ0?1U2T3V
2(.J/duQ0?1U2T3X4V5W6V
2(.J/duQ0?1U2T3X
3(/duQ0?1U2T
5(5Y6(
+(3b)6Z7[8b(
3(/duQ0?1L2b*
*(2H3G6D7E8F
2(.J/duQ0?1L2b*3b+
2(.J/duQ0?1L2b*4b+
2(.J/duQ0?1L2b*
6(+P/(0?1P
-(1C2b,
-(1b.2b-
/(/duQ0?1(2b33b26b/7b08b1
3(/duQ0?1U2b4
*(2b33b26b/7b08b1
2(.J/duQ0?1U2b43b5
2(.J/duQ0?1U2b44b5
2(.J/duQ0?1U2b4
7(,b7/b60(2b7
8(.b8/(
9(.b8/(3b)
9(.b8/(3Z4b)5b96b)
9(.b8/(3Z
3(/duQ0?1L2b:
2(.J/duQ0?1L2b:
.(1C2(
-(1b.2b;
-(1b=2b<
2(.J/duQ0?1b?2b>
2(.J/duQ0?1b?2b>3b@
2(.J/duQ0?1b?2b>3bB4b@5bA6b@
2(.J/duQ0?1b?2b>3bB
3(/duQ0?1b?2b>
3(/duQ0?1U2bC
2(.J/duQ0?1U2bC
*(2bD
:(,b7/b60?1(2b7
+(3bH6bE7bF8bG
;(.b8/(4Z
<(/duQ0?1L2(
-(1b.2bI
-(1bK2bJ
/(/duQ0?1(2bP3bO6bL7bM8bN
3(/duQ0?1b?2bQ
*(2bP3bO6bL7bM8bN
2(.J/duQ0?1b?2bQ3bR
2(.J/duQ0?1b?2bQ4bR
2(.J/duQ0?1b?2bQ
<(/duQ0?1U2(
*(2b7
8(.bS/(
9(.bS/(3bH
9(.bS/(3bE4bH5bT6bH
9(.bS/(3bE
.(1b.2(
-(1bK2bU
-(1bW2bV
2(.J/duQ0?1bY2bX
2(.J/duQ0?1bY2bX3bZ
2(.J/duQ0?1bY2bX3c(4bZ5b[6bZ
2(.J/duQ0?1bY2bX3c(
3(/duQ0?1bY2bX
3(/duQ0?1b?2c)
2(.J/duQ0?1b?2c)
+(3c-6c*7c+8c,
;(.bS/(4bE
-(1bK2c.
-(1c02c/
/(/duQ0?1(2c53c46c17c28c3
3(/duQ0?1bY2c6
*(2c53c46c17c28c3
2(.J/duQ0?1bY2c63c7
2(.J/duQ0?1bY2c64c7
2(.J/duQ0?1bY2c6
<(/duQ0?1b?2(
=(/duQ0?1(
>(/duQ0?1(3c-
>(/duQ0?1(3c*4c-5c86c-
>(/duQ0?1(3c*
.(1bK2(
-(1c02c9
-(1c;2c:
2(.J/duQ0?1c=2c<
2(.J/duQ0?1c=2c<3c>
2(.J/duQ0?1c=2c<3c@4c>5c?6c>
2(.J/duQ0?1c=2c<3c@
3(/duQ0?1c=2c<
3(/duQ0?1bY2cA
2(.J/duQ0?1bY2cA
?(/duQ0?1(4c*
-(1c02cB
-(1cD2cC
/(/duQ0?1(2cI3cH6cE7cF8cG
3(/duQ0?1c=2cJ
*(2cI3cH6cE7cF8cG
2(.J/duQ0?1c=2cJ3cK
2(.J/duQ0?1c=2cJ4cK
2(.J/duQ0?1c=2cJ
<(/duQ0?1bY2(
.(1c02(
-(1cD2cL
-(1cQ2cR3cP6cM7cN8cO
2(.J/duQ0?1cT2cS
2(.J/duQ0?1cT2cS3cU
2(.J/duQ0?1cT2cS3cW4cU5cV6cU
2(.J/duQ0?1cT2cS3cW
3(/duQ0?1cT2cS
3(/duQ0?1c=2cX
2(.J/duQ0?1c=2cX
-(1cD2cY
@(.J/(1c[2cZ
@(.J/(1c[2cZ3d(
@(.J/(1c[2cZ3d*4d(5d)6d(
@(.J/(1c[2cZ3d*
/(/duQ0?1(2d+
-(1c[2cZ
3(/duQ0?1cT2d,
*(2d+
2(.J/duQ0?1cT2d,3d-
2(.J/duQ0?1cT2d,4d-
2(.J/duQ0?1cT2d,
<(/duQ0?1c=2(
.(1cD2(
-(1c[2d.
-(1c*2d+
@(.J/(1c[2d.3d/
@(.J/(1c[2d.4d/
@(.J/(1c[2d.
/(/duQ0?1(2d0
3(/duQ0?1cT2d1
2(.J/duQ0?1cT2d1
-(1c[2d2
@(.J/(1c[2d2
/(/duQ0?1(2d3
<(/duQ0?1cT2(
.(1c[2(
/(/duQ0?1(2c*`,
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
  columns: "V)W(X,Y-Z.[+b)/b**b.(",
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
((*-,*-+.,/-
)().*(
*().*-
*().**+-//
*().**
((*3,0-1.2/3
+().*(+*
)()4*(
*()4*3
*()4*0+3/5
*()4*0
((*9,6-7.8/9
+()4*(+0
)():*(
*():*9
*():*6+9/;
*():*6
((*?,<-=.>/?
+():*(+6
,)
()*?
()*<+?/@
()*<
-)+<`,
});

export const LINK_FRAGMENT_PATTERN: RegExp = /[#][!$&-;=?-Z_a-z~]*(?:[%][0-9A-Fa-f][0-9A-Fa-f][!$&-;=?-Z_a-z~]*)*/y;

export const LINK_ORIGIN_PATTERN: RegExp = /http(?:[:][\/][\/][!$&-.0-9;=A-Z_a-z~]*|s[:][\/][\/][!$&-.0-9;=A-Z_a-z~]*)/y;

export const LINK_PATH_PATTERN: RegExp = /(?:[\/][!$&-;=@-Z_a-z~]*(?:[%][0-9A-Fa-f][0-9A-Fa-f][!$&-;=@-Z_a-z~]*)*|)/y;

export const LINK_PORT_PATTERN: RegExp = /[:][0-9]*/y;

export const LINK_QUERY_PATTERN: RegExp = /[?][!$&-;=?-Z_a-z~]*(?:[%][0-9A-Fa-f][0-9A-Fa-f][!$&-;=?-Z_a-z~]*)*/y;

export const MISREAD_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x22, 0x23, 0x3c, 0x3c, 0x3e, 0x3e, 0x5c, 0x5c, 0x80, 0xff]);

export const NAME_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x39, 0x3b, 0x3b, 0x3d, 0x3d, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const PAIR_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x27, 0x2a, 0x2c, 0x3a, 0x3f, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const PATH_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const percentEscape: Machine = /* @__PURE__ */ machine({
  columns: "M)N(X*b.(b5*b;(bU*b[(",
  actionSets: [0],
  phrases: [
    "\"%\"",
    "a hex digit",
    "nothing more",
  ],
  states: `
(()**(
)(*+
)(*,
*)`,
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
  columns: "I-J(L-M9N-R.S/T-U0V7W4X?Y@ZA[=b)>b*<b.:b/-b0(b1-b2(b35b4,b5;b;1bJ2bK1bO+bP)bQ8bR*bS3bT*bU;b[1c62c71c;*c>3c?(c@6",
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
((.tN/(1,3(4+5(;,<(
))
*)*ch/,+5bnB6daS7+8ch/9-:+
+(/,3(7,8(:duG;,
,md-*ch/5eo66fhW7ch/9ch1:ch/;0
*))ch2,.6daV7.8ch291:.
*)*ch/,+425bnB6daS7+8ch/9gbI:+
,md-*ch/5eo66fhW7ch/9ch1:ch/;+
,md-)ch26fhZ7ch29ch5:ch2;3
*)*ch/,+4gv@5bnB6daS7+8ch/9gbI:+
,md-)ch26fhZ7ch29ch5:ch2;.
-tO+kq),jw8-54ho[5jc>6db)758(9gbR:iiW;5
*tO,jw8-54ho[5jc>6db)758(9gbR:iiW;5
,(;:
*tM,jw8-;4lj?5md26db/7;8(9gbX:;<7
.tO+kq),(-=4ho[5jc>6db17=8(9gbZ:mx3;=
/(2B3(:A;@
,(;5
0(,jw8-;4(6db/7;8(9gbX:;
,(;C
1tO-=4ho[5jc>6db17=8(9gbZ:mx3;=
,(;D
2tM4lj?5md26(<?
3(:F;E
4(:G;(
,(;H
,(;;
,(;=
3(:F;I
3(:K;J
5(8R9nr0:(;Q<P?M@NAO
6(7S8(;H
3(:F;T
3(:V;U
5(8R9nr0:(;[<Z?W@XAY
7(Ab(
8(7b)8R9nr0:b+;b*
8(7b)8R9nr0:b+;b*<b,
8(7b)8R9nr0:b+;b*<b.=b,>b-?b,
8(7b)8R9nr0:b+;b*<b.
9(8R9nr0:b+;b*
:tO4ho[5jc>6(:mx3;(
;(-b/4(7b/8(:b/
4(:F;(
3(:V;b0
3(:b2;b1
8(7b)8R9nr0:b4;b3
8(7b)8R9nr0:b4;b3<b5
8(7b)8R9nr0:b4;b3<b7=b5>b6?b5
8(7b)8R9nr0:b4;b3<b7
9(8R9nr0:b4;b3
<(>b8?(
=(<b<?b9@b:Ab;
9(8R9nr0:b+;b=
,(;[<Z?W@XAY
8(7b)8R9nr0:b+;b=<b>
8(7b)8R9nr0:b+;b==b>
8(7b)8R9nr0:b+;b=
>(-b/4(7b/8R9(:b/
3(:V;b?
3(:bA;b@
5(8R9nr0:(;bF<bE?bB@bCAbD
9(8R9nr0:b4;bG
,(;bF<bE?bB@bCAbD
8(7b)8R9nr0:b4;bG<bH
8(7b)8R9nr0:b4;bG=bH
8(7b)8R9nr0:b4;bG
?(0bJ4(7bJ8(9bI:(;bJ
@(7bK8(
A(7bK8(<b<
A(7bK8(<b9=b<>bL?b<
A(7bK8(<b9
9(8R9nr0:b+;bM
8(7b)8R9nr0:b+;bM
4(:V;(
3(:bA;bN
3(:bP;bO
8(7b)8R9nr0:bR;bQ
8(7b)8R9nr0:bR;bQ<bS
8(7b)8R9nr0:bR;bQ<bU=bS>bT?bS
8(7b)8R9nr0:bR;bQ<bU
9(8R9nr0:bR;bQ
9(8R9nr0:b4;bV
8(7b)8R9nr0:b4;bV
,(;bW
B(0bJ4(7bJ8R9bI:(;bJ
=(<b[?bX@bYAbZ
C(7bK8(=b9
D(8R9nr0:b+;(
3(:bA;c(
3(:c*;c)
5(8R9nr0:(;c/<c.?c+@c,Ac-
9(8R9nr0:bR;c0
,(;c/<c.?c+@c,Ac-
8(7b)8R9nr0:bR;c0<c1
8(7b)8R9nr0:bR;c0=c1
8(7b)8R9nr0:bR;c0
D(8R9nr0:b4;(
,(;bJ
@(7c28(
A(7c28(<b[
A(7c28(<bX=b[>c3?b[
A(7c28(<bX
4(:bA;(
3(:c*;c4
3(:c6;c5
8(7b)8R9nr0:c8;c7
8(7b)8R9nr0:c8;c7<c9
8(7b)8R9nr0:c8;c7<c;=c9>c:?c9
8(7b)8R9nr0:c8;c7<c;
9(8R9nr0:c8;c7
9(8R9nr0:bR;c<
8(7b)8R9nr0:bR;c<
=(<c@?c=@c>Ac?
C(7c28(=bX
3(:c*;cA
3(:cC;cB
5(8R9nr0:(;cH<cG?cD@cEAcF
9(8R9nr0:c8;cI
,(;cH<cG?cD@cEAcF
8(7b)8R9nr0:c8;cI<cJ
8(7b)8R9nr0:c8;cI=cJ
8(7b)8R9nr0:c8;cI
D(8R9nr0:bR;(
E(8R9nr0:(
F(8R9nr0:(<c@
F(8R9nr0:(<c==c@>cK?c@
F(8R9nr0:(<c=
4(:c*;(
3(:cC;cL
3(:cN;cM
8(7b)8R9nr0:cP;cO
8(7b)8R9nr0:cP;cO<cQ
8(7b)8R9nr0:cP;cO<cS=cQ>cR?cQ
8(7b)8R9nr0:cP;cO<cS
9(8R9nr0:cP;cO
9(8R9nr0:c8;cT
8(7b)8R9nr0:c8;cT
G(8R9nr0:(=c=
3(:cC;cU
3(:cW;cV
5(8R9nr0:(;d(<c[?cX@cYAcZ
9(8R9nr0:cP;d)
,(;d(<c[?cX@cYAcZ
8(7b)8R9nr0:cP;d)<d*
8(7b)8R9nr0:cP;d)=d*
8(7b)8R9nr0:cP;d)
D(8R9nr0:c8;(
4(:cC;(
3(:cW;d+
3(:d0;d1<d/?d,@d-Ad.
8(7b)8R9nr0:d3;d2
8(7b)8R9nr0:d3;d2<d4
8(7b)8R9nr0:d3;d2<d6=d4>d5?d4
8(7b)8R9nr0:d3;d2<d6
9(8R9nr0:d3;d2
9(8R9nr0:cP;d7
8(7b)8R9nr0:cP;d7
3(:cW;d8
H(7b)8(:d:;d9
H(7b)8(:d:;d9<d;
H(7b)8(:d:;d9<d==d;>d<?d;
H(7b)8(:d:;d9<d=
5(8R9nr0:(;d>
3(:d:;d9
9(8R9nr0:d3;d?
,(;d>
8(7b)8R9nr0:d3;d?<d@
8(7b)8R9nr0:d3;d?=d@
8(7b)8R9nr0:d3;d?
D(8R9nr0:cP;(
4(:cW;(
3(:d:;dA
3(:c=;d>
H(7b)8(:d:;dA<dB
H(7b)8(:d:;dA=dB
H(7b)8(:d:;dA
5(8R9nr0:(;dC
9(8R9nr0:d3;dD
8(7b)8R9nr0:d3;dD
3(:d:;dE
H(7b)8(:d:;dE
5(8R9nr0:(;dF
D(8R9nr0:d3;(
4(:d:;(
5(8R9nr0:(;c=`,
});

export function isRequestTarget(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  const class_2 = CLASS_2;
  const class_3 = CLASS_3;
  const class_4 = CLASS_4;
  const class_0 = CLASS_0;
  const class_5 = CLASS_5;
  const class_6 = CLASS_6;
  const class_7 = CLASS_7;
  const class_1 = CLASS_1;
  const class_8 = CLASS_8;
  to6: {
    to3: {
      if (at >= end) return false;
      byte = bytes[at];
      if (class_2[byte] !== 0) {
        at = at + 1 | 0;
        run: {
          for (const last = end - 8 | 0; at <= last;) {
            byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
            byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
          }
          for (;; at = at + 1 | 0) {
            if (at >= end) return false;
            byte = bytes[at];
            if (!(class_3[byte] !== 0)) break;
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
          if (class_4[byte] !== 0) {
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
              if (class_5[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) return false;
                    byte = bytes[at];
                    if (!(class_6[byte] !== 0)) break;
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
        if (class_4[byte] !== 0) {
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

export const schemePrefix: Machine = /* @__PURE__ */ machine({
  columns: "S)T(U)W(X)b.*b/(b5+bO(bU+c;(",
  actionSets: [0,64],
  phrases: [
    "a letter",
    "a letter, a digit, \"+\", \"-\", \".\" or \":\"",
    "nothing more",
  ],
  states: `
((+*
)()**tO+*
*)`,
});

export function isSchemePrefixText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte <= 0xff && CLASS_2[byte] !== 0)) return false;
  at = at + 1 | 0;
  run: {
    for (const last = end - 8 | 0; at <= last;) {
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_3[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_3[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_3[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_3[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_3[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_3[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_3[byte] !== 0)) break run; at = at + 1 | 0;
      byte = text.charCodeAt(at); if (!(byte <= 0xff && CLASS_3[byte] !== 0)) break run; at = at + 1 | 0;
    }
    for (;; at = at + 1 | 0) {
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_3[byte] !== 0)) break;
    }
  }
  if (!(byte === 0x3a)) return false;
  marks[6] = at; fired |= 0x40; at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const SEGMENT_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x39, 0x3b, 0x3b, 0x3d, 0x3d, 0x40, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const TYPED_DELIMITER_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x22, 0x22, 0x3c, 0x3c, 0x3e, 0x3e, 0x5c, 0x5c]);

export const UNRESERVED_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);

export const uriReference: Machine = /* @__PURE__ */ machine({
  columns: "I-J(K5L-M9N-S.T-U/V7W3X?Y@ZA[=b)>b*<b.:b/-b0(b1-b2(b34b4,b5;b;0bJ1bK0bO+bP)bQ8bR*bS2bT*bU;b[0c61c70c;*c>2c?(c@6",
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
()*daR,*0/2*3-4ch25tO6duB7*8daR9bn@:(;/<*
()*daR,*304ch25tO6duB7*8daR9bn@:(;*
)))daS,+5daS6duC7+8daS91:+
*md-*daR3daX4gbJ5eo36gv67daR9fhX:(;2
+)*daX,03hp04ch25tO6duH708daX9bnG:0
+))daV,.5tO6duF7.8daV95:.
+)*daR,*./2*304ch25tO6duB7/8daR9bn@:iiV;/
+)*daX,04ch25tO6duH708daX93:0
*md-)daS6gv77daS9daY:daS;7
*md-*daR3daX4gbJ5eo36gv67daR9fhX:(;*
*md-*daX4gbJ5eo36gv<7daX9da[:daX;8
,tO+mx1,md@-93jw04ljB5jc;6duQ798(9bnN:kq+;9
*md-)daV5eo36gv:7daV9db):daV;>
+)*daX,03-4ch25tO6duH708daX9bnG:0
*md-)daS6gv77daS9daY:daS;+
*md-*daX4gbJ5eo36gv<7daX9da[:daX;0
+tO,md@-93jw04ljB5jc;6duQ798(9bnN:kq+;9
*(;?
+tM,md@-@3ok84pdZ5nqC6duX7@8(9bnU:@<;
-tO+mx1,(-B3jw04ljB5jc;6duZ7B8(9bnW:py,;B
.(1G2(:F;E
*md-)daV5eo36gv:7daV9db):daV;.
*(;9
/(,md@-@3(6duX7@8(9bnU:@
*(;H
0tO-B3jw04ljB5jc;6duZ7B8(9bnW:py,;B
*(;I
1tM3ok84pdZ5nqC6(<D
2(:K;J
3(:L;(
*(;M
*(;@
*(;B
2(:K;N
2(:P;O
4(8W9qs):(;V<U?R@SAT
5(7X8(;M
2(:K;Y
2(:[;Z
4(8W9qs):(;b,<b+?b(@b)Ab*
6(Ab-
7(7b.8W9qs):b0;b/
7(7b.8W9qs):b0;b/<b1
7(7b.8W9qs):b0;b/<b3=b1>b2?b1
7(7b.8W9qs):b0;b/<b3
8(8W9qs):b0;b/
9tO3jw04ljB5jc;6(:py,;(
:(-b43(7b48(:b4
3(:K;(
2(:[;b5
2(:b7;b6
7(7b.8W9qs):b9;b8
7(7b.8W9qs):b9;b8<b:
7(7b.8W9qs):b9;b8<b<=b:>b;?b:
7(7b.8W9qs):b9;b8<b<
8(8W9qs):b9;b8
;(>b=?(
<(<bA?b>@b?Ab@
8(8W9qs):b0;bB
*(;b,<b+?b(@b)Ab*
7(7b.8W9qs):b0;bB<bC
7(7b.8W9qs):b0;bB=bC
7(7b.8W9qs):b0;bB
=(-b43(7b48W9(:b4
2(:[;bD
2(:bF;bE
4(8W9qs):(;bK<bJ?bG@bHAbI
8(8W9qs):b9;bL
*(;bK<bJ?bG@bHAbI
7(7b.8W9qs):b9;bL<bM
7(7b.8W9qs):b9;bL=bM
7(7b.8W9qs):b9;bL
>(/bO3(7bO8(9bN:(;bO
?(7bP8(
@(7bP8(<bA
@(7bP8(<b>=bA>bQ?bA
@(7bP8(<b>
8(8W9qs):b0;bR
7(7b.8W9qs):b0;bR
3(:[;(
2(:bF;bS
2(:bU;bT
7(7b.8W9qs):bW;bV
7(7b.8W9qs):bW;bV<bX
7(7b.8W9qs):bW;bV<bZ=bX>bY?bX
7(7b.8W9qs):bW;bV<bZ
8(8W9qs):bW;bV
8(8W9qs):b9;b[
7(7b.8W9qs):b9;b[
*(;c(
A(/bO3(7bO8W9bN:(;bO
<(<c,?c)@c*Ac+
B(7bP8(=b>
C(8W9qs):b0;(
2(:bF;c-
2(:c/;c.
4(8W9qs):(;c4<c3?c0@c1Ac2
8(8W9qs):bW;c5
*(;c4<c3?c0@c1Ac2
7(7b.8W9qs):bW;c5<c6
7(7b.8W9qs):bW;c5=c6
7(7b.8W9qs):bW;c5
C(8W9qs):b9;(
*(;bO
?(7c78(
@(7c78(<c,
@(7c78(<c)=c,>c8?c,
@(7c78(<c)
3(:bF;(
2(:c/;c9
2(:c;;c:
7(7b.8W9qs):c=;c<
7(7b.8W9qs):c=;c<<c>
7(7b.8W9qs):c=;c<<c@=c>>c??c>
7(7b.8W9qs):c=;c<<c@
8(8W9qs):c=;c<
8(8W9qs):bW;cA
7(7b.8W9qs):bW;cA
<(<cE?cB@cCAcD
B(7c78(=c)
2(:c/;cF
2(:cH;cG
4(8W9qs):(;cM<cL?cI@cJAcK
8(8W9qs):c=;cN
*(;cM<cL?cI@cJAcK
7(7b.8W9qs):c=;cN<cO
7(7b.8W9qs):c=;cN=cO
7(7b.8W9qs):c=;cN
C(8W9qs):bW;(
D(8W9qs):(
E(8W9qs):(<cE
E(8W9qs):(<cB=cE>cP?cE
E(8W9qs):(<cB
3(:c/;(
2(:cH;cQ
2(:cS;cR
7(7b.8W9qs):cU;cT
7(7b.8W9qs):cU;cT<cV
7(7b.8W9qs):cU;cT<cX=cV>cW?cV
7(7b.8W9qs):cU;cT<cX
8(8W9qs):cU;cT
8(8W9qs):c=;cY
7(7b.8W9qs):c=;cY
F(8W9qs):(=cB
2(:cH;cZ
2(:d(;c[
4(8W9qs):(;d-<d,?d)@d*Ad+
8(8W9qs):cU;d.
*(;d-<d,?d)@d*Ad+
7(7b.8W9qs):cU;d.<d/
7(7b.8W9qs):cU;d.=d/
7(7b.8W9qs):cU;d.
C(8W9qs):c=;(
3(:cH;(
2(:d(;d0
2(:d5;d6<d4?d1@d2Ad3
7(7b.8W9qs):d8;d7
7(7b.8W9qs):d8;d7<d9
7(7b.8W9qs):d8;d7<d;=d9>d:?d9
7(7b.8W9qs):d8;d7<d;
8(8W9qs):d8;d7
8(8W9qs):cU;d<
7(7b.8W9qs):cU;d<
2(:d(;d=
G(7b.8(:d?;d>
G(7b.8(:d?;d><d@
G(7b.8(:d?;d><dB=d@>dA?d@
G(7b.8(:d?;d><dB
4(8W9qs):(;dC
2(:d?;d>
8(8W9qs):d8;dD
*(;dC
7(7b.8W9qs):d8;dD<dE
7(7b.8W9qs):d8;dD=dE
7(7b.8W9qs):d8;dD
C(8W9qs):cU;(
3(:d(;(
2(:d?;dF
2(:cB;dC
G(7b.8(:d?;dF<dG
G(7b.8(:d?;dF=dG
G(7b.8(:d?;dF
4(8W9qs):(;dH
8(8W9qs):d8;dI
7(7b.8W9qs):d8;dI
2(:d?;dJ
G(7b.8(:d?;dJ
4(8W9qs):(;dK
C(8W9qs):d8;(
3(:d?;(
4(8W9qs):(;cB`,
});

export function isUriReference(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  const class_2 = CLASS_2;
  const class_3 = CLASS_3;
  const class_9 = CLASS_9;
  const class_4 = CLASS_4;
  const class_10 = CLASS_10;
  const class_0 = CLASS_0;
  const class_5 = CLASS_5;
  const class_6 = CLASS_6;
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
            if (class_2[byte] !== 0) {
              at = at + 1 | 0;
              run: {
                for (const last = end - 8 | 0; at <= last;) {
                  byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
                  byte = bytes[at]; if (!(class_3[byte] !== 0)) break run; at = at + 1 | 0;
                }
                for (;; at = at + 1 | 0) {
                  if (at >= end) { marks[0] = fired; return true; }
                  byte = bytes[at];
                  if (!(class_3[byte] !== 0)) break;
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
                if (class_4[byte] !== 0) {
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
          if (class_4[byte] !== 0) {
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
              if (class_5[byte] !== 0) {
                at = at + 1 | 0;
                run: {
                  for (const last = end - 8 | 0; at <= last;) {
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                    byte = bytes[at]; if (!(class_6[byte] !== 0)) break run; at = at + 1 | 0;
                  }
                  for (;; at = at + 1 | 0) {
                    if (at >= end) return false;
                    byte = bytes[at];
                    if (!(class_6[byte] !== 0)) break;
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

export const USERINFO_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x24, 0x24, 0x26, 0x2e, 0x30, 0x3b, 0x3d, 0x3d, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0x7e, 0x7e]);
