/**
 * The job of following a tree of nodes, and writing what it wants. This does what
 * src/json/values/sieve.ts does, but only for whole members of the container that the driver has
 * open: one that it cannot finish, it leaves untouched.
 */
import {
  at,
  block,
  byte,
  byteAt,
  fired,
  func,
  give,
  type I32,
  int,
  is,
  type Label,
  local,
  loop,
  register,
  repeatWhile,
  select,
  skipBytewise,
  when,
} from "../../../scripts/gen/kernel/mod.ts";
import { writeValues } from "./build.ts";
import { beginHeld, endHeld } from "./held.ts";
import { findLineFeed } from "./search.ts";
import { frameAt, memory, windowEnd } from "./memory.ts";
import { append, Byte, clearOutput, keepOutput, next, put, regions } from "./output.ts";
import { copy, copyKey, passValue, validate } from "./pass.ts";
import { clearIfFull, isTextAt, UNSHAPED } from "./shapes.ts";
import {
  isInObject,
  key,
  keyActions,
  keyLength,
  limit,
  nesting,
  readValues,
  shape,
  Stage,
  token,
} from "./structure.ts";
import { tape, writeString } from "./values.ts";

/** The driver writes its nodes here, each followed by its branches. */
memory.region("TREE", 0xf000);

const Kind = memory.share({ SKIP: 0, TAKE: 1, WALK: 2, PICK: 3 });

/** Which values are held: see src/json/query/held.ts. */
const Hold = memory.share({ HOLD_NONE: 0, HOLD_CONTAINERS: 1, HOLD_ALL: 2 });

/** The driver wants to see each array that comes at the node. */
const { LEAVES_ARRAYS } = memory.share({ LEAVES_ARRAYS: 2 });

/** A child is the address of a node, or 0 for one that is left to the driver. */
const Node = memory.record("NODE", [
  "kind",
  "id",
  "match",
  "hold",
  "preview", // What to write of a held value before all of it. It may be a node that skips.
  "clue", // The address of what a held value must have: see clues.ts.
  "clueLength", // 0 if there is none.
  "entersArrays", // 0, 1 or `LEAVES_ARRAYS`.
  "other", // The child for whatever has no branch, and is not in the range.
  "rangeStart",
  "rangeEnd",
  "rangeStep", // 0 if there is no range of indexes.
  "rangeChild",
  "lengths", // See `findChild`. It is not 0 if there is a range.
  "branchesEnd",
]);

/** Leads to the child for one name or index. */
const Branch = memory.record("BRANCH", [
  "label", // The length of the name, with its quotes; or -1 less the index.
  "name", // The address of the name.
  "child",
]);

/** src/json/values/steps.ts describes these. */
const Step = memory.record("STEP", ["stepMatch", "stepNesting", "stepIndex", "stepOffset"]);
const { BY_KEY } = memory.share({ BY_KEY: -1 });
const NO_MATCH = -1;

/** A call ends after so many bytes of text, or so many steps. */
const { ENOUGH_TEXT } = memory.share({ ENOUGH_TEXT: 0x8000 });
const ENOUGH_STEPS = 0x1000;

const given = memory.cells([
  "room", // Within so many bytes, nothing can be over a limit of size.
  "wantsSteps",
  "separator", // What comes before each item of the text: a comma, or a line feed.
  "wantsTape", // Values and the keys of their paths go on the tape, not in the text. Not for picks.
]);

const result = memory.cells([
  "sifted", // The address up to which all is done.
  "siftedCount", // The index of the next member, or the number of lines read.
]);

/** Stands for the container that documents do not have. */
const AROUND_DOCUMENTS = memory.region("AROUND_DOCUMENTS", Node.size).start;

/** The node of the innermost container, how many members that has had, and the node of this one. */
const node = register("node"), index = register("index"), child = register("child");

/** The nesting at which a value's end matters: that around a held value, or else the outermost. */
const awaited = register("awaited"), { isHolding } = memory.cells(["isHolding"]);

const isKind = (address: I32, kind: number): I32 => Node.at(address).kind.eq(kind);

