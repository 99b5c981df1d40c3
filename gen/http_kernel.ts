// Generated from grammar/kernels/http.ts by `deno task gen`. Do not edit.
// deno-lint-ignore-file

export const LINE_STOP_CELL = 4096;
export const LINE_FIRED_CELL = 4097;
export const METHOD_END_CELL = 4098;
export const LINE_VALUE_START_CELL = 4099;
export const LINE_VALUE_END_CELL = 4100;
export const VERSION_CELL = 4101;
export const STATUS_CELL = 4102;
export const COUNT_CELL = 4112;
export const LAST_STOP_CELL = 4113;
export const HEAD_STOP_CELL = 4114;
export const OPTIONS_CELL = 4115;
export const NOTES_END_CELL = 4116;
export const RECORD = 4;
export const NAME_END_CELL = 0;
export const VALUE_START_CELL = 1;
export const VALUE_END_CELL = 2;
export const STOP_CELL = 3;
export const NOTE = 2;
export const NOTE_ACTIONS_CELL = 0;
export const NOTE_LENGTH_CELL = 1;
export const NOTES = 16512;
export const NOTES_END = 16576;
export const TAPE = 16640;
export const TAPE_END = 28864;
export const WINDOW = 28928;
export const WINDOW_END = 160000;
export const REQUEST_LINE = 0;
export const STATUS_LINE = 1;
export const FIELD = 2;
export const BLANK_LINE = 0;
export const CUT_FIELD = 1;
export const ODD_FIELD = 2;
export const CUT_START = 3;
export const ODD_START = 4;

/** The module, packed. */
export const BINARY: string = "\
$.e#$###C#%#D%x#d#'&$#0#&#/%|#.%}&,#*#)&\\,}#2&m&%#(#c&8$G#+&1&0#6%h#e#,#4#-#E&(&<&9&M$F#j%+$J&a&\
)&E&-#Y#i&T#3%j$g#8#:$9$2&A#u#l#b$1&]&U&=&Q%0%?&4%;#1&Y#h$W$o#7$8#9%/#G$v(v:v4#$$$#D#v'*LLLL#L-&\
#$:*##--3E&4v4v,v4v6\\v@&$*v/v,v(v+$$FwCG#w@G*DL#vB#vEu;L%$)&M*;&;&;(.$U*/,#'4)$'3&H:#uP$$'>%>),U\
*(1)#b'#<8FM,4(TD%3)&\\'32C.*0(?w.$U5Uw:xd9w9+95959g$598$5h$59uP$;i8.>0(J%M,.%#'F('0%3)w3$\\'3<D/U\
N&<V32V0/V(R>IQ3HQ*<Q42QF5Q4HQ4<Q:2QD5Q:HQ><Q*2Q>5Q*VQ-2Q35Q-HQF<Q&2Q4VQ2?w28'Qz%';8%6Vj'])wH$un\
+G.(GW<G-(lB$*$',%,)N./.Bv5)jH,uHBv+vtGkus9$4W(P.#00%#%kvAvnJ$%J$E7(}%l'*&yi&X4yQ&X+QwK.m,:@6$0%\
4^%;)wKk/,%,)w[+,BuqBk)=727*BvT#I<Buq)n7+0uFyY%_*c$_$0d'(-{a'(-?'(8$Hw3$M,&(GW(G=#^(ouL-$CXXXXXu\
BOChow,wevY4_/M)*+A'E/T*P)DuQ(uV8uS])Dun,&K$%-OCvTp_i:J$h:J1Gy=1A-c1A#0|a%H5;%y(P'u51$->P$-5t5;^\
4I%UP.3Y7*;l)V%4'8)ZwKEB?)Z+BWxtBCWvMvK?)}%bP)}Q$ER$/YE2lvw2l(7NES,:us(0j@0ury%+$0e(jM,:?+%f1_,Q\
,f.2CuSIC#2C-VC?)|R)\\&<;0(M&qm,#)*70)-)*%#%&Uu>(/$(--]T&==#(/3T&vK+,F+8vO+/.+/vS+/7+/n+/ET&v[+,u\
5T&v_=#0)=vI#'A%#'p)&'Z)$'r)=vH#'[19p-;/;%A)NwL#U,&za+k943m9*0u;(@*<@|Q1Gu]M,&l1G-;S)Fw[E+d#2di[\
(=AzE+&6+&K3(P(028^&&E,-9*:,-.?+1&K+15n/G5n&Hn&9+\\'u<9+G*;)$%u<9*ew31*\\'Z.-0-;%7)#]Q'gZ*(1%.un*/\
8Lb'7.&000%AS+W$%AS+U*%AS+S>%A2w.&;%p'#%F'u=S0_)&v;uK&w[[%u=%#]v=)#1,l?+?+7m*;.&e&HwJ#qR@q+H)&`,\
&Q3cwJw*-OCw:vc#d5+iq-xLqw9Vq4`,-@qXwiBwfuZOCgvMw<w5w_w4A_/<):+y'u>?*vI_,-.&02|hQ5TI|>`,&<|Xwfwb\
wZv&(~vcw<wUw-vpvXvnw2$_+R3(Ry%%HhnR%H'u?1'lf$N&.#?$Ngd%K:R$NBu>OCwCYv\\vasFR6}u@e*:5zQ@Xd%I^&Fwb\
v6OCw=vIw$vawPovXvpuPc%G5W?%}vTwesovYK%}'uA?0@8$Yw@$M,#f'|#K'|jvUw4vQsoE_,#J'|uBJ/:<|947.'#(?>q1\
+01*Rd*:4y9*:*`,4J$K,OCw7vew8vq*_/8)-(IJ10+w/a'%1:#1'09*LS,_P1G.4?%hw6P'B4l)hvQw,wUvYvOw>vkwA$Q$\
I3c+d3K%?g$M,4P$n'1$nN$yI$o^'X:f'X:8'X+M:8&4G1$E9>p.&y-$E1E|r%3\\'r(8%[)NvH#U,-%3'uF)$'t(j*9(8K/g\
uBe/g:R(P)3`(5R*U$OCw.nw@w]v{vpvXGQ$}4K&h+fuH('uI1$~u5\\'31AlS:W*11m1>u/-8)cf?C:J&#K1C+Dup8%t(Rt)\
Fv3%./L7qb't%./J.%.%7`,$(O[%uF%3\\T&$(-t13+[)>b'[0%u<'#%A16&A.(K94E*;)#'Z01<PA1;d])Wv5T&N9;{p93Vs\
+/rT&w7+,[T&j=#%Z7(ew#uJ#$)N$0vwuJ$$$(&+(I.I.#$#####(,(-20+(HB@4<;IDI@5C/~y9$Fy4CzXc{M%k$z}%k6%k\
${m(W6(W$|-%k6+C${a%k6%k2C6%k806GGGG/'@+zi.O8+e6&/u]auaaaaaauauau`ZuWZu`u?7777/'@+$$#&*>W%y4k8%6\
y-%m56ypR$zXdzXc====/'@+YYYY/'@+1kL/'@+DDDD/'@+''''/'@+8&_V:~a/({h~6)Kz@]e%Sc(D6(W6)B6$lugH*;zLh\
&$=}E$G~q&y6(f6$l6$l6$l}E+{}]-C6']6$l6$l";
