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

export const beforeEmpty: Machine = /* @__PURE__ */ machine({
  columns: "1+2(H+I(J*K(T)U(b1,b2(bP-bQ(",
  actionSets: [0,4],
  phrases: [
    "any byte",
  ],
  states: `
(((*),*++),-
(((*)tT*/+tR,-
(((+*2+1-3
(((*),*/+),-
(((*)tT*++tR,-
(((*)0*++.,-
(((+)tY*2+tX,1-3
(((*)0*/+6,-
(((+**+1-3
(((*)u(*/+t[,-
(((++1
(((+)5**+4,1-3
()(+)5*2+9,1-3
()(*)0*++6,-
(((*)8*++7,-
()(*)8*/+:,-
()(+)5**+9,1-3
()(*)8*++:,-`,
});

export const disposition: Machine = /* @__PURE__ */ machine({
  columns: "112(H1I.J+K.P)R/S.T)U.W)X.b.)b/,b0)b1-b2)b50bO)bP*bQ)bR.c;)c<.c=)c>.c?(c@)",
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
((.tN0bn>1)
)jY,daT-(.*0duB1ch/
*jU,eo4-(1+
((.fhY0gbI1,
+(-gv<.-//0duE1gv:
,(-0.(1.
+(-gv>.-//0duE1gv=
-(+4,(.hp/10
,(-2.(11
((.hp/12
)uY,jc<-(.31iiU
.()hp2*kp[+jw5,hp2
*tM,lj@-(15
.()6*md;+iiU,6
.()6`,
});

export const formDisposition: Machine = /* @__PURE__ */ machine({
  columns: "()1<2)H<I*J(K*P)R*T)U+V*W)X*b.)b/=b0)b1;b2)b5:b6.b8-b9.b:/b;.bA0bB.bC1bD.bF2bG.bH3bI.bO)bR*bU9bV*bX,bY*bZ5b[*c-6c.*c/7c0*c28c3*c44c5*c;)c<*c=)c>*c?)",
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
    "any byte but '\"'",
  ],
  states: `
((/*0(5*6(
)(1+2(7+8(
*(2,3(8,9(
+(0-1(6-7(
,(+.,(
-(,/.(
.(90;(
/(315(
.(92;(
0)<2=3
1)*tX-bnH4tX:bnH;(<3
2)*4-db(44:db(;ch:<ch9=3
3);6<5=3
4vE(8)duO<eo>=fi+
5uY)7<gbU=gv?
4((eoC)duR
5tM)7<9=hp/
4((gbW):
0tM<;=hp/`,
});

export const looseDisposition: Machine = /* @__PURE__ */ machine({
  columns: "1/2(H/I*J.K*P)R*T)U*W)X*b.)b/0b0)b1,b2)b5+bO)bP-bQ)bR*c;)c<*c=)c>*c?(c@)",
  actionSets: [0,2,130,4,516,128,512,8,136,16,32,64,1088,96,288,1024,256],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;^_`|~",
    "a space, a tab or \";\"",
    "any byte",
  ],
  states: `
((*tN+bn>,(/)0(
)jY**+duB,(/ch/0daT
*jU/+0eo4
+)(-*fhZ+gbJ,/--/,
+)(-,/--0,
+)(-*.+duF,gv=--/gv<0,
+)(2.3//0,
+)(-,1--/00,
+)(2)hp0.5/10,
+)(20,
+)(3-7.6/3
+uY(2)4/iiX0jc<
+vE(3)hp5-kq+.jw:/hp5
+)(3-<.60,
+)(3
+tM(2)4/80lj@
+uY(3)9-md?.iiZ/9
+tM(3)9-mdA.iiZ/:0lj@
+uY(3)9-md=.iiY/9
+((3
+((3)9-md=.iiY/9`,
});

export const mimeDisposition: Machine = /* @__PURE__ */ machine({
  columns: "()1.2)H.I,J(K,P)R,T)U,W)X,b.)b//b0)b1*b2)b5-bO)bP+bQ)bR,c;)c<,c=)c>,c?)",
  actionSets: [0,2,130,4,516,128,512,8,136,16,32,96,1120,64,1088,288,1024,256],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;^_`|~",
    "a space, a tab or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;=^_`|~",
    "a space, a tab, \";\" or \"=\"",
    "any byte",
    "any byte but '\"'",
  ],
  states: `
((,tN-bn>.)/(
)jY,*-duB.ch//daT
*jU.+/eo4
)),fhY-gbI.,
+)*gv;+(,--duE.gv:/,
,)*/+(../,
-vE(1)hp,.iiO/jc<
.uY)0.jw2/kpP
-((iiT)hp/+ljI,hp/
.tM)0.2/md0
-((jw4)3+mx),3
*tM.4/md0
-((3`,
});

export const oldDisposition: Machine = /* @__PURE__ */ machine({
  columns: "()1.2)H.I,J(K,P)R,T*U,W)X,b.)b//b0)b1+b2)b5-bO)bR,c;)c<,c=)c>,c?)",
  actionSets: [0,2,130,4,516,128,512,8,136,16,32,96,1120,64,1088,1024],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;^_`|~",
    "a space, a tab or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;=^_`|~",
    "a space, a tab, \";\" or \"=\"",
    "any byte",
    "any byte but '\"'",
    "any byte but \";\"",
  ],
  states: `
((,tN-bn>.)/(
)jY,*-duB.ch//daT
*jU.+/eo4
)),fhY-gbI.,
+)+gv;,--duE.gv:/,
,)+/,(../,
-vE(1)hp,.iiO/jc<
.uY)0.jw2/kpP
-((iiT)hp/
.tM)0.2/lj@
-((jw4)3
-tM(jw4)3*5+3.4/lj@
-((jw4)3,6.5/3
/((jw4)3,6.3/(`,
});

export const repeatedDisposition: Machine = /* @__PURE__ */ machine({
  columns: "1<2(H<I*J;K*P(R+S*T:U,V*W(X*b.(b/)b0(b1>b2(b59b6*b7-b8.b96b:2b;*b</b=3b>*b@4bA5bB7bC0bD*bF1bG*bH8bI*bO(bP=bQ(bR*bU9bV*bW-bX.bY6bZ2b[*c(/c)3c**c,4c-5c.7c/0c0*c21c3*c48c5*c;(c<*c=(c>*c?(",
  actionSets: [0,2],
  phrases: [
    "any byte",
    "nothing more",
  ],
  states: `
(((*:,;+<)
(((*:,;-<)
(((+;/<.=0>.
(((*2tW3tX4*9tV:,;-<1=)
(((+:6;/<5=0>.
(((+;*<.=0>.
(((*:8;-<7=)
(((+<.
(((*2tW3tX4*9tV:,;+<1=)
(((*899*:,;-<)
(((*0;1*3:4*:,;-<)
(((*7<8*:,;-<)
(((+:6;*<5=0>.
(((+*u.:+;/<==0>.
(((*:8;+<7=)
(((**u02u23u34u09u1:,;-<?=)
(((*8D9*:,;-<)
(((*4E5*:,;-<)
(((*1F2*:,;-<)
(((*4G5*:,;-<)
(((+*u.:+;*<==0>.
(((+)H*>:+;/<.=0>.
(((**u02u23u34u09u1:,;+<?=)
(((*)H*@:,;-<)
(((*)H*@8I9@:,;-<)
(((*)H*@0K1@3J4@:,;-<)
(((*)H*@7L8@:,;-<)
(((*9M:,;-<)
(((*6N7*:,;-<)
(((*5O6*:,;-<)
(((*3P4*:,;-<)
))
(((*)H*@8Q9@:,;-<)
(((*)H*@4R5@:,;-<)
(((*)H*@1S2@:,;-<)
(((*)H*@4T5@:,;-<)
(((*-U.*:,;-<)
(((*7V8*:,;-<)
(((*,W-*:,;-<)
(((*7X8*:,;-<)
(((*)H*@9Y:,;-<)
(((*)H*@6Z7@:,;-<)
(((*)H*@5[6@:,;-<)
(((*)H*@3b(4@:,;-<)
(((*/b)0*:,;-<)
(((*9b*:,;-<)
(((*.b+/*:,;-<)
(((*6b,7*:,;-<)
(((*)H*@-b-.@:,;-<)
(((*)H*@7b.8@:,;-<)
(((*)H*@,b/-@:,;-<)
(((*)H*@7b08@:,;-<)
(((*5b16*:,;-<)
(((*5b26*:,;-<)
(((*9b3:,;-<)
()(*)H**:H;-<b4=)
(((*)H*@/b50@:,;-<)
(((*)H*@9b6:,;-<)
(((*)H*@.b7/@:,;-<)
(((*)H*@6b87@:,;-<)
(((*6b97*:,;-<)
(((*6b:7*:,;-<)
(((*8b;9*:,;-<)
()(*)H**:H;+<b4=)
(((*)H*@5b<6@:,;-<)
(((*)H*@5b=6@:,;-<)
(((*)H*@9b>:,;-<)
()(*)H*@:H;-<b4=)
(((*7b?8*:,;-<)
(((*+b@,*:,;-<)>H
(((*9b,:,;-<)
(((*)H*@6bA7@:,;-<)
(((*)H*@6bB7@:,;-<)
(((*)H*@8bC9@:,;-<)
(((*8b,9*:,;-<)
(((*:,;-<)>H
(((*)H*@7bD8@:,;-<)
(((*)H*@+bE,@:,;-<)>H
(((*)H*@9b8:,;-<)
(((*)H*@8b89@:,;-<)
(((*)H*@:,;-<)>H`,
});

export const sectionName: Machine = /* @__PURE__ */ machine({
  columns: "R/S(X0b.(bU)bV(bY1bZ*b[(c)+c*(c,,c--c..c/(",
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
((**+(
)(++,(
*(,,-(
+(1-
,(../(
-()/*(
.(-0.(
+(11
/(/20(
0(031(
1)/4031(
2)`,
});

export const usualDisposition: Machine = /* @__PURE__ */ machine({
  columns: "()2(3)5(6)H1I)J9K)U*V)b/2b0)b13b2)bU8bV)bX+bY6bZ4b[)c),c*)c,-c-7c.5c/.c0)c2/c3)c40c5)",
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
    "any byte but CR or LF",
    "\"i\"",
    "\"l\"",
    "nothing more",
  ],
  states: `
((4*5(
)(.+/(
*(/,0(
+(7-8(
,(*.+(
-(+/,(
.(809(
/(011(
.(829(
0(233(
1(142(
2(5tY6(
.(869(
+(778(
3(687(
4(3bnM4(
5(9ch>
6()db/9duT
6();9eoD
0tM2fi53(
1(1>2(
((4u/5(
7(,@-(
8(-A.(
3(6B7(
2(5C6(
.(8D9(
+(7E8(
3(6F7(
4(3bn[4(
5(9H
6()db=9gc2
6()I9gvV
9tM`,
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