/** Sifts members of the container that the driver has open, from the one at `index` on. */
export const members = func(
  "members",
  ["at", "node", "isObject", "index", "limit"],
  (container) => {
    begin();
    const stage = select(index, Stage.AfterValue, Stage.AfterOpener);
    sift.call({ at, stage, node, index, nesting: container.isObject.or(2), limit });
  },
);

/** Sifts documents that follow one another or, with `byLine`, that have a line each. */
export const documents = func("documents", ["at", "node", "byLine", "limit"], ({ byLine }) => {
  begin();
  Node.at(AROUND_DOCUMENTS).other.set(node);
  const lines = local("lines", 0);
  loop("documents", (again) => {
    const start = local("start", at), stop = local("stop", windowEnd);
    when(byLine, () => stop.set(findLineFeed.call({ at, end: stop })));
    when(stop.isZero(), () => give());
    // A NUL keeps the document within its line.
    const hidden = local("hidden", byteAt(stop));
    byteAt(stop).set(0);
    skipBytewise("json.whitespace");
    when(at.ne(stop), () => {
      const around = { node: AROUND_DOCUMENTS, index: 0, nesting: 2, limit };
      at.set(sift.call({ at, stage: Stage.AtValue, ...around }));
      when(byLine.and(at.ne(0)), () => skipBytewise("json.whitespace"));
    });
    byteAt(stop).set(hidden);
    when(byLine, () => {
      when(at.ne(stop), () => give());
      at.increase();
      lines.increase();
    });
    when(at.gt(start), () => again.goIf(commit.call({ start, at, count: lines })));
  });
});

function begin(): void {
  clearIfFull.call({});
  clearOutput.call({});
  result.sifted.set(at);
}

/** Keeps all that has been done, unless the input since `start` might be over a limit. */
const commit = func("commit", ["start", "at", "count"], ({ start, count }) => {
  when(at.sub(start).gt(given.room), () => give(0));
  result.sifted.set(at);
  result.siftedCount.set(count);
  keepOutput();
  const hasRoomForSteps = next.steps.lt(regions.steps.start + ENOUGH_STEPS * Step.size);
  give(next.text.lt(regions.text.start + ENOUGH_TEXT).and(hasRoomForSteps));
});

/** Commits each member of the outermost container. For a document, it gives its end or 0. */
const sift = func("sift", ["at", "stage", "node", "index", "nesting", "limit"], () => {
  const outermost = local("outermost", nesting), start = local("start", at);
  awaited.set(nesting);
  isHolding.set(0);
  shape.set(UNSHAPED);
  const copyScalar = () => when(isKept(), () => append(next.text, token, at));
  block("miss", (miss) =>
    readValues(miss, {
      guesses: true,
      value(ended) {
        findChild();
        miss.goUnless(child);
        when(Node.at(child).kind, () => when(isKind(node, Kind.PICK), separate, () => step(miss)));
        index.increase();
        passUnlessEntered(miss, ended);
      },
      string: copyScalar,
      number: copyScalar,
      literal: copyScalar,
      open() {
        frameAt(nesting).outerNode.set(node);
        frameAt(nesting).outerCount.set(index);
        node.set(child);
        index.set(0);
        copyBracket();
      },
      close() {
        miss.goIf(nesting.lt(outermost));
        copyBracket();
        node.set(frameAt(nesting).outerNode);
        index.set(frameAt(nesting).outerCount);
      },
      ended: () =>
        when(nesting.eq(awaited), () => {
          when(isHolding, () => {
            miss.goUnless(endHeld.call({ at }));
            isHolding.set(0);
            awaited.set(outermost);
          });
          when(nesting.eq(outermost), () => {
            when(node.eq(AROUND_DOCUMENTS), () => give(at));
            miss.goUnless(commit.call({ start, at, count: index }));
            // The members of a value share its room, but each selected value has its own.
            when(isKind(node, Kind.WALK), () => start.set(at));
          });
        }),
    }));
  give(0);
});

/** Whether the member is copied. A value that a pick cannot enter is. */
function isKept(): I32 {
  return isKind(child, Kind.TAKE).or(isKind(child, Kind.PICK));
}

