/** The job of listing tokens on a tape, for `JsonParser`. */
import {
  actions,
  at,
  block,
  byteAt,
  cellAt,
  func,
  give,
  type I32,
  type Int,
  int,
  is,
  local,
  select,
  when,
} from "../../../scripts/gen/kernel/mod.ts";
import { memory } from "./memory.ts";
import {
  enterAt,
  key,
  keyActions,
  keyLength,
  nesting,
  Phase,
  phaseAfter,
  readValues,
  token,
} from "./structure.ts";

/** Positions are indexes into the caller's chunk, which would begin at the address `origin`. */
const Token = memory.record("RECORD", [
  "head", // From the low byte up: the kind, the next phase, and the actions that fired.
  "start",
  "stop",
  "nesting",
]);

const tape = memory.region("TAPE", 512 * Token.size);

const Kind = memory.share({
  UNSCANNED: 0, // Ends the tape: call again from here.
  MISS: 1, // Ends it too: the kernel gave up on this token.
  ARRAY: 2,
  OBJECT: 3,
  ARRAY_END: 4,
  OBJECT_END: 5,
  KEY: 6,
  STRING: 7,
  NUMBER: 8,
  TRUE: 9,
  FALSE: 10,
  NULL: 11,
});

/** One of three, by the literal that begins at `token`. */
export function byLiteral(ifTrue: Int, ifFalse: Int, ifNull: Int): I32 {
  const first = byteAt(token);
  return select(
    is("json.true_start", first),
    ifTrue,
    select(is("json.false_start", first), ifFalse, ifNull),
  );
}

export const tokens = func(
  "tokens",
  ["at", "origin", "phase", "nesting", "limit"],
  ({ origin, phase }) => {
    const record = local("record", tape.start);

    function write(kind: Int, next: Int, fired: Int, from: I32, to: I32, inside: I32): void {
      const written = Token.at(record);
      written.head.set(int(kind).or(int(next).shl(8)).or(int(fired).shl(16)));
      written.start.set(from.sub(origin));
      written.stop.set(to.sub(origin));
      written.nesting.set(inside);
      record.increase(Token.size);
    }
    const scalar = (kind: Int) => write(kind, phaseAfter("value"), actions, token, at, nesting);
    const bracket = (ofArray: number, next: I32, inside: I32) =>
      write(is("json.brace").add(ofArray), next, 0, at, at.add(1), inside);

    block("miss", (miss) => {
      enterAt(phase, miss);
      readValues(miss, {
        guesses: false,
        begin() {
          // A round writes two records at most, and one more ends the tape.
          when(record.gt(tape.end - 3 * Token.size), () => {
            cellAt(record).set(Kind.UNSCANNED);
            give();
          });
        },
        key: () => write(Kind.KEY, Phase.COLON, keyActions, key, key.add(keyLength), nesting),
        string: () => scalar(Kind.STRING),
        number: () => scalar(Kind.NUMBER),
        literal: () => scalar(byLiteral(Kind.TRUE, Kind.FALSE, Kind.NULL)),
        open() {
          const inside = local("inside", nesting.shl(1).or(is("json.brace")));
          bracket(Kind.ARRAY, phaseAfter("opener", inside), inside);
        },
        close() {
          // What follows the outermost container, only the driver knows.
          miss.goIf(nesting.eq(1));
          bracket(Kind.ARRAY_END, phaseAfter("value"), nesting);
        },
      });
    });
    cellAt(record).set(Kind.MISS);
  },
);
