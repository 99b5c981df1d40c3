// Generated from grammar/http_values.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const NAME_CONTENT_LENGTH = 1;
export const NAME_TRANSFER_ENCODING = 2;
export const NAME_CONNECTION = 3;
export const NAME_UPGRADE = 4;
export const NAME_EXPECT = 5;
export const DIGITS_END = 6;
export const SEPARATOR = 7;
export const CHUNKED = 8;
export const CHUNKED_AGAIN = 9;
export const OTHER_CODING = 10;
export const ENDS_IN_CHUNKED = 11;
export const CLOSE = 12;
export const KEEP_ALIVE = 13;
export const UPGRADE = 14;
export const CONTINUE = 15;
export const EXTENSION_NAME_START = 16;
export const EXTENSION_NAME_END = 17;
export const EXTENSION_VALUE_START = 18;
export const EXTENSION_VALUE_END = 19;
export const QUIRKS = 0;

export const BLANK_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x0a, 0x0d, 0x0d, 0x20, 0x20]);

export const chunkExtension: Machine = /* @__PURE__ */ machine({
  columns: "1/2(H/I.J,K.P)R.T)U.W)X.b.)b/*b0)b1-b2)b5.bO)bP+bQ)bR.c;)c<.c=)c>.c?(c@)",
  actionSets: [0,65536,131072,262144,524288],
  phrases: [
    "a space, a tab or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.=^_`|~",
    "a space, a tab or \"=\"",
    "a letter, a digit, a space, a tab or one of !\"#$%&'*+-.^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "a space or a tab",
  ],
  states: `
((**+(/)
)(.tO/*
*dsyI-bnA.+/bn@
+)--.(/,
,(,ch3-(.ch2/-
)oxuA../daX
-()/+2,1-/
.)/0
.oxuA/daX
-()/`,
});

export const connection: Machine = /* @__PURE__ */ machine({
  columns: "173(576(H7I(T9U)V(b54b6(b7*b8-b98b:(b;.b<(b=/b>(b?+b@5bA(bC0bD6bE(bF1bG2bH(bI,bJ3bK(bU4bV(bW*bX-bY8bZ(b[.c((c)/c*(c++c,5c-(c/0c06c1(c21c32c4(c5,c63c7(",
  actionSets: [0,4096,16384,8192],
  phrases: [
    "any byte",
  ],
  states: `
()(**++,,--*7)8*9)
()(*9)
()(*5.6*9)
()(*8/9)
()(*607*9)
()(*011*9)
()(*829)
()(*.3/*9)
()(*243*9)
()(*657*9)
()(*162*9)
()(*879)
()(*)8**9)
()(*495*9)
(daQ(*778*9tM
()(*4:5*9)
()(*-;.*9)
()(*5<6*9)
()(*8=9)
()(*/>0*9)
(md-(*7=8*9bn=
()(*3?4*9)
()(*8@9)
(gbE(*7@8*9ch-`,
});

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

export function isContentLength(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte - 0x30 >>> 0 <= 9)) return false;
  at = at + 1 | 0;
  for (;; at = at + 1 | 0) {
    if (at >= end) { marks[0] = fired; return true; }
    byte = bytes[at];
    if (!(byte - 0x30 >>> 0 <= 9)) break;
  }
  return false;
}

export const expect: Machine = /* @__PURE__ */ machine({
  columns: "1*2)3(5)6(H*I+J8K+T7U,V+X5Y-Z+b7.b8+b9/b:+b=0b>+bB6bC1bD+bH2bI3bJ+bP4bQ+bW.bX+bY/bZ+c)0c*+c.6c/1c0+c42c53c6+c?(c@+",
  actionSets: [0,32768],
  phrases: [
    "any byte",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
  ],
  states: `
()(*))+*-,.*7)8+
()(*7)8+
)(*+4-5+8*
()(*5.6*7)8+
)(*+
()(*5/6*7)8+
()(*,0-*7)8+
()(*.1/*7)8+
()(*122*7)8+
()(*637)8+
()(*243*7)8+
()(*051*7)8+
()(*667)8+
()(*374*7)8+
()(*/80*7)8+
(yg1(*)8+*7tM8+`,
});

