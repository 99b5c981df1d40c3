import { assertEquals, assertThrows } from "@std/assert";
import { parseError } from "../../src/core/error.ts";
import { SwitchTable } from "../../src/core/switches.ts";

const [BARE_LF, FOLD, JUNK, GAP, NAME, NEVER] = [1, 2, 3, 4, 5, 6];
const bits = (...actions) => actions.reduce((set, action) => set | 1 << action, 0);
const QUIRKS = bits(BARE_LF, FOLD, JUNK, GAP, NAME, NEVER);

const RULES = {
  bareLf: { quirks: [BARE_LF], isCommon: true },
  twoLengths: { isCommon: true },
  folds: { quirks: [FOLD], only: "request", isCommon: true },
  junk: { quirks: [JUNK, GAP], only: "response" },
  names: { quirks: [NAME], read: (list) => list.length > 0 },
};
const requests = new SwitchTable(QUIRKS, RULES, "request");
const responses = new SwitchTable(QUIRKS, RULES, "response");

function on(table, ...options) {
  const set = table.read(...options);
  return [table.names.filter((name) => set.has(name)), QUIRKS & ~set.refused];
}

Deno.test("switches: none is on unless asked for", () => {
  for (const lenient of [undefined, false, {}, { bareLf: false, names: [] }]) {
    assertEquals(on(requests, lenient), [[], 0]);
  }
});

Deno.test("switches: true is the common ones that suit the kind of input", () => {
  assertEquals(on(requests, true), [["bareLf", "twoLengths", "folds"], bits(BARE_LF, FOLD)]);
  assertEquals(on(responses, true), [["bareLf", "twoLengths"], bits(BARE_LF)]);
});

Deno.test("switches: one that is named allows all its quirks, in its own kind of input", () => {
  const lenient = { junk: true, names: ["ICY"] };
  assertEquals(on(responses, lenient), [["junk", "names"], bits(JUNK, GAP, NAME)]);
  assertEquals(on(requests, lenient), [["names"], bits(NAME)]);
  assertEquals(requests.alwaysRefused, bits(JUNK, GAP, NEVER));
});

Deno.test("switches: one that is on by default can be turned off", () => {
  const names = (lenient) => on(requests, lenient, ["twoLengths"])[0];
  assertEquals(names(undefined), ["twoLengths"]);
  assertEquals(names({ bareLf: true }), ["bareLf", "twoLengths"]);
  assertEquals(names({ twoLengths: false }), []);
  assertEquals(names(false), []);
});

Deno.test("switches: a wrong name or value is refused, whatever the kind of input", () => {
  assertThrows(() => requests.read({ bareLF: true }), TypeError, 'lenient has no "bareLF"');
  assertThrows(() => requests.read({ junk: 1 }), TypeError, "lenient.junk must be true or false");
  assertThrows(() => requests.read("yes"), TypeError, "lenient must be an object");
});

Deno.test("switches: an error names those that own the quirks", () => {
  assertEquals(responses.allowing(bits(GAP, FOLD, NEVER)), []);
  const errorFor = (quirks) =>
    parseError("Bad line", "no", { code: "c", offset: 0, switches: responses.allowing(quirks) });
  const advice = ({ message, problem, lenient, switches }) => [
    message.slice(problem.length),
    lenient,
    switches,
  ];
  assertEquals(advice(errorFor(0)), ["", undefined, undefined]);
  assertEquals(advice(errorFor(bits(JUNK))), [" Set lenient.junk to accept it.", "junk", ["junk"]]);
  assertEquals(advice(errorFor(bits(JUNK, BARE_LF))), [
    " Set lenient.bareLf and lenient.junk to accept it.",
    undefined,
    ["bareLf", "junk"],
  ]);
});
