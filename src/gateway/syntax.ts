/** The grammar's machines, each with its scanner and its error code. */
import * as grammar from "../../gen/gateway.ts";
import {
  chunkEnd,
  chunkLine,
  fieldLine,
  NAME_END,
  NAME_START,
  QUIRKS,
} from "../../gen/http_lines.ts";
import { fired } from "../core/walk.ts";
import type { Syntax } from "./driver.ts";

const SPACE = 0x20;

function syntax(machine: Syntax["machine"], scan: Syntax["scan"], code: Syntax["code"]): Syntax {
  return { machine, scan, code, refused: 0 };
}

/** A line of HTTP, with no quirks. It has no scanner, so the tables match it. */
function httpLine(
  machine: Syntax["machine"],
  code: Syntax["code"],
  wanted?: Syntax["wanted"],
): Syntax {
  return { machine, scan: () => -1, code, refused: QUIRKS, wanted };
}

function missingColon(byte: number): string | undefined {
  const isAfterName = byte <= SPACE && fired(NAME_START) && !fired(NAME_END);
  return isAfterName ? "a colon after the field's name" : undefined;
}

export const SIZE_16 = /* @__PURE__ */ syntax(grammar.size16, grammar.scanSize16, "bad-size");
export const SIZE_32 = /* @__PURE__ */ syntax(grammar.size32, grammar.scanSize32, "bad-size");
export const NETSTRING_SIZE = /* @__PURE__ */ syntax(
  grammar.netstringSize,
  grammar.scanNetstringSize,
  "bad-size",
);
export const NETSTRING_END = /* @__PURE__ */ syntax(
  grammar.netstringEnd,
  grammar.scanNetstringEnd,
  "bad-head",
);
export const STRING = /* @__PURE__ */ syntax(
  grammar.channelString,
  grammar.scanChannelString,
  "bad-array",
);
export const SCGI_VARIABLE = /* @__PURE__ */ syntax(
  grammar.scgiVariable,
  grammar.scanScgiVariable,
  "bad-variable",
);

export const FIRST_SCGI_VARIABLE = /* @__PURE__ */ syntax(
  grammar.firstScgiVariable,
  grammar.scanFirstScgiVariable,
  "bad-variable",
);

export const SESSION_VARIABLE = /* @__PURE__ */ syntax(
  grammar.sessionVariable,
  grammar.scanSessionVariable,
  "bad-variable",
);

export const CHUNK_LINE = /* @__PURE__ */ httpLine(chunkLine, "bad-chunk");
export const CHUNK_END = /* @__PURE__ */ httpLine(chunkEnd, "bad-chunk");
export const TRAILER = /* @__PURE__ */ httpLine(fieldLine, "bad-field", missingColon);

/** Room for any size, and for more digits than any limit has. */
export const SIZE_ROOM = 16;
