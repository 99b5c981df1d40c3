/** What lies between the quotes of a string. */
import { ESCAPED, QUIRKS } from "../../../gen/json.ts";
import type { Machine } from "../../../gen/runtime.ts";
import { decodeReplacing } from "../../core/utf8.ts";
import { leadsOn, refusedActions } from "../../core/walk.ts";
import * as Byte from "./bytes.ts";
import { mended, needsMending } from "./mend.ts";

/** Whether the latest walk stopped there. Nowhere else does a token take a space with no quirk. */
export function isBetweenCharacters(machine: Machine): boolean {
  return leadsOn(machine, Byte.SPACE) && refusedActions(machine, Byte.SPACE, QUIRKS) === 0;
}

/** The text of whole characters that the grammar has accepted, and in which `actions` have fired. */
export function textOf(bytes: Uint8Array, from: number, to: number, actions: number): string {
  if ((actions & 1 << ESCAPED) === 0) return decodeReplacing(bytes, from, to);
  if (!needsMending(actions)) return JSON.parse(`"${decodeReplacing(bytes, from, to)}"`);
  const strict = mended(bytes, from, to);
  return textOf(strict, 0, strict.length, 1 << ESCAPED);
}
