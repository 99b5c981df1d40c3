/** Finds out what would get the input past a line that is refused, or else why it is as it is. */
import * as lines from "../../../gen/http_lines.ts";
import { BLANK_BYTES } from "../../../gen/http_values.ts";
import { type Machine, marks } from "../../../gen/runtime.ts";
import { decodeLatin1 } from "../../core/latin1.ts";
import { fired, firedActions, matchPrefix, mayEnd, stoppedAt, walk } from "../../core/walk.ts";
import type { Advice } from "./errors.ts";
import { framingName, noteField, trimmedEnd } from "./framing_values.ts";
import { type Switch, switchesOf } from "./options.ts";
import { NO_START_LINE, Phase, type State } from "./state.ts";

/**
 * The tables have taken the current line as far as `stop` with every quirk allowed, though some are
 * `refused`. `isUnlisted` says that it names a protocol that `lenient.protocols` lacks.
 */
export function adviceOnQuirks(
  driver: State,
  machine: Machine,
  stop: number,
  refused: number,
  isUnlisted: boolean,
): Advice {
  const { input: { bytes, from }, settings } = driver;
  matchPrefix(machine, bytes, from, stop, refused);
  // Only the line with the first quirk counts. Whether a fold after it is here depends on the cuts.
  for (let at = stoppedAt(); at < stop;) {
    walk(machine, bytes, at, ++at, 0, 0);
    if (mayEnd(machine)) break;
  }
  if (!mayEnd(machine)) return adviceOnBadLine(driver, machine, stop);

  let quirks = firedActions() & refused;
  if (isUnlisted) quirks |= 1 << lines.QUIRK_PROTOCOL;
  if (fired(lines.QUIRK_TRANSCRIPT)) quirks &= ~(1 << lines.QUIRK_PROTOCOL);
  const switches = switchesOf(settings).allowing(quirks);
  const isField = machine === lines.fieldLine && fired(lines.VALUE_END);
  if (!isField || driver.phase === Phase.Trailers) return { switches };

  // Past its quirks, the field might be refused for what it says.
  const valueStart = marks[lines.VALUE_START];
  const valueEnd = trimmedEnd(bytes, valueStart, marks[lines.VALUE_END]);
  const name = framingName(bytes, from, marks[lines.NAME_END]);
  const error = name && noteField({ ...driver, valueStart, valueEnd }, name);
  if (!error) return { switches };
  return { switches: error.switches ? [...switches, ...error.switches as Switch[]] : [] };
}

/** For a line that no switch gets past the byte at `stop`. */
export function adviceOnBadLine(driver: State, machine: Machine, stop: number): Advice {
  return {
    switches: [],
    cause: machine === lines.statusLine ? whyNoResponse(driver, stop) : undefined,
  };
}

function whyNoResponse({ input, settings, version }: State, stop: number): string | undefined {
  const text = decodeLatin1(input.bytes, input.from, stop);
  if (["HTTP", ...settings.protocols].some((name) => text.startsWith(name))) return;
  if (/^[A-Z-]+ $/.test(text)) return "this looks like a request, not a response";
  if (version !== NO_START_LINE) return "the body before it may be longer than its head says";
  // A good status line may yet follow a stray blank.
  if (BLANK_BYTES[input.bytes[input.from]] === 0) return "this does not look like an HTTP response";
}
