/** Matches by the tables a field that bears on framing, and words what `framing.ts` has against it. */
import * as values from "../../../gen/http_values.ts";
import { marks } from "../../../gen/runtime.ts";
import { mismatch, type ParseError } from "../../core/error.ts";
import {
  expected,
  fired,
  firedActions,
  matchPrefix,
  matchRange,
  stoppedAt,
} from "../../core/walk.ts";
import { type Code, httpError, overLimit } from "./errors.ts";
import {
  type Breach,
  factsOfConnection,
  factsOfExpect,
  type Framing,
  ignoresBodyFields,
  longestBody,
  noteName,
  noteValue,
} from "./framing.ts";
import { framingSwitches, type Switch } from "./options.ts";
import { Fact, type State } from "./state.ts";

/** A message that is on one of its fields. */
type Field = Framing & Pick<State, "input" | "valueStart" | "valueEnd">;

/** What is wrong at `input.bytes[at]`. A limit words its own detail. */
interface Fault {
  readonly code: Code;
  readonly at: number;
  readonly detail: string;
}

/** The action that says which of `framing_name` a name is, as a bit; or 0 if it is none. */
export function framingName(bytes: Uint8Array, start: number, end: number): number {
  // The table has a bit for each length that such a name can have with this first byte:
  //   "C": 0100_0100_0000_0000, for Content-Length (14) and Connection (10)
  const mayBe = (values.FRAMING_NAME_LENGTHS[bytes[start]] >> end - start & 1) !== 0;
  return mayBe && values.isFramingName(bytes, start, end) ? firedActions() : 0;
}

/** Where a value ends without the blanks after it. */
export function trimmedEnd(bytes: Uint8Array, start: number, end: number): number {
  while (end > start && values.BLANK_BYTES[bytes[end - 1]] !== 0) end--;
  return end;
}

/** Takes note of the current field, whose `framingName` is `name`. Returns any reason to refuse it. */
export function noteField(field: Field, name: number): ParseError | undefined {
  const { input: { bytes }, valueStart, valueEnd, settings, facts, length } = field;
  if (name & 1 << values.NAME_CONNECTION) {
    field.facts |= factsOfConnection(bytes, valueStart, valueEnd);
  } else if (name & 1 << values.NAME_UPGRADE) {
    if (valueEnd > valueStart) field.facts |= Fact.namesUpgrade;
  } else if (name & 1 << values.NAME_EXPECT) {
    if (settings.isRequest) field.facts |= factsOfExpect(bytes, valueStart, valueEnd);
  } else if (!ignoresBodyFields(field)) {
    const fault = noteBodyField(field, name);
    if (fault) return errorOf(fault, { ...field, facts, length }, name);
  }
}

function noteBodyField(field: Field, name: number): Fault | undefined {
  const isLength = (name & 1 << values.NAME_CONTENT_LENGTH) !== 0;
  if (isLength && field.valueStart === field.valueEnd && field.settings.emptyLength) {
    field.facts |= Fact.mustClose;
    return;
  }
  const breach = noteName(field, name);
  if (breach) return faultOf(field, breach);
  return isLength ? noteLengths(field, name) : noteCodings(field, name);
}

function noteCodings(field: Field, name: number): Fault | undefined {
  const machine = values.transferEncoding;
  if (!matchRange(machine, field.input.bytes, field.valueStart, field.valueEnd)) {
    return badValue(field, "bad-transfer-encoding", stoppedAt(), expected(machine));
  }
  const breach = noteValue(field, name | firedActions(), 0);
  return breach && faultOf(field, breach);
}

function noteLengths(field: Field, name: number): Fault | undefined {
  const { input: { bytes }, valueStart, valueEnd } = field, machine = values.listedLength;
  let repeat: Fault | undefined;
  for (let at = valueStart, hasMore = true; hasMore;) {
    const isNumber = matchPrefix(machine, bytes, at, valueEnd), stop = stoppedAt();
    const wanted = expected(machine), digitsEnd = marks[values.DIGITS_END];
    hasMore = fired(values.SEPARATOR);
    const fault = isNumber ? noteLength(field, name, at, digitsEnd) : undefined;
    // Any other fault in the list says more than that there is a list.
    if (fault?.detail === REPEATED) repeat = fault;
    else if (fault) return fault;
    if (!isNumber || !hasMore && stop < valueEnd) {
      return badValue(field, "bad-content-length", stop, wanted);
    }
    at = stop;
  }
  return repeat;
}

const REPEATED = "it is repeated";

function noteLength(field: Field, name: number, start: number, end: number): Fault | undefined {
  const { bytes } = field.input, most = longestBody(field);
  let length = 0, at = start;
  while (at < end && length <= most) length = length * 10 + (bytes[at++] & 0x0f);
  const breach = noteValue(field, name, length), code = "bad-content-length";
  if (breach === "length-too-large") return { code: "body-limit", at: at - 1, detail: "" };
  if (breach === "repeated-length") return { code, at: field.valueStart, detail: REPEATED };
  return breach && { code, at: start, detail: `it is both ${field.length} and ${length}` };
}

/** The breaches that are the fault of a whole field. */
const BREACHES: Partial<Record<Breach, readonly [Code, string]>> = {
  "coding-in-http10": ["bad-transfer-encoding", "HTTP/1.0 has no transfer codings"],
  "length-after-coding": ["conflicting-framing", "Content-Length comes with Transfer-Encoding"],
  "coding-after-length": ["conflicting-framing", "Transfer-Encoding comes with Content-Length"],
  "chunked-twice": ["conflicting-framing", "chunked is applied twice"],
};

function faultOf({ input }: Field, breach: Breach): Fault {
  const [code, detail] = BREACHES[breach]!;
  return { code, at: input.from, detail };
}

function badValue({ input, valueEnd }: Field, code: Code, at: number, wanted: string): Fault {
  const detail = at < valueEnd
    ? mismatch(input.bytes[at], wanted)
    : `the value ends, expected ${wanted}`;
  return { code, at, detail };
}

/** `field` is as it was before it was noted. */
function errorOf({ code, at, detail }: Fault, field: Field, name: number): ParseError {
  const { input, settings } = field, offset = input.offsetOf(at);
  if (code === "body-limit") {
    return overLimit({ ...settings, body: longestBody(field) }, "body", offset);
  }
  return httpError(settings, code, offset, detail, { switches: switchesToPass(field, name) });
}

/** Tries the field with every switch on, and then without each in turn, to find those that it needs. */
function switchesToPass(field: Field, name: number): Switch[] {
  const passesWith = (switches: Switch[]): boolean => {
    const settings = { ...field.settings, ...Object.fromEntries(switches.map((on) => [on, true])) };
    return noteBodyField({ ...field, settings }, name) === undefined;
  };
  let needed = framingSwitches(field.settings);
  if (!passesWith(needed)) return [];
  for (const tried of needed) {
    const others = needed.filter((other) => other !== tried);
    if (passesWith(others)) needed = others;
  }
  return needed;
}
