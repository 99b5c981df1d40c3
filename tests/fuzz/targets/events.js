/** Server-sent events, under any cuts, by the tables, and by the words of the standard. */
import * as weir from "../../../src/events/mod.ts";
import { eventsByTheStandard, eventsOf, read } from "../../events/support.js";
import { assertSame, traceAllWays } from "../agreement.js";
import { walk } from "../inputs.js";

const PIECES = ["a", " ", ":", "\xc3\xa9", "\xe2\x82\xac", "\xf0\x9f\x8c\x8a", "\xe2\x82", "\xff"];

function line(random) {
  if (random.chance(0.4)) return walk(random, "events.line");
  if (random.chance(0.2)) return walk(random, "events.lead") + walk(random, "events.rest");
  const text = random.chance(0.4) ? "" : walk(random, "events.lead") + random.text(0, 9, PIECES);
  return text + random.pick(["\n", "\r", "\r\n"]);
}

function generate(random) {
  const many = random.chance(0.02) ? "data: \xc3\xa9\n".repeat(random.int(60, 70)) : "";
  const lines = random.list(0, 10, () => line(random));
  return walk(random, "events.line") + many + lines.join("");
}

function check(bytes, random, plain) {
  const options = random.chance(0.7)
    ? undefined
    : { limits: { event: random.int(0, 60) }, requireEnd: random.chance(0.5) };
  const make = (library) => new library.EventParser(options);
  const { error } = traceAllWays(bytes, random, [weir, plain], make, read);
  const events = eventsOf([bytes], options);
  assertSame(eventsOf(random.pieces(bytes, 1, 30), options), events, "cutting changed the events");
  assertSame(eventsOf([bytes], options, plain.EventParser), events, "the plain tables differ");
  checkLastEvent(bytes, random);
  checkWriting(events);
  if (error) assertSame(events.at(-1), { code: error.code, offset: error.offset }, "errors differ");
  else assertSame(events, eventsByTheStandard(bytes), "the standard differs");
}

/** With `keepLast`, an input that ends with a whole line is read as if a blank line followed. */
function checkLastEvent(bytes, random) {
  const blank = bytes.at(-1) === 0x0a || bytes.at(-1) === 0x0d ? [0x0d] : [];
  const kept = eventsOf(random.pieces(bytes, 1, 30), { keepLast: true });
  assertSame(kept, eventsByTheStandard(Uint8Array.of(...bytes, ...blank)), "keepLast differs");
}

function checkWriting(seen) {
  const writable = seen.filter(({ code, retry = 0 }) => !code && Number.isSafeInteger(retry));
  const written = new TextEncoder().encode(writable.map(weir.formatEvent).join(""));
  assertSame(eventsOf([written]), writable, "writing changes the events");
}

export default { grammars: ["events"], generate, check };