export const framingName: Machine = /* @__PURE__ */ machine({
  columns: "U/V(b50b6(b77b81b99b:)b;4b<*b=2b>(b@+bA(bB:bC5bD3bE(bF6bG,bH8bI-bJ(bL.bM(bU0bV(bW7bX1bY9bZ)b[4c(*c)2c*(c,+c-(c.:c/5c03c1(c26c3,c48c5-c6(c8.c9(",
  actionSets: [0,32,16,8,2,4],
  phrases: [
    "one of CETUcetu",
    "\"O\" or \"o\"",
    "\"X\" or \"x\"",
    "\"R\" or \"r\"",
    "\"P\" or \"p\"",
    "\"N\" or \"n\"",
    "\"A\" or \"a\"",
    "\"G\" or \"g\"",
    "\"N\", \"T\", \"n\" or \"t\"",
    "\"E\" or \"e\"",
    "\"C\" or \"c\"",
    "\"S\" or \"s\"",
    "\"T\" or \"t\"",
    "\"F\" or \"f\"",
    "\"D\" or \"d\"",
    "nothing more",
    "\"I\" or \"i\"",
    "\"-\"",
    "\"L\" or \"l\"",
    "\"H\" or \"h\"",
  ],
  states: `
((--.(7*8,9+:(
)(5.6(
*(.//(
+(607(
,(314(
-(:2
,(334(
.(041(
/(455(
0(879(:6
1(98:(
-(:9
+(6:7(
1(9;:(
1(9<:(
2(7=8(
3(,>-(
.(0?1(
2(7@8(
-(:A
4(8u29(
5()C*(
6(1D2(
4(8E9(
4(8F9(
7)
1(9G:(
1(9bnV:(
8(2H3(
9(/I0(
+(6J7(
)(5K6(
:(+L,(
9(/M0(
-(:chF
1(9N:(
1(9O:(
-(:P
-(:Q
/(4R5(
2(7S8(
4(8T9(
)(5U6(
;(*db6+(
6(1V2(
8(2W3(
-(:X
/(4duZ5(`,
});

export const FRAMING_NAME_LENGTHS: Int32Array = /* @__PURE__ */ spread(new Int32Array(256), [67,17408,68,0,69,64,70,0,84,131072,85,128,86,0,99,17408,100,0,101,64,102,0,116,131072,117,128,118,0]);

export function isFramingName(bytes: Uint8Array, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (byte === 0x63 || byte === 0x43) {
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6f || byte === 0x4f)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (byte === 0x6e || byte === 0x4e) {
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x65 || byte === 0x45)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x63 || byte === 0x43)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x74 || byte === 0x54)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x69 || byte === 0x49)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x6f || byte === 0x4f)) return false;
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = bytes[at];
      if (!(byte === 0x6e || byte === 0x4e)) return false;
      marks[3] = at; fired |= 0x08; at = at + 1 | 0;
      if (at < end) return false;
      { marks[0] = fired; return true; }
    }
    if (!(byte === 0x74 || byte === 0x54)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x74 || byte === 0x54)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x2d)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6c || byte === 0x4c)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x67 || byte === 0x47)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x74 || byte === 0x54)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x68 || byte === 0x48)) return false;
    marks[1] = at; fired |= 0x02; at = at + 1 | 0;
    if (at < end) return false;
    { marks[0] = fired; return true; }
  }
  if (byte === 0x65 || byte === 0x45) {
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x78 || byte === 0x58)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x70 || byte === 0x50)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x63 || byte === 0x43)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x74 || byte === 0x54)) return false;
    marks[5] = at; fired |= 0x20; at = at + 1 | 0;
    if (at < end) return false;
    { marks[0] = fired; return true; }
  }
  if (byte === 0x74 || byte === 0x54) {
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x72 || byte === 0x52)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x61 || byte === 0x41)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x73 || byte === 0x53)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x66 || byte === 0x46)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x72 || byte === 0x52)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x2d)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x65 || byte === 0x45)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x63 || byte === 0x43)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6f || byte === 0x4f)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x64 || byte === 0x44)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x69 || byte === 0x49)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x6e || byte === 0x4e)) return false;
    at = at + 1 | 0;
    if (at >= end) return false;
    byte = bytes[at];
    if (!(byte === 0x67 || byte === 0x47)) return false;
    marks[2] = at; fired |= 0x04; at = at + 1 | 0;
    if (at < end) return false;
    { marks[0] = fired; return true; }
  }
  if (!(byte === 0x75 || byte === 0x55)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x70 || byte === 0x50)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x67 || byte === 0x47)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x72 || byte === 0x52)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x61 || byte === 0x41)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x64 || byte === 0x44)) return false;
  at = at + 1 | 0;
  if (at >= end) return false;
  byte = bytes[at];
  if (!(byte === 0x65 || byte === 0x45)) return false;
  marks[4] = at; fired |= 0x10; at = at + 1 | 0;
  if (at < end) return false;
  { marks[0] = fired; return true; }
}

export const listedLength: Machine = /* @__PURE__ */ machine({
  columns: "1*3(5*6(H*I(T)U(X+b.(",
  actionSets: [0,64,192,128],
  phrases: [
    "a digit",
    "a digit, a space, a tab, CR, LF or \",\"",
    "a space, a tab, CR, LF or \",\"",
    "a space, a tab, CR or LF",
  ],
  states: `
((+*
)b5)bn@*tO+*
*()ch0*++(
+)*,+(`,
});

