/** The parts of memory that several jobs use. Each job declares its own beside its code. */
import { type I32, Memory, type Region, type Variable } from "../../../scripts/gen/kernel/mod.ts";

export const memory: Memory = new Memory();

export const WINDOW_SIZE = 0x10000;
memory.region("WINDOW", WINDOW_SIZE);

/** The address of the NUL that ends the window. */
export const windowEnd: Variable = memory.cells(["end"]).end;

/** What a job has put aside for each container that is open. */
const Frame = memory.record("FRAME", ["outerShape", "outerCount", "outerNode", "container"]);
const frames: Region = memory.region("FRAMES", 32 * Frame.size);

/** The frame of a container that opens at this `nesting`. All jobs share the frames. */
export function frameAt(nesting: I32): ReturnType<typeof Frame.at> {
  return Frame.at(nesting.leadingZeros().mul(Frame.size), frames.start);
}
