// Generated from grammar/header_structured.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const KEY_START = 1;
export const KEY_END = 2;
export const BARE_START = 3;
export const ESCAPE = 4;
export const INTEGER = 5;
export const DECIMAL = 6;
export const STRING = 7;
export const TOKEN = 8;
export const BYTES = 9;
export const BOOLEAN = 10;
export const DATE = 11;
export const DISPLAY_STRING = 12;
export const IMPLIED_TRUE = 13;
export const PARAMETER = 14;
export const LIST_OPEN = 15;
export const LIST_CLOSE = 16;
export const QUIRKS = 0;

export const structuredDictionary: Machine = /* @__PURE__ */ machine({
  columns: "1>2(H?I-J3K-M1N-P*Q;R/S5T=U0V:W5XAZ@b.9b/<b0)b14b2)b3+b4,b56bO)bP2bQ)bR-bS.bT-bU8b[7c;)c<-c=)c>-c?(",
  actionSets: [0,2,8196,4,8,32768,24580,16,256,32,128,65536,512,1024,2048,16640,16416,4096,64,16512,16896,17408,18432,20480,16448],
  phrases: [
    "a space or one of *abcdefghijklmnopqrstuvwxyz",
    "a digit, a space, a tab or one of *,-.;=_abcdefghijklmnopqrstuvwxyz",
    "a space, a tab or \",\"",
    "a space, a tab or one of *abcdefghijklmnopqrstuvwxyz",
    "a letter, a digit or one of \"%(*-:?@",
    "a visible ASCII character or a space",
    "'\"'",
    "a letter, a digit, a space or one of \"%)*-:?@",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-./:;^_`|~",
    "a digit",
    "a digit, a space, a tab, \",\", \".\" or \";\"",
    "a letter, a digit, \"+\", \"/\" or \":\"",
    "\"0\" or \"1\"",
    "a digit or \"-\"",
    "a letter, a digit or one of \"%*-:?@",
    "a space, a tab, \",\" or \";\"",
    "'\"' or \"\\\"",
    "a letter, a digit, a space or one of !#$%&')*+-./:;^_`|~",
    "a digit, a space, \")\", \".\" or \";\"",
    "a letter, a digit, \"+\" or \"/\"",
    "a digit, a space, a tab, \",\" or \";\"",
    "a digit or one of abcdef",
    "a space, \")\" or \";\"",
    "a digit, a space, \")\" or \";\"",
    "a letter, a digit, \"+\", \"/\", \":\" or \"=\"",
    "a digit, a space or one of )*-.;=_abcdefghijklmnopqrstuvwxyz",
    "\"=\"",
    "\":\"",
  ],
  states: `
()/tN0(7tN9(?)@(
)gbI.*1(4ch25(7*9(:*;(<bnA=bn@>bn?@*
*)=,>+@(
+(/tN0(7tN9(>,@(
((/tS0(7tS9(?-@(
,(*duJ+db+,db,-(/da[0db(1daY2(3daX4(6da[9db*:(@db)
)seM./1(4ch=5(7/9(:/;(<eo5=eo4>eo3@/
-()02fi33:40>(?0
.(3<4(
/(+db8,db9-(/db40db51db22(3db14(6db49db7:(;?<(?2@db6
0eY-32(53;(<gbI=gbH>gbG@3
1(@5
2I:F;(<gv9=gv8>gv7@G
3(5H9I:(@H
4(AJ
5(0K1(@L
6(+dbG,dbH-(/dbC0dbD1dbB2(3dbA4(6dbC9dbF:(@dbE
7cA<hp)=hp(>ho[@(
8(204(
-()<1V2<3U4<>(?<
-()=2fiP3W4=>(?=
.(3Y4(
7bwm9<iiM=iiL>iiK@(
9(-@2(5@;gb[<gcB=(?gbN@@
1(@B
:(:[;gvK<gw2=(?gv>@b(
3(5b)9b*:(@b)
4(Ab+
5(0b,1(@b-
1(@b.
2I:F;(<gv9=gv8>gv7@b/
;(5b09(@b0
7jU<jc==jc<>jc;@(
7tM<jw-=jw,>jw+@(
1(@L
<bn=<kpQ=kpP>kpO@b1
-()M2fj+3b24M>(?M
.(3b44(
0mi)-O2(5O;(<ljA=lj@>lj?@O
1(@Q
2mdM:b5;(<md1=md0>md/@b6
3(5b79b8:(@b7
4(Ab9
5(0b:1(@b;
7daQ<mwU=mwT>mwS@(
=(8b<9(@b<
>(;hp;<hpV=(?hp.@(
8(2=4(
-()Y1b>2Y3b=4Y>(?Y
((/v/0(7v/9(?Z@(
1(@b@
:(:[;gvK<gw2=(?gv>@bA
;(5bB9(@bB
>(;jcO<jd6=(?jcB@(
>(;jw?<jwZ=(?jw2@(
1(@b-
?(;kq/<kqJ=(?kpV@bC
<b5<nqE=nqD>nqC@bD
2I:F;(<gv9=gv8>gv7@bE
@(4bG5bF9I:(@bF
<bn=<kpQ=kpP>kpO@bH
7mfE<ok5=ok4>ok3@(
8(2M4(
-()b41bJ2b43bI4b4>(?b4
1(@bK
2mdM:b5;(<md1=md0>md/@bL
;(5bM9(@bM
7mmY<pdY=pdX>pdW@(
7mwQ<pxI=pxH>pxG@(
1(@b;
<nqA<qr9=qr8>qr7@bN
=(8<9(@<
>(;mx3<mxN=(?mwZ@(
=(8bO9(@bO
A(.b?1(4ciT5(7b?9(:b?;eoG<ep.=(?eo:@b?
?(;nqW<nr>=(?nqJ@bQ
:(:[;gvK<gw2=(?gv>@bR
@(4bT5bS9b*:(@bS
?(;kq/<kqJ=(?kpV@bU
<b5<nqE=nqD>nqC@bV
2I:F;(<gv9=gv8>gv7@bW
@(4bX569I:(@6
B(4bX5(
<bn=<kpQ=kpP>kpO@bY
7pdU<rl)=rl(>rk[@(
=(8bZ9(@bZ
<me9<seM=seL>seK@b[
2mdM:b5;(<md1=md0>md/@c(
@(4c*5c)9b8:(@c)
<nqA<qr9=qr8>qr7@c+
=(8Y9(@Y
6(+dcZ,dc[-(/dcV0dcW1dcU2(3dcT4(6dcV9dcY:(@dcX
?(;nqW<nr>=(?nqJ@c4
:(:[;gvK<gw2=(?gv>@c5
@(4c65C9b*:(@C
B(4c65(
?(;kq/<kqJ=(?kpV@c7
7b5<nqE=nqD>nqC@(
2I:F;(<gv9=gv8>gv7@c8
C(9I:(
<bn=<kpQ=kpP>kpO@c9
=(8b49(@b4
<me9<seM=seL>seK@c:
2mdM:b5;(<md1=md0>md/@c;
@(4c<5R9b8:(@R
B(4c<5(
<nqA<qr9=qr8>qr7@c=
-()c,2fk73c>4c,>(?c,
.(3c@4(
9(-c.2(5c.;ljS<lk:=(?ljF@c.
1(@c0
:(:cA;mdC<me*=(?md6@cB
3(5cC9cD:(@cC
4(AcE
5(0cF1(@cG
>(;nqW<nr>=(?nqJ@(
:(:[;gvK<gw2=(?gv>@cH
C(9b*:(
?(;kq/<kqJ=(?kpV@cI
2I:F;(<gv9=gv8>gv7@cJ
<bn=<kpQ=kpP>kpO@cK
7me9<seM=seL>seK@(
2mdM:b5;(<md1=md0>md/@cL
C(9b8:(
<nqA<qr9=qr8>qr7@cM
>(;okG<ol.=(?ok:@(
8(2c,4(
-()c@1cO2c@3cN4c@>(?c@
1(@cP
:(:cA;mdC<me*=(?md6@cQ
;(5cR9(@cR
>(;pe7<peR=(?pe*@(
>(;px[<pyB=(?pxN@(
1(@cG
?(;qrK<qs2=(?qr>@cS
:(:[;gvK<gw2=(?gv>@cT
?(;kq/<kqJ=(?kpV@cU
2I:F;(<gv9=gv8>gv7@cV
<bn=<kpQ=kpP>kpO@cW
2mdM:b5;(<md1=md0>md/@cX
<nqA<qr9=qr8>qr7@cY
>(;rl;<rlV=(?rl.@(
=(8cZ9(@cZ
?(;sf+<sfF=(?seR@c[
:(:cA;mdC<me*=(?md6@d(
@(4d*5d)9cD:(@d)
?(;qrK<qs2=(?qr>@d+
:(:[;gvK<gw2=(?gv>@d,
?(;kq/<kqJ=(?kpV@d-
2I:F;(<gv9=gv8>gv7@d.
<bn=<kpQ=kpP>kpO@d/
2mdM:b5;(<md1=md0>md/@d0
<nqA<qr9=qr8>qr7@d1
=(8c@9(@c@
?(;sf+<sfF=(?seR@d2
:(:cA;mdC<me*=(?md6@d3
@(4d45c19cD:(@c1
B(4d45(
?(;qrK<qs2=(?qr>@d5
:(:[;gvK<gw2=(?gv>@d6
?(;kq/<kqJ=(?kpV@d7
2I:F;(<gv9=gv8>gv7@d8
<bn=<kpQ=kpP>kpO@d9
2mdM:b5;(<md1=md0>md/@d:
<nqA<qr9=qr8>qr7@d;
>(;sf+<sfF=(?seR@(
:(:cA;mdC<me*=(?md6@d<
C(9cD:(
?(;qrK<qs2=(?qr>@d=
:(:[;gvK<gw2=(?gv>@d>
?(;kq/<kqJ=(?kpV@d?
2I:F;(<gv9=gv8>gv7@d@
<bn=<kpQ=kpP>kpO@dA
2mdM:b5;(<md1=md0>md/@dB
<nqA<qr9=qr8>qr7@dC
:(:cA;mdC<me*=(?md6@dD
?(;qrK<qs2=(?qr>@dE
:(:[;gvK<gw2=(?gv>@dF
?(;kq/<kqJ=(?kpV@dG
2I:F;(<gv9=gv8>gv7@dH
<bn=<kpQ=kpP>kpO@dI
2mdM:b5;(<md1=md0>md/@dJ
<nqA<qr9=qr8>qr7@dK
:(:cA;mdC<me*=(?md6@dL
?(;qrK<qs2=(?qr>@dM
:(:[;gvK<gw2=(?gv>@dN
?(;kq/<kqJ=(?kpV@dO
2I:F;(<gv9=gv8>gv7@dP
<bn=<kpQ=kpP>kpO@dQ
2mdM:b5;(<md1=md0>md/@dR
<nqA<qr9=qr8>qr7@dS
:(:cA;mdC<me*=(?md6@dT
?(;qrK<qs2=(?qr>@dU
:(:[;gvK<gw2=(?gv>@dV
?(;kq/<kqJ=(?kpV@dW
<I<gv9=gv8>gv7@dX
<bn=<kpQ=kpP>kpO@dY
2mdM:b5;(<md1=md0>md/@dZ
<nqA<qr9=qr8>qr7@d[
:(:cA;mdC<me*=(?md6@e(
?(;qrK<qs2=(?qr>@e)
?(;gvK<gw2=(?gv>@e*
?(;kq/<kqJ=(?kpV@e+
<I<gv9=gv8>gv7@e,
<bn=<kpQ=kpP>kpO@e-
<mdM<md1=md0>md/@e.
<nqA<qr9=qr8>qr7@e/
:(:cA;mdC<me*=(?md6@e0
?(;qrK<qs2=(?qr>@e1
?(;gvK<gw2=(?gv>@e2
?(;kq/<kqJ=(?kpV@e3
7I<gv9=gv8>gv7@(
<bn=<kpQ=kpP>kpO@e4
<mdM<md1=md0>md/@e5
<nqA<qr9=qr8>qr7@e6
:(:cA;mdC<me*=(?md6@e7
?(;qrK<qs2=(?qr>@e8
>(;gvK<gw2=(?gv>@(
?(;kq/<kqJ=(?kpV@e9
7bn=<kpQ=kpP>kpO@(
7mdM<md1=md0>md/@(
<nqA<qr9=qr8>qr7@e:
:(:cA;mdC<me*=(?md6@e;
?(;qrK<qs2=(?qr>@e<
>(;kq/<kqJ=(?kpV@(
7nqA<qr9=qr8>qr7@(
?(;mdC<me*=(?md6@e=
?(;qrK<qs2=(?qr>@e>
?(;mdC<me*=(?md6@e?
?(;qrK<qs2=(?qr>@e@
>(;mdC<me*=(?md6@(
?(;qrK<qs2=(?qr>@eA
>(;qrK<qs2=(?qr>@(`,
});

