/** The grammar's machines, each with its scanner and its error code. */
import * as grammar from "../../gen/gateway.ts";
import type { Syntax } from "./cursor.ts";

function syntax(machine: Syntax["machine"], scan: Syntax["scan"], code: Syntax["code"]): Syntax {
  return { machine, scan, code };
}

export const SIZE_16 = syntax(grammar.size16, grammar.scanSize16, "bad-size");
export const SIZE_32 = syntax(grammar.size32, grammar.scanSize32, "bad-size");
export const NETSTRING_SIZE = syntax(grammar.netstringSize, grammar.scanNetstringSize, "bad-size");
export const NETSTRING_END = syntax(grammar.netstringEnd, grammar.scanNetstringEnd, "bad-head");
export const STRING = syntax(grammar.channelString, grammar.scanChannelString, "bad-array");
export const SCGI_VARIABLE = syntax(grammar.scgiVariable, grammar.scanScgiVariable, "bad-variable");

export const FIRST_SCGI_VARIABLE = syntax(
  grammar.firstScgiVariable,
  grammar.scanFirstScgiVariable,
  "bad-variable",
);

export const SESSION_VARIABLE = syntax(
  grammar.sessionVariable,
  grammar.scanSessionVariable,
  "bad-variable",
);

/** Room for any size, and for more digits than any limit has. */
export const SIZE_ROOM = 16;
