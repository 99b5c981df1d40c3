/** Finds out what would get the input past a line that has a quirk whose switch is off. */
import * as lines from "../../../gen/http_lines.ts";
import { type Machine, marks } from "../../../gen/runtime.ts";
import { decodeLatin1 } from "../../core/latin1.ts";
import { fired, matchPrefix, mayEnd, stoppedAt, walk } from "../../core/walk.ts";
import type { Advice } from "./errors.ts";
import { isFramingField, noteField, trimmedEnd } from "./framing.ts";
import { type Switch, SWITCH_TABLES } from "./options.ts";
import { NO_START_LINE, Phase, type State } from "./state.ts";

/**
 * The tables have taken the current line as far as `stop` with every quirk allowed. `isUnlisted`
 * says that it names a protocol that `lenient.protocols` lacks.
 */
export function adviceOnQuirks(
  driver: State,
  machine: Machine,
  stop: number,
  isUnlisted: boolean,
): Advice {
  const { input: { bytes, from }, settings } = driver;
  matchPrefix(machine, bytes, from, stop, settings.refused);
  // Only the line with the first quirk counts. Whether a fold after it is here depends on the cuts.
  for (let at = stoppedAt(); at < stop;) {
    walk(machine, bytes, at, ++at, 0, 0);
    if (mayEnd(machine)) break;
  }
  if (!mayEnd(machine)) return { switches: [], cause: likelyCause(driver, stop) };

  let quirks = marks[0] & settings.refused;
  if (isUnlisted) quirks |= 1 << lines.QUIRK_PROTOCOL;
  if (fired(lines.QUIRK_TRANSCRIPT)) quirks &= ~(1 << lines.QUIRK_PROTOCOL);
  const switches = SWITCH_TABLES[settings.isRequest ? "request" : "response"].allowing(quirks);
  const error = machine === lines.fieldLine ? framingError(driver) : undefined;
  if (error === undefined) return { switches };
  return { switches: error.lenient ? [...switches, error.lenient as Switch] : [] };
}

/** What the field that has just been matched would then be refused for, if anything. */
function framingError(driver: State): ReturnType<typeof noteField> {
  if (driver.phase === Phase.Trailers || !fired(lines.VALUE_END)) return;
  const { bytes, from } = driver.input, valueStart = marks[lines.VALUE_START];
  const valueEnd = trimmedEnd(bytes, valueStart, marks[lines.VALUE_END]);
  if (!isFramingField(bytes, from, marks[lines.NAME_END])) return;
  return noteField({ ...driver, valueStart, valueEnd });
}

/** Almost any word might begin another protocol's status line. This one has turned out not to. */
function likelyCause({ input, settings, version }: State, stop: number): string | undefined {
  if (settings.isRequest || !fired(lines.QUIRK_PROTOCOL) || fired(lines.VERSION_START)) return;
  if (/^[A-Z-]+ $/.test(decodeLatin1(input.bytes, input.from, stop))) {
    return "this looks like a request, not a response";
  }
  if (version === NO_START_LINE) return "this does not look like an HTTP response";
  return "the body before it may be longer than its head says";
}
