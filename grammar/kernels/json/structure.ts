/**
 * The order of JSON's commas, colons and brackets, written once. `readValues` writes that loop, and
 * a job adds its own statements at each event. One round takes a **member**: the **gap** that follows
 * the previous value or opener, and then one scalar or bracket.
 *
 * ```text
 * text     {"a": [1, 2]}
 * rounds   {      "a": [     1     , 2     ]     }
 * ```
 */
import {
  actions,
  at,
  block,
  byte,
  byteAt,
  cellAt,
  end,
  func,
  give,
  type I32,
  int,
  is,
  type Label,
  loop,
  register,
  scan,
  select,
  skip,
  skipBytewise,
  type Variable,
  when,
} from "../../../scripts/gen/kernel/mod.ts";
import { frameAt, memory, windowEnd } from "./memory.ts";
import { findShape, guessAddress, isTextAt, ROOT, Shape, textOf, UNSHAPED } from "./shapes.ts";

/** What comes next, as the driver tells it. The three that take a value come first. */
export const Phase = memory.share({
  VALUE: 0, // At the top, or after a colon.
  FIRST_ELEMENT: 1,
  ELEMENT: 2, // After a comma.
  FIRST_KEY: 3,
  NEXT_KEY: 4, // After a comma.
  COLON: 5,
  AFTER_ELEMENT: 6,
  AFTER_MEMBER: 7,
  DONE: 8, // After the one value of a document.
});

/** Where a round begins. Only the first of a call can begin at a value. */
export const Stage = { AfterValue: 0, AfterOpener: 1, AtValue: 2 } as const;
export const stage: Variable = register("stage");

/**
 * A 1, and then a bit for each open container, which is set for an object. So to compare it with a
 * power of two is to compare depths. No container may open once it has reached `limit`.
 *
 * ```text
 * text      {"a":  [     {      }     ]
 * nesting   11     110   1101   110   11
 * ```
 */
export const nesting: Variable = register("nesting");
export const limit: Variable = register("limit");
export const isInObject: I32 = nesting.and(1);

/** The keys of the innermost object so far; before its first, and in an array, of the one around. */
export const shape: Variable = register("shape");

/** Where the round began, and where its scalar or bracket does. */
export const gap: Variable = register("gap");
export const token: Variable = register("token");

/** In an object: the member's key with its quotes, and the actions that fired in it. */
export const key: Variable = register("key");
export const keyLength: Variable = register("keyLength");
export const keyActions: Variable = register("keyActions");

/** The statements that a job adds. `nesting` is that of the container around the member. */
export interface Job {
  /** Whether to guess keys by their shapes. If so, `shape` must be set. */
  readonly guesses: boolean;
  /** A round begins. */
  begin?(): void;
  /** A key has been scanned, and not guessed. `before` is the shape without it. */
  key?(before: I32, ended: Label): void;
  /** A value begins with `byte`. To pass over all of it, move `at` and go to `ended`. */
  value?(ended: Label): void;
  /** A scalar lies from `token` to `at`. A literal's first byte is at `token`. */
  string?(): void;
  number?(): void;
  literal?(): void;
  /** `byte` is an opener, at `token`. */
  open?(): void;
  /** `byte` is a closer, at `token`. Here `stage` and `shape` are still those of its container. */
  close?(): void;
  /** A value has ended at `at`. The loop goes on until a job leaves it. */
  ended?(): void;
}

/** Goes on from `stage`. At `miss`, both `stage` and `nesting` are as they were at `gap`. */
export function readValues(miss: Label, job: Job): void {
  end.set(windowEnd);
  loop("members", (nextMember) => {
    gap.set(at);
    job.begin?.();
    block("ended", (ended) => {
      block("value", (value) => {
        if (job.guesses) guessKey(value);
        skip("json.whitespace");
        value.goIf(stage.eq(Stage.AtValue));
        when(is("json.closer"), () => {
          close(miss, job);
          ended.go();
        });
        when(stage.eq(Stage.AfterValue), () => {
          expect("json.value_separator", miss);
          skip("json.whitespace");
        });
        when(isInObject, () => readKey(miss, ended, job));
      });
      token.set(at);
      job.value?.(ended);
      when(is("json.quotation_mark"), () => {
        scanString(miss);
        job.string?.();
        ended.go();
      });
      when(is("json.number_start"), () => {
        scan("json.number", miss);
        job.number?.();
        ended.go();
      });
      when(is("json.opener"), () => {
        open(miss, job);
        nextMember.go();
      });
      scan("json.literal", miss);
      job.literal?.();
    });
    stage.set(Stage.AfterValue);
    job.ended?.();
    nextMember.go();
  });
}

