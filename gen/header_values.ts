// Generated from grammar/header_values.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const HEAD_START = 1;
export const HEAD_SLASH = 2;
export const HEAD_END = 3;
export const NAME_START = 4;
export const NAME_END = 5;
export const VALUE_START = 6;
export const VALUE_END = 7;
export const CAPITAL = 8;
export const BACKSLASH = 9;
export const WEAK = 10;
export const HEAD = 11;
export const PAIR = 12;
export const LONE_VALUE = 13;
export const MEMBER = 14;
export const QUIRKS = 0;

const CLASS_0 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);
const CLASS_1 = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x27, 0x2a, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);

export const accept: Machine = /* @__PURE__ */ machine({
  columns: "162(H6I.J-K.P)R.T8U.V/W*X3Y2Z1b.)b/7b0)b1+b2)b54bE5bF4bO)bP,bQ)bR.c10c2.c;)c<.c=)c>.c?(c@)",
  actionSets: [0,2,258,8,18440,2056,256,18432,2048,16,16384,272,32,64,128,20608,4224,192,576,24704,8320,20480,4096,512,24576,8192],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-./;^_`|~",
    "a space, a tab, \",\" or \";\"",
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.;^_`|~",
    "a letter, a digit or one of !#$%&'*+-.=^_`|~",
    "a letter, a digit or one of !\"#$%&'*+-.^_`|~",
    "\"0\" or \"1\"",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "a space, a tab, \",\", \".\" or \";\"",
    "a digit, a space, a tab, \",\" or \";\"",
    "a space, a tab, \",\", \"0\" or \";\"",
  ],
  states: `
().tN4bn>6)7(8)
)nqI*,+(.*4eo26ch/7duE8daQ
*nqA6+7gbI8fhU
+(..4eo66(
,md-.gv;0gv<1gv;4iiO5iiP6-8hoY
,nqI..4eo66ch/7duE8daQ
-(+jcA,(./4eo76(
-(+2,(./4eo76(
.(-4.jw36(
/(2jw63jw54(
,pg9.36kp[7md18lj=
0()jw8,nqQ-mx+.jw8
1sh-/;0(6kq*7pe48ok1
1sh-/=0(6kq*7pe48ok1
*pdU677qr98pxE
0()8,rl5-kp[.8
0()8
*seI6:7syL8seI
2sh-1>4(6kq*7pe48ok1
,md-.gvK0gvL1gvK4ij+5ij,6<8hoY
3sh-3A4(6kq*7pe48ok1
2sh-1B4(6kq*7pe48ok1
-(+jcS,(.?4eoG6(
+(.?4eoG6(
3sh-3D4(6kq*7pe48ok1
2sh-1E4(6kq*7pe48ok1
.(-G.jwF6(
3sh-3E4(6kq*7pe48ok1
*sh-6kq*7pe48ok1
,pg9.F6kq87md@8lj=
0()jwI,nr.-mx<.jwI
*pdU6H7qrH8pxE
0()I,rlF-kq8.I
0()I`,
});

export const attributeValue: Machine = /* @__PURE__ */ machine({
  columns: "H)I*b/(b0*c?(",
  actionSets: [0],
  phrases: [
    "a letter, a digit or one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~",
    "a letter, a digit, a space or one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~",
  ],
  states: `
((**
)))+**
)()+**`,
});

export const byteRanges: Machine = /* @__PURE__ */ machine({
  columns: "122(H2I(T1U/V(X0b.(b1)b2(b6*b7(b9+b:(bG,bH-bI(bM.bN(bV*bW(bY+bZ(c3,c4-c5(c9.c:(",
  actionSets: [0,16,64,32,128,8320,4096,8192,4224],
  phrases: [
    "a space, a tab, \"B\" or \"b\"",
    "\"Y\" or \"y\"",
    "\"T\" or \"t\"",
    "\"E\" or \"e\"",
    "\"S\" or \"s\"",
    "\"=\"",
    "a digit, a space, a tab, \",\" or \"-\"",
    "a digit",
    "a digit or \"-\"",
    "a digit, a space, a tab or \",\"",
    "a space, a tab or \",\"",
  ],
  states: `
((**+(2)
)(.+/(
*(-,.(
+(+-,(
,(,.-(
-()/*(
.(/00tU1/
/(0bnF1(
0(/ch7011(
1ge)021duM2db(
1daQ0bnK1eo=26
2gbE1fi-24
.)/00tU15
2daQ1eo=26
1dd5071gbQ2db*`,
});

