// Generated from grammar/header_dates.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const DAY_START = 1;
export const MONTH_START = 2;
export const YEAR_START = 3;
export const YEAR_END = 4;
export const HOUR_START = 5;
export const MINUTE_START = 6;
export const SECOND_START = 7;
export const DELAY_START = 8;
export const DELAY_END = 9;
export const TOKEN_START = 10;
export const IS_TIME = 11;
export const IS_DAY = 12;
export const IS_MONTH = 13;
export const IS_YEAR = 14;
export const QUIRKS = 0;

export const cookieDate: Machine = /* @__PURE__ */ machine({
  columns: "1>2(H>X=b.<b/>b5:b6)b77b8*b9;b:+b;/b<(b>,b?(b@0bA-bB1bC2bD8bE(bF6bG.bH3bI9bJ4bK(bM5bN(bO>bU:bV)bW7bX*bY;bZ+b[/c((c*,c+(c,0c--c.1c/2c08c1(c26c3.c43c59c64c7(c95c:(c;>c?(",
  actionSets: [0,1024,4096,20480,64,16384,8192,128,6144,22528],
  phrases: [
    "any byte",
  ],
  states: `
()(tN*tQ+tR,tS-tT.tW/tN1tU2tV3tN:tP;tN=tO>)
()(*>)
(daQ(4<6=5>bn=
()(*8798:*>)
()(*;9<*>)
()(*;:<*>)
()(*9<:;;*>)
()(*:=;*>)
()(*2>3*>)
()(*7?8*>)
()(*;@<*>)
(daQ(4>bn=
(pdU(A<C=B>ch-
(daQ(4=db8>bn=
()(*6E7*>)
()(*/E0*>)
()(*7E8*>)
()(*)E**>)
()(*1E2*>)
()(*0E2*>)
()(*5E7*>)
()(*4E5*>)
()(*3E4*>)
()(*8E9*>)
(pdU(A>ch-
(md-(F=G>duA
(pdU(A=db<>ch-
(daQ(4<J=I>bn=
(gbE(E>eo1
(md-(F>duA
(md-(F=*>duA
(pdU(A<L=K>ch-
(daQ(4<J=4>bn=
(daQ(4=fiE>bn=
(pdU(A<L=A>ch-
(pdU(A=fiF>ch-
(eo1(O=P>gbE
(qr5(Q=R>gv5
(eo1(O>gbE
(eo1(O=4>gbE
(qr5(Q>gv5
(qr5(Q=A>gv5`,
});

