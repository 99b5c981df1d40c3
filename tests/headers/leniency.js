/** What must hold between the strict and the lenient reading of any value. */
import { assert, assertEquals } from "@std/assert";
import * as weir from "../../src/headers/mod.ts";
import { PARSERS } from "./parsers.js";
import { LENIENT } from "./support.js";

/** Returns whether `text` is valid for the parser `name`. */
export function checkLeniency(name, text) {
  const parse = PARSERS[name], lenient = parse(weir, text, LENIENT);
  if (name === "forwarded") checkHops(text, lenient);
  let strict;
  try {
    strict = parse(weir, text);
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    const givesSomething = lenient !== undefined &&
      (!lenient[Symbol.iterator] || [...lenient].length > 0);
    assertEquals(error.option === "lenient", givesSomething, `false advice for ${text}`);
    return false;
  }
  // Only a lenient reading decodes a filename in raw UTF-8. Its parameter stays as it was.
  if (name === "disposition" && /[^\0-\x7f]/.test(text)) lenient.filename = strict.filename;
  assertEquals(lenient, strict, `leniency changes ${text}`);
  return true;
}

/** Whatever a client sent, the hop that a proxy adds comes after its hops. */
function checkHops(text, hops) {
  for (const added of ["for=[::1]", 'for="[::1]"']) {
    const all = weir.parseForwarded(`${text}, ${added}`, LENIENT);
    assertEquals(all, [...hops, new Map([["for", "[::1]"]])], `a hop is lost after ${text}`);
  }
  assert(hops.length > 0 || /^[ \t,]*$/.test(text), `no trace is left of ${text}`);
}
