// Whatever is quicker than one table look-up for each byte must give the same answer.
import { assert, assertEquals } from "@std/assert";
import { marks } from "../../gen/runtime.ts";
import { beginWalk, endWalk, walk } from "../../src/core/walk.ts";
import { MACHINES, routesOf, runPlainly, tokensThroughEveryMove } from "../support/automata.js";
import { textOf } from "../support/cuts.js";
import { systemTest } from "../support/needs.js";

/** Tokens begin here, so that no fast path can take index 0 for granted. */
const LEAD = 3;

function firedMarks() {
  const fired = {};
  for (let action = 1; action < 30; action++) {
    if (marks[0] >> action & 1) fired[action] = marks[action];
  }
  return fired;
}

/** Checks the machine's scanners and the shared walk on `token`; counts the scanners' matches. */
function checker({ name, machine, module }) {
  const pascal = name[0].toUpperCase() + name.slice(1);
  const [scan, is, isText] = [`scan${pascal}`, `is${pascal}`, `is${pascal}Text`].map((n) =>
    module[n]
  );
  const tally = { hasScanner: Boolean(scan ?? is ?? isText), matches: 0 };
  tally.check = (token) => {
    const chunk = Uint8Array.from([...Array(LEAD).fill(0), ...token]), end = chunk.length;
    const plain = runPlainly(machine, chunk, LEAD, end);
    const agree = (how, stop) => {
      const same = plain.isFinal && stop === plain.stop &&
        JSON.stringify(firedMarks()) === JSON.stringify(plain.marks);
      assert(same, same || `${how} differs from the tables on ${JSON.stringify(textOf(token))}`);
      if (how !== "walk") tally.matches++;
    };
    beginWalk();
    const walked = walk(machine, chunk, LEAD, end, 0, 0);
    assert(walked === plain.stop && endWalk(machine) === plain.isFinal, "the walk differs");
    if (plain.isFinal) agree("walk", walked);

    const stop = scan?.(chunk, LEAD, end) ?? -1;
    if (stop >= 0) agree("scan", stop);
    assert(stop < end || machine.terminal[plain.state], "more bytes could lengthen this token");
    if (is?.(chunk, LEAD, end)) agree("is", end);
    if (isText?.(" ".repeat(LEAD) + textOf(token), LEAD, end)) agree("isText", end);
  };
  return tally;
}

systemTest("the tests know of every grammar that has tables", () => {
  const folder = new URL("../../gen/", import.meta.url);
  const withTables = [...Deno.readDirSync(folder)].map(({ name }) => name)
    .filter((name) => Deno.readTextFileSync(new URL(name, folder)).includes(": Machine = "));
  const known = new Set(MACHINES.map(({ grammar }) => `${grammar}.ts`));
  assertEquals([...known].sort(), withTables.sort());
});

for (const entry of MACHINES) {
  const { grammar, name, machine } = entry;

  Deno.test(`${grammar} ${name}: fast paths agree with the tables on every byte in every state`, () => {
    const tally = checker(entry);
    for (const token of tokensThroughEveryMove(entry)) {
      tally.check(token);
      tally.check([...token, 0x00]);
    }
    assertEquals(tally.matches > 0, tally.hasScanner);
  });

  if (!machine.skips.some(Boolean)) continue;

  Deno.test(`${grammar} ${name}: word skips agree with the tables on every byte in every lane`, () => {
    const tally = checker(entry), { before, after, exits } = routesOf(entry);
    for (const [state, route] of before) {
      if (!machine.skips[state]) continue;
      const loops = exits[state].filter(({ target, actions }) => target === state && !actions);
      // The edges of the ASCII span are the neighbours most likely to leak a carry or a borrow.
      const ascii = loops.flatMap(({ bytes }) => bytes).filter((b) => b >= 0x20 && b < 0x80);
      for (const filler of [Math.min(...ascii), Math.max(...ascii)]) {
        for (let lane = 0; lane < 8; lane++) {
          for (let byte = 0; byte < 256; byte++) {
            const run = Array(13).fill(filler).with(lane, byte);
            tally.check([...route, ...run, ...after.get(state), 0x00]);
          }
        }
      }
    }
  });
}