export const httpDate: Machine = /* @__PURE__ */ machine({
  columns: "102(HJI(TDU.V(XQYPZO[Nb(Mb*Lb+Kb.?b/(b51b6(b82b9(b:6b;)b<(b>3b?(bA8bB4bC5bD(bG7bH+bI(bK*bL(bUHbV9bWEbX:bYIbZ(b[;c(,c)-c*(c,<c-(c.=c/@c0Fc1(c2Cc3/c4Ac5Gc6>c7(c9Bc:(",
  actionSets: [0,4,2,32,8,64,16,128],
  phrases: [
    "a space, a tab or one of FMSTW",
    "\"r\"",
    "\"o\"",
    "\"a\" or \"u\"",
    "\"h\" or \"u\"",
    "\"e\"",
    "\"i\"",
    "\"n\"",
    "\"t\"",
    "\"u\"",
    "\"d\"",
    "a space, \",\" or \"d\"",
    "a space, \",\" or \"u\"",
    "a space, \",\" or \"r\"",
    "a space, \",\" or \"s\"",
    "a space, \",\" or \"n\"",
    "one of ADFJMNOS",
    "a space",
    "\"a\"",
    "\"s\"",
    "\"p\" or \"u\"",
    "\"c\"",
    "\"0\", \"1\", \"2\" or \"3\"",
    "\"y\"",
    "\"g\"",
    "\"b\"",
    "\"l\" or \"n\"",
    "\"r\" or \"y\"",
    "\"v\"",
    "\"p\"",
    "one of 123456789",
    "a digit",
    "\"0\" or \"1\"",
    "\",\"",
    "a space, \"0\", \"1\", \"2\" or \"3\"",
    "\"-\"",
    "\"0\", \"1\" or \"2\"",
    "\":\"",
    "one of 012345",
    "one of 0123456",
    "\"0\"",
    "a space or a tab",
    "\"G\"",
    "\"M\"",
    "\"T\"",
  ],
  states: `
((*.+-,(0)1(6*7,8+9(J)K(
)(C/D(
*(@0A(
+(G0H1I(
,(,2-(G3H(
-(I4J(
.(-5.(
/(=5>(
0(A6B(
1(G7H(
-(I8J(
2(:9;(
3(:<;(D;E(J:K(
4(D;E(G=H(J:K(
5(C>D;E(J:K(
6(/?0(D;E(J:K(
7(=@>(D;E(J:K(
8(1u12u23u44u65u76u37u88u59(
9(JIK(
:(HJI(
)(C?D(
;(/?0(
2(:<;(
-(I>J(
<(FKGLH(
-(IMJ(
-(INJ(
+(GPHOI(
:(HQI(
*(@RA(
=(ESF(
-(ITJ(
>(Nbo7Obo6Qbo5
?(BXC(
)(CYD(
@(;Y<(
=(EYF(
A(9Y:(
/(=Y>(
B(<Y>(
C(BYD(
D(>Y?(
0(AYB(
E(FYG(
F(KZQ(
G(KZ
H(PZ
I(D[E(
9(Jb(K(
9(Jb)K(
9(Jb*K(
J(Jb+K(NboBOboAQbo@
8(1uS2uT3uV4uX5uY6uU7uZ8uW9(
>(NboMOboLQboK
F(KboNQ(
F(Kb:Q(
G(Kb:
H(Pb:
<(Fb;Gb<H(
-(Ib=J(
-(Ib>J(
+(Gb@Hb?I(
:(HbAI(
*(@bBA(
=(EbCF(
-(IbDJ(
F(KbEQ(
G(KbE
H(PbE
9(JbFK(
)(CbGD(
@(;bG<(
=(EbGF(
A(9bG:(
/(=bG>(
B(<bG>(
C(BbGD(
D(>bG?(
0(AbGB(
E(FbGG(
K(.bH/(
L(OciNPciM
9(JbKK(
8(1v<2v=3v?4vA5vB6v>7vC8v@9(
G(KbT
>(NbT
G(KdcI
<(FbVGbWH(
-(IbXJ(
-(IbYJ(
+(Gb[HbZI(
:(Hc(I(
*(@c)A(
=(Ec*F(
-(Ic+J(
M(?c,@(
G(Kc-
)(Cc.D(
@(;c.<(
=(Ec.F(
A(9c.:(
/(=c.>(
B(<c.>(
C(Bc.D(
D(>c.?(
0(Ac.B(
E(Fc.G(
N(MdwG
G(Kc0
K(.c1/(
G(Kc2
G(Kc3
G(KdcX
M(?c4@(
9(Jeq=K(
O(Lfk/Mfk.
L(Ocj=Pcj<
G(Kc:
P(Qc:
G(Kc;
>(Nc;
9(Jc<K(
M(?c=@(
G(Kdd2
N(MdwW
G(Kc@
G(KcA
G(KcB
M(?cC@(
G(KcD
O(Lfk>Mfk=
Q90eqO1(JeqOK(
G(KcH
P(QcH
Q)0cG1(JcGK(
9(JcIK(
R()cJ*(
S(8cK9(
T(+cG,(`,
});