export const structuredItem: Machine = /* @__PURE__ */ machine({
  columns: "H;I*J2K*M.N*P)R,S4T)U-V9W4X=Z<b.8b/:b0)b13b2)b3/b40b55bO)bP1bQ)bR*bS+bT*bU7b[6c;)c<*c=)c>*c?(",
  actionSets: [0,8,16,256,32,128,2,512,1024,2048,4096,24580,4,64,16640,16416,16512,16896,17408,18432,20480,16448],
  phrases: [
    "a letter, a digit, a space or one of \"%*-:?@",
    "a visible ASCII character or a space",
    "'\"'",
    "a letter, a digit, a space or one of !#$%&'*+-./:;^_`|~",
    "a digit",
    "a digit, a space, \".\" or \";\"",
    "a letter, a digit, \"+\", \"/\" or \":\"",
    "\"0\" or \"1\"",
    "a digit or \"-\"",
    "a space or \";\"",
    "'\"' or \"\\\"",
    "a space",
    "a space or one of *abcdefghijklmnopqrstuvwxyz",
    "a letter, a digit, \"+\" or \"/\"",
    "a digit, a space or \";\"",
    "a digit or one of abcdef",
    "a digit, a space or one of *-.;=_abcdefghijklmnopqrstuvwxyz",
    "a letter, a digit, \"+\", \"/\", \":\" or \"=\"",
    "a letter, a digit or one of \"%*-:?@",
    "\"=\"",
    "\":\"",
  ],
  states: `
((,tP-tQ.tO/tT0tU1(2tN3(5tP8tS9(;)<tR
)()*1bnG223*
*(243(
+eY*,/(4,:ch:;ch9<,
,(<.
-I97:db*;db)<8
.(498:9(<9
/(=;
0(-<.(<=
1cA:duN;duM<(
2(1*3(
)()4.?/42>34
3);5<(
4(,eoH-(6eoH8(;6<(
,(<A
-I97:db*;db)<B
5(4C8(<C
1jU:fi.;fi-<(
1tM:gbR;gbQ<(
,(<=
6bn=:gvB;gvA<D
1daQ:hp2;hp1<(
7(7E8(<E
8seM+@.(3jcV4(6@8(9@:iiV;iiU<@
6b5:jw6;jw5<G
-I97:db*;db)<H
9(3J4I8:9(<I
6bn=:gvB;gvA<K
7(748(<4
:(,u>-u?.u=/uB0uC1(2u<3(5u>8uA9(<u@
6b5:jw6;jw5<T
-I97:db*;db)<U
9(3V4/8:9(</
;(3V4(
6bn=:gvB;gvA<W
)()L1bo92X3L
*(2Z3(
+mi)*N/(4N:kpZ;kpY<N
,(<P
-mdM9[:ljJ;ljI<b(
.(4b)8b*9(<b)
/(=b+
0(-b,.(<b-
1b5:jw6;jw5<(
-I97:db*;db)<b.
<(8:9(
6bn=:gvB;gvA<b/
1mfE:md:;md9<(
2(1L3(
)()Z.b1/Z2b03Z
,(<b2
-mdM9[:ljJ;ljI<b3
5(4b48(<b4
1mmY:mx*;mx)<(
1mwQ:nqN;nqM<(
,(<b-
6nqA:ok>;ok=<b5
-I97:db*;db)<b6
6bn=:gvB;gvA<b7
1pdU:pe.;pe-<(
7(7b88(<b8
6me9:pxR;pxQ<b9
-mdM9[:ljJ;ljI<b:
9(3b<4b;8b*9(<b;
6nqA:ok>;ok=<b=
-I97:db*;db)<b>
6bn=:gvB;gvA<b?
7(7Z8(<Z
6me9:pxR;pxQ<b@
-mdM9[:ljJ;ljI<bA
9(3bB4Q8b*9(<Q
;(3bB4(
6nqA:ok>;ok=<bC
-I97:db*;db)<bD
6bn=:gvB;gvA<bE
1me9:pxR;pxQ<(
-mdM9[:ljJ;ljI<bF
<(8b*9(
6nqA:ok>;ok=<bG
-I97:db*;db)<bH
6bn=:gvB;gvA<bI
-mdM9[:ljJ;ljI<bJ
6nqA:ok>;ok=<bK
-I97:db*;db)<bL
6bn=:gvB;gvA<bM
-mdM9[:ljJ;ljI<bN
6nqA:ok>;ok=<bO
-I97:db*;db)<bP
6bn=:gvB;gvA<bQ
-mdM9[:ljJ;ljI<bR
6nqA:ok>;ok=<bS
-I97:db*;db)<bT
6bn=:gvB;gvA<bU
-mdM9[:ljJ;ljI<bV
6nqA:ok>;ok=<bW
6I:db*;db)<bX
6bn=:gvB;gvA<bY
-mdM9[:ljJ;ljI<bZ
6nqA:ok>;ok=<b[
6I:db*;db)<c(
6bn=:gvB;gvA<c)
-mdM9[:ljJ;ljI<c*
6nqA:ok>;ok=<c+
1I:db*;db)<(
6bn=:gvB;gvA<c,
-mdM9[:ljJ;ljI<c-
6nqA:ok>;ok=<c.
1bn=:gvB;gvA<(
6mdM:ljJ;ljI<c/
6nqA:ok>;ok=<c0
6mdM:ljJ;ljI<c1
6nqA:ok>;ok=<c2
1mdM:ljJ;ljI<(
6nqA:ok>;ok=<c3
1nqA:ok>;ok=<(`,
});

