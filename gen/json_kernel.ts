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
%u5#C%x###d%}#D#%%|#$#.#'&%#&#(%t#3&)&$#0&,#)#+&($1&1#c&0#*&-$2#i#2,}#Y#,$F&5#/#e&9&U$G#h#>%+&I&\
<#-$9&=#K#1$8#j#l$3$E#P#E&A#B%j&4$M#F&8$K#6#7#@#n#;#:$=$t#5$O%K#r&E#S#b%v(v:v4+%%%+iRv'0FFFFF%v'\
+F+Fv')F$)464,%1:7F=0/9*>Fa5-9]-92/jk%+)/-07>$()7/%080+E78)0-++u?u?>ug>7v4v,v4v6Sv@)%7v;v6@v,v5v\
:%%EZv0v5v,Av,v,v+1/)-v7v(v:1*/0v)v<v0Zv+%8>$Pv)v,S15VEv+v6v*v<v41Sv;1/u8Rwcv`+kw-u4-7F+vB+[,F&L\
wMwR%(7)<&vw)#)l&+W5%&)&%&091N(>&R9.-<&+(>,&%U)OL0(8/<#%(E#7&w;vhwS%i-<$-%D)%B,)<)$>\\%%(R#R\\%<-$\
1&+:(%xH8*cwh%-%(,#,&O)$.12v51p9,uH$7p=7w[67whus$9L/40cwhqwhv+m]Hus.$%2:(%H+,,#%#HvAvnJ$2$5>&)A5\
%#R&wJ+W&wH%A-<'$GvW/#/&+WX5-#%(5*/l(46A$579E&-:&>&74LN&8v;S&%&21)D)%$E%#+@D)$O.%G408#$OD)H#7'$W\
7?%`H)'$K3$?&uOAM5-6<}i&2,.%M*H(V)<3'q(B&%(2G$U&]X5+?$jr$\\vW0G$Svg9.c.$Jvwa0y5$JK$'H%,$H#V2+(u4#\
u4*HM50')qLwLv.(2*`V@(n#2(f/<4d]J&Q?$($tu]T&yxxK7&7&0'(2#fJ(2V3(24-nxe(2,,')1'$~A-<}m&B52+(g#g3&\
B-T&B7&>P*i#2J%Z5J*ixa%W$|'*-pg-T%Q)$/r-r&\\A-K*c&uT@&8up-<J+M$7sX5Ed4xXH+6H8d4r&Npu9;+69,uHyA&=?\
.-w0%A*J(u8'%jS(2;$)/,$DuQ9?u9$?8Q?).%iLk5>$x8A5>$QyLy)x|y+9yu<579y7H)Qys@&Ei506P{U%iK$SN503$S0$\
5r3$LhT(2P$k7dhK%#H%zE'l^$F_5-3$a-H%'*k8zI*k?%xwF.%x/#-q5/*nv;33VS(kG3a):&$<#kya3akJ$2xDx/'7-J(o\
J,/P,+wQ%^,,uL/%I```>vJIwLwCw8/uu.&{)$=r'&wYxlVw`wCvxQVr*2w_%X50xLV/1Uw]wU+uu9;QT%T*5wP$[-d<^'U(\
5/3'U/3'UE&R&,#5$D'%?N9-w_$-z='m,&%(>H%.2r+$U,wAE-/.;G0F?2>+$F).$]'8aP2>$FJ7@-#-J2D-T2D$0P2D0K*=\
0.*=J$-w-+@&hP0Z/\\%O0^0G$Jw\\$J)aJQcL$<t.+wQQ]Adb-*4wG?-F7#)&)S()xTjw`%AK$$'$O>M57xl:ylQJ$V46EM50\
T1Y/&p+Ax]%Ivg+@&_idN)*NwXxdNLx`Nw[xdNvW$NuRxQ&Cw_+X5-xdyBi^*VK'./x|?)#%(>#)&-S()T)G&%(8T)I8&2l#\
-&O,;=k,;0W&)Z:$=p,;0q,G)qLHJ=o&7Z:(8#8'*7H=_v:&vg4/'*498uqwhV&O=7-whvT+Q<1'&w;6u1^S&``/W]EMP*]E\
v/(E#8#E'Cp.1nE$=&%(E?<G&)v;U)pH$D.-{_W&_X$eR(E^<ZE&_$a?&:~a*L/;*L}1)Ry%)k,,&%#)D'=q#%B$0B%,m+/+\
F+[+vB'0E/<)[T0,Lc;(9m492xP9I2be4=#xT=#6=sxT=sbe,(/#+#%@&O%q-<#)#/vBvn:''m$43%v*7I+4HmbI+vDvJ$DB\
,%,vZ++-F&%(0&%'IyOwLv.'+b5%'Jn+^Jn91N(7&R#+GJn7,2-#)(>/<#>#-q-$*'Ha>#>v.&2Z1hvQw0$xLvH063$0vS10\
?2J74B#)'8]20','(0,#0B%,v+++F'AYw3p1YL#Y-<B,&OvPw.%3<s&p$ZY-$-I%uZ/%$48?*{?%/1Y9,w/6,4k%*tw7$,+:\
D*+,vu2-0.5,2F)<&PL|3Ax.68M5'$j+&-Z:U)%(j#j*5$q:.-Tj&s:$/;'A'-Dv:=A2QA2aA'7&v/(u<#1%jU)uO'%39i42\
27(u=#u=1A,6Bq.$44.:JJx5$5()9;uG:(V*+U(n**#(f6S3&#}mNw+yeNw'))U')4()T.)+{1N6CN6CN6&L3-T+&+AN(N#N\
.-eX$GN;,##E#%'N>#f2>(u?#u?(),JN4CN4~iMSCMSCMSCMSxeLr?1U#).7hKL*+zeL*CL*'K1+#/#0.7RB,96&%#E.52N.\
;l&%'Os.2tTL?$D+*Dw/*D'L)w31,.>HA+)F$z//<#$;399+6,J8tLL-Sv/(-''B:($(&2A$/)YW5%,#/$jvn0.?38F*:@'<\
Q&L)i#%U)g&`%AS-<.1XB,#%.1rA#-\\%+'/KWQ>m(8#)'D@$iE@&8'e*8#8I#ovL#EuL/%vCIv\\wcvpwev^v~wIvbveF[$OE\
'<KE.)U8*D'%u/$[ZmbvLxHN6jxD9IuVovn&-Z'&yU)OvPuf('&oH/<#,.1',U)H#%X*+uO#>XS'<Y;<G,x]<G=A2dAK<G5#\
5#>Y'A'4H#>27(V#V(5,*<'<>'$6jM-<$C2D)j,#+#,D)$:B,#H'(yH*E2&%$18YN(,3,?*X?&jXG&a'hl'?K.?n:.-1w;vN\
wP%i$C%.@@3?K*+aT6V#>&uV:&vCW:D41,.i?9*-9*89*u?#,#%'RP,.(D4sg90j&+@&%4-ND)j#%68:&+l$3$H7D)#$*-#)\
@D)uG$-0D)U$*>D)uO#)(B3&4B@(2/<#B#2$/.'&,-%d22$22#B&#:(B$9/Y'*3,?(+D)2#R#,D*/#,B%,we'Da2E&PDc#+&\
/A|iDfR3Df;'*ouf$ZvPuf91w/*1e=1w3*1o=1w711$w=1w;*1vW=1w?*1v[=1wC*1v_11.Elup%$8OvL0D)Oo*CLb5D'$/*\
9bfD)w399vNuND)w799vNuRD)w;99ou^D'$#*zD*z,wPu=?EU(F?$i(h&%(uA$'_$'#KEj#h(_#)(#zIErCErCEr'*3((PA?\
])<#(=^M-$0#uA&-v;&7SD).63]GA^]U)u?$E?*K3.x*+#]64D1C4H&-Z#]D)OvQv,,#(45*u>9u*6(U)%&E*3,#h&%*AH*1\
$0-:(h,;$wevH0(uA~YGwCGwCGw#)4JA*J?9jVJ9j)<J?6./6viv/&%AM'885&).+)G(|41#-4*&+:20(c#cM*M#c2,(uG#u\
G5;1Q&uOu]%%&=1$PD*+62(uH&%#uH#c#5@9;#5(uI$4uI@(uJ/<#1.uJ:1(;5G62;5G1-&#:1Q$9c'5G.$SG,j3+4-.+4c(\
%4@T+343T+6?-OH0,,^&[xq,tNT,tN?,tN3,tP$N#N?-$%.,p3wVV@&)@(U#fM#U4lviv/YW-<?5-#V&+:;%^&%=9U:D4+h#\
U*s)T-V0#V9|f2H(uL$EuLd?,,CMDr+i5.&/uM#2M#uMx]&/5xa&/1M;&/$WK&/5$y22H(uN$BuNd<~qNUCNUCNUCy)23+A8\
iS3tL\\AS;2I)'Ih.*hu9$Jh25(uO#uO'*{h#5uL/%&%4^3H|IvVvew'wcw[wLw.vNBvJIvHg[I8oI`vHwgvNw[vfO`%$5LvW\
/[I2$7`vJLw[`t*5LLLwME[I#ovn.0$T,$yEP260uAD)ea0h.CA'@p$l%xPy{UPdCykh&+&%&)xayk'&50T&53Q4uA*wuA?Q\
;&$?.E=JQD#_94#'5r(kP9V\\/<#k#0q-$*^5D*33<c\\G6>\\xq6>\\T6>\\?6>\\36>xHy#\\^6>xL@xH1'@U,*I*;K8PR4c$dr8>\
\\43(kH+zaT(vY+)'oKGoG.p-'6'PoGa9KoGa=KoG6=PoG.G.)3./)us$/+.Tm'HN40NB%,w\\++7F'wtW-<yI<e/$`.pC;<e%\
3Ux@(0/<#-#0:#-;6z62G<e-'<e-$9+'<e&-B,.L\\G$:413$:*+62(7&%#7.$:9;'yo$4>@(8.Ng8:#>;$:62G$:>&#:$Q>?\
$:'WTw=>0+F)[7F/[/F.L%2WT0j'Jh31$(0'$<#0:@$G8$GX@&fi5%I%(7$'>4?(8'+<=DN'Wf'W5'KsE#8@&84*.ThR#7#R\
&/v;uL/vWc[#831^Rz]1[vC(7#8'XV8'*D;$Q'Vi&+'UV+3W}#HY$7H#,@&8**3$[5#7#5G$[,3$[5zm$[,&8:?WH+#)@&+@\
?$/(V#7w%#Vw%vjw(''{I$X*\\2u}-<Ivz8#>IuWovD'U+IO%u}#>'1Z`31^)vDIwg60u}S5)#7#Bb#QD=m8e#V[1O+b#VI/[\
vC(2#2I+vD$07[$+1w2$.)[utS4,-1,*o>60uymvC6CuwmvD(>,0#7$W'$+tuw-<#-'**vn@$'#0NG/I$:-.*xB,^%;;)P+A\
W5+#7w%w($s*e*[+Q[$*>:&v?W*-#>#0mItbeuZ/*B8:B,$8/M*W8QW.+R;@aJ@`%K@]4L?@`9Y*n)Qn0yE,l&]x|@(u4&%#\
u4P--n$4n@'K;'J/:#n;$a62G--n&#:$Qn3--y)$6;&L/T%),#-B%,uL++F2-'Zl#'YlvLZ#$_'2ZN')w&)S'&T2B(0,wih?\
W_u`F#/(u]#%(uH$+u^?[Eb3ZS(u_y5zQu_~9W^u_z5W^CW^#u]Y$5)'8\\/$M?^V#RG)$O3)$*+GV9o'Mu^VF0^VFu_{qVFC\
VFCVF3,VKVF19xmVFu_;Py)'+Au`**uW.Mzn&F#0@3=r(ua;&cf&).<%1M,0*OuO$74,uGq9+UYW64@4Cv54)Z=7A$a*-s$d\
,,.$5#ual;c7&u_:(t/<#t*<u[Y.$OtU)%1FX5%;$JV?.`*=-K.l6A2dAK.l<#<1tY*m4H1/27(&#&(<,*<qM5+,*<8(u`H/\
$-&H:(tH+.T2u`M5)1(U)%-<K,F&+@\\%%;HbM6;?43K,^3*EaH(uT&%#uT;VP9F#V(uI17ymY(4e'4$6{&u]xe$D0.6^eZ-<\
4,$=LbfA50=1F'%P8*(H^[yX:&)qND)%6K'CU-dW0.%?$C867.nS&%=E2:D*+*I;U\\'$JGiC|mY;GI,0?&2.$TeZxa&E62(u\
W$XuWK'^uU$7uU@(uV/<#1.uV:1(;$l62;'^1-&#:1Q1*;'^3)T')H+A9+/AS?&,MW-<y=$`4bH-<xi'cG&y*B2MS'Md*.-*\
(g*(j22$w+.8k'8x4L.-,,#0'/10;$g6mW./J)#u_#/3aA:2R(I#I30U/HPQ/9`)Y35\\*1u?SMS-<K%`xXyu4(uf#uf9y0',\
tQBGbW9B-H),4~&)A?jiW5.Xu]C^HK%xJ.JuZ&%#uZ'Uk;)h5(uX$4uX@(D/<#1.D:1(;)h62;)h1-&#:1Q$9%')e~i^AC^A\
C^AC^Ay%+8ug&%#ugP+8u[$4u[@(u\\/<#1.u\\:1(;+862;+81-&#:1Q1*3+8y-]nu_.]nJ]{oa003]{u`()&%(0yUBM{E^*C\
^*y-($M&%#MP($A$4A@(X/<#A#X:#A;($62G($A&#:$QA3($x6$0uu^;'=bZ'%t2n(uk#ukM5/GK`#u](u^,'G>A.TfOvLwW\
3&BB,#uH'V]2g(Y#Y$U3(1)$@'LH,,._K.\\,vT+G(6`+xa(Ea4D)w/vjv/6/#+D)QNg9N=28@*-e1Q'\\9*.L$.e#%mvCw%w(\
uZ3f8$S*p'*-w31,3]cw71,,w^f?N>\\F#%(uQ6u(uR$0szr$Ia~~$&nCN3$aEX?*AGz'E#s;+Dsz%z'EY.am(s,~r$%kCNH~\
~$Jc$:E@#n$o&3Lj$S)XWN.(D:X-PJaP)_uU14ymF#J)_.$&y5L+T$W-<y-GRuX17ym@iyQL1CD)}N$MoCB{CB{CB{~~$Mo~\
~$MoKN6^1{u[14z)E}x6$C8$quQ@;?JuR@$|99BJ@;vS)+0F$F'?t(+#+6Q$,g:@D).m2471B@3Y4'??-<4D6<#+U)-N=]%a\
2'?r6T2f()#).\\\\$])@D32$B,,6Z*X8:??x'nI/Z&+l&u8::&OvL5i*\\B9O;y4G$_?&?61y}y>?&D+B%,vi//+.x##/&FA';\
<.z}-3)|'+{RY3)G@?x/-I%(0/xLC0IR[=5mvC(0#0GrIuy-<a/(0,^9(0(74X./_'sO1]76C/P$(QY,9<wP%A4,'.l'GL+'\
rk-<I%#7vD(>$*0vD$p>'$97#)uL/%uv*)8#0uvSM9R06x,*y&%$c)$s(8/P%nwG%A9S42#8$1JD2)xuD/6>KD,E#E#/3D))\
#/27'+p(E,*9q3$/J&2?*Qvk+%GtyOeZ;(r$8.r-3Fhe1,|&$LVGHKOvL>YJbgu4YWB%,wU++8Psj'JB.$l#&%(-.Gy0;H,7\
#).%o72u9(>#>(7,#7M-<B$*.'8#7&%u]%G>pEK?<$^X45.KM$*#/&%2B.&^%#)$<%'<kxtd,'(o8u]%%'$P6qB,6D#-**-,\
$;0i.j0$62g'445$_xj$)8xZ$u\\69xn$)8xj$u\\6=y~$)8,w[c+%&O%,wSc%%%%%*'++$'6/a8xX6xXEy8Dz`e{h~v&v&1%*\
'=+v/v/1%*'=+v<v<1%*'=+v\\v\\1%*'=+5555*'=+}1%6+}U'`####*'=+]]]]*'=+v#v#1%*'=+C(|zH_+++$&9)$0{$rQ4\
xtzy4CC&PxD0y|]+9-d/}y0Kw)w)1%*'=+veve1%*'=+vfvf1%*'=+vVvV1%*'=+wXwX1%*'=+OOOO*'=+>kuA_____*'NB_\
_BBBB*'=+%%+))-)))$&8)2K$g```t*'=+xP3y4CzXcp`*'Q/a7Q/y$?z8[|Q$3~U%S_gw`,*'*'Q/Q/y4CzXcuxua*'=+xP\
3y4CzXc;*'wP*'=+xP3y0CzH_w_$'wU*'=+Q/xp;wd=/?%'wZ*'*'z%,gym2j34vC4zyPJAAAA*'=+llll*'=+ye5g=2K87J\
&Er9iy4CQiC8SP(w{9%kC%k+C(WyPJCF/C(W+xm(7y4CQjC%kr*iC%ky8DRRRR*'=++=;6+v+6+wS/9+2uJ9+vgb9M<IB4+L\
v]v_9<wLw`04+w5vau^4+wO,uw)4dlukk4dvlw?wS4dSuqjE*dvA2w^u}*dw1vk[vT/$,w,v6w]bc$+vQv$v?Mv*+%%v+vnv\
zv}p5";