export const cacheControl: Machine = /* @__PURE__ */ machine({
  columns: "1/2(H/I-J,K-P)R-T0U-W)X-b.)b1*b2)b5.bO)bP+bQ)bR-c;)c<-c=)c>-c?(c@)",
  actionSets: [0,16,272,32,4128,256,4096,64,128,4224,192,576,512],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.=^_`|~",
    "a space, a tab or \",\"",
    "a letter, a digit or one of !\"#$%&'*+-.^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
  ],
  states: `
()-tN.bn>/)
)db=*ch0+(-*.duB/ch/0daQ
*daQ/+0eo1
+(,.-fhY/(
(dd5--/gbG0gv5
,()fh[+iiP,ho[-fh[
,()/+jc@,gbG-/
,()/`,
});

export const challenges: Machine = /* @__PURE__ */ machine({
  columns: "122(H3I.J+K.P)R.S-T1U-W,X-b.)b10b2)b5/bO)bP*bQ)bR.bS-bT.bU-c;)c<.c=)c>-c?(c@)",
  actionSets: [0,2,258,8,18440,256,18432,18448,18512,18496,18768,32,160,8320,18,274,128,64,8192,40,4224,192,576,4096,512],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.^_`|~",
    "a space, a tab or \",\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-./^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.=^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-./=^_`|~",
    "a letter, a digit, a space, a tab or one of +,-./=_~",
    "a space, a tab or \"=\"",
    "a letter, a digit, a space, a tab or one of !\"#$%&'*+-.^_`|~",
    "a space, a tab, \",\" or \"=\"",
    "a letter, a digit, a space, a tab or one of !\"#$%&'*+,-.=^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.=^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "a letter, a digit, a space, a tab or one of !\"#$%&'*+,-.^_`|~",
  ],
  states: `
()-tN/bn>0(1)
(nqI-*/duB0(1daQ2ch/3ch0
)nqA1eo12+
*nqA,gv=-gbK.fhZ/hp+0(1eo82-3,
)nqA1eo82-
+(-./duF0iiS1(2iiR
,ge),1-/../duG0iiU1jw)2jcD
()-kpZ/ljJ0(10
-ge),1.(/1081jw)2md;
.(031(22
/(+:,(-mx-0(23
0gbE031nqA24
1ge)+:,(-mx-081jw)2md?
2nqI-6/duN0iiS1daQ2okD3okE
)gbE1nqA27
0ge)081jw)2md;
(dd5-90(1pe(2mdB
3()mx3*qrL+pxZ,mx3
4gbE+:,(-mx-0(1nqA2;
0nqA031eo12<
,nqA,gv=-gbK.fhZ/hp+031eo82A3=
)daQ1rl,2>
3()?*sf,+mdB,?
3()?
0nqA031eo82A`,
});

export const contentRange: Machine = /* @__PURE__ */ machine({
  columns: "1.2(H/I)J(K)P(R+S)T(U*V)W-X0b.(b5,bO(bR)c;(c<)c=(c>)c?(",
  actionSets: [0,2,258,2056,256,16,32,64,128,4224],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space or one of !#$%&'*+-.^_`|~",
    "a digit or \"*\"",
    "\"/\"",
    "a digit or \"-\"",
    "a digit",
    "a digit, a space or a tab",
    "a digit or \"/\"",
    "a space or a tab",
  ],
  states: `
(()tN,bn>-(.)0tN
)()*,daR-(/ch/0*
*(+,,(0duE
+(-..(
,(*eo7+(0-
-(0fi(
-(0fi)
.sh-.gbN00
/(-gv?.(01
0seI.20(
*(+4,(0fi(
0md-.40(`,
});

export const COOKIE_VALUE_PATTERN: RegExp = /(?:[!#-+\--:<-\[\]-~][!#-+\--:<-\[\]-~]*|["][!#-+\--:<-\[\]-~]*["]|)/y;

export const cookies: Machine = /* @__PURE__ */ machine({
  columns: "1.2(H/I,J)K,P*R,T(U,W*X,b.*b/-b0*b1+b2*b5,bO*bP(bQ*bR,c;*c<,c=*c>,c?(",
  actionSets: [0,16,32,192,64,4288,128,4224],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit or one of !#$%&'*+-.=^_`|~",
    "a letter, a digit, a space, a tab or one of !\"#$%&'()*+-./:;<=>?@[]^_`{|}~",
    "a space or a tab",
    "a letter, a digit, a space, a tab or one of !#$%&'()*+-./:;<=>?@[]^_`{|}~",
    "a letter, a digit or one of !\"#$%&'()*+-./:<=>?@[]^_`{|}~",
    "a space",
    "a space, a tab or \";\"",
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
  ],
  states: `
(),tN-(.)
)(+bn?,*-(
*deA)daV*daU-duG.ch0
+daQ.,
,dd5*--fh[.eo4
-()0*.-(
.(/1
/dd5-fh[.eo4
0(,tN-(`,
});

export const domainValue: Machine = /* @__PURE__ */ machine({
  columns: "U*V)W(X*b.(b5*bO(bS*bT(bU*c;(",
  actionSets: [0],
  phrases: [
    "a letter, a digit, \"-\", \".\" or \"_\"",
    "a letter, a digit, \"-\" or \"_\"",
  ],
  states: `
(()+**
())+**
)(**`,
});

export const entityTags: Machine = /* @__PURE__ */ machine({
  columns: "1.2(H.I)J/K)R*S)T-U)W+X)bK,bL)c?(c@)",
  actionSets: [0,16,64,192,1024,128,4096],
  phrases: [
    "a space, a tab, '\"', \"*\", \",\" or \"W\"",
    "a visible ASCII character or a byte over 0x7F",
    "a space or a tab",
    "a space, a tab, '\"', \",\" or \"W\"",
    "\"/\"",
    "a space, a tab or \",\"",
    "'\"'",
  ],
  states: `
()*++(,tQ-,.)/tN
)()bnB.(/ch3
*gbE.+/(
+),tQ-,/tN
,(+daX,(
)()..(/duG
-daQ-eo4.//(
.(/*`,
});

export const FIRST_NAME_PATTERN: RegExp = /[!#-'*-+\--.0-9A-Z\^-z|~][!#-'*-+\--.0-9A-Z\^-z|~]*[=]/y;

export const forwarded: Machine = /* @__PURE__ */ machine({
  columns: "102(H0I-J,K-P)R-T1U-W)X-b.)b//b0)b1*b2)b5.bO)bP+bQ)bR-c;)c<-c=)c>-c?(c@)",
  actionSets: [0,2064,2048,2320,32,256,16,16384,272,64,128,20608,4224,192,576,20480,512,4096],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.;^_`|~",
    "a letter, a digit or one of !#$%&'*+-.=^_`|~",
    "a letter, a digit or one of !\"#$%&'*+-.^_`|~",
    "a space, a tab or \",\"",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
    "a space, a tab, \",\" or \";\"",
  ],
  states: `
()-tN.ch./bn?0)
)(*daT+(-*.duB/(
(md--eo2.gbF/+0-1fhU
*(,/-gv:/(
+md-0-1fhU
(pg9-./jc;0hp,1iiI
,()gv=+kpW,jw2-gv=
+pdU001lj=
,()1+md7,hp.-1
-pdU/mwS001lj=
,()1`,
});

export const joinedMediaTypes: Machine = /* @__PURE__ */ machine({
  columns: "122(H2I*J5K*P(R*T6U*W)X*b.(b/7b0(b13b2(b5+b6*b7,b8*b9-b:*b<.b=*bF/bG0bH1bI*bO(bP4bQ(bR*bU+bV*bW,bX*bY-bZ*c(.c)*c2/c30c41c5*c;(c<*c=(c>*c?(",
  actionSets: [0,8,2048,2056],
  phrases: [
    "any byte",
  ],
  states: `
()(**+2)3*5,6)7-
()(*5,6tR7-
()(*)bn>*+2*5,6tR7-
()(,405*6,7/
()(*,1-*2-3*5,6tR7-
(bn=(**+2.3*5,6.7-
()(,,2-,2/3,405*6,7/
()(,7/
()(*.3/*5,6tR7-
()(,.4/,405*6,7/
()(*+5,*5,6tR7-
()(,+6,,405*6,7/
()(*/70*5,6tR7-
()(,/80,405*6,7/
()(*091*5,6tR7-
()(,0:1,405*6,7/
()(*-;.*5,6tR7-
()(,-<.,405*6,7/
()(*1=2*5,6tR7-
()(,1>2,405*6,7/
()(*3?4*5,6tR7-
()(,3@405*6,7/
()(?5@6ch27-
()(@4A5?6@7/
()(@7/`,
});

export const keptCookieName: Machine = /* @__PURE__ */ machine({
  columns: "1)2(H)I*b/(b0*b1(b2*c?(c@*",
  actionSets: [0],
  phrases: [
    "a letter, a digit, a byte over 0x7F or one of !\"#$%&'()*+,-./:<>?@[\\]^_`{|}~",
    "a letter, a digit, a byte over 0x7F, a space, a tab or one of !\"#$%&'()*+,-./:<>?@[\\]^_`{|}~",
  ],
  states: `
((**
)))+**
)()+**`,
});

export const keptCookieValue: Machine = /* @__PURE__ */ machine({
  columns: "1)2(H)I*b/(b0*c?(c@*",
  actionSets: [0],
  phrases: [
    "a letter, a digit, a byte over 0x7F or one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~",
    "a letter, a digit, a byte over 0x7F, a space, a tab or one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~",
  ],
  states: `
()**
)))+**
)()+**`,
});

export const keptDomain: Machine = /* @__PURE__ */ machine({
  columns: "1)2(H)I*b/(b0*c?(c@*",
  actionSets: [0],
  phrases: [
    "a letter, a digit, a byte over 0x7F or one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~",
    "a letter, a digit, a byte over 0x7F, a space, a tab or one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~",
  ],
  states: `
((**
)))+**
)()+**`,
});

export const keptPath: Machine = /* @__PURE__ */ machine({
  columns: "1)2(H)I*W+X*b/(b0*c?(c@*",
  actionSets: [0],
  phrases: [
    "\"/\"",
    "a letter, a digit, a byte over 0x7F, a space, a tab or one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~",
  ],
  states: `
((+*
)))+**
)()+**`,
});

export const links: Machine = /* @__PURE__ */ machine({
  columns: "182(H8I1J/K1M2N1P,R1T7U1W,X3b.,b/6b0+b1-b2.b3,b54b;5bO,bP)bQ,bR0bS1bT0bU3b[1c;*c<0c=*c>1c?(c@*",
  actionSets: [0,2,10,8,18432,2048,16,272,32,20512,4128,256,20480,4096,64,128,20608,4224,192,576,512],
  phrases: [
    "a space, a tab, \",\" or \"<\"",
    "a letter, a digit or one of !#$%&'()*+,-./:;=>?@[]_~",
    "a hex digit",
    "a space, a tab, \",\" or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.;=^_`|~",
    "a space, a tab, \",\", \";\" or \"=\"",
    "a letter, a digit, a space, a tab or one of !\"#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.;^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
  ],
  states: `
()+*,(7)
)(,tO.bnA/(1tO2tP3tO8(
)(,+.ch1/(1+2,3+8(
*(3.5(
+nqA6duG7daQ8-
*(3+5(
,(0eo84fi(6(8/
-peA-gbN.(004iiP6hp+7gv58gbM
.pdU-2.(6jw/7jc981
/(/40kpW6(82
0pg9036mwW7md-8ljI
1()ok?*kpZ/nqM0kpZ
+pdU6jw/7jc985
1()pe/*6/ljI06
1()6`,
});

export const looseAccept: Machine = /* @__PURE__ */ machine({
  columns: "142(H4I,J6K,P)R,T5U,V.W*X/b.)b/3b0)b1+b2)b50bE1bF0bO)bP2bQ)bR,c1-c2,c;)c<,c=)c>,c?(c@)",
  actionSets: [0,2,258,8,18440,2056,256,18432,2048,16,16384,272,32,64,128,20608,4224,192,576,24704,8320,20480,4096,512,24576,8192],
  phrases: [
    "any byte",
  ],
  states: `
()(*,tO0bn?2*4)6,
()(*5)6,
(nqI(**.+*,+0eo32*3duG4ch15daQ6,
()(,203,6*
(nqA(*3gbK4-5fhU6,
()(*,10eo92*5)6,
(md-(*,gv>-gv?.gv>0iiR1iiS2*3/5hoY6,
()(,
(nqI(*,10eo92*3duG4ch15daQ6,
(md-(*+jcE,20eo:2*3/4jcD5hoY6,
()(*+7,20eo:2*465)6,
(md-(*+5,*3/445hoY6,
(md-(*)jw83/455hoY69
()(*+7,*465)6,
()(*.jw;/jw<0*475)6:
(pg9(*)83md34kq-5lj=6,
(phE(,)jw>2nqY3jw>5jw@6mx3
()(,.jwB/jwC0,203,6*
()(*/D0*5)6,
(sh-(*.D/<0*3pd[4kq55ok16,
(pdU(*)83qr;4=5pxE6,
(pg9(,)>2rl=3>5@6kq/
(pdU(*3qr;4?5pxE6,
()(,)@2rlB3@6kq/
()(,)>5@6>
()(,/G0,203,6*
()(,.G/C0,203,6kq5
(sh-(*/D0*3pd[4kq55ok16,
(seI(*3sy?4E5seI6,
()(,)@
()(,/G0,203,6kq5`,
});

export const looseByteRanges: Machine = /* @__PURE__ */ machine({
  columns: "122(H2I(T1U/V(X0b.(b1)b2(b6*b7(b9+b:(bG,bH-bI(bM.bN(bV*bW(bY+bZ(c3,c4-c5(c9.c:(",
  actionSets: [0,16,64,32,128,8320,4096,8192,4224],
  phrases: [
    "a space, a tab, \"B\" or \"b\"",
    "\"Y\" or \"y\"",
    "\"T\" or \"t\"",
    "\"E\" or \"e\"",
    "\"S\" or \"s\"",
    "a space, a tab or \"=\"",
    "any byte",
  ],
  states: `
((**+(2)
)(.+/(
*(-,.(
+(+-,(
,(,.-(
-()/*(2.
.)(0/10tV1/
.)(01/20
.)(00bnG1/21
.)(0/ch9021/2ch8
.ge)(0031duG2db*
.)(0/5001/24
.daQ(00bnK1eo725
.gbE(01fh[26
.dd5(0071gbK2db,
.daQ(01eo728`,
});

export const looseCacheControl: Machine = /* @__PURE__ */ machine({
  columns: "1.2(H.I*J1K*P)R*T0U*W)X*b.)b//b0)b1,b2)b5+bO)bP-bQ)bR*c;)c<*c=)c>*c?(c@)",
  actionSets: [0,16,272,32,4128,256,4096,64,128,4224,192,576,512],
  phrases: [
    "any byte",
  ],
  states: `
()(**tO+bn?,*.)1,
()(*/)1,
(db=(**++duC,ch2-*.ch1/daQ1,
()(,-/.,1*
(daQ(*,.-*.-/eo11,
(daQ(*)fi(../eo111
()(,
(dd5(*)0.gbN/gv51,
(deA(,)fi+-iiV.fi+0fi-1hp0
(daQ(*)0.2/eo11,
(dd5(,)3-jcF.3051gbP
(daQ(*.4/eo11,
()(,)5-jcG.51gbP
()(,)30513
()(,)5`,
});

export const looseChallenges: Machine = /* @__PURE__ */ machine({
  columns: "1.2(H.I*J0K*P)R*T/U*W)X*b.)b1-b2)b5+bO)bP,bQ)bR*c;)c<*c=)c>*c?(c@)",
  actionSets: [0,18,274,40,18440,32,256,18512,18432,18496,18768,64,160,8320,128,4224,192,576,8192,4096,512],
  phrases: [
    "any byte",
  ],
  states: `
()(**tO+bn?,*.)0,
()(*/)0,
(nqI(**++eo3,*-duF.ch1/daQ0,
()(,,/-,0*
(nqA(*)gv=*fi(+hp,,gv=-..-/gbE0gbH
()(*)iiR-*../)03
()(,
(ge)(*)1*0+eo8,1-duM.jcD/jw)0,
(ge)(*)1-7.kpZ/jw)0,
(dd5(*)2.kq(/lj=0,
(deA(,)iiY,mx0-iiY/ii[0md>
(gbE(*-..4/nqA0,
(ge)(*)iiR-7.kq-/jw)03
(gbE(*.6/nqA0,
(ge)(*-7.kpZ/jw)0,
(daQ(*)2.8/ok10,
(dd5(,)9,pe4-9/;0kq*
(daQ(*.:/ok10,
()(,);,pe6-;0kq*
()(,)9/;09
(gbE(*)iiR-*.=/nqA03
()(,);`,
});

export const looseContentRange: Machine = /* @__PURE__ */ machine({
  columns: "112(H1I*J(K*P(R,S*T)U+V*W/X0b.(b1-b2(b5.bO(bR*c;(c<*c=(c>*c?(",
  actionSets: [0,2,18,258,2056,256,2048,32,16,64,128,24704,6272,24576,4224,16384,4096],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.=^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-./=^_`|~",
    "a digit, a space, a tab, \"*\" or \"=\"",
    "a digit, a space, a tab or \"*\"",
    "a digit, a space or a tab",
    "a space, a tab or \"/\"",
    "a digit, a space, a tab or \"-\"",
    "a digit, a space, a tab or \",\"",
    "a space, a tab or \"-\"",
    "a space, a tab or \",\"",
    "a digit, a space, a tab or \"/\"",
  ],
  states: `
(())*tN,tO-(.ch./(0bn@1)
)(**-daV.duB/(0*1daU
*(**-daV.duB/eo70*1daU
)(**+fi(,*-daV.duB/(0,1daU
+(,1-..(0gbN1-
,(,1-(0gbN1.
-(0gv?1/
)(**-daV.duB/(0gv@1daU
.(//0(11
/(+fi.,(021fi-
0sh-)iiX*(031hp3
*(**-daV.duB/jcI041daU
1(+6,(15
-(0gvF16
2seI)jw8*(17
())8*tN,tO-(.ch./(0bn@18
,(,;-(0gv?19
3(/kq)0:1hp8
2md-)ljL*(1;
.(/md=0(1<`,
});

export const looseCookies: Machine = /* @__PURE__ */ machine({
  columns: "1+2(H+I*b/,b0*b1)b2*c?(c@*",
  actionSets: [0,16,32,64,4096,128,4224],
  phrases: [
    "any byte",
  ],
  states: `
()(**tO+)
()(*,)
()(*)bnA*++bn@,)
()(*)-*++,,)
(daQ(ch2+-,daQ
(dd5(.+duG,eo1
(daQ(.+/,daQ`,
});

export const looseEntityTags: Machine = /* @__PURE__ */ machine({
  columns: "1-2(H-I*J/K*R+S*T.U*W)X*bK,bL*c7,c8*c?(c@*",
  actionSets: [0,80,16,128,4224,64,192,1024,4096],
  phrases: [
    "any byte",
  ],
  states: `
()(*)tO+tQ,tS-)../bn@
()(*../0
(dd5(*)+-ch5.daV/0
()(0)duJ/eo;
(gbE(*)+--../0
()(*)tO+tX,tS-./bn@
(dd5(*)fi-*+-ch5.daV/0
()(0/*
(daQ(*)+-1.gbJ/0
()(0)2/ch7
(daQ(*-3.gbJ/0
()(*)+-4../0
()(*)duC+duL,duN-*../,
(dd5(**+-ch5.daV/0`,
});

export const looseForwarded: Machine = /* @__PURE__ */ machine({
  columns: "1/2(H/I+J)K+P*R+T0U+W*X+b.*b/1b0*b1-b2*b5,bO*bP.bQ*bR+c;*c<+c=*c>+c?(c@*",
  actionSets: [0,2048,2064,16384,2320,32,256,64,128,20608,6272,192,576,20480,6144,512],
  phrases: [
    "any byte",
    "a space, a tab, \",\" or \";\"",
  ],
  states: `
()(tN+bn?,daS-tP.tN/)0ch-1tM
()(*-,.*0ch-1tM
()(*++,eo3-duF.*/duE0ch-1tM
()(/)0*//,0ch-1tM
()(*-..*/-0ch-1tM
()(/)2*fi)/.0ch-1tM
()(/0ch-1tM
(((0)3*0.4/0
(dd5(/*1/gbQ0gv51hoY
(((0)iiW*fi..jcH/fi.
))/30ch-1tM
(((0
(daQ(/*1/50jw)1kpM
(((0)gbS*6.ljL/6
)daQ/70jw)1kpM
(((0)6`,
});

export const looseLinks: Machine = /* @__PURE__ */ machine({
  columns: "112(H1I+J3K+P)R+T2U+W)X+b.)b/0b0*b1-b2.b3)b5,bO)bP/bQ)bR+c;)c<+c=)c>+c?(c@)",
  actionSets: [0,2,10,8,18432,2048,16,16384,272,32,20512,4128,256,20480,4096,64,128,20608,4224,192,576,512],
  phrases: [
    "any byte",
  ],
  states: `
()(**,+*1)3+
()(*2)3+
()(+/-0+3*
()(.)tS.bnD/tS
()(+
()(..*/.
()(.)/.ch4//
(nqA(*0duI102daQ3+
(md-(*+eo:,gbN-*012fhU3+
(peA(*+2,jcB-gv@.*0iiQ1gv?2hoY3+
(pdU(*-4.*0kpU132jw)3+
(pdU(*)ljI0kpU142jw)36
(pg9(*)50nqI1md;2mwQ3+
(phE(+)ljL/pe30ljL2ljN3okA
(pdU(*)50kpU172jw)3+
(pg9(+)8/pxW082:3md=
(pdU(*0kpU192jw)3+
()(+):/pxX0:3md=
()(+)82:38
()(+):`,
});

export const looseMediaType: Machine = /* @__PURE__ */ machine({
  columns: "112(H1I/J.K/P)R/T+U/W*X/b.)b/2b0)b1,b2)b50bO)bP-bQ)bR/c;)c</c=)c>/c?(c@)",
  actionSets: [0,2,258,4,256,8,2056,2048,16,272,32,64,128,4224,192,576,4096,512],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.^_`|~",
    "a letter, a digit or one of !#$%&'*+-./^_`|~",
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-.;^_`|~",
    "a space, a tab, \",\" or \";\"",
    "any byte",
  ],
  states: `
((+),(/tN0bn>1)2(
)(*ch/+(/*0daR1(
*(/,0daT1(
+nqI+eo6,(/,0daT1duE2eo7
,nqA+fhZ,(1-2fh[
-md-(.
-md-(0,2-0/gbM0gv=1/
-md-(0,2-02/
-md-(0,hp/-0/10daY102/
-md-(4.5/42/
-md-(4)iiW.8/iiW1iiV2/
-md-(42/
-md-(5-9.4/5
-md-(4)7162/
-pg9(4)71jcJ2jw/
-phE(5)ii[-ljQ.kq,/ii[
-md-(5
-pdU(4)71:2md3
-pg9(5);-mx1.jcL/;
-pdU(<2md3
-pg9(5);`,
});

export const looseSetCookie: Machine = /* @__PURE__ */ machine({
  columns: "1*2(H*I+b/)b0+b1,b2+c?(c@+",
  actionSets: [0,16,32,64,4096,128,4224,4128],
  phrases: [
    "a letter, a digit, a byte over 0x7F, a space, a tab or one of !\"#$%&'()*+,-./:<>?@[\\]^_`{|}~",
    "a letter, a digit, a byte over 0x7F, a space, a tab or one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
  ],
  states: `
((*)+tN,(
)(*bn?+*,bn@
)(*++*,,
*pdU)daV*,+ch1
*pg9)eo6*duG+-
*md-).+tT,1
*pdU)daV*/+-
*peA)fhZ*bnF+0,bn@
*md-).*1
*pdU)daV*2+0,,`,
});

export const maxAge: Machine = /* @__PURE__ */ machine({
  columns: "U)V(X*b.(",
  actionSets: [0],
  phrases: [
    "a digit or \"-\"",
    "a digit",
  ],
  states: `
(()**+
)(*+
))*+`,
});

export const mediaType: Machine = /* @__PURE__ */ machine({
  columns: "1/2(H/I0J-K0P)R0T)U0W*X0b.)b/.b0)b1+b2)b51bO)bP,bQ)bR0c;)c<0c=)c>0c?(c@)",
  actionSets: [0,2,258,4,256,8,2056,2048,16,272,32,64,128,4224,192,576,4096,512],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit or one of !#$%&'*+-./^_`|~",
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.;^_`|~",
    "a space, a tab or \";\"",
    "a letter, a digit or one of !#$%&'*+-.=^_`|~",
    "a letter, a digit or one of !\"#$%&'*+-.^_`|~",
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
  ],
  states: `
((/)0tN1bn>
)(*ch/+(0*1daR
*(0,1daT
+nqI.eo6/duE0,1daT
,nqA.fhZ/-0(
+md-..0gbK1gv;
-(+hp,,(0/1daW
.(-2.(0iiQ
+pg9.jw./jcC01
/()iiT,ljI-kpW.iiT
,pdU.md2/30(
/()4,mx)-jcC.4
/()4`,
});

export const misquotedPair: Machine = /* @__PURE__ */ machine({
  columns: "()T(U)b/(b0)",
  actionSets: [0],
  phrases: [
    "any byte but \",\" or \";\"",
  ],
  states: `
()))`,
});

export const NEXT_NAME_PATTERN: RegExp = /[;][\x20][!#-'*-+\--.0-9A-Z\^-z|~][!#-'*-+\--.0-9A-Z\^-z|~]*[=]/y;

export const pathValue: Machine = /* @__PURE__ */ machine({
  columns: "H)I*W+X*b/(b0*c?(",
  actionSets: [0],
  phrases: [
    "\"/\"",
    "a letter, a digit, a space or one of !\"#$%&'()*+,-./:<=>?@[\\]^_`{|}~",
  ],
  states: `
((+*
)))+**
)()+**`,
});

export const plainCookieValue: Machine = /* @__PURE__ */ machine({
  columns: "I*J)K*T(U*b/(b0*bP(bQ*c?(",
  actionSets: [0],
  phrases: [
    "a letter, a digit or one of !\"#$%&'()*+-./:<=>?@[]^_`{|}~",
    "a letter, a digit or one of !#$%&'()*+-./:<=>?@[]^_`{|}~",
    "nothing more",
  ],
  states: `
())+**
))**
((),*+
*)`,
});

export const quotable: Machine = /* @__PURE__ */ machine({
  columns: "1)2(H)c?(c@)",
  actionSets: [0],
  phrases: [
    "a visible ASCII character, a byte over 0x7F, a space or a tab",
  ],
  states: `
()))`,
});

export const SENT_EDGE_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x00, 0x08, 0x0a, 0x1f, 0x21, 0x3a, 0x3c, 0xff]);

export const setCookie: Machine = /* @__PURE__ */ machine({
  columns: "1.2(H.I,J*K,P+R,T)U,W+X,b.+b//b0+b1-b2+b5,bO+bP)bQ+bR,c;+c<,c=+c>,c?(",
  actionSets: [0,16,32,192,64,4288,4096,128,4224,4128],
  phrases: [
    "a letter, a digit, a space, a tab or one of !#$%&'*+-.^_`|~",
    "a letter, a digit or one of !#$%&'*+-.=^_`|~",
    "a letter, a digit, a space, a tab or one of !\"#$%&'()*+-./:;<=>?@[]^_`{|}~",
    "a space, a tab or \";\"",
    "a letter, a digit, a space, a tab or one of !#$%&'()*+-./:;<=>?@[]^_`{|}~",
    "a letter, a digit or one of !\"#$%&'()*+-./:<=>?@[]^_`{|}~",
    "a visible ASCII character, a space or a tab",
  ],
  states: `
((,tN-(.)/(
)(,*-bn?.(
*phE*daV+daU.ch0/duG
+pdU.,/eo7
,pg9+-.fhX/gbK
-(*0+..(
.md-)tU-2./
+pg9.fhX/gbK
.peA)1-bnH.bnG/gv;
.md-)2//
.pdU)1-4.3/eo7
.pdU)db).4/eo7
.pg9)5.fi./gbK
.pdU)5.6/eo7`,
});

export const usualMediaType: Machine = /* @__PURE__ */ machine({
  columns: "H)I.J(K.P(R.T(U.W*X.b.(b/+b0(b1,b2(b5-bO(bR.c;(c<.c=(c>.c?(",
  actionSets: [0,2,4,2056,16,32,64],
  phrases: [
    "a digit or one of !#$%&'*+-.^_`abcdefghijklmnopqrstuvwxyz|~",
    "a digit or one of !#$%&'*+-./^_`abcdefghijklmnopqrstuvwxyz|~",
    "a digit or one of !#$%&'*+-.;^_`abcdefghijklmnopqrstuvwxyz|~",
    "a digit, a space or one of !#$%&'*+-.^_`abcdefghijklmnopqrstuvwxyz|~",
    "a digit or one of !#$%&'*+-.=^_`abcdefghijklmnopqrstuvwxyz|~",
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
  ],
  states: `
((.tN
)(*bn?+(.*
((.,
*(+ch1,(.,
+().*(.daW
((.daW
,(,duH-(./
-(-eo9
-pg9-1`,
});

export function isUsualMediaTypeText(text: string, at: number, end: number): boolean {
  let byte = 0, fired = 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte <= 0xff && CLASS_0[byte] !== 0)) return false;
  marks[1] = at; fired |= 0x02; at = at + 1 | 0;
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
  if (!(byte === 0x2f)) return false;
  marks[2] = at; fired |= 0x04; at = at + 1 | 0;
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
  if (!(byte === 0x3b)) return false;
  marks[3] = at; marks[11] = at; fired |= 0x808; at = at + 1 | 0;
  to7: {
    if (at >= end) return false;
    byte = text.charCodeAt(at);
    if (byte === 0x20) {
      at = at + 1 | 0;
      if (at >= end) return false;
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_0[byte] !== 0)) return false;
      marks[4] = at; fired |= 0x10; at = at + 1 | 0;
      break to7;
    }
    if (!(byte <= 0xff && CLASS_0[byte] !== 0)) return false;
    marks[4] = at; fired |= 0x10; at = at + 1 | 0;
    break to7;
  }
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
  if (!(byte === 0x3d)) return false;
  marks[5] = at; fired |= 0x20; at = at + 1 | 0;
  if (at >= end) return false;
  byte = text.charCodeAt(at);
  if (!(byte <= 0xff && CLASS_1[byte] !== 0)) return false;
  marks[6] = at; fired |= 0x40; at = at + 1 | 0;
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
      if (at >= end) { marks[7] = at; marks[12] = at; marks[14] = at; fired |= 0x5080; marks[0] = fired; return true; }
      byte = text.charCodeAt(at);
      if (!(byte <= 0xff && CLASS_1[byte] !== 0)) break;
    }
  }
  return false;
}

export const wholeToken: Machine = /* @__PURE__ */ machine({
  columns: "I)J(K)P(R)T(U)W(X)b.(b5)bO(bR)c;(c<)c=(c>)c?(",
  actionSets: [0],
  phrases: [
    "a letter, a digit or one of !#$%&'*+-.^_`|~",
  ],
  states: `
(()*
())*`,
});
