// Generated from grammar/extended.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const CHARSET_END = 1;
export const TEXT_START = 2;
export const WELL_ESCAPED = 3;
export const QUIRKS = 0;

export const ATTR_CHAR_BYTES: Uint8Array = /* @__PURE__ */ byteClass([0x21, 0x21, 0x23, 0x24, 0x26, 0x26, 0x2b, 0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x41, 0x5a, 0x5e, 0x7a, 0x7c, 0x7c, 0x7e, 0x7e]);

export const extValue: Machine = /* @__PURE__ */ machine({
  columns: "I*J(K*M+N*O1P(S*T(U0V)W(X-b.(b5.b;/bO(bR*bU.b[/c;,c<)c=,c>*c?(",
  actionSets: [0,2,4],
  phrases: [
    "a letter, a digit or one of !#$%&+-^_`{}~",
    "a letter, a digit or one of !#$%&'+-^_`{}~",
    "a letter or \"'\"",
    "a letter, a digit or one of !#$%&+-.^_`|~",
    "a letter, \"'\" or \"-\"",
    "a hex digit",
    "a letter or a digit",
    "a letter, a digit, \"'\" or \"-\"",
    "\"'\" or \"-\"",
  ],
  states: `
((**1(
)(**1tO
*(.-0(1,
+5)bnB+bnC,(-bnB1(
,(.1001,
+1).+/,(-.1(
-(-2/(
.(-30(
,(.4001,
-(-./(
/(-5001,
,(.6001,
/(-7001,
,(.8001,
/(-9001,
,(.:001,
/(-;001,
,(.<001,
/(-=001,
,(.>001,
/(-?001,
0(001,
/(->001,`,
});

export const looseExtValue: Machine = /* @__PURE__ */ machine({
  columns: "I)J(K)M*N)O/P(S)T(U.V(X+b.(b5,b;-bO(bR)bU,b[-c;)c<(c=)c?(",
  actionSets: [0,2,4],
  phrases: [
    "a letter, a digit or one of !#$%&'+-^_`{}~",
    "a letter or \"'\"",
    "any byte",
    "a letter, \"'\" or \"-\"",
    "a letter or a digit",
    "a letter, a digit, \"'\" or \"-\"",
    "\"'\" or \"-\"",
  ],
  states: `
(()*/tO
(()*/tP
)(,..(/-
*((,/-
*5(bnC*bnD+bnC
+(,2.1/-
*1(/*0+/
*)(3+4-3
,(+5.(
+(,6.1/-
*)(3
*)(3+/-3
-(+7.1/-
+(,8.1/-
-(+9.1/-
+(,:.1/-
-(+;.1/-
+(,<.1/-
-(+=.1/-
+(,>.1/-
-(+?.1/-
+(,@.1/-
-(+A.1/-
.(.1/-
-(+@.1/-`,
});
