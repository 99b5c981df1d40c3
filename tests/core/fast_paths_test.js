// Whatever is quicker than one table look-up for each byte must give the same answer.
import { assert, assertEquals } from "@std/assert";
import { marks } from "../../gen/runtime.ts";
import { Carry } from "../../src/core/carry.ts";
import { Input, WORTH_WORDS } from "../../src/core/input.ts";
import { beginWalk, endWalk, shiftMarks, stoppedIn, walk } from "../../src/core/walk.ts";
import { cellOf, MACHINES, routesOf, runPlainly, targetOf } from "../support/automata.js";
import { textOf } from "../support/cuts.js";

const ALL_BYTES = Array.from({ length: 256 }, (_, byte) => byte);

/** Enough room before a token for its chunk to be given a view of words. */
const LEAD = WORTH_WORDS;

const carry = new Carry();

function firedMarks() {
  const fired = {};
  for (let action = 1; action < 30; action++) {
    if (marks[0] >> action & 1) fired[action] = marks[action];
  }
  return fired;
}

/** A `skew` of 4 stands for a chunk with no view of words. */
function sourceOf(token, skew) {
  const chunk = new Uint8Array(skew + LEAD + token.length).subarray(skew);
  chunk.set(token, LEAD);
  const input = new Input();
  input.feed(chunk);
  if (skew === 4) input.words = null;
  return input;
}

/** Checks the machine's scanners and the shared walk on `token`; counts the scanners' matches. */
function checker({ name, machine, module }) {
  const pascal = name[0].toUpperCase() + name.slice(1);
  const [scan, is, isText] = [`scan${pascal}`, `is${pascal}`, `is${pascal}Text`].map((n) =>
    module[n]
  );
  const handler = (outcome) => (_, stop) => ({ outcome, stop });
  const handlers = {
    onMatch: handler("match"),
    onBlank: handler("blank"),
    onMiss: handler("miss"),
  };
  const read = module[`${name}Reader`]?.(handlers), resume = module[`${name}Resumer`]?.(handlers);
  const tally = { hasScanner: Boolean(scan ?? read ?? is ?? isText), matches: 0, resumed: 0 };

  /** Walks to `cut`, resumes in a chunk that begins there, and walks on if that gives up. */
  function checkResumer(token, skew, cut, plain) {
    beginWalk();
    const first = { chunk: Uint8Array.from(token), words: null, skew: 0 };
    if (walk(machine, first, 0, cut, 0, 0) < cut) return;
    carry.bytes.fill(0xee);
    carry.append(0, first.chunk, 0, cut);
    carry.saveWalk(0);
    marks.fill(-1);
    // Whatever follows the token makes its chunk long enough for a view of words.
    const isPadded = plain.stop < LEAD + token.length && skew < 4;
    const rest = [...token.slice(cut), ...Array(isPadded ? LEAD : 0).fill(0)];
    const input = Object.assign(new Input(), { held: cut, carry });
    input.feed(Uint8Array.from([...Array(skew).fill(0), ...rest]).subarray(skew));
    let { outcome, stop } = resume({ input });
    const isCopied = token.slice(0, cut + stop).every((byte, at) => carry.bytes[at] === byte);
    if (outcome === "miss") {
      if (stop === 0) carry.restoreWalk();
      stop = walk(machine, input, stop, input.end, -cut, 0);
      assert(stoppedIn() === plain.state && endWalk(machine) === plain.isFinal, "resumed wrongly");
    } else {
      tally.resumed++;
      assert(plain.isFinal && (outcome === "blank") === (module.ON_BLANK in plain.marks), outcome);
    }
    shiftMarks(LEAD);
    const same = isCopied && LEAD + cut + stop === plain.stop &&
      (!plain.isFinal || JSON.stringify(firedMarks()) === JSON.stringify(plain.marks));
    assert(same, same || `resuming at ${cut} differs on ${JSON.stringify(textOf(token))}`);
  }

  tally.check = (token, skew = 0, cut = 1) => {
    const input = sourceOf(token, skew);
    const { chunk, end } = input;
    const plain = runPlainly(machine, chunk, LEAD, end);
    const agree = (how, stop) => {
      const same = plain.isFinal && stop === plain.stop &&
        JSON.stringify(firedMarks()) === JSON.stringify(plain.marks);
      assert(same, same || `${how} differs from the tables on ${JSON.stringify(textOf(token))}`);
      if (how !== "walk") tally.matches++;
    };
    beginWalk();
    const walked = walk(machine, input, LEAD, end, 0, 0);
    assert(walked === plain.stop && endWalk(machine) === plain.isFinal, "the walk differs");
    if (plain.isFinal) agree("walk", walked);

    let stop = scan?.(input, LEAD, end) ?? -1;
    if (read) {
      input.at = LEAD;
      const result = read({ input });
      if (result.outcome === "miss") {
        // The tables go on from where the reader gave up.
        const resumed = walk(machine, input, LEAD + result.stop, end, 0, 0);
        assert(resumed === plain.stop && stoppedIn() === plain.state, "the handover differs");
        if (endWalk(machine)) agree("walk", resumed);
      } else {
        stop = result.stop;
        assertEquals(result.outcome === "blank", module.ON_BLANK in plain.marks);
      }
    }
    if (stop >= 0) agree("scan", stop);
    assert(stop < end || machine.terminal[plain.state], "more bytes could lengthen this token");
    if (resume && token.length > 1) checkResumer(token, skew, cut, plain);
    if (is?.(chunk, LEAD, end)) agree("is", end);
    if (isText?.(" ".repeat(LEAD) + textOf(token), LEAD, end)) agree("isText", end);
  };
  return tally;
}

for (const entry of MACHINES) {
  const { grammar, name, machine } = entry;
  const { before, after, exits } = routesOf(entry);
  const finish = (state, byte) =>
    after.get(targetOf(machine.moves[cellOf(machine, state, byte)])) ?? [];

  Deno.test(`${grammar} ${name}: fast paths agree with the tables on every byte in every state`, () => {
    const tally = checker(entry);
    for (const [state, route] of before) {
      tally.check(route);
      for (const byte of ALL_BYTES) {
        const token = [...route, byte, ...finish(state, byte)];
        tally.check(token, 0, route.length);
        if (machine.terminal[state]) continue;
        for (const skew of [0, 4]) tally.check([...token, 0x00], skew, route.length);
      }
    }
    assertEquals(tally.matches > 0, tally.hasScanner);
    assertEquals(tally.resumed > 0, ["fieldLine", "requestLine", "statusLine"].includes(name));
  });

  const skipping = [...before.keys()].filter((state) => machine.skips[state]);
  if (skipping.length === 0) continue;

  Deno.test(`${grammar} ${name}: word skips agree with the tables on every byte in every lane`, () => {
    const tally = checker(entry);
    for (const state of skipping) {
      const members = exits[state].filter((e) => e.target === state && !e.actions).flatMap((e) =>
        e.bytes
      );
      // The edges of the ASCII span are the neighbours most likely to leak a carry or a borrow.
      const ascii = members.filter((byte) => byte >= 0x20 && byte < 0x80);
      for (const filler of [Math.min(...ascii), Math.max(...ascii)]) {
        for (let lane = 0; lane < 12; lane++) {
          for (const byte of ALL_BYTES) {
            const run = Array(21).fill(filler).with(lane, byte);
            for (let skew = 0; skew <= 4; skew++) {
              const route = before.get(state);
              tally.check([...route, ...run, ...after.get(state), 0x00], skew, route.length);
            }
          }
        }
      }
    }
  });
}