export const looseHttpDate: Machine = /* @__PURE__ */ machine({
  columns: "102(HII(THU.V(XQYPZO[Nb(Mb*Lb+Kb.?b/(b51b6(b82b9(b:6b;)b<(b>3b?(bA8bB4bC5bD(bG7bH+bI(bK*bL(bUGbV9bWDbX:bYJbZ(b[;c(,c)-c*(c,<c-(c.=c/@c0Ec1(c2Cc3/c4Ac5Fc6>c7(c9Bc:(",
  actionSets: [0,4,2,32,8,64,16,128],
  phrases: [
    "a space, a tab or one of FMSTW",
    "\"r\"",
    "\"o\"",
    "\"a\" or \"u\"",
    "\"h\" or \"u\"",
    "\"e\"",
    "\"i\"",
    "\"n\"",
    "\"t\"",
    "\"u\"",
    "\"d\"",
    "a space, \",\" or \"d\"",
    "a space, \",\" or \"u\"",
    "a space, \",\" or \"r\"",
    "a space, \",\" or \"s\"",
    "a space, \",\" or \"n\"",
    "one of ADFJMNOS",
    "a space",
    "\"a\"",
    "\"s\"",
    "\"p\" or \"u\"",
    "\"c\"",
    "\"0\", \"1\", \"2\" or \"3\"",
    "\"y\"",
    "\"g\"",
    "\"b\"",
    "\"l\" or \"n\"",
    "\"r\" or \"y\"",
    "\"v\"",
    "\"p\"",
    "one of 123456789",
    "a digit",
    "\"0\" or \"1\"",
    "\",\"",
    "a space, \"0\", \"1\", \"2\" or \"3\"",
    "\"-\"",
    "\"0\", \"1\" or \"2\"",
    "\":\"",
    "one of 012345",
    "one of 0123456",
    "\"0\"",
    "a space, a tab or \",\"",
    "any byte",
    "\"G\"",
    "\"M\"",
    "\"T\"",
  ],
  states: `
((*.+-,(0)1(6*7,8+9(I)J(
)(C/D(
*(@0A(
+(F0G1H(
,(,2-(F3G(
-(J4K(
.(-5.(
/(=5>(
0(A6B(
1(F7G(
-(J8K(
2(:9;(
3(:<;(H;I:J(
4(F=G(H;I:J(
5(C>D(H;I:J(
6(/?0(H;I:J(
7(=@>(H;I:J(
8(1u12u23u44u65u76u37u88u59(
9(IIJ(
:(GJH(
)(C?D(
;(/?0(
2(:<;(
-(J>K(
<(EKFLG(
-(JMK(
-(JNK(
+(FPGOH(
:(GQH(
*(@RA(
=(DSE(
-(JTK(
>(Nbo7Obo6Qbo5
?(BXC(
)(CYD(
@(;Y<(
=(DYE(
A(9Y:(
/(=Y>(
B(<Y>(
C(BYD(
D(>Y?(
0(AYB(
E(EYF(
F(KZQ(
G(KZ
H(PZ
I(H[I(
9(Ib(J(
9(Ib)J(
9(Ib*J(
J(Ib+J(NboBOboAQbo@
8(1uS2uT3uV4uX5uY6uU7uZ8uW9(
>(NboMOboLQboK
F(KboNQ(
F(Kb:Q(
G(Kb:
H(Pb:
<(Eb;Fb<G(
-(Jb=K(
-(Jb>K(
+(Fb@Gb?H(
:(GbAH(
*(@bBA(
=(DbCE(
-(JbDK(
F(KbEQ(
G(KbE
H(PbE
9(IbFJ(
)(CbGD(
@(;bG<(
=(DbGE(
A(9bG:(
/(=bG>(
B(<bG>(
C(BbGD(
D(>bG?(
0(AbGB(
E(EbGF(
K(.bH/(
L(OciNPciM
9(IbKJ(
8(1v<2v=3v?4vA5vB6v>7vC8v@9(
G(KbT
>(NbT
G(KdcI
<(EbVFbWG(
-(JbXK(
-(JbYK(
+(Fb[GbZH(
:(Gc(H(
*(@c)A(
=(Dc*E(
-(Jc+K(
M(?c,@(
G(Kc-
)(Cc.D(
@(;c.<(
=(Dc.E(
A(9c.:(
/(=c.>(
B(<c.>(
C(Bc.D(
D(>c.?(
0(Ac.B(
E(Ec.F(
N(MdwG
G(Kc0
K(.c1/(
G(Kc2
G(Kc3
G(KdcX
M(?c4@(
9(Ieq=J(
O(Lfk/Mfk.
L(Ocj=Pcj<
G(Kc:
P(Qc:
G(Kc;
>(Nc;
9(Ic<J(
M(?c=@(
G(Kdd2
N(MdwW
G(Kc@
G(KcA
G(KcB
M(?cC@(
G(KcD
O(Lfk>Mfk=
Q90eqO1(HeqPIeqOJ(
G(KcI
P(QcI
Q)0cG1(HcHIcGJ(
R)(cH
9(IcJJ(
S()cK*(
T(8cL9(
U(+cG,(`,
});

