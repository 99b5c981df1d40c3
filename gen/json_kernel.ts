// Generated from grammar/kernels/json.ts by `deno task gen`. Do not edit.
// deno-lint-ignore-file

export const WINDOW = 16384;
export const WINDOW_END = 81920;
export const END_CELL = 20496;
export const FRAME = 4;
export const OUTER_SHAPE_CELL = 0;
export const OUTER_COUNT_CELL = 1;
export const OUTER_NODE_CELL = 2;
export const CONTAINER_CELL = 3;
export const FRAMES = 82048;
export const FRAMES_END = 82560;
export const TEXT = 82624;
export const TEXT_END = 213696;
export const STEPS = 213760;
export const STEPS_END = 312064;
export const VALUES = 312128;
export const VALUES_END = 705344;
export const SHORT_STRINGS = 705408;
export const SHORT_STRINGS_END = 770944;
export const ASCII_STRINGS = 771008;
export const ASCII_STRINGS_END = 967616;
export const WIDE_STRINGS = 967680;
export const WIDE_STRINGS_END = 1098752;
export const TEXT_CELL = 274704;
export const STEPS_CELL = 274705;
export const VALUES_CELL = 274706;
export const SHORT_CELL = 274707;
export const ASCII_CELL = 274708;
export const WIDE_CELL = 274709;
export const DROPPED_CELL = 274710;
export const SIFTED_TEXT_CELL = 274720;
export const SIFTED_STEPS_CELL = 274721;
export const SIFTED_VALUES_CELL = 274722;
export const SIFTED_SHORT_CELL = 274723;
export const SIFTED_ASCII_CELL = 274724;
export const SIFTED_WIDE_CELL = 274725;
export const SIFTED_DROPPED_CELL = 274726;
export const SHAPE = 12;
export const NEXT_GUESS_CELL = 0;
export const INNER_GUESS_CELL = 1;
export const NO_GUESS_CELL = 2;
export const PARENT_CELL = 3;
export const SAME_HASH_CELL = 4;
export const KEY_COUNT_CELL = 5;
export const CREDIT_CELL = 6;
export const NUMBER_CELL = 7;
export const KEY_ACTIONS_CELL = 8;
export const KEY_START_CELL = 9;
export const KEY_LENGTH_CELL = 10;
export const GAP_LENGTH_CELL = 11;
export const BUCKETS = 1098944;
export const BUCKETS_END = 1131712;
export const SHAPES = 1131776;
export const SHAPES_END = 1656064;
export const NUMBERED = 1656128;
export const NUMBERED_END = 1699820;
export const SHAPES_SIZE_CELL = 424976;
export const SHAPES_NUMBERED_CELL = 424977;
export const SHAPES_REFUSED_CELL = 424978;
export const GENERATION_CELL = 424979;
export const ROOT_SHAPE = 1131776;
export const VALUE = 0;
export const FIRST_ELEMENT = 1;
export const ELEMENT = 2;
export const FIRST_KEY = 3;
export const NEXT_KEY = 4;
export const COLON = 5;
export const AFTER_ELEMENT = 6;
export const AFTER_MEMBER = 7;
export const DONE = 8;
export const STRING_ACTIONS_CELL = 424992;
export const REACHED_CELL = 425008;
export const REACHED_PHASE_CELL = 425009;
export const REACHED_NESTING_CELL = 425010;
export const RECORD = 4;
export const HEAD_CELL = 0;
export const START_CELL = 1;
export const STOP_CELL = 2;
export const NESTING_CELL = 3;
export const TAPE = 1700096;
export const TAPE_END = 1708288;
export const UNSCANNED = 0;
export const MISS = 1;
export const ARRAY = 2;
export const OBJECT = 3;
export const ARRAY_END = 4;
export const OBJECT_END = 5;
export const KEY = 6;
export const STRING = 7;
export const NUMBER = 8;
export const TRUE = 9;
export const FALSE = 10;
export const NULL = 11;
export const TAG_BITS = 4;
export const SMALL_INTEGER = 0;
export const DOUBLE = 1;
export const SHORT_STRING = 2;
export const ASCII_STRING = 3;
export const WIDE_STRING = 4;
export const LITERAL = 5;
export const LIST = 6;
export const SHAPED = 7;
export const NUMERAL = 8;
export const MAP = 9;
export const OPEN_LIST = 10;
export const OPEN_MAP = 11;
export const END = 12;
export const NO_NUMERALS = 0;
export const UNSAFE_NUMERALS = 1;
export const ALL_NUMERALS = 2;
export const NUMERALS_CELL = 427088;
export const SHORT_LIMIT_CELL = 427089;
export const BOUNDS = -1;
export const LARGEST_BOUND = 9007199254740992;
export const HELD_MARK = 255;
export const HELD = 5;
export const HELD_NODE_CELL = 0;
export const PREVIEW_LENGTH_CELL = 1;
export const HELD_LENGTH_CELL = 2;
export const HELD_OFFSET_CELL = 3;
export const HELD_OFFSET_END_CELL = 4;
export const BASE_LOW_CELL = 427104;
export const BASE_HIGH_CELL = 427105;
export const HELD_START_CELL = 427120;
export const HELD_HEADER_CELL = 427121;
export const HELD_CLUE_CELL = 427122;
export const HELD_CLUE_LENGTH_CELL = 427123;
export const TREE = 1708544;
export const TREE_END = 1769984;
export const SKIP = 0;
export const TAKE = 1;
export const WALK = 2;
export const PICK = 3;
export const HOLD_NONE = 0;
export const HOLD_CONTAINERS = 1;
export const HOLD_ALL = 2;
export const LEAVES_ARRAYS = 2;
export const NODE = 15;
export const KIND_CELL = 0;
export const ID_CELL = 1;
export const MATCH_CELL = 2;
export const HOLD_CELL = 3;
export const PREVIEW_CELL = 4;
export const CLUE_CELL = 5;
export const CLUE_LENGTH_CELL = 6;
export const ENTERS_ARRAYS_CELL = 7;
export const OTHER_CELL = 8;
export const RANGE_START_CELL = 9;
export const RANGE_END_CELL = 10;
export const RANGE_STEP_CELL = 11;
export const RANGE_CHILD_CELL = 12;
export const LENGTHS_CELL = 13;
export const BRANCHES_END_CELL = 14;
export const BRANCH = 3;
export const LABEL_CELL = 0;
export const NAME_CELL = 1;
export const CHILD_CELL = 2;
export const STEP = 4;
export const STEP_MATCH_CELL = 0;
export const STEP_NESTING_CELL = 1;
export const STEP_INDEX_CELL = 2;
export const STEP_OFFSET_CELL = 3;
export const BY_KEY = -1;
export const ENOUGH_TEXT = 32768;
export const ROOM_CELL = 442512;
export const WANTS_STEPS_CELL = 442513;
export const SEPARATOR_CELL = 442514;
export const WANTS_TAPE_CELL = 442515;
export const SIFTED_CELL = 442528;
export const SIFTED_COUNT_CELL = 442529;
export const AROUND_DOCUMENTS = 1770176;
export const AROUND_DOCUMENTS_END = 1770236;
export const IS_HOLDING_CELL = 442576;