function open(miss: Label, job: Job): void {
  miss.goIf(nesting.ge(limit));
  if (job.guesses) frameAt(nesting).outerShape.set(shape);
  job.open?.();
  nesting.set(nesting.shl(1).or(is("json.brace")));
  stage.set(Stage.AfterOpener);
  at.increase();
}

function close(miss: Label, job: Job): void {
  miss.goIf(is("json.brace").ne(isInObject));
  token.set(at);
  nesting.set(nesting.shr(1));
  job.close?.();
  if (job.guesses) shape.set(frameAt(nesting).outerShape);
  at.increase();
}

function readKey(miss: Label, ended: Label, job: Job): void {
  key.set(at);
  scanString(miss, key);
  keyLength.set(at.sub(key));
  keyActions.set(actions);
  skipBytewise("json.whitespace");
  expect("json.name_separator", miss);
  skipBytewise("json.whitespace");
  const before = register("before");
  if (job.guesses) {
    before.set(select(stage.eq(Stage.AfterOpener), ROOT, shape));
    when(before.ne(UNSHAPED), () => {
      const guess = guessAddress(shape, stage);
      shape.set(findShape.call({ before, guess, gap, at, key, keyLength, keyActions }));
    });
  }
  job.key?.(before, ended);
}

/** A gap that this loop has read after the same keys needs no second look. */
function guessKey(value: Label): void {
  block("wrong", (wrong) => {
    wrong.goUnless(isInObject);
    const guess = register("guess"), guessed = Shape.at(guess);
    guess.set(cellAt(guessAddress(shape, stage)));
    wrong.goUnless(guess);
    wrong.goUnless(isTextAt(at, textOf(guess), guessed.gapLength));
    byte.set(byteAt(at.add(guessed.gapLength)));
    wrong.goIf(is("json.whitespace"));
    shape.set(guess);
    key.set(at.add(guessed.keyStart));
    keyLength.set(guessed.keyLength);
    keyActions.set(guessed.keyActions);
    at.increase(guessed.gapLength);
    value.go();
  });
}

function expect(separator: "json.value_separator" | "json.name_separator", miss: Label): void {
  miss.goUnless(is(separator));
  at.increase();
}

/** Has a short scanner in place for plain strings, and calls the whole one for the others. */
function scanString(miss: Label, start: I32 = token): void {
  block("scanned", (scanned) => {
    block("unusual", (unusual) => {
      scan("json.plain_string", unusual);
      scanned.go();
    });
    at.set(anyString.call({ at: start }));
    miss.goUnless(at);
    actions.set(stringActions);
  });
}

const { stringActions } = memory.cells(["stringActions"]);

const anyString = func("anyString", ["at"], () => {
  block("miss", (miss) => {
    scan("json.string", miss);
    stringActions.set(actions);
    give(at);
  });
  give(0);
});

/** Sets `stage` by the driver's `phase`. The driver keeps a key that follows a comma, and a colon. */
export function enterAt(phase: I32, miss: Label): void {
  const isOneOf = (...phases: number[]): I32 =>
    int(phases.reduce((bits, each) => bits | 1 << each, 0)).shr(phase).and(1);
  miss.goIf(isOneOf(Phase.NEXT_KEY, Phase.COLON, Phase.DONE));
  stage.set(select(isOneOf(Phase.VALUE, Phase.ELEMENT), Stage.AtValue, Stage.AfterValue));
  when(isOneOf(Phase.FIRST_ELEMENT, Phase.FIRST_KEY), () => stage.set(Stage.AfterOpener));
}

/** The driver's phase after an opener or a value, at the nesting `inside`. */
export function phaseAfter(what: "opener" | "value", inside: I32 = nesting): I32 {
  return what === "opener"
    ? select(inside.and(1), Phase.FIRST_KEY, Phase.FIRST_ELEMENT)
    : select(inside.and(1), Phase.AFTER_MEMBER, Phase.AFTER_ELEMENT);
}