export const looseRetryAfter: Machine = /* @__PURE__ */ machine({
  columns: "1D2(HKI(TEU/V+W(XRYQZP[Ob(Nb*Mb+Lb.?b/(b51b6(b82b9(b:6b;)b<(b>3b?(bA8bB4bC5bD(bG7bH,bI(bK*bL(bUIbV9bWFbX:bYJbZ(b[;c(-c).c*(c,<c-(c.=c/@c0Gc1(c2Cc30c4Ac5Hc6>c7(c9Bc:(",
  actionSets: [0,256,512,4,2,32,8,64,16,128],
  phrases: [
    "a digit, a space, a tab or one of .FMSTW",
    "a digit",
    "a digit, a space, a tab, \",\" or \".\"",
    "\"r\"",
    "\"o\"",
    "\"a\" or \"u\"",
    "\"h\" or \"u\"",
    "\"e\"",
    "a digit, a space, a tab or \",\"",
    "a space, a tab or \",\"",
    "any byte",
    "\"i\"",
    "\"n\"",
    "\"t\"",
    "\"u\"",
    "\"d\"",
    "a space, \",\" or \"d\"",
    "a space, \",\" or \"u\"",
    "a space, \",\" or \"r\"",
    "a space, \",\" or \"s\"",
    "a space, \",\" or \"n\"",
    "one of ADFJMNOS",
    "a space",
    "\"a\"",
    "\"s\"",
    "\"p\" or \"u\"",
    "\"c\"",
    "\"0\", \"1\", \"2\" or \"3\"",
    "\"y\"",
    "\"g\"",
    "\"b\"",
    "\"l\" or \"n\"",
    "\"r\" or \"y\"",
    "\"v\"",
    "\"p\"",
    "one of 123456789",
    "\"0\" or \"1\"",
    "\",\"",
    "a space, \"0\", \"1\", \"2\" or \"3\"",
    "\"-\"",
    "\"0\", \"1\" or \"2\"",
    "\":\"",
    "one of 012345",
    "one of 0123456",
    "\"0\"",
    "\"G\"",
    "\"M\"",
    "\"T\"",
  ],
  states: `
((*0+tN,/-(6,7.8-9(D)E(K)LtO
)(L1
*jU+1,(DbnFEbnGF(KbnFL+
+(C4D(
,(@5A(
-(H5I6J(
.(-7.(H8I(
/(J9K(
0jUDbnFEbnGF(KbnFL1
1)D2E3F(K2L(
2)(3
3(.:/(
4(=:>(
5(A;B(
6(H<I(
/(J=K(
7(:>;(
8(:A;(E@F(K?L(
9(E@F(HBI(K?L(
:(CCD(E@F(K?L(
;(0D1(E@F(K?L(
<(=E>(E@F(K?L(
=(1chJ2chK3chM4chO5chP6chL7chQ8chN9(
>(KNL(
?(IOJ(
+(CDD(
@(0D1(
7(:A;(
/(JCK(
A(GPHQI(
/(JRK(
/(JSK(
-(HUITJ(
?(IVJ(
,(@WA(
B(FXG(
/(JYK(
C(OdbPPdbORdbN
D(Bb)C(
+(Cb*D(
E(;b*<(
B(Fb*G(
F(9b*:(
4(=b*>(
G(<b*>(
H(Bb*D(
I(>b*?(
5(Ab*B(
J(Gb*H(
K(Lb+R(
)(Lb+
L(Qb+
M(Eb,F(
>(Kb-L(
>(Kb.L(
>(Kb/L(
N(Kb0L(Odb[PdbZRdbY
=(1ci82ci93ci;4ci=5ci>6ci:7ci?8ci<9(
C(Odc2Pdc1Rdc0
K(Ldc3R(
K(Lb?R(
)(Lb?
L(Qb?
A(Gb@HbAI(
/(JbBK(
/(JbCK(
-(HbEIbDJ(
?(IbFJ(
,(@bGA(
B(FbHG(
/(JbIK(
K(LbJR(
)(LbJ
L(QbJ
>(KbKL(
+(CbLD(
E(;bL<(
B(FbLG(
F(9bL:(
4(=bL>(
G(<bL>(
H(BbLD(
I(>bL?(
5(AbLB(
J(GbLH(
O(/bM0(
P(Pdw3Qdw2
>(KbPL(
=(1ciU2ciV3ciX4ciZ5ci[6ciW7cj(8ciY9(
)(LbY
C(ObY
)(Leq.
A(Gb[Hc(I(
/(Jc)K(
/(Jc*K(
-(Hc,Ic+J(
?(Ic-J(
,(@c.A(
B(Fc/G(
/(Jc0K(
Q(?c1@(
)(Lc2
+(Cc3D(
E(;c3<(
B(Fc3G(
F(9c3:(
4(=c3>(
G(<c3>(
H(Bc3D(
I(>c3?(
5(Ac3B(
J(Gc3H(
R(Nfk,
)(Lc5
O(/c60(
)(Lc7
)(Lc8
)(Leq=
Q(?c9@(
>(KgdVL(
S(MgxHNgxG
P(PdwVQdwU
)(Lc?
T(Rc?
)(Lc@
C(Oc@
>(KcAL(
Q(?cB@(
)(LeqK
R(Nfk<
)(LcE
)(LcF
)(LcG
Q(?cH@(
)(LcI
S(MgxWNgxV
19DgbNEgbOF(KgbNL(
)(LcL
T(RcL
>(KcML(
U()cN*(
V(8cO9(
W(,2-(`,
});

