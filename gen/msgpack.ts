// Generated from grammar/msgpack.rl by `deno task gen`. Do not edit.
// deno-lint-ignore-file

import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";

// Engines fold a local constant into the code, which they do not do for an import.
const marks = registers;

export const NIL = 1;
export const FALSE = 2;
export const TRUE = 3;
export const POSITIVE_FIXINT = 4;
export const NEGATIVE_FIXINT = 5;
export const UINT = 6;
export const INT = 7;
export const FLOAT = 8;
export const STR = 9;
export const BIN = 10;
export const EXT = 11;
export const ARRAY = 12;
export const MAP = 13;
export const QUIRKS = 0;

export const header: Machine = /* @__PURE__ */ machine({
  columns: "()c@*cP+d,,dL-dM(dN.dO/dP0dQ1dR2dS3dT4dU5dV6dW7dX8dY9dZ:d[;e(<e)=e*>e+?e,@e1Ae2Be3Ce4De5Ee6Fe7Ge8H",
  actionSets: [0,16,8192,4096,512,2,4,8,1024,2048,256,64,128,32],
  phrases: [
    "any byte but 0xC1",
    "nothing more",
    "any byte",
  ],
  states: `
(()tN*bn>+ch.,daR-duB.eo2/fhV0gbG1gbH2gbI3gv84gv:5gv;6hp)7hp,8iiK9iiL:iiM;iiP<jc;=jc<>jc=?jc@@gv7AdaSBdaTCdaUDch0Ech1Fbn@GbnAHjw*
))
*((*
*((+
*((.
*((,
*((-
*((1
*((2
*((/`,
});

export const text: Machine = /* @__PURE__ */ machine({
  columns: "()c@1cP2d,3dL(dN*e8+e9,eE-eF,eH.eI/eL0eM(",
  actionSets: [0],
  phrases: [
    "any byte but 0x80 to 0xC1 or 0xF5 to 0xFF",
    "0x80 to 0xBF",
    "0xA0 to 0xBF",
    "0x80 to 0x9F",
    "0x90 to 0xBF",
    "0x80 to 0x8F",
  ],
  states: `
()))**++,,--..//001(
)(1)
*(3*
)(1*
+(1*3(
,(2,
)(1,
-(1,2(`,
});