export const onlyChunked: Machine = /* @__PURE__ */ machine({
  columns: "b7)b8*b9+b:(b<,b=(b?-b@(bB.bC(bI/bJ(bW)bX*bY+bZ(c(,c)(c+-c,(c..c/(c5/c6(",
  actionSets: [0],
  phrases: [
    "\"C\" or \"c\"",
    "\"H\" or \"h\"",
    "\"U\" or \"u\"",
    "\"N\" or \"n\"",
    "\"K\" or \"k\"",
    "\"E\" or \"e\"",
    "\"D\" or \"d\"",
    "nothing more",
  ],
  states: `
(()**(
)(,+-(
*(/,
+(.-/(
,(-..(
-(+/,(
.(*0+(
/bs9`,
});

export const protocolName: Machine = /* @__PURE__ */ machine({
  columns: "I)J(K)P(R)T(U)W(X)b.(b5)b<*b=)bD+bE)bH,bI)bO(bR)c;(c<)c=(c>)c?(",
  actionSets: [0],
  phrases: [
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
  ],
  states: `
(()**++*
())*
(()*,,
(()*,-
(()*+.,*
(()*`,
});

export const singleOption: Machine = /* @__PURE__ */ machine({
  columns: "173(576(H7I(U)V(b54b6(b7*b8-b98b:(b;.b<(b=/b>(b?+b@5bA(bC0bD6bE(bF1bG2bH(bI,bJ3bK(bU4bV(bW*bX-bY8bZ(b[.c((c)/c*(c++c,5c-(c/0c06c1(c21c32c4(c5,c63c7(",
  actionSets: [0],
  phrases: [
    "one of CKUcku",
    "\"L\" or \"l\"",
    "\"E\" or \"e\"",
    "\"P\" or \"p\"",
    "\"O\" or \"o\"",
    "\"G\" or \"g\"",
    "\"S\" or \"s\"",
    "\"R\" or \"r\"",
    "\"-\"",
    "\"A\" or \"a\"",
    "a space, a tab, CR or LF",
    "\"D\" or \"d\"",
    "\"I\" or \"i\"",
    "\"V\" or \"v\"",
  ],
  states: `
((**++,,-(
)(5-6(
*(8.
+(6/7(
,(001(
*(81
-(.2/(
.(233(
+(647(
/(152(
*(86
0()7*(
1(485(
2daQ768(
1(495(
3(-:.(
)(5;6(
*(8<
4(/=0(
2md-7<8(
5(3>4(
*(8?
2gbE7?8(`,
});

export const TARGET_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x7e]);

export const TOKEN_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);

export const transferEncoding: Machine = /* @__PURE__ */ machine({
  columns: "1/203(506(H/I1J+K1P)R1T.U1W)X1b.)b/-b0)b1,b2)b51b78b82b93b:1b<4b=1b?5b@1bB6bC1bI7bJ1bO)bP*bQ)bR1bW8bX2bY3bZ1c(4c)1c+5c,1c.6c/1c57c61c;)c<1c=)c>1c?(c@)",
  actionSets: [0,1024,256,768],
  phrases: [
    "a letter, a digit, a space, a tab, CR, LF or one of !#$%&'*+,-.^_`|~",
    "a letter, a digit, a space, a tab, CR, LF or one of !#$%&'*+,-.;^_`|~",
    "a space, a tab, CR, LF, \",\" or \";\"",
    "a letter, a digit, a space, a tab, CR, LF or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab, CR, LF or one of !#$%&'*+-.=^_`|~",
    "a space, a tab, CR, LF or \"=\"",
    "a letter, a digit, a space, a tab, CR, LF or one of !\"#$%&'*+-.^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "a space, a tab, CR, LF or \",\"",
  ],
  states: `
().)1*8+
)tM--.tM/tP1*
)tM--.tM/tP1*4.5*
*)--.)/,1(
+(/-1/
)tM--.tM/tP1*708*
,(,2-(/11/
)tM--.tM/tP1*637*
-(,2-(/11(
.(+4,(/21*
)tM--.tM/tP1*556*
/()4*7+6,40(14
)tM--.tM/tP1*384*
*tM--.tM/tP1(
/()40(14
)tM--.tM/tP1*293*
(bs9.bnO/bnN1*
0bn=.;/:1(
(bn=.;1<8=
)tM-@.u//u.1<
)tM-@.u//u.1<4A5<
*)-@.?/>1(
().?1<8=
+(/@1B
)tM-@.u//u.1<7C8<
,(,E-(/D1B
)tM-@.u//u.1<6F7<
-(,E-(/D1(
.(+G,(/E1<
)tM-@.u//u.1<5H6<
/()G*J+I,G0(1G
)tM-@.u//u.1<3K4<
*tM-@.u//u.1(
/()G0(1G
)tM-@.u//u.1<2L3<
(cc1.ch?/ch>1<`,
});

export const VALUE_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x09, 0x09, 0x20, 0x7e, 0x80, 0xff]);