export const retryAfter: Machine = /* @__PURE__ */ machine({
  columns: "182(HJI(TDU.V(XQYPZO[Nb(Mb*Lb+Kb.?b/(b50b6(b81b9(b:5b;)b<(b>2b?(bA7bB3bC4bD(bG6bH+bI(bK*bL(bUHbV9bWEbX:bYIbZ(b[;c(,c)-c*(c,<c-(c.=c/@c0Fc1(c2Cc3/c4Ac5Gc6>c7(c9Bc:(",
  actionSets: [0,256,512,4,2,32,8,64,16,128],
  phrases: [
    "a digit, a space, a tab or one of FMSTW",
    "a digit, a space or a tab",
    "\"r\"",
    "\"o\"",
    "\"a\" or \"u\"",
    "\"h\" or \"u\"",
    "\"e\"",
    "a space or a tab",
    "\"i\"",
    "\"n\"",
    "\"t\"",
    "\"u\"",
    "\"d\"",
    "a space, \",\" or \"d\"",
    "a space, \",\" or \"u\"",
    "a space, \",\" or \"r\"",
    "a space, \",\" or \"s\"",
    "a space, \",\" or \"n\"",
    "one of ADFJMNOS",
    "a space",
    "\"a\"",
    "\"s\"",
    "\"p\" or \"u\"",
    "\"c\"",
    "\"0\", \"1\", \"2\" or \"3\"",
    "\"y\"",
    "\"g\"",
    "\"b\"",
    "\"l\" or \"n\"",
    "\"r\" or \"y\"",
    "\"v\"",
    "\"p\"",
    "one of 123456789",
    "a digit",
    "\"0\" or \"1\"",
    "\",\"",
    "a space, \"0\", \"1\", \"2\" or \"3\"",
    "\"-\"",
    "\"0\", \"1\" or \"2\"",
    "\":\"",
    "one of 012345",
    "one of 0123456",
    "\"0\"",
    "\"G\"",
    "\"M\"",
    "\"T\"",
  ],
  states: `
((*/+.,(5+6-7,8)9(J)KtN
)jU8bnD9(JbnDK*
*(C1D(
+(@2A(
,(G2H3I(
-(,4-(G5H(
.(I6J(
/)809(J0K(
0(-7.(
1(=7>(
2(A8B(
3(G9H(
.(I:J(
4(:;;(
5(:>;(D=E(J<K(
6(D=E(G?H(J<K(
7(C@D=E(J<K(
8(/A0(D=E(J<K(
9(=B>(D=E(J<K(
:(0chG1chH2chJ3chL4chM5chI6chN7chK8(
;(JKK(
<(HLI(
*(CAD(
=(/A0(
4(:>;(
.(I@J(
>(FMGNH(
.(IOJ(
.(IPJ(
,(GRHQI(
<(HSI(
+(@TA(
?(EUF(
.(IVJ(
@(NdbMOdbLQdbK
A(BZC(
*(C[D(
B(;[<(
?(E[F(
C(9[:(
1(=[>(
D(<[>(
E(B[D(
F(>[?(
2(A[B(
G(F[G(
H(Kb(Q(
I(Kb(
J(Pb(
K(Db)E(
;(Jb*K(
;(Jb+K(
;(Jb,K(
L(Jb-K(NdbXOdbWQdbV
:(0ci51ci62ci83ci:4ci;5ci76ci<7ci98(
@(Ndc/Odc.Qdc-
H(Kdc0Q(
H(Kb<Q(
I(Kb<
J(Pb<
>(Fb=Gb>H(
.(Ib?J(
.(Ib@J(
,(GbBHbAI(
<(HbCI(
+(@bDA(
?(EbEF(
.(IbFJ(
H(KbGQ(
I(KbG
J(PbG
;(JbHK(
*(CbID(
B(;bI<(
?(EbIF(
C(9bI:(
1(=bI>(
D(<bI>(
E(BbID(
F(>bI?(
2(AbIB(
G(FbIG(
M(.bJ/(
N(Odw0Pdw/
;(JbMK(
:(0ciR1ciS2ciU3ciW4ciX5ciT6ciY7ciV8(
I(KbV
@(NbV
I(Keq+
>(FbXGbYH(
.(IbZJ(
.(Ib[J(
,(Gc)Hc(I(
<(Hc*I(
+(@c+A(
?(Ec,F(
.(Ic-J(
O(?c.@(
I(Kc/
*(Cc0D(
B(;c0<(
?(Ec0F(
C(9c0:(
1(=c0>(
D(<c0>(
E(Bc0D(
F(>c0?(
2(Ac0B(
G(Fc0G(
P(Mfk)
I(Kc2
M(.c3/(
I(Kc4
I(Kc5
I(Keq:
O(?c6@(
;(JgdSK(
Q(LgxEMgxD
N(OdwSPdwR
I(Kc<
R(Qc<
I(Kc=
@(Nc=
;(Jc>K(
O(?c?@(
I(KeqH
P(Mfk9
I(KcB
I(KcC
I(KcD
O(?cE@(
I(KcF
Q(LgxTMgxS
/98gbL9(JgbLK(
I(KcI
R(QcI
;(JcJK(
S()cK*(
T(7cL8(
U(+0,(`,
});
