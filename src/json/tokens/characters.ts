/** What lies between the quotes of a string. */
import { QUIRKS, string } from "../../../gen/json.ts";
import type { Machine } from "../../../gen/runtime.ts";
import { beginWalk, leadsOn, refusedActions, stoppedIn, walk } from "../../core/walk.ts";
import * as Byte from "./bytes.ts";

/** The state of `string` after the opening quote. */
export const INSIDE: number = /* @__PURE__ */ stateAfterQuote();

function stateAfterQuote(): number {
  beginWalk();
  walk(string, Uint8Array.of(Byte.QUOTE), 0, 1, 0, 0);
  return stoppedIn();
}

/** Whether the latest walk stopped there. Nowhere else does a token take a space with no quirk. */
export function isBetweenCharacters(machine: Machine): boolean {
  return leadsOn(machine, Byte.SPACE) && refusedActions(machine, Byte.SPACE, QUIRKS) === 0;
}
