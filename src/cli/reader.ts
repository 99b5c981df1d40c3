/** Reads a file or standard input as a stream, and keeps enough of it to show an error's line. */
import { ParseError } from "../core/error.ts";
import type { Switches } from "./command.ts";
import { Failure, systemFailure } from "./failure.ts";
import type { Output } from "./output.ts";
import { Progress } from "./progress.ts";
import { badInput, type Context, flagsToTry } from "./report.ts";
import { openInput } from "./system.ts";

const CHUNK = 64 * 1024;
const KEPT = 128 * 1024;

export interface InputOptions {
  /** Binary input has no lines, so an error's surroundings are shown in hex. */
  readonly isBinary?: boolean;
  readonly switches?: Switches;
  /** The likely cause of an error and its remedy, where the command knows better than the error. */
  readonly explain?: (error: ParseError, context: Context) => string | undefined;
}

/**
 * Hands `consume` the chunks of the one file in `operands`, or of standard input. A chunk is
 * overwritten later, and `output` is flushed before each read. Bad input becomes a `Failure`.
 */
export async function readInput(
  operands: readonly string[],
  output: Output,
  consume: (chunks: AsyncIterable<Uint8Array>) => Promise<void>,
  { isBinary, switches, explain }: InputOptions = {},
): Promise<void> {
  if (operands.length > 1) throw new Failure("give one file at a time");
  const path = operands[0] === "-" ? undefined : operands[0];
  function reading<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      throw systemFailure(`read ${path ?? "standard input"}`, error as Error);
    }
  }
  const input = reading(() => openInput(path));
  const progress = new Progress(input.size, output);
  const window = new Uint8Array(8 * KEPT);
  let start = 0, length = 0;

  async function* chunks(): AsyncIterable<Uint8Array> {
    for (;;) {
      output.flush();
      if (length + CHUNK > window.length) {
        window.copyWithin(0, length - KEPT, length);
        start += length - KEPT;
        length = KEPT;
      }
      const space = window.subarray(length, length + CHUNK);
      const count = reading(() => input.read(space));
      if (count === 0) return;
      length += count;
      progress.show(start + length);
      yield space.subarray(0, count);
    }
  }

  try {
    await consume(chunks());
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const context = { bytes: window.subarray(0, length), start, isBinary };
    throw badInput(error, context, explain?.(error, context) ?? flagsToTry(error, switches));
  } finally {
    output.clearStatus();
    input.close();
  }
}
