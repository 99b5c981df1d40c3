/** What the jobs write. Each region has room for all that one window can give. */
import {
  byteAt,
  func,
  type I32,
  type Int,
  local,
  loop,
  storeVector,
  type Variable,
  vectorAt,
} from "../../../scripts/gen/kernel/mod.ts";
import { memory, WINDOW_SIZE } from "./memory.ts";

export const regions = {
  /** Copied JSON. Each element of `[1,1]` gains a comma, and each document of `[][]`. */
  text: memory.region("TEXT", 2 * WINDOW_SIZE),
  steps: memory.region("STEPS", 0x18000),
  /** The tape of values. `-0,` takes the most: 16 bytes. */
  values: memory.region("VALUES", 6 * WINDOW_SIZE),
  /** The strings of that tape. */
  short: memory.region("SHORT_STRINGS", WINDOW_SIZE),
  ascii: memory.region("ASCII_STRINGS", 3 * WINDOW_SIZE),
  wide: memory.region("WIDE_STRINGS", 2 * WINDOW_SIZE),
};

/** Where each region's next byte goes; and how much whitespace the text has been spared. */
export const next = memory.cells(["text", "steps", "values", "short", "ascii", "wide", "dropped"]);

/** The same for the driver, as far as the work is complete. */
const kept = memory.cells([
  "siftedText",
  "siftedSteps",
  "siftedValues",
  "siftedShort",
  "siftedAscii",
  "siftedWide",
  "siftedDropped",
]);

export const Byte = { COMMA: 0x2c, COLON: 0x3a, QUOTE: 0x22 } as const;

export const clearOutput = func("clearOutput", [], () => {
  for (const name of ["text", "steps", "values", "short", "ascii", "wide"] as const) {
    next[name].set(regions[name].start);
  }
  next.dropped.set(0);
});

export function keepOutput(): void {
  kept.siftedText.set(next.text);
  kept.siftedSteps.set(next.steps);
  kept.siftedValues.set(next.values);
  kept.siftedShort.set(next.short);
  kept.siftedAscii.set(next.ascii);
  kept.siftedWide.set(next.wide);
  kept.siftedDropped.set(next.dropped);
}

export function put(target: Variable, value: Int): void {
  byteAt(target).set(value);
  target.increase();
}

export function append(target: Variable, from: I32, to: I32): void {
  const start = local("start", target);
  target.set(start.add(to.sub(from)));
  copyBytes(from, to, start);
}

/** It may write up to 32 bytes too many, which what comes next overwrites. */
export function copyBytes(from: I32, to: I32, target: I32): void {
  const source = local("source", from), distance = local("distance", target.sub(source));
  loop("vectors", (again) => {
    for (const offset of [0, 16]) {
      storeVector(source.add(distance), offset, vectorAt(source, offset));
    }
    source.increase(32);
    again.goIf(source.lt(to));
  });
}
