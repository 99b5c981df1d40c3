/** What must hold of the lenient switches for any URI. */
import { assert, assertEquals } from "@std/assert";
import { COMPONENTS } from "../../src/uri/uri.ts";

function attempt(parse, options) {
  try {
    const uri = parse(options);
    return { parts: COMPONENTS.map((name) => uri[name]) };
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    return { error };
  }
}

/** `parse(options)` reads `text`. Returns whether its strict error named a switch. */
export function checkSwitches(parse, text) {
  const { parts, error } = attempt(parse);
  if (parts) assertEquals(attempt(parse, { lenient: true }).parts, parts, text);
  if (!error?.lenient) return false;
  // One byte can need two switches, as the second of "%é" does. Then each error names the next.
  const lenient = {};
  for (let next = error; next?.offset <= error.offset; next = attempt(parse, { lenient }).error) {
    assert(next.lenient && !lenient[next.lenient], `${error.lenient} does not help ${text}`);
    lenient[next.lenient] = true;
  }
  return true;
}