/** The module, packed. */
export const BINARY: string = "\
%u5#C%x###d%}#D#%%|#$#'#.&%#&%t#(#3&)#0&$&,#)&(#+$1&1#c&-&0#*$2#i#2#Y,}#,$F&5#/&9#e&U#h$G#>%+&I&\
<#-$9&=#K#1$8#j#l$3$E#P#E#B%j&4&A$M#F&8$K$=#6#7#@#n#;#:#r$t#5$O%K&E#S#b%v(v:v4+%%%+jRv'1FFFFF%v'\
+F+Fv')F$)565,%0:7F>0/8*?F`5,8],82/kl%+)/,17?$()7/%191+E79)1,++u?u??ug?7v4v,v4v6Sv@)%7v;v6@v,v5v\
:%%EZv0v5v,Av,v,v+0/),v7v(v:0*/1v)v<v0Zv+%9?$Pv)v,S05VEv+v6v*v<v40Sv;0/u8Rwcv`+lw-u4,7F+vB+[-F&M\
wMwR%(7)<&vw)#)f&+W4%&)&%&181N(?&R8.,<&+(?-&%U)OM1(9/<#%(E#7&w;vhwS%j,<$-%C)%B-)<)$>\\%%(R#R\\%<,$\
1&+:(%xH8*cwh%,%(-#-&O)$.02v50p8,uH$7q>7w[67whus$9M/50cwhmwhv+n]Hus.$%2:(%H+--#%#HvAvnI$2$5?&)A4\
%#R&wJ+W&wH%A,<'$GvW/#/&+WX4,#%(4*/f(56A$578E&,:&?&75LN&9v;S&%&20)C)%$E%#+@C)$O.%G509#$OC)H#7'$W\
7=%`H)'$K3$?&uOAL4,6<}i&2-.%M*H(V)<3'q(B&%(2G$U&]X4+=$jr$\\vW1G$Svg8.c.$Jvw`0y5$JK$'H%-$H#V2+(u4#\
u4*HL41')qMwLv.(2*`V@(o#2(g/<5d]I&Q=$($tu]T&yxxK7&7&1'(2#gI(2V3(25-oxe(2--')1'$~A,<}m&B42+(h#h3&\
B,T&B7&?P*i#2I%Z4I*ixa%W$|'*-qh,T%Q)$/r-r&\\A,K*c&uT@&9up,<I+M$7sX4Ed4xXH+6H9d4r&Nqu9;+68,uHyA&==\
.-w0%A*J(u8'%jS(2;$)/-$DuQ8?u9$?9Q?).%iMl4?$x9A4?$QyLy)x|y+8yu<478y7H)Qys@&Ej416P{U%iK$SN413$S1$\
5r3$MiT(2P$k7dhK%#H%zE'la$F^4,3$a,H%'*k9zI*k=%xwF.%x/#,m4/*nv;33VS(lG3a):&$<#lya3alI$2xDx/'7-I(o\
I,/P,+wQ%a,,uL/%J___?vJJwLwCw8/uu.&{)$=r'&wYxlVw`wCvxQVr*2w_%X41xLV/0Uw]wU+uu8;QT%T*5wP$[,d<a'U(\
4/3'U/3'UE&R&-#4$D'%?N8-w_$-z='m-&%(?H%.2r+$U-wAE,/.;G1F=2>+$F).$]'8aP2>$FI7@,#,I2D,T2D$0P2D1K*=\
1.*=I$-w-+@&iP0Z/\\%O1a0G$Jw\\$J)`JQcM$<t.+wQQ]Adb,*4wG=-F7#)&)S()xTjw`%AK$$'$O?L47xl:ylQI$V56EL41\
T1Y/&q+Ax]%Ivg+@&^jdN)*NwXxdNMx`Nw[xdNvW$NuRxQ&Cw_+X4,xdyBja*VK'./x|?)#%(?#)&,S()T)G&%(9T)I9&2f#\
,&O-;=k-;0W&)Z:$=q-;0q-G)qMHI=o&7Z:(9#9'*7H>_v:&vg5/'*488uqwhV&O>7,whvT+Q<0'&w;6u0^S&__/W]ELP*]E\
v/(E#9#E'Cp.1nE$=&%(E=<G&)v;U)qH$D.-{^W&^X$eR(Ea<ZE&^$a=&:~a*L/;*L}1)Ry%)k--&%#)C'=q#%B$0B%-n+/+\
F+[+vB'0E/<)[T0,Mc;(9n592xP9J2be5=#xT=#6=sxT=sbe-(/#+#%@&O%m,<#)#/vBvn:''m$43%v*7J+5HnbJ+vDvJ$DB\
-%-vZ++,F&%(1&%'IyOwLv.'+b4%'Jn+aJn81N(7&R#+GJn7-2,#)(?/<#?#,m,$*'Ha?#?v.&2Z0hvQw0$xMvH163$0vS00\
=2J75B#)'8]21','(1-#1B%-v+++F'AYw3q0YM#Y,<B-&OvPw.%3<s&q$ZY,$-J%uZ/%$49=*{=%/0Y8,w/6,5k%*tw7$,+:\
C*+-vu2,1.5,2F)<&PL|3Ax.68L4'$j+&,Z:U)%(k#k*5$q:.-Tk&s:$/;'A'-Dv:>A2QA2`A'7&v/(u<#0%kU)uO'%38i52\
27(u=#u=0A-6Bm.$45.:IJx4$5()8;uG:(V*+U(o**#(g6S3&#}mNw+yeNw'))U')4()T.)+{1N6DN6DN6&M3-T+&+AN(N#N\
.-eX$GN;,##E#%'N>#g2?(u?#u?()-IN4DN4~iMSDMSDMSDMSxeLr=1U#).7hKL*+zeL*DL*'K1+#/#1.7RB-86&%#E.52N.\
;l&%'Os.2tTL?$D+*Dw/*D'L)w30,.>HA+)F$z//<#$;399+6,I8tMM,Sv/(,''B:($(&2A$/)YW4%-#/$jvn1.?39F*:@'<\
Q&M)j#%U)h&_%AS,<.1XB-#%.1rA#,\\%+'/KWQ>n(9#)'D@$iE@&9'e*9#9J#pvL#EuL/%vCJv\\wcvpwev^v~wIvbveF[$OE\
'<KE.)U9*D'%u/$[ZnbvLxHN6jxD9JuVpvn&,Z'&yU)OvPuf('&oH/<#-.1'-U)H#%X*+uO#?XS'<Y;<G-x]<G>A2dAK<G4#\
4#?Y'A'5H#?27(V#V(4-*<'<>'$6kL,<$C2C)k-#+#-C)$:B-#H'(yH*E2&%$19YN(-3,?*X=&jXG&a'hl'?K.?n:.-1w;vN\
wP%j$C%.@@3?K*+`T6V#?&uV:&vCW:C51-.i?8*,8*98*u?#-#%'RP-.(D5sh80k&+@&%5-NC)k#%68:&+f$3$H7C)#$*,#)\
@C)uG$-1C)U$*?C)uO#)(B3&4B@(2/<#B#2$/.'&-,%d22$22#B&#:(B$9/Y'*3-=(+C)2#R#-C*/#-B%-we'Da2E&PDc#+&\
/A|iDfR3Df;'*puf$ZvPuf81w/*1e>1w3*1p>1w701$w>1w;*1vW>1w?*1v[>1wC*1v_01.Elup%$8OvL1C)Op*CMb4C'$/*\
9bgC)w389vNuNC)w789vNuRC)w;89pu^C'$#*zC*z-wPu==EU(F=$i(i&%(uA$'^$'#KEj#i(^#)(#zIErDErDEr'*3((PA?\
])<#(>^L,$0#uA&,v;&7SC).63]GA^]U)u?$E=*K3.x*+#]64C0C5H&,Z#]C)OvQv,-#(55*u?8u*6(U)%&E*3-#i&%*AH*1\
$0,:(i-;$wevH1(uA~YGwDGwDGw#)5JA*J=9jVI9j)<I?6./6viv/&%AL'884&).+)G(|51#,5*&+:21(c#cL*M#c2-(uG#u\
G4;1Q&uOu]%%&>1$PC*+62(uH&%#uH#c#4@8;#4(uI$4uI@(uJ/<#0.uJ:0(;5G62;5G0-&#:0Q$9c'5G.$SG,j3+4,.+4c(\
%5@T+353T+6=-OH1--a&[xq,tNT,tN=,tN3,tP$N#N=-$%.,p3wVV@&)@(U#gL#U5lviv/YW,<=5-#V&+:;%^&%>9U:C5+i#\
U*s)T-V1#V8|g2H(uL$EuLd?--DMDr+i4.&/uM#2L#uMx]&/4xa&/0M;&/$WK&/4$y22H(uN$BuNd<~qNUDNUDNUDy)23+A9\
jS3tL\\AS;2I)'Ih.*hu9$Ji24(uO#uO'*{i#4uL/%&%5^3H|JvVvew'wcw[wLw.vNBvJJvHh[J9pJ_vHwgvNw[vfO_%$5MvW\
/[J2$7_vJMw[_t*5MMMwME[J#pvn.0$T,$yEP260uAC)e`0i.CA'@p$l%xPy{UPdDyki&+&%&)xayk'&51T&53Q4uA*wuA=Q\
;&$?.E=IQD#^84#'5r(lP9V\\/<#l#1m,$*a5D*33<c\\G6>\\xq6>\\T6>\\=6>\\36>xHy#\\a6>xL@xH1'@U-*I*;K8PR5c$dr8>\
\\53(lH+zaT(vY+)'oKGoG.p-'6'PoG`9KoG`=KoG6=PoG.G.)3./)us$/+.Tm'HN50NB%-w\\++7F'wtW,<yI<e/$`.pC;<e%\
3Ux@(1/<#,#1:#,;6z62G<e,'<e,$9+'<e&,B-.L\\G$:513$:*+62(7&%#7.$:8;'yo$4?@(9.Ng9:#?;$:62G$:?&#:$Q?=\
$:'WTw=?1+F)[7F/[/F.L%2WT0j'Jh31$(1'$<#1:@$G9$GX@&gj4%J%(7$'?5?(9'+<>DN'Wf'W5'KsE#9@&95*.ThR#7#R\
&/v;uL/vWc[#931^Rz]1[vC(7#9'XV9'*D;$Q'Vi&+'UV+3W}#HY$7H#-@&9**3$[4#7#4G$[-3$[4zm$[-&9:=WH+#)@&+@\
=$/(V#7w%#Vw%vjw(''{J$X*\\2u},<Jvz9#?JuWpvD'U+JO%u}#?'1Z_31^)vDJwg60u}S4)#7#Bb#QD>m9e#V[0O+b#VJ/[\
vC(2#2J+vD$07[$+0w2$.)[utS5,,0,*o?60uynvC6CuwnvD(?-1#7$W'$+tuw,<#,'**vn@$'#1NG/I$:,.*xB-a%;;)P+A\
W4+#7w%w($s*e*[+Q[$*?:&v?W*-#?#1nJtbeuZ/*B9:B-$8/L*W9QW.+R;@aI@`%K@]5L=@`8Y*n)Qn1yE,l&]x|@(u4&%#\
u4P--o$4o@'K;'J/:#o;$a62G--o&#:$Qo3--y)$6;&L/T%)-#,B%-uL++F2,'Zl#'YlvLZ#$_'2ZN#+'bG&)S#,2B(1-wii\
=W_u`F#,(u]#%(uH$+u^=[Eb3ZS(u_xqzQ,=W^u_~9W^u_yAW^DW^,IW^*/f.+]u]Y$5)'8\\/$M=^V#RG)$O3)$*+-#,38Zp\
.Mu,GN6'hII8tu_3%hDVF,{UVFDVF3,VKVF09xmVFu_;Py)'+Au`**uW.Mzo&F#/@#,.euua;&cg&).<%0M-1*OuO$7/*,uG\
m8+UYW64@5Cv55)Z>7A$a*-s$d--.$5#uaf;c7&u_:(t/<#t*<u[Y.$OtU)%0FX4%;$JV=.`*=,K.l6A2dAK.l<#<0tY*m5H\
0/27(&#&(<-*<mL4+-*<9(u`H/$-&H:(tH+.T2u`L4)0(U)%,<K,F&+@\\%%;HbL6;=43K,^3*E`H(uT&%#uT;VP8F#V(uI07\
ymY(5e'4$6{&u]xe$D1.6^eZ,<5,$=MbgA41>1F'%P9*(Ha[yX:&)mNC)%6K#,C),dW3/`$C967.nS&%>E2:C*+*I;U\\'$JG\
iC|mY;GI,1=&2.$TeZxa&E62(uW$XuWK'^uU$7uU@(uV/<#0.uV:0(;$l62;'^0-&#:0Q0*;'^3)T')H+A8+/AS=&,LW,<y=\
$`5bH,<xi'cG&y*B2LS'Md*.,*(h*(k22$w+.8k'8x5L'-,3e.:(/;$g6mW./J)#u_'FE#,$F2R(J#J30U/HPQ/8`)Y.5\\5n\
u?SLS,<K%`xXyu4(uf#uf8y1',tQBGbW8B,H)-5~&)A=jiW4.Xu]D^HK%xI.JuZ&%#uZ'Uk;)h4(uX$4uX@(C/<#0.C:0(;)\
h62;)h0-&#:0Q$9%')e~i^AD^AD^AD^Ay%+8ug&%#ugP+8u[$4u[@(u\\/<#0.u\\:0(;+862;+80-&#:0Q0*3+8K]n,#1m4=A\
8#u_3]n,;]{p`0/3]{u`()&%(/y]BMT^*,zi^*D^*y-($L&%#LP($A$4A@(X/<#A#X:#A;($62G($A&#:$QA=($3^d,#u^;'\
=bZ'%t2o(uk#ukL4/GK`#u](u^-'G>A.TfOvLwW3&BB-#uH#%#/2h(Y#YL4=(1)$@'LH--._K.\\,vT+G(6_+xa(E`4C)w/vj\
v/6/#+C)QNh8N>29@*-e0Q'\\9*.M$.e#%nvCw%w(uZ3f8$S*p'*-w30,3]cw70,-w^g=N>\\F#%(uQ6u(uR$0szr$Ia~~$&n~\
~$&n$aEX=*AGz'E#s;+Dsz%z'EY.am(s-~r$%k~~$%k~~$Jc$:E@#o$o&%.&P$S)XWN.(D:X,PJaP)_uU04ymF#I)_.$&y5L\
+T$W,<y-GRuX07ym@iyQL1DD)}N$MoDB{DB{DB{~~$Mo~~$MoKN6a1{u[04z)E}x6$C8$quQ@;?JuR@$|89BI@;vS)+1F$F'\
?t(+#+6Q$,h:@C).m2570B@3Y4'??,<5D6<#+U),N>]%`2'?r6T2g()#).\\\\$])@C32$B--6Z*X9:=?x'nI/Z&+f&u8::&Ov\
L4j*\\B8O;y4G$_=&?61y}y>=&D+B%-vi//+.x##/&FA';<.z},3)|'+{RY3)G@=x/,J%(1/xLC1JR[>5nvC(1#1GrIuy,<`/\
(1-a9(1(75X./_'sO0]76C/P$(QY-8<wP%A5,'.l'GL+'rk,<J%#7vD(?$*1vD$p?'$97#)uL/%uv*)9#1uvSL8R16x-*y&%\
$c)$s(9/P%nwG%A8S52#9$1ID2)xuD/6>KD,E#E#/3D))#/27'+p(E-*9m3$/I&2=*Qvk+%GtyOeZ;(r$8.r-3Fhe0,|&$LV\
GHKOvL?YIbgu4YWB%-wU++9Psj'JB.$l#&%(,.Gy1;H,7#).%o72u9(?#?(7-#7L,<B$*.'8#7&%u]%G>pEK?<$^X55.KM';\
K'&^B.&^'&j$5'<kxtd-'(o9u]%%'$P6qB-8D.hq'v.$;1j$B1#$62h'444$_xj$)8xZ$u\\69xn$)8xj$u\\6=y~$)8-w[c+%\
&O%-wSc%%%%%*'++$'6/`8xX6xXEy8Dz`e{h~v&v&0%*'>+v/v/0%*'>+v<v<0%*'>+v\\v\\0%*'>+4444*'>+}1%6+}U'`##\
##*'>+]]]]*'>+v#v#0%*'>+D(|zH_+++$&8)$0{$rQ4xtzy4CD&PxD0y|]+8-d/}y0Kw)w)0%*'>+veve0%*'>+vfvf0%*'\
>+vVvV0%*'>+wXwX0%*'>+OOOO*'>+?luA^^^^^*'NB^^BBBB*'>+%%+)),)))$&9)2K$g___t*'>+xP3y4CzXcq_*'Q/`7Q\
/y$?z8[|Q$3~U%S^hw`-*'*'Q/Q/y4CzXcuxua*'>+xP3y4CzXc;*'wP*'>+xP3y0CzH_w_$'wU*'>+Q/xp;wd>/=%'wZ*'*\
'z%,gym2j34vD4zyPJAAAA*'>+ffff*'>+ye5g>2K87I&Er9iy4CQiD8SP(w{9%kD%k+D(WyPJDF/D(W+xm(7y4CQjD%kr*i\
D%ky8DRRRR*'>++>;6+v+6+wS/8+2uJ8+vgb8M<JB5+Mv]v_8<wLw`15+w5vau^5+wO-uw)5dfukl5dvlw?wS5dSuqkE*dvA\
2w^u}*dw1vk[vT/$,w,v6w]bc$+vQv$v?Lv*+%%v+vnvzv}q4";
