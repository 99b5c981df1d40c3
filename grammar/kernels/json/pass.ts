/**
 * The jobs of validating values whose tokens nobody needs, and of copying their text. Each goes on
 * until a value ends with `nesting` below `floor`, and gives the address after it, or else 0.
 */
import {
  at,
  block,
  type Func,
  func,
  give,
  type I32,
  type Int,
  int,
  local,
  register,
  repeatWhile,
  select,
  type Variable,
  when,
} from "../../../scripts/gen/kernel/mod.ts";
import { frameAt, memory } from "./memory.ts";
import { append, Byte, next, put } from "./output.ts";
import { clearIfFull, UNSHAPED } from "./shapes.ts";
import {
  enterAt,
  gap,
  isInObject,
  key,
  keyLength,
  limit,
  nesting,
  phaseAfter,
  readValues,
  shape,
  Stage,
  stage,
} from "./structure.ts";

/** The parameters of a job that passes over values. */
export const PASSING = ["at", "stage", "shape", "nesting", "limit", "floor"] as const;
export type Passing = Func<typeof PASSING[number]>;

export const floor: Variable = register("floor");

/** Where such a job gave up. The address is 0 if it got nowhere. */
const stopped = memory.cells(["reached", "reachedPhase", "reachedNesting"]);

/** Tells the driver to go on from the round that was missed, and gives 0. */
export function giveUp(): void {
  stopped.reached.set(select(stage.eq(Stage.AtValue), 0, gap));
  stopped.reachedPhase.set(
    select(stage.eq(Stage.AfterOpener), phaseAfter("opener"), phaseAfter("value")),
  );
  stopped.reachedNesting.set(nesting);
  give(0);
}

export const validate: Passing = func("validate", PASSING, () => {
  block(
    "miss",
    (miss) =>
      readValues(miss, { guesses: true, ended: () => when(nesting.lt(floor), () => give(at)) }),
  );
  giveUp();
});

/** Leaves out the whitespace, which takes less time than it would to decode or print it. */
export const copy: Passing = func("copy", PASSING, () => {
  const from = local("from", at), textStart = local("textStart", next.text);
  const uncopied = local("uncopied", at);

  function skipGap(): void {
    append(next.text, uncopied, gap);
    uncopied.set(at);
  }

  block("miss", (miss) =>
    readValues(miss, {
      guesses: true,
      value() {
        const hasComma = stage.eq(Stage.AfterValue);
        const hasKey = isInObject.and(stage.ne(Stage.AtValue));
        when(at.sub(gap).ne(select(hasKey, keyLength.add(1), 0).add(hasComma)), () => {
          skipGap();
          when(hasComma, () => put(next.text, Byte.COMMA));
          when(hasKey, copyKey);
        });
      },
      close: () => when(at.ne(gap), skipGap),
      ended: () =>
        when(nesting.lt(floor), () => {
          append(next.text, uncopied, at);
          next.dropped.increase(at.sub(from).sub(next.text.sub(textStart)));
          give(at);
        }),
    }));
  give(0);
});

export function copyKey(): void {
  append(next.text, key, key.add(keyLength));
  put(next.text, Byte.COLON);
}

/** Runs `job` from where the driver stands. The containers that it has open have no shapes. */
export function resume(job: Passing, phase: I32, isRefused: Int = 0): I32 {
  const after = local("after", 0);
  stopped.reached.set(0);
  block("miss", (miss) => {
    miss.goIf(int(isRefused));
    enterAt(phase, miss);
    clearIfFull.call({});
    const outer = local("outer", nesting);
    repeatWhile(outer.ge(floor), () => {
      outer.set(outer.shr(1));
      frameAt(outer).outerShape.set(UNSHAPED);
      frameAt(outer).container.set(0);
    });
    after.set(job.call({ at, stage, shape: UNSHAPED, nesting, limit, floor }));
  });
  return after;
}

/** Runs `job` on the one value at `at`, from within another job. */
export function passValue(job: Passing): I32 {
  return job.call({ at, stage: Stage.AtValue, shape, nesting, limit, floor: nesting.add(1) });
}

export const pass = func(
  "pass",
  ["at", "phase", "nesting", "limit", "floor"],
  ({ phase }) => give(resume(validate, phase)),
);
