/**
 * The job of writing values to a tape, for the builder. A container's entry comes before its
 * members, and is filled in when it closes. If the job gives up first, it is marked as open.
 */
import {
  actions,
  at,
  block,
  cellAt,
  func,
  give,
  type I32,
  is,
  type Label,
  local,
  mark,
  repeatWhile,
  select,
  type Variable,
  when,
} from "../../../scripts/gen/kernel/mod.ts";
import { frameAt } from "./memory.ts";
import { append, Byte, clearOutput, keepOutput, next, put } from "./output.ts";
import { floor, giveUp, PASSING, type Passing, resume, validate } from "./pass.ts";
import { findBackslash } from "./search.ts";
import { isLikeIndex, numberOf, ROOT, UNSHAPED } from "./shapes.ts";
import {
  key,
  keyActions,
  keyLength,
  limit,
  nesting,
  Phase,
  readValues,
  shape,
  Stage,
  stage,
  token,
} from "./structure.ts";
import { byLiteral } from "./tokens.ts";
import { entry, Tag, tape, wantsDoubles, writeEntry, writeNumber, writeString } from "./values.ts";

/** The keys of the innermost object so far. */
const ownShape = select(stage.eq(Stage.AfterOpener), ROOT, shape);

export const writeValues: Passing = func("writeValues", PASSING, () => {
  tape.set(next.values);
  const count = local("count", 0);
  const tapeAtGap = local("tapeAtGap", 0), shapeAtGap = local("shapeAtGap", 0);
  block("miss", (miss) =>
    readValues(miss, {
      guesses: true,
      begin() {
        tapeAtGap.set(tape);
        shapeAtGap.set(shape);
      },
      key: (before, ended) =>
        when(shape.eq(UNSHAPED), () => {
          when(before.eq(ROOT).and(isLikeIndex(key)), () => leaveToEngine(count, ended));
          writeKey(before);
        }),
      string: () => writeString(token, at, actions),
      number: () => writeNumber(token, at, mark("json.fraction")),
      literal: () => writeEntry(entry(Tag.LITERAL, byLiteral(1, 0, 2))),
      open() {
        frameAt(nesting).outerCount.set(count);
        frameAt(nesting).container.set(tape);
        count.set(0);
        writeEntry(entry(0));
      },
      close() {
        closeContainer(count);
        count.set(frameAt(nesting).outerCount);
      },
      ended() {
        count.increase();
        when(nesting.lt(floor), () => {
          next.values.set(tape);
          give(at);
        });
      },
    }));
  next.values.set(tapeAtGap);
  shape.set(shapeAtGap);
  markOpenContainers();
  giveUp();
});

/**
 * Only `JSON.parse` makes an object of indexes quickly, and at its right size. So after the first key,
 * the text of one takes the place of its entry, if its values seem to be scalars and it has no escape.
 */
function leaveToEngine(count: Variable, ended: Label): void {
  block("kept", (kept) => {
    kept.goIf(is("json.opener").or(wantsDoubles.isZero()));
    const outer = nesting.shr(1), frame = frameAt(outer);
    const place = { stage: Stage.AtValue, shape: frame.outerShape, nesting: outer, limit };
    const stop = validate.call({ at: token, floor: outer.add(1), ...place });
    kept.goUnless(stop);
    kept.goIf(findBackslash.call({ at: token, end: stop }));
    put(next.wide, Byte.COMMA);
    append(next.wide, token, stop);
    cellAt(frame.container).set(entry(Tag.WIDE_STRING));
    at.set(stop);
    count.set(frame.outerCount);
    shape.set(frame.outerShape);
    nesting.set(outer);
    ended.go();
  });
}

/** At an object's first key without a shape, its entry gets the shape of those `before`. */
function writeKey(before: I32): void {
  when(before.ne(UNSHAPED), () => {
    cellAt(frameAt(nesting.shr(1)).container).set(entry(0, numberOf(before)));
  });
  writeString(key, key.add(keyLength), keyActions);
}

function closeContainer(count: I32): void {
  const container = local("container", frameAt(nesting).container), head = cellAt(container);
  const own = local("own", ownShape);
  block("closed", (closed) => {
    // One that the driver opened has its entry on an earlier tape.
    when(container, () => {
      when(is("json.brace").isZero(), () => {
        head.set(entry(Tag.LIST, count));
        closed.go();
      });
      when(own.ne(UNSHAPED), () => {
        head.set(entry(Tag.SHAPED, numberOf(own)));
        closed.go();
      });
      head.set(head.or(Tag.MAP));
    });
    writeEntry(entry(Tag.END));
  });
}

function markOpenContainers(): void {
  const inside = local("inside", nesting), own = local("own", ownShape);
  repeatWhile(inside.ge(floor), () => {
    const frame = frameAt(inside.shr(1)), head = cellAt(frame.container);
    when(frame.container, () =>
      when(inside.and(1), () => {
        when(own.ne(UNSHAPED), () => head.set(entry(0, numberOf(own))));
        head.set(head.or(Tag.OPEN_MAP));
      }, () => head.set(entry(Tag.OPEN_LIST))));
    own.set(frame.outerShape);
    inside.set(inside.shr(1));
  });
}

export const build = func("build", ["at", "phase", "nesting", "limit", "floor"], ({ phase }) => {
  clearOutput.call({});
  // An object that the driver has opened has no entry to take a shape, so its first key is left.
  const after = resume(writeValues, phase, phase.eq(Phase.FIRST_KEY));
  keepOutput();
  give(after);
});