/**
 * A node's `lengths` has a bit for the label of each branch, modulo 32, which rules out most keys
 * without a search:
 *
 * ```text
 * branches   "id" (4 bytes), "name" (6)
 * bit        7 6 5 4 3 2 1 0
 * lengths    0 1 0 1 0 0 0 0     so "email" (7) has no branch
 * ```
 */
function findChild(): void {
  const { other, lengths, branchesEnd } = Node.at(node);
  child.set(other);
  when(lengths, () =>
    block("found", (found) => {
      const label = local("label", select(isInObject, keyLength, int(-1).sub(index)));
      // A key with an escape could be any name, unless a branch spells it just so.
      const forgetIfEscaped = () => when(fired("json.escaped", keyActions), () => child.set(0));
      when(isInObject, forgetIfEscaped, () => when(Node.at(node).rangeStep, findInRange));
      found.goUnless(lengths.shr(label).and(1));
      const address = local("branch", node.add(Node.size)), branch = Branch.at(address);
      repeatWhile(address.lt(branchesEnd), () => {
        block("other", (other) => {
          other.goIf(branch.label.ne(label));
          when(isInObject, () => other.goUnless(isTextAt(key, branch.name, label)));
          child.set(branch.child);
          found.go();
        });
        address.increase(Branch.size);
      });
    }));
}

function findInRange(): void {
  const { rangeStart, rangeEnd, rangeStep, rangeChild } = Node.at(node),
    distance = index.sub(rangeStart);
  const isOnStep = distance.div(rangeStep).mul(rangeStep).eq(distance);
  when(index.ge(rangeStart).and(index.lt(rangeEnd)).and(isOnStep), () => child.set(rangeChild));
}

/** Begins a member of a picked value. The last byte of the text says whether it is the first. */
function separate(): void {
  when(is("json.opener", byteAt(next.text.sub(1))).isZero(), () => put(next.text, Byte.COMMA));
  when(isInObject, copyKey);
}

/** Takes one step along a path. */
function step(miss: Label): void {
  const beginItem = () => put(next.text, given.separator);
  const { hold, match } = Node.at(child);
  const isHeld = hold.add(is("json.opener").ne(0)).ge(Hold.HOLD_ALL);
  when(given.wantsSteps, () => {
    miss.goIf(next.steps.eq(regions.steps.end));
    const { stepMatch, stepNesting, stepIndex, stepOffset } = Step.at(next.steps);
    stepMatch.set(select(isHeld, NO_MATCH, match));
    stepNesting.set(nesting);
    stepIndex.set(select(isInObject, BY_KEY, index));
    stepOffset.set(at);
    next.steps.increase(Step.size);
    when(isInObject, () =>
      when(given.wantsTape, () => {
        tape.set(next.values);
        writeString(key, key.add(keyLength), keyActions);
        next.values.set(tape);
      }, () => {
        beginItem();
        append(next.text, key, key.add(keyLength));
      }));
  });
  when(isKept().and(given.wantsTape.isZero()), beginItem);
  when(hold, () => when(isHeld, () => beginPreview(miss)));
}

/** Begins a held value, which is then sifted for its preview. A tape cannot take one. */
function beginPreview(miss: Label): void {
  const { id, clue, clueLength, preview } = Node.at(child);
  miss.goIf(given.wantsTape.or(preview.isZero()));
  beginHeld.call({ at, id, clue, clueLength });
  isHolding.set(1);
  awaited.set(nesting);
  child.set(preview);
}

/** Has another job take a container that the child does not enter, and any value for the tape. */
function passUnlessEntered(miss: Label, ended: Label): void {
  const passWith = (job: typeof validate): void => {
    at.set(passValue(job));
    miss.goUnless(at);
    ended.go();
  };
  const { kind, entersArrays } = Node.at(child);
  when(kind.eq(Kind.TAKE).and(given.wantsTape), () => passWith(writeValues));
  when(is("json.opener"), () => {
    when(kind.lt(Kind.WALK).or(is("json.brace").or(entersArrays).isZero()), () => {
      when(isKept(), () => passWith(copy));
      passWith(validate);
    });
    miss.goIf(entersArrays.eq(LEAVES_ARRAYS).and(is("json.brace").isZero()));
  });
}

function copyBracket(): void {
  when(isKind(node, Kind.PICK), () => put(next.text, byte));
}
