/** Writes a value that the sieve holds for the refiner. src/json/query/held.ts shows the layout. */
import { at, func, give, local, select, storeLong, when } from "../../../scripts/gen/kernel/mod.ts";
import { mayHaveClue } from "./clues.ts";
import { memory, windowEnd } from "./memory.ts";
import { append, next, put, regions } from "./output.ts";

/** The first byte of a header, which UTF-8 never has, and the rest of it. */
const { HELD_MARK } = memory.share({ HELD_MARK: 0xff });
const Header = memory.record("HELD", [
  "heldNode",
  "previewLength",
  "heldLength",
  "heldOffset", // A double, in two cells.
  "heldOffsetEnd",
]);

/** The offset in the input that the address 0 stands for, as two halves. */
const { baseLow, baseHigh } = memory.cells(["baseLow", "baseHigh"]);

const held = memory.cells(["heldStart", "heldHeader", "heldClue", "heldClueLength"]);

/** Begins the header of the value at `at`. The caller then writes the preview. */
export const beginHeld = func("beginHeld", ["at", "id", "clue", "clueLength"], (given) => {
  put(next.text, HELD_MARK);
  held.heldHeader.set(next.text);
  Header.at(next.text).heldNode.set(given.id);
  next.text.increase(Header.size);
  const offset = baseHigh.toI64().shl(32).or(baseLow.toI64()).add(at.toI64());
  storeLong(next.text.sub(8), offset.toF64().bits());
  held.heldStart.set(at);
  held.heldClue.set(given.clue);
  held.heldClueLength.set(given.clueLength);
});

/**
 * Copies the value, which ends at `at`, or takes back its item if it lacks the clue. The copy keeps
 * its whitespace, so that the offset of each part can be told. Gives 0 if there is no room for it.
 */
export const endHeld = func("endHeld", ["at"], () => {
  const header = local("header", held.heldHeader), preview = header.add(Header.size);
  const { previewLength, heldLength } = Header.at(header);
  previewLength.set(next.text.sub(preview));
  heldLength.set(at.sub(held.heldStart));
  when(held.heldClueLength, () => {
    const from = select(previewLength, preview, held.heldStart);
    const to = select(previewLength, next.text, at);
    when(
      mayHaveClue.call({ from, to, clue: held.heldClue, length: held.heldClueLength }).isZero(),
      () => {
        // The item began with a comma and the mark.
        next.text.set(header.sub(2));
        give(1);
      },
    );
  });
  // The rest of the window may give one and a half times its length, and another header.
  const reserved = windowEnd.sub(at).mul(3).shr(1).add(1 + Header.size);
  when(next.text.add(heldLength).add(reserved).gt(regions.text.end), () => give(0));
  append(next.text, held.heldStart, at);
  give(1);
});
