/** Reads a file or standard input as a stream, and keeps enough of it to show an error's line. */
import { ParseError } from "../core/error.ts";
import type { Switches } from "./command.ts";
import { Failure, systemFailure } from "./failure.ts";
import { gunzip, GZIP_MAGIC, isGzip } from "./gzip.ts";
import type { Output } from "./output.ts";
import { Progress } from "./progress.ts";
import { RecentBytes } from "./recent_bytes.ts";
import { badInput, type Context, flagsToTry } from "./report.ts";
import { openInput } from "./system.ts";

export interface InputOptions {
  /** Binary input has no lines, so an error's surroundings are shown in hex. */
  readonly isBinary?: boolean;
  /** Input that is gzip is unpacked, and offsets then count the unpacked bytes. */
  readonly unpacks?: boolean;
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
  { isBinary, unpacks, switches, explain }: InputOptions = {},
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
  let recent = new RecentBytes();

  function read(space: Uint8Array): number {
    output.flush();
    const count = reading(() => input.read(space));
    progress.advance(count);
    return count;
  }

  async function* chunks(): AsyncIterable<Uint8Array> {
    let first = recent.add(read);
    if (unpacks && first.length === 1 && first[0] === GZIP_MAGIC[0]) {
      recent.add(read);
      first = recent.bytes;
    }
    if (!unpacks || !isGzip(first)) return yield* recent.chunksFrom(first, read);
    const packed = recent.chunksFrom(first, read);
    recent = new RecentBytes();
    for await (const bytes of gunzip(packed)) yield* recent.copiesOf(bytes);
  }

  try {
    await consume(chunks());
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const context = { bytes: recent.bytes, start: recent.start, isBinary };
    throw badInput(error, context, explain?.(error, context) ?? flagsToTry(error, switches));
  } finally {
    output.clearStatus();
    input.close();
  }
}