export const structuredList: Machine = /* @__PURE__ */ machine({
  columns: "1>2(H?I-J3K-M1N-P*Q;R/S5T=U0V:W5XAZ@b.9b/<b0)b14b2)b3+b4,b56bO)bP2bQ)bR-bS.bT-bU8b[7c;)c<-c=)c>-c?(",
  actionSets: [0,8,32768,16,256,32,128,65536,2,512,1024,2048,4096,24580,4,64,16640,16416,16512,16896,17408,18432,20480,16448],
  phrases: [
    "a letter, a digit, a space or one of \"%(*-:?@",
    "a visible ASCII character or a space",
    "'\"'",
    "a letter, a digit, a space or one of \"%)*-:?@",
    "a letter, a digit, a space, a tab or one of !#$%&'*+,-./:;^_`|~",
    "a digit",
    "a digit, a space, a tab, \",\", \".\" or \";\"",
    "a letter, a digit, \"+\", \"/\" or \":\"",
    "\"0\" or \"1\"",
    "a digit or \"-\"",
    "a space, a tab, \",\" or \";\"",
    "'\"' or \"\\\"",
    "a letter, a digit, a space or one of !#$%&')*+-./:;^_`|~",
    "a digit, a space, \")\", \".\" or \";\"",
    "a space, a tab or \",\"",
    "a letter, a digit, a space, a tab or one of \"%(*-:?@",
    "a space or one of *abcdefghijklmnopqrstuvwxyz",
    "a letter, a digit, \"+\" or \"/\"",
    "a digit, a space, a tab, \",\" or \";\"",
    "a digit or one of abcdef",
    "a space, \")\" or \";\"",
    "a digit, a space, \")\" or \";\"",
    "a digit, a space, a tab or one of *,-.;=_abcdefghijklmnopqrstuvwxyz",
    "a letter, a digit, \"+\", \"/\", \":\" or \"=\"",
    "a digit, a space or one of )*-.;=_abcdefghijklmnopqrstuvwxyz",
    "a letter, a digit or one of \"%*-:?@",
    "\"=\"",
    "\":\"",
  ],
  states: `
()*bn@+tU,tV-(/tQ0tR1tO2(3tN4(6tQ9tT:(?)@tS
)()*2ch8334*>(?*
*(354(
+(+u-,u.-(/u)0u*1t[2(3tZ4(6u)9u,:(;8<(?,@u+
,eY--2(5-;(<db5=db4>db3@-
-(@/
.I:B;(<duY=duX>duW@C
/(5D9E:(@D
0(AF
1(0G1(@H
2cA<eoI=eoH>eoG@(
3(2*4(
)()51J253I45>(?5
)()62chP3K46>(?6
*(3M4(
2bwm9<fi9=fi8>fi7@(
4(-92(59;db,<dbB=(?daT@9
-(@;
5(:O;duP<dv2=(?duD@P
/(5Q9R:(@Q
0(AS
1(0T1(@U
6)=@>?@(
7(*bn@+tU,tV-(/tQ0tR1tO2(3tN4(6tQ9tT:(>@@tS
8(/gc>0(7gc>9(?A@(
-(@W
.I:B;(<duY=duX>duW@X
9(5Y9(@Y
2jU<gvM=gvL>gvK@(
2tM<hp==hp<>hp;@(
-(@H
:bn=<ij-=ij,>ij+@Z
2daQ<jcQ=jcP>jcO@(
;(8[9(@[
<(;eo@<eoV=(?eo4@(
3(264(
)()M1b)2M3b(4M>(?M
8(/gcF0(7gcF9(?N@(
-(@b+
5(:O;duP<dv2=(?duD@b,
9(5b-9(@b-
<(;gvD<gvZ=(?gv8@(
<(;hp4<hpJ=(?hp(@(
-(@U
=(;iiX<ij:=(?iiL@b.
>seM.V1(4kqS5(7V9(:V;(<jwA=jw@>jw?@V
:b5<ljU=ljT>ljS@b0
.I:B;(<duY=duX>duW@b1
?(4b35b29E:(@b2
:bn=<ij-=ij,>ij+@b4
;(859(@5
<(;jcH<jd*=(?jc<@(
;(8b59(@b5
@(.b*1(4kqZ5(7b*9(:b*;jw8<jwN=(?jw,@b*
=(;ljL<lk.=(?lj@@b7
5(:O;duP<dv2=(?duD@b8
?(4b:5b99R:(@b9
=(;iiX<ij:=(?iiL@b;
A(+v2,v3-(/v.0v/1v-2(3v,4(6v.9v1:(@v0
:b5<ljU=ljT>ljS@bD
.I:B;(<duY=duX>duW@bE
?(4bF509E:(@0
B(4bF5(
:bn=<ij-=ij,>ij+@bG
;(8M9(@M
A(+v>,v?-(/v:0v;1v92(3v84(6v:9v=:(@v<
=(;ljL<lk.=(?lj@@bP
5(:O;duP<dv2=(?duD@bQ
?(4bR5<9R:(@<
B(4bR5(
=(;iiX<ij:=(?iiL@bS
)()b<2ciY3bT4b<>(?b<
*(3bV4(
,mi)-b>2(5b>;(<mdE=mdD>mdC@b>
-(@b@
.mdM:bW;(<mx5=mx4>mx3@bX
/(5bY9bZ:(@bY
0(Ab[
1(0c(1(@c)
2b5<ljU=ljT>ljS@(
.I:B;(<duY=duX>duW@c*
C(9E:(
:bn=<ij-=ij,>ij+@c+
)()bH2cj13c,4bH>(?bH
*(3c.4(
4(-bJ2(5bJ;md<<mdR=(?md0@bJ
-(@bL
5(:c/;mx,<mxB=(?mwT@c0
/(5c19c2:(@c1
0(Ac3
1(0c41(@c5
<(;ljL<lk.=(?lj@@(
5(:O;duP<dv2=(?duD@c6
C(9R:(
=(;iiX<ij:=(?iiL@c7
2mfE<nqY=nqX>nqW@(
3(2b<4(
)()bV1c92bV3c84bV>(?bV
-(@c:
.mdM:bW;(<mx5=mx4>mx3@c;
9(5c<9(@c<
2mmY<okI=okH>okG@(
2mwQ<pe9=pe8>pe7@(
-(@c)
:nqA<py)=py(>px[@c=
.I:B;(<duY=duX>duW@c>
:bn=<ij-=ij,>ij+@c?
<(;nqP<nr2=(?nqD@(
3(2bH4(
)()c.1cA2c.3c@4c.>(?c.
-(@cB
5(:c/;mx,<mxB=(?mwT@cC
9(5cD9(@cD
<(;ok@<okV=(?ok4@(
<(;pe0<peF=(?pdX@(
-(@c5
=(;pxT<py6=(?pxH@cE
5(:O;duP<dv2=(?duD@cF
=(;iiX<ij:=(?iiL@cG
2pdU<qrM=qrL>qrK@(
;(8cH9(@cH
:me9<rl==rl<>rl;@cI
.mdM:bW;(<mx5=mx4>mx3@cJ
?(4cL5cK9bZ:(@cK
:nqA<py)=py(>px[@cM
.I:B;(<duY=duX>duW@cN
:bn=<ij-=ij,>ij+@cO
<(;qrD<qrZ=(?qr8@(
;(8cP9(@cP
=(;rl4<rlJ=(?rl(@cQ
5(:c/;mx,<mxB=(?mwT@cR
?(4cT5cS9c2:(@cS
=(;pxT<py6=(?pxH@cU
5(:O;duP<dv2=(?duD@cV
=(;iiX<ij:=(?iiL@cW
;(8bV9(@bV
:me9<rl==rl<>rl;@cX
.mdM:bW;(<mx5=mx4>mx3@cY
?(4cZ5bA9bZ:(@bA
B(4cZ5(
:nqA<py)=py(>px[@c[
.I:B;(<duY=duX>duW@d(
:bn=<ij-=ij,>ij+@d)
;(8c.9(@c.
=(;rl4<rlJ=(?rl(@d*
5(:c/;mx,<mxB=(?mwT@d+
?(4d,5bM9c2:(@bM
B(4d,5(
=(;pxT<py6=(?pxH@d-
5(:O;duP<dv2=(?duD@d.
=(;iiX<ij:=(?iiL@d/
2me9<rl==rl<>rl;@(
.mdM:bW;(<mx5=mx4>mx3@d0
C(9bZ:(
:nqA<py)=py(>px[@d1
.I:B;(<duY=duX>duW@d2
:bn=<ij-=ij,>ij+@d3
<(;rl4<rlJ=(?rl(@(
5(:c/;mx,<mxB=(?mwT@d4
C(9c2:(
=(;pxT<py6=(?pxH@d5
5(:O;duP<dv2=(?duD@d6
=(;iiX<ij:=(?iiL@d7
.mdM:bW;(<mx5=mx4>mx3@d8
:nqA<py)=py(>px[@d9
.I:B;(<duY=duX>duW@d:
:bn=<ij-=ij,>ij+@d;
5(:c/;mx,<mxB=(?mwT@d<
=(;pxT<py6=(?pxH@d=
5(:O;duP<dv2=(?duD@d>
=(;iiX<ij:=(?iiL@d?
.mdM:bW;(<mx5=mx4>mx3@d@
:nqA<py)=py(>px[@dA
.I:B;(<duY=duX>duW@dB
:bn=<ij-=ij,>ij+@dC
5(:c/;mx,<mxB=(?mwT@dD
=(;pxT<py6=(?pxH@dE
5(:O;duP<dv2=(?duD@dF
=(;iiX<ij:=(?iiL@dG
.mdM:bW;(<mx5=mx4>mx3@dH
:nqA<py)=py(>px[@dI
.I:B;(<duY=duX>duW@dJ
:bn=<ij-=ij,>ij+@dK
5(:c/;mx,<mxB=(?mwT@dL
=(;pxT<py6=(?pxH@dM
5(:O;duP<dv2=(?duD@dN
=(;iiX<ij:=(?iiL@dO
.mdM:bW;(<mx5=mx4>mx3@dP
:nqA<py)=py(>px[@dQ
:I<duY=duX>duW@dR
:bn=<ij-=ij,>ij+@dS
5(:c/;mx,<mxB=(?mwT@dT
=(;pxT<py6=(?pxH@dU
=(;duP<dv2=(?duD@dV
=(;iiX<ij:=(?iiL@dW
.mdM:bW;(<mx5=mx4>mx3@dX
:nqA<py)=py(>px[@dY
:I<duY=duX>duW@dZ
:bn=<ij-=ij,>ij+@d[
5(:c/;mx,<mxB=(?mwT@e(
=(;pxT<py6=(?pxH@e)
=(;duP<dv2=(?duD@e*
=(;iiX<ij:=(?iiL@e+
.mdM:bW;(<mx5=mx4>mx3@e,
:nqA<py)=py(>px[@e-
2I<duY=duX>duW@(
:bn=<ij-=ij,>ij+@e.
5(:c/;mx,<mxB=(?mwT@e/
=(;pxT<py6=(?pxH@e0
<(;duP<dv2=(?duD@(
=(;iiX<ij:=(?iiL@e1
.mdM:bW;(<mx5=mx4>mx3@e2
:nqA<py)=py(>px[@e3
2bn=<ij-=ij,>ij+@(
5(:c/;mx,<mxB=(?mwT@e4
=(;pxT<py6=(?pxH@e5
<(;iiX<ij:=(?iiL@(
:mdM<mx5=mx4>mx3@e6
:nqA<py)=py(>px[@e7
=(;mx,<mxB=(?mwT@e8
=(;pxT<py6=(?pxH@e9
:mdM<mx5=mx4>mx3@e:
:nqA<py)=py(>px[@e;
=(;mx,<mxB=(?mwT@e<
=(;pxT<py6=(?pxH@e=
2mdM<mx5=mx4>mx3@(
:nqA<py)=py(>px[@e>
<(;mx,<mxB=(?mwT@(
=(;pxT<py6=(?pxH@e?
2nqA<py)=py(>px[@(
<(;pxT<py6=(?pxH@(`,
});

export const UNESCAPED_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x20, 0x21, 0x23, 0x24, 0x26, 0x7e]);

export const writableKey: Machine = /* @__PURE__ */ machine({
  columns: "R*S(U)W(X)b.(bS)bT(bU*c;(",
  actionSets: [0],
  phrases: [
    "one of *abcdefghijklmnopqrstuvwxyz",
    "a digit or one of *-._abcdefghijklmnopqrstuvwxyz",
  ],
  states: `
((**
)))*`,
});

export const writableString: Machine = /* @__PURE__ */ machine({
  columns: "H)c?(",
  actionSets: [0],
  phrases: [
    "a visible ASCII character or a space",
  ],
  states: `
()))`,
});

export const writableToken: Machine = /* @__PURE__ */ machine({
  columns: "I)J(K)P(R*S)T(U)b/(b5*bO(bR)bU*c;(c<)c=(c>)c?(",
  actionSets: [0],
  phrases: [
    "a letter or \"*\"",
    "a letter, a digit or one of !#$%&'*+-./:^_`|~",
  ],
  states: `
((**
)))*`,
});
